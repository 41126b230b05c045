// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Settings } from "../config/settings.js";
import type { DecodedFile } from "../files/decode.js";
import { toByteEdits } from "../files/encode.js";
import type { FileStat } from "../files/file-stat.js";
import type { Content } from "../files/read.js";
import { isAllUtf8 } from "../files/scan.js";
import { obstacle, type WriteOptions } from "../files/write.js";
import type { Change, Finding, Package } from "../finding.js";
import type { Plan } from "../header/edit/plan.js";
import type { Evidence } from "../header/evidence.js";

export type Mode = "check" | "fix" | "remove";

/** A file that a rule looks at. */
export interface SourceFile {
  readonly path: string;
  /** The path as reports give it. */
  readonly displayPath: string;
  /** Its bytes, when they are not the ones on disk. */
  readonly bytes?: Buffer | undefined;
  /** Its own settings, where the caller knows them. */
  readonly settings?: Settings | undefined;
  /** They come from a string, so they are UTF-8 whatever the text declares. */
  readonly isString?: boolean | undefined;
  /** The way to it leads through a symbolic link. */
  readonly isBehindLink?: boolean | undefined;
}

/** What a rule has to say about one file. `change` mends the findings that are fixable. */
export interface RuleResult {
  readonly findings: readonly Finding[];
  readonly change?: Change | undefined;
  readonly stat?: FileStat | undefined;
  /** The text that the findings are about. A baseline tolerates them only while it stays the same. */
  readonly evidence?: Evidence | undefined;
  readonly packages?: readonly Package[];
  readonly notes?: readonly string[];
}

export type RuleResults = [SourceFile, RuleResult][];

export const PASSED: RuleResult = { findings: [] };

export const contentOf = ({ bytes, path }: SourceFile): Content => bytes ?? path;

/** Why a file must not be written, whatever the edit. */
export function obstacleFor(
  { path, isBehindLink }: SourceFile,
  stat: FileStat | undefined,
  options: WriteOptions,
): string | undefined {
  return (
    (stat && obstacle(path, stat, options)) ??
    (isBehindLink ? "its path leads through a symbolic link: name the real folder" : undefined)
  );
}

export const FIXABLE_HINT = "run with --fix to mend it";

/** Turns a plan into a change of the file's bytes. A string says why there can be none. */
export function changeFor(
  plan: Plan,
  subject: SourceFile,
  decoded: DecodedFile,
  stat: FileStat | undefined,
  options: WriteOptions,
): Change | string | undefined {
  if (plan.kind !== "edit") return plan.kind === "refused" ? plan.reason : undefined;
  const blocked = obstacleFor(subject, stat, options);
  if (blocked) return blocked;
  const edits = toByteEdits(decoded, plan.edits, () => isAllUtf8(contentOf(subject)), subject.isString);
  return typeof edits === "string" ? edits : { path: subject.displayPath, kind: plan.change, edits };
}

/** The change that writes a new file. */
export function creation(displayPath: string, text: string): Change {
  const top = { line: 1, column: 1 };
  return {
    path: displayPath,
    kind: "created",
    edits: [{ start: 0, end: 0, bytes: Buffer.from(text), from: top, to: top, text }],
  };
}

/** The part of a finding that says whether `--fix` helps. */
export function remedyOf(change: Change | string | undefined): Pick<Finding, "fixable" | "hint" | "edits"> {
  if (typeof change === "object") return { fixable: true, hint: FIXABLE_HINT, edits: change.edits };
  return { fixable: false, ...(change && { hint: `--fix leaves it alone: ${change}` }) };
}

/** The verdict is on what is staged, and an edit goes to the working tree. The index is the user's to change. */
export function withStagedFindings(staged: RuleResult, onDisk: RuleResult | undefined): RuleResult {
  const { evidence } = staged;
  if (!onDisk || staged.findings.length === 0) return { findings: staged.findings, evidence };
  if (onDisk.findings.some(({ fixable }) => !fixable)) return onDisk;
  const hint = "the verdict is on the staged content: stage the mended file with git add";
  return {
    ...onDisk,
    evidence,
    findings: staged.findings.map(({ edits: _, ...finding }) => ({ ...finding, fixable: false, hint })),
  };
}

/** `seen` says that the file is of a checked type, which shows that the run is in the right folder. */
export interface Skipped {
  readonly kind: "skipped";
  readonly reason: string;
  readonly seen: boolean;
}

export const skipped = (reason: string, seen = true): Skipped => ({ kind: "skipped", reason, seen });
