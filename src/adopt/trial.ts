// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, once } from "../collections.js";
import type { Config } from "../config/config.js";
import { asList } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import { asPrefix, folderOf, nameOf } from "../files/paths.js";
import { readPrefixBytes } from "../files/read.js";
import type { OriginKind, RuleId } from "../finding.js";
import { jobFor } from "../rules/header/create-job.js";
import { nameDetectorFor } from "../rules/header/detect-by-name.js";
import { detectLanguage } from "../rules/header/detect-language.js";
import { isNotebook } from "../rules/header/file-type.js";
import { checkHeader } from "../rules/header/header-rule.js";
import type { HeaderJob } from "../rules/header/job.js";
import { matchHeader } from "../rules/header/match-header.js";
import { evidenceAgainst } from "../rules/header/ownership.js";
import { yearRuleOf } from "../rules/year-policy.js";
import { type Context, createContext } from "../select/context.js";
import { listRoot } from "../select/request.js";
import { contentOf, type PathArgument, type SelectedFile } from "../select/selected.js";
import { skipRuleOnTheWay } from "../select/skip.js";
import { isSkipped } from "../select/skipped.js";
import type { Tree } from "./tree.js";

export type Outcome = "passed" | "skipped" | RuleId;

function outcomeOf(job: HeaderJob): Outcome {
  const ruleResult = checkHeader(job);
  return !isSkipped(ruleResult) ? (ruleResult.findings[0]?.rule ?? "passed") : "skipped";
}

/** Like `outcomeOf`, but it does not work out why a header is wrong, which takes most of the time. */
export function roughOutcomeOf(job: HeaderJob): Outcome {
  const detection = detectLanguage(job, readPrefixBytes(contentOf(job.file)));
  if (detection.kind === "skipped" || detection.kind === "unknown" || isNotebook(detection.type)) return outcomeOf(job);
  return matchHeader(job, detection, undefined).kind === "match" ? "passed" : "header-text";
}

/** A context for a config that is not written yet, and a function that gives a file of the tree under it. */
function underConfig(tree: Tree, config: Config): { context: Context; fileAt: (displayPath: string) => SelectedFile } {
  const context = createContext({ ...config, cwd: tree.top, config: false });
  const root: PathArgument = { ...listRoot(context, tree.top), kind: "folder" };
  const fileAt = (displayPath: string): SelectedFile => {
    const path = asPrefix(tree.top) + displayPath;
    const scope = tree.repositories.some((folder) => displayPath.startsWith(folder))
      ? context.scopes.at(folderOf(path))
      : root.scope;
    return { path, displayPath, settings: root.scope.settingsFor(path), scope, root };
  };
  return { context, fileAt };
}

/** Returns a function that gives the kinds for which `auto-skip` would leave a failing file out. */
export function originsUnder(tree: Tree, config: Config): (path: string) => OriginKind[] {
  const { context, fileAt } = underConfig(tree, config);
  return (path) =>
    evidenceAgainst(context, fileAt(path), tree.head(path)).flatMap(({ kind, onlyRefuses }) =>
      onlyRefuses ? [] : kind,
    );
}

/** Returns a function that tells how a file would fare under a config that is not written yet. Years are not checked. */
export function trialOf(tree: Tree, config: Config, judge = outcomeOf): (path: string) => Outcome {
  const { context, fileAt } = underConfig(tree, config);
  const scope = context.scopes.at(tree.top);
  const originsOf = once(() => originsUnder(tree, config));
  const isAutoSkipped = (path: string): boolean =>
    !!config.autoSkip && originsOf()(path).some((kind) => asList(config.autoSkip).includes(kind));
  const anyYears = yearRuleOf({ ...scope.settings, years: "any" });
  return memoised((displayPath: string): Outcome => {
    const onDisk = fileAt(displayPath);
    const { path, settings } = onDisk;
    const byName = nameDetectorFor(settings)(path, nameOf(path));
    if (byName.kind === "skipped" || skipRuleOnTheWay(context.scopes, tree.top, path, false)) return "skipped";
    const file = { ...onDisk, bytes: Buffer.from(tree.head(displayPath)) };
    try {
      const outcome = judge(jobFor(context, file, byName, anyYears, "check"));
      return outcome !== "passed" && isAutoSkipped(displayPath) ? "skipped" : outcome;
    } catch (error) {
      // The first 4 KiB of a notebook are not valid JSON, and some comments cannot hold some header texts.
      if (error instanceof BoilersuiteError) return "header-missing";
      throw error;
    }
  });
}

/** Returns a function that tells whether a config would check a file. It does not compare the header. */
export function checkedUnder(tree: Tree, config: Config): (path: string) => boolean {
  const trial = trialOf(tree, config, roughOutcomeOf);
  return (path) => trial(path) !== "skipped";
}

/** The files among `files` that would pass under a config. */
export function passingUnder<T extends { readonly path: string }>(
  tree: Tree,
  config: Config,
  files: readonly T[],
): T[] {
  const trial = trialOf(tree, config, roughOutcomeOf);
  return files.filter(({ path }) => trial(path) === "passed");
}
