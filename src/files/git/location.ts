// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { realpathSync } from "node:fs";
import { BoilersuiteError } from "../../errors.js";
import { absolute, asPrefix, below, nameOf, parentOf, upFrom } from "../paths.js";
import { exists } from "../read.js";

/** A folder's place in its git repository, with all symbolic links resolved. */
export interface GitLocation {
  readonly repository: string;
  /** The folder's path inside the repository, with a final slash. It is empty for the repository's root. */
  readonly prefix: string;
}

/** The path with its symbolic links resolved. Its end need not be on the disk, as in a sparse checkout. */
export function realPath(path: string): string {
  const parent = parentOf(path);
  return exists(path) || parent === undefined
    ? absolute(realpathSync(path), ".")
    : absolute(realPath(parent), nameOf(path));
}

/** The nearest folder with a `.git` in it, from `folder` up. */
export const repositoryAround = (folder: string): string | undefined =>
  upFrom(folder).find((at) => exists(`${asPrefix(at)}.git`));

/** Returns nothing if the folder is not in a repository. The folder need not exist. */
export function placeInGit(folder: string): GitLocation | undefined {
  const real = realPath(folder);
  const repository = repositoryAround(real);
  return repository === undefined ? undefined : { repository, prefix: asPrefix(below(repository, real) || ".") };
}

export function requirePlace(folder: string, displayPath: string): GitLocation {
  const place = placeInGit(folder);
  if (!place)
    throw new BoilersuiteError(
      "git",
      "this is not in a git repository, which --staged, --since and years from git need",
      displayPath,
    );
  return place;
}
