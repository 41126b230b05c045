// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy, memoised, remembered } from "../../collections.js";
import type { Scope } from "../../config/scopes.js";
import { BoilersuiteError } from "../../errors.js";
import { asPrefix, below, folderOf } from "../../files/paths.js";
import { readHeaderZoneBytes } from "../../files/read.js";
import { bytesIn } from "../../files/snapshot.js";
import { LIMITS } from "../../limits.js";
import type { Context } from "../../select/context.js";
import { filtersFor } from "../../select/filters.js";
import { changedPaths } from "../../select/listed.js";
import { listRoot } from "../../select/request.js";
import { contentOf, type PathArgument, type SelectedFile, type SourceFile } from "../../select/selected.js";
import { skipRuleOnTheWay } from "../../select/skip.js";
import { type Skipped, skipped } from "../../select/skipped.js";
import type { FileRule, Project, RuleContext } from "../rule.js";
import { creation, type RuleResult, type RuleResults } from "../rule-result.js";
import { type Compliance, createCompliance } from "./compliance.js";
import { informationIn, isCovered, type ProjectFiles, speaksForOthers } from "./information.js";
import { textFor } from "./license-texts.js";
import { projectFilesAt } from "./project-files.js";
import { planTags } from "./tagging.js";
import { reuseTopOf } from "./tops.js";

/** The REUSE rule, once it knows which projects the run is about. */
export interface ReuseRun {
  /** The files to check. */
  readonly files: readonly SelectedFile[];
  readonly check: FileRule["check"];
  readonly finish: () => RuleResults;
}

/** One REUSE project, and what the run has learnt about it. */
interface ReuseProject {
  readonly top: string;
  readonly view: ProjectFiles;
  readonly compliance: Compliance;
  /** The covered files that have not been read yet, by their paths from the top. */
  readonly unread: Set<string>;
}

function openProject(context: Context, top: string, listed?: readonly string[]): ReuseProject {
  const view = projectFilesAt(context, top, listed);
  return { top, view, compliance: createCompliance(view), unread: new Set([...view.files].filter(isCovered)) };
}

function checkFile(
  context: RuleContext,
  { top, view, compliance, unread }: ReuseProject,
  file: SelectedFile,
): RuleResult | Skipped | undefined {
  const path = below(top, file.path) ?? "";
  if (speaksForOthers(path)) return undefined;
  if (!isCovered(path) || !view.files.has(path)) return skipped("needs-no-header", "REUSE does not cover it", false);
  const { dependencies, author, license, exempt, baseline, included } = file.settings;
  const first = readHeaderZoneBytes(contentOf(file));
  const policy = dependencies?.from ? undefined : dependencies;
  const checked =
    first.length > 0 && compliance.checkFile(path, policy, first.length < LIMITS.head ? first : contentOf(file));
  unread.delete(path);
  if (!checked) return skipped("needs-no-header", "empty");
  // A skipped file has been read all the same, so that its licences count as used.
  if (exempt || file.path === baseline) return skipped("config", "exempt");
  const skip =
    (file.settings.skipped.length > 0 || included) && skipRuleOnTheWay(context.scopes, top, file.path, false);
  if (skip) return { ...skip, isOfCheckedType: true };
  const { findings, information } = checked;
  if (!context.snapshot.isEditable || file.bytes) return { findings };
  const isFixing = context.mode === "fix";
  if (information.licenses.length > 0 || !author || !license)
    return { findings: isFixing ? findings.filter(({ fixable }) => !fixable) : findings };
  const tagged = planTags(context, file, checked);
  if (tagged.change && isFixing) compliance.noteUse(license);
  return tagged;
}

/** A change may have taken away the last use of a licence, so this reads other files until each text is known to be used. */
function readUntilAllAreUsed({ compliance, unread }: ReuseProject): void {
  for (const path of unread) {
    if (!compliance.hasUnusedText()) return;
    compliance.checkFile(path, undefined);
    unread.delete(path);
  }
}

