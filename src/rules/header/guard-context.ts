// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { judge } from "../../header/diagnose.js";
import type { GuardContext } from "../../header/edit/guard.js";
import { type AllowedLosses, WILDCARD } from "../../header/edit/guard-words.js";
import { ANY, LINES, PATH, SLOT, YEAR } from "../../header/markers.js";
import { findHeader } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import { checkYears, ownYearsInHeader } from "../../header/year-lines.js";
import { keepsYear, type YearRule } from "../../header/years.js";
import { LAUNCHER } from "../../languages/preambles.js";
import type { DecodedText } from "../../text.js";
import type { Mode } from "../rule-result.js";
import type { FileType } from "./file-type.js";

const tagsIn = (text: string): number => text.split("SPDX-License-Identifier:").length - 1;

function spelled(text: string, wildcards: readonly string[]): string {
  return wildcards.reduce((all, slot) => all.replaceAll(slot, WILDCARD), text).replace(SLOT, "2000");
}

function allowanceFor(
  decoded: DecodedText,
  { settings }: FileType,
  spec: HeaderSpec,
  years: YearRule,
  mode: Mode,
): AllowedLosses {
  const match = spec.match === "years" ? undefined : findHeader(decoded, spec);
  const isFormer = !match && spec.formerMarkers.some(({ start }) => decoded.text.includes(start));
  const own = spec.templates.map(({ header }) => header.loose);
  // A repair writes the header's words again. It may drop only a file name that a rename has left behind.
  const ours = mode === "remove" ? own : own.flatMap((text) => text.split("\n").filter((line) => line.includes(PATH)));
  const hasYears = mode !== "remove" && spec.templates.some(({ slots }) => slots.includes(YEAR));
  return {
    anything:
      isFormer ||
      (mode === "remove" ? !!match?.exact : !match && spec.match !== "years" && settings.foreign === "replace"),
    texts: [
      ...ours.map((text) => spelled(text, mode === "remove" ? [PATH, ANY] : [PATH])),
      ...spec.formerTexts.map(({ loose }) => spelled(loose, [PATH, ANY, LINES])),
    ],
    yearsAnywhere: !!match || spec.match === "years" || mode === "remove",
    keeps: (year, isEarliest) => hasYears && keepsYear(years, year, isEarliest),
  };
}

function faultAfter(
  decoded: DecodedText,
  text: string,
  { language }: FileType,
  spec: HeaderSpec,
  years: YearRule,
): string | undefined {
  const after = { ...decoded, text };
  if (language.oneLicenseTag && tagsIn(text) > Math.max(1, tagsIn(decoded.text)))
    return `${language.name} allows one SPDX tag`;
  return (
    spec.match === "years" ? checkYears(text, ownYearsInHeader(after, spec), years)?.[0] : judge(after, spec, years)
  )?.message;
}

/** What the guard must know to judge an edit of a source file. */
export function termsFor(
  decoded: DecodedText,
  type: FileType,
  spec: HeaderSpec,
  years: YearRule,
  mode: Mode,
): GuardContext {
  const { language } = type;
  const isRemoval = mode === "remove";
  return {
    ...spec.syntax,
    staysFirst:
      isRemoval || language.name === "shell" || language.isTemplate || !decoded.text.startsWith("#!")
        ? spec.preambleRules
        : [...spec.preambleRules, LAUNCHER],
    unsafeBelowHeader: language.unsafeBelowHeader,
    allowedLosses: () => allowanceFor(decoded, type, spec, years, mode),
    problemIn: (text) => (isRemoval ? undefined : faultAfter(decoded, text, type, spec, years)),
  };
}
