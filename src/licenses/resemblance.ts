// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A quick test of whether a text holds a licence. It cannot show that nothing was added, as `recognise` can.

import { memoised } from "../collections.js";
import { licenseText } from "./catalog.js";

/** The places in a licence's text from which a phrase is taken. Most of the phrases survive any usual rewording. */
const SAMPLED_AT = [0.2, 0.35, 0.5, 0.65, 0.8];
const PHRASE_WORDS = 5;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z]+/g, "");

const phrasesOf = memoised((id: string): string[] => {
  const words = licenseText(id).match(/[a-z]+/gi) ?? [];
  return SAMPLED_AT.map((share) => Math.floor(share * words.length)).map((at) =>
    lettersOf(words.slice(at, at + PHRASE_WORDS).join("")),
  );
});

/** True if the text holds the licence, perhaps reworded. */
export function resembles(text: string, id: string): boolean {
  const letters = lettersOf(text);
  return phrasesOf(id).filter((phrase) => letters.includes(phrase)).length > SAMPLED_AT.length / 2;
}
