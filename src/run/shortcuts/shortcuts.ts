// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Everything that makes the header rule faster wraps it here. With `shortcuts.areOn` false the product is slower, and
// gives the same reports and edits. shortcuts.test.ts holds it to that.
import { type FilePrefix, readPrefixBytes } from "../../files/read.js";
import { type ReadAhead, readAhead } from "../../files/second-thread/read-ahead.js";
import { checkHeader } from "../../rules/header/header-rule.js";
import type { HeaderJob } from "../../rules/header/job.js";
import { verifyEdit } from "../../rules/header/verify-edit.js";
import type { RuleResult } from "../../rules/rule-result.js";
import { contentOf } from "../../select/selected.js";
import type { Skipped } from "../../select/skipped.js";
import { verifyUnlessPlainAddition } from "./plain-addition.js";
import { learnStart, outcomeOfKnownStart } from "./proven-starts.js";

/** Tests turn this off. */
export const shortcuts = { areOn: true };

/** The same as `checkHeader`, but faster. `readAlready` is the start of the file, if the second thread has read it. */
export function checkHeaderFast(job: HeaderJob, readAlready?: FilePrefix): RuleResult | Skipped {
  if (!shortcuts.areOn) return checkHeader(job);
  const prefix = readAlready ?? { bytes: readPrefixBytes(contentOf(job.file)) };
  const known = outcomeOfKnownStart(job, prefix.bytes);
  if (known) return known;
  const outcome = checkHeader(job, prefix, job.needsEdits ? verifyEdit : verifyUnlessPlainAddition);
  learnStart(job, prefix.bytes, outcome);
  return outcome;
}

/** A queue that calls `check` for each file. In a large run, a second thread reads the files ahead of it. */
export function createFileQueue<T extends { readonly path: string }>(
  check: (file: T, readAlready?: FilePrefix) => boolean,
): ReadAhead<T> {
  return shortcuts.areOn ? readAhead(check) : { add: (file) => check(file), flush: () => {}, close: () => {} };
}
