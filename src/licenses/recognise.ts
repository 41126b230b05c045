// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { countsOf, memoised, memoisedWeakly, once } from "../collections.js";
import { rareWords } from "../generated/rare-words.js";
import { exceptionTexts, licenseText, translations } from "./catalog.js";
import { COMMONEST_LICENSES } from "./commonest.js";
import {
  copyOf,
  type Difference,
  firstExtra,
  type LicenseCopy,
  matchTerms,
  requiredWords,
  startOfTerms,
} from "./compare.js";
import { exceptionId } from "./exceptions.js";
import {
  BY_NOTICE,
  BY_RARER_NOTICE,
  idsWithOwnText,
  LIKELY_LICENSES,
  MODEL_MAKERS,
  modelFor,
  noticeModelFor,
  type RareWords,
  translatedModelFor,
} from "./known-models.js";
import type { LicenseModel } from "./model.js";
import type { Word } from "./words.js";

/** Where a text departs from the nearest licence. */
export interface Miss extends Partial<Difference> {
  readonly nearest: string | undefined;
  readonly line: number;
}

/** The licences that a text holds, or where it departs from the nearest. */
export type Recognition = { readonly ids: readonly string[] } | Miss;

/** After this many failed comparisons, a text counts as not understood. That keeps the time linear. */
const MOST_MISSES = 200;
/** Many packages have the very same text. Remembering every text would keep them all in memory. */
const MOST_REMEMBERED = 200;

/** The models of the short list. */
const likelyModels = (): LicenseModel[] => [...LIKELY_LICENSES.map(modelFor), ...BY_NOTICE.map(noticeModelFor)];

/** The ids of the texts that were found. An exception joins the licence above it, as in `Apache-2.0 WITH LLVM-exception`. */
function idsOf(found: readonly LicenseModel[]): string[] {
  const ids: string[] = [];
  for (const { id } of found) {
    // A licence's appendix holds its notice, which is not a second licence.
    if (id === ids.at(-1)) continue;
    if (!exceptionId(id)) ids.push(id);
    else if (ids.length > 0) ids.push(`${ids.pop()} WITH ${id}`);
  }
  return [...new Set(ids)];
}

/** The licences whose terms stand in a text, the words above, between and below them, and the comparisons that failed. */
interface Reading {
  readonly found: readonly LicenseModel[];
  readonly beside: readonly (readonly Word[])[];
  readonly misses: readonly Miss[];
}

/** Reads licence after licence. Of two that start at the same word, the longer wins, and then the earlier candidate. */
function findTerms(candidates: readonly LicenseModel[], copy: LicenseCopy): Reading {
  const found: LicenseModel[] = [];
  const between: Word[][] = [];
  const misses: Miss[] = [];
  let at = 0;
  let tries = candidates
    .map((model) => ({ model, start: startOfTerms(model, copy) }))
    .filter(({ start }) => start >= 0);
  while (tries.length > 0 && misses.length < MOST_MISSES) {
    const start = Math.min(...tries.map((one) => one.start));
    const results = tries
      .filter((one) => one.start === start)
      .map(({ model }) => ({ model, end: matchTerms(model, copy, start) }));
    const [match] = results
      .flatMap(({ model, end }) => (typeof end === "number" ? { model, end } : []))
      .sort((a, b) => b.end - a.end);
    if (match) {
      between.push(copy.words.slice(at, start));
      found.push(match.model);
      at = match.end;
    } else
      misses.push(
        ...results.flatMap(({ model, end }) => (typeof end === "number" ? [] : { ...end, nearest: model.id })),
      );
    const from = match ? Math.max(at, start + 1) : start + 1;
    tries = tries
      .map((one) => (one.start < from ? { ...one, start: startOfTerms(one.model, copy, from) } : one))
      .filter((one) => one.start >= 0);
  }
  return { found, beside: [...between, copy.words.slice(at)], misses };
}

