// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { attempt } from "../errors.js";
import { type Ignores, inside, isIgnored, withGitignore } from "./gitignore.js";
import { asPrefix } from "./paths.js";
import { exists } from "./read.js";

export interface Listing {
  readonly enters: (path: string, entries: readonly Dirent[]) => boolean;
  /** The paths that git tracks, and the folders above them. They are listed even if a `.gitignore` matches them. */
  readonly tracked: ReadonlySet<string>;
  readonly ignores?: Ignores;
  readonly toDisplayPath: (path: string) => string;
}

/** The files below `folder`, following symbolic links. A broken link or a loop gives nothing. */
export function filesThroughLinks(folder: string, visited: ReadonlySet<string> = new Set()): string[] {
  if (!exists(folder)) return [];
  if (statSync(folder).isFile()) return [folder];
  const real = realpathSync(folder);
  if (!statSync(folder).isDirectory() || visited.has(real)) return [];
  return readdirSync(folder).flatMap((name) => filesThroughLinks(`${folder}/${name}`, new Set([...visited, real])));
}

/**
 * The regular files below `top` that git tracks or would not ignore. `isHidden` tells whether a `.gitignore` matches
 * the file.
 */
export function* listFiles(
  top: string,
  { enters, tracked, ignores: outer = [], toDisplayPath }: Listing,
): Generator<[path: string, isHidden: () => boolean]> {
  // A .gitignore is read only when an untracked entry needs it, which in a clean checkout is never.
  const waiting: [folder: string, above: () => Ignores, isHidden: () => boolean][] = [[top, () => outer, () => false]];
  for (const [folder, above, isInHidden] of waiting) {
    const entries = attempt("read the folder", toDisplayPath(folder), () =>
      readdirSync(folder, { withFileTypes: true }),
    );
    if (folder !== top && !enters(folder, entries)) continue;
    const prefix = asPrefix(folder);
    const hasOwn = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
    let known: Ignores | undefined;
    const ignores = (): Ignores =>
      (known ??= hasOwn
        ? withGitignore(inside(above(), folder), folder, toDisplayPath(`${prefix}.gitignore`))
        : inside(above(), folder));
    for (const entry of entries) {
      const path = prefix + entry.name;
      const isHidden = (): boolean =>
        isInHidden() || isIgnored(ignores(), entry.isDirectory() ? `${path}/` : path, entry.name);
      if (entry.name === ".git" || (!tracked.has(path) && isHidden())) continue;
      if (entry.isDirectory()) waiting.push([path, ignores, isHidden]);
      else if (entry.isFile()) yield [path, isHidden];
    }
  }
}
