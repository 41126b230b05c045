// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import { asList } from "../../config/settings.js";
import { below } from "../../files/paths.js";
import type { Finding, Package, PackageFacts } from "../../finding.js";
import type { LeftOutPackage } from "../../left-out.js";
import { NOT_KNOWN, titleOf } from "../../package-names.js";
import { plural } from "../../spelling.js";
import { type Position, positionAt } from "../../text.js";
import type { Project, RuleContext } from "../rule.js";
import type { RuleResult, RuleResults } from "../rule-result.js";
import type { Dependency } from "./dependency.js";
import { describe } from "./describe.js";
import { isOwnPackage, policiesIn, requireSources, withRecorded } from "./policies.js";
import { compilePolicy, doubtfulRules } from "./policy.js";
import { noteUncoveredLocks, sourcesOf } from "./project-sources.js";
import type { Listed } from "./read-source.js";
import { unusedSettings } from "./unused-settings.js";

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

/** A folder of jars is many sources with one policy. */
const compiled = memoisedWeakly(compilePolicy);

const hasRule = ({ allow = [], deny = [] }: DependencyConfig): boolean => allow.length + deny.length > 0;

function factsOf(dependency: Dependency): PackageFacts {
  const { licenses, declaredLicenses = licenses, unknownText, lacksOwnLicense } = dependency;
  const isConcluded = licenses.some((one) => one.isConcluded);
  const rest = unknownText || lacksOwnLicense ? [NOT_KNOWN] : [];
  return {
    purl: dependency.purl,
    address: dependency.address,
    isShipped: !dependency.development,
    isDirect: dependency.chain?.length === 0,
    declared: declaredLicenses.flatMap((one) => (one.isConcluded ? [] : one.text)),
    concluded: isConcluded ? [...licenses.map(({ text }) => text), ...rest] : [],
    needs: dependency.needs,
    hashes: dependency.hashes ?? [],
  };
}

/** Checks the packages of one source. Each of its policies must be met. */
function checkSource(
  { file, dependencies, text, leftOut }: Listed,
  policies: readonly DependencyConfig[],
  { toDisplayPath }: RuleContext,
): RuleResult {
  const { displayPath } = file;
  const notes = policies
    .flatMap(doubtfulRules)
    .map(
      (rule) => `the deny rule ${rule} matches no SPDX id: see --list licenses, or for a package write package:${rule}`,
    );

  const findings = new Map<string, Finding>();
  const evidenceByKey = new Map<string, string>();
  const packages = new Map<string, Package>();
  const own = new Map<string, LeftOutPackage>();
  const hasRules = policies.some((policy) => hasRule(policy) || policy.thirdParty !== undefined);
  for (const config of policies) {
    const [refusalOf, place] = [compiled(config), placer(text)];
    for (const dependency of dependencies
      .filter(({ development }) => !development || config.development)
      .map((one) => withRecorded(one, config))) {
      const { name, version, source = displayPath, unknownText } = dependency;
      if (isOwnPackage(dependency, config)) {
        own.set(titleOf(dependency), { path: displayPath, name, version, reason: "own", facts: factsOf(dependency) });
        continue;
      }
      const licenses = unknownText || dependency.lacksOwnLicense ? [] : dependency.licenses.map((one) => one.text);
      packages.set(`${name}@${version} ${licenses}`, {
        path: displayPath,
        name,
        version,
        licenses,
        source,
        hasRules,
        chain: dependency.chain ?? [],
        facts: factsOf(dependency),
        from: toDisplayPath(asList(config.from).find((from) => below(from, file.path) !== undefined) ?? file.path),
      });
      // Notices need no policy, so without a rule nothing is denied.
      const refusal = config.thirdParty !== undefined && !hasRule(config) ? undefined : refusalOf(dependency);
      const found = refusal && describe(dependency, refusal);
      if (!found || findings.has(found.message)) continue;
      const message = config.message ? `${found.message}. ${config.message}` : found.message;
      const key = config.message ? `${found.key}. ${config.message}` : found.key;
      if (dependency.digest) evidenceByKey.set(key, dependency.digest);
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
  const unchecked = policies.some(({ development }) => development)
    ? []
    : dependencies.filter(({ development }) => development);
  const leftOutPackages = [
    ...leftOut,
    ...own.values(),
    ...unchecked.map(
      ({ name, version }): LeftOutPackage => ({ path: displayPath, name, version, reason: "development" }),
    ),
  ];
  const tools = leftOutPackages.filter(({ reason }) => reason === "development").length;
  if (packages.size === 0 && tools > 0)
    notes.push(
      `${displayPath} ships no package, and has ${plural(tools, "development package")}. If your build bundles any of them, name its source maps or set dependencies.bundled.`,
    );
  return { leftOutPackages, findings: [...findings.values()], evidenceByKey, notes, packages: [...packages.values()] };
}

/** The dependency rule. */
export function checkDependencies(project: Project, context: RuleContext): RuleResults {
  requireSources(project, context);
  const sources = sourcesOf(project, context);
  const policies = policiesIn(project.scopes);
  const listed = [...new Set(policies.flatMap((policy) => sources.of(policy).listed))];
  if (listed.length > 0) noteUncoveredLocks(project, listed, context);
  const isWhole =
    listed.length > 0 &&
    policiesIn(project.allScopes()).length === policies.length &&
    policies.every((policy) => sources.of(policy).isComplete);
  // If the flag names the sources, a config's settings may be about packages of its own sources.
  const { flags } = context.scopes;
  const layers = new Set([
    ...(flags.settings.dependencies?.from ? [] : project.scopes.flatMap((scope) => scope.layers)),
    flags,
  ]);
  if (isWhole)
    for (const note of unusedSettings(
      [...layers],
      listed.flatMap(({ dependencies }) => dependencies),
    ))
      context.note(note);
  return listed.map((one) => [one.file, checkSource(one, sources.policiesOf(one.file.path), context)]);
}
