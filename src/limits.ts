// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

const KIB = 1024;
const MIB = 1024 * KIB;

/** Sizes in bytes. docs/limits.md states each one. */
export const LIMITS = {
  /** The one read that a valid file costs. Content settles a shared extension within it. */
  firstRead: 4 * KIB,
  /** How far into a file the header, and all that stays above it, must end. */
  head: 256 * KIB,
  header: 64 * KIB,
  config: MIB,
  licenseFile: 4 * MIB,
  notebook: 128 * MIB,
  /** Lock files, bills of materials, file lists and standard input. */
  data: 256 * MIB,
} as const;

export function describeSize(bytes: number): string {
  return bytes < MIB ? `${bytes / KIB} KiB` : `${bytes / MIB} MiB`;
}
