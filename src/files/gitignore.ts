// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import ignore, { type Ignore } from "ignore";
import { memoised } from "../collections.js";
import { LIMITS } from "../limits.js";
import { escapeRegExp } from "../text.js";
import { asPrefix, nameOf, namesBelow } from "./paths.js";
import { isRegularFile, readAll } from "./read.js";

interface Level {
  readonly prefix: string;
  readonly rules: Ignore;
  /** The name of every path that a rule matches also matches this, which is far quicker to ask. */
  readonly hint: RegExp;
}

/** The `.gitignore` files in force in a folder, the nearest first. */
export type Ignores = readonly Level[];

const fresh = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** The longest plain text in the last name of a rule, before any bracket or escape. It may be empty. */
function literalIn(rule: string): string {
  // A bracket or an escape may hide a slash, and so where the last name begins.
  const name = /[[\\].*\/\S/s.test(rule) ? "" : nameOf(rule.replace(/\/? *$/, ""));
  const runs = name.replace(/[[\\].*/s, "").split(/[\s*?!]/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/**
 * As git reads the bytes: it knows no UTF-16, ends a rule at a NUL and a line only at a line feed, and trims only spaces.
 * A rule that ends in other white space is left out, since `ignore` would trim that too.
 */
function rulesIn(bytes: Buffer): string[] {
  const text = bytes.toString().replace(/^\uFEFF/, "");
  return text
    .split(/\r?\n/)
    .map((line) => line.split("\0")[0] ?? "")
    .filter((rule) => /^[^#]/.test(rule) && rule.trim() !== "" && !/[^\S ] *$|[\r\uFFFD]/.test(rule));
}

/** The packages of one repository often have the very same file. */
const compile = memoised((lines: string): Omit<Level, "prefix"> => {
  const rules = lines.split("\n").filter((rule) => rule !== "");
  return { rules: fresh().add(rules), hint: new RegExp(rules.map((rule) => escapeRegExp(literalIn(rule))).join("|")) };
}, 100);

export function withGitignore(ignores: Ignores, folder: string, displayPath: string): Ignores {
  const prefix = asPrefix(folder);
  const rules = rulesIn(readAll(`${prefix}.gitignore`, LIMITS.config, displayPath));
  return [{ prefix, ...compile(rules.join("\n")) }, ...ignores];
}

function matchOf({ prefix, rules, hint }: Level, path: string, name: string): ReturnType<Ignore["test"]> | undefined {
  return hint.test(name) ? rules.test(path.slice(prefix.length)) : undefined;
}

/** A folder's path ends in a slash. The folders above it must have been entered through `inside`. */
export function isIgnored(ignores: Ignores, path: string, name: string): boolean {
  for (const level of ignores) {
    const verdict = matchOf(level, path, name);
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}

/**
 * The rules inside a folder that is being entered. One that a nearer file or the user has let back in must not take
 * its content with it, which `ignore` would otherwise do.
 */
export function inside(ignores: Ignores, folder: string): Ignores {
  const name = ignores.length > 0 ? nameOf(folder) : "";
  const hidesIt = (level: Level): boolean => !!matchOf(level, `${folder}/`, name)?.ignored;
  if (!ignores.some(hidesIt)) return ignores;
  return ignores.map((level) => {
    if (!hidesIt(level)) return level;
    const path = `${folder.slice(level.prefix.length)}/`;
    const letIn = `!/${path.replace(/[\\*?[\]]/g, "\\$&")}`;
    return { ...level, rules: fresh().add(level.rules).add([letIn]) };
  });
}

/** Follows the `.gitignore` files from `top` down to the folder above `path`. `by` is the first file that ignores a step of the way. */
export function descend(
  top: string,
  path: string,
  isFolder: boolean,
  toDisplayPath: (path: string) => string,
): { ignores: Ignores; by?: string | undefined } {
  let [at, ignores, by]: [string, Ignores, string | undefined] = [top, [], undefined];
  for (const name of namesBelow(top, path)) {
    const file = `${asPrefix(at)}.gitignore`;
    if (isRegularFile(file)) ignores = withGitignore(ignores, at, toDisplayPath(file));
    at = asPrefix(at) + name;
    const tested = at === path && !isFolder ? at : `${at}/`;
    if (isIgnored(ignores, tested, name))
      by ??= toDisplayPath(`${ignores.find((level) => isIgnored([level], tested, name))?.prefix}.gitignore`);
    ignores = inside(ignores, at);
  }
  return { ignores, by };
}
