// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import nodePath, { type PlatformPath } from "node:path";

// Inside the program every path has forward slashes, which Windows accepts too. `platform` is there for tests.

export function withSlashes(path: string, platform: PlatformPath = nodePath): string {
  return platform.sep === "/" ? path : path.replaceAll("\\", "/");
}

/** The drive letter is upper case, so that two spellings of one path compare equal. */
export function absolute(base: string, path: string, platform: PlatformPath = nodePath): string {
  const resolved = withSlashes(platform.resolve(base, path), platform);
  return platform.sep === "/" ? resolved : resolved.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** How a report names a path that the user typed: tidied, and relative if it was. */
export function tidyPath(path: string, platform: PlatformPath = nodePath): string {
  return withSlashes(platform.normalize(path), platform).replace(/(?<=[^:/])\/$/, "");
}

/** The way from one absolute path to another. */
export function relative(from: string, to: string, platform: PlatformPath = nodePath): string {
  return withSlashes(platform.relative(from, to), platform);
}

/** `folder` in the form that a name can follow. */
export function asPrefix(folder: string): string {
  return folder === "." ? "" : folder.endsWith("/") ? folder : `${folder}/`;
}

/** Nothing, for a root. */
export function parentOf(path: string, platform: PlatformPath = nodePath): string | undefined {
  const parent = platform.dirname(path);
  return parent === path ? undefined : parent;
}

/** A root is its own folder. */
export const folderOf = (path: string): string => parentOf(path) ?? path;

/** The folders that a relative path leads through, the outermost first. */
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

/** The part of `path` below `folder`: empty for the folder itself, and nothing if it lies outside. */
export function below(folder: string, path: string): string | undefined {
  const prefix = asPrefix(folder);
  return path === folder ? "" : path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** The name of each step from `folder` down to `path`. None, if it lies outside. */
export const namesBelow = (folder: string, path: string): string[] => below(folder, path)?.match(/[^/]+/g) ?? [];
