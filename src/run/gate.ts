// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../errors.js";
import { below } from "../files/paths.js";
import type { Result } from "../finding.js";
import type { YearRule } from "../header/years.js";
import { reviewHeader } from "../rules/header.js";
import type { Mode, Review, Subject } from "../rules/review.js";
import { apply } from "./apply.js";
import { jobFor, reviewStaged } from "./header-job.js";
import { type Dated, loadYearRules } from "./history.js";
import { type Context, createContext, type EditOptions } from "./options.js";
import { hasProjectRule, licensedFolders, reviewProjects } from "./project.js";
import { selectPaths } from "./select.js";
import { createTally, noteSkip, resultOf, type Tally } from "./tally.js";
import type { Root, Selection, Target } from "./target.js";

async function selectFiles(context: Context, paths: readonly string[], mode: Mode, tally: Tally): Promise<Selection> {
  const { staged, since, files, dryRun } = context.options;
  const lists = [staged || undefined, since, files].filter((list) => list !== undefined);
  if (lists.length > 1) throw new BoilersuiteError("usage", "give only one of --staged, --since and --files-from");
  if (lists.length > 0) return (await import("./listed.js")).selectListed(context, paths, tally);
  if (paths.length > 0) return selectPaths(context, paths, tally, mode !== "check" && !dryRun);

  // With no path, only the flags can ask for a run: a config's rules alone would leave the headers unchecked.
  const { cwd, scopes } = context;
  if (!hasProjectRule(scopes.flags))
    throw new BoilersuiteError("usage", "give a path to check, such as . for this folder");
  return { roots: [{ path: cwd, shown: ".", kind: "list", scope: scopes.at(cwd), seen: true }], targets: [] };
}

/** Passed and skipped files are recorded at once. Gives the reviews of the rest. */
function reviewTargets(
  context: Context,
  targets: readonly Target[],
  yearsFor: (one: Dated) => YearRule,
  mode: Mode,
  tally: Tally,
): [Subject, Review][] {
  const reviews: [Subject, Review][] = [];
  for (const [index, target] of targets.entries()) {
    const { root, shown } = target;
    context.options.onProgress?.(index, targets.length);
    try {
      const job = jobFor(context, target, yearsFor(target), mode);
      const review = target.bytes ? reviewStaged(job) : reviewHeader(job);
      root.seen ||= "findings" in review || review.seen;
      if (!("findings" in review)) {
        noteSkip(tally, shown, review.reason);
        if (root.kind === "file" && !review.seen) tally.notes.push(`${shown} was not checked: ${review.reason}`);
      } else if (mode === "check" || !review.change) apply(context, mode, target, review, tally);
      else reviews.push([target, review]);
    } catch (error) {
      const problem = ioError(error, "read it", shown);
      if (problem.code === "config" || problem.code === "usage") throw problem;
      tally.errors.push(problem);
      root.seen = true;
    }
  }
  return reviews;
}

/** A wrong working directory must not pass a gate. One that holds the project's licence or lock file is not wrong. */
function requireFiles(root: Root, projectFiles: readonly Subject[], tally: Tally): void {
  if (root.seen || root.scope.settings.allowEmpty) return;
  const cause = `no file ${root.kind === "glob" ? "that matches" : "in it"} is of a checked type`;
  if (projectFiles.some(({ path }) => below(root.path, path) !== undefined))
    tally.notes.push(`${root.shown}: ${cause}`);
  else
    tally.errors.push(
      new BoilersuiteError("usage", `${cause}: see --license and --languages, or pass --allow-empty`, root.shown),
    );
}

/** One run of the gate. Every edit is planned before the first is written, so a bad config changes nothing. */
export async function runGate(mode: Mode, paths: readonly string[], options: EditOptions): Promise<Result> {
  const context = createContext(options);
  const tally = createTally();
  const { roots, targets } = await selectFiles(context, paths, mode, tally);
  const yearsFor = await loadYearRules([...licensedFolders(context, roots), ...targets]);
  const headers = reviewTargets(context, targets, yearsFor, mode, tally);
  const projects = mode === "remove" ? [] : await reviewProjects(context, roots, yearsFor, tally);

  for (const root of roots)
    requireFiles(
      root,
      projects.map(([subject]) => subject),
      tally,
    );
  for (const [subject, review] of [...headers, ...projects]) apply(context, mode, subject, review, tally);
  return resultOf(tally, options.dryRun ?? false);
}
