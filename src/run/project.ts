// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { projectRoot, type Scope } from "../config/scopes.js";
import { asList } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import type { StagedFolder } from "../files/git/changed.js";
import { nameOf, parentOf } from "../files/paths.js";
import { type Mode, type Review, type Subject, withStagedVerdict } from "../rules/review.js";
import type { Context } from "./context.js";
import { noteOnce, type Tally } from "./tally.js";
import type { Root } from "./target.js";
import type { Dated, YearRules } from "./year-rules.js";

/** A folder whose licence file is checked. */
interface LicensedFolder extends Dated {
  readonly folder: string;
}

const scopesOf = ({ scopes }: Context, roots: readonly Root[]): Scope[] => [
  ...roots.map(({ scope }) => scope),
  ...scopes.configured.values(),
];

/** The licence file lies beside the config that asks for it. Under the flag, it lies at the project's top. */
function licensedFolders(context: Context, roots: readonly Root[]): LicensedFolder[] {
  const { cwd, scopes, show } = context;
  const byFlag = roots.map((root) => projectRoot(root.scope) ?? (root.kind === "folder" ? root.path : cwd));
  const byConfig = scopesOf(context, roots).flatMap(({ settings }) =>
    settings.licenseFile ? (settings.origins.licenseFile?.folder ?? []) : [],
  );
  return [...new Set(scopes.flags.settings.licenseFile ? byFlag : byConfig)].map((folder) => {
    const scope = scopes.at(folder);
    return { folder, shown: show(folder), scope, settings: scope.settings };
  });
}

export function hasProjectRule({ settings }: Pick<Scope, "settings">): boolean {
  return Boolean(settings.licenseFile || settings.dependencies);
}

/** A file that cannot be read stops its own rule, and no other. */
function guarded<T>(tally: Tally, rule: () => T[]): T[] {
  try {
    return rule();
  } catch (error) {
    if (!(error instanceof BoilersuiteError) || error.code === "usage" || error.code === "config") throw error;
    tally.errors.push(error);
    return [];
  }
}

async function stagedFolder({ options, scopes }: Context, folder: string): Promise<StagedFolder | undefined> {
  const repository = options.staged && scopes.at(folder).repository;
  return repository ? (await import("../files/git/changed.js")).stagedIn(repository, folder) : undefined;
}

/** Runs the rules that are about a project and not about one of its source files. */
export async function reviewProjects(
  context: Context,
  roots: readonly Root[],
  years: YearRules,
  mode: Mode,
  tally: Tally,
): Promise<[Subject, Review][]> {
  const { show, options } = context;
  const reviews: [Subject, Review][] = [];
  for (const one of licensedFolders(context, roots)) {
    await years.load([one]);
    const { reviewLicenseFiles } = await import("../rules/license-file/license-file-rule.js");
    const project = { ...one, years: years.ruleFor(one), writing: options, show };
    const staged = await stagedFolder(context, one.folder);
    const onDisk = staged && mode === "check" ? [] : guarded(tally, () => reviewLicenseFiles(project));
    if (!staged) reviews.push(...onDisk);
    else {
      for (const [subject, review] of guarded(tally, () => reviewLicenseFiles({ ...project, staged }))) {
        const edited = onDisk.find(([{ path }]) => path === subject.path)?.[1];
        reviews.push([subject, withStagedVerdict(review, edited)]);
      }
    }
  }

  const done = new Set<string>();
  for (const { settings } of scopesOf(context, roots)) {
    const policy = settings.dependencies;
    if (!policy) continue;
    if (!policy.from && !settings.origins.dependencies?.shown)
      throw new BoilersuiteError("usage", "a dependency policy needs a file to read: give it with --dependencies");
    if (!policy.from) {
      noteOnce(tally, "the dependency policy was not applied: give it a file with --dependencies");
      continue;
    }
    const { reviewDependencies } = await import("../rules/dependencies/dependency-rule.js");
    for (const path of asList(policy.from).filter((one) => !done.has(one))) {
      done.add(path);
      // A bill of materials that git does not track is read from disk.
      const bytes = (await stagedFolder(context, parentOf(path) ?? path))?.get(nameOf(path))?.();
      const subject = { path, shown: show(path), bytes };
      reviews.push(...guarded(tally, (): [Subject, Review][] => [[subject, reviewDependencies(subject, policy)]]));
    }
  }
  return reviews;
}
