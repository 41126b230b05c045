// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { isCopyrightLine } from "./harmless.js";
import { SIGN } from "./vocabulary.js";

/** A word as it is compared, and its line, counted from 0. */
export interface Word {
  readonly text: string;
  readonly line: number;
}

/** Spellings that SPDX's matching guidelines hold equal. None takes a line break away. */
const VARIANTS: readonly (readonly [RegExp, string])[] = [
  [/licenc/g, "licens"],
  [/https?:\/\/[!-~]+|\bwiki\.creativecommons\.org\/\w+/g, " "],
  [/expressed(?=\s+or\s+implied)/g, "express"],
  [/&/g, " and "],
  [new RegExp(String.raw`${SIGN}|\(s\)`, "g"), " "],
  [/(?<=copyright\s{1,9})owner/g, "holder"],
  [/(?<=gnu\s{1,9})library(?=\s+general)/g, "lesser"],
  [/non-?infringement/g, "noninfringement"],
  [/sub-?licens/g, "sublicens"],
  [/acknowledge?ment/g, "acknowledgment"],
  [/\band\/or\b/g, "and"],
  // The numbers and letters of clauses.
  [/(?<![\w'’])(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]{2,4})[.)](?=[\s(])/g, " "],
  [/^\d{1,2}\.(?=[a-z]{3})/gm, " "],
  // Chinese has no spaces, so a line may break anywhere. Each character counts as a word.
  [/\p{sc=Han}/gu, " $& "],
];

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&" };

/** A text's lines, without the marks of comments, quotes and headings. */
export function linesOf(text: string): string[] {
  const plain = text.replace(/&(lt|gt|amp);/g, (_, name: string) => ENTITIES[name] ?? "");
  // A long run of one mark says no more than a short one, and would slow the later searches down.
  // An unbounded repeat would overflow the stack on a run of millions, so a run is shortened in two steps.
  const shorten = (all: string): string => all.replace(/([^\p{L}\p{N}\n])\1{3,9999}/gu, "$1$1$1");
  const short = plain.length > 9999 ? shorten(shorten(plain)) : shorten(plain);
  return short.split("\n").map((line) => line.trim().replace(/^[\s#*>/]{1,80}/, ""));
}

/** Thousands of packages share the lines of a few licences, so each line is split once. */
const splitLine = memoised((line: string): readonly string[] => line.match(/[\p{L}\p{N}]+/gu) ?? [], 5000);

/** The words that count: no case, no punctuation, and no line that only names holders. */
export function wordsOf(lines: readonly string[], holders: readonly string[] = []): Word[] {
  const body = lines.map((line) => (isCopyrightLine(line, holders) ? "" : line));
  const folded = VARIANTS.reduce(
    (all, [pattern, same]) => all.replace(pattern, same),
    `${body.join("\n")}\n`.toLowerCase(),
  );
  const words: Word[] = [];
  for (const [line, text] of folded.split("\n").entries())
    for (const word of splitLine(text)) words.push({ text: word, line });
  return words;
}

const STARTS_STATEMENT = new RegExp(`^(?:Copyright|${SIGN})`);

/** The words of the copyright lines among `lines`, and of the names in `holders`. */
export function holderWordsIn(lines: readonly string[], holders: readonly string[] = []): Set<string> {
  const statements = [...lines.filter((line) => STARTS_STATEMENT.test(line)), ...holders].join(" ");
  return new Set(statements.toLowerCase().match(/[\p{L}\p{N}]+/gu));
}

export const plainWords = (text: string): string[] => wordsOf(linesOf(text)).map((word) => word.text);

/** Where `wanted` first stands in `words`, from `start` on. */
export function indexOfRun(words: readonly Word[], wanted: readonly string[], start = 0): number {
  const standsAt = (at: number): boolean => wanted.every((word, index) => words[at + index]?.text === word);
  const [first] = wanted;
  for (let at = start; at + wanted.length <= words.length; at++)
    if (words[at]?.text === first && standsAt(at)) return at;
  return -1;
}
