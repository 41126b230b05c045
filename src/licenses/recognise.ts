// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { allLicenses, licenseText } from "./catalog.js";
import { copyOf, firstUnexplained, type LicenseCopy, matchTerms, startOfTerms } from "./compare.js";
import { type LicenseModel, modelOf } from "./model.js";
import { fillableText, noticeFor } from "./texts.js";
import type { Word } from "./words.js";

/** The licences that a text holds, or where it departs from the nearest. */
export type Recognition =
  | { readonly ids: readonly string[] }
  | { readonly nearest: string | undefined; readonly line: number; readonly isExtra?: boolean };

/** The short list, likeliest first. A GNU text does not say whether later versions apply, so it gets the narrower id. */
const LIKELY_LICENSES = (
  "MIT Apache-2.0 BSD-3-Clause BSD-2-Clause ISC MPL-2.0 GPL-3.0-only GPL-2.0-only LGPL-3.0-only LGPL-2.1-only AGPL-3.0-only " +
  "EPL-2.0 EPL-1.0 EUPL-1.2 Unlicense 0BSD MIT-0 Zlib BSL-1.0 CC0-1.0 BlueOak-1.0.0 SSPL-1.0 MulanPSL-2.0 CECILL-2.1 " +
  "CC-BY-4.0 CC-BY-SA-4.0 BSD-2-Clause-Views"
).split(" ");
/** Some projects have only these licences' notices in their licence file. */
const BY_NOTICE = ["Apache-2.0", "MPL-2.0"];

let likely: readonly LicenseModel[] | undefined;
const modelFor = memoised((id: string): LicenseModel => modelOf(id, fillableText(id)));

function likelyModels(): readonly LicenseModel[] {
  const byNotice = (id: string): LicenseModel => modelOf(id, `Notice\n\n${noticeFor(id, {})}`);
  likely ??= [
    ...LIKELY_LICENSES.map(modelFor),
    ...BY_NOTICE.map((id) => ({ ...byNotice(id), titleWords: modelFor(id).titleWords })),
  ];
  return likely;
}

/** Reads licence after licence. All that stands between them must be harmless. */
function readAgainst(candidates: readonly LicenseModel[], copy: LicenseCopy): Recognition {
  const found: LicenseModel[] = [];
  const between: Word[][] = [];
  let [at, from] = [0, 0];
  let miss: Recognition | undefined;
  for (;;) {
    const tries = candidates
      .map((model) => ({ model, start: startOfTerms(model, copy, from) }))
      .filter(({ start }) => start >= 0);
    const start = Math.min(...tries.map((one) => one.start));
    if (tries.length === 0) break;
    const results = tries
      .filter((one) => one.start === start)
      .map(({ model }) => ({ model, end: matchTerms(model, copy, start) }));
    const [match] = results
      .flatMap(({ model, end }) => (typeof end === "number" ? { model, end } : []))
      .sort((a, b) => b.end - a.end);
    const [nearest] = results
      .flatMap(({ model, end }) => (typeof end === "number" ? [] : { nearest: model.id, line: end.line }))
      .sort((a, b) => b.line - a.line);
    if (match) {
      between.push(copy.words.slice(at, start));
      found.push(match.model);
      at = match.end;
    } else miss ??= nearest;
    from = match ? at : start + 1;
  }
  if (found.length === 0) return miss ?? { nearest: undefined, line: 1 };
  const extra = [...between, copy.words.slice(at)]
    .map((words, index) => firstUnexplained(words, copy, found, index === 0))
    .find((one) => one !== undefined);
  return extra
    ? { nearest: found[0]?.id, line: extra.line, isExtra: true }
    : { ids: [...new Set(found.map(({ id }) => id))] };
}

/** Names the licences in a text, word for word, or says which one it is nearest to. It never guesses. */
export const recognise = memoised((text: string): Recognition => {
  const copy = copyOf(text);
  const first = readAgainst(likelyModels(), copy);
  if ("ids" in first) return first;
  const isAsLong = (id: string): boolean => Math.abs(licenseText(id).length - text.length) < 0.15 * text.length;
  const current = allLicenses().flatMap(({ id, deprecated }) => (deprecated ? [] : id));
  const others = current.filter((id) => !/-or-later$|invariants|-RFN$/.test(id) && isAsLong(id));
  const second = readAgainst(others.map(modelFor), copy);
  return "ids" in second || !first.nearest ? second : first;
});
