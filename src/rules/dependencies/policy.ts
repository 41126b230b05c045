// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DependencyConfig } from "../../config/config.js";
import { allLicenses, currentId, type License } from "../../licenses/catalog.js";
import { type Expression, expressionProblem, readExpression } from "../../licenses/expression.js";
import { fitsWildcard } from "../../text.js";
import type { Declared, Dependency } from "./dependency.js";

/** Why a dependency may not ship: the deny rule that matched, or the licence that no rule allows. */
export type Refusal = { readonly deniedBy: string } | { readonly notAllowed: string } | { readonly unlicensed: true };

interface Rule {
  readonly source: string;
  readonly pattern: string;
  readonly forLicenses: boolean;
  readonly forPackages: boolean;
}

const PACKAGE = /^package:/;
/** An expression that did not parse. A wildcard must not approve all of it by its first licence. */
const BROKEN_EXPRESSION = /\s(?:AND|OR|WITH)(?:\s|$)/;

const fold = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/(?:www\.)?/, "//")
    .replace(/\/$/, "");

function compileRule(source: string): Rule {
  const pattern = fold(currentId(source.replace(PACKAGE, "")));
  const isPackage = PACKAGE.test(source) || source.startsWith("pkg:");
  // Otherwise a package named "mit" would pass under the rule MIT.
  const isLicense = allLicenses().some(({ id }) => fitsWildcard(pattern, id.toLowerCase()));
  return { source, pattern, forLicenses: !isPackage, forPackages: isPackage || !isLicense };
}

let byLabel: Map<string, License> | undefined;

/** All that a rule may call a licence: as declared, and by SPDX's id, name and link. */
function labelsOf(text: string, url: string | undefined): string[] {
  byLabel ??= new Map(
    allLicenses()
      .filter((one) => !one.deprecated)
      .flatMap((one) => [one.id, one.name].map((label) => [fold(label), one] as const)),
  );
  const known = byLabel.get(fold(currentId(text))) ?? byLabel.get(fold(text.replace(/\+$/, "")));
  return [text, url, known?.id, known?.name, known?.url].flatMap((label) => (label ? [fold(label)] : []));
}

function packageLabels({ name, version, purl }: Dependency): string[] {
  const bare = purl?.replace(/[?#].*/, "");
  const versioned = version ? [`${name}@${version}`, `${name}:${version}`] : [];
  return [name, ...versioned, ...(bare ? [bare, bare.replace(/@[^/]*$/, "")] : [])].map(fold);
}

function matching(
  rules: readonly Rule[],
  kind: "forLicenses" | "forPackages",
  labels: readonly string[],
): Rule | undefined {
  return rules.find((rule) => rule[kind] && labels.some((label) => fitsWildcard(rule.pattern, label)));
}

/** Everything starts denied, allow rules approve and deny rules win. */
export function compilePolicy(config: DependencyConfig): (dependency: Dependency) => Refusal | undefined {
  const [allow, deny] = [config.allow, config.deny].map((rules = []) => rules.map(compileRule)) as [Rule[], Rule[]];

  const judge = (node: Expression, url: string | undefined, isApproved: boolean): Refusal | undefined => {
    if ("operator" in node) {
      const [left, right] = [judge(node.left, url, isApproved), judge(node.right, url, isApproved)];
      if (node.operator === "or" && !(left && right)) return undefined;
      return right && "deniedBy" in right && !(left && "deniedBy" in left) ? right : (left ?? right);
    }
    const { license, exception } = node;
    const base = labelsOf(license, url);
    const whole = exception ? base.map((label) => `${label} with ${fold(exception)}`) : base;
    const denied = matching(deny, "forLicenses", [...whole, ...base]);
    if (denied) return { deniedBy: denied.source };
    // SPDX's exceptions only grant more. Anything else after WITH, such as the Commons Clause, takes rights away.
    const onlyGrants = !exception || !expressionProblem(`MIT WITH ${exception}`);
    const rules = allow.filter(
      ({ pattern }) =>
        !pattern.includes("*") || pattern.includes(" with ") || (onlyGrants && !BROKEN_EXPRESSION.test(license)),
    );
    if (isApproved || matching(rules, "forLicenses", onlyGrants ? [...whole, ...base] : whole)) return undefined;
    return { notAllowed: exception ? `${license} WITH ${exception}` : license };
  };

  return (dependency) => {
    const labels = packageLabels(dependency);
    const denied = matching(deny, "forPackages", labels);
    if (denied) return { deniedBy: denied.source };
    const isApproved = matching(allow, "forPackages", labels) !== undefined;
    if (dependency.licenses.length === 0) return isApproved ? undefined : { unlicensed: true };
    const refusals = dependency.licenses.flatMap(({ text, url }: Declared) => {
      const expression = readExpression(text);
      return judge(expression, "license" in expression ? url : undefined, isApproved) ?? [];
    });
    return refusals.find((refusal) => "deniedBy" in refusal) ?? refusals[0];
  };
}
