// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Works out the sources of each policy, and reads each of them once in a run.

import { groupBy, memoised, remembered } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import { textIn } from "../../config/layer.js";
import { projectRoot } from "../../config/scopes.js";
import { asList } from "../../config/settings.js";
import { BoilersuiteError, errorWithHelp } from "../../errors.js";
import { below, folderOf, nameOf } from "../../files/paths.js";
import { namesIn } from "../../files/snapshot.js";
import { LIMITS } from "../../limits.js";
import { ecosystemOf } from "../../package-names.js";
import { examples, plural } from "../../spelling.js";
import { type Project, type RuleContext, unlessUnreadable } from "../rule.js";
import { chooseSources, type Discovered, type Unread } from "./discover.js";
import { manifestsBelow, outputsBelow } from "./find-manifests.js";
import { isPythonEnvironment } from "./installed/python-project.js";
import { ARCHIVE_NAME } from "./java/jar-contents.js";
import { isMavenList } from "./java/lists.js";
import { manifestKindOf } from "./manifests.js";
import { policiesIn } from "./policies.js";
import { type Listed, readContextFor, readSource } from "./read-source.js";

/** What one policy's `from` stands for. */
interface Expanded {
  /** Each source, with the policy that judges it. In a folder, that may be the policy of a config further in. */
  readonly sources: readonly (readonly [path: string, policy: DependencyConfig])[];
  readonly unread: readonly Unread[];
  readonly hasFailed: boolean;
}

export interface PolicySources {
  readonly listed: readonly Listed[];
  /** False if a source could not be read, or a manifest has no source. That has then been reported as an error. */
  readonly isComplete: boolean;
}

export interface ProjectSources {
  readonly of: (policy: DependencyConfig) => PolicySources;
  /** Every policy in the project that judges a source. */
  readonly policiesOf: (path: string) => readonly DependencyConfig[];
}

