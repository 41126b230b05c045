// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Settings } from "../../config/settings.js";
import { BoilersuiteError, ioError } from "../../errors.js";
import { deletedFiles, filesSince, stagedFiles } from "../../files/git/changed.js";
import { absolute, asPrefix, below, parentOf } from "../../files/paths.js";
import { informationIn, isCovered, speaksForOthers, type View } from "../../rules/reuse/information.js";
import { textFor } from "../../rules/reuse/license-texts.js";
import { createReuseRule, type ReuseRule } from "../../rules/reuse/reuse-rule.js";
import { creation, type Mode, type Review, type Reviews, type Subject } from "../../rules/review.js";
import { apply } from "../apply.js";
import type { Context } from "../context.js";
import { filterFor } from "../listed.js";
import { skipRuleOnTheWay } from "../skip-rules.js";
import { noteSkip, type Tally } from "../tally.js";
import { leadsThroughLink, type Root } from "../target.js";
import { requirePlace } from "../year-rules.js";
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
  const filters = paths.map((given) => filterFor(context, given));
  const isNamed = (path: string): boolean =>
    filters.length === 0 || filters.some(({ admit }) => admit(asPrefix(top) + path));
  const listed = new Set(changed);
  const isChanged = (path: string): boolean =>
    !changed || listed.has(path) || [...path.matchAll(/\//g)].some(({ index }) => listed.has(path.slice(0, index)));
  const widens = !!changed?.some(speaksForOthers);
  const chosen = named.some(speaksForOthers)
    ? covered
    : covered.filter((path) => isNamed(path) && (widens || isChanged(path)));
  return { chosen, isAll: chosen.length === covered.length };
}

function reviewFile(
  context: Context,
  rule: ReuseRule,
  root: Root,
  subject: Subject,
  settings: Settings,
  path: string,
  mode: Mode,
): Review {
  const { dependencies, author, license } = settings;
  const { findings, isBare } = rule.reviewFile(path, dependencies?.from ? undefined : dependencies);
  const mayFix = !context.options.staged;
  if (!isBare || !author || !license || !mayFix)
    return { findings: mode === "fix" && mayFix ? findings.filter(({ fixable }) => !fixable) : findings };
  const tagged = planTags(
    context,
    { ...subject, linked: leadsThroughLink(context.cwd, subject.path) },
    root,
    settings,
    findings,
  );
  if (tagged && mode === "fix") rule.noteUse(license);
  return tagged ?? { findings };
}

/** The REUSE rule on the project at `top`. Gives the changes to make. */
export function runReuse(context: Context, top: string, paths: readonly string[], mode: Mode, tally: Tally): Reviews {
  if (mode === "remove") throw new BoilersuiteError("usage", "--remove cannot honour reuse, which deletes nothing");
  const { scopes, show, options } = context;
  const view = options.staged ? stagedView(context, top, requirePlace(top, show(top))) : diskView(context, top);
  const rule = createReuseRule(view);
  const root: Root = { path: top, shown: show(top), kind: "folder", scope: scopes.at(top), seen: true };
  const subjectAt = (path: string): Subject => ({ path: asPrefix(top) + path, shown: view.show(path) });
  const { chosen, isAll } = select(context, top, view, paths);
  if (isAll && chosen.length === 0 && !root.scope.settings.allowEmpty && !options.staged)
    tally.errors.push(
      new BoilersuiteError("usage", "no file in it is covered by REUSE: pass --allow-empty to accept that", root.shown),
    );
  const changes: Reviews = [];
  const record = (subject: Subject, review: Review): unknown =>
    review.change && mode === "fix" ? changes.push([subject, review]) : apply(context, mode, subject, review, tally);

  for (const path of chosen) {
    const subject = subjectAt(path);
    const settings = scopes.at(parentOf(subject.path) ?? top).settingsFor(subject.path);
    try {
      const hasRules = settings.skipped.length > 0 || settings.included;
      const excuse =
        settings.exempt || subject.path === settings.baseline
          ? "exempt"
          : hasRules && skipRuleOnTheWay(scopes, top, subject.path, false)?.reason;
      // A file that is left out still uses its licences.
      if (excuse) rule.reviewFile(path, undefined);
      if (excuse || view.isEmpty(path)) noteSkip(tally, subject.shown, excuse || "empty");
      else record({ ...subject, settings }, reviewFile(context, rule, root, subject, settings, path, mode));
    } catch (error) {
      const problem = ioError(error, "read it", subject.shown);
      if (problem.code === "config") throw problem;
      tally.errors.push(problem);
    }
  }
  for (const [path, findings] of rule.reviewTexts(isAll && tally.errors.length === 0))
    record(subjectAt(path), { findings });
  for (const id of mode === "fix" && !options.staged ? rule.missingTexts() : []) {
    const [subject, text] = [subjectAt(`LICENSES/${id}.txt`), textFor(id)];
    if (text) changes.push([subject, { findings: [], change: creation(subject.shown, text) }]);
    else tally.notes.push(`${subject.shown} must be added by hand`);
  }
  return changes;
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
