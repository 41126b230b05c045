// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { asPrefix, folderOf } from "../files/paths.js";
import type { NeedsContent } from "../rules/header/detect-by-name.js";
import type { SourceFile } from "../rules/rule-result.js";
import type { Context } from "./context.js";
import type { Tally } from "./tally.js";

/** A path that the user gave. For a folder or a glob, `hasCheckedFile` must be true by the end of the run. */
export interface PathArgument {
  readonly path: string;
  readonly displayPath: string;
  readonly kind: "file" | "folder" | "glob" | "list";
  readonly scope: Scope;
  hasCheckedFile: boolean;
}

/** A file for the header rule. */
export interface Target extends SourceFile {
  readonly byName: NeedsContent;
  readonly settings: Settings;
  readonly scope: Scope;
  readonly root: PathArgument;
}

/** The state of selecting files. `onTarget` is called for each file that is to be checked. */
export interface Selection {
  readonly context: Context;
  readonly tally: Tally;
  readonly onTarget: (target: Target) => void;
  /** True if the run writes files, and so may also delete the temporary files that a killed run left behind. */
  readonly clearsTemporaryFiles: boolean;
}

/**
 * The folder from which skip rules apply to a named path: the working directory, or else the repository or the config's
 * folder.
 */
export function baseFor({ cwd, scopes }: Context, path: string): string {
  const folder = folderOf(path);
  const { repository, layers } = scopes.at(folder);
  const bases = [cwd, repository, layers[0]?.origin.folder];
  return bases.find((base) => base !== undefined && path.startsWith(asPrefix(base))) ?? folder;
}
