// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Settings, settingError } from "../../config/settings.js";
import { TEMPLATES } from "../../generated/templates.js";
import type { RawText, Values } from "../../header/markers.js";
import { noticeFor, SPDX_HEADER } from "../../licenses/texts.js";
import { thisYear } from "../year-policy.js";

/** The Go tool's default. It goes with that tool's templates and with nothing else. */
export const DEFAULT_AUTHOR = "cert-manager";
const BUILT_IN_MARKERS = ["YEAR", "AUTHOR", "LICENSE", "THIS_YEAR", "ANY", "LINES"];

export const EMBEDDED_TEMPLATES: ReadonlyMap<string, RawText> = new Map(
  Object.entries(TEMPLATES).map(([key, text]) => [key, { text, source: `boilerplate.${key}.boilertmpl` }]),
);

/** Whether one text serves every language. Otherwise the templates decide which files are checked. */
export function hasHeaderText({ headerText, license, notice, match }: Settings): boolean {
  return Boolean(headerText || license || notice || match === "years");
}

/** The text that languages without a template get. */
export function headerTextOf(settings: Settings): RawText {
  const { headerText, license, notice } = settings;
  if (settings.match === "years") return { text: "Copyright <<YEAR>> <<AUTHOR>>", source: "match years" };
  if (headerText) return headerText;
  if (license && !notice) return { text: SPDX_HEADER, source: `the ${license} header` };
  if (notice && !license) throw settingError(settings, ["notice"], "needs a licence: give one with --license");
  const options = { own: settings.ownLicenses, preamble: settings.noticePreamble, separator: settings.noticeSeparator };
  const text = noticeFor(license ?? "Apache-2.0", options);
  // With no licence at all, --languages carries the embedded templates' wording to other languages.
  return license
    ? { text, source: `the ${license} notice` }
    : { text: text.replace("<<AUTHOR>>", "The <<AUTHOR>> Authors."), source: "the embedded header" };
}

/** What the markers stand for, but for those that differ from file to file. */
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
