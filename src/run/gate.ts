// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { hasHeaderText } from "../config/settings.js";
import { BoilersuiteError, errorWithHelp } from "../errors.js";
import { below } from "../files/paths.js";
import type { Result } from "../finding.js";
import type { EditOptions } from "../options.js";
import { PROJECT_RULES } from "../rules/project-rules.js";
import type { RuleContext } from "../rules/rule.js";
import type { Mode } from "../rules/rule-result.js";
import { createYearRules } from "../rules/year-rules.js";
import { createContext, requireKind, TEXTS } from "../select/context.js";
import { parseRequest, rootsOf } from "../select/request.js";
import type { PathArgument, SourceFile } from "../select/selected.js";
import { applyAll } from "./apply.js";
import { useBaselines } from "./baseline.js";
import { type Checked, checkFiles } from "./check-files.js";
import { checkProject, chosenRules, projectOf } from "./check-project.js";
import { createTally, noteError, noteOnce, type Run, resultOf, type Tally } from "./tally.js";

/** Starts a run: it reads the options and the configs that they name. */
export function startRun(mode: Mode, options: EditOptions, paths?: readonly string[]): Run {
  const base = createContext(options, paths);
  const tally = createTally(options.listFiles);
  const context: RuleContext = {
    ...base,
    mode,
    years: createYearRules(),
    note: (text) => noteOnce(tally, text),
    fail: (error, isBadArgument) => noteError(tally, error, isBadArgument),
  };
  return { context, tally };
}

/** The ways to go on when a folder or glob holds nothing to check. */
function helpForEmptyFolder({ scope }: PathArgument): string[] {
  if (scope.settings.reuse) return ["If nothing needs checking here, add --allow-empty."];
  const widen = hasHeaderText(scope.settings)
    ? "To check every language that boilersuite knows, add --languages all."
    : "Without a licence, only Go, Python, shell, Make and Docker files are checked. To check other languages, add --license ID --author NAME.";
  return [
    ...(scope.settings.skipped.length > 0 ? ["If a skip rule covers too much, make it narrower."] : []),
    widen,
    "To see which files were skipped and why, add --verbose.",
    "If nothing needs checking here, add --allow-empty.",
  ];
}

/**
 * Reports a folder or glob with nothing to check, so that a wrong working directory cannot pass. A folder that holds
 * the licence file or lock file being checked only gets a note.
 */
function requireFiles(root: PathArgument, projectFiles: readonly SourceFile[], tally: Tally): void {
  if (root.hasCheckedFile || root.scope.settings.allowEmpty) return;
  const cause = `no file ${root.kind === "glob" ? "that matches" : "in it"} is ${root.scope.settings.reuse ? "covered by REUSE" : "of a checked type"}${root.scope.settings.skipped.length > 0 ? ", or the skip rules leave them all out" : ""}`;
  const isProject = projectFiles.some(({ path }) => below(root.path, path) !== undefined);
  if (isProject) tally.notes.push(`${root.displayPath}: ${cause}`);
  else
    noteError(
      tally,
      errorWithHelp(new BoilersuiteError("usage", cause, root.displayPath), ...helpForEmptyFolder(root)),
      true,
    );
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
  const run = startRun(mode, options, paths);
  const { context, tally } = run;
  const baselines = useBaselines(context, tally);
  const flagsSayWhat = PROJECT_RULES.some(({ isWanted }) => isWanted(context.scopes.flags.settings));
  const checksHeaders = chosenRules(options).includes("headers");
  const request = parseRequest(context, paths, options.only ? !checksHeaders : flagsSayWhat);
  const { project, changes }: Checked = checksHeaders
    ? await checkFiles(run, request)
    : { project: projectOf(context, request, rootsOf(context, request), false), changes: [] };
  const { roots } = project;
  const projects = mode === "remove" ? [] : await checkProject(project, context);

  const projectFiles = projects.map(([subject]) => subject);
  for (const root of roots) requireFiles(root, projectFiles, tally);
  changes.push(...projects);
  if (mode !== "remove") for (const [subject] of changes) baselines.load(subject);
  if (request.list && request.list.kind !== "files")
    (await import("./changed-set-up.js")).checkSetUpInGit(run, roots, request.list);
  if (tally.hasBadArgument && mode !== "check" && !options.dryRun) return withoutChanges(tally);
  try {
    await applyAll(run, changes);
  } finally {
    baselines.finish();
  }
  return resultOf(tally, options.dryRun ?? false);
}
