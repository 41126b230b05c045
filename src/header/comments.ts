// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { CommentMarks } from "../languages/styles.js";
import { lineEnd, nextLine, type Span, skipBlankLines, skipSpaces } from "../text.js";

export interface Syntax {
  /** The language's comment marks, the longest first, so that `--[[` is tried before `--`. */
  readonly marks: readonly CommentMarks[];
  readonly nests: boolean;
  /**
   * Other languages' comment marks. A header written in them, such as `//` in Python, is a mistake that --fix repairs.
   */
  readonly stray: readonly CommentMarks[];
  /** Further places in which a notice may stand, though we never edit there: a doc string, or a comment in a template's output. */
  readonly noticeMarks: readonly CommentMarks[];
  /** Text that the language acts on even inside a comment, such as `?>` in PHP. */
  readonly forbids?: RegExp | undefined;
}

/**
 * One line of a comment. Its span is the whole line, without the marks that open and close a block comment. A `rule` is
 * a line such as `-----`.
 */
export interface CommentLine extends Span {
  readonly kind: "blank" | "rule" | "text";
  /** The line without its comment marks and decoration. `textStart` is the offset at which that begins. */
  readonly text: string;
  readonly textStart: number;
}

/** A block comment, or a run of comments that each fill one line. */
export interface Comment extends Span {
  readonly block: boolean;
  readonly closed: boolean;
  readonly lines: readonly CommentLine[];
}

const MOST_LINES = 2000;
const EDGE = " \t*#/;%!|~=";

/**
 * Reads one line of a comment. `start` to `end` is the whole line, and `from` to `to` is the part inside the comment
 * marks.
 */
export function readLine(text: string, start: number, end: number, from = start, to = end): CommentLine {
  const inside = text.slice(from, to);
  if (!/[\p{L}\p{N}©\uFDD0-\uFDD5]/u.test(inside)) {
    const bare = inside.trim();
    // `# %%` and `// }}}` mean something to editors, so they count as text and are never deleted as decoration.
    const kind = /^[*#/!;|-]{0,2}$/.test(bare) ? "blank" : /^[^{}<>]{3,}$/.test(bare) ? "rule" : "text";
    return { start, end, kind, text: kind === "text" ? bare : "", textStart: from };
  }
  let left = 0;
  while (EDGE.includes(inside.charAt(left))) left++;
  if (inside.startsWith("-- ", left)) left += 3;
  let right = inside.length;
  while (EDGE.includes(inside.charAt(right - 1))) right--;
  // A decoration character that touches the last word belongs to that word, like the final slash of a URL.
  while (right < inside.length && !" \t".includes(inside.charAt(right))) right++;
  return { start, end, kind: "text", text: inside.slice(left, right), textStart: from + left };
}

function opensAt(text: string, at: number, { open, notBefore }: CommentMarks): boolean {
  if (notBefore !== undefined && text[at + open.length] === notBefore) return false;
  if (!/[a-z]$/i.test(open)) return text.startsWith(open, at);
  const word = text.slice(at, at + open.length + 1).toLowerCase();
  return word.trimEnd() === open.toLowerCase();
}

function closerOf(text: string, from: number, open: string, close: string, nests: boolean): number {
  let end = text.indexOf(close, from);
  let inner = nests && open !== close ? text.indexOf(open, from) : -1;
  while (end >= 0 && inner >= 0 && inner < end) {
    end = text.indexOf(close, end + close.length);
    inner = text.indexOf(open, inner + open.length);
  }
  return end;
}

/**
 * Reads the line at `start` if one comment with these marks fills it, as `// text` or `<!-- text -->` does. Otherwise it
 * returns nothing.
 */
function wholeLine(text: string, start: number, marks: CommentMarks, syntax: Syntax): CommentLine | undefined {
  const at = skipSpaces(text, start);
  if (syntax.marks.find((one) => opensAt(text, at, one)) !== marks) return undefined;
  const [from, end] = [at + marks.open.length, lineEnd(text, at)];
  if (marks.close === undefined) return readLine(text, start, end, from, end);
  const line = text.slice(0, end);
  const to = closerOf(line, from, marks.open, marks.close, syntax.nests);
  return to >= 0 && skipSpaces(text, to + marks.close.length) === end
    ? readLine(text, start, end, from, to)
    : undefined;
}

export function commentAt(text: string, start: number, syntax: Syntax): Comment | undefined {
  const at = skipSpaces(text, start);
  const marks = syntax.marks.find((one) => opensAt(text, at, one));
  if (!marks) return undefined;

  const lines: CommentLine[] = [];
  for (let next = start; next < text.length && lines.length < MOST_LINES; next = nextLine(text, next)) {
    const line = wholeLine(text, next, marks, syntax);
    if (!line) break;
    lines.push(line);
  }
  const last = lines.at(-1);
  if (last || marks.close === undefined) return last && { start, end: last.end, block: false, closed: true, lines };

  const from = at + marks.open.length;
  const closer = closerOf(text, from, marks.open, marks.close, syntax.nests);
  const to = closer < 0 ? text.length : closer;
  for (let next = from; next <= to && lines.length < MOST_LINES; next = lineEnd(text, next) + 1) {
    lines.push(readLine(text, next, Math.min(lineEnd(text, next), to)));
  }
  const closed = closer >= 0 && lines.at(-1)?.end === to;
  return { start, end: closer < 0 ? to : to + marks.close.length, block: true, closed, lines };
}

/** The offset after a comment. That is the start of the next line, unless code follows on the comment's last line. */
export function after(text: string, comment: Comment): number {
  const at = skipSpaces(text, comment.end);
  return text[at] === "\n" ? at + 1 : at;
}

/** The comments from `start` on, as far as the first thing that is neither a comment nor a blank line. */
export function leadingComments(text: string, start: number, syntax: Syntax): Comment[] {
  const comments: Comment[] = [];
  for (let at = start, lines = 0; lines < MOST_LINES; ) {
    const comment = commentAt(text, skipBlankLines(text, at), syntax);
    if (!comment) break;
    comments.push(comment);
    lines += comment.lines.length;
    at = after(text, comment);
  }
  return comments;
}

/** The lines of a `.boilertmpl` text without their comment marks. A text that is no comment is returned as it is. */
export function uncomment(text: string, syntax: Syntax): string[] {
  const comments = leadingComments(text, 0, syntax);
  const lines = comments.flatMap((comment) => comment.lines.map((line) => line.text));
  return comments.length > 0 ? lines : text.split("\n");
}
