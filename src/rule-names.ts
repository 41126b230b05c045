// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** The four checks of a run. REUSE counts as `headers`, since it takes the header rule's place. */
export const RULE_NAMES = ["headers", "license-file", "dependencies", "third-party"] as const;
export type RuleName = (typeof RULE_NAMES)[number];

/** The check that reports a rule id. */
export function ruleNameOf(id: string): RuleName {
  if (id.startsWith("dependency-")) return "dependencies";
  if (id.startsWith("third-party-")) return "third-party";
  return id.startsWith("license-file-") || id === "manifest-license" ? "license-file" : "headers";
}
