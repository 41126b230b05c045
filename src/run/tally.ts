// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { BoilersuiteError } from "../errors.js";
import type { Change, FileResult, Finding, Result } from "../finding.js";
import { compareText } from "../text.js";

/** What a run has seen so far. */
export interface Tally {
  readonly files: FileResult[];
  readonly findings: Finding[];
  readonly changes: Change[];
  readonly errors: BoilersuiteError[];
  readonly notes: string[];
}

export const createTally = (): Tally => ({ files: [], findings: [], changes: [], errors: [], notes: [] });

export function noteSkip(tally: Tally, path: string, reason: string): void {
  tally.files.push({ path, status: "skipped", reason });
}

const byPath = (a: { path: string | undefined }, b: { path: string | undefined }): number =>
  compareText(a.path ?? "", b.path ?? "");

export function resultOf({ files, findings, changes, errors, notes }: Tally, isDryRun: boolean): Result {
  const summary = { checked: 0, failed: 0, skipped: 0, changed: changes.length };
  for (const { path, status } of files) {
    if (status !== "skipped") summary.checked++;
    else if (!path.endsWith("/")) summary.skipped++;
    if (status === "failed") summary.failed++;
  }
  let sorted: FileResult[] | undefined;
  return {
    ok: findings.length + errors.length + (isDryRun ? changes.length : 0) === 0,
    summary,
    // Most reports never ask, and a large tree has a million.
    get files() {
      sorted ??= files.sort(byPath);
      return sorted;
    },
    findings: findings.sort((a, b) => byPath(a, b) || a.line - b.line),
    changes: changes.sort(byPath),
    errors: errors.sort(byPath),
    notes,
  };
}
