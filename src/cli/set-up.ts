// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

export async function initCommand(..._: unknown[]): Promise<number> {
  return 2;
}
export async function importCommand(..._: unknown[]): Promise<number> {
  return 2;
}
