// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { CONFIG_NAME } from "../config/config.js";
import type { Scope } from "../config/scopes.js";
import { ioError } from "../errors.js";
import { trackedBelow } from "../files/git/changed.js";
import { descend, type Ignores, inside, isIgnored, withGitignore } from "../files/gitignore.js";
import { crawl, type Listing } from "../files/glob.js";
import { entriesIn, type FolderEntry, leadsThroughLink } from "../files/inspect.js";
import { asPrefix } from "../files/paths.js";
import { clearIfAbandoned, isTemporary } from "../files/temporary.js";
import { nameDetectorFor } from "../rules/header/detect-by-name.js";
import { type Skipped, skipped } from "../rules/rule-result.js";
import type { Context } from "./context.js";
import { isTimeToPause, pause, reportProgress } from "./progress.js";
import { skipRule } from "./skip-rules.js";
import { filesSeen, noteSkip, noteSkippedFolder, type Tally } from "./tally.js";
import type { PathArgument, Selection, Target } from "./target.js";

interface Folder {
  readonly path: string;
  readonly displayPath: string;
  /**
   * The scope of the parent folder, and in `ignores` its .gitignore rules. The first folder of a walk has its own scope
   * here.
   */
  readonly scope: Scope;
  readonly ignores: Ignores;
  /** True if a .gitignore matches the folder. It is entered only for the files in it that git tracks. */
  readonly isIgnored?: boolean;
}

type Found = Target | { readonly displayPath: string; readonly why: Skipped };

const LINK = skipped("a symbolic link", false);
const SPECIAL = skipped("not a regular file", false);
const IGNORED = skipped("ignored by .gitignore", false);

/** The `.gitignore` files above a folder: from its repository's root or, outside one, from the working directory. */
function ignoresAbove({ cwd, toDisplayPath }: Context, folder: string, scope: Scope): Ignores {
  return scope.settings.gitignore === false
    ? []
    : descend(scope.repository ?? cwd, folder, true, toDisplayPath).ignores;
}

function entriesOf({ path, displayPath }: Folder, root: PathArgument, tally: Tally): FolderEntry[] {
  try {
    return entriesIn(path, displayPath);
  } catch (error) {
    tally.errors.push(ioError(error, "read the folder", displayPath));
    root.hasCheckedFile = true;
    return [];
  }
}

function ownIgnores(above: Ignores, { path, displayPath }: Folder, tally: Tally): Ignores {
  try {
    return withGitignore(above, path, `${asPrefix(displayPath)}.gitignore`);
  } catch (error) {
    tally.errors.push(ioError(error, "read it", displayPath));
    return above;
  }
}

/** The config and the ignore rules inside a folder. A nested repository starts afresh. */
function enter(
  { context, tally }: Selection,
  folder: Folder,
  entries: readonly FolderEntry[],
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
export async function walk(
  selection: Selection,
  root: PathArgument,
  top: Pick<Folder, "path" | "displayPath">,
  pattern?: string,
): Promise<void> {
  const { context, tally, onTarget, clearsTemporaryFiles } = selection;
  const isBehindLink = leadsThroughLink(context.cwd, top.path);

  const accept = (found: Found): void => {
    if ("byName" in found) onTarget(found);
    else {
      noteSkip(tally, found.displayPath, found.why.reason);
      root.hasCheckedFile ||= found.why.isOfCheckedType;
    }
  };

  const trackedIn = memoised((repository: string) => trackedBelow(repository));
  const isKeptAsTracked = ({ settings, repository }: Scope, path: string): boolean =>
    settings.gitignore === "untracked" && repository !== undefined && trackedIn(repository).has(path);

  const selectFile = (
    entry: FolderEntry,
    path: string,
    displayPath: string,
    scope: Scope,
    hides: (path: string, name: string) => boolean,
  ): Found => {
    if (!entry.isFile()) return { displayPath, why: entry.isSymbolicLink() ? LINK : SPECIAL };
    const settings = scope.settingsFor(path);
    const byName = nameDetectorFor(settings)(path, entry.name);
    if (byName.kind === "skipped" && !byName.isOfCheckedType) return { displayPath, why: byName };
    const why =
      hides(path, entry.name) && !isKeptAsTracked(scope, path) ? IGNORED : skipRule(settings, path, entry.name, false);
    if (why) return { displayPath, why };
    return byName.kind === "skipped"
      ? { displayPath, why: byName }
      : { path, displayPath, isBehindLink, byName, settings, scope, root };
  };

  const list = (folder: Folder): Listing<Folder, Found> => {
    const entries = entriesOf(folder, root, tally);
    const { scope, ignores } = enter(selection, folder, entries, folder.path === top.path);
    // The REUSE rule lists the files of its project itself.
    root.hasCheckedFile ||= !!scope.settings.reuse;
    if (scope.settings.reuse) return { folders: [], files: [] };
    const hides = (path: string, name: string): boolean => !!folder.isIgnored || isIgnored(ignores, path, name);
    const prefix = asPrefix(folder.path);
    const displayPrefix = asPrefix(folder.displayPath);
    const folders: [string, Folder][] = [];
    const files: [string, Found][] = [];
    for (const entry of entries) {
      const { name } = entry;
      const path = prefix + name;
      const displayPath = displayPrefix + name;
      if (entry.isDirectory()) {
        const isHidden = hides(`${path}/`, name);
        const rule =
          skipRule(scope.settings, path, name, true) ??
          (isHidden && !isKeptAsTracked(scope, path) ? IGNORED : undefined);
        if (rule) noteSkippedFolder(tally, displayPath, rule.reason);
        else folders.push([name, { path, displayPath, scope, ignores, isIgnored: isHidden }]);
      } else if (isTemporary(name)) {
        if (clearsTemporaryFiles && !isBehindLink) clearIfAbandoned(path, displayPath);
      } else if (pattern === undefined) accept(selectFile(entry, path, displayPath, scope, hides));
      else files.push([name, selectFile(entry, path, displayPath, scope, hides)]);
    }
    reportProgress(context, tally, "checking", filesSeen(tally));
    return { folders, files };
  };

  const start = { ...top, scope: root.scope, ignores: ignoresAbove(context, top.path, root.scope) };
  if (pattern !== undefined) {
    for (const found of crawl(pattern, start, list)) {
      accept(found);
      if (isTimeToPause(context)) await pause(context);
    }
    return;
  }
  const waiting: Folder[] = [start];
  for (let folder = waiting.pop(); folder; folder = waiting.pop()) {
    for (const [, inner] of list(folder).folders) waiting.push(inner);
    if (isTimeToPause(context)) await pause(context);
  }
}
