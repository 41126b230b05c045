// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { fitsWildcard } from "../../text.js";
import { isMisspelling } from "./misspelling.js";

/** What an edit may take out of the comments. */
export interface AllowedLosses {
  /** Any notice may go. */
  readonly anything?: boolean;
  /** Texts whose words may go, in which U+FFFC stands for any words. */
  readonly texts?: readonly string[];
  /** Years may change on every line, and not on copyright lines alone. */
  readonly yearsAnywhere?: boolean;
  /** Whether a year must survive. */
  readonly keeps: (year: number, isEarliest: boolean) => boolean;
}

export const WILDCARD = "\uFFFC";

const YEAR = String.raw`(?<![\d.])(?:19|20)\d\d(?!\d)`;
const JOIN = String.raw`[ \t]{0,3}(?:[-–—/&]|,? ?and|,|to|through| )[ \t]{0,3}`;
/** "2015", "1998-02", "2015, 2017 & 2019", "2020 to present". */
const YEARS = new RegExp(String.raw`${YEAR}(?:${JOIN}(?:${YEAR}|present\b)|[-–]\d\d(?!\d)){0,99}`, "gi");
const SIGN = /(?:(?:copyright\b|copr\.|©|\(c\))[\s:]{0,40}){1,4}/g;
const UNFILLED_YEAR = /(?<=© )\W{0,3}(?:years?|yyyy|xxxx|20xx)\b/;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}©+\uFFFC]|[\p{L}\p{M}\p{N}]+/gu;
const WORD_MARK = /^\s*(?:@?rem|dnl|<\?php)(?=\s|$)/;
/** Minifiers and documentation tools act on these. */
const STRUCTURE = /^\/[*/]!|@(?:licen[cs]e|preserve|copyright)\b|<\/?(?:copyright|licen[cs]e)\b/i;
/** An opening bracket that nothing on its line closes may be a comment mark, as in Lua's `--[=[`. */
const OPEN_BRACKET = /^[^\w\]}]{0,8}(?:\[[^\]]*|\{[^}]*)$/;
/** Words that a copyright line may gain. */
const COURTESY = /^(?:the|by|authors|all|rights|reserved)$/;
/** A line with fewer words could be found anywhere by chance. */
const TELLING_LENGTH = 4;

function wordsIn(line: string, yearsAnywhere = false): string[] {
  const signed = line.normalize().toLowerCase().replace(WORD_MARK, "").replace(SIGN, "© ");
  let count = signed.includes("©") ? 0 : 1;
  const bare = signed.replace(UNFILLED_YEAR, " ").replace(YEARS, (years) => (yearsAnywhere || !count++ ? " " : years));
  return bare.replaceAll("licenc", "licens").replaceAll("https:", "http:").match(WORD) ?? [];
}

/** The years in a text, as ranges. */
function rangesIn(text: string): [from: number, to: number][] {
  const items = (text.match(YEARS) ?? []).flatMap((years) => [
    ...years.matchAll(/(\d{4})(?: ?(?:[-–—]|to|through) ?(\d{4}|\d\d|present))?/gi),
  ]);
  return items.map(([, first, last = first]) => {
    const [from, end] = [Number(first), Number(last)];
    if (Number.isNaN(end)) return [from, from];
    return [from, end >= 100 ? end : from + ((end - (from % 100) + 100) % 100)];
  });
}

/** Lays a line's words on `known` from `start`. Gives the end, or the index of the word that does not fit as a negative. */
function lay(words: readonly string[], known: readonly string[], start: number): number {
  const isCopyright = words.includes("©");
  let at = start;
  for (let index = 0; index < words.length; index++, at++) {
    const word = words[index] ?? "";
    while (isCopyright && word !== known[at] && COURTESY.test(known[at] ?? "")) at++;
    const wanted = known[at] === "©" && word !== "©" ? "copyright" : (known[at] ?? "");
    if (word === wanted || ((!isCopyright || wanted === "copyright") && isMisspelling(word, wanted))) continue;
    if (word === words[index - 1]) at--;
    else if (/\d/.test(word)) return -index - 1;
    else if (word === wanted + known[at + 1]) at++;
    else if (word + words[index + 1] === wanted) index++;
    else return -index - 1;
  }
  return at;
}

