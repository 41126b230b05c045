// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "../config/config.js";
import type { Finding } from "../finding.js";
import type { Options } from "../options.js";
import { runGate } from "../run/gate.js";

/** Some findings, and what would make them pass. */
export interface Cause {
  readonly paths: readonly string[];
  readonly what: string;
  /** Absent where the old tool would have failed too. */
  readonly setting?: string;
}

const RELAXATIONS: readonly (readonly [what: string, setting: string, keys: Config])[] = [
  ["only the years differ", 'years = "any"', { years: "any" }],
  ["another holder's line stands beside yours", "other-holders = true", { otherHolders: true }],
  ["only the comment style, spacing or wrapping differs", 'match = "text"', { match: "text" }],
  ["the file is empty", 'empty-files = "skip"', { emptyFiles: "skip" }],
  [
    "years, layout and other holders' lines differ together",
    "all of the above",
    { years: "any", otherHolders: true, match: "text" },
  ],
];

/** Sorts findings by the one setting that would accept them, by checking their files again under each. */
export async function causesOf(findings: readonly Finding[], options: Options): Promise<Cause[]> {
  let left = findings.filter(({ rule }) => rule.startsWith("header-"));
  const causes: Cause[] = [];
  const take = (what: string, test: (finding: Finding) => boolean, setting?: string): void => {
    const paths = left.filter(test).map(({ path }) => path);
    if (paths.length > 0) causes.push({ paths, what, setting });
    left = left.filter((finding) => !test(finding));
  };
  for (const [what, setting, keys] of RELAXATIONS) {
    const result = await runGate("check", [], { ...options, ...keys, files: left.map(({ path }) => path) });
    const failing = new Set(result.findings.map(({ path }) => path));
    take(what, ({ path }) => !failing.has(path), setting);
  }
  take(
    "the notice is another party's",
    ({ rule }) => rule === "header-author" || rule === "header-license",
    "skip, or [[overrides]] with their header",
  );
  take("the wording differs", ({ rule }) => rule !== "header-missing", "accepted-headers");
  take("the header is missing", () => true);
  return causes;
}
