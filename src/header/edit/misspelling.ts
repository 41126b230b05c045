// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import { packedWords } from "../../generated/words.js";
import { unpack } from "../../packed.js";
import { editDistance } from "../../spelling.js";

let dictionary: string | undefined;

const isEnglish = memoised((word: string): boolean => {
  dictionary ??= `\n${unpack(packedWords())}\n`;
  return dictionary.includes(`\n${word}\n`);
});

/** True if `found` is `word` with a typing mistake, and is not an English word itself. Both must be in lower case. */
export function isMisspelling(found: string, word: string): boolean {
  const allowed = word.length >= 8 ? 2 : word.length >= 3 ? 1 : 0;
  const isNear = Math.abs(found.length - word.length) <= allowed && editDistance(found, word) <= allowed;
  return isNear && !/\d/.test(found) && isEnglish(word) && !isEnglish(found);
}
