// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { indexedFiles, pastLfs, readBlobs, trackedBelow, unstagedFiles } from "../../files/git/changed.js";
import { type GitLocation, placeInGit } from "../../files/git/location.js";
import { descend } from "../../files/gitignore.js";
import { leadsThroughLink, sizeOf } from "../../files/inspect.js";
import { filesThroughLinks, listFiles } from "../../files/list.js";
import { asPrefix, below, foldersOn, nameOf, parentOf } from "../../files/paths.js";
import { type Content, exists } from "../../files/read.js";
import { isTemporary } from "../../files/temporary.js";
import type { ProjectFiles } from "../../rules/reuse/information.js";
import type { Context } from "../context.js";

const OTHER_SYSTEMS = /^\.(?:hg|sl|jj|pijul|svn)$/;

/** A Meson subproject is a project of its own. */
function isSubproject(folder: string): boolean {
  const parent = parentOf(folder) ?? "";
  return nameOf(parent) === "subprojects" && exists(`${parentOf(parent)}/meson.build`);
}

/** The licence texts that only a symbolic link leads to, such as LICENSES/MIT.txt when it points to ../LICENSE. */
function linkedLicenseTexts(top: string): string[] {
  const paths = filesThroughLinks(`${asPrefix(top)}LICENSES`).filter((path) => leadsThroughLink(top, path));
  return paths.map((path) => path.slice(asPrefix(top).length)).filter((path) => path.startsWith("LICENSES/"));
}

/** The files on disk that git tracks or would not ignore. Submodules and Meson subprojects are left out. */
export function diskView({ toDisplayPath, scopes }: Context, top: string): ProjectFiles {
  const prefix = asPrefix(top);
  const { repository } = scopes.at(top);
  const listed = listFiles(top, {
    enters: (folder, entries) =>
      !OTHER_SYSTEMS.test(nameOf(folder)) && !isSubproject(folder) && !entries.some(({ name }) => name === ".git"),
    tracked: placeInGit(top) ? trackedBelow(top) : new Set(),
    ignores: descend(repository ?? top, top, true, toDisplayPath).ignores,
    toDisplayPath,
  });
  return {
    files: new Set([
      ...Array.from(listed, ([path]) => path.slice(prefix.length)).filter((path) => !isTemporary(nameOf(path))),
      ...linkedLicenseTexts(top),
    ]),
    content: (path) => prefix + path,
    isEmpty: (path) => sizeOf(prefix + path) === 0,
    toDisplayPath: (path) => toDisplayPath(prefix + path),
  };
}

/** The files as the next commit will have them. A file that is the same on disk is read from disk, which is faster. */
export function stagedView({ toDisplayPath }: Context, top: string, { repository, prefix }: GitLocation): ProjectFiles {
  const real = asPrefix(repository) + prefix;
  const blobs = indexedFiles(repository);
  const differing = new Set(unstagedFiles(repository));
  const inSubproject = (path: string): boolean => {
    const folder = /^(?:.*\/)?subprojects\/[^/]+(?=\/)/.exec(path)?.[0];
    return folder !== undefined && isSubproject(real + folder);
  };
  const tracked = trackedBelow(repository);
  // The link may be the text itself or a folder above it.
  const isStaged = (path: string): boolean =>
    [path, ...foldersOn(path)].some(
      (step) => tracked.has(real + step) && !differing.has(real + step) && leadsThroughLink(top, asPrefix(top) + step),
    );
  const content = (path: string): Content => {
    if (!differing.has(real + path) && exists(real + path)) return real + path;
    const [blob = Buffer.alloc(0)] = readBlobs(repository, [blobs.get(real + path) ?? ""]);
    return pastLfs(repository, blob) ?? blob;
  };
  return {
    files: new Set([
      ...[...blobs.keys()].flatMap((path) => below(real, path) ?? []).filter((path) => !inSubproject(path)),
      ...linkedLicenseTexts(top).filter(isStaged),
    ]),
    content,
    isEmpty: (path) => {
      const found = content(path);
      return (typeof found === "string" ? sizeOf(found) : found.length) === 0;
    },
    toDisplayPath: (path) => toDisplayPath(asPrefix(top) + path),
  };
}
