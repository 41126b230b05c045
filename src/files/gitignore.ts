// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import ignore, { type Ignore } from "ignore";
import { LIMITS } from "../limits.js";
import { escapeRegExp } from "../text.js";
import { asPrefix } from "./paths.js";
import { readText } from "./read.js";

interface Level {
  readonly prefix: string;
  readonly rules: Ignore;
  /** Every path that a rule matches also matches this, which is far quicker to ask. */
  readonly hint: RegExp;
}

/** The `.gitignore` files in force in a folder, the nearest first. */
export type Ignores = readonly Level[];

const fresh = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** The longest plain text in a rule, before any bracket or escape. It may be empty. */
function literalIn(rule: string): string {
  const runs = rule.replace(/[[\\].*/s, "").split(/[\s/*?!]/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

export function withGitignore(ignores: Ignores, folder: string, shown: string): Ignores {
  const prefix = asPrefix(folder);
  const text = readText(`${prefix}.gitignore`, LIMITS.config, shown);
  const literals = text
    .split("\n")
    .filter((line) => /^[^#]/.test(line) && line.trim() !== "")
    .map(literalIn);
  return [{ prefix, rules: fresh().add(text), hint: new RegExp(literals.map(escapeRegExp).join("|")) }, ...ignores];
}

function verdictOf({ prefix, rules, hint }: Level, path: string): ReturnType<Ignore["test"]> | undefined {
  const rest = path.slice(prefix.length);
  return hint.test(rest) ? rules.test(rest) : undefined;
}

/** A folder's path ends in a slash. */
export function isIgnored(ignores: Ignores, path: string): boolean {
  for (const level of ignores) {
    const verdict = verdictOf(level, path);
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}

/**
 * The rules inside a folder that is being entered. One that a nearer file or the user has let back in must not take
 * its content with it, which `ignore` would otherwise do.
 */
export function inside(ignores: Ignores, folder: string): Ignores {
  return ignores.map((level) => {
    if (!verdictOf(level, `${folder}/`)?.ignored) return level;
    const path = `${folder.slice(level.prefix.length)}/`;
    return {
      ...level,
      rules: fresh()
        .add(level.rules)
        .add([`!/${path.replace(/[\\*?[\]]/g, "\\$&")}`]),
    };
  });
}
