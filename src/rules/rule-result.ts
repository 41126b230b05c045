// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What every rule takes and returns.

import type { DecodedFile } from "../files/decode.js";
import { toByteEdits } from "../files/encode.js";
import type { FileStat } from "../files/file-stat.js";
import { isAllUtf8 } from "../files/scan.js";
import { refusalToWrite, type WriteOptions } from "../files/write.js";
import { type Change, type Finding, type Package, type RuleId, withHelp } from "../finding.js";
import { type Plan, type Refusal, refuse } from "../header/edit/plan.js";
import type { Evidence } from "../header/evidence.js";
import type { LeftOutPackage } from "../left-out.js";
import type { RuleName } from "../rule-names.js";
import { contentOf, type SourceFile } from "../select/selected.js";

export type Mode = "check" | "fix" | "remove";

/** What a rule found in one file. */
export interface RuleResult {
  readonly findings: readonly Finding[];
  /** The change that fixes the findings which are marked as fixable. */
  readonly change?: Change | undefined;
  /** The file's state when it was read. The writer refuses the change if the file has changed since. */
  readonly stat?: FileStat | undefined;
  /** The text that the findings are about. A baseline covers them only while this stays the same. */
  readonly evidence?: Evidence | undefined;
  /** The same for a file whose findings are each about another text, by the finding's key. */
  readonly evidenceByKey?: ReadonlyMap<string, string> | undefined;
  /** The rule that gave this result. It is unset for a file rule. */
  readonly ruleName?: RuleName;
  readonly packages?: readonly Package[];
  readonly leftOutPackages?: readonly LeftOutPackage[];
  readonly notes?: readonly string[];
}

export type RuleResults = [SourceFile, RuleResult][];

/** A verified edit in bytes, or why there is none. */
export type EditResult = { readonly kind: "edit"; readonly change: Change } | Refusal | { readonly kind: "none" };

export const PASSED: RuleResult = { findings: [] };
export const RUN_FIX = withHelp("Run boilersuite again with --fix.");
export const BEHIND_LINK = refuse("its path leads through a symbolic link", "Name the real folder, and not the link.");

/** Why a file must not be written, whatever the edit is. */
export function refusalForFile(
  file: SourceFile,
  stat: FileStat | undefined,
  options: WriteOptions,
): Refusal | undefined {
  return (stat && refusalToWrite(file.path, stat, options)) ?? (file.isBehindLink ? BEHIND_LINK : undefined);
}

/** Turns a verified plan for the text into a change of the file's bytes. */
export function toChange(
  plan: Plan,
  file: SourceFile,
  decoded: DecodedFile,
  stat: FileStat | undefined,
  options: WriteOptions,
): EditResult {
  if (plan.kind !== "edit") return plan;
  const encoded =
    refusalForFile(file, stat, options) ??
    toByteEdits(decoded, plan.edits, () => isAllUtf8(contentOf(file)), file.isString);
  if (encoded.kind === "refused") return encoded;
  return { kind: "edit", change: { path: file.displayPath, kind: plan.change, edits: encoded.edits } };
}

/** A finding that points at the start of a file and cannot be fixed, unless `more` says otherwise. */
export function findingIn(
  rule: RuleId,
  { displayPath }: SourceFile,
  key: string,
  message: string,
  more: Partial<Finding>,
): Finding {
  return { rule, path: displayPath, line: 1, column: 1, key, message, fixable: false, ...more };
}

/** The change that writes a new file. */
export function creation(displayPath: string, text: string, bytes: Buffer = Buffer.from(text)): Change {
  const top = { line: 1, column: 1 };
  return {
    path: displayPath,
    kind: "created",
    edits: [{ start: 0, end: 0, bytes, from: top, to: top, text }],
  };
}

/** The help for a finding that `flag` refuses to fix: the reason with the likeliest action, and then the other actions. */
export function helpForRefusal(
  { reason, actions: [first = "", ...others] }: Refusal,
  flag = "--fix",
): Pick<Finding, "help" | "hint"> {
  return withHelp(`${flag} leaves this file alone, because ${reason}. ${first}`, ...others);
}

/** The fields of a finding that say whether --fix helps. */
export function remedyOf(edit: EditResult): Pick<Finding, "fixable" | "help" | "hint" | "edits"> {
  if (edit.kind === "edit") return { fixable: true, ...RUN_FIX, edits: edit.change.edits };
  return edit.kind === "refused" ? { fixable: false, ...helpForRefusal(edit) } : { fixable: false };
}

/**
 * Under --staged --fix, the findings are about the staged content and the change goes to the working tree. The
 * findings therefore stay until the user stages the fixed file: we never write to git's index.
 */
export function withStagedFindings(staged: RuleResult, onDisk: RuleResult | undefined): RuleResult {
  const { change: _, stat: __, ...unchanged } = staged;
  if (!onDisk || staged.findings.length === 0) return unchanged;
  if (onDisk.findings.some(({ fixable }) => !fixable)) return onDisk;
  const help = withHelp("The file on disk is fixed, but the staged content is not. Stage the file with git add.");
  return {
    ...unchanged,
    change: onDisk.change,
    stat: onDisk.stat,
    findings: staged.findings.map(({ edits: _, ...finding }) => ({ ...finding, fixable: false, ...help })),
  };
}
