// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, errorWithHelp } from "../errors.js";
import { below } from "../files/paths.js";
import type { Result } from "../finding.js";
import type { EditOptions } from "../options.js";
import { hasHeaderText } from "../rules/header/header-text.js";
import type { Mode, SourceFile } from "../rules/rule-result.js";
import { applyAll } from "./apply.js";
import { useBaselines } from "./baseline.js";
import { type Checked, checkHeaders } from "./check-headers.js";
import { type Context, createContext, type Run, requireKind, TEXTS } from "./context.js";
import { checkProjects, hasProjectRule } from "./project.js";
import { nestedTops, reuseTopOf } from "./reuse/tops.js";
import { createTally, noteBadArgument, resultOf, type Tally } from "./tally.js";
import type { PathArgument } from "./target.js";
import { createYearRules } from "./year-rules.js";

/** With a config and no path, the working directory is checked, unless a flag already says what to check. */
function withDefaultPath({ cwd, scopes, options }: Context, paths: readonly string[]): readonly string[] {
  const hasList = options.staged || options.since !== undefined || options.files !== undefined;
  if (paths.length > 0 || hasList || hasProjectRule(scopes.flags)) return paths;
  return scopes.at(cwd).layers.length > 0 ? ["."] : paths;
}

/** The REUSE rule where a config asks for it, and the header rule everywhere else. */
async function checkSources(run: Run, paths: readonly string[]): Promise<Checked> {
  const { context } = run;
  const { options } = context;
  const hasList = options.staged || options.since !== undefined || options.files;
  const places = paths.length === 0 && hasList ? ["."] : paths;
  const tops = places.map((given) => reuseTopOf(context, given));
  const others = places === paths ? paths.filter((_, index) => tops[index] === undefined) : paths;
  const isAllReuse = tops.length > 0 && !tops.includes(undefined);
  const { roots, changes }: Checked = isAllReuse ? { roots: [], changes: [] } : await checkHeaders(run, others);
  for (const top of new Set([...tops.filter((one) => one !== undefined), ...nestedTops(context.scopes.configured)])) {
    const { runReuse } = await import("./reuse/run-reuse.js");
    for (const change of runReuse(run, top, paths)) changes.push(change);
    roots.push({
      path: top,
      displayPath: context.toDisplayPath(top),
      kind: "list",
      scope: context.scopes.at(top),
      hasCheckedFile: true,
    });
  }
  return { roots, changes };
}

/** The ways to go on when a folder or glob holds nothing to check. */
function helpForEmptyFolder({ scope }: PathArgument): string[] {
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
  const cause = `no file ${root.kind === "glob" ? "that matches" : "in it"} is of a checked type${root.scope.settings.skipped.length > 0 ? ", or the skip rules leave them all out" : ""}`;
  const isProject = projectFiles.some(({ path }) => below(root.path, path) !== undefined);
  if (isProject) tally.notes.push(`${root.displayPath}: ${cause}`);
  else
    noteBadArgument(
      tally,
      errorWithHelp(new BoilersuiteError("usage", cause, root.displayPath), ...helpForEmptyFolder(root)),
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
  const context = createContext(options);
  const tally = createTally(options.listFiles);
  const baselines = useBaselines(context, tally);
  const run: Run = { context, mode, tally, years: createYearRules() };
  const { roots, changes } = await checkSources(run, withDefaultPath(context, paths));
  const projects = mode === "remove" ? [] : await checkProjects(run, roots);

  const projectFiles = projects.map(([subject]) => subject);
  for (const root of roots) requireFiles(root, projectFiles, tally);
  changes.push(...projects);
  if (mode !== "remove") for (const [subject] of changes) baselines.load(subject);
  if (options.staged || options.since !== undefined) (await import("./changed-set-up.js")).checkSetUpInGit(run, roots);
  if (tally.hasBadArgument && mode !== "check" && !options.dryRun) return withoutChanges(tally);
  try {
    await applyAll(run, changes);
  } finally {
    baselines.finish();
  }
  return resultOf(tally, options.dryRun ?? false);
}
