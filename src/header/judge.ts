// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../collections.js";
import type { RuleId } from "../finding.js";
import { type Head, lineAt, lineEnd, lineStart, skipBlankLines } from "../text.js";
import { displaces, headerBelow, secondCopy } from "./copies.js";
import { departure } from "./line.js";
import { type Location, locate } from "./locate/locate.js";
import { isYearSlot, showSlots, YEAR } from "./markers.js";
import { findHeader, type Match, matchAt, matchExactly } from "./match.js";
import { firstOtherWord } from "./match-words.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";
import { acceptsYears, isWellFormed, type YearRule, yearsIn, yearsToWrite } from "./years.js";

/** What is wrong with a header, and where. */
export interface Fault {
  readonly rule: RuleId;
  readonly message: string;
  readonly at: number;
  readonly expected?: string;
  readonly found?: string;
  readonly tooShort?: boolean;
  /** What was found in the header's place, so that a fix need not look again. */
  readonly location?: Location;
}

const ANY_YEARS = { kind: "any", now: 0, separator: "-" } as const;

/** Years on another holder's line need only be well formed. */
export function ruleForSlot(slot: string | undefined, rule: YearRule): YearRule {
  return slot === YEAR ? rule : { ...ANY_YEARS, now: rule.now };
}

/** A fault for the years at `start`, if the rule refuses them. */
export function judgeYears(text: string, start: number, end: number, rule: YearRule): Fault | undefined {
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
export function judgeMatch(head: Head, match: Match, spec: HeaderSpec, rule: YearRule): Fault | undefined {
  const { text } = head;
  // Under a template, as in the Go tool, nothing below the header counts.
  const copy = match.template.commented ? undefined : secondCopy(head, match, spec);
  if (copy) return { rule: "header-duplicate", message: "the header appears twice", at: copy.start };
  if (displaces(head, match, spec)) {
    const at = skipBlankLines(text, match.end);
    return { rule: "header-position", message: "this line must be above the header", at, found: lineAt(text, at) };
  }
  const below = match.template.commented ? undefined : headerBelow(head, match.end, match.template, spec);
  if (below !== undefined) return { rule: "header-duplicate", message: "the header appears twice", at: below };
  for (const [index, { start, end }] of match.slots.entries()) {
    const slot = match.template.slots[index];
    const fault = isYearSlot(slot) ? judgeYears(text, start, end, ruleForSlot(slot, rule)) : undefined;
    if (fault) return fault;
  }
  return undefined;
}

function hasFewerLines({ text, complete }: Head, start: number, count: number): boolean {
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

function departureFrom(head: Head, start: number, template: Template, spec: HeaderSpec): Departure {
  const { text } = head;
  const mismatch = matchExactly(head, start, template, spec);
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
): Pick<Fault, "rule" | "message"> {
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
function diagnose(head: Head, location: Location, spec: HeaderSpec): Fault {
  const { text } = head;
  const { top, template, own, foreign, doubt } = location;
  const start = skipBlankLines(text, top.end);
  const tooShort = hasFewerLines(head, start, template.lines.length + template.gap + 1);
  const fault = (rule: RuleId, message: string, at: number, source = ""): Fault => {
    const [expected, found] = [showSlots(source), lineAt(text, at)];
    return { rule, message, at, expected, found, tooShort, location };
  };
  const lineWith = (pattern: RegExp): string | undefined =>
    template.lines.find(({ source }) => pattern.test(source))?.source;
  const firstWords = firstWordsOf(template).source;
  const first = departureFrom(head, start, template, spec);
  const isMissing = own.length + foreign.length === 0 && !doubt && !first.isBegun && first.source !== undefined;
  if (isMissing) return fault("header-missing", "missing header", start, firstWords ?? first.source);

  const [other] = foreign;
  if (other) {
    const isHolder = other.what === "holder";
    const isHere = lineStart(text, other.at) === lineStart(text, first.at);
    const at = isHere ? first.at : other.at;
    const source = (isHere ? undefined : lineWith(isHolder ? /copyright|©/i : /licen[cs]e/i)) ?? first.source;
    return isHolder
      ? fault("header-author", "wrong author", at, source)
      : fault("header-license", "another licence", at, source);
  }
  if (first.source === undefined) return fault("header-spacing", "no blank line after the header", first.at);
  if (doubt?.at !== undefined && !first.isBegun)
    return fault("header-position", "the header is not at the top", start, firstWords);
  const lower = own[0]?.commentStart ?? start;
  if (lower > start && matchAt(head, lower, spec)) {
    const message = "the header is below another comment: move it up, or list that under keep-first";
    return fault("header-position", message, start, firstWords);
  }
  const { rule, message } = causeOf(first, template.header.author);
  return fault(rule, message, first.at, first.source);
}

/** The verdict on a header: nothing, if it is right. */
export function judge(head: Head, spec: HeaderSpec, rule: YearRule): Fault | undefined {
  const match = findHeader(head, spec);
  return match ? judgeMatch(head, match, spec, rule) : diagnose(head, locate(head, spec), spec);
}

/** The header, if the first read alone proves that there is nothing to report or, with `fixing`, to mend. */
export function passesAtOnce(head: Head, spec: HeaderSpec, rule: YearRule, fixing: boolean): Match | undefined {
  const match = findHeader(head, spec);
  if (!match || judgeMatch(head, match, spec, rule)) return undefined;
  if (match.template.commented && !fixing) return match;
  const copyWouldShow = head.complete || 2 * match.end - match.start + 64 < head.text.length;
  return copyWouldShow && !(fixing && secondCopy(head, match, spec)) ? match : undefined;
}
