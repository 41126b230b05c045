// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../../collections.js";
import type { Config, PathConfig } from "../../config/config.js";

/** Some files, and the header that another tool asks of them. */
export interface HeaderSet {
  readonly targets: readonly string[];
  readonly excludes: readonly string[];
  readonly settings: PathConfig;
}

/** Joins the sets that differ only in their targets. */
function joined(sets: readonly HeaderSet[]): HeaderSet[] {
  return grouped(sets, ({ excludes, settings }) => JSON.stringify([excludes, settings])).map((group) => ({
    ...group[0],
    targets: [...new Set(group.flatMap(({ targets }) => targets))],
  }));
}

/** A config that checks the files of each set and no others. The excludes of one set do not apply to another. */
export function configOfSets(all: readonly HeaderSet[]): Config {
  const sets = joined(all);
  const [first] = sets;
  const common: Config = { ...first?.settings, languages: ["all", "text"], defaultSkips: false };
  if (sets.length <= 1) return { ...common, include: first?.targets, skip: first?.excludes };
  const differing = (settings: PathConfig): PathConfig =>
    Object.fromEntries(
      Object.entries(settings).filter(
        ([key, value]) => JSON.stringify(value) !== JSON.stringify(common[key as keyof Config]),
      ),
    );
  const overrides = sets.map(({ targets, excludes, settings }) => ({
    paths: [...targets, ...excludes.map((pattern) => (pattern.startsWith("!") ? pattern.slice(1) : `!${pattern}`))],
    exempt: false,
    ...differing(settings),
  }));
  return { ...common, exempt: true, overrides };
}
