// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { entriesIn, type FolderEntry, kindOf, type PathKind } from "./inspect.js";
import { type Content, exists } from "./read.js";

/**
 * Where the project's files come from: the disk or git's index. Rules read through a snapshot, so that none
 * of them has to know whether the run is --staged or the checkout is sparse.
 */
export interface Snapshot {
  /** False for git's index, which an edit on the disk does not change. */
  readonly isEditable: boolean;
  /** What is at a path. A symbolic link is followed, so the answer is never `link`. */
  readonly kindOf: (path: string) => PathKind;
  readonly entries: (folder: string, displayPath: string) => readonly FolderEntry[];
  /** False if the snapshot has other content for this file than the disk has, or may have. */
  readonly isOnDisk: (path: string) => boolean;
  /** The content of each file. Ask for many at once, because each call may start git. */
  readonly contents: (paths: readonly string[]) => (Content | BoilersuiteError)[];
}

export const DISK: Snapshot = {
  isEditable: true,
  kindOf: (path) => (exists(path) ? kindOf(path) : "missing"),
  entries: entriesIn,
  isOnDisk: () => true,
  contents: (paths) => [...paths],
};

export const isIn = (snapshot: Snapshot, path: string): boolean => snapshot.kindOf(path) !== "missing";

/** The content of one file. It throws if git has the file but cannot supply it. */
export function contentIn(snapshot: Snapshot, path: string): Content {
  const [content = path] = snapshot.contents([path]);
  if (content instanceof BoilersuiteError) throw content;
  return content;
}

/** The bytes of a file that must not be read from the disk. Returns nothing if the disk has the right content. */
export function bytesIn(snapshot: Snapshot, path: string): Buffer | undefined {
  const content = contentIn(snapshot, path);
  return typeof content === "string" ? undefined : content;
}

/** What is in a folder. The list is empty if there is no folder at that path. */
export const entriesIfFolder = (snapshot: Snapshot, path: string, displayPath: string): readonly FolderEntry[] =>
  snapshot.kindOf(path) === "folder" ? snapshot.entries(path, displayPath) : [];

/** The names in a folder, sorted. */
export const namesIn = (snapshot: Snapshot, folder: string, displayPath: string): string[] =>
  snapshot
    .entries(folder, displayPath)
    .map(({ name }) => name)
    .sort();
