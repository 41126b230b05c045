// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { absolute, folderOf, nameOf, tidyPath } from "../files/paths.js";
import { isTable } from "../formats/values.js";
import { isYearSlot, showSlots } from "../header/markers.js";
import { render, requireWritableHeader } from "../header/template.js";
import { yearsToWrite } from "../header/years.js";
import { type License, searchLicenses } from "../licenses/catalog.js";
import { inSpdxCase } from "../licenses/expression.js";
import { STARTUP_NOTICE } from "../licenses/notices.js";
import { fillableText, noticeFor } from "../licenses/texts.js";
import type { Options } from "../options.js";
import { findLanguage, notALanguage } from "../rules/header/chosen-languages.js";
import { fileValuesOf } from "../rules/header/create-job.js";
import { nameDetectorFor, withContent } from "../rules/header/detect-by-name.js";
import { specFor } from "../rules/header/header-spec.js";
import { fillIn } from "../rules/license-file/copyright-line.js";
import { yearRuleOf } from "../rules/year-policy.js";
import { createContext, requireKind, TEXT } from "../select/context.js";

export interface LicenseOptions extends Options {
  /** The full `text` (the default), the standard `notice`, or the `startup` notice that the GNU licences suggest. */
  readonly part?: "text" | "notice" | "startup";
}

/** The header that a new file would get, with its final newline. `name` is a language, an extension or a file name. */
export function renderHeader(name: string, options: Options = {}): string {
  requireKind("the name", name, TEXT);
  const context = createContext(options);
  const path = absolute(context.cwd, name);
  const scope = context.scopes.at(folderOf(path));
  const chosen = scope.settingsFor(path);
  const named = Object.hasOwn(chosen.language ?? {}, name) ? name : findLanguage(name)?.name;
  const isKey = chosen.templateTexts?.has(name) ?? false;
  const file = isKey ? `file.${name}` : nameOf(path);
  const types = named && !isKey ? { ...chosen.types, "*": named } : chosen.types;
  const settings = {
    ...chosen,
    exempt: false,
    languages: ["all", "plain"],
    ownFiles: [],
    ...(types && { types }),
  };
  const detection = withContent(nameDetectorFor(settings)(path, file), "");
  if (!("type" in detection)) throw new BoilersuiteError("usage", notALanguage(name));

  const values = fileValuesOf(context, { path, displayPath: tidyPath(name), scope, settings });
  const [template] = specFor(detection.type, false, values).templates;
  requireWritableHeader(template);
  const years = yearsToWrite(yearRuleOf(settings));
  const slots = template.slots.map((slot, index) =>
    isYearSlot(slot) ? years : (template.header.defaults[index] ?? showSlots(slot)),
  );
  return `${render(template, slots)}\n`;
}

/** Licences whose id, name or PyPI classifier holds every word of the query. An exact match comes first. */
export function findLicenses(query = "", options: Options = {}): License[] {
  requireKind("the query", query, TEXT);
  const { cwd, scopes } = createContext(options);
  return searchLicenses(query, scopes.at(cwd).settings.ownLicenses);
}

/** A licence with the year and the holder filled in, where it has a place for them. */
export function renderLicense(given: string, all: LicenseOptions = {}): string {
  requireKind("the id", given, TEXT);
  requireKind("the options", all, ["an object", isTable]);
  const { part = "text", ...options } = all;
  requireKind("part", part, [
    '"text", "notice" or "startup"',
    (value) => /^(?:text|notice|startup)$/.test(String(value)),
  ]);
  const { cwd, scopes } = createContext(options);
  const { settings } = scopes.at(cwd);
  const own = settings.ownLicenses;
  const id = own?.ids().includes(given) ? given : inSpdxCase(given);
  if (part === "startup" && !/^[AL]?GPL-/.test(id))
    throw new BoilersuiteError("usage", `${id} has no start-up notice: only the GNU licences do`);
  const notice = (): string =>
    noticeFor(id, { own, preamble: settings.noticePreamble, separator: settings.noticeSeparator });
  const text = part === "text" ? fillableText(id, own) : part === "notice" ? notice() : STARTUP_NOTICE;
  // Without an author, the text keeps a blank for the holder.
  const filled = { ...settings, license: id, author: settings.author ?? "<copyright holders>" };
  return `${fillIn(text.trimEnd(), filled, yearRuleOf(settings))}\n`;
}
