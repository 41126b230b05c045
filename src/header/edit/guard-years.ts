// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The part of the guard that keeps years from being lost.

const YEAR = String.raw`(?<![\d.])(?:19|20)\d\d(?!\d)`;
const BETWEEN_YEARS = String.raw`[ \t]{0,3}(?:[-–—/&]|,? ?and|,|to|through| )[ \t]{0,3}`;
/** "2015", "1998-02", "2015, 2017 & 2019" or "2020 to present". */
export const YEARS = new RegExp(
  String.raw`${YEAR}(?:${BETWEEN_YEARS}(?:${YEAR}|present\b)|[-–]\d\d(?!\d)){0,99}`,
  "gi",
);
const RANGE = /(\d{4})(?: ?(?:[-–—]|to|through) ?(\d{4}|\d\d|present))?/gi;
/** A word that looks unfilled, such as `$YEAR`, `{when}` or `XXXX`. */
const UNFILLED_WORD = /[$%{}[\]]|^@(?!(?:rem|copyright|c)$)|^_|^<[^@:]*$|\b(?:years?|yyyy|xxxx|20xx|date|tbd|todo)\b/i;

type Range = readonly [first: number, last: number];

function toRange(firstText: string, lastText: string): Range {
  const [first, last] = [Number(firstText), Number(lastText)];
  if (lastText.toLowerCase() === "present") return [first, first];
  // In "1998-02", the end is the next year that ends in those two digits.
  return [first, last >= 100 ? last : first + ((last - (first % 100) + 100) % 100)];
}

function rangesIn(text: string): Range[] {
  const matches = (text.match(YEARS) ?? []).flatMap((years) => [...years.matchAll(RANGE)]);
  return matches.map(([, first = "", last = first]) => toRange(first, last));
}

/** The first year of the deleted lines that must be kept, and that no year or range in the remaining lines covers. */
export function findLostYear(
  deletedLines: readonly string[],
  remainingLines: readonly string[],
  mustKeep: (year: number, isEarliest: boolean) => boolean,
): number | undefined {
  const remainingRanges = rangesIn(remainingLines.join("\n"));
  const deletedYears = rangesIn(deletedLines.join("\n")).flat();
  const earliest = Math.min(...deletedYears);
  const isCovered = (year: number): boolean => remainingRanges.some(([first, last]) => first <= year && year <= last);
  return deletedYears.find((year) => mustKeep(year, year === earliest) && !isCovered(year));
}

/** The unfilled word in a new copyright line without years, if the deleted copyright line had real years. */
export function findPlaceholderForYear(
  deletedLines: readonly string[],
  addedLines: readonly string[],
): string | undefined {
  const isCopyrightLine = (line: string): boolean => /copyright|©|\(c\)/i.test(line);
  const dated = deletedLines.find((line) => isCopyrightLine(line) && rangesIn(line).length > 0);
  if (dated === undefined) return undefined;
  return addedLines
    .filter((line) => isCopyrightLine(line) && rangesIn(line).length === 0)
    .flatMap((line) => line.split(/\s+/))
    .find((word) => /\p{L}/u.test(word) && UNFILLED_WORD.test(word) && !dated.includes(word));
}
