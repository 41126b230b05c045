// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { lstatSync, realpathSync } from "node:fs";
import { compilePatterns, covers } from "../config/patterns.js";
import { BoilersuiteError, ioError } from "../errors.js";
import { splitGlob } from "../files/crawl.js";
import { filesSince, readBlobs, stagedFiles } from "../files/git/changed.js";
import { absolute, below, parentOf, shownPath, withSlashes } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import { type Skipped, skipped } from "../rules/header/file-type.js";
import type { Context } from "./context.js";
import { targetFor } from "./named.js";
import { noteSkip } from "./tally.js";
import { baseFor, type Finder, leadsThroughLink, type Root, type Target } from "./target.js";
import { repositoryOf } from "./year-rules.js";

/** A path given beside a list narrows it. Gives the folder from which skip rules apply to a file that it covers. */
type Filter = (path: string) => string | undefined;

function filterFor(context: Context, given: string): Filter {
  const path = absolute(context.cwd, given);
  if (given !== "" && exists(path)) {
    // Git names files by their real paths.
    const folders = [path, absolute(realpathSync(path), ".")];
    return (file) =>
      folders.includes(file) ? baseFor(context, file) : folders.find((folder) => below(folder, file) !== undefined);
  }
  if (!splitGlob(withSlashes(given))) throw new BoilersuiteError("io", "no such file or folder", given || '""');
  const patterns = compilePatterns([`./${shownPath(given)}`], context.cwd);
  return (file) => (covers(patterns, file) ? baseFor(context, file) : undefined);
}

function whyNotAFile(path: string): Skipped | undefined {
  const stats = lstatSync(path);
  return stats.isFile() ? undefined : skipped(stats.isSymbolicLink() ? "a symbolic link" : "not a regular file");
}

/** The files of `--staged`, `--since` or `--files-from`. An empty set passes. */
export function selectListed({ context, tally, onTarget }: Finder, paths: readonly string[]): Root[] {
  const { cwd, scopes, show, options } = context;
  const places = paths.map((given) => absolute(cwd, given)).filter(exists);
  const folders = (places.length > 0 ? places : [cwd]).map((path) =>
    isRegularFile(path) ? (parentOf(path) ?? path) : path,
  );
  const roots = [...new Set(folders)].map(
    (path): Root => ({ path, shown: show(path), kind: "list", scope: scopes.at(path), seen: true }),
  );
  const filters =
    paths.length > 0 ? paths.map((given) => filterFor(context, given)) : [(file: string) => baseFor(context, file)];
  const targets = new Map<string, Target>();

  const add = (path: string, root: Root, isOnDisk: boolean): void => {
    const base = filters.map((filter) => filter(path)).find((one) => one !== undefined);
    if (base === undefined || targets.has(path)) return;
    const shown = show(path);
    try {
      const notAFile = isOnDisk ? whyNotAFile(path) : undefined;
      const found =
        notAFile ??
        targetFor(context, { path, shown, linked: !!options.files && leadsThroughLink(cwd, path) }, root, base);
      if ("typing" in found) targets.set(path, found);
      else noteSkip(tally, shown, found.reason);
    } catch (error) {
      if (error instanceof BoilersuiteError) throw error;
      tally.errors.push(ioError(error, "read it", shown));
    }
  };

  if (options.files) {
    // A file named beside the list joins it. Narrowing the list to that file would drop one that the user asked for.
    const all = [...options.files, ...paths.filter((given) => isRegularFile(absolute(cwd, given)))];
    if (all.length === options.files.length + paths.length) filters.push((file) => baseFor(context, file));
    for (const path of new Set(all.map((file) => absolute(cwd, file)))) add(path, roots[0] as Root, true);
  }
  const inGit = options.files ? [] : roots;
  for (const [repository, root] of new Map(inGit.map((one) => [repositoryOf(one.scope, one.shown), one]))) {
    if (options.since !== undefined)
      for (const path of new Set(filesSince(repository, options.since))) add(path, root, true);
    if (!options.staged) continue;
    const staged = stagedFiles(repository);
    for (const path of staged.keys()) add(path, root, false);
    const wanted = [...targets.values()].filter(({ path }) => staged.has(path));
    const blobs = readBlobs(
      repository,
      wanted.map(({ path }) => staged.get(path) ?? ""),
    );
    for (const [index, target] of wanted.entries()) targets.set(target.path, { ...target, bytes: blobs[index] });
  }
  for (const target of targets.values()) onTarget(target);
  return roots;
}
