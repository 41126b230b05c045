// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import { attempt, BoilersuiteError } from "../errors.js";
import type { Edit } from "../finding.js";
import { nameOf } from "./paths.js";
import { chunksOf, exists, pause } from "./read.js";

export interface WriteOptions {
  /** Keep each changed file as NAME.bak. */
  readonly backup?: boolean | undefined;
  /** Edit read-only files too. */
  readonly force?: boolean | undefined;
}

/** A file's state from just before it was read. */
export type Stamp = fs.Stats;

const TEMPORARY = /^\.boilersuite-(\d+)\.tmp$/;

export function stampOf(path: string): Stamp {
  return fs.lstatSync(path);
}

/** Why a file must not be replaced, if it must not. */
export function obstacle(path: string, stamp: Stamp, { backup, force }: WriteOptions): string | undefined {
  if (stamp.isSymbolicLink()) return "it is a symbolic link: name the file that it points to";
  if (stamp.nlink > 1) return "it has hard links, which replacing it would break";
  if ((stamp.mode & 0o200) === 0 && !force) return "it is read-only: use --force";
  if (backup && exists(`${path}.bak`)) return `${nameOf(path)}.bak exists already`;
  return undefined;
}

export function isTemporary(name: string): boolean {
  return name.startsWith(".boilersuite-") && TEMPORARY.test(name);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Deletes a temporary file that a killed run left. One whose run is alive stays. */
export function clearIfStale(path: string, shown: string): void {
  if (isRunning(Number(TEMPORARY.exec(nameOf(path))?.[1]))) return;
  attempt("delete it", shown, () => fs.rmSync(path, { force: true }));
}

function writeAll(file: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(file, bytes, done);
}

/** Fills a temporary file beside `path`, then has `finish` put it in place. */
function viaTemporary(
  path: string,
  mode: number,
  fill: (file: number) => void,
  finish: (temporary: string) => void,
): void {
  const temporary = `${path.slice(0, path.lastIndexOf("/") + 1)}.boilersuite-${process.pid}.tmp`;
  fs.rmSync(temporary, { force: true });
  const file = fs.openSync(temporary, "wx", mode);
  try {
    try {
      fill(file);
    } finally {
      fs.closeSync(file);
    }
    finish(temporary);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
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

function isUnchanged(path: string, stamp: Stamp): boolean {
  const now = stampOf(path);
  return (
    now.ino === stamp.ino && now.size === stamp.size && now.mtimeMs === stamp.mtimeMs && now.ctimeMs === stamp.ctimeMs
  );
}

/** Replaces a file in one step, so that it is wholly old or wholly new whenever the process dies. */
export function writeEdits(
  path: string,
  shown: string,
  edits: readonly Edit[],
  stamp: Stamp,
  options: WriteOptions,
): void {
  const copy =
    (applied: readonly Edit[]) =>
    (file: number): void => {
      copyWithEdits(path, file, applied);
      const made = fs.fstatSync(file);
      if (made.uid !== stamp.uid || made.gid !== stamp.gid) {
        attempt("keep its owner", shown, () => fs.fchownSync(file, stamp.uid, stamp.gid));
      }
      // After the owner, since changing that clears the set-user-ID bit.
      fs.fchmodSync(file, stamp.mode & 0o7777);
      if (!isUnchanged(path, stamp)) throw new BoilersuiteError("io", "it changed after it was read: run again", shown);
    };
  attempt("write it", shown, () => {
    if (options.backup)
      viaTemporary(path, 0o600, copy([]), (temporary) => renameFresh(temporary, `${path}.bak`, shown));
    viaTemporary(path, 0o600, copy(edits), (temporary) => replace(temporary, path, stamp));
  });
}

/** Windows refuses to rename over a read-only file, and for a moment over one that a virus scanner has open. */
export function replace(from: string, to: string, stamp: Stamp, platform: string = process.platform): void {
  if (platform === "win32" && (stamp.mode & 0o200) === 0) fs.chmodSync(to, 0o666);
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
export function renameFresh(from: string, to: string, shown: string): void {
  attempt("rename it", shown, () => {
    const taken = fs.lstatSync(to, { throwIfNoEntry: false });
    if (taken && taken.ino !== stampOf(from).ino)
      throw new BoilersuiteError("io", `${nameOf(to)} exists already`, shown);
    fs.renameSync(from, to);
  });
}

/** Writes a new file whole, and never over one that exists. */
export function createFile(path: string, shown: string, bytes: Uint8Array): void {
  attempt("write it", shown, () =>
    viaTemporary(
      path,
      0o666,
      (file) => writeAll(file, bytes),
      (temporary) => renameFresh(temporary, path, shown),
    ),
  );
}
