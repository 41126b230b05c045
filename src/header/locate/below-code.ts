// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readStatement } from "../../licenses/copyright.js";
import { type Head, nextLine, skipBlankLines } from "../../text.js";
import { after, type Comment, type CommentLine, commentAt, leadingComments, type Syntax } from "../comments.js";
import { matchExactly } from "../match.js";
import { preambleEnd } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { bestReading, isForeign, type Reading } from "./classify.js";

const LINES_TO_LOOK_DOWN = 12;
/** Lines that people put above a file's notice. Under any other code, a notice is about that part of the file only. */
const PROLOGUE = {
  pattern:
    /(?:#(?:pragma once|ifndef \w+|define \w+)|(?:package|namespace) [\w.:\\]+;?|@echo off|["']use \w+["'];?|<\?xml-[^>]*>)[ \t]*\n/iy,
};
/** No header is written in these, but other people's notices are. */
const DOC_STRINGS: Syntax = {
  marks: [
    { open: '"""', close: '"""' },
    { open: "'''", close: "'''" },
    { open: "=begin", close: "=end" },
    // Fixed-form Fortran.
    { open: "C" },
  ],
  nests: false,
  stray: [],
};

function isOurHeader(head: Head, at: number, spec: HeaderSpec): boolean {
  if (matchExactly(head, at, spec.templates[0], spec).kind !== "mismatch") return true;
  const comment = commentAt(head.text, at, spec.syntax);
  const reading = comment && bestReading(comment, spec, false);
  return !!reading?.convincing && reading.coverage >= 0.9 && !reading.roles.some(isForeign);
}

/** Our header a few lines down, as under a package line or an include guard. Quotes may mean that it is a string. */
export function headerBelowCode(head: Head, start: number, spec: HeaderSpec): number | undefined {
  for (let at = start, count = 0; at < head.text.length && count < LINES_TO_LOOK_DOWN; count++) {
    at = skipBlankLines(head.text, nextLine(head.text, at));
    if (!isOurHeader(head, at, spec)) continue;
    const above = head.text.slice(start, at);
    return /`|"""|'''|<<|\[\[|r#"/.test(above) || above.split('"').length % 2 === 0 ? undefined : at;
  }
  return undefined;
}

/** The comments, and the doc string, that have only a prologue between them and the file's top. */
function commentsBelowPrologue(text: string, start: number, { syntax }: HeaderSpec): Comment[] {
  const found: Comment[] = [];
  for (let at = start, count = 0; at >= 0 && count < LINES_TO_LOOK_DOWN; count++) {
    const comments = leadingComments(text, at, syntax);
    const last = comments.at(-1);
    if (count > 0) found.push(...comments);
    at = skipBlankLines(text, last ? after(text, last) : at);
    const docString = commentAt(text, at, DOC_STRINGS);
    if (docString) found.push(docString);
    at = preambleEnd(PROLOGUE, text, at);
  }
  return found;
}

/**
 * The notices in those places. Most such comments document code, where "licensed to" is everyday prose, so only a dated
 * or marked copyright line or an SPDX tag makes one a notice.
 */
export function noticesBelowPrologue(text: string, start: number, spec: HeaderSpec): Reading[] {
  const isFormal = (line: CommentLine): boolean =>
    line.text.includes("SPDX-") || (readStatement(line.text) !== undefined && /\d{4}|©|\(c\)/i.test(line.text));
  return commentsBelowPrologue(text, start, spec)
    .filter((comment) => comment.lines.some(isFormal))
    .map((comment) => bestReading(comment, spec, false));
}
