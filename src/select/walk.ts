// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The only walker. What differs between the rules' choices of files is their `Coverage`.

import { memoised } from "../collections.js";
import { CONFIG_NAME } from "../config/config.js";
import type { Scope } from "../config/scopes.js";
import { type BoilersuiteError, ioError } from "../errors.js";
import { trackedBelow } from "../files/git/changed.js";
import { placeInGit } from "../files/git/location.js";
import { descend, type Ignores, inside, isIgnored, withGitignore } from "../files/gitignore.js";
import { crawl, type Listing } from "../files/glob.js";
import { type FolderEntry, leadsThroughLink } from "../files/inspect.js";
import { asPrefix } from "../files/paths.js";
import { clearIfAbandoned, isTemporary } from "../files/temporary.js";
import type { Context } from "./context.js";
import { isMarkerName } from "./installed.js";
import { isTimeToPause, pause } from "./progress.js";
import { listRoot } from "./request.js";
import type { Coverage, PathArgument, SelectedFile, Selection, SourceFile } from "./selected.js";
import { GITS_OWN, IGNORED, LINK, markerRule, SPECIAL, skipRule } from "./skip.js";
import { isSkipped, type Skipped } from "./skipped.js";

type Place = Pick<SourceFile, "path" | "displayPath">;

interface Folder extends Place {
  /** The scope of the parent folder. The first folder of a walk has its own scope here. */
  readonly scope: Scope;
  /** The .gitignore rules of the folders above. */
  readonly ignores: Ignores;
  /** True if a .gitignore matches the folder. It is entered only for the files in it that git tracks. */
  readonly isIgnored?: boolean;
}

/** A folder that has been entered: its own scope and .gitignore rules, and the coverage of the rule that applies. */
interface OpenFolder extends Folder {
  readonly coverage: Coverage;
  readonly entries: readonly FolderEntry[];
}

/** One walk, from one path argument. */
interface Walk extends Selection {
  readonly root: PathArgument;
  readonly top: Place;
  readonly isBehindLink: boolean;
  readonly trackedIn: (repository: string) => ReadonlySet<string>;
}

type Found = readonly [displayPath: string, outcome: SelectedFile | Skipped];

const gitignoreSetting = (coverage: Coverage, { settings }: Scope): Coverage["gitignore"] =>
  coverage.gitignore ?? settings.gitignore;

function entriesOf({ context, onError, root }: Walk, { path, displayPath }: Folder): readonly FolderEntry[] {
  try {
    return context.snapshot.entries(path, displayPath);
  } catch (error) {
    onError(ioError(error, "read the folder", displayPath));
    root.hasCheckedFile = true;
    return [];
  }
}

function ownIgnores({ context, onError }: Walk, above: Ignores, { path, displayPath }: Folder): Ignores {
  try {
    return withGitignore(context.snapshot, above, path, `${asPrefix(displayPath)}.gitignore`);
  } catch (error) {
    onError(ioError(error, "read it", displayPath));
    return above;
  }
}

/** Reads the config and the ignore rules inside a folder. A nested repository starts afresh. */
function enter(walk: Walk, folder: Folder, entries: readonly FolderEntry[]): OpenFolder {
  let hasConfig = false;
  let hasGitignore = false;
  let isRepository = false;
  for (const entry of entries) {
    hasConfig ||= entry.name === CONFIG_NAME && !entry.isDirectory();
    hasGitignore ||= entry.name === ".gitignore" && entry.isFile();
    isRepository ||= entry.name === ".git";
  }
  const { path, displayPath, isIgnored = false } = folder;
  const scope =
    path === walk.top.path ? folder.scope : walk.context.scopes.inside(folder.scope, path, hasConfig, isRepository);
  const coverage = walk.coverageFor(scope.settings);
  const readsGitignore = gitignoreSetting(coverage, scope) !== false;
  const above = isRepository || !readsGitignore ? [] : inside(folder.ignores, path);
  const ignores = hasGitignore && readsGitignore ? ownIgnores(walk, above, folder) : above;
  return { path, displayPath, scope, ignores, isIgnored, coverage, entries };
}

/** True if git tracks the path, and .gitignore is set to hide only what git does not track. */
function isKeptAsTracked(walk: Walk, { coverage, scope }: OpenFolder, path: string): boolean {
  const { repository } = scope;
  return (
    gitignoreSetting(coverage, scope) === "untracked" &&
    repository !== undefined &&
    walk.trackedIn(repository).has(path)
  );
}

/** A file's type is looked at first, so that a folder in which only other types are skipped does not look checked. */
function selectFile(
  walk: Walk,
  folder: OpenFolder,
  entry: FolderEntry,
  path: string,
  displayPath: string,
): SelectedFile | Skipped {
  const { scope, coverage } = folder;
  const { name } = entry;
  if (!entry.isFile()) {
    if (!entry.isSymbolicLink()) return SPECIAL;
    if (!coverage.readsLink?.(name) || walk.context.snapshot.kindOf(path) !== "file") return LINK;
  }
  const settings = scope.settingsFor(path);
  const byName = coverage.judgeByName?.(settings, path, name);
  if (byName?.kind === "skipped" && !byName.isOfCheckedType) return byName;
  if ((folder.isIgnored || isIgnored(folder.ignores, path, name)) && !isKeptAsTracked(walk, folder, path))
    return IGNORED;
  const rule = coverage.usesSkipRules ? skipRule(settings, path, name, false) : name === ".git" ? GITS_OWN : undefined;
  const { isBehindLink, root } = walk;
  if (rule) return rule;
  return byName?.kind === "skipped"
    ? byName
    : { path, displayPath, isBehindLink, settings, scope, root, byName, siblings: folder.entries };
}

