// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Chooses where a run's content comes from. A snapshot is the disk, with an overlay for each repository that differs.

import { groupBy, memoised, memoisedWeakly, remembered } from "../collections.js";
import type { ToDisplayPath } from "../config/layer.js";
import { BoilersuiteError } from "../errors.js";
import { type GitLocation, placeInGit } from "../files/git/location.js";
import { contentsInGit, indexOverlays, type Overlay, sparseOverlay } from "../files/git/snapshot.js";
import { folderEntry, type PathKind } from "../files/inspect.js";
import { absolute, asPrefix, folderOf, foldersOn, nameOf, parentOf } from "../files/paths.js";
import { exists, isRegularFile, readPrefixBytes, readText } from "../files/read.js";
import { DISK, type Snapshot } from "../files/snapshot.js";
import { LIMITS } from "../limits.js";
import type { CheckOptions } from "../options.js";
import type { Context } from "./context.js";

/** The overlay that applies to a folder. `prefix` is the folder's path in the repository. */
interface Place extends GitLocation {
  readonly overlay: Overlay;
}

/** For each folder of the overlay's files, the names in it and what they are. */
const foldersOf = memoisedWeakly(({ inGit }: Overlay) => {
  const folders = new Map<string, Map<string, PathKind>>();
  for (const [path, id] of inGit) {
    let kind: PathKind = id === "" ? "link" : "file";
    for (const step of [path, ...foldersOn(path).reverse()]) {
      const name = nameOf(step);
      remembered(folders, step.slice(0, -name.length), () => new Map()).set(name, kind);
      kind = "folder";
    }
  }
  return folders;
});

function isHidden({ hidden }: Overlay, path: string): boolean {
  return hidden.size > 0 && [path, ...foldersOn(path)].some((step) => hidden.has(step));
}

function overDisk(
  placeOf: (folder: string) => Place | undefined,
  isEditable: boolean,
  toDisplayPath: ToDisplayPath,
): Snapshot {
  const blobOf = (path: string): string | undefined => {
    const place = placeOf(path.slice(0, path.lastIndexOf("/")) || "/");
    return place?.overlay.inGit.get(place.prefix + nameOf(path));
  };
  const kindOf: Snapshot["kindOf"] = (path) => {
    const place = placeOf(folderOf(path));
    if (!place) return DISK.kindOf(path);
    const kind = foldersOf(place.overlay).get(place.prefix)?.get(nameOf(path));
    // A link that the disk does not have cannot be followed.
    if (kind) return kind === "link" ? "missing" : kind;
    return isHidden(place.overlay, place.prefix + nameOf(path)) ? "missing" : DISK.kindOf(path);
  };
  const entries: Snapshot["entries"] = (folder, displayPath) => {
    const place = placeOf(folder);
    if (!place) return DISK.entries(folder, displayPath);
    const { overlay, prefix } = place;
    const inGit = foldersOf(overlay).get(prefix) ?? new Map<string, PathKind>();
    const onDisk = inGit.size > 0 && DISK.kindOf(folder) !== "folder" ? [] : DISK.entries(folder, displayPath);
    return [
      ...onDisk.filter(({ name }) => !inGit.has(name) && !isHidden(overlay, prefix + name)),
      ...Array.from(inGit, ([name, kind]) => folderEntry(name, kind)),
    ];
  };
  const contents: Snapshot["contents"] = (paths) => {
    const found = new Map<string, Buffer | BoilersuiteError>();
    const inLfs = "the content of this file is in Git LFS and has not been fetched: run git lfs fetch";
    for (const [repository = "", group] of groupBy(
      paths.filter(blobOf),
      (path) => placeOf(folderOf(path))?.repository,
    )) {
      const blobs = contentsInGit(
        repository,
        group.map((path) => blobOf(path) ?? ""),
      );
      for (const [index, path] of group.entries())
        found.set(path, blobs[index] ?? new BoilersuiteError("git", inLfs, toDisplayPath(path)));
    }
    return paths.map((path) => found.get(path) ?? path);
  };
  return { isEditable, kindOf, entries, contents, isOnDisk: (path) => !blobOf(path) };
}

/** Returns a function that finds a folder's repository, and asks `overlayOf` once for each. */
function placesInGit(overlayOf: (repository: string) => Overlay): (folder: string) => Place | undefined {
  const overlays = memoised(overlayOf);
  return memoised((folder) => {
    const place = placeInGit(folder);
    return place && { ...place, overlay: overlays(place.repository) };
  });
}

/** True if the checkout at `root` is sparse. This reads git's files itself, because a plain check must not start git. */
function isSparse(root: string): boolean {
  const textOf = (path: string): string => (isRegularFile(path) ? readPrefixBytes(path).toString() : "");
  const gitFolder = absolute(root, /^gitdir: (.+)/.exec(textOf(`${asPrefix(root)}.git`))?.[1] ?? ".git");
  if (!exists(`${gitFolder}/info/sparse-checkout`)) return false;
  // The list of patterns stays when the sparse checkout is turned off.
  const configs = [
    `${gitFolder}/config.worktree`,
    `${absolute(gitFolder, textOf(`${gitFolder}/commondir`).trim())}/config`,
  ];
  const [setting] = configs
    .filter(exists)
    .flatMap((path) => /^\s*sparseCheckout\s*=\s*(\w+)/im.exec(readText(path, LIMITS.config, path))?.[1] ?? []);
  return /^(?:true|yes|on|1)$/i.test(setting ?? "");
}

/** The disk, unless the working directory or one of `paths` is in a sparse checkout. */
function workingTree(cwd: string, paths: readonly string[], toDisplayPath: ToDisplayPath): Snapshot {
  const repositoryOf: (path: string) => string | undefined = memoised((path) => {
    const parent = parentOf(path);
    return exists(`${asPrefix(path)}.git`) ? path : parent && repositoryOf(parent);
  });
  const repositories = new Set([cwd, ...paths.map((path) => absolute(cwd, path))].map(repositoryOf));
  if (![...repositories].some((root) => root && isSparse(root))) return DISK;
  const overlayOf = (root: string): Overlay =>
    isSparse(root) ? sparseOverlay(root) : { inGit: new Map(), hidden: new Set() };
  return overDisk(placesInGit(overlayOf), true, toDisplayPath);
}

/** The snapshot for a run, and the same with the files that git does not track. */
export function snapshotsFor(
  { staged, since }: CheckOptions,
  cwd: string,
  paths: readonly string[],
  toDisplayPath: ToDisplayPath,
): Pick<Context, "snapshot" | "withUntracked"> {
  if (staged) {
    const overlays = memoised((repository: string) => indexOverlays(repository));
    const view = (index: 0 | 1): Snapshot =>
      overDisk(
        placesInGit((root) => overlays(root)[index]),
        false,
        toDisplayPath,
      );
    return { snapshot: view(0), withUntracked: view(1) };
  }
  const snapshot =
    since === undefined
      ? workingTree(cwd, paths, toDisplayPath)
      : overDisk(placesInGit(sparseOverlay), true, toDisplayPath);
  return { snapshot, withUntracked: snapshot };
}
