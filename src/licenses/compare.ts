// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { diffArrays } from "diff";
import { groupBy } from "../collections.js";
import { withUsualEndorsement } from "./endorsement.js";
import { isHarmless, isListOfNames, type Surroundings } from "./harmless.js";
import { ADDRESS, isSlight, type LicenseModel } from "./model.js";
import { linksOrTagsOtherTerms } from "./other-terms.js";
import { isScopeNote } from "./scope-notes.js";
import { hasCopyrightMark } from "./vocabulary.js";
import { holderWordsIn, indexOfRun, linesOf, plainWords, type Word, wordsOf } from "./words.js";

/** Where a file departs from a licence. */
export interface Difference {
  readonly line: number;
  readonly expected: string;
  readonly found: string;
  /** The licence is all there, and this text stands beside it. */
  readonly isExtra?: boolean;
  /** How many words differ. It is unset if the text is nothing like the licence. */
  readonly distance?: number;
}

/** What the user vouches for. */
export interface TrustedText {
  readonly holders?: readonly string[];
  /** Further texts that a person has read. */
  readonly extras?: readonly string[];
}

/** A licence file, ready to be compared. */
export interface LicenseCopy {
  readonly lines: readonly string[];
  readonly words: readonly Word[];
  readonly holders: readonly string[];
  /** The words of the holders' names, from the settings and from the file's copyright lines. */
  readonly holderWords: ReadonlySet<string>;
}

/** A run of words that only one side has, or that differ. `at` counts the licence's words before it. */
interface Gap {
  readonly at: number;
  readonly line: number;
  readonly missing: string[];
  readonly extra: Word[];
}

/** The words that stand where a project may put its own name. */
const PLACEHOLDER =
  /^(?:the|copyright|holders?|owners?|authors?|contributors|and|or|its|their|any|other|isc|names?|of|by|organization|regents|be|is|are)$/;
const NAME_PLACE = /^(?:holders?|authors?|contributors|isc|organization|name)$/;
/** Passages that only some official copies have: one in the MIT licence, and one in the Creative Commons licences. */
const OPTIONAL =
  /^(?:including the next paragraph|the text of the creative commons public licenses is dedicated to the public domain under the cc0 public domain dedication)$/;
const ANCHOR_WORDS = 4;
const MOST_EDITS = 400;
const MOST_NAME_WORDS = 10;
const QUOTED_WORDS = 12;

const texts = (words: readonly Word[]): string[] => words.map((word) => word.text);
const quote = (words: readonly string[]): string =>
  words.slice(0, QUOTED_WORDS).join(" ") + (words.length > QUOTED_WORDS ? " …" : "");

export function copyOf(text: string, { holders = [], extras = [] }: TrustedText = {}): LicenseCopy {
  const lines = linesOf(text);
  let words = wordsOf(lines, holders);
  for (const extra of extras.map((one) => texts(wordsOf(linesOf(one), holders)))) {
    const at = extra.length > 0 ? indexOfRun(words, extra) : -1;
    if (at >= 0) words = words.toSpliced(at, extra.length);
  }
  const holderWords = holderWordsIn(lines, holders);
  return { lines, words: withUsualEndorsement(words, (word) => holderWords.has(word)), holders, holderWords };
}

