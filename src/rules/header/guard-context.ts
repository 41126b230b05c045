// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Tells the guard what it must know about a file beside its text: the comment syntax, and what an edit may delete.
import type { GuardContext } from "../../header/edit/guard.js";
import type { AllowedLosses } from "../../header/edit/guard-losses.js";
import { WILDCARD } from "../../header/edit/guard-words.js";
import { ANY, LINES, PATH, SLOT, YEAR } from "../../header/markers.js";
import { findHeader } from "../../header/match.js";
import { keepsYear } from "../../header/years.js";
import { LAUNCHER, type PreambleRule } from "../../languages/preambles.js";
import { diagnoseText } from "./diagnose.js";
import type { HeaderInput } from "./job.js";

const countSpdxTags = (text: string): number => text.split("SPDX-License-Identifier:").length - 1;

/** A header text as the guard reads it: the given slots become wildcards, and the other slots a year. */
function withWildcards(text: string, slots: readonly string[]): string {
  return slots.reduce((result, slot) => result.replaceAll(slot, WILDCARD), text).replace(SLOT, "2000");
}

function allowedLosses({ decoded, type, spec, years, mode }: HeaderInput): AllowedLosses {
  const match = spec.match === "years" ? undefined : findHeader(decoded, spec);
  const hasFormerMarker = !match && spec.formerMarkers.some(({ start }) => decoded.text.includes(start));
  const headers = spec.templates.map(({ header }) => header.loose);
  const formerHeaders = spec.formerTexts.map(({ loose }) => withWildcards(loose, [PATH, ANY, LINES]));
  if (mode === "remove") {
    return {
      anything: hasFormerMarker || match?.exact === true,
      texts: [...headers.map((text) => withWildcards(text, [PATH, ANY])), ...formerHeaders],
      yearsAnywhere: true,
      keeps: () => false,
    };
  }
  // A repair writes the header's words again. The only one that it may drop is the file's old name after a rename.
  const linesWithPath = headers.flatMap((text) => text.split("\n").filter((line) => line.includes(PATH)));
  const replacesForeign = !match && spec.match !== "years" && type.settings.foreign === "replace";
  const headerHasYears = spec.templates.some(({ slots }) => slots.includes(YEAR));
  return {
    anything: hasFormerMarker || replacesForeign,
    texts: [...linesWithPath.map((line) => withWildcards(line, [PATH])), ...formerHeaders],
    yearsAnywhere: match !== undefined || spec.match === "years",
    keeps: (year, isEarliest) => headerHasYears && keepsYear(years, year, isEarliest),
  };
}

/** Why the file would still fail if it held `edited`. Returns nothing if it would pass. */
function problemAfterEdit(input: HeaderInput, edited: string): string | undefined {
  const { decoded, type, mode } = input;
  if (mode === "remove") return undefined;
  if (type.language.oneLicenseTag && countSpdxTags(edited) > Math.max(1, countSpdxTags(decoded.text)))
    return `${type.language.name} allows one SPDX tag`;
  return diagnoseText({ ...input, decoded: { text: edited, complete: decoded.complete } })?.message;
}

/** A script may start in sh and then restart itself in its own language. Those first lines must not move either. */
function rulesForFirstLines({ decoded, type: { language }, spec, mode }: HeaderInput): readonly PreambleRule[] {
  const mayBeLauncher = decoded.text.startsWith("#!") && language.name !== "shell" && !language.isTemplate;
  return mayBeLauncher && mode !== "remove" ? [...spec.preambleRules, LAUNCHER] : spec.preambleRules;
}

export function guardContextFor(input: HeaderInput): GuardContext {
  const { marks, nests, stray } = input.spec.syntax;
  return {
    marks,
    nests,
    stray,
    staysFirst: rulesForFirstLines(input),
    unsafeBelowHeader: input.type.language.unsafeBelowHeader,
    allowedLosses: () => allowedLosses(input),
    problemIn: (edited) => problemAfterEdit(input, edited),
  };
}
