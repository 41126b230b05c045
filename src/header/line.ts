// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { escapeRegExp, lineEnd, type Span } from "../text.js";
import { ANY, isYearSlot, PADDING } from "./markers.js";
import { YEARS } from "./years.js";

/** One line of a template. Wildcards split it into segments, each found once, so matching takes linear time. */
export interface Line {
  readonly source: string;
  /** Absent when the line is plain text. */
  readonly segments?: readonly Segment[];
}

interface Segment {
  /** Each piece is one group of `pattern`. */
  readonly pieces: readonly string[];
  readonly pattern: RegExp;
}

const WHOLE_YEARS = new RegExp(`${YEARS}(?!\\d)`, "y");
const OPEN_PART = /([\uFDD0-\uFDD4])/;

function patternOf(piece: string, space: string): string {
  if (isYearSlot(piece)) return YEARS;
  return piece === PADDING ? " *" : escapeRegExp(piece).replaceAll(" ", space);
}

/** `ending` is the pattern that must follow the line's last piece, and `space` the one for a space in its text. */
export function compileLine(source: string, ending = "$", space = " "): Line {
  if (ending === "$" && !OPEN_PART.test(source)) return { source };
  // After a wildcard, padding is part of what the wildcard matches.
  const parts = source.replace(ANY + PADDING, ANY).split(ANY);
  const segments = parts.map((part, index): Segment => {
    const pieces = part.split(OPEN_PART);
    const groups = pieces.map((piece) => `(${patternOf(piece, space)})`).join("");
    return {
      pieces,
      pattern: new RegExp(groups + (index === parts.length - 1 ? ending : ""), index === 0 ? "y" : "g"),
    };
  });
  return { source, segments };
}

/** Matches `line` against the line that begins at `start`, and adds its slots to `slots`. Gives the end, or -1. */
export function matchLine(line: Line, text: string, start: number, slots: Span[]): number {
  const end = lineEnd(text, start);
  if (!line.segments) return text.slice(start, end) === line.source ? end : -1;
  const subject = text.slice(start, end);
  const found: Span[] = [];
  let at = 0;
  for (const { pieces, pattern } of line.segments) {
    pattern.lastIndex = pattern.sticky ? 0 : at + 1;
    const match = pattern.exec(subject);
    if (!match) return -1;
    if (!pattern.sticky) found.push({ start: start + at, end: start + match.index });
    at = match.index;
    pieces.forEach((piece, index) => {
      const length = match[index + 1]?.length ?? 0;
      if (isYearSlot(piece)) found.push({ start: start + at, end: start + at + length });
      at += length;
    });
  }
  slots.push(...found);
  return start + at;
}

/** Where `found` first departs from a line: the index in each. */
export function departure(source: string, found: string): { inSource: number; inFound: number } {
  let inFound = 0;
  let inSource = 0;
  for (; inSource < source.length && source[inSource] !== ANY; inSource++) {
    WHOLE_YEARS.lastIndex = inFound;
    if (source[inSource] === PADDING) while (found[inFound] === " " && found[inFound + 1] === " ") inFound++;
    else if (isYearSlot(source[inSource]) && WHOLE_YEARS.test(found)) inFound = WHOLE_YEARS.lastIndex;
    else if (source[inSource] === found[inFound]) inFound++;
    else break;
  }
  return { inSource, inFound };
}
