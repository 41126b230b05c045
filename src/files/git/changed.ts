// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { forShell } from "../../spelling.js";
import { absolute, asPrefix } from "../paths.js";
import { exists, readAll } from "../read.js";
import { askGit, commitOf, gitFields, isShallow, UNSHALLOW } from "./command.js";

const DIFF = ["diff", "-z", "--no-renames", "--no-ext-diff", "--ignore-submodules=all", "--diff-filter=d"];

/** The regular files that the next commit adds or changes, each with the id of its staged content. */
export function stagedFiles(root: string): Map<string, string> {
  const fields = gitFields(root, [...DIFF, "--cached", "--raw", "--no-abbrev", "--"]);
  const files = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode = "", , id = "", status] = fields[index]?.split(" ") ?? [];
    const path = fields[index + 1] ?? "";
    if (status === "U")
      throw new BoilersuiteError(
        "git",
        "this file has an unresolved conflict. Resolve it, then stage it with git add.",
        path,
      );
    if (mode.startsWith("100")) files.set(asPrefix(root) + path, id);
  }
  return files;
}

/**
 * The real content of a blob, which for a Git LFS pointer is kept elsewhere. Returns nothing if LFS has not fetched it.
 */
export function pastLfs(root: string, blob: Buffer): Buffer | undefined {
  const [, id] =
    /^version https:\/\/git-lfs\S+\n(?:.*\n)*?oid sha256:([0-9a-f]{64})\n/.exec(blob.toString("latin1", 0, 1024)) ?? [];
  if (!id) return blob;
  const folder = askGit(root, ["rev-parse", "--git-common-dir"])?.toString().trim() ?? ".git";
  const object = absolute(root, `${folder}/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`);
  return exists(object) ? readAll(object, LIMITS.data, object) : undefined;
}

/** The content behind each id, from one git process. */
export function readBlobs(root: string, ids: readonly string[]): Buffer[] {
  const output = askGit(root, ["cat-file", "--batch"], ids.map((id) => `${id}\n`).join("")) ?? Buffer.alloc(0);
  let at = 0;
  return ids.map((id) => {
    const start = output.indexOf(10, at) + 1;
    const size = Number(output.toString("latin1", at, start).split(" ")[2]);
    if (!Number.isInteger(size)) throw new BoilersuiteError("git", `git has no object ${id}`, root);
    at = start + size + 1;
    return output.subarray(start, start + size);
  });
}

/** The command that brings a missing branch. A clone of one branch gets no other from a plain git fetch. */
function fetchCommandFor(root: string, ref: string): string | undefined {
  const remotes = askGit(root, ["remote"])?.toString().split("\n").filter(Boolean) ?? [];
  const name = ref.replace(/[~^].*/, "");
  const remote = remotes.find((one) => name.startsWith(`${one}/`));
  const [from, isShallowClone] = [remote ?? remotes[0], isShallow(root)];
  if (from === undefined || /^-|^HEAD$|^[0-9a-f]{7,}$/.test(name)) return undefined;
  const refspec = remote ? `${name.slice(remote.length + 1)}:refs/remotes/${name}` : `${name}:${name}`;
  return `git fetch ${isShallowClone ? "--unshallow " : ""}${forShell(from)} ${forShell(refspec)}`;
}

function mergeBase(root: string, ref: string): string {
  const commit = commitOf(root, ref);
  const base = commit && askGit(root, ["merge-base", commit, "HEAD"])?.toString().trim();
  if (base) return base;
  const cause = commit
    ? `${JSON.stringify(ref)} shares no history with HEAD`
    : `there is no commit ${JSON.stringify(ref)}`;
  const fetch = commit ? undefined : fetchCommandFor(root, ref);
  const inShallow = `${cause} in this shallow clone: ${fetch ? `run ${fetch}, or check out with fetch-depth: 0` : UNSHALLOW}`;
  throw new BoilersuiteError(
    "git",
    isShallow(root) ? inShallow : fetch ? `${cause}. If it is a branch, run ${fetch}` : cause,
    root,
  );
}

/** What differs from the merge base with `ref`: committed, uncommitted or untracked. */
export function filesSince(root: string, ref: string): string[] {
  const changed = gitFields(root, [...DIFF, "--name-only", mergeBase(root, ref), "--"]);
  const untracked = gitFields(root, ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"]);
  return [...changed, ...untracked].map((path) => asPrefix(root) + path.replace(/\/$/, ""));
}

/** The absolute path of each tracked file below a folder, and of each folder on the way to one. */
export function trackedBelow(folder: string): Set<string> {
  const tracked = new Set<string>();
  for (const file of gitFields(folder, ["ls-files", "-z"]))
    for (
      let path = asPrefix(folder) + file;
      path.length > folder.length && !tracked.has(path);
      path = path.slice(0, path.lastIndexOf("/"))
    )
      tracked.add(path);
  return tracked;
}

/** The tracked files whose content on disk is not the staged one. */
export function unstagedFiles(root: string): string[] {
  return gitFields(root, ["diff", "-z", "--name-only", "--no-renames", "--no-ext-diff", "--"]).map(
    (path) => asPrefix(root) + path,
  );
}

/** Those of `paths`, and the files below them, that git neither tracks nor ignores. */
export function untrackedAmong(root: string, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const literal = paths.map((path) => `:(literal)${path}`);
  return gitFields(root, ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore", "--", ...literal]).map(
    (path) => asPrefix(root) + path,
  );
}

/** The files that the next commit deletes or, given a ref, that are gone since the merge base with it. */
export function deletedFiles(root: string, since?: string): string[] {
  const base = since === undefined ? "--cached" : mergeBase(root, since);
  return gitFields(root, ["diff", "-z", "--name-only", "--no-renames", "--diff-filter=D", base, "--"]).map(
    (path) => asPrefix(root) + path,
  );
}

/** The files of this name below a folder that git tracks or would not ignore. */
export function filesNamed(folder: string, name: string): string[] {
  const args = [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-per-directory=.gitignore",
    "--",
    `:(glob)**/${name}`,
  ];
  return gitFields(folder, args).map((path) => asPrefix(folder) + path);
}

/** The paths that git's index has as symbolic links. */
export function linksInIndex(root: string): Set<string> {
  const entries = gitFields(root, ["ls-files", "-z", "--stage"]).filter((entry) => entry.startsWith("120000 "));
  return new Set(entries.map((entry) => asPrefix(root) + entry.slice(entry.indexOf("\t") + 1)));
}

/** The submodules whose commit the next commit changes or, given a ref, that differ from the merge base with it. */
export function changedSubmodules(root: string, since?: string): string[] {
  const fields = gitFields(root, [
    "diff",
    "-z",
    "--raw",
    "--no-renames",
    since === undefined ? "--cached" : mergeBase(root, since),
    "--",
  ]);
  return fields.flatMap((field, index) =>
    index % 2 === 0 && field.includes(" 160000 ") ? asPrefix(root) + fields[index + 1] : [],
  );
}
