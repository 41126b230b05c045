// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { lstatSync } from "node:fs";
import { indexedFiles, pastLfs, readBlobs, trackedBelow, unstagedFiles } from "../../files/git/changed.js";
import { type Place, placeInGit } from "../../files/git/place.js";
import { descend } from "../../files/gitignore.js";
import { listFiles } from "../../files/list.js";
import { asPrefix, below, nameOf, parentOf } from "../../files/paths.js";
import { type Content, exists } from "../../files/read.js";
import { isTemporary } from "../../files/temporary.js";
import type { View } from "../../rules/reuse/information.js";
import type { Context } from "../context.js";

const OTHER_SYSTEMS = /^\.(?:hg|sl|jj|pijul|svn)$/;

/** A Meson subproject is a project of its own. */
function isSubproject(folder: string): boolean {
  const parent = parentOf(folder) ?? "";
  return nameOf(parent) === "subprojects" && exists(`${parentOf(parent)}/meson.build`);
}

/** The files on disk that git tracks or would not ignore, but for submodules and subprojects. */
export function diskView({ show, scopes }: Context, top: string): View {
  const prefix = asPrefix(top);
  const { repository } = scopes.at(top);
  const listed = listFiles(top, {
    enters: (folder, entries) =>
      !OTHER_SYSTEMS.test(nameOf(folder)) && !isSubproject(folder) && !entries.some(({ name }) => name === ".git"),
    spared: placeInGit(top) ? trackedBelow(top) : new Set(),
    ignores: descend(repository ?? top, top, true, show).ignores,
    show,
  });
  return {
    files: new Set(
      Array.from(listed, ([path]) => path.slice(prefix.length)).filter((path) => !isTemporary(nameOf(path))),
    ),
    content: (path) => prefix + path,
    isEmpty: (path) => lstatSync(prefix + path).size === 0,
    show: (path) => show(prefix + path),
  };
}

/** The files as the next commit will have them. One that is the same on disk is read there. */
export function stagedView({ show }: Context, top: string, { repository, prefix }: Place): View {
  const real = asPrefix(repository) + prefix;
  const blobs = indexedFiles(repository);
  const differing = new Set(unstagedFiles(repository));
  const inSubproject = (path: string): boolean => {
    const folder = /^(?:.*\/)?subprojects\/[^/]+(?=\/)/.exec(path)?.[0];
    return folder !== undefined && isSubproject(real + folder);
  };
  const content = (path: string): Content => {
    if (!differing.has(real + path) && exists(real + path)) return real + path;
    const [blob = Buffer.alloc(0)] = readBlobs(repository, [blobs.get(real + path) ?? ""]);
    return pastLfs(repository, blob) ?? blob;
  };
  return {
    files: new Set([...blobs.keys()].flatMap((path) => below(real, path) ?? []).filter((path) => !inSubproject(path))),
    content,
    isEmpty: (path) => {
      const found = content(path);
      return (typeof found === "string" ? lstatSync(found).size : found.length) === 0;
    },
    show: (path) => show(asPrefix(top) + path),
  };
}
