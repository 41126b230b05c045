// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import { attempt, BoilersuiteError } from "../errors.js";
import type { Edit } from "../finding.js";
import { type Refusal, refuse } from "../header/edit/plan.js";
import { withoutAccessLists } from "./access-lists.js";
import { type FileStat, isLink, readStat } from "./file-stat.js";
import { canonicalPath } from "./inspect.js";
import { folderOf, nameOf } from "./paths.js";
import { chunksOf, exists, isRegularFile, pause } from "./read.js";
import { temporaryBeside, viaTemporary } from "./temporary.js";

/** Replace the bytes from `start` up to `end` with `bytes`. */
export type ByteEdit = Pick<Edit, "start" | "end" | "bytes">;

export interface WriteOptions {
  /** Keep each changed file as NAME.bak. */
  readonly backup?: boolean | undefined;
  /** Edit read-only files too. */
  readonly force?: boolean | undefined;
}

/** True if NAME.bak is an exact copy of the file. That happens when a run is killed after writing the backup. */
function hasBackup(path: string): boolean {
  if (!isRegularFile(`${path}.bak`)) return false;
  const copy = chunksOf(`${path}.bak`);
  try {
    for (const chunk of chunksOf(path)) if (!copy.next().value?.equals(chunk)) return false;
    return true;
  } finally {
    copy.return(undefined);
  }
}

/** Returns a refusal if the file must not be replaced, such as a read-only file without --force. */
export function refusalToWrite(path: string, stat: FileStat, { backup, force }: WriteOptions): Refusal | undefined {
  if (isLink(stat)) return refuse("it is a symbolic link", "Name the file that the link points to.");
  if (stat.nlink > 1) return refuse("it has hard links, which replacing it would break", "Edit the file by hand.");
  if ((stat.mode & 0o200) === 0 && !force) return refuse("it is read-only", "Add --force to edit it anyway.");
  if (backup && exists(`${path}.bak`) && !hasBackup(path))
    return refuse(`${nameOf(path)}.bak exists already`, "Move that backup away.");
  return undefined;
}

function writeAll(file: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done);
}

/** Writes the content of `path` to the open `file`, with the edits made. It needs one chunk of memory for any size. */
function copyWithEdits(path: string, file: number, edits: readonly ByteEdit[]): void {
  const remaining = [...edits];
  let chunkStart = 0;
  /** The offset in the original of the first byte that has been neither copied nor replaced. */
  let copiedUpTo = 0;
  for (const chunk of chunksOf(path)) {
    const chunkEnd = chunkStart + chunk.length;
    const parts: Uint8Array[] = [];
    for (let edit = remaining[0]; edit && edit.start <= chunkEnd; edit = remaining[0]) {
      if (edit.start > copiedUpTo) parts.push(chunk.subarray(copiedUpTo - chunkStart, edit.start - chunkStart));
      parts.push(edit.bytes);
      copiedUpTo = edit.end;
      remaining.shift();
    }
    if (copiedUpTo < chunkEnd) parts.push(chunk.subarray(copiedUpTo - chunkStart));
    // Joining the parts saves system calls, but copies them. A chunk with no edit in it is therefore written as it is.
    writeAll(file, parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts));
    copiedUpTo = Math.max(copiedUpTo, chunkEnd);
    chunkStart = chunkEnd;
  }
}

function isUnchanged(path: string, stat: FileStat): boolean {
  const now = readStat(path);
  return now.ino === stat.ino && now.size === stat.size && now.mtimeMs === stat.mtimeMs && now.ctimeMs === stat.ctimeMs;
}

/** A file, as it was read, and what to change in it. */
export interface Rewrite {
  readonly path: string;
  readonly displayPath: string;
  readonly stat: FileStat;
  readonly edits: readonly ByteEdit[];
  /** True if the file has no access control list, so that a new file with its mode and owner gives the same access. */
  readonly hasNoAccessList: boolean;
}

/**
 * Writes the edited content to the open `file`, with the original's owner and mode. If the original has an access
 * control list, only the owner gets access to the copy.
 */
export function fillCopy(file: number, { path, displayPath, stat, edits, hasNoAccessList }: Rewrite): void {
  copyWithEdits(path, file, edits);
  const made = fs.fstatSync(file);
  if (made.uid !== stat.uid || made.gid !== stat.gid)
    attempt("keep its owner", displayPath, () => fs.fchownSync(file, stat.uid, stat.gid));
  // The mode is set after the owner, since changing the owner clears the set-user-ID bit.
  fs.fchmodSync(file, stat.mode & (hasNoAccessList ? 0o7777 : 0o700));
  if (!isUnchanged(path, stat))
    throw new BoilersuiteError(
      "io",
      "the file changed after it was read, so it was left alone. Run the command again.",
      displayPath,
    );
}

