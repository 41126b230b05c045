// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseCopyright } from "../../licenses/copyright.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "../../licenses/notices.js";
import { noticeFor } from "../../licenses/texts.js";
import { wordsOf } from "./wording.js";

/** A notice as one string of words, without its copyright lines and the numbers of its clauses. */
const termsOf = (text: string): string =>
  text
    .split("\n")
    .flatMap((line) => (parseCopyright(line) ? [] : wordsOf(line).filter((word) => word.length > 1)))
    .join("");

let known: ReadonlySet<string> | undefined;

/**
 * True if a comment is, word for word, the notice of another licence. For example, BSD-2-Clause must not be repaired as
 * if it were BSD-3-Clause with a clause missing.
 */
export function isWholeOtherLicense(comment: string, ours: string): boolean {
  const terms = termsOf(comment);
  if (terms === termsOf(ours)) return false;
  known ??= new Set([...WHOLE_TEXT_NOTICES, ...Object.keys(NOTICES)].map((id) => termsOf(noticeFor(id, {}))));
  return known.has(terms);
}
