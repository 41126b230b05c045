// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { withoutAccessLists } from "../files/access-lists.js";
import { absolute } from "../files/paths.js";
import { createManyWriter } from "../files/second-thread/write-many.js";
import { createFile, type Rewrite, renameFresh, writeEdits } from "../files/write.js";
import type { Change } from "../finding.js";
import type { RuleResult, RuleResults, SourceFile } from "../rules/rule-result.js";
import type { Context, Run } from "./context.js";
import { batchesOf, type Pending } from "./pending.js";
import { filesSeen, noteFile, noteOnce } from "./tally.js";

/**
 * What is known about a file's write: `plain` says that it has no access control list, and `written` that it is done.
 */
type Progress = "plain" | "written" | undefined;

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
export function apply(run: Omit<Run, "years">, subject: SourceFile, ruleResult: RuleResult, progress?: Progress): void {
  const { context, mode, tally } = run;
  let { findings, change } = ruleResult;
  let isUnwritten = false;
  if (change && mode !== "check") {
    try {
      if (progress !== "written") write(context, subject, change, ruleResult, progress === "plain");
      tally.changes.push(context.options.listEdits === false ? { ...change, edits: NO_EDITS } : change);
      findings = findings.filter(({ fixable }) => !fixable);
    } catch (error) {
      if (!(error instanceof BoilersuiteError)) throw error;
      tally.errors.push(error);
      isUnwritten = true;
      findings = findings.map((finding) => ({ ...finding, hint: "the change could not be written" }));
    }
  }
  const wasFixed = change !== undefined && mode === "fix" && !isUnwritten && !context.options.dryRun;
  if (mode !== "remove" && tally.filterByBaseline)
    findings = tally.filterByBaseline(subject, findings, ruleResult.evidence, wasFixed);
  for (const finding of findings) tally.findings.push(finding);
  for (const one of ruleResult.packages ?? []) tally.packages.push(one);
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
export function applyAll(run: Run, pending: Pending[]): void {
  const { context, mode, tally } = run;
  const { dryRun, backup, onProgress } = context.options;
  const writes = mode !== "check" && !dryRun;
  const writer = writes && !backup ? createManyWriter(pending.length) : undefined;
  const begin = (batch: RuleResults): (() => void) => {
    const rewrites = writes ? rewritesIn(batch) : [];
    const finish = writer?.begin(rewrites);
    const plain = new Set(rewrites.flatMap(({ path, hasNoAccessList }) => (hasNoAccessList ? path : [])));
    return () => {
      const written = finish?.();
      for (const [subject, ruleResult] of batch) {
        const progress = written?.has(subject.path) ? "written" : plain.has(subject.path) ? "plain" : undefined;
        apply(run, subject, ruleResult, progress);
        onProgress?.(filesSeen(tally));
      }
    };
  };
  try {
    // The next batch is prepared while the second thread writes this one.
    let finish: (() => void) | undefined;
    for (const batch of batchesOf(pending, BATCH)) {
      const next = begin(batch);
      finish?.();
      finish = next;
    }
    finish?.();
  } finally {
    writer?.close();
  }
}
