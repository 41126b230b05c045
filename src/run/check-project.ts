// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the rules that are about a project and not about one of its source files.

import { DISK } from "../files/snapshot.js";
import { PROJECT_RULES } from "../rules/project-rules.js";
import type { Project, ProjectRule, RuleContext } from "../rules/rule.js";
import type { RuleResults } from "../rules/rule-result.js";
import { withStagedFindings } from "../rules/rule-result.js";
import type { Context } from "../select/context.js";
import type { CheckRequest } from "../select/request.js";
import type { PathArgument } from "../select/selected.js";

export async function projectOf(
  { scopes }: Context,
  request: CheckRequest,
  roots: readonly PathArgument[],
): Promise<Project> {
  return { request, roots, scopes: [...new Set([...roots.map(({ scope }) => scope), ...scopes.configured.values()])] };
}

/** True if a config or the flags ask for the rule.  */
function isSetUp({ isWanted }: ProjectRule, { scopes }: Project): boolean {
  return scopes.some(({ settings }) => isWanted(settings));
}

/** Git's index cannot be edited, so under --staged --fix the findings are the index's and the changes go to the disk. */
async function checkWithRule(rule: ProjectRule, project: Project, context: RuleContext): Promise<RuleResults> {
  const results = await rule.check(project, context);
  const isFixable = context.mode !== "check" && results.some(([, { change }]) => change);
  const needsDisk =
    isFixable && results.some(([{ bytes }, { change }]) => change && (bytes || !context.snapshot.isEditable));
  const onDisk = needsDisk ? await rule.check(project, { ...context, snapshot: DISK, withUntracked: DISK }) : [];
  return results.map(([file, result]) => {
    if (context.snapshot.isEditable && !file.bytes) return [file, result];
    const [diskFile, diskResult] = onDisk.find(([{ path }]) => path === file.path) ?? [];
    return [diskFile ?? file, withStagedFindings(result, diskResult)];
  });
}

export async function checkProject(project: Project, context: RuleContext): Promise<RuleResults> {
  const results: RuleResults = [];
  for (const rule of PROJECT_RULES)
    if (isSetUp(rule, project)) results.push(...(await checkWithRule(rule, project, context)));
  return results;
}
