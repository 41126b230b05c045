// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Scope } from "../../config/scopes.js";
import { absolute, asPrefix, below, parentOf } from "../../files/paths.js";
import { exists, isRegularFile } from "../../files/read.js";
import type { Context } from "../context.js";

/** The top folder of the REUSE project that a path is in. Returns nothing if the header rule applies there. */
export function reuseTopOf({ cwd, scopes }: Context, given: string): string | undefined {
  let folder = absolute(cwd, given);
  // A glob or a file is not a folder, so this goes up to the nearest real one.
  while (!exists(folder) || isRegularFile(folder)) folder = parentOf(folder) ?? "/";
  const { settings, repository, layers } = scopes.at(folder);
  if (!settings.reuse) return undefined;
  const asking = layers.findLast((layer) => layer.settings.reuse)?.origin.folder;
  const isProject = (path: string): boolean =>
    ["LICENSES", "REUSE.toml", ".reuse"].some((name) => exists(asPrefix(path) + name));
  const isBelowCwd = below(cwd, folder) !== undefined && (isProject(cwd) || folder !== absolute(cwd, given));
  return asking ?? repository ?? (isBelowCwd ? cwd : folder);
}

/** The folders, among those that a run has met, whose own config asks for REUSE. */
export function nestedTops(configured: ReadonlyMap<string, Scope>): string[] {
  return [...configured].flatMap(([folder, { layers }]) => (layers.at(-1)?.settings.reuse ? folder : []));
}
