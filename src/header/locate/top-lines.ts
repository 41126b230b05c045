// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the first lines of a file loosely, to tell comments and doc strings from code and data. It is used to find
// notices that stand where no edit can reach them, such as in a Python doc string or below `"use strict"`.
import type { CommentMarks } from "../../languages/styles.js";
import { lineEnd, skipSpaces } from "../../text.js";
import type { Syntax } from "../comments.js";

export interface TopLine {
  /** The offset of the line's first character that is not a space. */
  readonly start: number;
  /** The line from there on, cut to a length that is safe to search. */
  readonly text: string;
  /** A `comment` may also be a doc string. A `string` is the inside of any other string of several lines. */
  readonly kind: "comment" | "string" | "code";
  /** How many lines of code stand above it. */
  readonly codeAbove: number;
}

const LONGEST_LINE = 1000;
/** Code that opens a string of several lines, as in `TEMPLATE = """` or `const text = ` with a backtick. */
const OPENS_STRING = /[=(,:]\s*[a-z]{0,2}("""|'''|`)/;
/** PHP's opening tag may share its line with a comment. */
const PHP_TAG = /^<\?php\s+/;

function marksAt(line: string, { marks, noticeMarks }: Syntax): CommentMarks | undefined {
  // The marks that are words are spelled in capitals, as REM is, and count in any letter case.
  const start = line.slice(0, 4).toUpperCase();
  const opens = ({ open }: CommentMarks): boolean => line.startsWith(open) || start.startsWith(open);
  // In C, `#include` and `--count` are code. Another language's line comment needs a space after its mark.
  const opensForeign = (one: CommentMarks): boolean =>
    opens(one) && (one.close !== undefined || !/^\w/.test(line.slice(one.open.length)));
  const opensOwn = (one: CommentMarks): boolean =>
    opens(one) && !(/\w$/.test(one.open) && /^\w/.test(line.slice(one.open.length)));
  return marks.find(opensOwn) ?? noticeMarks.find(opensForeign);
}

/** The lines above the offset `end` that are not blank. It stops early after more than `mostCode` lines of code. */
export function readTopLines(
  text: string,
  end: number,
  syntax: Syntax,
  mostCode = Number.POSITIVE_INFINITY,
): TopLine[] {
  const lines: TopLine[] = [];
  let codeAbove = 0;
  let open: { readonly kind: TopLine["kind"]; readonly close: string } | undefined;

  for (let at = 0; at < Math.min(end, text.length) && codeAbove <= mostCode; at = lineEnd(text, at) + 1) {
    const start = skipSpaces(text, at);
    const whole = text.slice(start, lineEnd(text, at));
    if (whole === "") continue;
    const add = (kind: TopLine["kind"], length = LONGEST_LINE): void => {
      lines.push({ start, text: whole.slice(0, Math.min(length, LONGEST_LINE)), kind, codeAbove });
    };

    if (open) {
      const closesAt = whole.indexOf(open.close);
      add(open.kind, closesAt < 0 ? undefined : closesAt + open.close.length);
      if (closesAt >= 0) open = undefined;
      continue;
    }
    const tagLength = PHP_TAG.exec(whole)?.[0].length ?? 0;
    const marks = marksAt(whole.slice(tagLength), syntax);
    if (marks) {
      const { close } = marks;
      const closesAt = close === undefined ? -1 : whole.indexOf(close, tagLength + marks.open.length);
      add("comment", closesAt < 0 ? undefined : closesAt + (close?.length ?? 0));
      if (close !== undefined && closesAt < 0) open = { kind: "comment", close };
      continue;
    }
    add("code");
    codeAbove++;
    const quote = OPENS_STRING.exec(whole.slice(0, LONGEST_LINE))?.[1];
    if (quote && whole.split(quote).length % 2 === 0) open = { kind: "string", close: quote };
  }
  return lines;
}
