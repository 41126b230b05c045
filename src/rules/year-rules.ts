// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, remembered } from "../collections.js";
import type { Settings } from "../config/settings.js";
import type { ActiveYears, History } from "../files/git/lifetimes.js";
import { type GitLocation, requirePlace } from "../files/git/location.js";
import { folderOf, nameOf } from "../files/paths.js";
import type { YearRule } from "../header/years.js";
import { historyNeeded, thisYear, yearRuleOf } from "../rules/year-policy.js";

/** Something that has copyright years: a file, or the folder of a project's licence file. */
export type YearOwner = { readonly displayPath: string; readonly settings: Settings } & (
  | { readonly path: string }
  | { readonly folder: string }
);

export interface YearRules {
  /** Asks git, once for each repository, for as much history as the policies of `all` need. */
  readonly load: (all: Iterable<YearOwner>) => Promise<void>;
  /** The year rule for a file. If its policy needs git's history, `load` must have been called for it first. */
  readonly ruleFor: (one: YearOwner) => YearRule;
}

async function historyFor({ settings }: YearOwner, repository: string): Promise<History> {
  const { firstCommitYear, readHistory } = await import("../files/git/lifetimes.js");
  const now = thisYear(settings);
  if (historyNeeded(settings) === "all") return readHistory(repository, now, settings.ignoreCommits ?? []);
  return { project: { first: firstCommitYear(repository) ?? now, last: now }, files: new Map() };
}

export function createYearRules(): YearRules {
  const histories = new Map<string, History>();
  const fixedRuleOf = memoised((settings: Settings) => yearRuleOf(settings));
  const places = new Map<string, GitLocation>();
  const placeOf = (one: YearOwner): GitLocation =>
    remembered(places, "folder" in one ? one.folder : folderOf(one.path), (folder) =>
      requirePlace(folder, one.displayPath),
    );
  const keyOf = (one: YearOwner): string =>
    [historyNeeded(one.settings), thisYear(one.settings), one.settings.ignoreCommits, placeOf(one).repository].join();
  const activeYearsOf = (one: YearOwner): ActiveYears | undefined => {
    const history = histories.get(keyOf(one));
    if ("folder" in one || one.settings.years !== "git") return history?.project;
    return history?.files.get(placeOf(one).prefix + nameOf(one.path));
  };
  return {
    load: async (all) => {
      for (const one of all)
        if (historyNeeded(one.settings) && !histories.has(keyOf(one)))
          histories.set(keyOf(one), await historyFor(one, placeOf(one).repository));
    },
    ruleFor: (one) =>
      historyNeeded(one.settings) ? yearRuleOf(one.settings, activeYearsOf(one)) : fixedRuleOf(one.settings),
  };
}
