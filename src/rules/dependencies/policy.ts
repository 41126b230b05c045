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
const ID_WORDS = /[\w.+-]*[\w+]/g;

const fold = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replaceAll("%40", "@")
    .replace(/^https?:\/\/(?:www\.)?/, "//")
    .replace(/\/$/, "");

/** "The Apache Software License, Version 2.0" is "Apache-2.0". */
const nameKey = (text: string): string =>
  fold(text)
    .replace(/^the |\b(?:version|software|licen[cs]e)\b|\bv(?=\d)|\.0(?![.\d])/g, "")
    .replace(/[\s,-]+/g, " ")
    .trim();

let byName: Map<string, License> | undefined;

function licenseCalled(text: string): License | undefined {
  if (!byName) {
    const byId = new Map(allLicenses().map((one) => [one.id, one]));
    const current = (one: License): License => byId.get(currentId(one.id)) ?? one;
    const all = allLicenses().toSorted((a, b) => Number(b.deprecated) - Number(a.deprecated));
    byName = new Map(all.flatMap((one) => [one.id, one.name].map((label) => [nameKey(label), current(one)] as const)));
  }
  return byName.get(nameKey(currentId(text))) ?? byName.get(nameKey(text.replace(/\+$/, "")));
}

function compileRule(source: string, spelled = source): Rule {
  const isPackage = PACKAGE.test(source) || source.startsWith("pkg:");
  const pattern = fold(
    isPackage ? spelled.replace(PACKAGE, "") : (licenseCalled(spelled)?.id ?? spelled.replace(/^\S+/, currentId)),
  );
  // Otherwise a package named "mit" would pass under the rule MIT.
  const isLicense = allLicenses().some(({ id }) => fitsWildcard(pattern, id.toLowerCase()));
  return { source, pattern, forLicenses: !isPackage, forPackages: isPackage || !isLicense };
}

/** Whoever denies GPL-3.0 means it with or without "or later", and whoever runs ids together means each of them. */
function compileDenial(source: string): Rule[] {
  const words = source.split(/\s+(?:(?:OR|AND)\s+)?/).map((word) => compileRule(source, word));
  const isList = words.length > 1 && words.every((rule) => !rule.forPackages);
  const isOpen = currentId(source) !== source && !source.endsWith("+");
  return [compileRule(source), ...(isList ? words : []), ...(isOpen ? [compileRule(source, `${source}+`)] : [])];
}

/** All that a rule may call a licence: as declared, and by SPDX's id, name and link. */
function labelsOf(text: string, url?: string): string[] {
  const known = licenseCalled(text);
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
  const allow = (config.allow ?? []).map((source) => compileRule(source));
  const deny = (config.deny ?? []).flatMap(compileDenial);

  const judge = (node: Expression, declared: Declared, isApproved: boolean): Refusal | undefined => {
    if ("operator" in node) {
      const [left, right] = [node.left, node.right].map((side) =>
        judge(side, { ...declared, url: undefined }, isApproved),
      );
      if (node.operator === "or" && !(left && right)) return undefined;
      return right && "deniedBy" in right && !(left && "deniedBy" in left) ? right : (left ?? right);
    }
    const { license, exception } = node;
    const base = labelsOf(license, declared.url);
    const whole = exception ? base.map((label) => `${label} with ${fold(exception)}`) : base;
    // Free text may name several licences, or add terms to one. Each id in it can be denied, and no pattern for ids
    // approves all of it by its first word.
    const words = licenseCalled(license) ? [] : (license.match(ID_WORDS) ?? []);
    const isFreeText = words.length > 1;
    const aliases = [...words, declared.names?.get(license)].flatMap((name) => (name ? labelsOf(name) : []));
    const denied = matching(deny, "forLicenses", [...whole, ...base, ...aliases]);
    if (denied) return { deniedBy: denied.source };
    // SPDX's exceptions only grant more. Anything else after WITH, such as the Commons Clause, takes rights away.
    const onlyGrants = !exception || !expressionProblem(`MIT WITH ${exception}`);
    const rules = allow.filter(({ pattern, forPackages: matchesNoId }) => {
      if (!pattern.includes("*") || pattern.includes(" with ")) return true;
      return (
        onlyGrants && (!isFreeText || ((pattern.startsWith("*") || matchesNoId) && !BROKEN_EXPRESSION.test(license)))
      );
    });
    if (isApproved || matching(rules, "forLicenses", onlyGrants ? [...whole, ...base] : whole)) return undefined;
    return { notAllowed: exception ? `${license} WITH ${exception}` : license };
  };

  return (dependency) => {
    const labels = packageLabels(dependency);
    const denied = matching(deny, "forPackages", labels);
    if (denied) return { deniedBy: denied.source };
    const isApproved = matching(allow, "forPackages", labels) !== undefined;
    if (dependency.licenses.length === 0) return isApproved ? undefined : { unlicensed: true };
    const refusals = dependency.licenses.flatMap((one) => judge(readExpression(one.text), one, isApproved) ?? []);
    return refusals.find((refusal) => "deniedBy" in refusal) ?? refusals[0];
  };
}

/** Deny rules that look like a licence id and are none. A slip in one would let the licence through unseen. */
export function doubtfulRules({ deny = [] }: DependencyConfig): string[] {
  return deny.filter(
    (source) => /^[A-Z][\w.+*-]*$/.test(source) && !source.startsWith("LicenseRef-") && compileRule(source).forPackages,
  );
}
