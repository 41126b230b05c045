// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A large --fix spends most of its time while the file system creates each temporary file and renames it over the
// original. Node's thread pool can do both for several files at once.

import fs from "node:fs";
import { promisify } from "node:util";
import { groupBy } from "../collections.js";
import { folderOf } from "./paths.js";
import { temporaryBeside } from "./temporary.js";
import { fillCopy, type Rewrite } from "./write.js";

/** Node's pool has four threads. Twice as many files keep it busy while the main thread fills the copies. */
const FILES_AT_ONCE = 8;

/** One file from each folder in turn. A rename locks its folder, so renames in one folder would wait for each other. */
function acrossFolders(rewrites: readonly Rewrite[]): Rewrite[] {
  const rounds: Rewrite[][] = [];
  for (const inFolder of groupBy(rewrites, ({ path }) => folderOf(path)).values())
    for (const [index, rewrite] of inFolder.entries()) rounds[index]?.push(rewrite) ?? rounds.push([rewrite]);
  return rounds.flat();
}

const open = promisify(fs.open);

/** The same steps as in `writeEdits`. Returns false if one of them fails. */
async function tryToReplace(rewrite: Rewrite): Promise<boolean> {
  const copy = temporaryBeside(rewrite.path);
  const file = await open(copy, "wx", 0o600).catch(() => undefined);
  if (file === undefined) return false;
  try {
    try {
      fillCopy(file, rewrite);
    } finally {
      fs.closeSync(file);
    }
    await fs.promises.rename(copy, rewrite.path);
    return true;
  } catch {
    await fs.promises.unlink(copy).catch(() => {});
    return false;
  }
}

/**
 * Writes the files that one rename can replace, and returns their paths. A failed write leaves its file as it was. The
 * caller passes that file, and each one with an access control list, to `writeEdits`, which reports the cause of a failure.
 */
export async function writeMany(rewrites: readonly Rewrite[]): Promise<Set<string>> {
  const waiting = acrossFolders(rewrites.filter(({ edits, hasNoAccessList }) => hasNoAccessList && edits.length > 0));
  const written = new Set<string>();
  const writeInTurn = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) if (await tryToReplace(next)) written.add(next.path);
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, writeInTurn));
  return written;
}
