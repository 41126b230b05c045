// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../collections.js";
import type { RuleId } from "../finding.js";
import { type DecodedText, lineAt, lineEnd, lineStart, skipBlankLines } from "../text.js";
import { buriesPreamble, findDuplicateHeader, findHeaderBelowCode } from "./below-header.js";
import { departure } from "./line.js";
import { type HeaderLocation, locate } from "./locate/locate.js";
import { isYearSlot, showSlots, YEAR } from "./markers.js";
import { findHeader, type Match, matchAt, matchExactly } from "./match.js";
import { firstOtherWord } from "./match-words.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";
import { acceptsYears, isWellFormed, type YearRule, yearsIn, yearsToWrite } from "./years.js";

/** What is wrong with a header, and where. */
export interface Diagnosis {
  readonly rule: RuleId;
  readonly message: string;
  readonly at: number;
  readonly expected?: string;
  readonly found?: string;
  readonly tooShort?: boolean;
  /** What was found in the header's place, so that a fix need not look again. */
  readonly location?: HeaderLocation;
}

const ANY_YEARS = { kind: "any", now: 0, separator: "-" } as const;

/** Years on another holder's line need only be well formed. */
export function ruleForSlot(slot: string | undefined, rule: YearRule): YearRule {
  return slot === YEAR ? rule : { ...ANY_YEARS, now: rule.now };
}

/** A fault for the years at `start`, if the rule refuses them. */
export function diagnoseYears(text: string, start: number, end: number, rule: YearRule): Diagnosis | undefined {
  const years = text.slice(start, end);
  if (acceptsYears(rule, years)) return undefined;
  const isFuture = rule.kind === "range" && yearsIn(years).some((year) => year > rule.now);
  const cause = isFuture
    ? "it is in the future"
    : rule.kind === "single" && isWellFormed(years)
      ? "one year is wanted"
      : "";
  const wanted = yearsToWrite(rule, years) + (years === "" ? " " : "");
  const expected = text.slice(lineStart(text, start), start) + wanted + text.slice(end, lineEnd(text, end));
  return {
    rule: "header-year",
    message: cause ? `bad year: ${cause}` : "bad year",
    at: start,
    expected,
    found: lineAt(text, start),
  };
}

/** What is wrong with a header whose text is right. */
export function diagnoseMatch(
  decoded: DecodedText,
  match: Match,
  spec: HeaderSpec,
  rule: YearRule,
): Diagnosis | undefined {
  const { text } = decoded;
  // Under a template, as in the Go tool, nothing below the header counts.
  const copy = match.template.isBoilertmpl ? undefined : findDuplicateHeader(decoded, match, spec);
  if (copy) return { rule: "header-duplicate", message: "the header appears twice", at: copy.start };
  if (buriesPreamble(decoded, match, spec)) {
    const at = skipBlankLines(text, match.end);
    return { rule: "header-position", message: "this line must be above the header", at, found: lineAt(text, at) };
  }
  const below = match.template.isBoilertmpl ? undefined : findHeaderBelowCode(decoded, match.end, match.template, spec);
  if (below !== undefined) return { rule: "header-duplicate", message: "the header appears twice", at: below };
  for (const [index, { start, end }] of match.slots.entries()) {
    const slot = match.template.slots[index];
    const diagnosis = isYearSlot(slot) ? diagnoseYears(text, start, end, ruleForSlot(slot, rule)) : undefined;
    if (diagnosis) return diagnosis;
  }
  return undefined;
}

function hasFewerLines({ text, complete }: DecodedText, start: number, count: number): boolean {
  let lines = 1;
  for (let at = text.indexOf("\n", start); at >= 0 && lines < count; at = text.indexOf("\n", at + 1)) lines++;
  return complete && lines < count;
}

/** The first place at which a file departs from a template. `source` is the template's line, unless all its lines match. */
interface Departure {
  readonly at: number;
  readonly source: string | undefined;
  readonly inSource: number;
  /** The rest of the file's line from there. */
  readonly rest: string;
  /** A line of words has matched before it. */
  readonly isBegun: boolean;
}

/** The first of a template's lines that has words, and its index. */
const firstWordsOf = memoisedWeakly(({ lines }: Template): { index: number; source: string | undefined } => {
  const index = lines.findIndex(({ source }) => /\p{L}/u.test(source));
  return { index: index < 0 ? lines.length : index, source: lines[index]?.source };
});

