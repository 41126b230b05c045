// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Settings } from "../config/settings.js";
import { BoilersuiteError, errorWithHelp, ioError } from "../errors.js";
import type { FilePrefix } from "../files/read.js";
import { hasHeaderText } from "../rules/header/header-text.js";
import { isSkipped, type RuleResult } from "../rules/rule-result.js";
import { historyNeeded } from "../rules/year-policy.js";
import { apply } from "./apply.js";
import type { Run } from "./context.js";
import { requireChosenHolder } from "./default-holder.js";
import { checkStagedHeader, jobFor } from "./header-job.js";
import { createHolder, type Pending } from "./pending.js";
// Runs the header rule on the files that the user selected.
import { isTimeToPause, pause, reportProgress } from "./progress.js";
import { hasProjectRule } from "./project.js";
import { selectPaths } from "./select.js";
import { checkHeaderFast, createFileQueue } from "./shortcuts/shortcuts.js";
import { filesSeen, noteSkip, noteUnchecked } from "./tally.js";
import type { PathArgument, Selection, Target } from "./target.js";

/** What the rules leave for the end of a run: the paths that were given, and the changes that wait to be written. */
export interface Checked {
  readonly roots: PathArgument[];
  readonly changes: Pending[];
}

function noPathError(flags: Settings): BoilersuiteError {
  if (flags.author !== undefined || hasHeaderText(flags))
    return new BoilersuiteError("usage", "give a path to check, such as . for this folder");
  return errorWithHelp(
    new BoilersuiteError(
      "usage",
      "there is no boilersuite.toml here, and no path to check. These are the three ways to start:",
    ),
    "If your files have headers already, learn them: boilersuite --init",
    "If another tool checks them today, take over its config: boilersuite --import",
    "Otherwise, name your licence and holder: boilersuite --license MIT --author NAME .",
  );
}

async function selectFiles(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  const { cwd, scopes, options } = selection.context;
  const lists = [options.staged || undefined, options.since, options.files].filter((list) => list !== undefined);
  if (lists.length > 1) throw new BoilersuiteError("usage", "give only one of --staged, --since and --files-from");
  if (lists.length > 0) return (await import("./listed.js")).selectListed(selection, paths);
  if (paths.length > 0) return selectPaths(selection, paths);

  // With no path, only a flag such as --license-file can ask for a run, and it checks no header.
  if (!hasProjectRule(scopes.flags)) throw noPathError(scopes.flags.settings);
  return [{ path: cwd, displayPath: ".", kind: "list", scope: scopes.at(cwd), hasCheckedFile: true }];
}

/** Checks one file and records the outcome. If the file is to be changed, it returns the result instead of recording it. */
function checkTarget(run: Run, target: Target, readAlready?: FilePrefix): RuleResult | undefined {
  const { context, years, mode, tally } = run;
  const { root, displayPath } = target;
  try {
    const job = jobFor(context, target, years.ruleFor(target), mode);
    const outcome = target.bytes ? checkStagedHeader(job) : checkHeaderFast(job, readAlready);
    if (isSkipped(outcome)) {
      root.hasCheckedFile ||= outcome.isOfCheckedType;
      noteSkip(tally, displayPath, outcome.reason);
      if (root.kind === "file" && !outcome.isOfCheckedType) noteUnchecked(tally, displayPath, outcome.reason);
      return undefined;
    }
    root.hasCheckedFile = true;
    if (mode === "fix" && outcome.change) requireChosenHolder(context, target, outcome.change);
    if (mode !== "check" && outcome.change) return outcome;
    apply(run, target, outcome);
  } catch (error) {
    // A file that cannot be read is reported, and the run goes on. A wrong config or command ends it.
    const problem = ioError(error, "read it", displayPath);
    if (problem.code === "config" || problem.code === "usage") throw problem;
    tally.errors.push(problem);
    root.hasCheckedFile = true;
  }
  return undefined;
}

/** Checks each file as soon as it is found. Only the files whose years come from git wait until the walk has ended. */
export async function checkHeaders(run: Run, paths: readonly string[]): Promise<Checked> {
  const { context, years, mode, tally } = run;
  const changes: Pending[] = [];
  const holdChange = createHolder(changes, (target: Target) => checkTarget(run, target));
  let total: number | undefined;
  const queue = createFileQueue<Target>((target, readAlready) => {
    const failedBefore = tally.counts.failed;
    const toChange = checkTarget(run, target, readAlready);
    if (toChange) {
      holdChange(target, toChange);
      tally.waitingToChange++;
    }
    reportProgress(context, tally, "checking", filesSeen(tally), total);
    return toChange !== undefined || tally.counts.failed > failedBefore;
  });

  const waitingForGit: Target[] = [];
  const onTarget = (target: Target): unknown =>
    historyNeeded(target.settings) ? waitingForGit.push(target) : queue.add(target);
  try {
    const clearsTemporaryFiles = mode !== "check" && !context.options.dryRun;
    const roots = await selectFiles({ context, tally, onTarget, clearsTemporaryFiles }, paths);
    if (waitingForGit.length > 0) {
      total = filesSeen(tally) + waitingForGit.length;
      reportProgress(context, tally, "history", 0, total);
    }
    await years.load(waitingForGit);
    for (const target of waitingForGit) {
      queue.add(target);
      if (isTimeToPause(context)) await pause(context);
    }
    queue.flush();
    return { roots, changes };
  } finally {
    queue.close();
  }
}
