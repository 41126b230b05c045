// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Dirent, readdirSync } from "node:fs";
import { attempt } from "../errors.js";
import { type Ignores, inside, isIgnored, withGitignore } from "./gitignore.js";
import { asPrefix } from "./paths.js";

export interface Listing {
  readonly enters: (path: string, entries: readonly Dirent[]) => boolean;
  /** Paths that count even where a `.gitignore` hides them, with the folders on the way. */
  readonly spared: ReadonlySet<string>;
  readonly ignores?: Ignores;
  readonly show: (path: string) => string;
}

/** The regular files below `top` that git would not ignore, whatever their type. Each comes with whether it was spared. */
export function* listFiles(
  top: string,
  { enters, spared, ignores: outer = [], show }: Listing,
): Generator<[path: string, isSpared: boolean]> {
  const waiting: [string, Ignores, boolean][] = [[top, outer, false]];
  for (const [folder, above, isHidden] of waiting) {
    const entries = attempt("read the folder", show(folder), () => readdirSync(folder, { withFileTypes: true }));
    if (folder !== top && !enters(folder, entries)) continue;
    const prefix = asPrefix(folder);
    const hasOwn = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
    const ignores = hasOwn
      ? withGitignore(inside(above, folder), folder, show(`${prefix}.gitignore`))
      : inside(above, folder);
    for (const entry of entries) {
      const path = prefix + entry.name;
      const hidden = isHidden || isIgnored(ignores, entry.isDirectory() ? `${path}/` : path);
      if (entry.name === ".git" || (hidden && !spared.has(path))) continue;
      if (entry.isDirectory()) waiting.push([path, ignores, hidden]);
      else if (entry.isFile()) yield [path, hidden];
    }
  }
}
