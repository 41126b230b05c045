// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import ignore, { type Ignore } from "ignore";
import { memoised } from "../collections.js";
import { LIMITS } from "../limits.js";
import { escapeRegExp } from "../text.js";
import { asPrefix, nameOf, namesBelow } from "./paths.js";
import { isRegularFile, readAll } from "./read.js";
import { contentIn, isIn, type Snapshot } from "./snapshot.js";

interface Level {
  readonly prefix: string;
  readonly rules: Ignore;
  /** A quick first test on a file's name. If it fails, none of the rules can match. */
  readonly hint: RegExp;
}

/** The `.gitignore` files in force in a folder, the nearest first. */
export type Ignores = readonly Level[];

const fresh = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

/** The longest plain text that a matching file's name must contain: `.log` for `build/*.log`. It may be empty. */
function literalIn(rule: string): string {
  // After a bracket or a backslash, a slash may not be a separator, so the last name cannot be told.
  const name = /[[\\].*\/\S/s.test(rule) ? "" : nameOf(rule.replace(/\/? *$/, ""));
  const runs = name.replace(/[[\\].*/s, "").split(/[\s*?!]/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/**
 * The rules of a .gitignore file, read as git reads them: never as UTF-16, up to a NUL, and with only spaces trimmed. A
 * rule that ends in other white space is left out, since the `ignore` library would trim that too.
 */
function rulesIn(bytes: Buffer): string[] {
  const text = bytes.toString().replace(/^\uFEFF/, "");
  return text
    .split(/\r?\n/)
    .map((line) => line.split("\0")[0] ?? "")
    .filter((rule) => /^[^#]/.test(rule) && rule.trim() !== "" && !/[^\S ] *$|[\r\uFFFD]/.test(rule));
}

/** Compiles the rules once for each text, since the packages of one repository often have the same .gitignore. */
const compile = memoised((lines: string): Omit<Level, "prefix"> => {
  const rules = lines.split("\n").filter((rule) => rule !== "");
  return { rules: fresh().add(rules), hint: new RegExp(rules.map((rule) => escapeRegExp(literalIn(rule))).join("|")) };
}, 100);

export function withGitignore(snapshot: Snapshot, ignores: Ignores, folder: string, displayPath: string): Ignores {
  const prefix = asPrefix(folder);
  const rules = rulesIn(readAll(contentIn(snapshot, `${prefix}.gitignore`), LIMITS.config, displayPath));
  return [{ prefix, ...compile(rules.join("\n")) }, ...ignores];
}

function matchOf({ prefix, rules, hint }: Level, path: string, name: string): ReturnType<Ignore["test"]> | undefined {
  return hint.test(name) ? rules.test(path.slice(prefix.length)) : undefined;
}

/**
 * True if git would ignore the path. A folder's path must end in a slash, and `ignores` must come from `inside` for its
 * parent.
 */
export function isIgnored(ignores: Ignores, path: string, name: string): boolean {
  for (const level of ignores) {
    const verdict = matchOf(level, path, name);
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}

/**
 * The rules that apply inside a folder. If an outer rule ignores the folder and we enter it all the same, the `ignore`
 * library would hide all its content. So that folder is taken back first.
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

/**
 * Collects the `.gitignore` rules from `top` down to `path`. `by` is the first such file that ignores `path` or a
 * folder above it.
 */
export function descend(
  snapshot: Snapshot,
  top: string,
  path: string,
  isFolder: boolean,
  toDisplayPath: (path: string) => string,
): { ignores: Ignores; by?: string | undefined } {
  let [at, ignores, by]: [string, Ignores, string | undefined] = [top, [], undefined];
  for (const name of namesBelow(top, path)) {
    const file = `${asPrefix(at)}.gitignore`;
    const isThere = snapshot.isOnDisk(file) ? isRegularFile(file) : isIn(snapshot, file);
    if (isThere) ignores = withGitignore(snapshot, ignores, at, toDisplayPath(file));
    at = asPrefix(at) + name;
    const tested = at === path && !isFolder ? at : `${at}/`;
    if (isIgnored(ignores, tested, name))
      by ??= toDisplayPath(`${ignores.find((level) => isIgnored([level], tested, name))?.prefix}.gitignore`);
    ignores = inside(ignores, at);
  }
  return { ignores, by };
}
