// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Runs the rules that are about a project and not about one of its source files.

import { once } from "../collections.js";
import { projectRoot, type Scope } from "../config/scopes.js";
import { BoilersuiteError } from "../errors.js";
import { nameOf } from "../files/paths.js";
import { exists } from "../files/read.js";
import { DISK } from "../files/snapshot.js";
import type { CheckOptions } from "../options.js";
import { RULE_NAMES } from "../rule-names.js";
import { PROJECT_RULES } from "../rules/project-rules.js";
import type { Project, ProjectRule, RuleContext } from "../rules/rule.js";
import { type RuleResults, withStagedFindings } from "../rules/rule-result.js";
import { scopesBelow } from "../select/configs.js";
import type { Context } from "../select/context.js";
import type { CheckRequest } from "../select/request.js";
import type { PathArgument } from "../select/selected.js";
import { didYouMean } from "../spelling.js";

/** One scope for each config. A walk and a look-up by folder may each have made their own. */
const distinct = (scopes: readonly Scope[]): Scope[] => [
  ...new Map(scopes.map((scope) => [`${scope.repository} ${scope.layers.at(-1)?.path}`, scope])).values(),
];

/** A change to such a file may break a rule of a config in quite another folder. */
const FEEDS_PROJECT_RULES =
  /lock|licen[cs]e|copying|notice|^(?:go\.(?:mod|work)|package\.json|Cargo\.toml|pyproject\.toml)$/i;

/** The configs that a request reaches. `isWalked` says that the file rules have walked the folders that it names. */
export function projectOf(
  context: Context,
  request: CheckRequest,
  roots: readonly PathArgument[],
  isWalked = true,
): Project {
  const usesGit = request.list !== undefined && request.list.kind !== "files";
  const search = (folders: readonly string[]): Scope[] =>
    [...new Set(folders)].flatMap((folder) => scopesBelow(context, folder, usesGit));
  const topOf = ({ scope }: PathArgument): string[] => [projectRoot(scope) ?? []].flat();
  const isWhole = (top: string): boolean =>
    isWalked && roots.some(({ kind, path }) => kind === "folder" && path === top);
  const met = [...roots.map(({ scope }) => scope), ...context.scopes.configured.values()];
  const allScopes = once(() => distinct([...met, ...search(roots.flatMap(topOf).filter((top) => !isWhole(top)))]));
  const namesProjectFile = roots.some(({ kind, path }) => kind === "file" && FEEDS_PROJECT_RULES.test(nameOf(path)));
  const reachesAll = namesProjectFile || (request.list !== undefined && request.paths.length === 0);
  const unwalked = roots.filter(({ kind, path }) => kind !== "file" && (request.list || !isWalked) && exists(path));
  const scopes = reachesAll ? allScopes() : distinct([...met, ...search(unwalked.map(({ path }) => path))]);
  return { request, roots, scopes, allScopes };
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
  return results.map(([file, unnamed]) => {
    const result = { ...unnamed, ruleName: rule.name };
    if (context.snapshot.isEditable && !file.bytes) return [file, result];
    const [diskFile, diskResult] = onDisk.find(([{ path }]) => path === file.path) ?? [];
    return [diskFile ?? file, { ...withStagedFindings(result, diskResult), ruleName: rule.name }];
  });
}

/** The rules that --only lets run. It throws for a name that is no rule. */
export function chosenRules({ only }: CheckOptions): readonly string[] {
  const unknown = only?.find((name) => !RULE_NAMES.some((known) => known === name));
  if (unknown === undefined && only?.length !== 0) return only ?? RULE_NAMES;
  throw new BoilersuiteError(
    "usage",
    `--only takes some of ${RULE_NAMES.join(", ")}${didYouMean(unknown ?? "", RULE_NAMES)}`,
  );
}

/** Runs each project rule that is set up. It throws if --only names one that is not. */
export async function checkProject(project: Project, context: RuleContext): Promise<RuleResults> {
  const results: RuleResults = [];
  const chosen = chosenRules(context.options);
  for (const rule of PROJECT_RULES.filter(({ name }) => chosen.includes(name))) {
    if (isSetUp(rule, project)) results.push(...(await checkWithRule(rule, project, context)));
    else if (context.options.only)
      throw new BoilersuiteError(
        "usage",
        `--only names ${rule.name}, but that rule is not set up. Add --${rule.name}, or set it up in boilersuite.toml.`,
      );
  }
  return results;
}
