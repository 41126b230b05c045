// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Dirent, readdirSync } from "node:fs";
import { memoised } from "../collections.js";
import { CONFIG_NAME } from "../config/config.js";
import type { Scope } from "../config/scopes.js";
import { ioError } from "../errors.js";
import { trackedBelow } from "../files/git/changed.js";
import { descend, type Ignores, inside, isIgnored, withGitignore } from "../files/gitignore.js";
import { crawl, type Listing } from "../files/glob.js";
import { asPrefix } from "../files/paths.js";
import { clearIfAbandoned, isTemporary } from "../files/temporary.js";
import { typerFor } from "../rules/header/file-type.js";
import { type Skipped, skipped } from "../rules/review.js";
import type { Context } from "./context.js";
import { skipRule } from "./skip-rules.js";
import { filesSeen, noteSkip, noteSkippedFolder, type Tally } from "./tally.js";
import { type Finder, leadsThroughLink, type Root, type Target } from "./target.js";

interface Folder {
  readonly path: string;
  readonly shown: string;
  /** The scope and the ignore rules of its parent. The top folder has its own scope. */
  readonly scope: Scope;
  readonly ignores: Ignores;
  /** It is ignored, and is entered only for the files that git tracks. */
  readonly isIgnored?: boolean;
}

type Found = Target | { readonly shown: string; readonly why: Skipped };

const LINK = skipped("a symbolic link", false);
const SPECIAL = skipped("not a regular file", false);
const IGNORED = skipped("ignored by .gitignore", false);

/** The `.gitignore` files above a folder: from its repository's root or, outside one, from the working directory. */
function ignoresAbove({ cwd, show }: Context, folder: string, scope: Scope): Ignores {
  return scope.settings.gitignore === false ? [] : descend(scope.repository ?? cwd, folder, true, show).ignores;
}

function entriesOf({ path, shown }: Folder, root: Root, tally: Tally): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    tally.errors.push(ioError(error, "read the folder", shown));
    root.seen = true;
    return [];
  }
}

function ownIgnores(above: Ignores, { path, shown }: Folder, tally: Tally): Ignores {
  try {
    return withGitignore(above, path, `${asPrefix(shown)}.gitignore`);
  } catch (error) {
    tally.errors.push(ioError(error, "read it", shown));
    return above;
  }
}

/** The config and the ignore rules inside a folder. A nested repository starts afresh. */
function enter(
  { context, tally }: Finder,
  folder: Folder,
  entries: readonly Dirent[],
  isTop: boolean,
): Pick<Folder, "scope" | "ignores"> {
  let hasConfig = false;
  let hasGitignore = false;
  let isRepository = false;
  for (const entry of entries) {
    hasConfig ||= entry.name === CONFIG_NAME && !entry.isDirectory();
    hasGitignore ||= entry.name === ".gitignore" && entry.isFile();
    isRepository ||= entry.name === ".git";
  }
  const scope = isTop ? folder.scope : context.scopes.inside(folder.scope, folder.path, hasConfig, isRepository);
  if (scope.settings.gitignore === false) return { scope, ignores: [] };
  const above = isRepository ? [] : inside(folder.ignores, folder.path);
  return { scope, ignores: hasGitignore ? ownIgnores(above, folder, tally) : above };
}

/** Finds the files under a folder that match `pattern`, or all of them. */
export function walk(finder: Finder, root: Root, top: Pick<Folder, "path" | "shown">, pattern?: string): void {
  const { context, tally, onTarget, clearsStale } = finder;
  const linked = leadsThroughLink(context.cwd, top.path);

  const accept = (found: Found): void => {
    if ("typing" in found) onTarget(found);
    else {
      noteSkip(tally, found.shown, found.why.reason);
      root.seen ||= found.why.seen;
    }
  };

  const trackedIn = memoised((repository: string) => trackedBelow(repository));
  const isSpared = ({ settings, repository }: Scope, path: string): boolean =>
    settings.gitignore === "untracked" && repository !== undefined && trackedIn(repository).has(path);

  const judgeFile = (
    entry: Dirent,
    path: string,
    shown: string,
    scope: Scope,
    hides: (path: string, name: string) => boolean,
  ): Found => {
    if (!entry.isFile()) return { shown, why: entry.isSymbolicLink() ? LINK : SPECIAL };
    const settings = scope.settingsFor(path);
    const typing = typerFor(settings)(path, entry.name);
    if (typing.kind === "skipped" && !typing.seen) return { shown, why: typing };
    const why =
      hides(path, entry.name) && !isSpared(scope, path) ? IGNORED : skipRule(settings, path, entry.name, false);
    if (why) return { shown, why };
    return typing.kind === "skipped" ? { shown, why: typing } : { path, shown, linked, typing, settings, scope, root };
  };

  const list = (folder: Folder): Listing<Folder, Found> => {
    const entries = entriesOf(folder, root, tally);
    const { scope, ignores } = enter(finder, folder, entries, folder.path === top.path);
    // The REUSE rule lists its project for itself.
    root.seen ||= !!scope.settings.reuse;
    if (scope.settings.reuse) return { folders: [], files: [] };
    const hides = (path: string, name: string): boolean => !!folder.isIgnored || isIgnored(ignores, path, name);
    const prefix = asPrefix(folder.path);
    const shownPrefix = asPrefix(folder.shown);
    const folders: [string, Folder][] = [];
    const files: [string, Found][] = [];
    for (const entry of entries) {
      const { name } = entry;
      const path = prefix + name;
      const shown = shownPrefix + name;
      if (entry.isDirectory()) {
        const isHidden = hides(`${path}/`, name);
        const rule =
          skipRule(scope.settings, path, name, true) ?? (isHidden && !isSpared(scope, path) ? IGNORED : undefined);
        if (rule) noteSkippedFolder(tally, shown, rule.reason);
        else folders.push([name, { path, shown, scope, ignores, isIgnored: isHidden }]);
      } else if (isTemporary(name)) {
        if (clearsStale && !linked) clearIfAbandoned(path, shown);
      } else if (pattern === undefined) accept(judgeFile(entry, path, shown, scope, hides));
      else files.push([name, judgeFile(entry, path, shown, scope, hides)]);
    }
    context.options.onProgress?.(filesSeen(tally));
    return { folders, files };
  };

  const start = { ...top, scope: root.scope, ignores: ignoresAbove(context, top.path, root.scope) };
  if (pattern !== undefined) for (const found of crawl(pattern, start, list)) accept(found);
  else
    for (const waiting: Folder[] = [start]; waiting.length > 0; )
      for (const [, folder] of list(waiting.pop() as Folder).folders) waiting.push(folder);
}
