// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../../errors.js";
import { deletedFiles, filesSince, stagedFiles } from "../../files/git/changed.js";
import { requirePlace } from "../../files/git/place.js";
import { absolute, asPrefix, below, foldersOn, parentOf } from "../../files/paths.js";
import { headBytesOf } from "../../files/read.js";
import { LIMITS } from "../../limits.js";
import { informationIn, isCovered, speaksForOthers, type View } from "../../rules/reuse/information.js";
import { textFor } from "../../rules/reuse/license-texts.js";
import { createReuseRule, type ReuseRule } from "../../rules/reuse/reuse-rule.js";
import { creation, type Review, type Reviews, type Subject } from "../../rules/review.js";
import { apply } from "../apply.js";
import type { Context, Run } from "../context.js";
import { filterFor } from "../filters.js";
import { skipRuleOnTheWay } from "../skip-rules.js";
import { noteBadArgument, noteSkip } from "../tally.js";
import { leadsThroughLink, type Root } from "../target.js";
import { planTags } from "./tagging.js";
import { diskView, stagedView } from "./views.js";

/** The changed files, from the project's top. Nothing, if the run is not about changes. */
function changedIn({ options, cwd, show }: Context, top: string): string[] | undefined {
  if (options.files) return options.files.flatMap((file) => below(top, absolute(cwd, file)) ?? []);
  if (!options.staged && options.since === undefined) return undefined;
  const { repository, prefix } = requirePlace(top, show(top));
  const changed = options.since === undefined ? stagedFiles(repository).keys() : filesSince(repository, options.since);
  return [...changed, ...deletedFiles(repository, options.since)].flatMap(
    (path) => below(asPrefix(repository) + prefix, path) ?? [],
  );
}

/** The covered files that the run is about. A change to what speaks for other files brings in all of them. */
function select(
  context: Context,
  top: string,
  view: View,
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
  readonly root: Root;
  readonly view: View;
  readonly rule: ReuseRule;
}

/** A file's review, or why it is left out. */
function reviewFile({ context, root, view, rule, mode }: ProjectRun, subject: Subject, path: string): Review | string {
  const { scopes, options, cwd } = context;
  const settings = scopes.at(parentOf(subject.path) ?? root.path).settingsFor(subject.path);
  const { dependencies, author, license, exempt, baseline, skipped, included } = settings;
  const content = view.content(path);
  const first = headBytesOf(content);
  if (first.length === 0) return "empty";
  const policy = dependencies?.from ? undefined : dependencies;
  const review = rule.reviewFile(path, policy, first.length < LIMITS.head ? first : content);
  // A file that is left out still uses its licences, so it has been read all the same.
  if (exempt || subject.path === baseline) return "exempt";
  const skip = (skipped.length > 0 || included) && skipRuleOnTheWay(scopes, root.path, subject.path, false);
  if (skip) return skip.reason;
  const { findings, information } = review;
  if (options.staged) return { findings };
  if (information.licenses.length > 0 || !author || !license)
    return { findings: mode === "fix" ? findings.filter(({ fixable }) => !fixable) : findings };
  const linked = leadsThroughLink(cwd, subject.path);
  const tagged = planTags(context, { ...subject, linked }, root, settings, review);
  if (tagged.change && mode === "fix") rule.noteUse(license);
  return tagged;
}

function missingTexts({ rule, root, view, tally: { notes } }: ProjectRun): Reviews {
  return rule.missingTexts().flatMap((id): Reviews => {
    const [path, text] = [`LICENSES/${id}.txt`, textFor(id)];
    const subject = { path: asPrefix(root.path) + path, shown: view.show(path) };
    if (!text) notes.push(`${subject.shown} must be added by hand`);
    return text ? [[subject, { findings: [], change: creation(subject.shown, text) }]] : [];
  });
}

/** The REUSE rule on the project at `top`. Gives the changes to make. */
export function runReuse(outer: Run, top: string, paths: readonly string[]): Reviews {
  const { context, mode, tally } = outer;
  if (mode === "remove") throw new BoilersuiteError("usage", "--remove cannot honour reuse, which deletes nothing");
  const { scopes, show, options } = context;
  const view = options.staged ? stagedView(context, top, requirePlace(top, show(top))) : diskView(context, top);
  const root: Root = { path: top, shown: show(top), kind: "folder", scope: scopes.at(top), seen: true };
  const { chosen, isAll } = select(context, top, view, paths);
  if (isAll && chosen.length === 0 && !root.scope.settings.allowEmpty && !options.staged)
    noteBadArgument(
      tally,
      new BoilersuiteError("usage", "no file in it is covered by REUSE: pass --allow-empty to accept that", root.shown),
    );
  const subjectAt = (path: string): Subject => ({ path: asPrefix(top) + path, shown: view.show(path) });
  const run: ProjectRun = { ...outer, root, view, rule: createReuseRule(view) };
  const changes: Reviews = [];

  for (const path of chosen) {
    const subject = subjectAt(path);
    try {
      const review = reviewFile(run, subject, path);
      if (typeof review === "string") noteSkip(tally, subject.shown, review);
      else if (review.change && mode === "fix") changes.push([subject, review]);
      else apply(run, subject, review);
    } catch (error) {
      const problem = ioError(error, "read it", subject.shown);
      if (problem.code === "config") throw problem;
      tally.errors.push(problem);
    }
  }
  for (const [path, findings] of run.rule.reviewTexts(isAll && tally.errors.length === 0))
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
  const [finding] = createReuseRule(view).reviewFile(path, undefined).findings;
  return [
    ...lines("holder", holders),
    ...lines("licence", licenses),
    ["verdict", finding ? `fails: ${finding.message}` : "passes"],
  ];
}
