// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { compilePatterns, covers } from "../config/patterns.js";
import { BoilersuiteError } from "../errors.js";
import { realPath } from "../files/git/location.js";
import { splitGlob } from "../files/glob.js";
import { absolute, asPrefix, below, parentOf, withSlashes } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import { isIn } from "../files/snapshot.js";
import type { Context } from "./context.js";
import { baseFor } from "./skip.js";

/** Under --staged, --since or --files-from, a path on the command line narrows the list. This is one such path. */
export interface Filter {
  /** The folder that was named, or the folder of the file that was named. */
  readonly folder: string;
  /**
   * If the filter covers `file`, this returns the file's path as the user would spell it, and the folder from which
   * skip rules apply.
   */
  readonly admit: (file: string) => { path: string; base: string } | undefined;
}

function filterFor(context: Context, given: string): Filter {
  const isPath = given !== "" && isIn(context.withUntracked, absolute(context.cwd, given));
  const glob = isPath ? undefined : splitGlob(withSlashes(given));
  const top = absolute(context.cwd, glob?.base ?? given);
  if (!isPath && !glob) throw new BoilersuiteError("io", "there is no such file or folder", given || '""');
  const patterns = glob && compilePatterns([`./${glob.pattern}`], top);
  // Git names files by their real paths.
  const real = exists(top) ? realPath(top) : top;
  const isFile = isPath && context.withUntracked.kindOf(top) !== "folder";
  const admit: Filter["admit"] = (file) => {
    const rest = below(top, file) ?? below(real, file);
    const path = rest ? asPrefix(top) + rest : top;
    if (rest === undefined || (patterns && !covers(patterns, path))) return undefined;
    return { path, base: isFile || glob ? baseFor(context, path) : top };
  };
  return { folder: isFile ? (parentOf(isRegularFile(top) ? top : real) ?? top) : top, admit };
}

/** The filter for a run with no path. It admits every file. */
function everything(context: Context): Filter {
  const { cwd } = context;
  const here = filterFor(context, ".");
  const admit: Filter["admit"] = (file) => {
    const path = here.admit(file)?.path ?? file;
    return { path, base: baseFor(context, path) };
  };
  return { folder: cwd, admit };
}

export function filtersFor(context: Context, paths: readonly string[]): Filter[] {
  return paths.length > 0 ? paths.map((given) => filterFor(context, given)) : [everything(context)];
}
