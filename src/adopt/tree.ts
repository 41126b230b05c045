// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, once } from "../collections.js";
import { attempt, ifPossible } from "../errors.js";
import { firstCommitYear, timesAdded } from "../files/git/lifetimes.js";
import { absolute, asPrefix, foldersOn, nameOf } from "../files/paths.js";
import { exists, readPrefixText, readText } from "../files/read.js";
import { parseYaml } from "../formats/yaml.js";
import { LIMITS } from "../limits.js";
import type { Context } from "../select/context.js";
import type { Coverage } from "../select/selected.js";
import { SKIPPED_BY_DEFAULT } from "../select/skip.js";
import { listFiles } from "../select/walk.js";

/** A project as `--init` and the importers see it. Paths start from its top, and nothing can be written. */
export interface Tree {
  /** The files that git would not ignore, sorted. */
  readonly files: readonly string[];
  /** The files that git tracks although a `.gitignore` matches them. */
  readonly hidden: ReadonlySet<string>;
  readonly top: string;
  /** The folders of submodules and nested clones, each with a final slash. */
  readonly repositories: readonly string[];
  /** A file's text. Returns nothing if there is no such file. */
  readonly read: (path: string) => string | undefined;
  /** The first 4 KiB of a file. It is empty if the file is not text. */
  readonly head: (path: string) => string;
  readonly toDisplayPath: (path: string) => string;
  /** The year of the first commit. Returns nothing unless git has the project's whole history. */
  readonly firstCommitYear: () => number | undefined;
  /** When each recently added file was added. It is empty without git. */
  readonly timesAdded: () => ReadonlyMap<string, number>;
}

export function openTree(context: Context, top: string): Tree {
  const toDisplayPath = (path: string): string => context.toDisplayPath(absolute(top, path));
  const { repository } = context.scopes.at(top);
  const list = (gitignore: Coverage["gitignore"]): string[] => {
    const skipFolder: Coverage["skipFolder"] = (path) =>
      nameOf(path) === "node_modules" ? SKIPPED_BY_DEFAULT : undefined;
    const paths = listFiles(context, top, { usesSkipRules: false, gitignore, skipFolder });
    return Array.from(paths, (path) => path.slice(asPrefix(top).length));
  };
  const visible = new Set(list(true));
  const files = (repository !== undefined && ifPossible(() => list("untracked"))) || [...visible];
  const readHead = (path: string): string =>
    ifPossible(() => attempt("read it", path, () => readPrefixText(absolute(top, path), path)?.text)) ?? "";
  return {
    top,
    files: files.sort(),
    repositories: [...new Set(files.flatMap(foldersOn))]
      .filter((folder) => exists(`${asPrefix(top)}${folder}/.git`))
      .map(asPrefix),
    hidden: new Set(files.filter((path) => !visible.has(path))),
    read: (path) =>
      exists(absolute(top, path)) ? readText(absolute(top, path), LIMITS.config, toDisplayPath(path)) : undefined,
    head: memoised(readHead),
    timesAdded: once(() => (repository !== undefined && ifPossible(() => timesAdded(top))) || new Map()),
    toDisplayPath,
    firstCommitYear: () => (repository === undefined ? undefined : ifPossible(() => firstCommitYear(repository))),
  };
}

export function readYaml(tree: Tree, path: string): Record<string, unknown> {
  return parseYaml(tree.read(path) ?? "", tree.toDisplayPath(path));
}
