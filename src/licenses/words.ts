// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isCopyrightLine } from "./harmless.js";

/** A word as it is compared, and its line, counted from 0. */
export interface Word {
  readonly text: string;
  readonly line: number;
}

/** Spellings that SPDX's matching guidelines hold equal. None takes a line break away. */
const VARIANTS: readonly (readonly [RegExp, string])[] = [
  [/licenc/g, "licens"],
  [/https?:\/\/[!-~]+/g, " "],
  [/&/g, " and "],
  [/©|\(c\)|\(s\)/g, " "],
  [/(?<=copyright\s{1,9})owner/g, "holder"],
  [/(?<=gnu\s{1,9})library(?=\s+general)/g, "lesser"],
  [/non-?infringement/g, "noninfringement"],
  [/sub-?licens/g, "sublicens"],
  [/acknowledge?ment/g, "acknowledgment"],
  [/\band\/or\b/g, "and"],
  // The numbers and letters of clauses.
  [/(?<![\w'’])(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]{2,4})[.)](?=\s)/g, " "],
];

/** A text's lines, without the marks of comments, quotes and headings. */
export function linesOf(text: string): string[] {
  return text.split("\n").map((line) => line.trim().replace(/^[\s#*>/]{1,80}/, ""));
}

/** The words that count: no case, no punctuation, and no line that only names holders. */
export function wordsOf(lines: readonly string[], holders: readonly string[] = []): Word[] {
  const body = lines.map((line) => (isCopyrightLine(line, holders) ? "" : line));
  const folded = VARIANTS.reduce(
    (all, [pattern, same]) => all.replace(pattern, same),
    `${body.join("\n")}\n`.toLowerCase(),
  );
  return folded
    .split("\n")
    .flatMap((text, line) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => ({ text: word, line })));
}

export const plainWords = (text: string): string[] => wordsOf(linesOf(text)).map((word) => word.text);

/** Where `wanted` first stands in `words`, from `start` on. */
export function indexOfRun(words: readonly Word[], wanted: readonly string[], start = 0): number {
  for (let at = start; at + wanted.length <= words.length; at++)
    if (wanted.every((word, index) => words[at + index]?.text === word)) return at;
  return -1;
}
