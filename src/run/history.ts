// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import type { History, Lifetime } from "../files/history.js";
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

/** Asks git, once for each repository, for as much history as the year policies need. Gives each file's rule. */
export async function loadYearRules(all: Iterable<Dated>): Promise<(one: Dated) => YearRule> {
  const histories = new Map<string, History>();
  const keyOf = ({ scope, settings }: Dated): string =>
    [historyNeeded(settings), thisYear(settings), settings.ignoreCommits, scope.repository].join();

  for (const one of all) {
    const need = historyNeeded(one.settings);
    if (!need || histories.has(keyOf(one))) continue;
    const { firstCommitYear, readHistory } = await import("../files/history.js");
    const [repository, now] = [repositoryOf(one.scope, one.shown), thisYear(one.settings)];
    const start = (): History => ({
      project: { first: firstCommitYear(repository) ?? now, last: now },
      files: new Map(),
    });
    histories.set(
      keyOf(one),
      need === "all" ? await readHistory(repository, now, one.settings.ignoreCommits ?? []) : start(),
    );
  }

  const lifetimeOf = (one: Dated): Lifetime | undefined => {
    const history = histories.get(keyOf(one));
    if (one.path === undefined || one.settings.years !== "git") return history?.project;
    return history?.files.get(below(one.scope.repository ?? "", one.path) ?? "");
  };
  const fixed = new Map<Settings, YearRule>();
  return (one) => {
    if (historyNeeded(one.settings)) return yearRuleOf(one.settings, lifetimeOf(one));
    return fixed.get(one.settings) ?? (fixed.set(one.settings, yearRuleOf(one.settings)).get(one.settings) as YearRule);
  };
}
