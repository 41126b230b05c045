// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import { allLicenses, currentId } from "../../licenses/catalog.js";
import { exceptionId } from "../../licenses/exceptions.js";
import { type Expression, leavesOf, readExpression } from "../../licenses/expression.js";
import { licenseNamed, licensesMentioned } from "../../licenses/names.js";
import { NOT_KNOWN } from "../../package-names.js";
import { fitsWildcard } from "../../text.js";
import type { Declared, Dependency } from "./dependency.js";

/** Why a dependency may not ship: the deny rule that matched, or the licence that no rule allows. */
export type Refusal =
  | { readonly kind: "denied"; readonly deniedBy: string }
  | { readonly kind: "not-allowed"; readonly notAllowed: string; readonly alsoNotAllowed: readonly string[] }
  | { readonly kind: "unlicensed" };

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

function compileRule(source: string, spelled = source): Rule {
  const isPackage = PACKAGE.test(source) || source.startsWith("pkg:");
  const known = spelled.includes("*") ? undefined : licenseNamed(spelled);
  const pattern = fold(isPackage ? spelled.replace(PACKAGE, "") : (known?.id ?? spelled.replace(/^\S+/, currentId)));
  // A rule that matches a licence id is never used for packages. Otherwise a package named "mit" would pass under the
  // rule MIT.
  const isLicense = allLicenses().some(({ id }) => fitsWildcard(pattern, id.toLowerCase()));
  return { source, pattern, forLicenses: !isPackage, forPackages: isPackage || !isLicense };
}

/**
 * True if an allow rule approves a package by its name. A rule without `package:` that has capitals, such as `Public*`,
 * may be meant for a licence. It then counts only if it is the exact name, or has a character such as `@` or `/` that
 * only package names have.
 */
function approvesPackage(rule: Rule, dependency: Dependency): boolean {
  const { source, forLicenses } = rule;
  if (!matching([rule], "forPackages", packageLabels(dependency))) return false;
  if (!forLicenses || /[@/:]|[a-z]\.[a-z*]/i.test(source) || source === dependency.name) return true;
  return !/[A-Z]/.test(source) && !allLicenses().some(({ name }) => fitsWildcard(rule.pattern, name.toLowerCase()));
}

/**
 * Parses a declared licence. If any part is neither one word nor a known licence name, the whole text counts as free
 * text.
 */
function expressionOf(text: string): Expression {
  const expression = readExpression(text);
  const isUnderstood = leavesOf(expression).every(({ license }) => !/\s/.test(license) || licenseNamed(license));
  return isUnderstood ? expression : { license: text.trim() };
}

/**
 * Compiles a deny rule generously. `GPL-3.0` denies both its "only" and its "or later" form, and `GPL-3.0 AGPL-3.0`
 * denies both.
 */
function compileDenial(source: string): Rule[] {
  const words = source.split(/\s+(?:(?:OR|AND)\s+)?/).map((word) => compileRule(source, word));
  const isList = words.length > 1 && words.every((rule) => !rule.forPackages);
  const isOpen = !!licenseNamed(source)?.id.endsWith("-only") && !/only/i.test(source);
  return [compileRule(source), ...(isList ? words : []), ...(isOpen ? [compileRule(source, `${source}+`)] : [])];
}

/** All the names by which a rule may match a licence: the declared text and link, and SPDX's id, name and link. */
function labelsOf(text: string, url?: string): string[] {
  const known = licenseNamed(text);
  return [text, url, known?.id, known?.name, known?.url].flatMap((label) => (label ? [fold(label)] : []));
}

/**
 * All the names by which a deny rule may match free text. "GNU GPL" could be any version, so each version's id is
 * included.
 */
