// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseCopyright } from "../../licenses/copyright.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "../../licenses/notices.js";
import { noticeFor } from "../../licenses/texts.js";
import { wordsOf } from "./wording.js";

/** A notice's terms, without its holders and the numbers of its clauses. */
const termsOf = (text: string): string =>
  text
    .split("\n")
    .flatMap((line) => (parseCopyright(line) ? [] : wordsOf(line).filter((word) => word.length > 1)))
    .join("");

let known: ReadonlySet<string> | undefined;

/** Whether a comment is, word for word, the notice of another licence. BSD-2-Clause is not BSD-3-Clause with lines missing. */
export function isWholeOtherLicense(comment: string, ours: string): boolean {
  const terms = termsOf(comment);
  if (terms === termsOf(ours)) return false;
  known ??= new Set([...WHOLE_TEXT_NOTICES, ...Object.keys(NOTICES)].map((id) => termsOf(noticeFor(id, {}))));
  return known.has(terms);
}
