// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "./config/config.js";

/** Every key of `boilersuite.toml`, which wins over the files, and where to look for those. */
export interface Options extends Config {
  /** What paths are relative to. The default is the process's working directory. */
  readonly cwd?: string;
  /** The config file or files to use, or false for none. By default they are found upward from each file. */
  readonly config?: string | readonly string[] | false;
  /** Computes more variables for one file, from its path as reports give it. */
  readonly variablesFor?: (path: string) => Readonly<Record<string, string>>;
}

/** How far a run has come. */
export interface Progress {
  /** A run checks all files before it writes any. `history` is the wait for git, if the years come from there. */
  readonly phase: "checking" | "history" | "writing";
  /** The number of files that this phase has finished. */
  readonly done: number;
  /** The number of files in this phase. It is unset while the folders are still being walked. */
  readonly total: number | undefined;
  /** The number of files that have been changed so far. */
  readonly changed: number;
}

export interface CheckOptions extends Options {
  /** Judge what is staged in git, and nothing else. */
  readonly staged?: boolean;
  /** Check only what changed since the merge base with this ref. */
  readonly since?: string;
  /** Check only these files. Skip rules apply to them, and `.gitignore` does not. */
  readonly files?: readonly string[];
  /** Run only these of `headers`, `license-file`, `dependencies` and `third-party`. Each must be set up. */
  readonly only?: readonly string[];
  /** Supplies the content of the source of packages that is named `-`. */
  readonly readInput?: () => Buffer;
  /** Write the findings to the baseline, and tolerate them. */
  readonly updateBaseline?: boolean;
  /** With false the result's `files` is empty, which on a large tree saves time and memory. */
  readonly listFiles?: boolean;
  /** With false, findings and changes carry no `edits`, which saves time and memory too. */
  readonly listEdits?: boolean;
  /** Called as the run goes on, with the number of files that it has looked at. */
  readonly onProgress?: (files: number, progress: Progress) => void;
  /** Stops the run when it is aborted. No file is left half written, and the promise is rejected. */
  readonly signal?: AbortSignal;
}

export interface EditOptions extends CheckOptions {
  /** Report the changes and write nothing. */
  readonly dryRun?: boolean;
  /** Keep each changed file as NAME.bak. */
  readonly backup?: boolean;
  /** Edit read-only files too. */
  readonly force?: boolean;
}
