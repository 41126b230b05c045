// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../errors.js";
import { filesSince, indexedFiles, pastLfs, readBlobs, stagedFiles } from "../files/git/changed.js";
import { requirePlace } from "../files/git/location.js";
import { leadsThroughLink, ownKindOf } from "../files/inspect.js";
import { absolute } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import type { Context } from "./context.js";
import { everything, type Filter, filterFor } from "./filters.js";
import { targetFor } from "./named.js";
import { isTimeToPause, pause } from "./progress.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import { noteBadArgument, noteSkip, noteSkippedFolder } from "./tally.js";
import type { PathArgument, Selection, Target } from "./target.js";
import { walk } from "./walk.js";

/** One file of a list. `blob` is the git id of the content to check, if that is not the file on disk. */
interface Entry {
  readonly path: string;
  readonly blob?: string | undefined;
}

function entriesInGit(repository: string, { options }: Context): Entry[] {
  if (options.staged) return Array.from(stagedFiles(repository), ([path, blob]) => ({ path, blob }));
  const paths = [...new Set(filesSince(repository, options.since ?? ""))];
  // A sparse checkout has only the index's copy of some files.
  const absent = new Set(paths.filter((path) => ownKindOf(path, true) === "missing"));
  const indexed = absent.size > 0 ? indexedFiles(repository) : undefined;
  return paths.flatMap((path) =>
    !absent.has(path) ? [{ path }] : indexed?.has(path) ? [{ path, blob: indexed.get(path) }] : [],
  );
}

/** Passes the file at `path` to the selection or, if it is a folder, all the files in it. */
async function follow(
  selection: Selection,
  root: PathArgument,
  path: string,
  base: string,
  isOnDisk: boolean,
): Promise<void> {
  const { context, tally, onTarget } = selection;
  const displayPath = context.toDisplayPath(path);
  // A staged file need not exist on disk.
  const kind = isOnDisk ? ownKindOf(path) : "file";
  if (kind === "folder") {
    const rule = skipRuleOnTheWay(context.scopes, base, path, true);
    if (rule) noteSkippedFolder(tally, displayPath, rule.reason);
    else await walk(selection, { ...root, scope: context.scopes.at(path) }, { path, displayPath });
    return;
  }
  if (kind !== "file") {
    noteSkip(tally, displayPath, kind === "link" ? "a symbolic link" : "not a regular file");
    return;
  }
  const isBehindLink = (isOnDisk || exists(path)) && leadsThroughLink(context.cwd, path);
  const found = targetFor(context, { path, displayPath, isBehindLink }, root, base);
  if ("byName" in found) onTarget(found);
  else noteSkip(tally, displayPath, found.reason);
}

/** Gives each target the content that git has for it. */
function withBlobs({ tally }: Selection, repository: string, wanted: readonly (readonly [Target, string])[]): Target[] {
  const ids = wanted.map(([, id]) => id);
  const blobs = ids.length > 0 ? readBlobs(repository, ids) : [];
  return wanted.flatMap(([target], index) => {
    const bytes = pastLfs(repository, blobs[index] as Buffer);
    if (!bytes)
      tally.errors.push(
        new BoilersuiteError(
          "git",
          "the content of this file is in Git LFS and has not been fetched: run git lfs fetch",
          target.displayPath,
        ),
      );
    return bytes ? [{ ...target, bytes }] : [];
  });
}

async function selectEntries(
  selection: Selection,
  root: PathArgument,
  entries: readonly Entry[],
  filters: readonly Filter[],
  repository = "",
): Promise<void> {
  const seen = new Set<string>();
  const inGit: [Target, string][] = [];
  for (const { path: file, blob } of entries) {
    const admitted = filters.map(({ admit }) => admit(file)).find((one) => one !== undefined);
    if (!admitted || seen.has(admitted.path)) continue;
    const onTarget = (target: Target): void => {
      if (blob) inGit.push([target, blob]);
      else if (!seen.has(target.path)) selection.onTarget(target);
      seen.add(target.path);
    };
    if (isTimeToPause(selection.context)) await pause(selection.context);
    try {
      await follow({ ...selection, onTarget }, root, admitted.path, admitted.base, !blob);
    } catch (error) {
      if (error instanceof BoilersuiteError || selection.context.options.signal?.aborted) throw error;
      noteBadArgument(selection.tally, ioError(error, "read it", selection.context.toDisplayPath(admitted.path)));
    }
    seen.add(admitted.path);
  }
  for (const target of withBlobs(selection, repository, inGit)) selection.onTarget(target);
}

/** The files of `--staged`, `--since` or `--files-from`. An empty set passes. */
export async function selectListed(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  const { context } = selection;
  const { cwd, scopes, toDisplayPath, options } = context;
  const filters = paths.length > 0 ? paths.map((given) => filterFor(context, given)) : [everything(context)];
  const roots = [...new Set(filters.map(({ folder }) => folder))].map(
    (path): PathArgument => ({
      path,
      displayPath: toDisplayPath(path),
      kind: "list",
      scope: scopes.at(path),
      hasCheckedFile: true,
    }),
  );
  if (options.files) {
    // A file named beside the list joins it. Narrowing the list to that file would drop one that the user asked for.
    const named = paths.filter((given) => isRegularFile(absolute(cwd, given)));
    const entries = [...options.files, ...named].map((file) => ({ path: absolute(cwd, file) }));
    await selectEntries(
      selection,
      roots[0] as PathArgument,
      entries,
      named.length === paths.length ? [everything(context)] : filters,
    );
    return roots;
  }
  for (const [repository, root] of new Map(
    roots.map((one) => [requirePlace(one.path, one.displayPath).repository, one]),
  ))
    await selectEntries(selection, root, entriesInGit(repository, context), filters, repository);
  return roots;
}
