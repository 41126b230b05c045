// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The guard compares a text before and after an edit, and refuses the edit unless it is harmless. It shares no logic
// with the planners, on purpose: a mistake of theirs must not be its mistake too.
import type { PreambleRule } from "../../languages/preambles.js";
import type { CommentMarks } from "../../languages/styles.js";
import { applyTextEdits, lineAt, lineEnd, lineStart, skipBlankLines } from "../../text.js";
import { type AllowedLosses, findLoss } from "./guard-losses.js";
import { ADD_BY_HAND, BY_HAND, OR_SKIP, type Plan, type Refusal, refuse } from "./plan.js";

/** What the guard is told about a file, beside its text. */
export interface GuardContext {
  /** The comment marks, the longest first. For a text that is all prose, such as LICENSE, the one mark is `""`. */
  readonly marks: readonly CommentMarks[];
  readonly nests?: boolean;
  /** Other languages' marks, in which a header may have been written by mistake. */
  readonly stray?: readonly CommentMarks[];
  readonly staysFirst?: readonly PreambleRule[];
  readonly unsafeBelowHeader?: RegExp | undefined;
  readonly allowedLosses: () => AllowedLosses;
  /** Runs the check on a text, and returns the reason if it fails. */
  readonly problemIn: (text: string) => string | undefined;
}

/** Stands in the code wherever a comment was taken out. */
const COMMENT_PLACE = "\0";

interface CodeAndComments {
  code: string;
  readonly comments: string[];
}

/** Where the block comment that opens at `start` ends. `stillOpen` counts the comments that the text never closes. */
function endOfBlock(
  text: string,
  start: number,
  open: string,
  close: string,
  nests: boolean,
): { end: number; stillOpen: number } {
  let depth = 1;
  let at = start + open.length;
  while (at < text.length) {
    if (text.startsWith(close, at)) {
      at += close.length;
      if (--depth === 0) return { end: at, stillOpen: 0 };
    } else if (nests && text.startsWith(open, at)) {
      at += open.length;
      depth++;
    } else at++;
  }
  return { end: text.length, stillOpen: depth };
}

/** A mark that is a word, such as REM, may be in any letter case. */
function opensComment(text: string, at: number, { open }: CommentMarks): boolean {
  return /\w$/.test(open)
    ? text.slice(at, at + open.length).toLowerCase() === open.toLowerCase()
    : text.startsWith(open, at);
}

/**
 * Separates a text into its code and its comments. If `strayStart` is given, another language's comments count too,
 * but only those that follow each other from that offset on. That is where a header in the wrong marks would stand.
 */
function separate(text: string, { marks, nests = false, stray = [] }: GuardContext, strayStart = -1): CodeAndComments {
  const parts: CodeAndComments = { code: "", comments: [] };
  let strayAllowedAt = strayStart;
  let at = 0;
  const opensHere = (one: CommentMarks): boolean => opensComment(text, at, one);
  while (at < text.length) {
    const found = marks.find(opensHere) ?? (at === strayAllowedAt ? stray.find(opensHere) : undefined);
    if (!found || text[at] === "\n") {
      if (at === strayAllowedAt && /\s/.test(text.charAt(at))) strayAllowedAt++;
      parts.code += text[at++];
      continue;
    }
    const { end, stillOpen } =
      found.close === undefined
        ? { end: lineEnd(text, at), stillOpen: 0 }
        : endOfBlock(text, at, found.open, found.close, nests);
    // An unclosed comment leaves a trace in the code, so that an edit which closes or opens one counts as a change.
    parts.code += stillOpen > 0 ? `${COMMENT_PLACE}${found.open} left open ${stillOpen}` : COMMENT_PLACE;
    parts.comments.push(text.slice(at, end));
    if (at === strayAllowedAt) strayAllowedAt = end;
    at = end;
  }
  return parts;
}

/** True if two pieces of code are equal, apart from the white space next to a place where either had a comment. */
function isSameCode(before: string, after: string): boolean {
  const piecesOf = (code: string): string[] => code.split(COMMENT_PLACE).flatMap((piece) => piece.trim() || []);
  const [oldPieces, newPieces] = [piecesOf(before), piecesOf(after)];
  let [oldPiece, newPiece] = [oldPieces.shift(), newPieces.shift()];
  while (oldPiece !== undefined && newPiece !== undefined) {
    // A comment may have cut one piece in two, so the shorter piece need only be the start of the longer.
    const length = Math.min(oldPiece.length, newPiece.length);
    if (oldPiece.slice(0, length) !== newPiece.slice(0, length)) return false;
    oldPiece = oldPiece.slice(length).trimStart() || oldPieces.shift();
    newPiece = newPiece.slice(length).trimStart() || newPieces.shift();
  }
  return oldPiece === undefined && newPiece === undefined;
}

