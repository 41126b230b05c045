// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../errors.js";
import { below } from "../files/paths.js";
import { type FilePrefix, readAhead } from "../files/read-ahead.js";
import type { Result } from "../finding.js";
import type { EditOptions } from "../options.js";
import { checkHeader } from "../rules/header/header-rule.js";
import type { Mode, RuleResult, SourceFile } from "../rules/rule-result.js";
import { historyNeeded } from "../rules/year-policy.js";
import { apply, applyAll } from "./apply.js";
import { useBaselines } from "./baseline.js";
import { createContext, type Run, requireKind, TEXTS } from "./context.js";
import { requireChosenHolder } from "./default-holder.js";
import { checkStagedHeader, jobFor } from "./header-job.js";
import { createHolder, type Pending } from "./pending.js";
import { checkProjects, hasProjectRule } from "./project.js";
import { nestedTops, reuseTopOf } from "./reuse/tops.js";
import { selectPaths } from "./select.js";
import { createTally, filesSeen, noteBadArgument, noteSkip, noteUnchecked, resultOf, type Tally } from "./tally.js";
import type { PathArgument, Selection, Target } from "./target.js";
import { createYearRules } from "./year-rules.js";

async function selectFiles(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  const { cwd, scopes, options } = selection.context;
  const lists = [options.staged || undefined, options.since, options.files].filter((list) => list !== undefined);
  if (lists.length > 1) throw new BoilersuiteError("usage", "give only one of --staged, --since and --files-from");
  if (lists.length > 0) return (await import("./listed.js")).selectListed(selection, paths);
  if (paths.length > 0) return selectPaths(selection, paths);

  // With no path, only the flags can ask for a run: a config's rules alone would leave the headers unchecked.
  if (!hasProjectRule(scopes.flags))
    throw new BoilersuiteError("usage", "give a path to check, such as . for this folder");
  return [{ path: cwd, displayPath: ".", kind: "list", scope: scopes.at(cwd), seen: true }];
}

/** Records a file's verdict. Gives its review instead if there is a change to make. */
function checkTarget(run: Run, target: Target, start?: FilePrefix): RuleResult | undefined {
  const { context, years, mode, tally } = run;
  const { root, displayPath } = target;
  try {
    const job = jobFor(context, target, years.ruleFor(target), mode);
    const ruleResult = target.bytes ? checkStagedHeader(job) : checkHeader(job, start);
    root.seen ||= "findings" in ruleResult || ruleResult.seen;
    if (!("findings" in ruleResult)) {
      noteSkip(tally, displayPath, ruleResult.reason);
      if (root.kind === "file" && !ruleResult.seen) noteUnchecked(tally, displayPath, ruleResult.reason);
    } else if (mode !== "check" && ruleResult.change) {
      if (mode === "fix") requireChosenHolder(context, target, ruleResult.change);
      return ruleResult;
    } else apply(run, target, ruleResult);
  } catch (error) {
    const problem = ioError(error, "read it", displayPath);
    if (problem.code === "config" || problem.code === "usage") throw problem;
    tally.errors.push(problem);
    root.seen = true;
  }
  return undefined;
}

/** Judges files as they are found, but for those whose years must wait for git. Gives the changes to make. */
async function checkHeaders(run: Run, paths: readonly string[]): Promise<[PathArgument[], Pending[]]> {
  const { context, years, mode, tally } = run;
  const changes: Pending[] = [];
  const hold = createHolder(changes, (target: Target) => checkTarget(run, target));
  let held = 0;
  const waiting: Target[] = [];
  const queue = readAhead<Target>((target, start) => {
    const { failed } = tally.counts;
    const ruleResult = checkTarget(run, target, start);
    if (ruleResult) {
      hold(target, ruleResult);
      held++;
    }
    context.options.onProgress?.(filesSeen(tally) + held);
    return ruleResult !== undefined || tally.counts.failed > failed;
  });
  const onTarget = (target: Target): unknown =>
    historyNeeded(target.settings) ? waiting.push(target) : queue.add(target);
  try {
    const clearsTemporaryFiles = mode !== "check" && !context.options.dryRun;
    const roots = await selectFiles({ context, tally, onTarget, clearsTemporaryFiles }, paths);
    await years.load(waiting);
    for (const target of waiting) queue.add(target);
    queue.flush();
    return [roots, changes];
  } finally {
    queue.close();
  }
}

/** The REUSE rule where a config asks for it, and the header rule everywhere else. */
async function checkSources(run: Run, paths: readonly string[]): Promise<[PathArgument[], Pending[]]> {
  const { context } = run;
  const { options } = context;
  const hasList = options.staged || options.since !== undefined || options.files;
  const places = paths.length === 0 && hasList ? ["."] : paths;
  const tops = places.map((given) => reuseTopOf(context, given));
  const others = places === paths ? paths.filter((_, index) => tops[index] === undefined) : paths;
  const isAllReuse = tops.length > 0 && !tops.includes(undefined);
  const [roots, headers]: [PathArgument[], Pending[]] = isAllReuse ? [[], []] : await checkHeaders(run, others);
  for (const top of new Set([...tops.filter((one) => one !== undefined), ...nestedTops(context.scopes.configured)])) {
    const { runReuse } = await import("./reuse/run-reuse.js");
    for (const change of runReuse(run, top, paths)) headers.push(change);
    roots.push({
      path: top,
      displayPath: context.toDisplayPath(top),
      kind: "list",
      scope: context.scopes.at(top),
      seen: true,
    });
  }
  return [roots, headers];
}

/** A wrong working directory must not pass a gate. One that holds the project's licence or lock file is not wrong. */
function requireFiles(root: PathArgument, projectFiles: readonly SourceFile[], tally: Tally): void {
  if (root.seen || root.scope.settings.allowEmpty) return;
  const cause = `no file ${root.kind === "glob" ? "that matches" : "in it"} is of a checked type`;
  const remedy = "see --license, --languages and --verbose, or pass --allow-empty";
  const isProject = projectFiles.some(({ path }) => below(root.path, path) !== undefined);
  if (isProject) tally.notes.push(`${root.displayPath}: ${cause}`);
  else noteBadArgument(tally, new BoilersuiteError("usage", `${cause}: ${remedy}`, root.displayPath));
}

/** The result of a fix or a removal that was stopped by a mistake in the command. */
function withoutChanges({ errors }: Tally): Result {
  return resultOf(
    { ...createTally(), errors, notes: ["No file was changed, because the command has an error."] },
    false,
  );
}

/** One run of the gate. Every edit is planned before the first is written, so a bad config changes nothing. */
export async function runGate(mode: Mode, paths: readonly string[], options: EditOptions): Promise<Result> {
  requireKind("the paths", paths, TEXTS);
  const context = createContext(options);
  const tally = createTally(options.listFiles);
  const baselines = useBaselines(context, tally);
  const run: Run = { context, mode, tally, years: createYearRules() };
  const [roots, changes] = await checkSources(run, paths);
  const projects = mode === "remove" ? [] : await checkProjects(run, roots);

  const projectFiles = projects.map(([subject]) => subject);
  for (const root of roots) requireFiles(root, projectFiles, tally);
  changes.push(...projects);
  if (mode !== "remove") for (const [subject] of changes) baselines.load(subject);
  if (options.staged || options.since !== undefined) (await import("./changed-set-up.js")).checkSetUpInGit(run, roots);
  if (tally.hasBadArgument && mode !== "check" && !options.dryRun) return withoutChanges(tally);
  applyAll(run, changes);
  baselines.finish();
  return resultOf(tally, options.dryRun ?? false);
}
