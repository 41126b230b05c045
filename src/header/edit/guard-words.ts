// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The part of the guard that keeps words from being lost. Each old line must appear in the new text with its words in
// the same order. Wrapping, letter case, punctuation and misspellings may differ.
import { fitsWildcard, type Span } from "../../text.js";
import { YEARS } from "./guard-years.js";
import { isMisspelling } from "./misspelling.js";

/** In a text that may be deleted, this stands for any words. */
export const WILDCARD = "\uFFFC";

/** Every way to say copyright, such as "Copyright (c)", becomes the one word "©". */
const COPYRIGHT_SIGN = /(?:(?:copyright\b|copr\.|©|\(c\))[\s:]{0,40}){1,4}/g;
const FIRST_YEARS = new RegExp(YEARS.source, "i");
const UNFILLED_YEAR = /(?<=© )\W{0,3}(?:years?|yyyy|xxxx|20xx)\b/;
/** Chinese and Japanese have no spaces, so each of their characters is a word. So is the plus in "GPL-2.0+". */
const wordPattern = (): RegExp => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}©+\uFFFC]|[\p{L}\p{M}\p{N}]+/gu;
/** Comment marks that look like words. */
const WORD_MARK = /^\s*(?:@?rem|dnl|<\?php)(?=\s|$)/;
/** A copyright line may gain these words: "Copyright Acme" may become "Copyright The Acme Authors". */
const FILLER = /^(?:the|by|authors|all|rights|reserved)$/;
/** A run of fewer words than this could be found anywhere by chance. */
const FEWEST_TELLING_WORDS = 4;

/** The text after the edit as one list of words, with the index at which each of its lines starts. */
interface NewText {
  readonly words: readonly string[];
  readonly lineStarts: readonly number[];
}

/** Either the index in the new words at which an old line ends, or the index in that line of the word that is not there. */
type Alignment =
  { readonly kind: "found"; readonly end: number } | { readonly kind: "differs"; readonly index: number };

/** The words of a line. Years that may change are left out: the first ones on a copyright line, or with `yearsAnywhere` all. */
function wordsIn(line: string, yearsAnywhere: boolean): string[] {
  const text = line
    .normalize()
    .toLowerCase()
    .replace(WORD_MARK, "")
    .replace(COPYRIGHT_SIGN, "© ")
    .replace(UNFILLED_YEAR, " ");
  const firstYearsPattern = text.includes("©") ? FIRST_YEARS : undefined;
  const patternToDrop = yearsAnywhere ? YEARS : firstYearsPattern;
  const withoutYears = patternToDrop ? text.replace(patternToDrop, " ") : text;
  return withoutYears.replaceAll("licenc", "licens").replaceAll("https:", "http:").match(wordPattern()) ?? [];
}

/** Compares the words of one old line with the new words from index `start` on. */
function alignLine(line: readonly string[], newWords: readonly string[], start: number): Alignment {
  const isCopyright = line.includes("©");
  let at = start;
  for (let index = 0; index < line.length; index++, at++) {
    const word = line[index] ?? "";
    while (isCopyright && word !== newWords[at] && FILLER.test(newWords[at] ?? "")) at++;
    const newWord = newWords[at] === "©" && word !== "©" ? "copyright" : (newWords[at] ?? "");
    // A holder's name must match exactly: "Acne" is not a misspelling of "Acme".
    const mayBeMisspelled = !isCopyright || newWord === "copyright";
    if (word === newWord || (mayBeMisspelled && isMisspelling(word, newWord))) continue;

    const isDoubled = word === line[index - 1];
    const lacksSpace = word === newWord + newWords[at + 1];
    const hasExtraSpace = word + line[index + 1] === newWord;
    if (isDoubled) at--;
    else if (/\d/.test(word)) return { kind: "differs", index };
    else if (lacksSpace) at++;
    else if (hasExtraSpace) index++;
    else return { kind: "differs", index };
  }
  return { kind: "found", end: at };
}