/** The number of words that one side has more often than the other. No diff can be shorter, and this is much quicker. */
function fewestEdits(terms: readonly string[], words: readonly Word[]): number {
  const balance = new Map<string, number>();
  for (const word of terms) balance.set(word, (balance.get(word) ?? 0) + 1);
  for (const { text } of words) balance.set(text, (balance.get(text) ?? 0) - 1);
  return [...balance.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

function gapsBetween(terms: readonly string[], words: readonly Word[]): Gap[] | undefined {
  if (terms.length === words.length && terms.every((word, index) => word === words[index]?.text)) return [];
  if (fewestEdits(terms, words) > MOST_EDITS) return undefined;
  const changes = diffArrays([...terms], texts(words), { maxEditLength: MOST_EDITS });
  const gaps: Gap[] = [];
  let [at, read, open] = [0, 0, false];
  for (const { added, removed, value } of changes ?? []) {
    if ((added || removed) && !open)
      gaps.push({ at, line: (words[read] ?? words.at(-1))?.line ?? 0, missing: [], extra: [] });
    open = added || removed;
    if (removed) gaps.at(-1)?.missing.push(...value);
    if (added) gaps.at(-1)?.extra.push(...words.slice(read, read + value.length));
    if (!added) at += value.length;
    if (!removed) read += value.length;
  }
  return changes && gaps;
}

/** A holder's name in the place of "the copyright holder", or beside it if a copyright line has that name too. */
function isNameInPlace({ at, missing, extra }: Gap, { terms }: LicenseModel, copy: LicenseCopy): boolean {
  const isAtPlace = terms.slice(Math.max(0, at - 2), at + missing.length + 2).some((word) => NAME_PLACE.test(word));
  if (!isAtPlace || extra.length > MOST_NAME_WORDS || !missing.every((word) => PLACEHOLDER.test(word))) return false;
  const name = texts(extra).filter((word) => !PLACEHOLDER.test(word));
  const capitalised = name.map((word) => word.toUpperCase()).join(" ");
  return (
    isListOfNames(capitalised) &&
    (name.every((word) => copy.holderWords.has(word)) || (missing.length > 0 && name.length <= 5))
  );
}

function isVariation(gap: Gap, model: LicenseModel, copy: LicenseCopy): boolean {
  const { at, missing } = gap;
  const extra = texts(gap.extra);
  if ([...missing, ...extra].every((word) => ADDRESS.test(word))) return at < 60 && model.titleWords.includes("gnu");
  // The Mulan licence's steward repeats the title.
  if (
    missing.length === 0 &&
    model.id.startsWith("Mulan") &&
    extra.every((word) => /^[木兰宽松许可证第2版]$/.test(word))
  )
    return true;
  // CERN has published "provided that You: a) comply" and "provided that: a) You comply".
  if (model.id.startsWith("CERN") && [...missing, ...extra].join() === "you") return true;
  // The FSF's own copies repeat the title above the terms, and SPDX's do not.
  if (missing.length === 0 && model.terms[at] === "terms" && extra.every((word) => model.titleWords.includes(word)))
    return true;
  return (missing.length === 0 && OPTIONAL.test(extra.join(" "))) || isNameInPlace(gap, model, copy);
}

/** The words of a licence that no variation takes away, so that every copy has them. */
export function requiredWords({ terms }: LicenseModel): string[] {
  return terms.filter((word) => !PLACEHOLDER.test(word) && !ADDRESS.test(word) && word !== "you");
}

/** The first words of a licence's terms, which no variation touches. */
function openingOf({ terms }: LicenseModel): string[] {
  const start = terms.findIndex((word) => !ADDRESS.test(word));
  return terms.slice(start, start + ANCHOR_WORDS);
}

export const startOfTerms = (model: LicenseModel, { words }: LicenseCopy, from = 0): number =>
  indexOfRun(words, openingOf(model), from);

/** Past the closing words of the terms, where they stand nearest to their due place. */
function endOfTerms(terms: readonly string[], words: readonly Word[], start: number): number {
  const closing = terms.slice(-ANCHOR_WORDS);
  const due = start + terms.length;
  for (let distance = 0; distance < Math.min(MOST_EDITS, terms.length); distance++) {
    const end = [due - distance, due + distance].find((at) =>
      closing.every((word, index) => words[at - closing.length + index]?.text === word),
    );
    if (end !== undefined) return end;
  }
  return due;
}

/** Compares the words from `start` on with a licence's terms. Gives where the terms end, or how they differ. */
export function matchTerms(model: LicenseModel, copy: LicenseCopy, start: number): number | Difference {
  const terms = model.terms.slice(model.terms.findIndex((word) => !ADDRESS.test(word)));
  const end = endOfTerms(terms, copy.words, start);
  const words = copy.words.slice(start, end);
  const gaps = gapsBetween(terms, words);
  if (!gaps) {
    const differing = terms.findIndex((word, index) => word !== words[index]?.text);
    const at = Math.max(0, differing);
    return { line: (words[at]?.line ?? 0) + 1, expected: quote(terms.slice(at)), found: quote(texts(words.slice(at))) };
  }
  const real = gaps.filter((one) => !isVariation(one, { ...model, terms }, copy));
  const distance = real.reduce((sum, { missing, extra }) => sum + missing.length + extra.length, 0);
  const [gap] = real;
  return gap ? { line: gap.line + 1, expected: quote(gap.missing), found: quote(texts(gap.extra)), distance } : end;
}

/** The paragraph around a line, as one line. With `among`, it ends where those lines end. */
function paragraphAt(lines: readonly string[], line: number, among?: ReadonlyMap<number, unknown>): string {
  let [first, last] = [line, line];
  const goesOn = (next: number): boolean => !!lines[next] && Math.abs(next - line) <= 10 && (among?.has(next) ?? true);
  while (goesOn(first - 1)) first--;
  while (goesOn(last + 1)) last++;
  return lines.slice(first, last + 1).join(" ");
}

/** A line together with the copyright line above it, if that one breaks off in the middle of its list of holders. */
function statementEndingAt(lines: readonly string[], line: number): string {
  const above = lines[line - 1]?.trim() ?? "";
  return /(?:,|&|\band|\d{4})$/.test(above) && hasCopyrightMark(above)
    ? `${above} ${lines[line]?.trim()}`
    : (lines[line] ?? "");
}

/** The first of `words` that is neither a licence's own advice nor on a harmless line. */
function firstUnexplained(
  all: readonly Word[],
  copy: LicenseCopy,
  models: readonly LicenseModel[],
  around: Surroundings,
  isAbove: boolean,
): Difference | undefined {
  const byLine = groupBy(all, ({ line }) => line);
  const advice = models.flatMap((model) => model.advice);
  const isFsf = models.some(({ titleWords }) => titleWords.includes("gnu"));
  const words = all.filter(
    ({ text }) => !(advice.length > 0 && !isAbove && isSlight(text)) && !(isFsf && ADDRESS.test(text)),
  );
  for (let at = 0; at < words.length; ) {
    const { line } = words[at] as Word;
    const lengths = advice.map((sentence) =>
      sentence.every((word, index) => words[at + index]?.text === word) ? sentence.length : 0,
    );
    const longest = Math.max(0, ...lengths);
    const onLine = byLine.get(line) ?? [];
    // A line that the terms begin or end on counts only as far as it is not theirs.
    const isPart = onLine.length < plainWords(copy.lines[line] ?? "").length;
    const candidates = isPart
      ? [texts(onLine).join(" ")]
      : [copy.lines[line] ?? "", paragraphAt(copy.lines, line), statementEndingAt(copy.lines, line)];
    const isTitle = isAbove && onLine.every(({ text }) => around.titleWords.has(text));
    const isNote = (): boolean => !isPart && isScopeNote(paragraphAt(copy.lines, line, byLine), around);
    if (longest > 0) at += longest;
    else if (isTitle || candidates.some((text) => isHarmless(text, around, isAbove && !isPart)) || isNote())
      while (words[at]?.line === line) at++;
    else return extraAt(copy, line);
  }
  return undefined;
}

const extraAt = ({ lines }: LicenseCopy, line: number): Difference => ({
  line: line + 1,
  expected: "",
  found: (lines[line] ?? "").slice(0, 200),
  isExtra: true,
});

/** The first link or SPDX tag, anywhere in the file, that names other terms. Links are not words, so no comparison sees them. */
function firstOtherName(
  copy: LicenseCopy,
  models: readonly LicenseModel[],
  around: Surroundings,
): Difference | undefined {
  const ownLinks = models.flatMap(({ links }) => links);
  const line = copy.lines.findIndex((text) => linksOrTagsOtherTerms(text, around, ownLinks));
  return line < 0 ? undefined : extraAt(copy, line);
}

/** The first text beside the licences that is not harmless. `parts` are the words above, between and below their terms. */
export function firstExtra(
  parts: readonly (readonly Word[])[],
  copy: LicenseCopy,
  models: readonly LicenseModel[],
): Difference | undefined {
  const around: Surroundings = {
    titleWords: new Set(models.flatMap(({ titleWords }) => titleWords)),
    holders: copy.holders,
    ids: models.map(({ id }) => id),
  };
  const unexplained = parts.map((words, index) => firstUnexplained(words, copy, models, around, index === 0));
  return unexplained.find((one) => one !== undefined) ?? firstOtherName(copy, models, around);
}

/** Nothing, if the file holds the terms of each licence, in any order, and all its other text is harmless. */
export function differenceFrom(
  models: readonly LicenseModel[],
  copy: LicenseCopy,
  others: readonly LicenseModel[] = [],
): Difference | undefined {
  const between: Word[][] = [];
  let [at, left] = [0, models];
  while (left.length > 0) {
    const tries = left
      .map((model) => ({ model, start: startOfTerms(model, copy, at) }))
      .sort((a, b) => (a.start >>> 0) - (b.start >>> 0));
    const start = tries[0]?.start ?? -1;
    // Two licences may open alike, as the BSD ones do.
    const results = tries
      .filter((one) => one.start === start)
      .map(({ model }) => ({ model, end: matchTerms(model, copy, Math.max(start, at)) }));
    const { model, end } =
      results.find((one) => typeof one.end === "number") ?? (results[0] as (typeof results)[number]);
    if (typeof end !== "number") return end;
    between.push(copy.words.slice(at, Math.max(start, at)));
    [at, left] = [end, left.filter((one) => one !== model)];
  }
  return firstExtra([...between, copy.words.slice(at)], copy, [...models, ...others]);
}