/** Names the licences in a text. All that stands beside them must be harmless. */
function readAgainst(candidates: readonly LicenseModel[], copy: LicenseCopy): Recognition {
  const { found, beside, misses } = findTerms(candidates, copy);
  const ids = idsOf(found);
  if (ids.length === 0) return nearestOf(misses);
  const extra = firstExtra(beside, copy, [...new Set(found)]);
  return extra ? { nearest: found[0]?.id, line: extra.line, found: extra.found, isExtra: true } : { ids };
}

/** The miss with the fewest differing words. A text that is far from every licence has no nearest one. */
function nearestOf(misses: readonly Miss[]): Miss {
  const near = misses.filter(({ distance }) => distance !== undefined);
  return near.sort((a, b) => (a.distance ?? 0) - (b.distance ?? 0))[0] ?? { nearest: undefined, line: 1 };
}

/** Every licence whose text is about as long as `text`, and the rarer notices, exceptions and translations. */
function rarerModels(text: string): LicenseModel[] {
  const isAsLong = (id: string): boolean => Math.abs(licenseText(id).length - text.length) < 0.15 * text.length;
  const others = idsWithOwnText().filter(isAsLong);
  const exceptions = /exception/i.test(text) ? [...exceptionTexts().keys()] : [];
  const translated = [...translations().keys()].map(translatedModelFor);
  return [...[...others, ...exceptions].map(modelFor), ...BY_RARER_NOTICE.map(noticeModelFor), ...translated];
}

/** Names the licences in a text, word for word, or says which one it is nearest to. It never guesses. */
export const recognise = memoised((text: string): Recognition => {
  const copy = copyOf(text);
  const quick = readAgainst([...COMMONEST_LICENSES.map(modelFor), noticeModelFor("Apache-2.0")], copy);
  if ("ids" in quick) return quick;
  const first = readAgainst(likelyModels(), copy);
  if ("ids" in first) return first;
  const second = readAgainst([...new Set([...likelyModels(), ...rarerModels(text)])], copy);
  return "ids" in second || !first.isExtra ? second : first;
}, MOST_REMEMBERED);

/** The licences that were recognised, or else the one that the text is nearest to, if there is one. */
export const idsOrNearest = (reading: Recognition): readonly string[] =>
  "ids" in reading ? reading.ids : [reading.nearest ?? []].flat();

const rareWordsOfAll = once((): RareWords[] => JSON.parse(rareWords()));
const requiredCountsOf = memoisedWeakly((model: LicenseModel) => [...countsOf(requiredWords(model))]);

/**
 * The licences whose whole terms stand in a text, whatever stands beside them. If it holds one that is `expected`, only
 * longer ones are looked for besides: BSD-3-Clause-No-Military-License, for example, starts with all of BSD-3-Clause.
 * Unlike `recognise`, this does not work out how a text differs from a licence, so it is quick.
 */
export function licensesHeldIn(text: string, expected: readonly string[]): string[] {
  const copy = copyOf(text);
  const counts = countsOf(copy.words.map((word) => word.text));
  const hasWordsOf = (model: LicenseModel): boolean =>
    requiredCountsOf(model).every(([word, count]) => (counts.get(word) ?? 0) >= count);
  const { found } = findTerms(expected.map(modelFor).filter(hasWordsOf), copy);
  const others = rareWordsOfAll()
    .flatMap(([id, form, words]) => (words.every((word) => counts.has(word)) ? MODEL_MAKERS[form](id) : []))
    .filter((model) => found.every(({ terms }) => model.terms.length > terms.length) && hasWordsOf(model));
  return idsOf(others.length === 0 ? found : findTerms([...found, ...others], copy).found);
}

/** True if a text holds no licence, and only names holders or points to the licences `ids`, as a COPYRIGHT file may. */
export function onlyPointsTo(text: string, ids: readonly string[]): boolean {
  const copy = copyOf(text);
  const models = ids.flatMap((id) => id.split(" WITH ")).map(modelFor);
  // The text has no terms, so none of its words count as standing above them, where a title may.
  return !firstExtra([[], copy.words], copy, models);
}