/**
 * Whether an old line can be trusted to be the new words from `start` to `end`, although the line before it ended
 * elsewhere, at `previousEnd`. `ignoresFiller` is for a copyright line and the line below it.
 */
function isTrustedJump(
  line: readonly string[],
  { words, lineStarts }: NewText,
  { start, end }: Span,
  previousEnd: number,
  ignoresFiller: boolean,
): boolean {
  const isLineStart = (index: number): boolean => lineStarts.includes(index);
  const skippedCount = words.slice(previousEnd, start).filter((word) => !(ignoresFiller && FILLER.test(word))).length;
  // If the old text lacks a few words in the middle of a sentence, one of them may be "not". Whole lines may be missing.
  const skipsFewWords = skippedCount > 0 && skippedCount < FEWEST_TELLING_WORDS;
  if (skipsFewWords && !(isLineStart(previousEnd) && isLineStart(start))) return false;
  return line.length >= FEWEST_TELLING_WORDS || line[0] === "©" || (isLineStart(start) && isLineStart(end));
}

/**
 * Finds an old line in the new text, and returns the index at which it ends there. It first tries `previousEnd`, and
 * `sameLine`, where the new text has the very same line. A match that ends a line is the better one: "© Acme" is also
 * the start of "© Acme Holdings", where it would make "Holdings" look like an added word.
 */
function findLine(
  line: readonly string[],
  text: NewText,
  previousEnd: number,
  sameLine: number | undefined,
  ignoresFiller: boolean,
): number | undefined {
  const endFrom = (start: number): number | undefined => {
    const alignment = alignLine(line, text.words, start);
    if (alignment.kind === "differs") return undefined;
    const { end } = alignment;
    return start === previousEnd || isTrustedJump(line, text, { start, end }, previousEnd, ignoresFiller)
      ? end
      : undefined;
  };
  const likely = [...new Set([previousEnd, sameLine ?? previousEnd])].flatMap((start) => endFrom(start) ?? []);
  let end = likely.find((at) => text.lineStarts.includes(at)) ?? likely[0];
  for (let start = 0; end === undefined && start < text.words.length; start++) end = endFrom(start);
  return end;
}

/** The word of a line at which its best alignment with the new words breaks off. */
function differingWord(line: readonly string[], newWords: readonly string[]): string | undefined {
  let furthest = 0;
  for (const start of newWords.keys()) {
    const alignment = alignLine(line, newWords, start);
    if (alignment.kind === "differs") furthest = Math.max(furthest, alignment.index);
  }
  return line[furthest];
}

/** The first word of `oldLines` that `newLines` do not have in the same context. Returns nothing if no word is lost. */
export function findLostWord(
  oldLines: readonly string[],
  newLines: readonly string[],
  yearsAnywhere: boolean,
): string | undefined {
  const toWords = (lines: readonly string[]): string[][] =>
    lines.map((line) => wordsIn(line, yearsAnywhere)).filter((words) => words.length > 0);
  const [before, after] = [toWords(oldLines), toWords(newLines)];
  const lineStarts = [0];
  for (const line of after) lineStarts.push((lineStarts.at(-1) ?? 0) + line.length);
  const text: NewText = { words: after.flat(), lineStarts };
  const startOfSameLine = new Map(after.map((line, index) => [line.join(" "), lineStarts[index] ?? 0]));
  const wildcardLines = after
    .filter((line) => line.includes(WILDCARD))
    .map((line) => line.join("").replaceAll(WILDCARD, "*"));

  let previousEnd = 0;
  for (const [index, line] of before.entries()) {
    const ignoresFiller = line.includes("©") || before[index - 1]?.includes("©") === true;
    const end = findLine(line, text, previousEnd, startOfSameLine.get(line.join(" ")), ignoresFiller);
    if (end !== undefined) previousEnd = end;
    else if (!wildcardLines.some((pattern) => fitsWildcard(pattern, line.join(""))))
      return differingWord(line, text.words);
  }
  return undefined;
}
