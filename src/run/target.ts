// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { lstatSync } from "node:fs";
import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { asPrefix, below, folderOf, parentOf } from "../files/paths.js";
import type { NameDetection } from "../rules/header/file-type.js";
import type { Skipped, SourceFile } from "../rules/rule-result.js";
import type { Context } from "./context.js";
import type { Tally } from "./tally.js";

/** A path that the user gave. A folder or glob must hold a file of a checked type. */
export interface PathArgument {
  readonly path: string;
  readonly displayPath: string;
  readonly kind: "file" | "folder" | "glob" | "list";
  readonly scope: Scope;
  seen: boolean;
}

/** A file for the header rule. */
export interface Target extends SourceFile {
  readonly byName: Exclude<NameDetection, Skipped>;
  readonly settings: Settings;
  readonly scope: Scope;
  readonly root: PathArgument;
}

/** Where selecting files sends what it finds. */
export interface Selection {
  readonly context: Context;
  readonly tally: Tally;
  readonly onTarget: (target: Target) => void;
  /** The run writes, so it may also tidy up after one that was killed. */
  readonly clearsTemporaryFiles: boolean;
}

/** Links above the working directory are the machine's layout, as `/tmp` is on macOS, and do not count. */
export function leadsThroughLink(cwd: string, path: string): boolean {
  if (path === cwd) return false;
  const parent = parentOf(path);
  return (
    lstatSync(path).isSymbolicLink() ||
    (parent !== undefined && below(cwd, parent) !== undefined && leadsThroughLink(cwd, parent))
  );
}

/** Where skip rules begin to apply to a path that no walk has led to. */
export function baseFor({ cwd, scopes }: Context, path: string): string {
  const folder = folderOf(path);
  const { repository, layers } = scopes.at(folder);
  const bases = [cwd, repository, layers[0]?.origin.folder];
  return bases.find((base) => base !== undefined && path.startsWith(asPrefix(base))) ?? folder;
}
