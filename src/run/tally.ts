// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../collections.js";
import type { BoilersuiteError } from "../errors.js";
import type { Change, FileResult, Finding, Package, Result } from "../finding.js";
import { LEFT_OUT_REASONS, type LeftOut, type LeftOutPackage, type LeftOutReason } from "../left-out.js";
import type { Progress } from "../options.js";
import type { RuleContext } from "../rules/rule.js";
import type { RuleResult } from "../rules/rule-result.js";
import type { Context } from "../select/context.js";
import type { SourceFile } from "../select/selected.js";
import type { Skipped } from "../select/skipped.js";
import { compareText } from "../text.js";

/** Takes out the findings that a baseline lists. `wasFixed` says that the run has just changed the file. */
export type BaselineFilter = (
  subject: SourceFile,
  findings: readonly Finding[],
  result: RuleResult,
  wasFixed: boolean,
) => readonly Finding[];

/** What all the steps of one run share. */
export interface Run {
  readonly context: RuleContext;
  readonly tally: Tally;
}

/** What a run has seen so far. */
export interface Tally {
  readonly counts: Record<FileResult["status"], number>;
  /** How many files wait to be changed. They are in none of the counts yet. */
  waitingToChange: number;
  /** It is unset if the caller wants only the counts. */
  readonly files: FileResult[] | undefined;
  readonly findings: Finding[];
  readonly changes: Change[];
  /** It is unset until a rule about packages has run. */
  packages?: Package[];
  readonly leftOutPackages: LeftOutPackage[];
  /** How many files, and how many folders, were left out for each reason. */
  readonly leftOut: Record<"file" | "folder", Map<LeftOutReason, number>>;
  readonly errors: BoilersuiteError[];
  readonly notes: string[];
  /** True once an argument has turned out to be wrong, such as a path that does not exist. Nothing is then written. */
  hasBadArgument?: boolean;
  /** How many findings a baseline covers. It is unset if no baseline is in use. */
  tolerated?: number;
  /** Gives the findings that no baseline tolerates. */
  filterByBaseline?: BaselineFilter;
}

export function createTally(listsFiles = true): Tally {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  return {
    counts,
    waitingToChange: 0,
    files: listsFiles ? [] : undefined,
    findings: [],
    changes: [],
    leftOutPackages: [],
    leftOut: { file: new Map(), folder: new Map() },
    errors: [],
    notes: [],
  };
}

export function noteFile({ counts, files }: Tally, file: FileResult): void {
  counts[file.status]++;
  files?.push(file);
}

/** Records an error, unless it is there already. A check still goes on with the other files. */
export function noteError(tally: Tally, error: BoilersuiteError, isBadArgument = false): void {
  if (tally.errors.at(-1)?.message !== error.message) tally.errors.push(error);
  tally.hasBadArgument ||= isBadArgument;
}

/**
 * Records a file that is left out, or a folder, whose path ends in a slash. A folder is not entered, so its files are not
 * counted. A file that the user named also gets a note, since skipping it in silence would look like a pass.
 */
export function noteSkip(tally: Tally, path: string, { group, reason }: Skipped, isNamed = false): void {
  const isFolder = path.endsWith("/");
  const counts = isFolder ? tally.leftOut.folder : tally.leftOut.file;
  counts.set(group, (counts.get(group) ?? 0) + 1);
  if (isFolder) tally.files?.push({ path, status: "skipped", reason });
  else noteFile(tally, { path, status: "skipped", reason });
  if (isNamed) tally.notes.push(`${path} was not checked: ${reason}`);
}

export function noteOnce({ notes }: Tally, note: string): void {
  if (!notes.includes(note)) notes.push(note);
}

export const filesSeen = ({ counts, waitingToChange }: Tally): number =>
  counts.passed + counts.failed + counts.skipped + waitingToChange;

const byPath = (a: { path: string | undefined }, b: { path: string | undefined }): number =>
  compareText(a.path ?? "", b.path ?? "");

function countLeftOut({ leftOut, leftOutPackages }: Tally): LeftOut[] {
  const packages = groupBy<LeftOutPackage, LeftOutReason>(leftOutPackages, ({ reason }) => reason);
  // Every repository has a .git folder, and nobody expects it to be checked.
  const reasons = (Object.keys(LEFT_OUT_REASONS) as LeftOutReason[]).filter((reason) => reason !== "version-control");
  const all = reasons.flatMap((reason): LeftOut[] => [
    { reason, unit: "file", count: leftOut.file.get(reason) ?? 0 },
    { reason, unit: "folder", count: leftOut.folder.get(reason) ?? 0 },
    { reason, unit: "package", count: packages.get(reason)?.length ?? 0 },
  ]);
  return all.filter(({ count }) => count > 0);
}

export function resultOf(tally: Tally, isDryRun: boolean): Result {
  const { counts, files = [], findings, changes, packages = [], leftOutPackages, errors, notes, tolerated } = tally;
  const { passed, failed, skipped } = counts;
  return {
    ok: findings.length + errors.length + (isDryRun ? changes.length : 0) === 0,
    summary: {
      checked: passed + failed,
      failed,
      skipped,
      changed: changes.length,
      ...(tolerated !== undefined && { tolerated }),
      ...(tally.packages && { packages: packages.length }),
      leftOut: countLeftOut(tally),
    },
    files: files.sort(byPath),
    findings: findings.sort((a, b) => byPath(a, b) || a.line - b.line),
    changes: changes.sort(byPath),
    packages: packages.sort((a, b) => byPath(a, b) || compareText(a.name, b.name)),
    leftOutPackages: leftOutPackages.sort((a, b) => byPath(a, b) || compareText(a.name, b.name)),
    errors: errors.sort(byPath),
    notes,
  };
}

export function reportProgress(
  { options }: Context,
  tally: Tally,
  phase: Progress["phase"],
  done: number,
  total?: number,
): void {
  options.onProgress?.(phase === "checking" ? done : filesSeen(tally), {
    phase,
    done,
    total,
    changed: tally.changes.length,
  });
}