function departureFrom(decoded: DecodedText, start: number, template: Template, spec: HeaderSpec): Departure {
  const { text } = decoded;
  const mismatch = matchExactly(decoded, start, template, spec);
  const { line, at } = mismatch.kind === "mismatch" ? mismatch : { line: 0, at: start };
  const source = template.lines[line]?.source;
  const { inSource, inFound } = departure(source ?? "", text.slice(at, lineEnd(text, at)));
  const isBegun = line > firstWordsOf(template).index;
  const word = spec.match === "text" ? firstOtherWord(text, start, template, spec) : undefined;
  const restFrom = (offset: number): string => text.slice(offset, lineEnd(text, offset));
  return word && lineStart(text, word.at) !== at
    ? { at: word.at, source: word.expected, inSource: -1, rest: restFrom(word.at), isBegun }
    : { at: at + inFound, source, inSource, rest: restFrom(at + inFound), isBegun };
}

/** What is wrong in a header that is ours. */
function causeOf(
  { source = "", inSource, rest }: Departure,
  author: string | undefined,
): Pick<Diagnosis, "rule" | "message"> {
  const wanted = source.slice(inSource);
  const isSign = /^(?:\(c\)|©)/i.test(rest) || /^(?:\(c\)|©)/i.test(wanted);
  const isUnwanted = /^(?:19|20)\d\d\b/.test(rest) && !/^\d/.test(wanted) && /copyright|©|\(c\)/i.test(source);
  if (inSource >= 0 && !isSign && (isYearSlot(wanted[0]) || isUnwanted))
    return { rule: "header-year", message: "bad year" };
  const named = author ? source.indexOf(author) : -1;
  const inAuthor = !isSign && named >= 0 && inSource >= named && inSource < named + (author?.length ?? 0);
  return inAuthor
    ? { rule: "header-author", message: "wrong author" }
    : { rule: "header-text", message: "changed text" };
}

/** Why no accepted header matches. */
function diagnose(decoded: DecodedText, location: HeaderLocation, spec: HeaderSpec): Diagnosis {
  const { text } = decoded;
  const { preamble, template, own, foreign, doubt } = location;
  const start = skipBlankLines(text, preamble.end);
  const tooShort = hasFewerLines(decoded, start, template.lines.length + template.blankLinesAfter + 1);
  const diagnosis = (rule: RuleId, message: string, at: number, source = ""): Diagnosis => {
    const [expected, found] = [showSlots(source), lineAt(text, at)];
    return { rule, message, at, expected, found, tooShort, location };
  };
  const lineWith = (pattern: RegExp): string | undefined =>
    template.lines.find(({ source }) => pattern.test(source))?.source;
  const firstWords = firstWordsOf(template).source;
  const first = departureFrom(decoded, start, template, spec);
  const isMissing = own.length + foreign.length === 0 && !doubt && !first.isBegun && first.source !== undefined;
  if (isMissing) return diagnosis("header-missing", "missing header", start, firstWords ?? first.source);

  const [other] = foreign;
  if (other) {
    const isHolder = other.what === "holder";
    const isHere = lineStart(text, other.at) === lineStart(text, first.at);
    const at = isHere ? first.at : other.at;
    const source = (isHere ? undefined : lineWith(isHolder ? /copyright|©/i : /licen[cs]e/i)) ?? first.source;
    return isHolder
      ? diagnosis("header-author", "wrong author", at, source)
      : diagnosis("header-license", "another licence", at, source);
  }
  if (first.source === undefined) return diagnosis("header-spacing", "no blank line after the header", first.at);
  if (doubt?.at !== undefined && !first.isBegun)
    return diagnosis("header-position", "the header is not at the top", start, firstWords);
  const lower = own[0]?.commentStart ?? start;
  if (lower > start && matchAt(decoded, lower, spec)) {
    const message = "the header is below another comment: move it up, or list that under keep-first";
    return diagnosis("header-position", message, start, firstWords);
  }
  const { rule, message } = causeOf(first, template.header.author);
  return diagnosis(rule, message, first.at, first.source);
}

/** The verdict on a header: nothing, if it is right. */
export function judge(decoded: DecodedText, spec: HeaderSpec, rule: YearRule): Diagnosis | undefined {
  const match = findHeader(decoded, spec);
  return match ? diagnoseMatch(decoded, match, spec, rule) : diagnose(decoded, locate(decoded, spec), spec);
}

/** The header, if the first read alone proves that there is nothing to report or, with `fixing`, to mend. */
export function passesAtOnce(
  decoded: DecodedText,
  spec: HeaderSpec,
  rule: YearRule,
  fixing: boolean,
): Match | undefined {
  const match = findHeader(decoded, spec);
  if (!match || diagnoseMatch(decoded, match, spec, rule)) return undefined;
  if (match.template.isBoilertmpl && !fixing) return match;
  const copyWouldShow = decoded.complete || 2 * match.end - match.start + 64 < decoded.text.length;
  return copyWouldShow && !(fixing && findDuplicateHeader(decoded, match, spec)) ? match : undefined;
}
