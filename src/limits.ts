// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

const KIB = 1024;
const MIB = 1024 * KIB;

/** Sizes in bytes. docs/limits.md states each one. */
export const LIMITS = {
  /** The first read of each file. A file that passes needs no other, and its language is detected from these bytes. */
  firstRead: 4 * KIB,
  /** The header, and all that stays above it, must end within this many bytes. */
  head: 256 * KIB,
  header: 64 * KIB,
  config: MIB,
  licenseFile: 4 * MIB,
  notebook: 128 * MIB,
  /** A compressed archive inside another is unpacked in memory. */
  innerArchive: 128 * MIB,
  /** Lock files, bills of materials, file lists and standard input. */
  data: 256 * MIB,
} as const;

export function describeSize(bytes: number): string {
  return bytes < MIB ? `${bytes / KIB} KiB` : `${bytes / MIB} MiB`;
}
