// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the files of --staged, --since and --files-from.

import { BoilersuiteError, ioError } from "../errors.js";
import { deletedFiles, filesSince, stagedFiles } from "../files/git/changed.js";
import { requirePlace } from "../files/git/location.js";
import { leadsThroughLink, ownKindOf } from "../files/inspect.js";
import { absolute, asPrefix, below } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import { isIn } from "../files/snapshot.js";
import type { Context } from "./context.js";
import { type Filter, filtersFor } from "./filters.js";
import { selectOne } from "./named.js";
import { isTimeToPause, pause } from "./progress.js";
import { type FileList, listRoot } from "./request.js";
import type { PathArgument, SelectedFile, Selection } from "./selected.js";
import { LINK, SPECIAL, skipRuleOnTheWay } from "./skip.js";
import { isSkipped } from "./skipped.js";
import { walk } from "./walk.js";

/** Passes the file at `path` to the selection or, if it is a folder, all the files in it. */
async function follow(selection: Selection, root: PathArgument, path: string, base: string): Promise<void> {
  const { context, onFile, onSkipped } = selection;
  const { snapshot, scopes } = context;
  const displayPath = context.toDisplayPath(path);
  // The disk may lack a file that is staged, or that a sparse checkout leaves out.
  const isInGit = !snapshot.isOnDisk(path) || (!exists(path) && isIn(snapshot, path));
  const kind = isInGit ? snapshot.kindOf(path) : ownKindOf(path);
  if (kind === "folder") {
    const rule = skipRuleOnTheWay(scopes, base, path, true);
    if (rule) onSkipped(`${displayPath}/`, rule);
    else await walk(selection, { ...root, scope: scopes.at(path) }, { path, displayPath });
    return;
  }
  const file = { path, displayPath, isBehindLink: leadsThroughLink(context.cwd, path) };
  const found = kind === "file" ? selectOne(selection, file, root, base) : kind === "link" ? LINK : SPECIAL;
  if (isSkipped(found)) onSkipped(displayPath, found);
  else onFile(found);
}

async function selectEntries(
  selection: Selection,
  root: PathArgument,
  paths: readonly string[],
  filters: readonly Filter[],
): Promise<void> {
  const { context } = selection;
  const seen = new Set<string>();
  const onFile = (file: SelectedFile): void => {
    if (!seen.has(file.path)) selection.onFile(file);
    seen.add(file.path);
  };
  for (const path of paths) {
    const admitted = filters.map(({ admit }) => admit(path)).find((one) => one !== undefined);
    if (!admitted || seen.has(admitted.path)) continue;
    if (isTimeToPause(context)) await pause(context);
    try {
      await follow({ ...selection, onFile }, root, admitted.path, admitted.base);
    } catch (error) {
      if (error instanceof BoilersuiteError || context.options.signal?.aborted) throw error;
      selection.onError(ioError(error, "read it", context.toDisplayPath(admitted.path)), true);
    }
    seen.add(admitted.path);
  }
}

/** The files that git lists as added or changed. */
function filesInGit({ snapshot }: Context, repository: string, list: FileList): string[] {
  if (list.kind !== "since") return [...stagedFiles(repository).keys()];
  return filesSince(repository, list.ref).filter((path) => ownKindOf(path, true) !== "missing" || isIn(snapshot, path));
}

/** Every path that a list holds, also those that are deleted or that no path argument admits. */
export function changedPaths({ cwd }: Context, list: FileList, folder: string): string[] {
  if (list.kind === "files") return list.files.map((file) => absolute(cwd, file));
  const { repository, prefix } = requirePlace(folder, folder);
  const since = list.kind === "since" ? list.ref : undefined;
  const changed = since === undefined ? stagedFiles(repository).keys() : filesSince(repository, since);
  // Git gives real paths, and `folder` may lead through a link.
  return [...changed, ...deletedFiles(repository, since)].map((path) => {
    const rest = below(asPrefix(repository) + prefix, path);
    return rest ? asPrefix(folder) + rest : path;
  });
}

/** Selects the files of a list. An empty list passes. */
export async function selectListed(
  selection: Selection,
  list: FileList,
  paths: readonly string[],
): Promise<PathArgument[]> {
  const { context } = selection;
  const filters = filtersFor(context, paths);
  const roots = [...new Set(filters.map(({ folder }) => folder))].map((path) => listRoot(context, path));
  if (list.kind === "files") {
    // A file named beside the list joins it. Narrowing the list to that file would drop one that the user asked for.
    const named = paths.filter((given) => isRegularFile(absolute(context.cwd, given)));
    const files = [...list.files, ...named].map((file) => absolute(context.cwd, file));
    await selectEntries(
      selection,
      roots[0] as PathArgument,
      files,
      named.length === paths.length ? filtersFor(context, []) : filters,
    );
    return roots;
  }
  const byRepository = new Map(roots.map((one) => [requirePlace(one.path, one.displayPath).repository, one]));
  for (const [repository, root] of byRepository)
    await selectEntries(selection, root, filesInGit(context, repository, list), filters);
  return roots;
}
