// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Questions about what is on disk. The folders above files/ never call node:fs themselves.

import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { attempt } from "../errors.js";
import { below, parentOf, withSlashes } from "./paths.js";
import { exists } from "./read.js";

export type FolderEntry = Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/** An entry that does not come from the disk. */
export const folderEntry = (name: string, kind: PathKind): FolderEntry => ({
  name,
  isFile: () => kind === "file",
  isDirectory: () => kind === "folder",
  isSymbolicLink: () => kind === "link",
});
/** `special` is a pipe, a socket or a device. */
export type PathKind = "file" | "folder" | "link" | "special" | "missing";

function kindIn(stats: Stats | undefined): PathKind {
  if (!stats) return "missing";
  if (stats.isFile()) return "file";
  if (stats.isDirectory()) return "folder";
  return stats.isSymbolicLink() ? "link" : "special";
}

/** What is at a path. A symbolic link is followed, so the answer is never `link`. */
export const kindOf = (path: string): PathKind => kindIn(statSync(path, { throwIfNoEntry: false }));
/** What is at a path, without following a symbolic link. It throws if nothing is there, unless `mayBeMissing`. */
export const ownKindOf = (path: string, mayBeMissing = false): PathKind =>
  kindIn(lstatSync(path, { throwIfNoEntry: !mayBeMissing }));

/** The path with all links resolved and, where the file system ignores letter case, spelled as it is on disk. */
export const canonicalPath = (path: string): string => withSlashes(realpathSync.native(path));

export function entriesIn(folder: string, displayPath: string): FolderEntry[] {
  return attempt("read the folder", displayPath, () => readdirSync(folder, { withFileTypes: true }));
}

/** True if `path`, or a folder between `cwd` and it, is a symbolic link. A link above `cwd`, as /tmp is on macOS, does not count. */
export function leadsThroughLink(cwd: string, path: string): boolean {
  if (path === cwd) return false;
  if (ownKindOf(path, true) === "link") return true;
  const parent = parentOf(path);
  return parent !== undefined && below(cwd, parent) !== undefined && leadsThroughLink(cwd, parent);
}

/** The files below `folder`, following symbolic links. A broken link or a loop gives nothing. */
export function filesThroughLinks(folder: string, visited: ReadonlySet<string> = new Set()): string[] {
  if (!exists(folder)) return [];
  if (statSync(folder).isFile()) return [folder];
  const real = realpathSync(folder);
  if (!statSync(folder).isDirectory() || visited.has(real)) return [];
  return readdirSync(folder).flatMap((name) => filesThroughLinks(`${folder}/${name}`, new Set([...visited, real])));
}
