// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../collections.js";
import { parseCopyright } from "../../licenses/copyright.js";
import { SIGN, YEAR_DIGITS } from "../../licenses/vocabulary.js";
import { editDistance } from "../../spelling.js";
import { readLine, type Syntax, uncomment } from "../comments.js";
import { compileLine, type Line } from "../line.js";
import { ANY, type HeaderText, isYearSlot, PATH, SLOT } from "../markers.js";
import { isLicenseName } from "./license-traits.js";

/**
 * A header as a list of plain words. With it, the header is recognised after it was rewrapped, restyled or mistyped.
 */
export interface Wording {
  readonly text: string;
  readonly words: readonly string[];
  /** For each word, the index of its line. */
  readonly lineOf: readonly number[];
  readonly lines: readonly WordingLine[];
  /** The indexes of the words that name the holder. No typo is allowed in them. */
  readonly holder: ReadonlySet<number>;
}

export interface WordingLine {
  /** The line's words are those from index `from` up to, but not including, `to`. */
  readonly from: number;
  readonly to: number;
  readonly isCopyright: boolean;
  /** For each slot in the line, its index in the template. The place of a file's name has no index. */
  readonly slots: readonly (number | undefined)[];
  readonly yearSlot: number | undefined;
  /** For a line with `<<ANY>>` or a path, whose words are not known, the pattern to match it with. */
  readonly pattern: Line | undefined;
}

const FILLER = new RegExp(String.raw`\ball rights reserved\b|\b(?:the|by|authors)\b|\b${YEAR_DIGITS}\b`, "g");
const MARKS = new RegExp(String.raw`(?:(?:copyright|${SIGN})[\s:]{0,40}){1,4}`, "g");

/**
 * The words of a line for comparing: in lower case, without punctuation, years or filler such as "the", and with
 * "copyright" for each copyright sign.
 */
export function wordsOf(line: string): string[] {
  const years = parseCopyright(line)?.years ?? { start: 0, end: 0 };
  const text = `${line.slice(0, years.start)} ${line.slice(years.end)}`.normalize().toLowerCase();
  const telling = text.replace(MARKS, " copyright ").replace(FILLER, " ");
  return telling.match(/[\p{L}\p{N}]+|\+/gu) ?? [];
}

function build(header: HeaderText, sources: readonly string[]): Wording {
  const words: string[] = [];
  const lineOf: number[] = [];
  const holder = new Set<number>();
  const author = wordsOf(header.author ?? "");
  let slot = 0;

  const lines = sources.map((source, index): WordingLine => {
    const plain = source.replace(SLOT, (kind) => (isYearSlot(kind) ? "2000" : " ")).replaceAll(PATH, " ");
    const own = wordsOf(plain);
    const from = words.length;
    words.push(...own);
    lineOf.push(...own.map(() => index));

    const isCopyright = parseCopyright(plain) !== undefined;
    const named = author.length > 0 ? own.findIndex((_, at) => author.every((word, i) => own[at + i] === word)) : -1;
    if (named >= 0 && (isCopyright || holder.size === 0)) for (const i of author.keys()) holder.add(from + named + i);
    else if (isCopyright && author.length === 0)
      for (let i = own.indexOf("copyright") + 1; i < own.length; i++) holder.add(from + i);

    const kinds: string[] = source.match(/[\uFDD0-\uFDD3\uFDD5]/g) ?? [];
    const slots = kinds.map((kind) => (kind === PATH ? undefined : slot++));
    const isOpen = kinds.includes(ANY) || kinds.includes(PATH);
    const pattern = isOpen ? compileLine(source.replaceAll(PATH, ANY).replace(/\s+/g, " "), "$", " +") : undefined;
    return { from, to: words.length, isCopyright, slots, yearSlot: slots[kinds.findIndex(isYearSlot)], pattern };
  });
  return { text: sources.join("\n"), words, lineOf, lines, holder };
}

const known = new WeakMap<HeaderText, Wording>();

/** The wording of a header. Pass `syntax` if the text has its own comment marks, as a `.boilertmpl` does. */
export function wordingOf(header: HeaderText, syntax?: Syntax): Wording {
  const plain = (): string[] => header.loose.split("\n").map((line) => readLine(line, 0, line.length).text);
  return remembered(known, header, () => build(header, syntax ? uncomment(header.loose, syntax) : plain()));
}

function isTypo(found: string, word: string): boolean {
  const allowed = word.length >= 8 ? 2 : word.length >= 3 ? 1 : 0;
  return Math.abs(found.length - word.length) <= allowed && editDistance(found, word) <= allowed;
}

/** True for a word in which any difference changes the meaning, such as a version number, "GPL" or "not". */
const changesMeaning = (word: string): boolean => /[\d+]/.test(word) || isLicenseName(word);

/**
 * Compares a line's words with the header's words from index `start` on. Typos and misplaced spaces are allowed, and in
 * a line of six or more words one word may be wrong, missing or doubled. Returns the index after the last header word
 * that was matched, or -1.
 */
export function fitWords(found: readonly string[], start: number, { words, holder }: Wording): number {
  let allowedSlips = found.length >= 6 ? 1 : 0;
  let at = start;
  for (let index = 0; index < found.length; index++, at++) {
    const [foundWord, word] = [found[index] ?? "", words[at]];
    if (word === undefined) return -1;
    if (foundWord === word) continue;
    if (foundWord === word + words[at + 1]) at++;
    else if (foundWord + found[index + 1] === word) index++;
    else if (holder.has(at) || changesMeaning(word) || changesMeaning(foundWord)) return -1;
    else if (isTypo(foundWord, word)) continue;
    else if (allowedSlips-- === 0 || (/^licen[cs]e$/.test(word) && foundWord !== words[at + 1])) return -1;
    else if (foundWord === words[at + 1]) at++;
    else if (foundWord === found[index - 1]) at--;
  }
  return at;
}
