// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The guard shares no logic with the planners, on purpose: a mistake of theirs must not be its mistake too.
import type { PreambleRule } from "../../languages/preambles.js";
import type { CommentMarks } from "../../languages/styles.js";
import { applyTextEdits, lineAt, lineEnd, lineStart, skipBlankLines } from "../../text.js";
import { type AllowedLosses, findLoss } from "./guard-words.js";
import { type Plan, refuse } from "./plan.js";

/** What the guard is told about a file, beside its text. */
export interface GuardContext {
  /** Longest first. A text that is all prose has the one mark `""`. */
  readonly marks: readonly CommentMarks[];
  readonly nests?: boolean;
  /** Other languages' marks, in which a header may have been written by mistake. */
  readonly stray?: readonly CommentMarks[];
  readonly staysFirst?: readonly PreambleRule[];
  readonly unsafeBelowHeader?: RegExp | undefined;
  readonly allowedLosses: () => AllowedLosses;
  /** Why a text fails the check. Nothing, if it passes. */
  readonly problemIn: (text: string) => string | undefined;
}

/** Stands in the code wherever a comment was. */
const GAP = "\0";

interface Split {
  code: string;
  readonly comments: string[];
}

/** Where the block comment that opens at `at` ends, or minus the number of comments that are still open. */
function blockEnd(text: string, at: number, open: string, close: string, nests: boolean): number {
  let depth = 1;
  for (let next = at + open.length; next < text.length; next++) {
    if (text.startsWith(close, next)) {
      if (--depth === 0) return next + close.length;
      next += close.length - 1;
    } else if (nests && text.startsWith(open, next)) [depth, next] = [depth + 1, next + open.length - 1];
  }
  return -depth;
}

function opens(text: string, at: number, { open }: CommentMarks): boolean {
  return /\w$/.test(open)
    ? text.slice(at, at + open.length).toLowerCase() === open.toLowerCase()
    : text.startsWith(open, at);
}

/** Parts code from comments. Stray marks count only on the line that begins at `strayAt`, and those that go on with it. */
function split(text: string, { marks, nests = false, stray = [] }: GuardContext, strayAt = -1): Split {
  const parts: Split = { code: "", comments: [] };
  for (let at = 0, mayStray = strayAt; at < text.length; ) {
    const from = at;
    const opensHere = (one: CommentMarks): boolean => opens(text, from, one);
    const found = marks.find(opensHere) ?? (at === mayStray ? stray.find(opensHere) : undefined);
    if (!found || text[at] === "\n") {
      if (at === mayStray && /\s/.test(text.charAt(at))) mayStray++;
      parts.code += text[at++];
      continue;
    }
    const end = found.close === undefined ? lineEnd(text, at) : blockEnd(text, at, found.open, found.close, nests);
    parts.code += end < 0 ? `${GAP}${found.open} left open ${-end}` : GAP;
    parts.comments.push(text.slice(at, end < 0 ? undefined : end));
    if (at === mayStray) mayStray = end;
    at = end < 0 ? text.length : end;
  }
  return parts;
}

/** Equal, but for white space where either has a comment. */
function isSameCode(before: string, after: string): boolean {
  const pieces = (code: string): string[] => code.split(GAP).flatMap((piece) => piece.trim() || []);
  const [left, right] = [pieces(before), pieces(after)];
  for (let [a, b] = [left.shift(), right.shift()]; a !== undefined || b !== undefined; ) {
    if (a === undefined || b === undefined || !(a.startsWith(b) || b.startsWith(a))) return false;
    [a, b] = [a.slice(b.length).trimStart() || left.shift(), b.slice(a.length).trimStart() || right.shift()];
  }
  return true;
}

/** Where two texts first differ, and how much of their ends is the same and need not be read. */
function difference(before: string, after: string): { start: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  start = lineStart(before, start);
  let same = after.endsWith(before.slice(start)) ? before.length - start : 0;
  while (same < most - start && before[before.length - 1 - same] === after[after.length - 1 - same]) same++;
  const end = before.length - Math.min(same, most - start);
  // What was taken out may be a copy of what follows it.
  return { start, tail: before.length - lineEnd(before, end + (end - start)) };
}

/** The end of the last of the opening lines that stop working when they move. */
function endOfFirst(text: string, preambleRules: readonly PreambleRule[]): number {
  let fixed = 0;
  for (let at = 0, reached = -1; at > reached; ) {
    reached = at;
    const from = skipBlankLines(text, at);
    for (const { pattern, holds, worksBelow } of preambleRules) {
      pattern.lastIndex = from;
      const found = pattern.exec(text)?.[0];
      if (!found || holds?.(found) === false) continue;
      at = Math.max(at, from + found.length);
      if (!worksBelow) fixed = Math.max(fixed, from + found.length);
    }
  }
  return fixed;
}

/** Each line that ends in a backslash, with the one that it takes along. Docker's `escape=\` takes none. */
function continuedLines(text: string): string[] {
  const lines = text.includes("\\\n") ? text.split("\n") : [];
  return lines.flatMap((line, index) =>
    line.endsWith("\\") && !/^\s*\\$|escape ?= ?\\$/.test(line) ? `${line}\n${lines[index + 1] ?? ""}` : [],
  );
}

function objection(before: string, after: string, terms: GuardContext): string | undefined {
  const { start, tail } = difference(before, after);
  const [was, is] = [before.slice(0, before.length - tail), after.slice(0, after.length - tail)];
  const now = split(is, terms);
  const plain = split(was, terms);
  const old = isSameCode(plain.code, now.code) ? plain : split(was, terms, start);
  const lastLine = lineAt(old.code, old.code.length);
  const isReindented = is.length < was.length && !lastLine.includes(GAP) && !is.endsWith(lastLine);
  if (!isSameCode(old.code, now.code) || isReindented)
    return "the edit would change more than comments: mend it by hand";

  const firstLines = before.slice(0, endOfFirst(before, terms.staysFirst ?? []));
  // Removing the header from a file that was only "#!/bin/sh" also removes the newline that adding it brought.
  if (!after.startsWith(firstLines) && `${after}\n` !== firstLines)
    return "the edit would move a line that must stay first: place the header by hand, or skip the file";
  if (continuedLines(was).some((pair) => !after.includes(pair)))
    return "the edit would split a continued line: place the header by hand, or change keep-first";
  if (before.length - start <= after.length - start && terms.unsafeBelowHeader?.test(before.slice(start)))
    return "a header would change the meaning of what follows it: place it by hand, or skip the file";

  const loss = findLoss(old.comments, now.comments, terms.allowedLosses);
  if (loss) return loss;
  const diagnosis = terms.problemIn(after);
  return diagnosis && `the file would still fail after the edit (${diagnosis}): mend it by hand`;
}

/** The plan, if the text before and after proves it harmless. Otherwise a refusal. */
export function guard(plan: Plan, text: string, terms: GuardContext): Plan {
  const reason = plan.kind === "edit" && objection(text, applyTextEdits(text, plan.edits), terms);
  return reason ? refuse(reason) : plan;
}
