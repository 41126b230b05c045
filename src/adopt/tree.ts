// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readdirSync } from "node:fs";
import type { Show } from "../config/layer.js";
import { attempt, BoilersuiteError } from "../errors.js";
import { firstCommitYear } from "../files/git/lifetimes.js";
import { type Ignores, inside, isIgnored, withGitignore } from "../files/gitignore.js";
import { crawl, type Listing } from "../files/glob.js";
import { absolute, asPrefix } from "../files/paths.js";
import { exists, readFirst, readText } from "../files/read.js";
import { LIMITS } from "../limits.js";

/** A project as `--init` and the importers see it. Paths start from its top, and nothing can be written. */
export interface Tree {
  /** The files that git would not ignore, sorted. */
  readonly files: readonly string[];
  /** Nothing, if there is no such file. */
  readonly read: (path: string) => string | undefined;
  /** The start of a file. Empty, if it is not text. */
  readonly head: (path: string) => string;
  readonly show: (path: string) => string;
  /** Nothing, unless git has the project's whole history. */
  readonly firstCommitYear: () => number | undefined;
}

interface Folder {
  readonly path: string;
  readonly ignores: Ignores;
}

function listFolder({ path, ignores: above }: Folder, show: Show): Listing<Folder, string> {
  const entries = attempt("read the folder", show(path), () => readdirSync(path, { withFileTypes: true }));
  const prefix = asPrefix(path);
  const hasOwn = entries.some((entry) => entry.name === ".gitignore" && entry.isFile());
  const ignores = hasOwn ? withGitignore(inside(above, path), path, show(`${prefix}.gitignore`)) : inside(above, path);
  const folders = entries.filter(
    (entry) => entry.isDirectory() && entry.name !== ".git" && entry.name !== "node_modules",
  );
  return {
    folders: folders
      .filter(({ name }) => !isIgnored(ignores, `${prefix}${name}/`))
      .map(({ name }) => [name, { path: prefix + name, ignores }]),
    files: entries
      .filter((entry) => entry.isFile() && !isIgnored(ignores, prefix + entry.name))
      .map(({ name }) => [name, prefix + name]),
  };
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

export function openTree(top: string, repository: string | undefined, showAbsolute: Show): Tree {
  const show = (path: string): string => showAbsolute(absolute(top, path));
  const files = crawl("**", { path: top, ignores: [] }, (folder: Folder) => listFolder(folder, showAbsolute));
  return {
    files: files.map((path) => path.slice(asPrefix(top).length)).sort(),
    read: (path) =>
      exists(absolute(top, path)) ? readText(absolute(top, path), LIMITS.config, show(path)) : undefined,
    head: (path) => ifPossible(() => attempt("read it", path, () => readFirst(absolute(top, path), path)?.text)) ?? "",
    show,
    firstCommitYear: () => (repository === undefined ? undefined : ifPossible(() => firstCommitYear(repository))),
  };
}
