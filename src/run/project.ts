// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../collections.js";
import type { DependencyConfig } from "../config/config.js";
import { projectRoot, type Scope } from "../config/scopes.js";
import { asList } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import type { StagedFolder } from "../files/git/changed.js";
import { placeInGit } from "../files/git/location.js";
import { folderOf, nameOf } from "../files/paths.js";
import { exists } from "../files/read.js";
import type { Dependency } from "../rules/dependencies/dependency.js";
import { type RuleResults, withStagedFindings } from "../rules/rule-result.js";
import type { Context, Run } from "./context.js";
import { noteOnce, type Tally } from "./tally.js";
import type { PathArgument } from "./target.js";
import type { YearOwner } from "./year-rules.js";

/** A folder whose licence file is checked. */
type LicensedFolder = Extract<YearOwner, { readonly folder: string }>;

const scopesOf = ({ scopes }: Context, roots: readonly PathArgument[]): Scope[] => [
  ...roots.map(({ scope }) => scope),
  ...scopes.configured.values(),
];

/**
 * The folders whose licence file is checked: that of each config which sets `license-file`, and under the flag the
 * project's top.
 */
function licensedFolders(context: Context, roots: readonly PathArgument[]): LicensedFolder[] {
  const { cwd, scopes, toDisplayPath } = context;
  const byFlag = roots.map((root) => projectRoot(root.scope) ?? (root.kind === "folder" ? root.path : cwd));
  // In the merged settings the flag hides the key, so each config file is asked directly.
  const byConfig =
    scopes.flags.settings.licenseFile === false
      ? []
      : scopesOf(context, roots).flatMap((scope) => {
          const asking = scope.layers.findLast(({ settings }) => settings.licenseFile !== undefined);
          return asking?.settings.licenseFile ? asking.origin.folder : [];
        });
  return [...new Set([...(scopes.flags.settings.licenseFile ? byFlag : []), ...byConfig])].map((folder) => {
    const scope = scopes.at(folder);
    const named = scope.layers.findLast(({ settings }) => settings.licenseFile !== undefined)?.settings.licenseFile;
    const keepsName = scope.settings.licenseFile === true && typeof named === "string";
    return {
      folder,
      displayPath: toDisplayPath(folder),
      settings: keepsName ? { ...scope.settings, licenseFile: named } : scope.settings,
    };
  });
}

export function hasProjectRule({ settings }: Pick<Scope, "settings">): boolean {
  return Boolean(settings.licenseFile || settings.dependencies);
}

/** Runs one rule. If a file cannot be read, that is recorded as an error, and the other rules still run. */
function guarded<T>(tally: Tally, rule: () => T[]): T[] {
  try {
    return rule();
  } catch (error) {
    if (!(error instanceof BoilersuiteError) || error.code === "usage" || error.code === "config") throw error;
    tally.errors.push(error);
    return [];
  }
}

async function stagedFolder({ options }: Context, folder: string): Promise<StagedFolder | undefined> {
  const place = options.staged && placeInGit(folder);
  return place ? (await import("../files/git/changed.js")).stagedIn(place) : undefined;
}

async function checkLicenseFolder({ context, years, mode, tally }: Run, one: LicensedFolder): Promise<RuleResults> {
  await years.load([one]);
  const { checkLicenseFiles } = await import("../rules/license-file/license-file-rule.js");
  const project = { ...one, years: years.ruleFor(one), writing: context.options, toDisplayPath: context.toDisplayPath };
  const staged = await stagedFolder(context, one.folder);
  const onDisk = staged && mode === "check" ? [] : guarded(tally, () => checkLicenseFiles(project));
  if (!staged) return onDisk;
  return guarded(tally, () => checkLicenseFiles({ ...project, staged })).map(([subject, ruleResult]) => [
    subject,
    withStagedFindings(ruleResult, onDisk.find(([{ path }]) => path === subject.path)?.[1]),
  ]);
}

