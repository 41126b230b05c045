// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Recognises what a package manager or git has put into the project. Like node_modules, it is skipped by default.

import type { Scope } from "../config/scopes.js";
import { exists, isRegularFile, readPrefixBytes } from "../files/read.js";
import { type Skipped, skipped } from "./skipped.js";

const ENVIRONMENT = skipped("installed", "a Python or conda environment", false);
const WORKTREE = skipped("submodules", "a linked worktree", false);
const YARNS_OWN = skipped("installed", "Yarn's own", false);

/** A folder can be an environment or a worktree only if it has an entry of one of these names. */
export const isMarkerName = (name: string): boolean =>
  name === ".git" || name === "pyvenv.cfg" || name === "conda-meta";

export function installedByName(name: string, isFolder: boolean): Skipped | undefined {
  // An environment that was made in the project's own top folder has its packages in site-packages too.
  if (isFolder) return name === ".yarn" ? YARNS_OWN : name === "site-packages" ? ENVIRONMENT : undefined;
  return name.startsWith(".pnp.") && /^\.pnp\.(?:c?js|loader\.mjs)$/.test(name) ? YARNS_OWN : undefined;
}

/** What the marker files in a folder say. `outer` is the scope of the folder above it. */
export function installedByMarker(folder: string, outer: Scope): Skipped | undefined {
  if (isRegularFile(`${folder}/pyvenv.cfg`) || exists(`${folder}/conda-meta/.`)) return ENVIRONMENT;
  if (outer.repository === undefined || !isRegularFile(`${folder}/.git`)) return undefined;
  const gitFolder = /^gitdir: (.+)/.exec(readPrefixBytes(`${folder}/.git`).toString())?.[1] ?? "";
  return /[/\\]worktrees[/\\][^/\\]+$/.test(gitFolder.trim()) ? WORKTREE : undefined;
}
