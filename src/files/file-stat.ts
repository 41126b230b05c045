// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";

export const STAT_FIELDS = ["ino", "size", "mtimeMs", "ctimeMs", "mode", "nlink", "uid", "gid"] as const;

/** A file's state from just before it was read. */
export type FileStat = Readonly<Record<(typeof STAT_FIELDS)[number], number>>;

/**
 * Reads a file's stat without following a link. It keeps few fields, since a run holds one for each file that it will
 * write.
 */
export function readStat(path: string): FileStat {
  const { ino, size, mtimeMs, ctimeMs, mode, nlink, uid, gid } = fs.lstatSync(path);
  return { ino, size, mtimeMs, ctimeMs, mode, nlink, uid, gid };
}

/**
 * Reads entry number `index` from a flat list of numbers, which holds each entry's fields in the order of
 * `STAT_FIELDS`.
 */
export function statAt(fields: ArrayLike<number>, index: number): FileStat {
  const field = (offset: number): number => fields[index * STAT_FIELDS.length + offset] ?? -1;
  const [mode, nlink] = [field(4) | 0, field(5) | 0];
  return {
    ino: field(0),
    size: field(1),
    mtimeMs: field(2),
    ctimeMs: field(3),
    mode,
    nlink,
    uid: field(6),
    gid: field(7),
  };
}

export const isLink = ({ mode }: FileStat): boolean => (mode & fs.constants.S_IFMT) === fs.constants.S_IFLNK;
