// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Picks a few rare words from each known licence. A text that lacks one of them need not be compared with that licence.

import { countsOf } from "../src/collections.js";
import { translations } from "../src/licenses/catalog.js";
import { requiredWords } from "../src/licenses/compare.js";
import {
  BY_NOTICE,
  BY_RARER_NOTICE,
  idsWithOwnText,
  LIKELY_LICENSES,
  MODEL_MAKERS,
  type RareWords,
} from "../src/licenses/known-models.js";

const WORDS_PER_LICENSE = 6;

export function pickRareWords(): RareWords[] {
  const known = [
    ...[...new Set([...LIKELY_LICENSES, ...idsWithOwnText()])].map((id) => [id, "text"] as const),
    ...[...BY_NOTICE, ...BY_RARER_NOTICE].map((id) => [id, "notice"] as const),
    ...[...translations().keys()].map((id) => [id, "translation"] as const),
  ].map(([id, form]) => ({ id, form, words: [...new Set(requiredWords(MODEL_MAKERS[form](id)))] }));
  const uses = countsOf(known.flatMap(({ words }) => words));
  const byRarity = (a: string, b: string): number => (uses.get(a) ?? 0) - (uses.get(b) ?? 0);
  return known.map(({ id, form, words }) => [id, form, words.sort(byRarity).slice(0, WORDS_PER_LICENSE)]);
}
