// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { absolute } from "../files/paths.js";
import { createFile, renameFresh, writeEdits } from "../files/write.js";
import type { Change } from "../finding.js";
import type { Mode, Review, Subject } from "../rules/review.js";
import type { Context } from "./context.js";
import { noteFile, noteOnce, type Tally } from "./tally.js";

function write({ cwd, options }: Context, { path, shown, bytes }: Subject, change: Change, { stamp }: Review): void {
  if (options.dryRun || (bytes && !stamp)) return;
  if (!stamp) createFile(path, shown, Buffer.concat(change.edits.map((edit) => edit.bytes)));
  else if (change.edits.length > 0) writeEdits(path, shown, change.edits, stamp, options);
  if (change.renamedTo) renameFresh(path, absolute(cwd, change.renamedTo), shown);
}

/** Makes a review's change if the mode asks for changes, and records what is left. */
export function apply(context: Context, mode: Mode, subject: Subject, review: Review, tally: Tally): void {
  let { findings } = review;
  if (review.change && mode !== "check") {
    try {
      write(context, subject, review.change, review);
      tally.changes.push(review.change);
      findings = findings.filter(({ fixable }) => !fixable);
    } catch (error) {
      if (!(error instanceof BoilersuiteError)) throw error;
      tally.errors.push(error);
      findings = findings.map((finding) => ({ ...finding, hint: "the change could not be written" }));
    }
  }
  for (const finding of findings) tally.findings.push(finding);
  for (const note of review.notes ?? []) noteOnce(tally, note);
  noteFile(tally, { path: subject.shown, status: findings.length > 0 ? "failed" : "passed" });
}
