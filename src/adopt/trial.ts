// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import type { Config } from "../config/config.js";
import { BoilersuiteError } from "../errors.js";
import { absolute, nameOf } from "../files/paths.js";
import { readPrefixBytes } from "../files/read.js";
import type { RuleId } from "../finding.js";
import { jobFor } from "../rules/header/create-job.js";
import { nameDetectorFor } from "../rules/header/detect-by-name.js";
import { detectLanguage } from "../rules/header/detect-language.js";
import { checkHeader } from "../rules/header/header-rule.js";
import type { HeaderJob } from "../rules/header/job.js";
import { matchHeader } from "../rules/header/match-header.js";
import { isNotebook } from "../rules/header/notebook.js";
import { yearRuleOf } from "../rules/year-policy.js";
import { createContext } from "../select/context.js";
import type { PathArgument } from "../select/selected.js";
import { contentOf } from "../select/selected.js";
import { skipRuleOnTheWay } from "../select/skip.js";
import { isSkipped } from "../select/skipped.js";
import type { Tree } from "./tree.js";

export type Outcome = "passed" | "skipped" | RuleId;

function outcomeOf(job: HeaderJob): Outcome {
  const ruleResult = checkHeader(job);
  return !isSkipped(ruleResult) ? (ruleResult.findings[0]?.rule ?? "passed") : "skipped";
}

/** Like `outcomeOf`, but it does not work out why a header is wrong, which takes most of the time. */
function roughOutcomeOf(job: HeaderJob): Outcome {
  const detection = detectLanguage(job, readPrefixBytes(contentOf(job.file)));
  if (detection.kind === "skipped" || detection.kind === "unknown" || isNotebook(detection.type)) return outcomeOf(job);
  return matchHeader(job, detection, undefined).kind === "match" ? "passed" : "header-text";
}

/**
 * Returns a function that tells how a file would fare under a config that is not written yet. Years are not checked.
 */
export function trialOf(tree: Tree, config: Config, judge = outcomeOf): (path: string) => Outcome {
  const context = createContext({ ...config, cwd: tree.top, config: false });
  const scope = context.scopes.at(tree.top);
  const root: PathArgument = { path: tree.top, displayPath: ".", kind: "folder", scope, hasCheckedFile: true };
  const anyYears = yearRuleOf({ ...scope.settings, years: "any" });
  return memoised((displayPath: string): Outcome => {
    const path = absolute(tree.top, displayPath);
    const settings = scope.settingsFor(path);
    const byName = nameDetectorFor(settings)(path, nameOf(path));
    if (byName.kind === "skipped" || skipRuleOnTheWay(context.scopes, tree.top, path, false)) return "skipped";
    const file = { path, displayPath, bytes: Buffer.from(tree.head(displayPath)), settings, scope, root };
    try {
      return judge(jobFor(context, file, byName, anyYears, "check"));
    } catch (error) {
      // The first 4 KiB of a notebook are not valid JSON, and some comments cannot hold some header texts.
      if (error instanceof BoilersuiteError) return "header-missing";
      throw error;
    }
  });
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
