// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { namesHolder, parseCopyright, yearsAt } from "../licenses/copyright.js";
import type { DecodedText, Span, TextEdit } from "../text.js";
import { leadingComments } from "./comments.js";
import { type Diagnosis, diagnoseYears } from "./diagnose.js";
import { readPreamble } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import { type YearRule, yearsIn, yearsToWrite } from "./years.js";

const MONTH = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*/g;

/** Where the years are on `author`'s copyright line, if `line` is one. The line begins at `offset`. */
function ownYears(line: string, offset: number, author: string): Span | undefined {
  const statement = parseCopyright(line);
  if (!statement) return undefined;
  const { start, end } = statement.years;
  const name = line.toLowerCase().indexOf(author.toLowerCase(), start);
  const between = line.slice(start, Math.max(start, name)).replace(/[\s,.]*(?:by )?(?:the )?$/i, "");
  // Years in a spelling that is not known are taken whole, and so fail every policy: "2015 until 2019", "'15-'19".
  const isUnread =
    between.length > end - start + 2 &&
    /\d/.test(between) &&
    !/\p{Lu}\p{Ll}*\b(?<!Present|Now|Today)/u.test(between.replace(MONTH, ""));
  if (isUnread && namesHolder(line.slice(name), author))
    return { start: offset + start, end: offset + start + between.length };
  return namesHolder(statement.holder, author) ? { start: offset + start, end: offset + end } : undefined;
}

/** The years of our holder's copyright lines in the comments that open a file, whatever else those say. */
export function ownYearsInHeader(decoded: DecodedText, spec: HeaderSpec): Span[] {
  const starts = [0, ...readPreamble(decoded, spec, false).parts.map((part) => part.end)];
  const comments = starts.flatMap((start) => leadingComments(decoded.text, start, spec.syntax));
  const lines = comments.filter((comment) => comment.closed).flatMap((comment) => comment.lines);
  const spans = lines.flatMap((line) => ownYears(line.text, line.textStart, spec.authors[0] ?? "") ?? []);
  return [...new Map(spans.map((span) => [span.start, span])).values()];
}

/** The first fault among `spans`, and the edits that mend them all. */
export function checkYears(text: string, spans: readonly Span[], rule: YearRule): [Diagnosis, TextEdit[]] | undefined {
  // "2020-present" is never out of date.
  const isOpenEnded = (years: string): boolean => /present$/i.test(years) && Math.max(...yearsIn(years)) <= rule.now;
  const dated = spans.filter(({ start, end }) => !isOpenEnded(text.slice(start, end)));
  const diagnosis = dated
    .map(({ start, end }) => diagnoseYears(text, start, end, rule))
    .find((one) => one !== undefined);
  const edits = dated.map((span): TextEdit => {
    const years = yearsToWrite(rule, yearsAt(text, span));
    const spaceBefore = Number(span.end > span.start && text[span.start - 1] === " ");
    if (years === "") return { start: span.start - spaceBefore, end: span.end, text: "" };
    return { ...span, text: span.start === span.end ? `${years} ` : years };
  });
  return diagnosis && [diagnosis, edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end))];
}
