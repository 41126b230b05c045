// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

const YEAR = String.raw`(?:19|20)\d\d`;

/** The source of a pattern for a year, a range or a list. The last may run to "present". */
export const YEARS = `${YEAR}(?:(?: ?[-–] ?|, ?)${YEAR}){0,99}(?: ?[-–] ?[Pp]resent)?`;
const ONLY_YEARS = new RegExp(`^${YEARS}$`);

/** What a header's years must be. `now` is this year, and `separator` spells a range. */
export type YearRule = { readonly now: number; readonly separator: string } & (
  | { readonly kind: "single" | "none" }
  /** `first` is where a new header's range starts. */
  | { readonly kind: "any"; readonly first?: number | undefined; readonly isOptional?: boolean }
  | { readonly kind: "fixed"; readonly years: string }
  | {
      readonly kind: "range";
      /** The start, where it is known. Without it the header's own start stands. */
      readonly first?: number | undefined;
      /** An earlier start may be true, since a project can be older than its history. */
      readonly keepsEarlier?: boolean;
      /** Later starts that may be true as well. */
      readonly laterStarts?: readonly number[] | undefined;
      /** The least that the end may be. */
      readonly last: number;
    }
);

export function yearsIn(text: string): number[] {
  return (text.match(/\d{4}/g) ?? []).map(Number);
}

/** No range runs backwards or has three parts. */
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

/** The years for a header that now has `found`. An edit changes the file, so a range always ends this year. */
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

/** Whether a year that a header has must survive an edit, because the policy does not set it. */
export function keepsYear(rule: YearRule, year: number, isEarliest: boolean): boolean {
  return rule.kind === "any" || (rule.kind === "range" && rule.first === undefined && isEarliest && year <= rule.now);
}

/** The years of two copies of a header, as one. */
export function mergeYears(a: string | undefined, b: string, separator: string): string {
  if (a === undefined || a === b) return b;
  const years = yearsIn(`${a} ${b}`);
  return years.length === 0 ? b : spell(Math.min(...years), Math.max(...years), separator);
}
