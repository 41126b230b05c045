// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the selection hands to the rules, and what a rule tells the selection about the files that it wants.

import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import type { BoilersuiteError } from "../errors.js";
import type { FolderEntry } from "../files/inspect.js";
import type { Content } from "../files/read.js";
import type { Snapshot } from "../files/snapshot.js";
import type { Context } from "./context.js";
import type { Skipped } from "./skipped.js";

/** A file that a rule looks at. */
export interface SourceFile {
  readonly path: string;
  /** The path as it appears in reports. */
  readonly displayPath: string;
  /** The content to use in place of the file on disk, such as what git has staged. */
  readonly bytes?: Buffer | undefined;
  /** The settings that apply to the file, if the caller has looked them up already. */
  readonly settings?: Settings | undefined;
  /** True if `bytes` came from a JavaScript string. They are then UTF-8, whatever encoding the text declares. */
  readonly isString?: boolean | undefined;
  /** True if a parent folder is a symbolic link. We never write through one. */
  readonly isBehindLink?: boolean | undefined;
}

/** A path that the user gave. For a folder or a glob, `hasCheckedFile` must be true by the end of the run. */
export interface PathArgument {
  readonly path: string;
  readonly displayPath: string;
  readonly kind: "file" | "folder" | "glob" | "list";
  readonly scope: Scope;
  hasCheckedFile: boolean;
}

/** A rule's answer that it must read a file. The rule may add what it has learnt from the name. */
export interface ToBeRead {
  readonly kind: "needs-content";
}

export interface SelectedFile extends SourceFile {
  readonly settings: Settings;
  readonly scope: Scope;
  /** The path argument that led to the file. */
  readonly root: PathArgument;
  /** What `judgeByName` has answered, so that the rule need not look at the name again. */
  readonly byName?: ToBeRead | undefined;
  /** All that is in the file's folder, if a walk has listed it. */
  readonly siblings?: readonly FolderEntry[];
  /** Further path arguments that lead to the same file. */
  readonly otherRoots?: readonly PathArgument[];
}

/** The ways in which one rule's choice of files differs from another's. */
export interface Coverage {
  /** If false, `skip`, `include` and the default skips hide nothing from the rule. */
  readonly usesSkipRules: boolean;
  /** Takes the place of the `gitignore` key. */
  readonly gitignore?: boolean | "untracked";
  /** Why the rule has no use for a file, if its name shows that. With any other answer, the file is selected. */
  readonly judgeByName?: (settings: Settings, path: string, name: string) => Skipped | ToBeRead | undefined;
  /** Why the rule does not enter a folder. */
  readonly skipFolder?: (path: string, snapshot: Snapshot) => Skipped | undefined;
  /** True if the rule reads this symbolic link as a file. */
  readonly readsLink?: (name: string) => boolean;
}

/** Receives everything that the selection comes across, so that nothing is left out in silence. */
export interface Selection {
  readonly context: Context;
  readonly coverageFor: (settings: Settings) => Coverage;
  readonly onFile: (file: SelectedFile) => void;
  /** The path of a folder ends in a slash. `isNamed` says that the user named this very file. */
  readonly onSkipped: (displayPath: string, why: Skipped, isNamed?: boolean) => void;
  /** `isBadArgument` says that the command itself is wrong, as with a path that does not exist. */
  readonly onError: (error: BoilersuiteError, isBadArgument?: boolean) => void;
  readonly onFolderDone?: () => void;
  /** True if the run writes files, and so may also delete the temporary files that a killed run left behind. */
  readonly clearsTemporaryFiles?: boolean;
}

export const contentOf = ({ bytes, path }: SourceFile): Content => bytes ?? path;

/** Records that a file of a checked type was found, which shows that its path arguments were not mistyped. */
export function markRoots({ root, otherRoots }: SelectedFile): void {
  root.hasCheckedFile = true;
  if (otherRoots) for (const other of otherRoots) other.hasCheckedFile = true;
}
