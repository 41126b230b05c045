// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Decides which lines above a header `--init` may turn into a `keep-first` pattern.
import { mayMentionTerms } from "../header/locate/legal-mentions.js";

/** The start of a statement whose rest differs from file to file. It is code, so it cannot start a comment. */
const STATEMENT = /^(?:package|namespace|module|#\s?(?:ifndef|define|pragma)) (?=\S)/;
/** The start of an instruction to a tool, up to the point where its values begin, as in `# pylint: disable=`. */
const DIRECTIVE =
  /^\W+(?:[a-z][\w-]*:? ?[a-z][\w-]*=|(?:ruff|flake8): noqa:|eslint-(?:disable|env) |nolint:|@jest-environment )/;
/** Three plain words in a row. */
const PROSE = /(?:^|\s)\p{L}+,? \p{L}+,? \p{L}+(?:[\s.]|$)/u;

/**
 * The pattern that keeps a line above the header. Returns nothing for a line of prose, or one that may be about a
 * licence, because a pattern for such a line would let a notice stand above our header.
 */
export function keepFirstPattern(line: string): string | undefined {
  if (mayMentionTerms(line)) return undefined;
  const start = (STATEMENT.exec(line) ?? DIRECTIVE.exec(line))?.[0];
  if (start !== undefined && !start.includes("*")) return `${start}*`;
  // A pattern reads `*` as any text, so a line such as `/* global a */` would match every comment like it.
  return PROSE.test(line) || line.includes("*") ? undefined : line;
}
