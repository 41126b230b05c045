// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import type { ToDisplayPath } from "../config/layer.js";
import { attempt, BoilersuiteError } from "../errors.js";
import { trackedBelow } from "../files/git/changed.js";
import { firstCommitYear } from "../files/git/lifetimes.js";
import { listFiles } from "../files/list.js";
import { absolute, asPrefix, nameOf } from "../files/paths.js";
import { exists, readPrefixText, readText } from "../files/read.js";
import { parseYaml } from "../formats/yaml.js";
import { LIMITS } from "../limits.js";

/** A project as `--init` and the importers see it. Paths start from its top, and nothing can be written. */
export interface Tree {
  /** The files that git would not ignore, sorted. */
  readonly files: readonly string[];
  /** The files that git tracks although a `.gitignore` matches them. */
  readonly hidden: ReadonlySet<string>;
  readonly top: string;
  /** A file's text. Returns nothing if there is no such file. */
  readonly read: (path: string) => string | undefined;
  /** The first 4 KiB of a file. It is empty if the file is not text. */
  readonly head: (path: string) => string;
  readonly toDisplayPath: (path: string) => string;
  /** The year of the first commit. Returns nothing unless git has the project's whole history. */
  readonly firstCommitYear: () => number | undefined;
}

/** What `ask` gives, or nothing if a file or git cannot answer. */
function ifPossible<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof BoilersuiteError) return undefined;
    throw error;
  }
}

export function openTree(top: string, repository: string | undefined, showAbsolute: ToDisplayPath): Tree {
  const toDisplayPath = (path: string): string => showAbsolute(absolute(top, path));
  const tracked = (repository !== undefined && ifPossible(() => trackedBelow(top))) || new Set<string>();
  const enters = (path: string): boolean => nameOf(path) !== "node_modules";
  const listed = [...listFiles(top, { enters, tracked, toDisplayPath: showAbsolute })];
  const readHeaderZone = (path: string): string =>
    ifPossible(() => attempt("read it", path, () => readPrefixText(absolute(top, path), path)?.text)) ?? "";
  const inTree = ([path]: [string, unknown]): string => path.slice(asPrefix(top).length);
  return {
    top,
    files: listed.map(inTree).sort(),
    hidden: new Set(listed.filter(([, isHidden]) => isHidden()).map(inTree)),
    read: (path) =>
      exists(absolute(top, path)) ? readText(absolute(top, path), LIMITS.config, toDisplayPath(path)) : undefined,
    head: memoised(readHeaderZone),
    toDisplayPath,
    firstCommitYear: () => (repository === undefined ? undefined : ifPossible(() => firstCommitYear(repository))),
  };
}

export function readYaml(tree: Tree, path: string): Record<string, unknown> {
  return parseYaml(tree.read(path) ?? "", tree.toDisplayPath(path));
}
