// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import type { History, Lifetime } from "../files/git/lifetimes.js";
import { below } from "../files/paths.js";
import type { YearRule } from "../header/years.js";
import { historyNeeded, thisYear, yearRuleOf } from "../rules/year-policy.js";

/** A file, or with no path the project as a whole. */
export interface Dated {
  readonly path?: string;
  readonly shown: string;
  readonly scope: Scope;
  readonly settings: Settings;
}

export function repositoryOf({ repository }: Scope, shown: string): string {
  if (repository === undefined) throw new BoilersuiteError("git", "it is not in a git repository", shown);
  return repository;
}

export interface YearRules {
  /** Asks git, once for each repository, for as much history as the policies of `all` need. */
  readonly load: (all: Iterable<Dated>) => Promise<void>;
  /** Under a policy that needs history, `load` must have been given it. */
  readonly ruleFor: (one: Dated) => YearRule;
}

const keyOf = ({ scope, settings }: Dated): string =>
  [historyNeeded(settings), thisYear(settings), settings.ignoreCommits, scope.repository].join();

async function historyFor({ scope, settings, shown }: Dated): Promise<History> {
  const { firstCommitYear, readHistory } = await import("../files/git/lifetimes.js");
  const [repository, now] = [repositoryOf(scope, shown), thisYear(settings)];
  if (historyNeeded(settings) === "all") return readHistory(repository, now, settings.ignoreCommits ?? []);
  return { project: { first: firstCommitYear(repository) ?? now, last: now }, files: new Map() };
}

export function createYearRules(): YearRules {
  const histories = new Map<string, History>();
  const fixed = new Map<Settings, YearRule>();
  const lifetimeOf = (one: Dated): Lifetime | undefined => {
    const history = histories.get(keyOf(one));
    if (one.path === undefined || one.settings.years !== "git") return history?.project;
    return history?.files.get(below(one.scope.repository ?? "", one.path) ?? "");
  };
  return {
    load: async (all) => {
      for (const one of all)
        if (historyNeeded(one.settings) && !histories.has(keyOf(one))) histories.set(keyOf(one), await historyFor(one));
    },
    ruleFor: (one) => {
      if (historyNeeded(one.settings)) return yearRuleOf(one.settings, lifetimeOf(one));
      return (
        fixed.get(one.settings) ?? (fixed.set(one.settings, yearRuleOf(one.settings)).get(one.settings) as YearRule)
      );
    },
  };
}

export async function yearRuleFor(one: Dated): Promise<YearRule> {
  const rules = createYearRules();
  await rules.load([one]);
  return rules.ruleFor(one);
}