function sourcesInFolder(folder: string, policy: DependencyConfig, context: RuleContext): Discovered {
  const reading = readContextFor(folder, [policy], context, () => {});
  // A project's own folder may hold an .egg-info, which a build has left there.
  const hasManifest = namesIn(reading.snapshot, folder, context.toDisplayPath(folder)).some(manifestKindOf);
  if (!hasManifest && isPythonEnvironment(folder, reading)) return { sources: [folder], unread: [] };
  const { paths, testData, skipped } = manifestsBelow(folder, context);
  if (skipped.length > 0)
    context.note(
      `The packages of ${examples(skipped.map(context.toDisplayPath))} were not checked, because of \`skip\``,
    );
  if (testData.length > 0)
    context.note(
      `${plural(testData.length, "manifest")} in test data ${testData.length > 1 ? "were" : "was"} not read (${examples(testData.map(context.toDisplayPath))})`,
    );
  // A build may put a package.json without dependencies into its output, which does not make that folder a project.
  const isProject = paths.some(
    (path) =>
      !ARCHIVE_NAME.test(path) &&
      (nameOf(path) !== "package.json" || /dependencies"|"workspaces"/i.test(textIn(reading, path, LIMITS.data))),
  );
  const outputs = isProject ? [] : outputsBelow(folder, { ...context, snapshot: context.withUntracked });
  if (outputs.length > 0) return { sources: outputs, unread: [] };
  return paths.length > 0
    ? chooseSources(paths, reading)
    : reading.reject("this folder has no manifest, lock file, jar or source map, and is not a Python environment");
}

/**
 * The policy for a source that was found in the folder `from`. A config further in inherits `from`, and may change the
 * rules. Its policy then judges the sources below it.
 */
function policyForFound(
  path: string,
  from: string,
  outer: DependencyConfig,
  { scopes }: RuleContext,
): DependencyConfig {
  const namesFolder = (policy: DependencyConfig | undefined): boolean => asList(policy?.from).includes(from);
  const inner = scopes.at(folderOf(path)).settings.dependencies;
  const isInherited = path !== from && namesFolder(scopes.at(from).settings.dependencies) && namesFolder(inner);
  return inner && isInherited ? inner : outer;
}

function expand(policy: DependencyConfig, context: RuleContext): Expanded {
  const parts = asList(policy.from).map((from): Expanded => {
    if (context.withUntracked.kindOf(from) !== "folder")
      return { sources: [[from, policy]], unread: [], hasFailed: false };
    const [found] = unlessUnreadable(context, () => [sourcesInFolder(from, policy, context)]);

    return {
      sources: found?.sources.map((path) => [path, policyForFound(path, from, policy, context)] as const) ?? [],
      unread: found?.unread ?? [],
      hasFailed: !found,
    };
  });
  return {
    sources: parts.flatMap(({ sources }) => sources),
    unread: parts.flatMap(({ unread }) => unread),
    hasFailed: parts.some(({ hasFailed }) => hasFailed),
  };
}

/** The ecosystems of the sources that stand for manifests elsewhere, as a bill of materials or a folder of jars does. */
function suppliedEcosystems(listed: readonly Listed[]): Set<string | undefined> {
  const supplied = listed.filter(({ file }) => !manifestKindOf(nameOf(file.path)) || ARCHIVE_NAME.test(file.path));
  return new Set(
    supplied.flatMap(({ dependencies, text }) => [
      ...dependencies.map(ecosystemOf),
      ...(isMavenList(text) ? ["maven"] : []),
    ]),
  );
}

function openSources(project: Project, context: RuleContext): ProjectSources {
  const keyOf = (policy: DependencyConfig): string => JSON.stringify(policy);
  const expansions = new Map<string, Expanded>();
  const expanded = (policy: DependencyConfig): Expanded =>
    remembered(expansions, keyOf(policy), () => expand(policy, context));
  const byPath = groupBy(
    policiesIn([...project.scopes, ...project.allScopes()]).flatMap((policy) => expanded(policy).sources),
    ([path]) => path,
  );
  const policiesOf = memoised((path: string) => [
    ...new Map(byPath.get(path)?.map(([, policy]) => [keyOf(policy), policy])).values(),
  ]);
  const read = memoised((path: string) => readSource(path, policiesOf(path), context));
  const reported = new Set<string>();
  const of = (policy: DependencyConfig): PolicySources => {
    const { sources, unread, hasFailed } = expanded(policy);
    const all = [...new Set(sources.map(([path]) => path))].map(read);
    const listed = all.filter((one) => one !== undefined);
    // A jar that happens to lie in the project does not stand for a pom.xml. Only a source that the user named does.
    const named = asList(policy.from).filter((from) => !unread.some(({ path }) => below(from, path)));
    const supplied = suppliedEcosystems(
      listed.filter(({ file }) => named.some((from) => below(from, file.path) !== undefined)),
    );
    const lacking = unread.filter(
      ({ ecosystem }) => !supplied.has(ecosystem) && !(ecosystem === "generic" && supplied.size > 0),
    );
    for (const { path, advice } of lacking.filter((one) => !reported.has(one.path))) {
      reported.add(path);
      context.fail(
        errorWithHelp(
          new BoilersuiteError("input", advice, context.toDisplayPath(path)),
          "If nothing that this file lists ships, add the file to skip.",
        ),
      );
    }
    return { listed, isComplete: !hasFailed && lacking.length === 0 && listed.length === all.length };
  };
  return { policiesOf, of };
}

const opened = new WeakMap<RuleContext, ProjectSources>();

/** The dependency rule and the third-party rule need the same sources, so they share one reading of them. */
export const sourcesOf = (project: Project, context: RuleContext): ProjectSources =>
  remembered(opened, context, () => openSources(project, context));

/** With sources that are named one by one, a lock file that is added later would go unseen. */
export function noteUncoveredLocks(project: Project, listed: readonly Listed[], context: RuleContext): void {
  const top = project.scopes.map(projectRoot).find(Boolean) ?? context.cwd;
  if (project.request.list || policiesIn(project.scopes).some(({ from }) => asList(from).includes(top))) return;
  const sources = policiesIn(project.allScopes()).flatMap(({ from }) => asList(from));
  const supplied = suppliedEcosystems(listed);
  const isCovered = (path: string): boolean => {
    const ecosystem = manifestKindOf(nameOf(path))?.ecosystem;
    const reads = (source: string): boolean =>
      below(source, path) !== undefined ||
      (manifestKindOf(nameOf(source))?.ecosystem === ecosystem &&
        (folderOf(source) === folderOf(path) ||
          (nameOf(source) === "go.work" && below(folderOf(source), path) !== undefined)));
    return supplied.has(ecosystem) || sources.some(reads);
  };
  // This is only advice, so a folder that cannot be read does not fail the run.
  const paths = unlessUnreadable({ ...context, fail: () => {} }, () => [...manifestsBelow(top, context).paths]);
  const uncovered = paths.filter(
    (path) =>
      /lock|shrinkwrap|^go\.mod$|\.resolved$/i.test(nameOf(path)) && !ARCHIVE_NAME.test(path) && !isCovered(path),
  );
  if (uncovered.length > 0)
    context.note(
      `No source covers ${plural(uncovered.length, "lock file")} (${examples(uncovered.map(context.toDisplayPath))}). To check every project, name the folder: --dependencies .`,
    );
}
