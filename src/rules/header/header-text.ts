// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { hasHeaderText, type Settings, settingError } from "../../config/settings.js";
import { TEMPLATES } from "../../generated/templates.js";
import type { RawText, Values } from "../../header/markers.js";
import { noticeFor, SPDX_HEADER } from "../../licenses/texts.js";
import { thisYear } from "../year-policy.js";

/** The Go tool's default holder. It is used only when there is no header text, as with that tool's templates. */
export const DEFAULT_AUTHOR = "cert-manager";
const BUILT_IN_MARKERS = ["YEAR", "AUTHOR", "LICENSE", "THIS_YEAR", "ANY", "LINES"];

export const EMBEDDED_TEMPLATES: ReadonlyMap<string, RawText> = new Map(
  Object.entries(TEMPLATES).map(([key, text]) => [key, { text, source: `boilerplate.${key}.boilertmpl` }]),
);

/** The header text for the languages that have no `.boilertmpl`. */
export function headerTextOf(settings: Settings): RawText {
  const { headerText, license, notice } = settings;
  if (settings.match === "years") return { text: "Copyright <<YEAR>> <<AUTHOR>>", source: "match years" };
  if (headerText) return headerText;
  if (license && !notice) return { text: SPDX_HEADER, source: `the ${license} header` };
  if (notice && !license)
    throw settingError(settings, ["notice"], "needs a licence: give one with --license, such as --license Apache-2.0");
  const options = { own: settings.ownLicenses, preamble: settings.noticePreamble, separator: settings.noticeSeparator };
  const text = noticeFor(license ?? "Apache-2.0", options);
  // With no licence at all, --languages carries the embedded templates' wording to other languages.
  return license
    ? { text, source: `the ${license} notice` }
    : { text: text.replace("<<AUTHOR>>", "The <<AUTHOR>> Authors."), source: "the embedded header" };
}

/** The values of the markers that are the same for every file, such as `<<AUTHOR>>`. */
export function valuesOf(settings: Settings): Values {
  const { variables = {}, environment = [] } = settings;
  const taken = BUILT_IN_MARKERS.find((name) => Object.hasOwn(variables, name));
  if (taken) throw settingError(settings, ["variables", taken], "is a built-in marker: choose another name");
  return {
    ...Object.fromEntries(environment.map((name) => [name, process.env[name] || undefined])),
    ...Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, String(value)])),
    AUTHOR: settings.author ?? (hasHeaderText(settings) ? undefined : DEFAULT_AUTHOR),
    LICENSE: settings.license,
    THIS_YEAR: String(thisYear(settings)),
  };
}
