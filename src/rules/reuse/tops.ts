// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Scope } from "../../config/scopes.js";
import { asPrefix, below, folderOf } from "../../files/paths.js";
import { exists } from "../../files/read.js";
import type { Context } from "../../select/context.js";
import type { PathArgument } from "../../select/selected.js";

/** The top folder of the REUSE project that a scope belongs to. `root` is the path argument that led there. */
export function reuseTopOf({ cwd }: Context, { layers, repository }: Scope, root: PathArgument): string {
  const known = layers.findLast(({ settings }) => settings.reuse)?.origin.folder ?? repository;
  if (known !== undefined) return known;
  // With only the flag and no git, a named folder is the project, unless the working directory looks like one.
  const folder = root.kind === "file" ? folderOf(root.path) : root.path;
  const isProject = ["LICENSES", "REUSE.toml", ".reuse"].some((name) => exists(asPrefix(cwd) + name));
  const isNamedFolder = root.kind === "folder" || root.kind === "list";
  return below(cwd, folder) !== undefined && (isProject || !isNamedFolder) ? cwd : folder;
}
