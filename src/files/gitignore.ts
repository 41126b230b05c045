// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import ignore, { type Ignore } from "ignore";
import { LIMITS } from "../limits.js";
import { asPrefix } from "./paths.js";
import { readText } from "./read.js";

/** The `.gitignore` files in force in a folder, the nearest first. */
export type Ignores = readonly { readonly prefix: string; readonly rules: Ignore }[];

const fresh = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

export function withGitignore(ignores: Ignores, folder: string, shown: string): Ignores {
  const prefix = asPrefix(folder);
  return [{ prefix, rules: fresh().add(readText(`${prefix}.gitignore`, LIMITS.config, shown)) }, ...ignores];
}

/** A folder's path ends in a slash. */
export function isIgnored(ignores: Ignores, path: string): boolean {
  for (const { prefix, rules } of ignores) {
    const { ignored, unignored } = rules.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * The rules inside a folder that is being entered. One that a nearer file or the user has let back in must not take
 * its content with it, which `ignore` would otherwise do.
 */
export function inside(ignores: Ignores, folder: string): Ignores {
  return ignores.map((level) => {
    const path = `${folder.slice(level.prefix.length)}/`;
    if (!level.rules.test(path).ignored) return level;
    return {
      ...level,
      rules: fresh()
        .add(level.rules)
        .add([`!/${path.replace(/[\\*?[\]]/g, "\\$&")}`]),
    };
  });
}
