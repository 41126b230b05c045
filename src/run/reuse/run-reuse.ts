// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../../errors.js";
import { deletedFiles, filesSince, stagedFiles } from "../../files/git/changed.js";
import { requirePlace } from "../../files/git/location.js";
import { leadsThroughLink } from "../../files/inspect.js";
import { absolute, asPrefix, below, foldersOn, parentOf } from "../../files/paths.js";
import { readHeaderZoneBytes } from "../../files/read.js";
import { LIMITS } from "../../limits.js";
import { informationIn, isCovered, type ProjectFiles, speaksForOthers } from "../../rules/reuse/information.js";
import { textFor } from "../../rules/reuse/license-texts.js";
import { createReuseRule, type ReuseRule } from "../../rules/reuse/reuse-rule.js";
import {
  creation,
  isSkipped,
  type RuleResult,
  type RuleResults,
  type Skipped,
  type SourceFile,
  skipped,
} from "../../rules/rule-result.js";
import { apply } from "../apply.js";
import type { Context, Run } from "../context.js";
import { filterFor } from "../filters.js";
import { skipRuleOnTheWay } from "../skip-rules.js";
import { noteBadArgument, noteSkip } from "../tally.js";
import type { PathArgument } from "../target.js";
import { planTags } from "./tagging.js";
import { diskView, stagedView } from "./views.js";

/**
 * The changed files, relative to the project's top. Returns nothing unless the run has --staged, --since or
 * --files-from.
 */
function changedIn({ options, cwd, toDisplayPath }: Context, top: string): string[] | undefined {
  if (options.files) return options.files.flatMap((file) => below(top, absolute(cwd, file)) ?? []);
  if (!options.staged && options.since === undefined) return undefined;
  const { repository, prefix } = requirePlace(top, toDisplayPath(top));
  const changed = options.since === undefined ? stagedFiles(repository).keys() : filesSince(repository, options.since);
  return [...changed, ...deletedFiles(repository, options.since)].flatMap(
    (path) => below(asPrefix(repository) + prefix, path) ?? [],
  );
}

/** The files that the run must check. If REUSE.toml or a licence text has changed, that is all of them. */
function select(
  context: Context,
  top: string,
  view: ProjectFiles,
  paths: readonly string[],
): { chosen: string[]; isAll: boolean } {
  const covered = [...view.files].filter(isCovered);
  const changed = changedIn(context, top);
  const named = paths.flatMap((given) => below(top, absolute(context.cwd, given)) ?? []);
  if (!changed && named.includes("")) return { chosen: covered, isAll: true };
  const filters = paths.map((given) => filterFor(context, given));
  const isNamed = (path: string): boolean =>
    filters.length === 0 || filters.some(({ admit }) => admit(asPrefix(top) + path));
  const listed = new Set(changed);
  const isChanged = (path: string): boolean =>
    !changed || listed.has(path) || foldersOn(path).some((folder) => listed.has(folder));
  const widens = !!changed?.some(speaksForOthers);
  const chosen = named.some(speaksForOthers)
    ? covered
    : covered.filter((path) => isNamed(path) && (widens || isChanged(path)));
  return { chosen, isAll: chosen.length === covered.length };
}

/** One project's run. */
interface ProjectRun extends Run {
  readonly root: PathArgument;
  readonly view: ProjectFiles;
  readonly rule: ReuseRule;
}

/** Checks one file under REUSE, or says why it is skipped. */
function checkFile(
  { context, root, view, rule, mode }: ProjectRun,
  subject: SourceFile,
  path: string,
): RuleResult | Skipped {
  const { scopes, options, cwd } = context;
  const settings = scopes.at(parentOf(subject.path) ?? root.path).settingsFor(subject.path);
  const { dependencies, author, license, exempt, baseline, included } = settings;
  const content = view.content(path);
  const first = readHeaderZoneBytes(content);
  if (first.length === 0) return skipped("empty");
  const policy = dependencies?.from ? undefined : dependencies;
  const ruleResult = rule.checkFile(path, policy, first.length < LIMITS.head ? first : content);
  // A skipped file has been read all the same, so that its licences count as used.
  if (exempt || subject.path === baseline) return skipped("exempt");
  const skip = (settings.skipped.length > 0 || included) && skipRuleOnTheWay(scopes, root.path, subject.path, false);
  if (skip) return skip;
  const { findings, information } = ruleResult;
  if (options.staged) return { findings };
  if (information.licenses.length > 0 || !author || !license)
    return { findings: mode === "fix" ? findings.filter(({ fixable }) => !fixable) : findings };
  const isBehindLink = leadsThroughLink(cwd, subject.path);
  const tagged = planTags(context, { ...subject, isBehindLink }, root, settings, ruleResult);
  if (tagged.change && mode === "fix") rule.noteUse(license);
  return tagged;
}

