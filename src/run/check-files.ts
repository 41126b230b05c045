// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the file rules on the files that the user selected.

import type { Settings } from "../config/settings.js";
import { ioError } from "../errors.js";
import { type FilePrefix, isRegularFile } from "../files/read.js";
import { createHeaderRule } from "../rules/header/as-file-rule.js";
import { createReuseRule } from "../rules/reuse/as-file-rule.js";
import type { FileRule, Project, RuleContext } from "../rules/rule.js";
import { type RuleResult, withStagedFindings } from "../rules/rule-result.js";
import { isTimeToPause, pause } from "../select/progress.js";
import type { CheckRequest } from "../select/request.js";
import { selectFiles } from "../select/select.js";
import { markRoots, type SelectedFile, type Selection } from "../select/selected.js";
import { isSkipped, type Skipped } from "../select/skipped.js";
import { apply } from "./apply.js";
import { projectOf } from "./check-project.js";
import { createHolder, type Pending } from "./pending.js";
import { checkHeaderFast, createFileQueue } from "./shortcuts/shortcuts.js";
import { filesSeen, noteSkip, type Run, reportProgress } from "./tally.js";

/** What the file rules leave for the end of a run: the project, and the changes that wait to be written. */
export interface Checked {
  readonly project: Project;
  readonly changes: Pending[];
}

/** Content that comes from git cannot be edited, so under --fix the change is planned for the file on disk. */
function checkContentFromGit(
  { mode }: RuleContext,
  rule: FileRule,
  file: SelectedFile,
): RuleResult | Skipped | undefined {
  const inGit = rule.check(file);
  if (!inGit || isSkipped(inGit)) return inGit;
  const needsEdit = mode !== "check" && inGit.findings.length > 0 && isRegularFile(file.path);
  const onDisk = needsEdit && inGit.change ? rule.check({ ...file, bytes: undefined }) : undefined;
  return withStagedFindings(inGit, onDisk && !isSkipped(onDisk) ? onDisk : undefined);
}

/** Checks one file and records the outcome. If the file is to be changed, it returns the result instead of recording it. */
function checkFile(run: Run, rule: FileRule, file: SelectedFile, prefix?: FilePrefix): RuleResult | undefined {
  const { context, tally } = run;
  try {
    const outcome = file.bytes ? checkContentFromGit(context, rule, file) : rule.check(file, prefix);
    if (!outcome) return undefined;
    if (isSkipped(outcome)) {
      if (outcome.isOfCheckedType) markRoots(file);
      noteSkip(tally, file.displayPath, outcome, file.root.kind === "file" && !outcome.isOfCheckedType);
      return undefined;
    }
    markRoots(file);
    if (context.mode !== "check" && outcome.change) return outcome;
    apply(run, file, outcome);
  } catch (error) {
    // A file that cannot be read is reported, and the run goes on. A wrong config or command ends it.
    const problem = ioError(error, "read it", file.displayPath);
    if (problem.code === "config" || problem.code === "usage") throw problem;
    tally.errors.push(problem);
    markRoots(file);
  }
  return undefined;
}

/** Checks each file as soon as it is found, unless its rule must first see the whole selection. */
export async function checkFiles(run: Run, request: CheckRequest): Promise<Checked> {
  const { context, tally } = run;
  const [header, reuse] = [createHeaderRule(context, checkHeaderFast), createReuseRule(context)];
  const ruleFor = (settings: Settings): FileRule => (settings.reuse ? reuse : header);
  const changes: Pending[] = [];
  const holdChange = createHolder(changes, (file: SelectedFile) => checkFile(run, ruleFor(file.settings), file));
  let total: number | undefined;
  /** Returns true if the file failed. */
  const checkAndHold = (file: SelectedFile, prefix?: FilePrefix): boolean => {
    const failedBefore = tally.counts.failed;
    const toChange = checkFile(run, ruleFor(file.settings), file, prefix);
    if (toChange) {
      holdChange(file, toChange);
      tally.waitingToChange++;
    }
    reportProgress(context, tally, "checking", filesSeen(tally), total);
    return toChange !== undefined || tally.counts.failed > failedBefore;
  };
  const queue = createFileQueue(checkAndHold);
  const waiting: SelectedFile[] = [];
  const selection: Selection = {
    context,
    coverageFor: (settings) => ruleFor(settings).coverage,
    onFile: (file) => (ruleFor(file.settings).mustWait(file) ? waiting.push(file) : queue.add(file)),
    onSkipped: (path, why, isNamed) => noteSkip(tally, path, why, isNamed),
    onError: context.fail,
    onFolderDone: () => reportProgress(context, tally, "checking", filesSeen(tally)),
    clearsTemporaryFiles: context.mode !== "check" && !context.options.dryRun,
  };
  try {
    const project = projectOf(context, request, await selectFiles(selection, request));
    for (const rule of [header, reuse]) {
      const own = waiting.filter(({ settings }) => ruleFor(settings) === rule);
      if (rule === header && own.length > 0) {
        total = filesSeen(tally) + waiting.length;
        reportProgress(context, tally, "history", 0, total);
      }
      for (const file of await rule.prepare(own, project)) {
        // Only the header rule can use the first bytes that the queue reads ahead.
        if (rule === header) queue.add(file);
        else checkAndHold(file);
        if (isTimeToPause(context)) await pause(context);
      }
      queue.flush();
      changes.push(...(rule.finish?.() ?? []));
    }
    return { project, changes };
  } finally {
    queue.close();
  }
}
