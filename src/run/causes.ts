// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "../config/config.js";
import { type Cause, type Finding, RULES } from "../finding.js";
import type { Options } from "../options.js";
import { historyNeeded } from "../rules/year-policy.js";
import { createContext } from "./context.js";
import { runGate } from "./gate.js";

const RELAXATIONS: readonly (readonly [what: string, setting: string, keys: Config])[] = [
  ["only the years differ", 'years = "any"', { years: "any" }],
  ["only the years are missing", 'years = "optional"', { years: "optional" }],
  ["no blank line follows the header", "blank-after = [1, 0]", { blankAfter: [1, 0] }],
  ["another holder's line stands beside yours", "other-holders = true", { otherHolders: true }],
  ["only the comment style, spacing or wrapping differs", 'match = "text"', { match: "text" }],
  ["the file is empty", 'empty-files = "skip"', { emptyFiles: "skip" }],
];
/** With more findings than this, the files are not checked again under each setting, since that would take too long. */
const MOST_RETRIED = 1000;

const WAYS_OUT: Partial<Record<Finding["rule"], readonly [what: string, next: string]>> = {
  "header-missing": ["the header is missing", "--fix adds it, or leave the files out with skip"],
  "header-author": ["the notice is another party's", "skip the files, or give them [[overrides]] with their header"],
  "header-license": ["the notice is another party's", "skip the files, or give them [[overrides]] with their header"],
  "header-text": ["the wording differs", "--fix mends what it can, or accept it with accepted-headers"],
};

function wayOut({ rule }: Finding): readonly [what: string, next: string] {
  const lower = (text: string): string => text.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  return WAYS_OUT[rule] ?? [lower(RULES[rule][0]), lower(RULES[rule][1])];
}

/**
 * The options with `years = "any"` if the policy needs git. Reading the history again for each setting would be too
 * slow.
 */
function withoutHistory(options: Options): Options {
  const { scopes, cwd } = createContext(options);
  return historyNeeded(scopes.at(cwd).settings) ? { ...options, years: "any" } : options;
}

/** Sorts findings by cause. With `options`, files are checked again under each setting that might accept them. */
export async function causesOf(findings: readonly Finding[], options?: Options): Promise<Cause[]> {
  const causes = new Map<string, Cause & { paths: string[] }>();
  const add = (path: string, what: string, next: string): unknown =>
    causes.get(what)?.paths.push(path) ?? causes.set(what, { paths: [path], what, next });
  let tried = findings.filter(
    ({ rule, found }) =>
      rule.startsWith("header-") && rule !== "header-present" && (rule !== "header-missing" || found === ""),
  );
  const base = options && withoutHistory(options);
  const explained = new Set<Finding>();
  for (const [what, setting, keys] of options && tried.length <= MOST_RETRIED ? RELAXATIONS : []) {
    if (tried.length === 0) break;
    const result = await runGate("check", [], {
      ...base,
      ...keys,
      listEdits: false,
      files: tried.map(({ path }) => path),
    });
    const failing = new Set([...result.findings, ...result.errors].map(({ path }) => path));
    for (const finding of tried.filter(({ path }) => !failing.has(path))) {
      explained.add(finding);
      add(finding.path, what, `--fix mends what it can, or accept it with ${setting}`);
    }
    tried = tried.filter((finding) => !explained.has(finding));
  }
  for (const finding of findings) if (!explained.has(finding)) add(finding.path, ...wayOut(finding));
  return [...causes.values()].sort((a, b) => b.paths.length - a.paths.length);
}
