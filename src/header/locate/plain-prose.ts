// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { HeaderSpec } from "../spec.js";

/** Each way in which a comment can count as a notice has one of these in it. */
const MAY_BE_LEGAL =
  /copyr|copr\.|©|\(c\)|licen|spdx|permission|redistrib|free |public domain|reserved|proprietary|terms|gpl/i;
const TELLING_WORD = /\p{L}{5,}/gu;

const patterns = new WeakMap<HeaderSpec, RegExp | undefined>();

/** Matches the longer words of our headers. Nothing, if a header has too few for that to tell, or is known by markers. */
function patternFor({ templates, formerTexts, formerMarkers }: HeaderSpec): RegExp | undefined {
  const words = [...templates.map(({ header }) => header), ...formerTexts].map(
    ({ text }) => text.match(TELLING_WORD) ?? [],
  );
  return formerMarkers.length > 0 || words.some(({ length }) => length < 3)
    ? undefined
    : new RegExp([...new Set(words.flat())].join("|"), "i");
}

/** Whether a comment surely is no notice and no part of our header, so that it need not be read word by word. */
export function isPlainProse(comment: string, spec: HeaderSpec): boolean {
  if (!patterns.has(spec)) patterns.set(spec, patternFor(spec));
  return patterns.get(spec)?.test(comment) === false && !MAY_BE_LEGAL.test(comment);
}
