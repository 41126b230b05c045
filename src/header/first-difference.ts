// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../collections.js";
import { type DecodedText, lineEnd, lineStart } from "../text.js";
import { firstDifferingColumn } from "./line.js";
import { matchExactly } from "./match.js";
import { firstOtherWord } from "./match-words.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

/** The first place at which a file differs from the required header. */
export interface FirstDifference {
  /** The offset in the file. */
  readonly at: number;
  /** The header's line that should be there. It is unset if all lines match, and only the blank line below is missing. */
  readonly expectedLine: string | undefined;
  /** How many characters of that line do match. It is unset under `match = "text"`, where lines need not agree. */
  readonly matchingLength: number | undefined;
  /** The file's line, from the difference on. */
  readonly foundRest: string;
  /** True if a line with words matched before the difference. A bare comment mark does not count. */
  readonly hasMatchedWords: boolean;
}

/** The index of the header's first line that has words. In a block comment, that is the second line. */
export const firstLineWithWords = memoisedWeakly(({ lines }: Template): number => {
  const index = lines.findIndex(({ source }) => /\p{L}/u.test(source));
  return index < 0 ? lines.length : index;
});

/** Compares the file from the offset `start` on with a header that is known not to match. */
export function findFirstDifference(
  decoded: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): FirstDifference {
  const { text } = decoded;
  const restOfLine = (offset: number): string => text.slice(offset, lineEnd(text, offset));
  const result = matchExactly(decoded, start, template, spec);
  const { line, at: lineOffset } = result.kind === "mismatch" ? result : { line: 0, at: start };
  const hasMatchedWords = line > firstLineWithWords(template);

  const word = spec.match === "text" ? firstOtherWord(text, start, template, spec) : undefined;
  if (word && lineStart(text, word.at) !== lineOffset)
    return {
      at: word.at,
      expectedLine: word.expected,
      matchingLength: undefined,
      foundRest: restOfLine(word.at),
      hasMatchedWords,
    };

  const expectedLine = template.lines[line]?.source;
  const { inSource, inFound } = firstDifferingColumn(expectedLine ?? "", restOfLine(lineOffset));
  const at = lineOffset + inFound;
  return { at, expectedLine, matchingLength: inSource, foundRest: restOfLine(at), hasMatchedWords };
}
