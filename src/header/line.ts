// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { escapeRegExp, lineEnd, type Span } from "../text.js";
import { ANY, isYearSlot, PADDING } from "./markers.js";
import { YEARS } from "./years.js";

/**
 * One line of a template, ready to be matched. Each `<<ANY>>` splits it into segments, and each segment is searched for
 * once, so matching takes linear time.
 */
export interface Line {
  readonly source: string;
  /** It is unset if the line has no slots, and can be compared as plain text. */
  readonly segments?: readonly Segment[];
}

interface Segment {
  /** The segment's literal texts and slots, in order. Each is one capture group of `pattern`. */
  readonly pieces: readonly string[];
  readonly pattern: RegExp;
}

const WHOLE_YEARS = new RegExp(`${YEARS}(?!\\d)`, "y");
const OPEN_PART = /([\uFDD0-\uFDD4])/;

function patternOf(piece: string, space: string): string {
  if (isYearSlot(piece)) return YEARS;
  return piece === PADDING ? " *" : escapeRegExp(piece).replaceAll(" ", space);
}

/**
 * Compiles one line of a template. `ending` is the pattern that must follow the line, and `space` is the pattern that a
 * space in it matches.
 */
export function compileLine(source: string, ending = "$", space = " "): Line {
  if (ending === "$" && !OPEN_PART.test(source)) return { source };
  // Padding directly after `<<ANY>>` is dropped, since the wildcard matches those spaces too.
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

/**
 * Matches a template's line against the file's line at `start`, and adds the spans of its slots to `slots`. Returns the
 * offset at which the match ends, or -1.
 */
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

/**
 * Compares a template's line with a file's line, and returns the index in each at which they first differ. Years and
 * padding make the two indexes drift apart.
 */
export function firstDifferingColumn(source: string, found: string): { inSource: number; inFound: number } {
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
