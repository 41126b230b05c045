// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { asPrefix, below, nameOf } from "../paths.js";
import { askGit, commitOf, gitFields, isShallow, UNSHALLOW } from "./command.js";

const DIFF = ["diff", "-z", "--no-renames", "--no-ext-diff", "--diff-filter=d"];

/** The regular files that the next commit adds or changes, each with the id of its staged content. */
export function stagedFiles(root: string): Map<string, string> {
  const fields = gitFields(root, [...DIFF, "--cached", "--raw", "--no-abbrev", "--"]);
  const files = new Map<string, string>();
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode = "", , id = "", status] = fields[index]?.split(" ") ?? [];
    const path = fields[index + 1] ?? "";
    if (status === "U") throw new BoilersuiteError("git", "it has an unresolved conflict", path);
    if (mode.startsWith("100")) files.set(asPrefix(root) + path, id);
  }
  return files;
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

/** By name, a way to read each file's staged content. A symbolic link has none of its own. */
export type StagedFolder = ReadonlyMap<string, () => Buffer | undefined>;

/** The files that the index has in one folder. */
export function stagedIn(root: string, folder: string): StagedFolder {
  const glob = `:(glob)${asPrefix(below(root, folder) || ".").replace(/[*?[\\]/g, "\\$&")}*`;
  const files = gitFields(root, ["ls-files", "-z", "--stage", "--", glob]).flatMap((entry) => {
    const [, mode, id = "", path] = /^(1[02]0)\d+ (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    const read = (): Buffer | undefined => (mode === "100" ? readBlobs(root, [id])[0] : undefined);
    return path === undefined ? [] : [[nameOf(path), read] as const];
  });
  return new Map(files);
}

/** What differs from the merge base with `ref`: committed, uncommitted or untracked. */
export function filesSince(root: string, ref: string): string[] {
  const commit = commitOf(root, ref);
  const base = commit && askGit(root, ["merge-base", commit, "HEAD"])?.toString().trim();
  if (!base) {
    const cause = commit
      ? `${JSON.stringify(ref)} shares no history with HEAD`
      : `there is no commit ${JSON.stringify(ref)}`;
    throw new BoilersuiteError("git", isShallow(root) ? `${cause} in this shallow clone: ${UNSHALLOW}` : cause, root);
  }
  const changed = gitFields(root, [...DIFF, "--name-only", base, "--"]);
  const untracked = gitFields(root, ["ls-files", "-z", "--others", "--exclude-standard"]);
  return [...changed, ...untracked].map((path) => asPrefix(root) + path.replace(/\/$/, ""));
}
