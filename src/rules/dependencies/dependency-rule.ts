// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DependencyConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import type { Finding, Package } from "../../finding.js";
import { textAt } from "../../formats/values.js";
import { type Position, positionAt } from "../../text.js";
import type { RuleResult, SourceFile } from "../rule-result.js";
import type { Dependency, ReadContext, Reject } from "./dependency.js";
import { describe } from "./describe.js";
import { compilePolicy, doubtfulRules } from "./policy.js";
import { readDependencies } from "./sources.js";

/**
 * Finding a package that is out of order costs a search of the whole file. After this many, the last position is
 * reused.
 */
const MOST_SEARCHES = 50;

/**
 * Returns a function that finds the position of each package's `searchText`. Packages in the file's order take one
 * pass.
 */
function placer(text: string): (searchText: string) => Position {
  let [from, searches] = [0, 0];
  let last: Position = { line: 1, column: 1 };
  return (searchText) => {
    if (searches === MOST_SEARCHES) return last;
    const at = text.indexOf(searchText, from);
    if (at < 0) {
      searches++;
      return positionAt(text, Math.max(0, text.indexOf(searchText)));
    }
    const step = positionAt(text.slice(from, at), at - from);
    last = { line: last.line + step.line - 1, column: step.column + (step.line === 1 ? last.column - 1 : 0) };
    from = at;
    return last;
  };
}

/** If a person has recorded the licence of this package under `dependencies.licenses`, that replaces what was read. */
export function withRecorded(dependency: Dependency, { licenses = {} }: DependencyConfig): Dependency {
  const { name, version, digest } = dependency;
  const text = textAt(licenses, `${name}@${version}`) ?? (digest && textAt(licenses, `${name}@${digest}`));
  return text
    ? {
        ...dependency,
        licenses: [{ text }],
        source: "dependencies.licenses",
        unknownText: undefined,
        lacksOwnLicense: false,
      }
    : dependency;
}

const hasRule = ({ allow = [], deny = [] }: DependencyConfig): boolean => allow.length + deny.length > 0;

/** The dependency rule, on one manifest, lock file, bill of materials or environment. Each of its policies must be met. */
export function checkDependencies(
  subject: SourceFile,
  policies: readonly DependencyConfig[],
  toDisplayPath: ReadContext["toDisplayPath"],
): RuleResult & { readonly dependencies: readonly Dependency[] } {
  const { displayPath } = subject;
  const notes = policies
    .flatMap(doubtfulRules)
    .map(
      (rule) => `the deny rule ${rule} matches no SPDX id: see --list licenses, or for a package write package:${rule}`,
    );
  const reject: Reject = (cause) => {
    throw new BoilersuiteError("input", cause, displayPath);
  };
  const withDevelopment = policies.some(({ development }) => development);
  const { dependencies, text } = readDependencies(subject, {
    toDisplayPath,
    reject,
    withDevelopment,
    withTexts: policies.some(({ thirdParty }) => thirdParty !== undefined),
    note: (note) => notes.push(note),
  });
  const findings = new Map<string, Finding>();
  const packages = new Map<string, Package>();
  const hasRules = policies.some((policy) => hasRule(policy) || policy.thirdParty !== undefined);
  for (const config of policies) {
    const [refusalOf, place] = [compilePolicy(config), placer(text)];
    for (const dependency of dependencies
      .filter(({ development }) => !development || config.development)
      .map((one) => withRecorded(one, config))) {
      const { name, version, source = displayPath, unknownText } = dependency;
      const licenses = unknownText || dependency.lacksOwnLicense ? [] : dependency.licenses.map((one) => one.text);
      packages.set(`${name}@${version} ${licenses}`, {
        path: displayPath,
        name,
        version,
        licenses,
        source,
        hasRules,
        chain: dependency.chain ?? [],
      });
      // Notices need no policy, so without a rule nothing is denied.
      const refusal = config.thirdParty !== undefined && !hasRule(config) ? undefined : refusalOf(dependency);
      const found = refusal && describe(dependency, refusal);
      if (!found || findings.has(found.message)) continue;
      const message = config.message ? `${found.message}. ${config.message}` : found.message;
      const key = config.message ? `${found.key}. ${config.message}` : found.key;
      findings.set(found.message, {
        path: displayPath,
        ...place(dependency.searchText),
        ...found,
        key,
        message,
        fixable: false,
      });
    }
  }
  return { findings: [...findings.values()], notes, packages: [...packages.values()], dependencies };
}
