// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Settings, settingError } from "../config/settings.js";
import type { ActiveYears } from "../files/git/lifetimes.js";
import { isWellFormed, type YearRule, yearsIn } from "../header/years.js";

const CLOCK_YEAR = new Date().getUTCFullYear();

export function thisYear({ year }: Settings): number {
  return year ?? CLOCK_YEAR;
}

/** How much of git's history the year policy needs. */
export function historyNeeded({ years, startYear }: Settings): "all" | "first-commit" | undefined {
  return years === "git" ? "all" : years === "project" && startYear === undefined ? "first-commit" : undefined;
}

function fixedYears(settings: Settings): string {
  const given = String(settings.years);
  const years = yearsIn(given);
  if (!isWellFormed(given)) throw settingError(settings, ["years"], `is not a year or a range: ${given}`);
  if (Math.max(...years) > thisYear(settings)) throw settingError(settings, ["years"], `is in the future: ${given}`);
  return years.length === 2 && settings.yearSeparator ? years.join(settings.yearSeparator) : given;
}

/**
 * The year rule for one file. `known` are its years in git or, under `years = "project"`, the repository's. Without
 * them the file is new.
 */
export function yearRuleOf(settings: Settings, known?: ActiveYears): YearRule {
  const { years = "any", startYear, yearSeparator: separator = "-" } = settings;
  const now = thisYear(settings);
  switch (years) {
    case "any":
      return { kind: years, now, separator, first: startYear === "any" ? undefined : startYear };
    case "optional":
      return { kind: "any", now, separator, isOptional: true };
    case "single":
    case "none":
      return { kind: years, now, separator };
    case "current":
      return { kind: "range", now, separator, last: now };
    case "project":
    case "git": {
      const first = startYear === "any" ? undefined : (startYear ?? known?.first ?? now);
      const last = years === "git" && known ? Math.max(known.first, known.last) : now;
      const laterStarts = years === "git" && startYear === undefined ? known?.doubtfulRenames : undefined;
      return { kind: "range", now, separator, first, keepsEarlier: startYear === undefined, laterStarts, last };
    }
    default:
      return { kind: "fixed", now, separator, years: fixedYears(settings) };
  }
}
