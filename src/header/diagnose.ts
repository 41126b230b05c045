// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type DecodedText, lineAt, lineEnd, lineStart, type Span, skipBlankLines } from "../text.js";
import { buriesPreamble, findDuplicateHeader, findHeaderBelowCode } from "./below-header.js";
import { leadingComments } from "./comments.js";
import { diagnoseMismatch } from "./diagnose-mismatch.js";
import type { Diagnosis } from "./diagnosis.js";
import { mayMentionTerms } from "./locate/legal-mentions.js";
import { isNotice, namesOtherLicense, taggedLicense } from "./locate/license-traits.js";
import { locate } from "./locate/locate.js";
import { isYearSlot, YEAR } from "./markers.js";
import { findHeader, type Match } from "./match.js";
import { yearMessage } from "./messages.js";
import type { HeaderSpec } from "./spec.js";
import { acceptsYears, type YearRule, yearsIn, yearsToWrite } from "./years.js";

/** The year rule for one slot of the header. The years on another holder's line need only be well formed. */
export function ruleForSlot(slot: string | undefined, rule: YearRule): YearRule {
  return slot === YEAR ? rule : { kind: "any", separator: "-", now: rule.now };
}

function yearsMessage(years: string, rule: YearRule): string {
  const message = yearMessage(years, yearsToWrite(rule, years));
  const isInFuture = rule.kind === "range" && yearsIn(years).some((year) => year > rule.now);
  return isInFuture ? `${message}, because it is in the future` : message;
}

/** What is wrong with the years that stand at `span`. Returns nothing if the year rule accepts them. */
export function diagnoseYears(text: string, { start, end }: Span, rule: YearRule): Diagnosis | undefined {
  const years = text.slice(start, end);
  if (acceptsYears(rule, years)) return undefined;
  const rightYears = yearsToWrite(rule, years) + (years === "" ? " " : "");
  const expected = text.slice(lineStart(text, start), start) + rightYears + text.slice(end, lineEnd(text, end));
  return { rule: "header-year", message: yearsMessage(years, rule), at: start, expected, found: lineAt(text, start) };
}

const duplicateAt = (at: number): Diagnosis => ({
  rule: "header-duplicate",
  message: "The licence header appears twice",
  at,
});

/** A header that names only the holder would otherwise pass with any licence below it. */
function otherLicenseBelow({ text }: DecodedText, match: Match, spec: HeaderSpec): Diagnosis | undefined {
  const lines = leadingComments(text, match.start, spec.syntax)
    .flatMap((comment) => comment.lines)
    .filter(({ start }) => start >= match.end);
  const below = lines.map((line) => line.text).join("\n");
  const ours = `SPDX-License-Identifier: ${spec.license}`;
  const tag = taggedLicense(below);
  if (tag === undefined ? !isNotice(below) || !namesOtherLicense(below, below, ours) : tag === taggedLicense(ours))
    return undefined;
  const at = (lines.find((line) => mayMentionTerms(line.text)) ?? lines[0])?.textStart ?? match.end;
  return {
    rule: "header-license",
    message: `The notice below the header is for another licence than ${spec.license}`,
    at,
    found: lineAt(text, at),
  };
}

/** What is wrong just below a right header: a second copy of it, or a line that works only at the top. */
function diagnoseBelow(decoded: DecodedText, match: Match, spec: HeaderSpec): Diagnosis | undefined {
  // The Go tool does not look below the header, so neither do we under a .boilertmpl.
  if (match.template.isBoilertmpl) return undefined;
  const copy = findDuplicateHeader(decoded, match, spec);
  if (copy) return duplicateAt(copy.start);
  if (buriesPreamble(decoded, match, spec)) {
    const at = skipBlankLines(decoded.text, match.end);
    return {
      rule: "header-position",
      message: "This line works only at the top of the file, so it must be above the header",
      at,
      found: lineAt(decoded.text, at),
    };
  }
  const lowerCopy = findHeaderBelowCode(decoded, match.end, match.template, spec);
  return lowerCopy === undefined ? undefined : duplicateAt(lowerCopy);
}

/** What is wrong with a header whose text is right: what stands below it, or its years. */
export function diagnoseMatch(
  decoded: DecodedText,
  match: Match,
  spec: HeaderSpec,
  rule: YearRule,
): Diagnosis | undefined {
  const below =
    diagnoseBelow(decoded, match, spec) ?? (spec.lacksLicense ? otherLicenseBelow(decoded, match, spec) : undefined);
  if (below) return below;
  for (const [index, span] of match.slots.entries()) {
    const slot = match.template.slots[index];
    const diagnosis = isYearSlot(slot) ? diagnoseYears(decoded.text, span, ruleForSlot(slot, rule)) : undefined;
    if (diagnosis) return diagnosis;
  }
  return undefined;
}

/** What is wrong with a file's header. Returns nothing if the header is right. */
export function diagnoseHeader(decoded: DecodedText, spec: HeaderSpec, rule: YearRule): Diagnosis | undefined {
  const match = findHeader(decoded, spec);
  return match
    ? diagnoseMatch(decoded, match, spec, rule)
    : diagnoseMismatch(decoded, locate(decoded, spec), spec, rule);
}
