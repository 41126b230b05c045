// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { readdirSync } from "node:fs";
import picomatch from "picomatch";
import { type GlobOptions, globSync } from "tinyglobby";
import { type FolderEntry, folderEntry } from "./inspect.js";
import { absolute } from "./paths.js";
import type { Snapshot } from "./snapshot.js";

/** tinyglobby would read a backslash in a real path as an escape or a separator, so it is given this made-up root. */
const ROOT = "/tree";
/** No wildcard matches these characters, so a name with one would go unchecked. They are replaced before matching. */
const AWKWARD = "\n\r\u2028\u2029\\";
const FIRST_STAND_IN = 0xfde0;

const disguise = (name: string): string =>
  name.replace(/[\n\r\u2028\u2029\\]/g, (char) => String.fromCharCode(FIRST_STAND_IN + AWKWARD.indexOf(char)));

/** The entries of one folder that the glob may match. A folder that is not listed is never entered. */
export interface Listing<Folder, File> {
  readonly folders: readonly (readonly [name: string, folder: Folder])[];
  readonly files: readonly (readonly [name: string, file: File])[];
}

/** Walks the folders under `top` that `pattern` can reach, and gives the files that match it. */
export function crawl<Folder, File>(
  pattern: string,
  top: Folder,
  list: (folder: Folder) => Listing<Folder, File>,
): File[] {
  const folders = new Map([["", top]]);
  const files = new Map<string, File>();
  // tinyglobby swallows errors, which would turn a broken config into an unchecked folder. So they are kept and thrown
  // later.
  const failures: unknown[] = [];

  const read = (path: string): object[] => {
    const prefix = path.slice(path.indexOf(ROOT) + ROOT.length + 1);
    const folder = folders.get(prefix);
    folders.delete(prefix);
    if (folder === undefined || failures.length > 0) return [];
    try {
      const listing = list(folder);
      const entries: object[] = [];
      for (const [name, file] of listing.files) {
        files.set(prefix + disguise(name), file);
        entries.push(folderEntry(disguise(name), "file"));
      }
      for (const [name, inner] of listing.folders) {
        folders.set(`${prefix}${disguise(name)}/`, inner);
        entries.push(folderEntry(disguise(name), "folder"));
      }
      return entries;
    } catch (error) {
      failures.push(error);
      return [];
    }
  };
  const fs = { readdirSync: read as unknown as typeof readdirSync };
  const matched = globSync(pattern, { cwd: ROOT, dot: true, expandDirectories: false, followSymbolicLinks: false, fs });
  if (failures.length > 0) throw failures[0];
  return matched.flatMap((path) => (files.has(path) ? [files.get(path) as File] : []));
}

/** The paths that match any of `patterns`, relative to `folder`. It looks neither at skip rules nor at .gitignore. */
export function findPaths(
  snapshot: Snapshot,
  folder: string,
  patterns: readonly string[],
  options: Pick<GlobOptions, "ignore" | "onlyFiles" | "deep">,
): string[] {
  const read = (path: string): readonly FolderEntry[] => snapshot.entries(absolute(path, "."), path);
  const fs = { readdirSync: read as unknown as typeof readdirSync };
  return patterns.length > 0 ? globSync(patterns, { cwd: folder, expandDirectories: false, fs, ...options }) : [];
}

/** Splits `src/*.go` into its fixed folder and the pattern below it. Returns nothing if the text has no wildcard. */
export function splitGlob(text: string): { base: string; pattern: string } | undefined {
  const { isGlob, base, glob, negated } = picomatch.scan(text, { unescape: true });
  return isGlob && !negated ? { base: base || ".", pattern: glob } : undefined;
}