function mentionsIn(text: string): string[] {
  const named = licenseNamed(text) ? [] : licensesMentioned(text).map(({ id }) => id);
  return [text, ...(text.match(ID_WORDS) ?? []), ...named].flatMap((name) => labelsOf(name));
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

/** The two parts of a rule such as `package:x under MPL-2.0`. */
function tieOf(source: string): { readonly subject: string; readonly license: string } | undefined {
  const [, subject, license] = /^((?:package|pkg):\S+) under (.+)/.exec(source) ?? [];
  return subject && license ? { subject, license } : undefined;
}

/** Returns a function that tells whether a rule such as `package:x` is about a package. */
export function namedBy(source: string): (dependency: Dependency) => boolean {
  const rule = compileRule(tieOf(source)?.subject ?? source);
  return (dependency) => approvesPackage(rule, dependency);
}

/** Compiles a policy. A package is denied unless an allow rule approves it, and a deny rule wins over any allow rule. */
export function compilePolicy(config: DependencyConfig): (dependency: Dependency) => Refusal | undefined {
  const ties = (config.allow ?? [])
    .flatMap((source) => tieOf(source) ?? [])
    .map((tie) => ({ ...tie, matches: namedBy(tie.subject) }));
  const plain = (config.allow ?? []).filter((source) => !tieOf(source));
  const rulesFor = ({ license }: { license: string }): string[] =>
    leavesOf(expressionOf(license)).map((leaf) =>
      leaf.exception ? `${leaf.license} WITH ${leaf.exception}` : leaf.license,
    );
  const judges = new Map<string, (dependency: Dependency) => Refusal | undefined>();
  return (dependency) => {
    const more = ties.filter(({ matches }) => matches(dependency)).flatMap(rulesFor);
    return remembered(judges, more.join("\n"), () => compileRules([...plain, ...more], config.deny ?? []))(dependency);
  };
}

/** The refusal of a package to which all of these apply. A deny rule comes first. */
function refusalOfAll(refusals: readonly Refusal[]): Refusal | undefined {
  const lacking = refusals.flatMap((one) =>
    one.kind === "not-allowed" ? [one.notAllowed, ...one.alsoNotAllowed] : [],
  );
  const [notAllowed, ...alsoNotAllowed] = new Set(lacking);
  const denial = refusals.find(({ kind }) => kind === "denied");
  return denial ?? (notAllowed === undefined ? undefined : { kind: "not-allowed", notAllowed, alsoNotAllowed });
}

function compileRules(
  allowed: readonly string[],
  denials: readonly string[],
): (dependency: Dependency) => Refusal | undefined {
  const allow = allowed.map((source) => compileRule(source));
  // A deny rule is never narrower than it looks, so it denies the package under any licence.
  const deny = denials.flatMap((source) => compileDenial(tieOf(source)?.subject ?? source));

  const judge = (node: Expression, declared: Declared, isApproved: boolean): Refusal | undefined => {
    if ("operator" in node) {
      const [left, right] = [node.left, node.right].map((side) =>
        judge(side, { ...declared, url: undefined }, isApproved),
      );
      if (node.operator === "and") return refusalOfAll([left ?? [], right ?? []].flat());
      if (!left || !right) return undefined;
      return right.kind === "denied" && left.kind !== "denied" ? right : left;
    }
    const { license, exception } = node;
    const base = labelsOf(license, declared.url);
    const whole = exception ? base.map((label) => `${label} with ${fold(exception)}`) : base;
    // Free text such as "MIT with extra terms" may name several licences or add terms to one. A deny rule can match
    // each id in it, but an allow rule such as `MIT*` must not approve all of it by its first word.
    const isKnown = licenseNamed(license) !== undefined;
    const isFreeText = !isKnown && !/^(?:[a-z]+|LicenseRef-[\w.-]+)$/i.test(license);
    const aliases = [isKnown ? undefined : license, declared.names?.get(license)].flatMap((text) =>
      text ? mentionsIn(text) : [],
    );
    const denied = matching(deny, "forLicenses", [...whole, ...base, ...aliases]);
    if (denied) return { kind: "denied", deniedBy: denied.source };
    // SPDX's exceptions only grant more. Anything else after WITH, such as the Commons Clause, takes rights away.
    const onlyGrants = !exception || exceptionId(exception) !== undefined;
    const rules = allow.filter(({ pattern, forPackages: matchesNoId }) => {
      if (!pattern.includes("*") || pattern.includes(" with ")) return true;
      return (
        onlyGrants && (!isFreeText || ((pattern.startsWith("*") || matchesNoId) && !BROKEN_EXPRESSION.test(license)))
      );
    });
    if (isApproved || matching(rules, "forLicenses", onlyGrants ? [...whole, ...base] : whole)) return undefined;
    return {
      kind: "not-allowed",
      notAllowed: exception ? `${license} WITH ${exception}` : license,
      alsoNotAllowed: [],
    };
  };

  // Most packages declare one of a few texts.
  const verdicts = new Map<string, Refusal | undefined>();
  const judgeDeclared = (one: Declared, isApproved: boolean): Refusal | undefined =>
    remembered(verdicts, JSON.stringify([one.text, one.url, isApproved]), () =>
      judge(expressionOf(one.text), one, isApproved),
    );

  return (dependency) => {
    const labels = packageLabels(dependency);
    const denied = matching(deny, "forPackages", labels);
    if (denied) return { kind: "denied", deniedBy: denied.source };
    const isApproved = allow.some((rule) => approvesPackage(rule, dependency));
    const isUnknown =
      !isApproved &&
      (dependency.licenses.length === 0 ||
        dependency.licenses.some(({ text }) => text === NOT_KNOWN) ||
        dependency.unknownText !== undefined ||
        dependency.lacksOwnLicense === true);
    const refusal = refusalOfAll(dependency.licenses.flatMap((one) => judgeDeclared(one, isApproved) ?? []));
    return isUnknown && refusal?.kind !== "denied" ? { kind: "unlicensed" } : refusal;
  };
}

/** The deny rules that look like a licence id but are none. A typo in one would let that licence through unnoticed. */
export function doubtfulRules({ deny = [] }: DependencyConfig): string[] {
  return deny.filter(
    (source) => /^[A-Z][\w.+*-]*$/.test(source) && !source.startsWith("LicenseRef-") && compileRule(source).forPackages,
  );
}
