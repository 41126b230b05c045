// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { diffArrays } from "diff";
import { readStatement } from "./copyright.js";

interface Word {
  readonly text: string;
  readonly line: number;
}

/** Where a file departs from a licence. */
export interface Difference {
  readonly line: number;
  readonly expected: string;
  readonly found: string;
}

/** Spellings that SPDX's matching guidelines hold equal. */
const VARIANTS: readonly (readonly [RegExp, string])[] = [
  [/licenc/g, "licens"],
  [/https?:\/\/\S+/g, " "],
  [/&/g, " and "],
  [/©|\(c\)/g, " "],
  [/copyright owner/g, "copyright holder"],
  [/(?<=gnu\s{1,9})library(?=\s+general)/g, "lesser"],
  [/non-?infringement/g, "noninfringement"],
  [/sub-?licens/g, "sublicens"],
  [/acknowledge?ment/g, "acknowledgment"],
  [/\band\/or\b/g, "and"],
  [/(?<![\w'’])(?:\d{1,2}(?:\.\d{1,2})*|[a-z]|[ivx]{2,4})[.)](?=\s)/g, " "],
];
/** Where a project may put its own name. */
const PLACEHOLDER =
  /^(?:the|copyright|holders?|owners?|authors?|contributors|and|or|its|their|any|other|isc|names?|of|nor|neither|organization|regents|be|is|are)$/;
/** What follows the terms is advice on how to apply them, which projects fill in or drop. */
const END_OF_TERMS =
  /^[\s#*]{0,80}END OF TERMS AND CONDITIONS|^[\s#*]{0,80}Exhibit A [-–]|^ADDENDUM: How to use|^GNU GENERAL PUBLIC LICENSE(?=\s+Version 3)/im;
/** The Free Software Foundation has moved several times. */
const ADDRESS = /^(?:\d+|inc|franklin|street|st|fifth|floor|boston|ma|usa|temple|place|suite|mass|ave|cambridge)$/;
/** The FSF's own copies end with this advice, and SPDX's GPL-2.0 does not. */
const GPL_AFTERWORD =
  /This General Public License does not permit incorporating[\s\S]{0,400}instead of this\s+License\./;
const RESTRICTS =
  /^(?:not|no|cannot|only|except|unless|must|shall|subject|personal|proprietary|affero|[al]?gpl|buy|purchase|require[sd]?|prohibited|forbidden|banned|restrict\w*|condition|(?:non)?commercial\w*|sell|resale|paid|fees?|expires?)$/;
const TERMS =
  /\b(?:non-?commercial|commercial\s+(?:use|purposes)|use\s+only|(?:may|must|shall|do)\s+not|cannot|not\s+for|prohibited|forbidden|commons\s+clause)\b/gi;
const MOST_TITLE_WORDS = 12;
const MOST_NAME_WORDS = 12;
/** Room for a name or a title, and too little for a clause that avoids every word above. */
const MOST_EXTRA_WORDS = 16;
/** A list of holders or a note on where the code came from may run longer. */
const CREDITS = /^(?:fork|derivative|derived|original|portions|copyright|llc|inc|university)$/;
const MOST_CREDIT_WORDS = 60;
const QUOTED_WORDS = 12;

/** A line that names a holder and sets no terms. */
function isCopyrightLine(line: string): boolean {
  const opens = /^(?:Copyright|\(c\) \d|©)/i.test(line) && !/^copyright [a-z]|^COPYRIGHT [A-Z]/.test(line);
  return opens && line.length < 200 && readStatement(line) !== undefined && line.search(TERMS) < 0;
}

function wordsOf(text: string): Word[] {
  const lines = text.split("\n").map((line) => line.replace(/^[\s#*>]{1,80}/, ""));
  const body = lines.map((line) => (isCopyrightLine(line) ? "" : line));
  const folded = VARIANTS.reduce(
    (all, [pattern, same]) => all.replace(pattern, same),
    `${body.join("\n")}\n`.toLowerCase(),
  );
  return folded
    .split("\n")
    .flatMap((line, index) => (line.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => ({ text: word, line: index + 1 })));
}

/** A run of words that only one side has, or that differ. `at` counts the licence's words before it. */
interface Gap {
  readonly at: number;
  readonly line: number;
  missing: string[];
  extra: string[];
}

function gapsBetween(licence: readonly string[], file: readonly Word[]): Gap[] | undefined {
  const changes = diffArrays(
    [...licence],
    file.map((word) => word.text),
    { maxEditLength: 1500 },
  );
  const gaps: Gap[] = [];
  let [at, read, open] = [0, 0, false];
  for (const { added, removed, value } of changes ?? []) {
    if ((added || removed) && !open)
      gaps.push({ at, line: (file[read] ?? file.at(-1))?.line ?? 1, missing: [], extra: [] });
    open = added || removed;
    if (open) gaps.at(-1)?.[added ? "extra" : "missing"].push(...value);
    if (!added) at += value.length;
    if (!removed) read += value.length;
  }
  return changes && gaps;
}

const addsNoTerms = (extra: readonly string[]): boolean =>
  extra.length <= (extra.some((word) => CREDITS.test(word)) ? MOST_CREDIT_WORDS : MOST_EXTRA_WORDS) &&
  !extra.some((word) => RESTRICTS.test(word));

function isHarmless({ at, missing, extra }: Gap, licence: readonly string[], title: number): boolean {
  if (at + missing.length <= title || (at === licence.length && missing.length === 0)) return addsNoTerms(extra);
  if ([...missing, ...extra].every((word) => ADDRESS.test(word))) return at < 60;
  // The FSF's own copies repeat the title above the terms, and SPDX's do not.
  const repeatsTitle = missing.length === 0 && extra.every((word) => licence.slice(0, title).includes(word));
  if (repeatsTitle && licence[at] === "terms") return true;
  const near = licence.slice(Math.max(0, at - 2), at + missing.length + 2);
  const atName = near.some((word) => /^(?:holders?|authors?|contributors|isc|organization|name)$/.test(word));
  return (
    atName && missing.every((word) => PLACEHOLDER.test(word)) && extra.length <= MOST_NAME_WORDS && addsNoTerms(extra)
  );
}

/** The licence's terms, and the same cut off where its advice begins. */
function splitAdvice(text: string): [terms: string, advice: string] {
  const at = END_OF_TERMS.exec(text.slice(200))?.index;
  return at === undefined ? [text, ""] : [text.slice(0, at + 200), text.slice(at + 200)];
}

function titleLength(terms: string): number {
  const { length } = wordsOf(terms.trimStart().split(/\n\s*\n/)[0] ?? "");
  return length <= MOST_TITLE_WORDS ? length : 0;
}

function includesLicense(licenseText: string, file: string): boolean {
  const [terms] = splitAdvice(licenseText);
  const joined = (text: string, from = 0): string =>
    wordsOf(text)
      .slice(from)
      .map((word) => word.text)
      .join(" ");
  return joined(file).includes(joined(terms, titleLength(terms)));
}

/** Whether one file has the terms of each licence, word for word, and forbids no more than they do. */
export function holdsAll(licenseTexts: readonly string[], file: string): boolean {
  const bans = (text: string): number => text.match(TERMS)?.length ?? 0;
  return licenseTexts.every((text) => includesLicense(text, file)) && bans(file) <= bans(licenseTexts.join("\n"));
}

/** Nothing, if `file` is the licence but for wrapping, title, names, copyright lines and closing advice. */
export function differenceFrom(licenseText: string, file: string): Difference | undefined {
  const [terms, advice] = splitAdvice(licenseText);
  const [fileTerms, fileAdvice] = advice ? splitAdvice(file) : [file, ""];
  const licence = wordsOf(terms).map((word) => word.text);
  const title = titleLength(terms);
  const quote = (words: readonly string[]): string =>
    words.slice(0, QUOTED_WORDS).join(" ") + (words.length > QUOTED_WORDS ? " …" : "");

  const words = wordsOf(fileTerms);
  const gaps = gapsBetween(licence, words);
  if (!gaps) return { line: 1, expected: quote(licence), found: quote(words.map((word) => word.text)) };
  const gap = gaps.find((one) => !isHarmless(one, licence, title));
  if (gap) return { line: gap.line, expected: quote(gap.missing), found: quote(gap.extra) };

  // Advice may be dropped or filled in, but terms must not hide behind it.
  const tail = wordsOf(fileAdvice.replace(GPL_AFTERWORD, ""));
  const usual = wordsOf(advice).map((word) => word.text);
  const whole: Gap = { at: 0, line: 1, missing: [], extra: tail.map((word) => word.text) };
  const added = (gapsBetween(usual, tail) ?? [whole]).filter(({ extra }) => extra.length > 0);
  // What fills a blank, such as a line on what the program does, may use everyday words.
  const setsTerms = ({ missing, extra }: Gap): boolean =>
    missing.length > 0 ? extra.join(" ").search(TERMS) >= 0 : !addsNoTerms(extra);
  const isLong = added.flatMap(({ extra }) => extra).length > 2 * MOST_EXTRA_WORDS;
  const clause = added.find(setsTerms) ?? (isLong ? added[0] : undefined);
  return clause && { line: fileTerms.split("\n").length - 1 + clause.line, expected: "", found: quote(clause.extra) };
}
