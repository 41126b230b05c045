// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { Config, DependencyConfig, Override, PathConfig } from "../../config/config.js";
import { listAt, textAt, textsAt } from "../../formats/values.js";
import type { Tree } from "../tree.js";
import { headerOf, interpolate } from "./maven-header.js";
import { defaultExcludes, fromAnt, sharedExcludes } from "./maven-paths.js";
import { mavenCoverage } from "./maven-types.js";
import { type Module, readModules } from "./pom.js";
import { brokenConfig, filesMatching, type Importer, type LeftOut, literalPattern, otherKeys } from "./translation.js";

const SET_KEYS =
  "basedir header inlineHeader multi validHeaders includes excludes properties headerSections headerDefinitions inlineHeaderStyles useDefaultExcludes".split(
    " ",
  );
const PLUGIN_KEYS = [
  ...SET_KEYS,
  ..."licenseSets mapping useDefaultMapping strictCheck skip aggregate defaultHeaderDefinitions defaultInlineHeaderStyles dependencyEnforce dependencyPolicies dependencyExceptionMessage".split(
    " ",
  ),
];
const REASONS: Readonly<Record<string, string>> = {
  keywords: "a header is known by its own words; list old ones under former-headers",
  encoding: "each file's encoding is detected",
  skipExistingHeaders:
    "a check that passes any comment would pass a wrong one; another party's notice is never overwritten",
  failIfUnknown: 'include lists the checked types; without it, unknown-types = "report" does the same',
  dependencyScopes: "the test and provided scopes count as development, and the others ship",
};

/** One `licenseSet` of one module. */
interface Part {
  readonly folder: string;
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
  readonly settings: PathConfig;
  readonly files: readonly string[];
}

/** The licence sets of a module. A header at the top of the plugin's configuration counts as one more set, the last. */
function setsOf({ configuration }: Module): unknown[] {
  const hasHeader = (set: unknown): boolean =>
    ["header", "inlineHeader", "multi"].some((key) => listAt(set, key).length > 0);
  return [...listAt(configuration, "licenseSets", "licenseSet"), configuration].filter(hasHeader);
}

function partsOf(
  tree: Tree,
  module: Module,
  learned: Map<string, Pick<Part, "settings" | "files">>,
  leftOut: LeftOut[],
): Part[] {
  const text = (value: string): string => interpolate(value, module.property);
  if (text(textAt(module.configuration, "skip") ?? "") === "true") return [];
  return setsOf(module).map((set) => {
    const base = text(textAt(set, "basedir") ?? ".");
    const folder = base.startsWith("/") ? posix.join(".", base) : posix.join(module.folder, base);
    const [includes = [], excludes = []] = ["include", "exclude"].map((key) =>
      [...textsAt(set, `${key}s`, key), ...textsAt(set, `${key}s`)].flatMap((list) => text(list).split(",")),
    );
    leftOut.push(...leftOutKeys(set, set === module.configuration ? PLUGIN_KEYS : SET_KEYS));
    // Modules that inherit a built-in header learn it once, from all their files.
    const key = JSON.stringify(set);
    let isLearned = false;
    const covered = (): string[] => {
      isLearned = true;
      return filesMatching(tree, [
        ...(includes.length > 0 ? includes : ["**"]).map((one) => fromAnt(folder, one)),
        ...excludes.map((one) => `!${fromAnt(folder, one)}`),
      ]);
    };
    const header = learned.get(key) ?? headerOf(tree, module, set, covered, leftOut);
    if (isLearned) learned.set(key, header);
    return { folder, includes, excludes, ...header };
  });
}

function leftOutKeys(holder: unknown, known: readonly string[]): LeftOut[] {
  const keys = otherKeys(holder, known).filter((key) => !key.startsWith("@"));
  return keys.map((key) => [key, textAt(REASONS, key) ?? "it does not shape the headers"]);
}

/**
 * If each module has one licence set, the first becomes the config and excludes become skips. Otherwise each set
 * becomes an override.
 */
function layOut(tree: Tree, modules: readonly Module[], parts: readonly Part[][]): Config {
  const all = parts.flat();
  const { settings } = all[0] as Part;
  const differing = (part: Part): PathConfig =>
    JSON.stringify(part.settings) === JSON.stringify(settings)
      ? {}
      : { years: settings.years && "any", ...part.settings };
  const folderOf = ({ folder }: Pick<Part, "folder">): string[] => [
    folder === "." ? "**" : `${literalPattern(folder)}/**`,
  ];
  const isInside = (inner: string, outer: string): boolean =>
    inner !== outer && (outer === "." || inner.startsWith(`${outer}/`));
  // A module that turns the plugin off is a folder to skip, unless a module inside it turns the plugin on again.
  const unchecked = modules.filter(
    ({ folder }, index) => parts[index]?.length === 0 && !all.some((part) => isInside(part.folder, folder)),
  );
  const isAggregated = modules.some(({ configuration }) => textAt(configuration, "aggregate") === "true");
  const coversItsModule = (own: readonly Part[], { folder }: Module): boolean =>
    own.length === 1 && own[0]?.includes.length === 0 && own[0].folder === folder;
  const isSimple = modules.every(
    (module, index) => (unchecked.includes(module) && !isAggregated) || coversItsModule(parts[index] ?? [], module),
  );
  if (isSimple) {
    const overrides = all
      .filter((part) => Object.keys(differing(part)).length > 0)
      .map((part) => ({ paths: folderOf(part), ...differing(part) }));
    return {
      ...settings,
      skip: [
        ...sharedExcludes(tree, new Map(all.map(({ folder, excludes }) => [folder, excludes]))),
        ...unchecked.map(({ folder }) => `${literalPattern(folder)}/`),
      ],
      overrides,
    };
  }
  const overrides = modules.flatMap((module, index): Override[] => {
    const inner =
      textAt(module.configuration, "aggregate") === "true"
        ? []
        : modules.filter(({ folder }) => isInside(folder, module.folder));
    return (parts[index] ?? []).map((part) => {
      const wanted = part.includes.length > 0 ? part.includes.map((one) => fromAnt(part.folder, one)) : folderOf(part);
      const unwanted = [...part.excludes.map((one) => fromAnt(part.folder, one)), ...inner.flatMap(folderOf)];
      return { paths: [...wanted, ...unwanted.map((one) => `!${one}`)], exempt: false, ...differing(part) };
    });
  });
  return { ...settings, exempt: true, overrides };
}

