// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../collections.js";
import type { Finding, Package, Result } from "../finding.js";
import type { LeftOutPackage } from "../left-out.js";
import { titleOf } from "../package-names.js";
import { examples, plural } from "../spelling.js";
import { escapeForLog, quoted } from "./escape.js";

const licenseOf = ({ licenses }: Package): string => licenses.join(" AND ") || "not known";

export const packageLine = (one: Package): string =>
  escapeForLog(`${titleOf(one)}: ${licenseOf(one)}, from ${one.source}`);

const WHY_LEFT_OUT: Readonly<Record<LeftOutPackage["reason"], string>> = {
  development: "only development needs it",
  "other-platform": "it is optional or for another platform, and not installed",
  own: "it is your own",
};

export const leftOutPackageLine = (one: LeftOutPackage): string =>
  `skipping package ${quoted(titleOf(one))}: ${WHY_LEFT_OUT[one.reason]}`;

/**
 * The findings that the text report shows one by one. If the policy has no rule yet, every package has a finding, and
 * `policyLines` sums those up instead.
 */
export function findingsToList({ findings, packages }: Result): readonly Finding[] {
  const unruled = new Set(packages.flatMap(({ path, hasRules }) => (hasRules ? [] : path)));
  return unruled.size === 0
    ? findings
    : findings.filter(({ path, rule }) => !(unruled.has(path) && rule.startsWith("dependency-")));
}

/** Where a package offers a choice, the suggested policy takes the first of these that is in it. */
const PREFERRED = [/^MIT$/, /^Apache-2\.0$/, /^(?:ISC|0?BSD)/, /^(?!.*GPL)/];

/** The licences of an expression in groups. One of each group must be allowed: `(A OR B) AND C` gives [A, B] and [C]. */
function choicesIn(text: string): string[][] {
  if (!/^\(*[\w.+-]+\)*(?: (?:AND|OR|WITH) \(*[\w.+-]+\)*)*$/.test(text)) return [[text]];
  const parts = text.split(" AND ");
  const bare = (part: string): string[] => part.replace(/[()]/g, "").split(" OR ");
  const isPlain = parts.length === 1 || parts.every((part) => !part.includes(" OR ") || /^\(+[^()]*\)+$/.test(part));
  return isPlain ? parts.map(bare) : parts.flatMap(bare).map((id) => [id]);
}

/** The allow rules that the declared licences need, and no others. */
function neededRules(texts: readonly string[]): string[] {
  const rules = new Set<string>();
  for (const choice of [...new Set(texts)].flatMap(choicesIn).sort((a, b) => a.length - b.length))
    if (!choice.some((id) => rules.has(id)))
      rules.add(PREFERRED.flatMap((pattern) => choice.filter((id) => pattern.test(id)))[0] ?? choice[0] ?? "");
  return [...rules];
}

/** For a policy without rules: the licences that the packages have, and a policy to paste that allows them. */
export function policyLines({ packages }: Result): string[] {
  const unruled = packages.filter(({ hasRules }) => !hasRules);
  if (unruled.length === 0) return [];
  const rowOf = (all: [Package, ...Package[]]): string =>
    `${String(all.length).padStart(6)}  ${licenseOf(all[0])} (${examples(all.map(titleOf))})`;
  const rules = neededRules(unruled.flatMap(({ licenses }) => licenses));
  const list = (items: readonly string[]): string => `[${[...new Set(items)].sort().map(quoted).join(", ")}]`;
  return [
    `The policy has no rule yet, so the check fails for ${plural(unruled.length, "package")}. These are the licences in use:`,
    ...grouped(unruled, licenseOf).map(rowOf),
    ...(unruled.some(({ licenses, facts }) => licenses.length === 0 && facts.purl?.startsWith("pkg:npm/"))
      ? [
          "A lock file may lack some licences. If the packages are not installed, run npm ci and then this command again.",
        ]
      : []),
    "Put this in boilersuite.toml, and delete the licences that you do not accept:",
    "[dependencies]",
    `from = ${list(unruled.map(({ from }) => from))}`,
    `allow = ${list(rules)}`,
  ].map(escapeForLog);
}
