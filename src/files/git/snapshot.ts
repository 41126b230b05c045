// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Asks git in what its index differs from the disk.

import { asPrefix } from "../paths.js";
import { exists } from "../read.js";
import { deletedFiles, pastLfs, readBlobs, stagedFiles } from "./changed.js";
import { askGit, gitFields } from "./command.js";

/** How a repository's snapshot differs from the disk. Paths start from the repository's root. */
export interface Overlay {
  /** The blob id of each file whose content must come from git. For a symbolic link the id is empty. */
  readonly inGit: ReadonlyMap<string, string>;
  /** Files and folders that are on the disk, and not in the snapshot. */
  readonly hidden: ReadonlySet<string>;
}

const withoutRoot = (root: string, path: string): string => path.slice(asPrefix(root).length);

/** The files whose changes git does not look for: those outside a sparse checkout, and those marked as unchanged. */
function unwatchedFiles(root: string): [path: string, id: string][] {
  const listing = askGit(root, ["ls-files", "-z", "-v", "--stage"])?.toString() ?? "";
  const entries = listing.matchAll(/(?<=^|\0)[Sa-z] (1[02]0)\d+ (\w+) 0\t([^\0]*)/g);
  return Array.from(entries, ([, mode, id = "", path = ""]) => [path, mode === "100" ? id : ""]);
}

/** The files that differ between the index and the disk, each with the id of what the index has. */
function differingFiles(root: string): [path: string, id: string][] {
  const fields = gitFields(root, [
    "diff",
    "-z",
    "--raw",
    "--no-abbrev",
    "--no-renames",
    "--no-ext-diff",
    "--ignore-submodules=all",
    "--",
  ]);
  return fields.flatMap((field, index): [string, string][] => {
    const [, mode, id = ""] = (index % 2 === 0 && /^:(1[02]0)\d+ \d+ (\w+)/.exec(field)) || [];
    return mode ? [[fields[index + 1] ?? "", mode === "100" ? id : ""]] : [];
  });
}

/** The working tree, completed with the files that a sparse checkout leaves out. */
export function sparseOverlay(root: string): Overlay {
  const isAbsent = (path: string): boolean => !exists(asPrefix(root) + path);
  return { inGit: new Map(unwatchedFiles(root).filter(([path]) => isAbsent(path))), hidden: new Set() };
}

/**
 * What the next commit will hold, and the files that git ignores. A file that is the same in the last commit, in the
 * index and on the disk is read from the disk, which is faster. The second overlay also shows untracked files.
 */
export function indexOverlays(root: string): [strict: Overlay, withUntracked: Overlay] {
  const staged = Array.from(stagedFiles(root), ([path, id]) => [withoutRoot(root, path), id] as const);
  const inGit = new Map([...unwatchedFiles(root), ...differingFiles(root), ...staged]);
  const deleted = deletedFiles(root).map((path) => withoutRoot(root, path));
  const untracked = gitFields(root, [
    "ls-files",
    "-z",
    "--others",
    "--directory",
    "--no-empty-directory",
    "--exclude-per-directory=.gitignore",
  ]);
  const hidden = new Set([...deleted, ...untracked.map((path) => path.replace(/\/$/, ""))]);
  return [
    { inGit, hidden },
    { inGit, hidden: new Set(deleted) },
  ];
}

/** The content behind each blob id, also where Git LFS keeps it. An entry is missing if LFS has not fetched it. */
export function contentsInGit(root: string, ids: readonly string[]): (Buffer | undefined)[] {
  return readBlobs(root, ids).map((blob) => pastLfs(root, blob));
}