function missingTexts({ rule, root, view, tally: { notes } }: ProjectRun): RuleResults {
  return rule.missingTexts().flatMap((id): RuleResults => {
    const [path, text] = [`LICENSES/${id}.txt`, textFor(id)];
    const subject = { path: asPrefix(root.path) + path, displayPath: view.toDisplayPath(path) };
    if (!text) notes.push(`${subject.displayPath} must be added by hand, because boilersuite does not have that text`);
    return text ? [[subject, { findings: [], change: creation(subject.displayPath, text) }]] : [];
  });
}

/** The REUSE rule on the project at `top`. Gives the changes to make. */
export function runReuse(outer: Run, top: string, paths: readonly string[]): RuleResults {
  const { context, mode, tally } = outer;
  if (mode === "remove")
    throw new BoilersuiteError("usage", "--remove cannot honour reuse, because it never deletes REUSE tags");
  const { scopes, toDisplayPath, options } = context;
  const view = options.staged
    ? stagedView(context, top, requirePlace(top, toDisplayPath(top)))
    : diskView(context, top);
  const root: PathArgument = {
    path: top,
    displayPath: toDisplayPath(top),
    kind: "folder",
    scope: scopes.at(top),
    hasCheckedFile: true,
  };
  const { chosen, isAll } = select(context, top, view, paths);
  if (isAll && chosen.length === 0 && !root.scope.settings.allowEmpty && !options.staged)
    noteBadArgument(
      tally,
      new BoilersuiteError(
        "usage",
        "no file in this folder is covered by REUSE. If that is expected, pass --allow-empty.",
        root.displayPath,
      ),
    );
  const subjectAt = (path: string): SourceFile => ({
    path: asPrefix(top) + path,
    displayPath: view.toDisplayPath(path),
  });
  const run: ProjectRun = { ...outer, root, view, rule: createReuseRule(view) };
  const changes: RuleResults = [];

  for (const path of chosen) {
    const subject = subjectAt(path);
    try {
      const ruleResult = checkFile(run, subject, path);
      if (isSkipped(ruleResult)) noteSkip(tally, subject.displayPath, ruleResult.reason);
      else if (ruleResult.change && mode === "fix") changes.push([subject, ruleResult]);
      else apply(run, subject, ruleResult);
    } catch (error) {
      const problem = ioError(error, "read it", subject.displayPath);
      if (problem.code === "config") throw problem;
      tally.errors.push(problem);
    }
  }
  for (const [path, findings] of run.rule.checkLicenseTexts(isAll && tally.errors.length === 0))
    apply(run, subjectAt(path), { findings });
  return mode === "fix" && !options.staged ? [...changes, ...missingTexts(run)] : changes;
}

/** Where one file's holders and licences come from. */
export function explainReuse(context: Context, top: string, file: string): [label: string, text: string][] {
  const [view, path] = [diskView(context, top), below(top, file) ?? ""];
  if (!view.files.has(path) || !isCovered(path) || view.isEmpty(path))
    return [["verdict", "not checked: REUSE does not cover it"]];
  const { holders, licenses } = informationIn(view)(path);
  const lines = (label: string, tags: typeof holders): [string, string][] =>
    tags.length === 0
      ? [[label, "none"]]
      : tags.map(({ text, source, line, isInSnippet }) => [
          label,
          `${text}, from ${source}:${line}${isInSnippet ? ", for a snippet" : ""}`,
        ]);
  const [finding] = createReuseRule(view).checkFile(path, undefined).findings;
  return [
    ...lines("holder", holders),
    ...lines("licence", licenses),
    ["verdict", finding ? `fails: ${finding.message}` : "passes"],
  ];
}
