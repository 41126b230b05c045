// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { YEAR_DIGITS } from "../licenses/vocabulary.js";

/** A regular expression, as text, for a year, a range or a list of years: "2020", "2019-2021", "2018, 2020-present". */
export const YEARS = `${YEAR_DIGITS}(?:(?: ?[-–] ?|, ?)${YEAR_DIGITS}){0,99}(?: ?[-–] ?[Pp]resent)?`;
const ONLY_YEARS = new RegExp(`^${YEARS}$`);

/** What a header's years must be. `now` is this year, and `separator` is the text between the years of a range. */
export type YearRule = { readonly now: number; readonly separator: string } & (
  | { readonly kind: "single" | "none" }
  /** Any well-formed years pass. `first` is the year at which a new header's range starts. */
  | { readonly kind: "any"; readonly first?: number | undefined; readonly isOptional?: boolean }
  | { readonly kind: "fixed"; readonly years: string }
  | {
      readonly kind: "range";
      /** The year at which the range must start, if that is known. Otherwise each header keeps its own first year. */
      readonly first?: number | undefined;
      /** True if a header may start earlier than `first`, since a project can be older than its git history. */
      readonly keepsEarlier?: boolean;
      /** Later first years that are accepted too. They come from renames that git is not sure about. */
      readonly laterStarts?: readonly number[] | undefined;
      /** The range must end in this year or later. */
      readonly last: number;
    }
);

export function yearsIn(text: string): number[] {
  return (text.match(/\d{4}/g) ?? []).map(Number);
}

/** True if the text is a year, a range or a list, and no range in it runs backwards or has three parts. */
export function isWellFormed(years: string): boolean {
  if (!ONLY_YEARS.test(years)) return false;
  if (years.length === 4) return true;
  return years.split(",").every((item) => {
    const [first = 0, last = first, ...more] = yearsIn(item.replace(/present/i, "9999"));
    return first <= last && more.length === 0;
  });
}

function spell(first: number, last: number, separator: string): string {
  return first >= last ? String(last) : `${first}${separator}${last}`;
}

function startOf(rule: YearRule & { kind: "range" }, found: readonly number[]): number {
  const own = Math.min(...found, rule.now);
  if (found.length > 0 && rule.laterStarts?.includes(own)) return own;
  return rule.first === undefined ? own : Math.min(rule.first, rule.keepsEarlier ? own : rule.now);
}

export function acceptsYears(rule: YearRule, found: string): boolean {
  switch (rule.kind) {
    case "any":
      return isWellFormed(found) || (found === "" && !!rule.isOptional);
    case "single":
      return found.length === 4 && isWellFormed(found);
    case "none":
      return found === "";
    case "fixed":
      return found === rule.years;
    case "range": {
      const years = yearsIn(found);
      const last = Math.max(...years);
      return last >= rule.last && last <= rule.now && found === spell(startOf(rule, years), last, rule.separator);
    }
  }
}

/**
 * The years to write into a header that now has `found`. An edit changes the file, so under a range rule it ends this
 * year.
 */
export function yearsToWrite(rule: YearRule, found = ""): string {
  const years = yearsIn(found);
  const first = years.length > 0 ? Math.min(...years) : rule.now;
  switch (rule.kind) {
    case "any":
      if (years.length === 0) return spell(rule.first ?? first, first, rule.separator);
      return isWellFormed(found) ? found : spell(first, Math.max(first, ...years), rule.separator);
    case "single":
      return String(first);
    case "none":
      return "";
    case "fixed":
      return rule.years;
    case "range":
      return spell(startOf(rule, years), rule.now, rule.separator);
  }
}

/** True if an edit must keep a year that the header has. That is so when the year rule does not dictate that year. */
export function keepsYear(rule: YearRule, year: number, isEarliest: boolean): boolean {
  return rule.kind === "any" || (rule.kind === "range" && rule.first === undefined && isEarliest && year <= rule.now);
}

/** Merges the years of two copies of a header into one range, from the earliest to the latest. */
export function mergeYears(a: string | undefined, b: string, separator: string): string {
  if (a === undefined || a === b) return b;
  const years = yearsIn(`${a} ${b}`);
  return years.length === 0 ? b : spell(Math.min(...years), Math.max(...years), separator);
}
