// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the configs of a project that the selection of files has not come across.

import { CONFIG_NAME } from "../config/config.js";
import type { Scope } from "../config/scopes.js";
import { filesNamed } from "../files/git/changed.js";
import { below, folderOf } from "../files/paths.js";
import { isIn } from "../files/snapshot.js";
import type { Context } from "./context.js";
import type { Coverage } from "./selected.js";
import { SPECIAL, skipRuleOnTheWay } from "./skip.js";
import { listFiles } from "./walk.js";

const ONLY_CONFIGS: Coverage = {
  usesSkipRules: true,
  judgeByName: () => SPECIAL,
};

/** Asking git is faster than a walk, which a check of a few changed files should not need. */
function foldersWithConfigInGit(context: Context, top: string): string[] {
  const paths = filesNamed(top, CONFIG_NAME).filter((path) => isIn(context.snapshot, path));
  return paths.map(folderOf).filter((folder) => !skipRuleOnTheWay(context.scopes, top, folder, true));
}

/** The scope of each config below `top` that is not in a skipped folder. */
export function scopesBelow(context: Context, top: string, usesGit: boolean): Scope[] {
  const { scopes, options } = context;
  if (options.config !== undefined) return [];
  if (usesGit) return foldersWithConfigInGit(context, top).map(scopes.at);
  // The walk reads each config that it passes, and takes no file.
  Array.from(listFiles(context, top, ONLY_CONFIGS));
  return [...scopes.configured].flatMap(([folder, scope]) => (below(top, folder) === undefined ? [] : scope));
}