function policyOf({ configuration }: Module, leftOut: LeftOut[]): DependencyConfig | undefined {
  const policies = listAt(configuration, "dependencyPolicies", "dependencyPolicy");
  if (policies.length === 0) return undefined;
  const rule = (policy: unknown): string => {
    const value = textAt(policy, "value") ?? "";
    const [group, artifact = "*", , version] = value.split(":");
    return textAt(policy, "type") === "ARTIFACT_PATTERN"
      ? `package:${group}:${artifact}${version && version !== "*" ? `@${version}` : ""}`
      : value;
  };
  const rules = (verdict: string): string[] =>
    policies.filter((policy) => (textAt(policy, "rule") ?? "DENY") === verdict).map(rule);
  leftOut.push([
    "judging direct dependencies only",
    "every package in the bill of materials is judged, and one with no licence is a finding",
  ]);
  return { allow: rules("APPROVE"), deny: rules("DENY"), message: textAt(configuration, "dependencyExceptionMessage") };
}

export const maven: Importer = {
  detect: (tree) => {
    const isNamed =
      tree.files.includes("pom.xml") && readModules(tree).some(({ configuration }) => configuration !== undefined);
    return isNamed ? "pom.xml" : undefined;
  },
  translate: (tree) => {
    const modules = readModules(tree);
    const leftOut: LeftOut[] = [];
    const learned = new Map<string, Pick<Part, "settings" | "files">>();
    const parts = modules.map((module) => partsOf(tree, module, learned, leftOut));
    const main = modules[parts.findIndex((own) => own.length > 0)];
    const absent = modules[0]?.absentParent;
    const where = absent ? `; it may be set in the parent ${absent}, which is not on disk` : "";
    if (!main) throw brokenConfig(tree, "pom.xml", `the licence plugin has no header${where}`, "license-maven-plugin");
    if (absent) leftOut.push([`what the parent ${absent} sets`, "it is not on disk, and nothing is fetched"]);
    for (const { profiles, configuration } of modules) {
      leftOut.push(...profiles.map((id): LeftOut => [`the profile ${id}`, "it is not active by default"]));
      leftOut.push(...leftOutKeys(configuration, PLUGIN_KEYS));
    }

    const coverage = mavenCoverage(tree, main, setsOf(main), leftOut);
    const remapped = modules.flatMap((module): Override[] => {
      const { language, styles, types } = mavenCoverage(tree, module, setsOf(module), []);
      const isSame =
        !module.configuration ||
        JSON.stringify([language, styles]) === JSON.stringify([coverage.language, coverage.styles]);
      return isSame ? [] : [{ paths: [`${literalPattern(module.folder)}/`], language, styles, types }];
    });
    const config = layOut(tree, modules, parts);
    const [includes, skip] = [parts.flat().flatMap((part) => part.includes), config.skip ?? []];
    const usesDefaults = ![main.configuration, ...setsOf(main)].some(
      (holder) => textAt(holder, "useDefaultExcludes") === "false",
    );
    const ownFiles = parts.flat().flatMap(({ files }) => files.map(literalPattern));
    const ignored =
      textAt(main.configuration, "properties", "license.git.commitsToIgnore") ??
      main.property("license.git.commitsToIgnore");
    const dependencies = policyOf(main, leftOut);
    const enforces = dependencies && textAt(main.configuration, "dependencyEnforce") === "true";
    return {
      config: {
        ...config,
        match: textAt(main.configuration, "strictCheck") === "false" ? "text" : undefined,
        ignoreCommits: ignored?.split(/[\s,]+/).filter(Boolean),
        ...coverage,
        skip: [...new Set([...(usesDefaults ? defaultExcludes(tree, includes) : []), ...ownFiles, ...skip])],
        defaultSkips: false,
        gitignore: false,
        dependencies,
        overrides: [...(coverage.overrides ?? []), ...remapped, ...(config.overrides ?? [])],
      },
      comments: {
        exempt: "Only the paths of the licence sets below are checked.",
        dependencies: "It applies to the list of packages that --dependencies names.",
      },
      leftOut: [...new Map(leftOut)],
      command: enforces ? "boilersuite . && mvn -B dependency:list | boilersuite --dependencies -" : undefined,
    };
  },
};