function selectFolder(
  walk: Walk,
  parent: OpenFolder,
  name: string,
  path: string,
  displayPath: string,
): Folder | Skipped {
  const { scope, ignores, coverage } = parent;
  const rule = coverage.usesSkipRules
    ? skipRule(scope.settings, path, name, true)
    : name === ".git"
      ? GITS_OWN
      : undefined;
  if (rule) return rule;
  const isHidden = parent.isIgnored || isIgnored(ignores, `${path}/`, name);
  if (isHidden && !isKeptAsTracked(walk, parent, path)) return IGNORED;
  return (
    coverage.skipFolder?.(path, walk.context.snapshot) ?? { path, displayPath, scope, ignores, isIgnored: isHidden }
  );
}

/** Lists one folder. Its skipped subfolders are reported at once. */
function list(walk: Walk, unopened: Folder): Listing<Folder, Found> {
  const entries = entriesOf(walk, unopened);
  const mayBeInstalled = unopened.path !== walk.top.path && entries.some(({ name }) => isMarkerName(name));
  const installed = mayBeInstalled && markerRule(unopened.scope, unopened.path);
  if (installed) {
    walk.onSkipped(`${unopened.displayPath}/`, installed);
    return { folders: [], files: [] };
  }
  const folder = enter(walk, unopened, entries);
  const [prefix, displayPrefix] = [asPrefix(folder.path), asPrefix(folder.displayPath)];
  const folders: [string, Folder][] = [];
  const files: [string, Found][] = [];
  for (const entry of entries) {
    const { name } = entry;
    const path = prefix + name;
    const displayPath = displayPrefix + name;
    if (entry.isDirectory()) {
      const inner = selectFolder(walk, folder, name, path, displayPath);
      if (isSkipped(inner)) walk.onSkipped(`${displayPath}/`, inner);
      else folders.push([name, inner]);
    } else if (!isTemporary(name))
      files.push([name, [displayPath, selectFile(walk, folder, entry, path, displayPath)]]);
    else if (walk.clearsTemporaryFiles && !walk.isBehindLink) clearIfAbandoned(path, displayPath);
  }
  walk.onFolderDone?.();
  return { folders, files };
}

/** Yields the files below `top` that match `pattern`, or all of them, one folder at a time. */
function* foldersBelow(
  selection: Selection,
  root: PathArgument,
  top: Place,
  pattern?: string,
): Generator<readonly Found[]> {
  const { cwd, snapshot, toDisplayPath } = selection.context;
  const { scope } = root;
  const trackedIn = memoised((repository: string) =>
    placeInGit(repository) ? trackedBelow(repository) : new Set<string>(),
  );
  const walk: Walk = { ...selection, root, top, isBehindLink: leadsThroughLink(cwd, top.path), trackedIn };
  const readsGitignore = gitignoreSetting(selection.coverageFor(scope.settings), scope) !== false;
  const ignores = readsGitignore
    ? descend(snapshot, scope.repository ?? cwd, top.path, true, toDisplayPath).ignores
    : [];
  const waiting: Folder[] = [{ path: top.path, displayPath: top.displayPath, scope, ignores }];
  for (let folder = waiting.pop(); folder; folder = waiting.pop()) {
    if (pattern !== undefined) {
      for (const found of crawl(pattern, folder, (one) => list(walk, one))) yield [found];
      return;
    }
    const { folders, files } = list(walk, folder);
    for (const [, inner] of folders) waiting.push(inner);
    yield files.map(([, found]) => found);
  }
}

/** Passes the files below `top` that match `pattern`, or all of them, to the selection. */
export async function walk(selection: Selection, root: PathArgument, top: Place, pattern?: string): Promise<void> {
  const { context, onFile, onSkipped } = selection;
  for (const files of foldersBelow(selection, root, top, pattern)) {
    for (const [displayPath, outcome] of files) {
      if (!isSkipped(outcome)) onFile(outcome);
      else {
        onSkipped(displayPath, outcome);
        root.hasCheckedFile ||= outcome.isOfCheckedType;
      }
    }
    if (isTimeToPause(context)) await pause(context);
  }
}

/** The path of each file below `top` that `coverage` takes. It throws if a folder cannot be read. */
export function* listFiles(context: Context, top: string, coverage: Coverage): Generator<string> {
  const onError = (error: BoilersuiteError): never => {
    throw error;
  };
  const selection: Selection = { context, coverageFor: () => coverage, onFile: () => {}, onSkipped: () => {}, onError };
  const root = listRoot(context, top);
  for (const files of foldersBelow(selection, root, root))
    for (const [, outcome] of files) if (!isSkipped(outcome)) yield outcome.path;
}
