// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "../../config/config.js";
import { compilePatterns, covers } from "../../config/patterns.js";
import { BoilersuiteError } from "../../errors.js";
import type { OriginKind } from "../../finding.js";
import { isTable } from "../../formats/values.js";
import type { Comments } from "../config-text.js";
import type { Tree } from "../tree.js";

/** A setting that was not carried over, and why. */
export type LeftOut = readonly [setting: string, reason: string];

export interface Translation {
  readonly config: Config;
  readonly comments?: Comments;
  readonly leftOut: readonly LeftOut[];
  /**
   * What must be learnt from the files: the `layout` if the old tool does not compare it, or the `text` if that is
   * built in.
   */
  readonly learns?: "layout" | "text";
  /** The kinds of file that the old tool did not check, such as generated ones. */
  readonly leavesOut?: readonly OriginKind[];
  /** The command to run in CI, if it is more than `boilersuite .`. */
  readonly command?: string | undefined;
}

/** Translates one tool's set-up. It reads files and runs nothing. */
export interface Importer {
  /** The file that shows that the project uses the tool. */
  readonly detect: (tree: Tree) => string | undefined;
  /** `args` are the tool's own arguments, for one that has no config file. */
  readonly translate: (tree: Tree, source: string, args: readonly string[]) => Translation;
}

/** An error about another tool's config, on the first line that holds `searchText`. */
export function brokenConfig(tree: Tree, path: string, cause: string, searchText = ""): BoilersuiteError {
  const line =
    tree
      .read(path)
      ?.split("\n")
      .findIndex((text) => text.includes(searchText)) ?? 0;
  return new BoilersuiteError("config", cause, tree.toDisplayPath(path), Math.max(line, 0) + 1);
}

/** The keys of a table that are not among `known`. */
export function otherKeys(table: unknown, known: readonly string[]): string[] {
  return isTable(table) ? Object.keys(table).filter((key) => !known.includes(key)) : [];
}

export function filesMatching(tree: Tree, patterns: readonly string[]): string[] {
  const compiled = compilePatterns(patterns, "/");
  const literals = compiled.rules.map(({ literal }) => literal);
  return tree.files.filter(
    (path) => literals.some((literal) => path.includes(literal)) && covers(compiled, `/${path}`),
  );
}

/** A path as a pattern that matches it and nothing else. */
export function literalPattern(path: string): string {
  return `/${path.replace(/[*?[\]{}\\]/g, "\\$&")}`;
}

/** A pattern of Python's `fnmatch` on a whole path, in which `*` also crosses folders. */
export function fromFnmatch(pattern: string): string {
  const path = pattern.replace(/^\.\//, "").replace(/\*+/g, "*").replaceAll("[!", "[^");
  if (!path.includes("/")) return path.startsWith("*") ? path : `/${path}`;
  const crossing = path.replace(/(?<=^|\/)\*(?=\/|$)/g, "**").replace(/(?<=^|\/)\*(?=[^*/]+$)/, "**/*");
  return crossing.startsWith("**") ? crossing : `/${crossing}`;
}

/** A glob on the whole path from the project's top, as Go's doublestar reads it. */
export function fromRootGlob(glob: string): string {
  const path = glob.replace(/^\.?\//, "").replace(/\/\*\*$/, "/");
  return path.startsWith("**/") ? path.slice(3).replace(/^(?=.*\/.)/, "**/") : `/${path}`;
}

/** The other tool's pattern matches only files, and ours would match folders too. A second pattern takes those back. */
export function forFilesOnly(pattern: string): string[] {
  return pattern.endsWith("/*") ? [pattern, `!${pattern}/`] : [pattern];
}

/** Patterns for the files that both lists match. Returns nothing if we know no patterns that say exactly that. */
export function patternsForBoth(
  tree: Tree,
  first: readonly string[],
  second: readonly string[],
): readonly string[] | undefined {
  const [inFirst, inSecond] = [filesMatching(tree, first), new Set(filesMatching(tree, second))];
  const wanted = inFirst.filter((path) => inSecond.has(path));
  const inside = (folders: readonly string[], names: readonly string[]): string[] =>
    folders.flatMap((folder) =>
      names.map((name) =>
        name.startsWith("/") ? name : `${folder.replace(/\/(?:\*\*)?$/, "")}/**/${name.replace(/^\*\*\//, "")}`,
      ),
    );
  const isOpen = (patterns: readonly string[]): boolean => patterns.every((one) => /^\/.*[*/]$/.test(one));
  const candidates = [
    ...(isOpen(first) ? [inside(first, second)] : []),
    ...(isOpen(second) ? [inside(second, first)] : []),
    first,
    second,
  ];
  return candidates.find((patterns) => String(filesMatching(tree, patterns)) === String(wanted));
}
