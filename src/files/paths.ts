// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import nodePath, { type PlatformPath } from "node:path";

// Inside the program every path has forward slashes, which Windows accepts too. `platform` is there for tests.

export function withSlashes(path: string, platform: PlatformPath = nodePath): string {
  return platform.sep === "/" ? path : path.replaceAll("\\", "/");
}

/**
 * Resolves `path` against `base`. A drive letter becomes upper case, so that two spellings of one path compare equal.
 */
export function absolute(base: string, path: string, platform: PlatformPath = nodePath): string {
  const resolved = withSlashes(platform.resolve(base, path), platform);
  return platform.sep === "/" ? resolved : resolved.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** A path that the user typed, as reports show it: `./src//a/` becomes `src/a`. A relative path stays relative. */
export function tidyPath(path: string, platform: PlatformPath = nodePath): string {
  return withSlashes(platform.normalize(path), platform).replace(/(?<=[^:/])\/$/, "");
}

/** The relative path that leads from one absolute path to another. */
export function relative(from: string, to: string, platform: PlatformPath = nodePath): string {
  return withSlashes(platform.relative(from, to), platform);
}

/** The folder with a final slash, so that a name can be appended. For "." it is empty. */
export function asPrefix(folder: string): string {
  return folder === "." ? "" : folder.endsWith("/") ? folder : `${folder}/`;
}

/** The parent folder. Returns nothing for the root of the file system. */
export function parentOf(path: string, platform: PlatformPath = nodePath): string | undefined {
  const parent = platform.dirname(path);
  return parent === path ? undefined : parent;
}

/** The folder that a path is in. The root of the file system is its own folder. */
export const folderOf = (path: string): string => parentOf(path) ?? path;

/** For `a/b/c.txt`, the folders `a` and `a/b`. */
export const foldersOn = (path: string): string[] =>
  Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));

/** A folder, and each one above it. */
export function upFrom(folder: string): string[] {
  const parent = parentOf(folder);
  return parent === undefined ? [folder] : [folder, ...upFrom(parent)];
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * The path relative to `folder`. It is empty for the folder itself. Returns nothing if the path is outside the folder.
 */
export function below(folder: string, path: string): string | undefined {
  const prefix = asPrefix(folder);
  return path === folder ? "" : path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/**
 * For the folder `/a` and the path `/a/b/c`, the names `b` and `c`. The list is empty if the path is outside the
 * folder.
 */
export const namesBelow = (folder: string, path: string): string[] => below(folder, path)?.match(/[^/]+/g) ?? [];