/** The largest length, up to `most`, for which `isSame` holds. Comparing slices is much faster than comparing characters. */
function longestSame(most: number, isSame: (length: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isSame(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Finds the first line that differs, and the length of the common end that the guard need not read. */
function changedPart(before: string, after: string): { start: number; tailLength: number } {
  const shorterLength = Math.min(before.length, after.length);
  const commonStart = longestSame(shorterLength, (length) => before.slice(0, length) === after.slice(0, length));
  const start = lineStart(before, commonStart);
  const commonEnd = longestSame(shorterLength - start, (length) => before.slice(-length) === after.slice(-length));
  const end = before.length - commonEnd;
  // What was taken out may be a copy of the text that follows it, so as much again is read below the change.
  return { start, tailLength: before.length - lineEnd(before, end + (end - start)) };
}

/** The opening lines of a text that stop working when they move, such as a shebang. */
function linesThatMustStayFirst(text: string, rules: readonly PreambleRule[]): string {
  let fixedEnd = 0;
  let preambleEnd = 0;
  let hasGrown = true;
  while (hasGrown) {
    const start = skipBlankLines(text, preambleEnd);
    hasGrown = false;
    for (const { pattern, holds, worksBelow } of rules) {
      pattern.lastIndex = start;
      const found = pattern.exec(text)?.[0];
      if (!found || holds?.(found) === false) continue;
      hasGrown = true;
      preambleEnd = Math.max(preambleEnd, start + found.length);
      if (!worksBelow) fixedEnd = Math.max(fixedEnd, start + found.length);
    }
  }
  return text.slice(0, fixedEnd);
}

/** Each line that ends in a backslash, joined with the next line. Docker's `# escape=\` does not continue. */
function continuedLines(text: string): string[] {
  const lines = text.includes("\\\n") ? text.split("\n") : [];
  const isContinued = (line: string): boolean => line.endsWith("\\") && !/^\s*\\$|escape ?= ?\\$/.test(line);
  return lines.flatMap((line, index) => (isContinued(line) ? `${line}\n${lines[index + 1] ?? ""}` : []));
}

/** True if a deletion has also changed the indentation of the code below it, which `isSameCode` does not compare. */
function losesIndentation(oldCode: string, oldText: string, newText: string): boolean {
  const lastLine = lineAt(oldCode, oldCode.length);
  return newText.length < oldText.length && !lastLine.includes(COMMENT_PLACE) && !newText.endsWith(lastLine);
}

function movesFirstLines(before: string, after: string, { staysFirst = [] }: GuardContext): boolean {
  const firstLines = linesThatMustStayFirst(before, staysFirst);
  // Removing the header from a file that was only "#!/bin/sh" also removes the newline that adding it brought.
  return !after.startsWith(firstLines) && `${after}\n` !== firstLines;
}

function findHarm(before: string, after: string, context: GuardContext): Refusal | undefined {
  const { start, tailLength } = changedPart(before, after);
  const oldText = before.slice(0, before.length - tailLength);
  const newText = after.slice(0, after.length - tailLength);
  const newParts = separate(newText, context);
  const strictOldParts = separate(oldText, context);
  // If the code seems to differ, the old header may have been written in another language's comment marks.
  const oldParts = isSameCode(strictOldParts.code, newParts.code) ? strictOldParts : separate(oldText, context, start);

  if (!isSameCode(oldParts.code, newParts.code) || losesIndentation(oldParts.code, oldText, newText))
    return refuse("the edit would change more than comments", BY_HAND);
  if (movesFirstLines(before, after, context))
    return refuse("the edit would move a line that must stay first", ADD_BY_HAND, OR_SKIP);
  if (continuedLines(oldText).some((pair) => !after.includes(pair)))
    return refuse("the edit would split a continued line, which ends in a backslash", ADD_BY_HAND);
  if (after.length >= before.length && context.unsafeBelowHeader?.test(before.slice(start)))
    return refuse("a header would change the meaning of what follows it", ADD_BY_HAND, OR_SKIP);

  const loss = findLoss(oldParts.comments, newParts.comments, context.allowedLosses);
  if (loss) return loss;
  const problem = context.problemIn(after);
  return problem ? refuse(`the file would still fail after the edit (${problem})`, BY_HAND) : undefined;
}

/** Returns the plan if comparing the text before and after proves it harmless, and a refusal if not. */
export function guard(plan: Plan, text: string, context: GuardContext): Plan {
  if (plan.kind !== "edit") return plan;
  return findHarm(text, applyTextEdits(text, plan.edits), context) ?? plan;
}
