// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { allLicenses, exceptionTexts, licenseText, translations } from "./catalog.js";
import { COMMONEST_LICENSES } from "./commonest.js";
import { copyOf, type Difference, firstExtra, type LicenseCopy, matchTerms, startOfTerms } from "./compare.js";
import { exceptionId } from "./exceptions.js";
import { type LicenseModel, modelOf } from "./model.js";
import { fillableText, noticeFor } from "./texts.js";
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
/** The short list, likeliest first. A GNU text does not say whether later versions apply, so it gets the narrower id. */
const LIKELY_LICENSES = (
  "MIT Apache-2.0 BSD-3-Clause BSD-2-Clause ISC MPL-2.0 GPL-3.0-only GPL-2.0-only LGPL-3.0-only LGPL-2.1-only AGPL-3.0-only " +
  "EPL-2.0 EPL-1.0 EUPL-1.2 Unlicense 0BSD MIT-0 Zlib BSL-1.0 CC0-1.0 BlueOak-1.0.0 SSPL-1.0 MulanPSL-2.0 CECILL-2.1 " +
  "CC-BY-4.0 CC-BY-SA-4.0 BSD-2-Clause-Views"
).split(" ");
/** Some projects have only these licences' notices in their licence file. */
const BY_NOTICE = ["Apache-2.0", "MPL-2.0"];
/** These notices are looked for only if the short list does not explain a text. */
const BY_RARER_NOTICE = ["GPL-2.0", "GPL-3.0", "LGPL-2.1", "LGPL-3.0", "AGPL-3.0"].map((id) => `${id}-or-later`);

const modelFor = memoised((id: string): LicenseModel => modelOf(id, fillableText(id)));
const translatedModelFor = memoised((id: string): LicenseModel => modelOf(id, translations().get(id) ?? ""));
const noticeModelFor = memoised(
  (id: string): LicenseModel => ({
    ...modelOf(id, `Notice\n\n${noticeFor(id, {})}`),
    titleWords: modelFor(id).titleWords,
    links: modelFor(id).links,
  }),
);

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

/** Reads licence after licence. All that stands between them must be harmless. */
function readAgainst(candidates: readonly LicenseModel[], copy: LicenseCopy): Recognition {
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
  const ids = idsOf(found);
  if (ids.length === 0) return nearestOf(misses);
  const extra = firstExtra([...between, copy.words.slice(at)], copy, [...new Set(found)]);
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
  const current = allLicenses().flatMap(({ id, deprecated }) => (deprecated ? [] : id));
  const others = current.filter((id) => !/-or-later$|invariants|-RFN$/.test(id) && isAsLong(id));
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

/** True if a text holds no licence, and only names holders or points to the licences `ids`, as a COPYRIGHT file may. */
export function onlyPointsTo(text: string, ids: readonly string[]): boolean {
  const copy = copyOf(text);
  const models = ids.flatMap((id) => id.split(" WITH ")).map(modelFor);
  // The text has no terms, so none of its words count as standing above them, where a title may.
  return !firstExtra([[], copy.words], copy, models);
}