/** Each file that lists dependencies, with every policy that names it. */
function policiesByFile(
  context: Context,
  roots: readonly PathArgument[],
  tally: Tally,
): Map<string, DependencyConfig[]> {
  const byFile = new Map<string, DependencyConfig[]>();
  for (const { settings } of new Set(scopesOf(context, roots))) {
    const policy = settings.dependencies;
    // Under REUSE, a policy without `from` applies to the licences of the project's own files.
    if (!policy || (settings.reuse && !policy.from)) continue;
    if (!policy.from && !settings.origins.dependencies?.displayPath)
      throw new BoilersuiteError(
        "usage",
        "a dependency policy needs a file to read: name it with --dependencies, such as --dependencies go.mod",
      );
    if (!policy.from)
      noteOnce(
        tally,
        "the dependency policy was not applied, because it names no file: set dependencies.from, or pass --dependencies FILE",
      );
    for (const path of asList(policy.from)) {
      const known = byFile.get(path) ?? [];
      if (!known.some((one) => JSON.stringify(one) === JSON.stringify(policy))) byFile.set(path, [...known, policy]);
    }
  }
  return byFile;
}

/** Runs the rules that are about a project and not about one of its source files. */
export async function checkProjects(run: Run, roots: readonly PathArgument[]): Promise<RuleResults> {
  const { context, tally } = run;
  const ruleResults: RuleResults = [];
  for (const one of licensedFolders(context, roots)) ruleResults.push(...(await checkLicenseFolder(run, one)));
  const policies = policiesByFile(context, roots, tally);
  const listed = new Map<string, readonly Dependency[]>();
  for (const [path, own] of policies) {
    const { checkDependencies } = await import("../rules/dependencies/dependency-rule.js");
    // A bill of materials that git does not track is read from disk.
    const bytes = (await stagedFolder(context, folderOf(path)))?.get(nameOf(path))?.();
    const subject = { path, displayPath: context.toDisplayPath(path), bytes };
    if (!bytes && !exists(path)) tally.hasBadArgument = true;
    for (const { dependencies, ...ruleResult } of guarded(tally, () => [
      checkDependencies(subject, own, context.toDisplayPath),
    ])) {
      listed.set(path, dependencies);
      ruleResults.push([subject, ruleResult]);
    }
  }
  return [...ruleResults, ...(await checkNotices(run, [...policies.values()].flat(), listed))];
}

/** The sources that the config names for its notices, when `--dependencies` has replaced them for this run. */
function sourcesHiddenByFlag({ scopes, cwd }: Context): readonly string[] {
  const byFlag = scopes.flags.settings.dependencies;
  if (!byFlag?.from || byFlag.thirdParty) return [];
  const configured = scopes.at(cwd).layers.findLast(({ settings }) => settings.dependencies?.from);
  return asList(configured?.settings.dependencies?.from);
}

/**
 * Checks each file of third-party notices against all the sources that feed it. `listed` holds the packages of each
 * source.
 */
async function checkNotices(
  { context, tally }: Run,
  policies: readonly DependencyConfig[],
  listed: ReadonlyMap<string, readonly Dependency[]>,
): Promise<RuleResults> {
  const { options, toDisplayPath } = context;
  const ruleResults: RuleResults = [];
  for (const [path, group] of groupBy(new Set(policies), ({ thirdParty }) => thirdParty)) {
    if (path === undefined) continue;
    const file = { path, displayPath: toDisplayPath(path) };
    // Notices from only some of the sources would leave packages out.
    const sources = [...group.flatMap(({ from }) => asList(from)), ...sourcesHiddenByFlag(context)];
    if (sources.some((source) => !listed.has(source))) {
      noteOnce(
        tally,
        `${file.displayPath} was not checked, because this run did not read every source of its packages`,
      );
      continue;
    }
    const { withRecorded } = await import("../rules/dependencies/dependency-rule.js");
    const { checkThirdParty } = await import("../rules/third-party/third-party-rule.js");
    const dependencies = group.flatMap((policy) =>
      asList(policy.from)
        .flatMap((source) => listed.get(source) ?? [])
        .map((one) => withRecorded(one, policy)),
    );
    ruleResults.push(
      ...guarded(
        tally,
        (): RuleResults => [[file, checkThirdParty(file, dependencies, group[0], options, toDisplayPath)]],
      ),
    );
  }
  return ruleResults;
}
