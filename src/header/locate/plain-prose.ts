// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import { SIGN } from "../../licenses/vocabulary.js";
import type { HeaderSpec } from "../spec.js";

/** A comment without any of these words cannot be read as a notice by `classifyComment`. */
const MAY_BE_LEGAL = new RegExp(
  String.raw`copyr|copr\.|${SIGN}|licen|spdx|permission|redistrib|free |public domain|reserved|proprietary|terms|gpl`,
  "i",
);
const tellingWord = (): RegExp => /\p{L}{5,}/gu;

/**
 * A pattern for the words of five or more letters in our headers. There is none if a header has too few such words, or
 * if a former header is known only by its markers.
 */
const patternFor = memoisedWeakly(({ templates, formerTexts, formerMarkers }: HeaderSpec): RegExp | undefined => {
  const headers = [...templates.map(({ header }) => header), ...formerTexts];
  const words = headers.map(({ text }) => text.match(tellingWord()) ?? []);
  const tells = formerMarkers.length === 0 && words.every(({ length }) => length >= 3);
  return tells ? new RegExp([...new Set(words.flat())].join("|"), "i") : undefined;
});

/**
 * True if a comment surely is neither a notice nor part of our header. Such a comment need not be compared word by
 * word.
 */
export function isPlainProse(comment: string, spec: HeaderSpec): boolean {
  return patternFor(spec)?.test(comment) === false && !MAY_BE_LEGAL.test(comment);
}
