// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Works out which characters to delete when some lines of a comment must go.
import type { Span } from "../../text.js";
import { after, type Comment } from "../comments.js";
import { isText, type Role } from "./line-roles.js";

/** A span of text to delete. */
export interface Cut extends Span {
  /** True if the whole comment goes. Otherwise the rest of it stays, and is still a comment. */
  readonly whole: boolean;
  /** Where the comment begins that the span is in. */
  readonly commentStart: number;
}

/** Indexes into a comment's lines. Both ends are included. */
interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** The index reached from `index` by stepping over blank lines in direction `step`, without passing `limit`. */
function pastBlankLines(roles: readonly Role[], index: number, step: 1 | -1, limit: number): number {
  let reached = index;
  while ((step === 1 ? reached < limit : reached > limit) && roles[reached + step] === "blank") reached += step;
  return reached;
}

/** Other text stays above the range, so the blank lines that set the two apart go too, and so does a banner around it. */
function widenUpwards(roles: readonly Role[], range: LineRange, inside: LineRange): LineRange {
  const first = pastBlankLines(roles, range.first, -1, inside.first);
  const isInBanner = roles[first - 1] === "rule" && roles.slice(range.last + 1, inside.last + 1).includes("rule");
  return isInBanner
    ? { first: pastBlankLines(roles, first - 1, -1, inside.first), last: inside.last }
    : { first, last: range.last };
}

/** Other text stays below the range. If nothing stays above it either, the decoration above and a banner's lower line go too. */
function widenDownwards(roles: readonly Role[], range: LineRange, inside: LineRange, hasTextAbove: boolean): LineRange {
  const last = pastBlankLines(roles, range.last, 1, inside.last);
  if (hasTextAbove) return { first: range.first, last };
  const isInBanner = roles.slice(inside.first, range.first).includes("rule") && roles[last + 1] === "rule";
  return {
    first: Math.min(range.first, inside.first),
    last: isInBanner ? pastBlankLines(roles, last + 1, 1, inside.last) : last,
  };
}

/** The characters of a range of lines. The marks that open and close a block comment always stay. */
function spanOfLines(text: string, { lines }: Comment, range: LineRange, inside: LineRange): Span | undefined {
  const [firstLine, lastLine] = [lines[range.first], lines[range.last]];
  if (!firstLine || !lastLine) return undefined;
  const startsOnOpeningLine = range.first < inside.first;
  if (startsOnOpeningLine) {
    const spaceBefore = text[firstLine.textStart - 1] === " " ? 1 : 0;
    return { start: firstLine.textStart - spaceBefore, end: lastLine.end };
  }
  const endsOnClosingLine = range.last > inside.last;
  return { start: firstLine.start, end: endsOnClosingLine ? lastLine.end : Math.min(lastLine.end + 1, text.length) };
}

/**
 * The span that deletes the lines marked in `taken`, with the blank lines and rulers that belong to them. Returns
 * nothing if other text lies between those lines. `keepsLineEnd` leaves the newline after a whole comment.
 */
export function cutOut(
  text: string,
  comment: Comment,
  roles: readonly Role[],
  taken: readonly boolean[],
  keepsLineEnd: boolean,
): Cut | undefined {
  const range = { first: taken.indexOf(true), last: taken.lastIndexOf(true) };
  const isOtherTextBetween = (role: Role, index: number): boolean =>
    index > range.first && index < range.last && isText(role) && !taken[index];
  if (range.first < 0 || roles.some(isOtherTextBetween)) return undefined;

  const commentStart = comment.start;
  const hasTextAbove = roles.slice(0, range.first).some(isText);
  const hasTextBelow = roles.slice(range.last + 1).some(isText);
  if (!hasTextAbove && !hasTextBelow)
    return { start: comment.start, end: keepsLineEnd ? comment.end : after(text, comment), whole: true, commentStart };

  // The first and last line of a block comment hold its marks.
  const inside = comment.block ? { first: 1, last: roles.length - 2 } : { first: 0, last: roles.length - 1 };
  const widened = hasTextBelow
    ? widenDownwards(roles, range, inside, hasTextAbove)
    : widenUpwards(roles, range, inside);
  const span = spanOfLines(text, comment, widened, inside);
  return span && { ...span, whole: false, commentStart };
}
