// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { withoutAccessLists } from "../files/access-lists.js";
import { absolute } from "../files/paths.js";
import { createFile, renameFresh, writeEdits } from "../files/write.js";
import type { Change } from "../finding.js";
import type { Mode, Review, Subject } from "../rules/review.js";
import type { Context } from "./context.js";
import { filesSeen, noteFile, noteOnce, type Tally } from "./tally.js";

/** How many files one question about access control lists covers. */
const BATCH = 1000;

function write({ cwd, options }: Context, subject: Subject, change: Change, { stamp }: Review, isPlain: boolean): void {
  const { path, shown, bytes } = subject;
  if (options.dryRun || (bytes && !stamp)) return;
  if (!stamp)
    createFile(absolute(cwd, change.path), change.path, Buffer.concat(change.edits.map((edit) => edit.bytes)));
  else if (change.edits.length > 0) writeEdits({ path, shown, stamp, edits: change.edits, isPlain }, options);
  if (change.renamedTo) renameFresh(path, absolute(cwd, change.renamedTo), shown);
}

/** Makes a review's change if the mode asks for changes, and records what is left. */
export function apply(
  context: Context,
  mode: Mode,
  subject: Subject,
  review: Review,
  tally: Tally,
  isPlain = false,
): void {
  let { findings } = review;
  if (review.change && mode !== "check") {
    try {
      write(context, subject, review.change, review, isPlain);
      tally.changes.push(review.change);
      findings = findings.filter(({ fixable }) => !fixable);
    } catch (error) {
      if (!(error instanceof BoilersuiteError)) throw error;
      tally.errors.push(error);
      findings = findings.map((finding) => ({ ...finding, hint: "the change could not be written" }));
    }
  }
  if (mode !== "remove" && tally.sift) findings = tally.sift(subject, findings, review.evidence);
  for (const finding of findings) tally.findings.push(finding);
  for (const one of review.packages ?? []) tally.packages.push(one);
  for (const note of review.notes ?? []) noteOnce(tally, note);
  noteFile(tally, { path: subject.shown, status: findings.length > 0 ? "failed" : "passed" });
}

export function applyAll(context: Context, mode: Mode, reviews: readonly [Subject, Review][], tally: Tally): void {
  const writes = mode !== "check" && !context.options.dryRun;
  for (let start = 0; start < reviews.length; start += BATCH) {
    const batch = reviews.slice(start, start + BATCH);
    const plain = withoutAccessLists(
      batch.flatMap(([{ path }, { change, stamp }]) => (writes && change && stamp ? path : [])),
    );
    for (const [subject, review] of batch) {
      apply(context, mode, subject, review, tally, plain.has(subject.path));
      context.options.onProgress?.(filesSeen(tally));
    }
  }
}
