// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DecodedFile } from "../../files/decode.js";
import type { FileStat } from "../../files/file-stat.js";
import type { Change, Finding } from "../../finding.js";
import { refuse } from "../../header/edit/plan.js";
import { positionAt, shared, unsliced } from "../../text.js";
import { changeFor, FIXABLE_HINT, obstacleFor, type RuleResult } from "../rule-result.js";
import type { FileType } from "./file-type.js";
import type { HeaderJob } from "./job.js";
import type { Verdict } from "./verdict.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** Whether `--fix` would add a header that no guard need look at, since nothing stands above it and it is all ASCII. */
function isPlainAddition({ diagnosis, draft }: Verdict, { language }: FileType, { text }: DecodedFile): boolean {
  if (
    diagnosis?.rule !== "header-missing" ||
    diagnosis.location?.preamble.parts.length !== 0 ||
    language.unsafeBelowHeader ||
    language.oneLicenseTag
  )
    return false;
  const plan = draft?.();
  return (
    plan?.kind === "edit" &&
    plan.edits.every((edit) => edit.end === 0 && Buffer.byteLength(edit.text) === edit.text.length) &&
    !text.startsWith("\n")
  );
}

/** `unsafe` is a reason that no edit may be made, whatever the plan. */
export function conclude(
  job: HeaderJob,
  type: FileType,
  source: DecodedFile,
  stat: FileStat | undefined,
  verdict: Verdict,
  unsafe?: string,
): RuleResult {
  const { diagnosis, plan, evidence } = verdict;
  const planChange = (): Change | string | undefined => {
    const planned = plan();
    const safe = unsafe && planned.kind === "edit" ? refuse(unsafe) : planned;
    return changeFor(safe, job.subject, source, stat, job.writing);
  };
  const isSettled =
    !job.needsEdits &&
    !unsafe &&
    !obstacleFor(job.subject, stat, job.writing) &&
    isPlainAddition(verdict, type, source);
  const change = isSettled ? undefined : planChange();
  const made = typeof change === "object" ? change : undefined;
  if (!diagnosis) return { findings: [], change: made, stat };
  const isMendable = isSettled || made !== undefined;
  const leaves = `--${job.mode === "remove" ? "remove" : "fix"} leaves it alone: ${change}`;
  const { line, column } = positionAt(source.text, diagnosis.at);
  const finding: Writable<Finding> = {
    path: job.subject.displayPath,
    line,
    column,
    rule: diagnosis.rule,
    message: diagnosis.message,
    fixable: isMendable,
  };
  if (isMendable || change) finding.hint = isMendable ? FIXABLE_HINT : shared(leaves);
  if (diagnosis.expected !== undefined) finding.expected = shared(diagnosis.expected);
  if (diagnosis.found !== undefined) finding.found = unsliced(diagnosis.found);
  if (diagnosis.tooShort !== undefined) finding.tooShort = diagnosis.tooShort;
  if (made && job.needsEdits) finding.edits = made.edits;
  return { findings: [finding], change: made, stat, evidence: job.keepsEvidence ? evidence() : undefined };
}