/** The first word of `lost` that `kept` does not hold in the same company. */
function firstLostWord(lost: readonly string[][], kept: readonly string[][]): string | undefined {
  const known = kept.flat();
  const starts = [0];
  for (const words of kept) starts.push((starts.at(-1) ?? 0) + words.length);
  const startOfLine = new Map(kept.map((words, index) => [words.join(" "), starts[index] ?? 0]));
  const isEdge = (at: number): boolean => starts.includes(at);
  const patterns = kept
    .filter((words) => words.includes(WILDCARD))
    .map((words) => words.join("").replaceAll(WILDCARD, "*"));
  let cursor = 0;
  for (const [index, words] of lost.entries()) {
    const isByStatement = words.includes("©") || !!lost[index - 1]?.includes("©");
    const fitsAt = (start: number): boolean => {
      const end = lay(words, known, start);
      if (end < 0 || start === cursor) return end >= 0;
      // A few words that are gone from the middle of a sentence may have been its "not".
      const gap = known.slice(cursor, start).filter((word) => !(isByStatement && COURTESY.test(word))).length;
      if (gap > 0 && gap < TELLING_LENGTH && !(isEdge(cursor) && isEdge(start))) return false;
      return words.length >= TELLING_LENGTH || words[0] === "©" || (isEdge(start) && isEdge(end));
    };
    const start =
      [cursor, startOfLine.get(words.join(" ")) ?? 0].find(fitsAt) ?? known.findIndex((_, at) => fitsAt(at));
    if (start >= 0) cursor = lay(words, known, start);
    else if (!patterns.some((pattern) => fitsWildcard(pattern, words.join(""))))
      return words[-known.reduce((least, _, at) => Math.min(least, lay(words, known, at)), -1) - 1];
  }
  return undefined;
}

/** A word that looks unfilled, such as `$YEAR`, `{when}` or `XXXX`. */
const UNFILLED_WORD = /[$%{}[\]]|^[@_]|^<[^@:]*$|\b(?:years?|yyyy|xxxx|20xx|date|tbd|todo)\b/i;

/** The unfilled word that a new copyright line without years has, where the old line had years. */
function placeholderForYear(goneLines: readonly string[], newLines: readonly string[]): string | undefined {
  const isCopyrightLine = (line: string): boolean => /copyright|©|\(c\)/i.test(line);
  const dated = goneLines.find((line) => isCopyrightLine(line) && rangesIn(line).length > 0);
  if (dated === undefined) return undefined;
  return newLines
    .filter((line) => isCopyrightLine(line) && rangesIn(line).length === 0)
    .flatMap((line) => line.split(/\s+/))
    .find(
      (word) =>
        /\p{L}/u.test(word) &&
        UNFILLED_WORD.test(word) &&
        !/^@(?:rem|copyright|c)$/i.test(word) &&
        !dated.includes(word),
    );
}

const linesOf = (comments: readonly string[]): string[] => comments.flatMap((comment) => comment.split("\n"));

/** Why the comments `after` lose something that those `before` hold. Nothing, if they do not. */
export function findLoss(
  before: readonly string[],
  after: readonly string[],
  allowed: () => AllowedLosses,
): string | undefined {
  const changed = before.filter((comment) => !after.includes(comment));
  if (changed.length === 0) return undefined;
  const { anything, texts = [], yearsAnywhere, keeps } = allowed();
  const [was, is] = [linesOf(before), linesOf(after)];
  const gone = linesOf(changed).filter((line) => !is.includes(line));
  const lines = changed.filter((comment) => !comment.includes("\n"));
  if (lines.some((line) => OPEN_BRACKET.test(line) && !is.some((kept) => OPEN_BRACKET.test(kept))))
    return "the edit would take out a bracket that may open a comment: mend it by hand";
  const placeholder = placeholderForYear(
    gone,
    is.filter((line) => !was.includes(line)),
  );
  if (placeholder) return `a year would be replaced by ${placeholder}: write <<YEAR>> in the header text`;
  if (anything) return undefined;

  const added = after.filter((comment) => !before.includes(comment) && !was.includes(comment));
  const mark = changed.map((comment) => STRUCTURE.exec(comment)?.[0]).find((one) => one !== undefined);
  if (
    mark &&
    !texts.some((text) => text.includes(mark)) &&
    !(added.length === changed.length && added.some((comment) => comment.includes(mark)))
  )
    return `tools read its comment by the mark ${mark}: mend it by hand, or set a style or header that has the mark`;

  const ranges = rangesIn(is.join("\n"));
  const years = rangesIn(gone.join("\n")).flat();
  const isGone = (year: number): boolean =>
    keeps(year, year === Math.min(...years)) && !ranges.some(([from, to]) => from <= year && year <= to);
  const year = years.find(isGone);
  if (year) return `the year ${year} would be lost: mend it by hand`;

  const toWords = (all: readonly string[]): string[][] =>
    all.map((line) => wordsIn(line, yearsAnywhere)).filter((words) => words.length > 0);
  const word = firstLostWord(toWords(was), toWords([...is, ...linesOf(texts)]));
  return (
    word &&
    `the word "${word.slice(0, 40)}" differs from the header: mend it by hand, or overwrite it with --foreign replace`
  );
}
