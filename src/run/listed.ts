// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { lstatSync, statSync } from "node:fs";
import { compilePatterns, covers } from "../config/patterns.js";
import { BoilersuiteError, ioError } from "../errors.js";
import { filesSince, indexedFiles, pastLfs, readBlobs, stagedFiles } from "../files/git/changed.js";
import { realPath } from "../files/git/place.js";
import { splitGlob } from "../files/glob.js";
import { absolute, asPrefix, below, parentOf, withSlashes } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import { skipped } from "../rules/header/file-type.js";
import type { Context } from "./context.js";
import { targetFor } from "./named.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import { noteSkip, noteSkippedFolder } from "./tally.js";
import { baseFor, type Finder, leadsThroughLink, type Root, type Target } from "./target.js";
import { walk } from "./walk.js";
import { requirePlace } from "./year-rules.js";

/** A path given beside a list narrows it. */
interface Filter {
  /** The folder that it stands for, or lies in. */
  readonly folder: string;
  /** For a file that it covers: the file's path as the user would spell it, and the folder from which skip rules apply. */
  readonly admit: (file: string) => { path: string; base: string } | undefined;
}

/** One of a list's files. `blob` gives the id of the content to judge, where that is not the file on disk. */
interface Entry {
  readonly path: string;
  readonly blob?: string | undefined;
}

export function filterFor(context: Context, given: string): Filter {
  const isPath = given !== "" && exists(absolute(context.cwd, given));
  const glob = isPath ? undefined : splitGlob(withSlashes(given));
  const top = absolute(context.cwd, glob?.base ?? given);
  if (!isPath && !glob) throw new BoilersuiteError("io", "no such file or folder", given || '""');
  const patterns = glob && compilePatterns([`./${glob.pattern}`], top);
  // Git names files by their real paths.
  const real = exists(top) ? realPath(top) : top;
  const isFile = isPath && !statSync(top).isDirectory();
  const admit: Filter["admit"] = (file) => {
    const rest = below(top, file) ?? below(real, file);
    const path = rest ? asPrefix(top) + rest : top;
    if (rest === undefined || (patterns && !covers(patterns, path))) return undefined;
    return { path, base: isFile || glob ? baseFor(context, path) : top };
  };
  return { folder: isFile ? (parentOf(isRegularFile(top) ? top : real) ?? top) : top, admit };
}

/** With no path, every file counts, and those below the working directory are spelled from it. */
function everything(context: Context): Filter {
  const { cwd } = context;
  const here = filterFor(context, ".");
  const admit: Filter["admit"] = (file) => {
    const path = here.admit(file)?.path ?? file;
    return { path, base: baseFor(context, path) };
  };
  return { folder: cwd, admit };
}

function entriesInGit(repository: string, { options }: Context): Entry[] {
  if (options.staged) return Array.from(stagedFiles(repository), ([path, blob]) => ({ path, blob }));
  const paths = [...new Set(filesSince(repository, options.since ?? ""))];
  // A sparse checkout has only the index's copy of some files.
  const absent = new Set(paths.filter((path) => !lstatSync(path, { throwIfNoEntry: false })));
  const indexed = absent.size > 0 ? indexedFiles(repository) : undefined;
  return paths.flatMap((path) =>
    !absent.has(path) ? [{ path }] : indexed?.has(path) ? [{ path, blob: indexed.get(path) }] : [],
  );
}

/** Sends on what one entry stands for: a file, or all in a folder. */
function follow(finder: Finder, root: Root, path: string, base: string, isOnDisk: boolean): void {
  const { context, tally, onTarget } = finder;
  const shown = context.show(path);
  const stats = isOnDisk ? lstatSync(path) : undefined;
  if (stats?.isDirectory()) {
    const rule = skipRuleOnTheWay(context.scopes, base, path, true);
    if (rule) noteSkippedFolder(tally, shown, rule.reason);
    else walk(finder, { ...root, scope: context.scopes.at(path) }, { path, shown });
    return;
  }
  const linked = exists(path) && leadsThroughLink(context.cwd, path);
  const found =
    stats && !stats.isFile()
      ? skipped(stats.isSymbolicLink() ? "a symbolic link" : "not a regular file")
      : targetFor(context, { path, shown, linked }, root, base);
  if ("typing" in found) onTarget(found);
  else noteSkip(tally, shown, found.reason);
}

/** Gives each target the content that git has for it. */
function withBlobs({ tally }: Finder, repository: string, wanted: readonly (readonly [Target, string])[]): Target[] {
  const blobs =
    wanted.length > 0
      ? readBlobs(
          repository,
          wanted.map(([, id]) => id),
        )
      : [];
  return wanted.flatMap(([target], index) => {
    const bytes = pastLfs(repository, blobs[index] as Buffer);
    if (!bytes)
      tally.errors.push(
        new BoilersuiteError("git", "its content is in Git LFS and not here: run git lfs fetch", target.shown),
      );
    return bytes ? [{ ...target, bytes }] : [];
  });
}

function selectEntries(
  finder: Finder,
  root: Root,
  entries: readonly Entry[],
  filters: readonly Filter[],
  repository = "",
): void {
  const seen = new Set<string>();
  const inGit: [Target, string][] = [];
  for (const { path: file, blob } of entries) {
    const admitted = filters.map(({ admit }) => admit(file)).find((one) => one !== undefined);
    if (!admitted || seen.has(admitted.path)) continue;
    const onTarget = (target: Target): void => {
      if (blob) inGit.push([target, blob]);
      else if (!seen.has(target.path)) finder.onTarget(target);
      seen.add(target.path);
    };
    try {
      follow({ ...finder, onTarget }, root, admitted.path, admitted.base, !blob);
    } catch (error) {
      if (error instanceof BoilersuiteError) throw error;
      finder.tally.errors.push(ioError(error, "read it", finder.context.show(admitted.path)));
    }
    seen.add(admitted.path);
  }
  for (const target of withBlobs(finder, repository, inGit)) finder.onTarget(target);
}

/** The files of `--staged`, `--since` or `--files-from`. An empty set passes. */
export function selectListed(finder: Finder, paths: readonly string[]): Root[] {
  const { context } = finder;
  const { cwd, scopes, show, options } = context;
  const filters = paths.length > 0 ? paths.map((given) => filterFor(context, given)) : [everything(context)];
  const roots = [...new Set(filters.map(({ folder }) => folder))].map(
    (path): Root => ({ path, shown: show(path), kind: "list", scope: scopes.at(path), seen: true }),
  );
  if (options.files) {
    // A file named beside the list joins it. Narrowing the list to that file would drop one that the user asked for.
    const named = paths.filter((given) => isRegularFile(absolute(cwd, given)));
    const entries = [...options.files, ...named].map((file) => ({ path: absolute(cwd, file) }));
    selectEntries(finder, roots[0] as Root, entries, named.length === paths.length ? [everything(context)] : filters);
    return roots;
  }
  for (const [repository, root] of new Map(roots.map((one) => [requirePlace(one.path, one.shown).repository, one])))
    selectEntries(finder, root, entriesInGit(repository, context), filters, repository);
  return roots;
}