/**
 * Replaces a file that has an access control list, which a new file would lose. The original is linked under a
 * temporary name and rewritten there, while the finished copy holds its name. It is then renamed back. The name
 * therefore never shows half a file.
 */
function replaceKeepingAccess(copy: string, { path, displayPath, stat }: Rewrite): void {
  const aside = temporaryBeside(path);
  attempt("keep its access rights", displayPath, () => fs.linkSync(path, aside));
  try {
    fs.chmodSync(aside, stat.mode | 0o200);
    try {
      // This only proves that the file can be written. It must not stay open, since Windows does not rename over an
      // open file.
      fs.closeSync(fs.openSync(aside, "r+"));
      replace(copy, path, stat);
      const file = fs.openSync(aside, "r+");
      try {
        copyWithEdits(path, file, []);
        fs.ftruncateSync(file, fs.statSync(path).size);
      } finally {
        fs.closeSync(file);
      }
    } finally {
      fs.chmodSync(aside, stat.mode);
    }
    replace(aside, path, stat);
  } finally {
    fs.rmSync(aside, { force: true });
  }
}

/** Replaces a file in one step, so that it is wholly old or wholly new whenever the process dies. */
export function writeEdits(rewrite: Rewrite, { backup }: WriteOptions): void {
  const { path, displayPath, stat, hasNoAccessList } = rewrite;
  const write = (edits: readonly ByteEdit[], finish: (copy: string) => void): void =>
    viaTemporary(path, 0o600, (file) => fillCopy(file, { ...rewrite, edits }), finish);
  attempt("write it", displayPath, () => {
    const makesBackup = backup && !hasBackup(path);
    if (makesBackup) write([], (copy) => renameFresh(copy, `${path}.bak`, displayPath));
    let isTouched = false;
    try {
      write(rewrite.edits, (copy) => {
        isTouched = true;
        if (hasNoAccessList) replace(copy, path, stat);
        else replaceKeepingAccess(copy, rewrite);
      });
    } catch (error) {
      // If the file was not changed, its backup is deleted again. Otherwise the next run would refuse to overwrite it.
      if (makesBackup && (!isTouched || hasBackup(path))) fs.rmSync(`${path}.bak`, { force: true });
      throw error;
    }
  });
}

/**
 * Renames `from` over `to`. Windows refuses that for a read-only file, and for a moment while a virus scanner has the
 * file open.
 */
export function replace(from: string, to: string, stat: FileStat, platform: string = process.platform): void {
  if (platform === "win32" && (stat.mode & 0o200) === 0) fs.chmodSync(to, 0o666);
  for (let retries = platform === "win32" ? 200 : 0; ; retries--) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (retries === 0 || !/^E(?:PERM|BUSY|ACCES)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      pause();
    }
  }
}

/**
 * Renames a file, and never overwrites another. On a file system that ignores letter case, `to` may be `from` itself.
 */
export function renameFresh(from: string, to: string, displayPath: string): void {
  attempt("rename it", displayPath, () => {
    const taken = fs.lstatSync(to, { throwIfNoEntry: false });
    if (taken && taken.ino !== readStat(from).ino)
      throw new BoilersuiteError("io", `${nameOf(to)} exists already`, displayPath);
    fs.renameSync(from, to);
  });
}

/** Throws unless a file could be written at `path`. It writes nothing itself. */
export function requireWritable(path: string, displayPath: string): void {
  attempt("write it", displayPath, () => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw new BoilersuiteError("io", "cannot write it, because it is a folder", displayPath);
    fs.accessSync(stats ? path : folderOf(path), fs.constants.W_OK);
  });
}

/** Creates or replaces one of our own files, such as a baseline, as safely as a source file. A link to it stays a link. */
export function writeWholeFile(link: string, displayPath: string, text: string, { force }: WriteOptions): void {
  const bytes = Buffer.from(text);
  if (!exists(link)) {
    createFile(link, displayPath, bytes);
    return;
  }
  const path = canonicalPath(link);
  const stat = readStat(path);
  const refusal = refusalToWrite(path, stat, { force });
  if (refusal)
    throw new BoilersuiteError("io", `cannot write it, because ${refusal.reason}. ${refusal.actions[0]}`, displayPath);
  const edits = [{ start: 0, end: stat.size, bytes }];
  writeEdits({ path, displayPath, stat, edits, hasNoAccessList: withoutAccessLists([path]).has(path) }, {});
}

/** Writes a new file whole, and never over one that exists. */
export function createFile(path: string, displayPath: string, bytes: Uint8Array): void {
  attempt("create its folder", displayPath, () => fs.mkdirSync(folderOf(path), { recursive: true }));
  attempt("write it", displayPath, () =>
    viaTemporary(
      path,
      0o666,
      (file) => writeAll(file, bytes),
      (temporary) => renameFresh(temporary, path, displayPath),
    ),
  );
}
