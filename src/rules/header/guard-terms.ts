// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Terms } from "../../header/edit/guard.js";
import { type Allowance, WILDCARD } from "../../header/edit/guard-words.js";
import { judge } from "../../header/judge.js";
import { ANY, LINES, PATH, SLOT, YEAR } from "../../header/markers.js";
import { findHeader } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import { ownYearsInHeader, reviewYears } from "../../header/year-lines.js";
import { keepsYear, type YearRule } from "../../header/years.js";
import { LAUNCHER } from "../../languages/preambles.js";
import type { Head } from "../../text.js";
import type { Mode } from "../review.js";
import type { FileType } from "./file-type.js";

const tagsIn = (text: string): number => text.split("SPDX-License-Identifier:").length - 1;

function spelled(text: string, wildcards: readonly string[]): string {
  return wildcards.reduce((all, slot) => all.replaceAll(slot, WILDCARD), text).replace(SLOT, "2000");
}

function allowanceFor(head: Head, { settings }: FileType, spec: HeaderSpec, years: YearRule, mode: Mode): Allowance {
  const match = spec.match === "years" ? undefined : findHeader(head, spec);
  const isFormer = !match && spec.formerMarkers.some(({ start }) => head.text.includes(start));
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
  head: Head,
  text: string,
  { language }: FileType,
  spec: HeaderSpec,
  years: YearRule,
): string | undefined {
  const after = { ...head, text };
  if (language.oneLicenseTag && tagsIn(text) > Math.max(1, tagsIn(head.text)))
    return `${language.name} allows one SPDX tag`;
  return (
    spec.match === "years" ? reviewYears(text, ownYearsInHeader(after, spec), years)?.[0] : judge(after, spec, years)
  )?.message;
}

/** What the guard must know to judge an edit of a source file. */
export function termsFor(head: Head, type: FileType, spec: HeaderSpec, years: YearRule, mode: Mode): Terms {
  const { language } = type;
  const isRemoval = mode === "remove";
  return {
    ...spec.syntax,
    staysFirst:
      isRemoval || language.name === "shell" || language.isTemplate || !head.text.startsWith("#!")
        ? spec.preambles
        : [...spec.preambles, LAUNCHER],
    unsafeBelowHeader: language.unsafeBelowHeader,
    allowance: () => allowanceFor(head, type, spec, years, mode),
    faultIn: (text) => (isRemoval ? undefined : faultAfter(head, text, type, spec, years)),
  };
}
