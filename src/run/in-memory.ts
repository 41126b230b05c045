// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { applyEdits } from "../files/encode.js";
import { absolute, parentOf, tidyPath } from "../files/paths.js";
import type { Result } from "../finding.js";
import type { Options } from "../options.js";
import { checkHeader } from "../rules/header/header-rule.js";
import type { Mode, Skipped } from "../rules/rule-result.js";
import { apply } from "./apply.js";
import { useBaselines } from "./baseline.js";
import { type Context, createContext, requireKind, TEXT } from "./context.js";
import { requireChosenHolder } from "./default-holder.js";
import { jobFor } from "./header-job.js";
import { targetFor } from "./named.js";
import { reuseTopOf } from "./reuse/tops.js";
import { createTally, noteSkip, noteUnchecked, resultOf } from "./tally.js";
import type { PathArgument, Target } from "./target.js";
import { yearRuleFor } from "./year-rules.js";

/** A target for content in memory, treated as the file `name`. That file need not exist. */
export function imaginedTarget(context: Context, name: string, bytes: Buffer): Target | Skipped {
  const subject = { path: absolute(context.cwd, name), displayPath: tidyPath(name), bytes };
  const root: PathArgument = {
    ...subject,
    kind: "file",
    scope: context.scopes.at(parentOf(subject.path) ?? context.cwd),
    hasCheckedFile: true,
  };
  return targetFor(context, subject, root);
}

/** The header rule on bytes in memory. `output` is the input with the change made, if there is one. */
export async function runOnBytes(
  mode: Mode,
  content: string | Uint8Array,
  name: string,
  options: Options,
): Promise<{ result: Result; output: Buffer }> {
  requireKind("the content", content, [
    "text or bytes",
    (value) => typeof value === "string" || value instanceof Uint8Array,
  ]);
  requireKind("the path", name, TEXT);
  const context = createContext(options);
  const list = (["staged", "since", "files", "updateBaseline"] as const).find((key) => context.options[key]);
  if (list) throw new BoilersuiteError("usage", `the option ${list} cannot go with content in memory`);
  const tally = createTally();
  if (reuseTopOf(context, name))
    throw new BoilersuiteError(
      "usage",
      "the REUSE rule checks files in their project, so it cannot check content in memory or standard input",
    );
  useBaselines(context, tally);
  const bytes = Buffer.from(content);
  const found = imaginedTarget(context, name, bytes);
  const target = "byName" in found ? { ...found, isString: typeof content === "string" } : found;
  const ruleResult =
    "byName" in target ? checkHeader(jobFor(context, target, await yearRuleFor(target), mode)) : target;
  if ("findings" in ruleResult && ruleResult.change && mode === "fix")
    requireChosenHolder(context, target as Target, ruleResult.change);
  if ("findings" in ruleResult) apply({ context, mode, tally }, target as Target, ruleResult);
  else {
    noteSkip(tally, tidyPath(name), ruleResult.reason);
    if (!ruleResult.isOfCheckedType) noteUnchecked(tally, tidyPath(name), ruleResult.reason);
  }
  return {
    result: resultOf(tally, context.options.dryRun ?? false),
    output: applyEdits(bytes, tally.changes[0]?.edits ?? []),
  };
}
