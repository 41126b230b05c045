// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { withoutAccessLists } from "../files/access-lists.js";
import { absolute } from "../files/paths.js";
import { threads } from "../files/second-thread/start.js";
import { createFile, type Rewrite, renameFresh, writeEdits } from "../files/write.js";
import { writeMany } from "../files/write-many.js";
import { type Change, withHelp } from "../finding.js";
import type { RuleResult, RuleResults } from "../rules/rule-result.js";
import type { Context } from "../select/context.js";
import { isTimeToPause, pause } from "../select/progress.js";
import type { SourceFile } from "../select/selected.js";
import { batchesOf, type Pending } from "./pending.js";
import { filesSeen, noteFile, noteOnce, type Run, reportProgress } from "./tally.js";

/**
 * What is known about a file's write: `plain` says that it has no access control list, and `written` that it is done.
 */
type WriteState = "plain" | "written" | undefined;

/** Files are written in batches of this size. One call of ls checks a whole batch for access control lists. */
const BATCH = 1000;
const NO_EDITS: Change["edits"] = [];

function write(
  { cwd, options }: Context,
  subject: SourceFile,
  change: Change,
  { stat }: RuleResult,
  hasNoAccessList: boolean,
): void {
  const { path, displayPath, bytes } = subject;
  if (options.dryRun || (bytes && !stat)) return;
  if (!stat) createFile(absolute(cwd, change.path), change.path, Buffer.concat(change.edits.map((edit) => edit.bytes)));
  else if (change.edits.length > 0)
    writeEdits({ path, displayPath, stat, edits: change.edits, hasNoAccessList }, options);
  if (change.renamedTo) renameFresh(path, absolute(cwd, change.renamedTo), displayPath);
}

/** Writes a result's change if the mode asks for that, and records the findings that remain. */
export function apply(run: Run, subject: SourceFile, ruleResult: RuleResult, state?: WriteState): void {
  const { context, tally } = run;
  const { mode } = context;
  let { findings, change } = ruleResult;
  let isUnwritten = false;
  if (change && mode !== "check") {
    try {
      if (state !== "written") write(context, subject, change, ruleResult, state === "plain");
      tally.changes.push(context.options.listEdits === false ? { ...change, edits: NO_EDITS } : change);
      findings = findings.filter(({ fixable }) => !fixable);
    } catch (error) {
      if (!(error instanceof BoilersuiteError)) throw error;
      tally.errors.push(error);
      isUnwritten = true;
      findings = findings.map((finding) => ({
        ...finding,
        ...withHelp("The fix could not be written. See the error below."),
      }));
    }
  }
  const wasFixed = change !== undefined && mode === "fix" && !isUnwritten && !context.options.dryRun;
  if (mode !== "remove" && tally.filterByBaseline)
    findings = tally.filterByBaseline(subject, findings, ruleResult, wasFixed);
  for (const finding of findings) tally.findings.push(finding);
  if (ruleResult.packages) tally.packages = [...(tally.packages ?? []), ...ruleResult.packages];
  for (const one of ruleResult.leftOutPackages ?? []) tally.leftOutPackages.push(one);
  for (const note of ruleResult.notes ?? []) noteOnce(tally, note);
  noteFile(tally, { path: subject.displayPath, status: findings.length > 0 || isUnwritten ? "failed" : "passed" });
}

function rewritesIn(batch: RuleResults): Rewrite[] {
  const all = batch.flatMap(([{ path, displayPath }, { change, stat }]) =>
    change && stat && !change.renamedTo ? { path, displayPath, stat, edits: change.edits } : [],
  );
  const plain = withoutAccessLists(all.map(({ path }) => path));
  return all.map((one) => ({ ...one, hasNoAccessList: plain.has(one.path) }));
}

/** Applies all the results that are waiting, batch by batch. It empties `pending` as it goes, to free memory. */
export async function applyAll(run: Run, pending: Pending[]): Promise<void> {
  const { context, tally } = run;
  const { mode } = context;
  const { dryRun, backup } = context.options;
  const writes = mode !== "check" && !dryRun;
  const writesMany = writes && !backup && pending.length >= threads.worthFrom;
  const total = Math.max(tally.waitingToChange, pending.length);
  let done = 0;
  for (const batch of batchesOf(pending, BATCH)) {
    // Ctrl-C takes effect only between batches, so that the count of changed files is right.
    if (isTimeToPause(context)) await pause(context);
    const rewrites = writes ? rewritesIn(batch) : [];
    const plain = new Set(rewrites.flatMap(({ path, hasNoAccessList }) => (hasNoAccessList ? path : [])));
    const written = writesMany ? await writeMany(rewrites) : undefined;
    for (const [file, ruleResult] of batch) {
      const state = written?.has(file.path) ? "written" : plain.has(file.path) ? "plain" : undefined;
      apply(run, file, ruleResult, state);
      tally.waitingToChange = Math.max(0, tally.waitingToChange - 1);
      done++;
      if (writes) reportProgress(context, tally, "writing", done, Math.max(total, done));
      else reportProgress(context, tally, "checking", filesSeen(tally));
    }
  }
}
