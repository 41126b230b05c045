// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The signs that a package in a folder of the project belongs to another party.

import { realPath, repositoryAround } from "../../../files/git/location.js";
import { below, namesBelow, upFrom } from "../../../files/paths.js";
import { exists } from "../../../files/read.js";
import { isIn } from "../../../files/snapshot.js";
import type { ReadContext } from "../dependency.js";
import { legalFilesIn, withoutNotices } from "./license-files.js";

const OF_OTHERS = /^(?:third[-_]?party|3rd[-_]?party|vendor(?:ed)?|extern(?:al)?|forks?|node_modules)$/i;

const resolved = (folder: string): string => (exists(folder) ? realPath(folder) : folder);

/** True if a folder is in the project, and not in a submodule or below a folder such as `third_party`. */
export function isPlainFolderOf(project: string, folder: string): boolean {
  const real = resolved(folder);
  if (below(project, real) === undefined || namesBelow(project, real).some((name) => OF_OTHERS.test(name)))
    return false;
  return !below(project, repositoryAround(real) ?? project);
}

/** The licence files of the nearest folder that has any, from `folder` up to just below the project's top. */
export function licenseFilesAbove(folder: string, project: string, context: ReadContext): string[] {
  const folders = upFrom(resolved(folder)).filter((one) => below(project, one) && isIn(context.snapshot, one));
  return folders.map((one) => legalFilesIn(one, context)).find((files) => withoutNotices(files).length > 0) ?? [];
}
