// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import type { HeaderSpec } from "../spec.js";

/** Each way in which a comment can count as a notice has one of these in it. */
const MAY_BE_LEGAL =
  /copyr|copr\.|©|\(c\)|licen|spdx|permission|redistrib|free |public domain|reserved|proprietary|terms|gpl/i;
const TELLING_WORD = /\p{L}{5,}/gu;

/** Matches the longer words of our headers. Nothing, if a header has too few for that to tell, or is known by markers. */
const patternFor = memoisedWeakly(({ templates, formerTexts, formerMarkers }: HeaderSpec): RegExp | undefined => {
  const headers = [...templates.map(({ header }) => header), ...formerTexts];
  const words = headers.map(({ text }) => text.match(TELLING_WORD) ?? []);
  const tells = formerMarkers.length === 0 && words.every(({ length }) => length >= 3);
  return tells ? new RegExp([...new Set(words.flat())].join("|"), "i") : undefined;
});

/** Whether a comment surely is no notice and no part of our header, so that it need not be read word by word. */
export function isPlainProse(comment: string, spec: HeaderSpec): boolean {
  return patternFor(spec)?.test(comment) === false && !MAY_BE_LEGAL.test(comment);
}
