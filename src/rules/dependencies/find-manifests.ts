// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Walks a folder for the files that show a project's dependencies.

import type { Settings } from "../../config/settings.js";
import { ifPossible } from "../../errors.js";
import { folderOf, nameOf, namesBelow } from "../../files/paths.js";
import { namesIn } from "../../files/snapshot.js";
import type { Context } from "../../select/context.js";
import { installedByName } from "../../select/installed.js";
import type { Coverage } from "../../select/selected.js";
import { isSkippedFolderByDefault, SKIPPED_BY_DEFAULT, skipRule } from "../../select/skip.js";
import { type Skipped, skipped } from "../../select/skipped.js";
import { listFiles } from "../../select/walk.js";
import { ARCHIVE_NAME } from "./java/jar-contents.js";
import { manifestKindOf } from "./manifests.js";

const NOT_WANTED = skipped("other-type", "not a manifest", false);

/** A manifest in such a folder is the input of a test. */
const TEST_DATA = /^(?:testdata|test[-_]data|(?:__|test[-_]?)?fixtures(?:__)?)$/i;
/** A build tool's wrapper is not part of what ships. */
const WRAPPER = /^(?:gradle|maven)-wrapper\.jar$/;

export interface Manifests {
  readonly paths: readonly string[];
  /** The manifests that are the data of tests. */
  readonly testData: readonly string[];
  /** The manifests that a `skip` pattern matches, and the skipped folders that have one at their top. */
  readonly skipped: readonly string[];
}

/** The manifests, lock files and jars below `top`. `skip` and .gitignore apply, and `include`, which is about headers, does not. */
export function manifestsBelow(top: string, context: Context): Manifests {
  const hidden: string[] = [];
  const holdsManifest = (folder: string): boolean =>
    ifPossible(() => namesIn(context.snapshot, folder, folder))?.some(manifestKindOf) ?? false;
  const bySkipKey = (settings: Settings, path: string, isFolder: boolean): Skipped | undefined => {
    const why = skipRule({ ...settings, defaultSkips: false, included: undefined }, path, nameOf(path), isFolder);
    if (why?.group === "config" && (!isFolder || holdsManifest(path))) hidden.push(path);
    return why;
  };
  const coverage: Coverage = {
    usesSkipRules: false,
    judgeByName: (settings, path, name) =>
      manifestKindOf(name) && !WRAPPER.test(name) ? bySkipKey(settings, path, false) : NOT_WANTED,
    skipFolder: (path) =>
      isSkippedFolderByDefault(nameOf(path))
        ? SKIPPED_BY_DEFAULT
        : (installedByName(nameOf(path), true) ?? bySkipKey(context.scopes.at(folderOf(path)).settings, path, true)),
    readsLink: () => true,
  };
  const all = [...listFiles(context, top, coverage)].sort();
  const isTestData = (path: string): boolean => namesBelow(top, path).some((name) => TEST_DATA.test(name));
  return { paths: all.filter((path) => !isTestData(path)), testData: all.filter(isTestData), skipped: hidden.sort() };
}

/** The jars and source maps in a folder that a build has written. Git usually ignores those, so no rule hides one. */
export function outputsBelow(top: string, context: Context): string[] {
  const judgeByName: Coverage["judgeByName"] = (_settings, _path, name) =>
    (ARCHIVE_NAME.test(name) && !WRAPPER.test(name)) || /\.(?:[cm]?js|css)\.map$/.test(name) ? undefined : NOT_WANTED;
  const skipFolder: Coverage["skipFolder"] = (path) =>
    nameOf(path) === "node_modules" ? SKIPPED_BY_DEFAULT : undefined;
  return [
    ...listFiles(context, top, {
      usesSkipRules: false,
      gitignore: false,
      judgeByName,
      skipFolder,
      readsLink: () => true,
    }),
  ].sort();
}
