// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import { attempt, BoilersuiteError } from "../errors.js";
import type { Edit } from "../finding.js";
import { type FileStat, isLink, readStat } from "./file-stat.js";
import { folderOf, nameOf } from "./paths.js";
import { chunksOf, exists, isRegularFile, pause } from "./read.js";
import { temporaryBeside, viaTemporary } from "./temporary.js";

export interface WriteOptions {
  /** Keep each changed file as NAME.bak. */
  readonly backup?: boolean | undefined;
  /** Edit read-only files too. */
  readonly force?: boolean | undefined;
}

/** Whether NAME.bak is a copy of the file, as it is after a run that was killed between the two writes. */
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

/** Why a file must not be replaced, if it must not. */
export function obstacle(path: string, stat: FileStat, { backup, force }: WriteOptions): string | undefined {
  if (isLink(stat)) return "it is a symbolic link: name the file that it points to";
  if (stat.nlink > 1) return "it has hard links, which replacing it would break: edit it by hand";
  if ((stat.mode & 0o200) === 0 && !force) return "it is read-only: use --force";
  if (backup && exists(`${path}.bak`) && !hasBackup(path)) return `${nameOf(path)}.bak exists already: move it away`;
  return undefined;
}

function writeAll(file: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done);
}

function copyWithEdits(path: string, file: number, edits: readonly Edit[]): void {
  const pending = [...edits];
  let offset = 0;
  let from = 0;
  for (const chunk of chunksOf(path)) {
    const end = offset + chunk.length;
    for (let edit = pending[0]; edit && edit.start <= end; pending.shift(), edit = pending[0]) {
      if (edit.start > from) writeAll(file, chunk.subarray(from - offset, edit.start - offset));
      writeAll(file, edit.bytes);
      from = edit.end;
    }
    if (from < end) writeAll(file, chunk.subarray(from - offset));
    [offset, from] = [end, Math.max(from, end)];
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
  readonly edits: readonly Edit[];
  /** It has no access control list, so a new file of its mode and owner gives the same access. */
  readonly hasNoAccessList: boolean;
}

/** Writes the edited content to `file`. Where the mode does not say who has access, only the owner gets it. */
function fillCopy(file: number, { path, displayPath, stat, edits, hasNoAccessList }: Rewrite): void {
  copyWithEdits(path, file, edits);
  const made = fs.fstatSync(file);
  if (made.uid !== stat.uid || made.gid !== stat.gid)
    attempt("keep its owner", displayPath, () => fs.fchownSync(file, stat.uid, stat.gid));
  // After the owner, since changing that clears the set-user-ID bit.
  fs.fchmodSync(file, stat.mode & (hasNoAccessList ? 0o7777 : 0o700));
  if (!isUnchanged(path, stat))
    throw new BoilersuiteError("io", "it changed after it was read: run again", displayPath);
}

/**
 * Keeps what only the file itself can carry, such as its access control list. The finished copy stands in under its
 * name while the file is rewritten under another, so the name never shows half a file.
 */
function replaceKeepingAccess(copy: string, { path, displayPath, stat }: Rewrite): void {
  const aside = temporaryBeside(path);
  attempt("keep its access rights", displayPath, () => fs.linkSync(path, aside));
  try {
    fs.chmodSync(aside, stat.mode | 0o200);
    try {
      // Proves that it can be written. It must not stay open, since Windows does not rename over an open file.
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
  const write = (edits: readonly Edit[], finish: (copy: string) => void): void =>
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
      // The backup of a file that was not changed would stand in the way of the next run.
      if (makesBackup && (!isTouched || hasBackup(path))) fs.rmSync(`${path}.bak`, { force: true });
      throw error;
    }
  });
}

/** Windows refuses to rename over a read-only file, and for a moment over one that a virus scanner has open. */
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

/** Renames without overwriting. Where letter case does not count, `to` may be `from` itself. */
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
    if (stats?.isDirectory()) throw new BoilersuiteError("io", "cannot write it: it is a folder", displayPath);
    fs.accessSync(stats ? path : folderOf(path), fs.constants.W_OK);
  });
}

/** Creates or replaces one of our own files, such as a baseline, in one step. */
export function writeWholeFile(path: string, displayPath: string, text: string): void {
  attempt("write it", displayPath, () => {
    fs.mkdirSync(folderOf(path), { recursive: true });
    viaTemporary(
      path,
      0o666,
      (file) => writeAll(file, Buffer.from(text)),
      (temporary) => fs.renameSync(temporary, path),
    );
  });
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
