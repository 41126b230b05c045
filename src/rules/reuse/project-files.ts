// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { filesThroughLinks, leadsThroughLink } from "../../files/inspect.js";
import { asPrefix } from "../../files/paths.js";
import { type Content, readPrefixBytes } from "../../files/read.js";
import { contentIn, isIn, type Snapshot } from "../../files/snapshot.js";
import type { Context } from "../../select/context.js";
import { listFiles } from "../../select/walk.js";
import { REUSE_COVERAGE } from "./coverage.js";
import type { ProjectFiles } from "./information.js";

/** The licence texts that only a symbolic link leads to, such as LICENSES/MIT.txt when it points to ../LICENSE. */
function linkedLicenseTexts(snapshot: Snapshot, top: string): string[] {
  return filesThroughLinks(`${asPrefix(top)}LICENSES`).filter(
    (path) => path.startsWith(`${asPrefix(top)}LICENSES/`) && leadsThroughLink(top, path) && isIn(snapshot, path),
  );
}

/** The files of the REUSE project at `top`. `listed` are their paths, if a walk has found them all already. */
export function projectFilesAt(context: Context, top: string, listed?: readonly string[]): ProjectFiles {
  const { snapshot, toDisplayPath } = context;
  const prefix = asPrefix(top);
  const paths = [...(listed ?? listFiles(context, top, REUSE_COVERAGE)), ...linkedLicenseTexts(snapshot, top)];
  const content = (path: string): Content => contentIn(snapshot, prefix + path);
  return {
    files: new Set(paths.map((path) => path.slice(prefix.length))),
    content,
    isEmpty: (path) => readPrefixBytes(content(path)).length === 0,
    toDisplayPath: (path) => toDisplayPath(prefix + path),
  };
}