function checkLicenseTexts(context: RuleContext, { top, view, compliance, unread }: ReuseProject): RuleResults {
  const fileAt = (path: string): SourceFile => ({ path: asPrefix(top) + path, displayPath: view.toDisplayPath(path) });
  const results = compliance
    .checkLicenseTexts(unread.size === 0)
    .map(([path, findings]): RuleResults[number] => [fileAt(path), { findings }]);
  for (const id of context.mode === "fix" && context.snapshot.isEditable ? compliance.missingTexts() : []) {
    const [file, text] = [fileAt(`LICENSES/${id}.txt`), textFor(id)];
    if (text) results.push([file, { findings: [], change: creation(file.displayPath, text) }]);
    else context.note(`${file.displayPath} must be added by hand, because boilersuite does not have that text`);
  }
  return results;
}

/** If REUSE.toml, a .license file or a licence text is named or has changed, any file's findings may have changed too. */
function affectedFiles(
  context: RuleContext,
  { request, roots }: Project,
  { top, unread }: ReuseProject,
  selected: readonly SelectedFile[],
): SelectedFile[] {
  const speaks = (path: string): boolean =>
    speaksForOthers(below(top, path) ?? "") || path === `${asPrefix(top)}LICENSES`;
  const named = roots.filter(({ path }) => speaks(path));
  for (const root of named) root.hasCheckedFile = true;
  if (named.length === 0 && !(request.list && changedPaths(context, request.list, top).some(speaks))) return [];
  const filters = filtersFor(context, named.length > 0 ? [] : request.paths);
  const [known, root] = [new Set(selected.map(({ path }) => path)), listRoot(context, top)];
  return [...unread]
    .map((path) => asPrefix(top) + path)
    .filter((path) => !known.has(path) && filters.some(({ admit }) => admit(path)))
    .map((path) => {
      const scope = context.scopes.at(folderOf(path));
      const [displayPath, bytes] = [context.toDisplayPath(path), bytesIn(context.snapshot, path)];
      return { path, displayPath, bytes, scope, settings: scope.settingsFor(path), root };
    });
}

export async function startReuse(
  context: RuleContext,
  project: Project,
  selected: readonly SelectedFile[],
): Promise<ReuseRun> {
  if (context.mode === "remove")
    throw new BoilersuiteError("usage", "--remove cannot honour reuse, because it never deletes REUSE tags");
  const topsUnder = memoised((root: PathArgument) => memoised((scope: Scope) => reuseTopOf(context, scope, root)));
  const topOf = ({ root, scope }: Pick<SelectedFile, "root" | "scope">): string => topsUnder(root)(scope);
  const byTop = groupBy(selected, topOf);
  const tops = new Set([
    ...byTop.keys(),
    ...project.roots.flatMap((root) => (root.scope.settings.reuse ? topOf({ root, scope: root.scope }) : [])),
    ...project.scopes
      .flatMap(({ layers }) => layers.slice(-1))
      .flatMap(({ settings, origin }) => (settings.reuse ? origin.folder : [])),
  ]);
  /** If the run has walked the whole project and met no other config, the project need not be listed again. */
  const listingOf = (top: string): string[] | undefined => {
    const isWalked =
      project.roots.some(({ path, kind }) => kind === "folder" && path === top) && project.scopes.length === 1;
    return isWalked ? (byTop.get(top) ?? []).map(({ path }) => path) : undefined;
  };
  const projects = new Map([...tops].map((top) => [top, openProject(context, top, listingOf(top))]));
  const affected = [...projects.values()].flatMap((one) => affectedFiles(context, project, one, selected));
  return {
    files: [...selected, ...affected],
    check: (file) =>
      checkFile(
        context,
        remembered(projects, topOf(file), (top) => openProject(context, top)),
        file,
      ),
    finish: () => {
      if (project.request.list) projects.forEach(readUntilAllAreUsed);
      return [...projects.values()].flatMap((one) => checkLicenseTexts(context, one));
    },
  };
}

/** Where one file's holders and licences come from, for --explain. */
export function explainTags(context: Context, top: string, file: string): [label: string, text: string][] {
  const [view, path] = [projectFilesAt(context, top), below(top, file) ?? ""];
  if (!view.files.has(path) || !isCovered(path) || view.isEmpty(path)) return [];
  const { holders, licenses } = informationIn(view)(path);
  const lines = (label: string, tags: typeof holders): [string, string][] =>
    tags.length === 0
      ? [[label, "none"]]
      : tags.map(({ text, source, line, isInSnippet }) => [
          label,
          `${text}, from ${source}:${line}${isInSnippet ? ", for a snippet" : ""}`,
        ]);
  return [...lines("holder", holders), ...lines("licence", licenses)];
}
