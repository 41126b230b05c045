// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// --staged and --since check only some files. This file deals with the case that the
// config itself is among the changes.

import { CONFIG_NAME } from "../config/config.js";
import { BoilersuiteError } from "../errors.js";
import { changedSubmodules, unstagedFiles, untrackedAmong } from "../files/git/changed.js";
import { placeInGit, realPath } from "../files/git/location.js";
import { asPrefix, below, folderOf, nameOf } from "../files/paths.js";
import type { Context } from "../select/context.js";
import { changedPaths } from "../select/listed.js";
import type { FileList } from "../select/request.js";
import type { PathArgument } from "../select/selected.js";
import { examples } from "../spelling.js";
import type { Run } from "./tally.js";

/** The files that decide what the run requires: each config file, the files that it names, and the baseline. */
function setUpFiles({ scopes }: Context, repository: string): string[] {
  const layers = [scopes.flags, ...[...scopes.configured.values()].flatMap((scope) => scope.layers)];
  const paths = layers.flatMap(({ path, settings, overrides }) => [
    path,
    settings.baseline,
    ...settings.inputs,
    ...overrides.flatMap((override) => override.settings.inputs),
  ]);
  return [...new Set(paths)].flatMap((path) => {
    const place = path === undefined ? undefined : placeInGit(folderOf(path));
    return place?.repository === repository ? asPrefix(repository) + place.prefix + nameOf(path ?? "") : [];
  });
}

const isInAny = (folders: readonly string[], path: string): boolean =>
  folders.some((folder) => below(folder, path) !== undefined);

/** Throws if the next commit would get another config or baseline than the one that the user sees on disk. */
function requireStagedSetUp(context: Context, repository: string): void {
  const used = setUpFiles(context, repository);

  const [differing] = [
    ...unstagedFiles(repository).filter((path) => isInAny(used, path)),
    ...untrackedAmong(repository, used),
  ];
  if (differing === undefined) return;
  throw new BoilersuiteError(
    "git",
    "this file has changes that are not staged, so --staged cannot check the commit against it. " +
      "Stage it with git add, or put the changes aside with git stash.",
    context.toDisplayPath(differing),
  );
}

function noteChangedSetUp({ context }: Run, repository: string, list: FileList): void {
  const used = setUpFiles(context, repository);
  const isSetUp = (path: string): boolean =>
    isInAny(used, path) ||
    nameOf(path) === ".gitignore" ||
    (context.options.config === undefined && nameOf(path) === CONFIG_NAME);
  // Git lists a submodule as one path, and a shared config may be inside it.
  const shared = [...context.scopes.configured.values()].flatMap(({ layers }) =>
    layers.flatMap(({ origin }) => origin.sharedFrom ?? []),
  );
  const moved = shared.length > 0 ? changedSubmodules(repository, list.kind === "since" ? list.ref : undefined) : [];
  const changed = [
    ...changedPaths(context, list, repository).filter(isSetUp),
    ...moved.filter((path) => shared.some((folder) => isInAny([path], realPath(folder)))),
  ];
  if (changed.length === 0) return;
  const when = list.kind === "since" ? `since ${list.ref}` : "in this commit";
  context.note(
    `The config has changed ${when} (${examples(changed.map(context.toDisplayPath))}), so files that this run did ` +
      `not look at may now fail. Run without --${list.kind} to check them all.`,
  );
}

/** Notes a config that has changed. Under --staged, it also refuses a config that is not staged. */
export function checkSetUpInGit(run: Run, roots: readonly PathArgument[], list: FileList): void {
  for (const repository of new Set(roots.flatMap(({ path }) => placeInGit(path)?.repository ?? []))) {
    if (list.kind === "staged") requireStagedSetUp(run.context, repository);
    noteChangedSetUp(run, repository, list);
  }
}
