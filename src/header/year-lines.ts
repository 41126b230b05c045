// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { namesHolder, parseCopyright, yearsAt } from "../licenses/copyright.js";
import type { DecodedText, Span, TextEdit } from "../text.js";
import { leadingComments } from "./comments.js";
import { diagnoseYears } from "./diagnose.js";
import type { Diagnosis } from "./diagnosis.js";
import { readPreamble } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import { type YearRule, yearsIn, yearsToWrite } from "./years.js";

const MONTH = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*/g;

/** The span of the years, if `line` is a copyright line of `author`. `offset` is where the line begins in the file. */
function ownYears(line: string, offset: number, author: string): Span | undefined {
  const statement = parseCopyright(line);
  if (!statement) return undefined;
  const { start, end } = statement.years;
  const name = line.toLowerCase().indexOf(author.toLowerCase(), start);
  const between = line.slice(start, Math.max(start, name)).replace(/[\s,.]*(?:by )?(?:the )?$/i, "");
  // Years in a spelling that we do not know, such as "2015 until 2019", are taken as a whole. They then fail every year
  // rule.
  const isUnread =
    between.length > end - start + 2 &&
    /\d/.test(between) &&
    !/\p{Lu}\p{Ll}*\b(?<!Present|Now|Today)/u.test(between.replace(MONTH, ""));
  if (isUnread && namesHolder(line.slice(name), author))
    return { start: offset + start, end: offset + start + between.length };
  return namesHolder(statement.holder, author) ? { start: offset + start, end: offset + end } : undefined;
}

/**
 * The spans of the years on our holder's copyright lines in the opening comments. The rest of those comments is
 * ignored.
 */
export function ownYearsInHeader(decoded: DecodedText, spec: HeaderSpec): Span[] {
  const starts = [0, ...readPreamble(decoded, spec, false).parts.map((part) => part.end)];
  const comments = starts.flatMap((start) => leadingComments(decoded.text, start, spec.syntax));
  const lines = comments.filter((comment) => comment.closed).flatMap((comment) => comment.lines);
  const spans = lines.flatMap((line) => ownYears(line.text, line.textStart, spec.authors[0] ?? "") ?? []);
  return [...new Map(spans.map((span) => [span.start, span])).values()];
}

/**
 * Checks the years at `spans`. Returns the first problem and the edits that correct all of them, or nothing if they
 * pass.
 */
export function checkYears(
  text: string,
  spans: readonly Span[],
  rule: YearRule,
): { diagnosis: Diagnosis; edits: TextEdit[] } | undefined {
  // "2020-present" is never out of date.
  const isOpenEnded = (years: string): boolean => /present$/i.test(years) && Math.max(...yearsIn(years)) <= rule.now;
  const dated = spans.filter(({ start, end }) => !isOpenEnded(text.slice(start, end)));
  const diagnosis = dated.map((span) => diagnoseYears(text, span, rule)).find((one) => one !== undefined);
  const edits = dated.map((span): TextEdit => {
    const years = yearsToWrite(rule, yearsAt(text, span));
    const spaceBefore = Number(span.end > span.start && text[span.start - 1] === " ");
    if (years === "") return { start: span.start - spaceBefore, end: span.end, text: "" };
    return { ...span, text: span.start === span.end ? `${years} ` : years };
  });
  return diagnosis && { diagnosis, edits: edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end)) };
}
