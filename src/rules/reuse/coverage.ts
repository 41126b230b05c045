// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf, nameOf } from "../../files/paths.js";
import { exists } from "../../files/read.js";
import { isIn, type Snapshot } from "../../files/snapshot.js";
import type { Coverage } from "../../select/selected.js";
import { type Skipped, skipped } from "../../select/skipped.js";

const OTHER_SYSTEMS = /^\.(?:hg|sl|jj|pijul|svn)$/;

/** The specification leaves out submodules and Meson subprojects, because each is a project of its own. */
function skipFolder(path: string, snapshot: Snapshot): Skipped | undefined {
  if (OTHER_SYSTEMS.test(nameOf(path)))
    return skipped("version-control", "another version control system's own", false);
  const parent = folderOf(path);
  const isSubproject = nameOf(parent) === "subprojects" && isIn(snapshot, `${folderOf(parent)}/meson.build`);
  return isSubproject || exists(`${path}/.git`) ? skipped("submodules", "a project of its own", false) : undefined;
}

/** The specification covers all that git tracks or would not ignore. A skipped file is read too, so that its licence counts as used. */
export const REUSE_COVERAGE: Coverage = {
  usesSkipRules: false,
  gitignore: "untracked",
  skipFolder,
  readsLink: (name) => name.endsWith(".license"),
};
