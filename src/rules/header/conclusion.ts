// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Source } from "../../files/decode.js";
import type { Stamp } from "../../files/stamp.js";
import type { Change, Finding } from "../../finding.js";
import { refuse } from "../../header/edit/plan.js";
import { detached, positionAt, shared } from "../../text.js";
import { changeFor, MENDABLE, obstacleFor, type Review } from "../review.js";
import type { FileType } from "./file-type.js";
import type { HeaderJob } from "./job.js";
import type { Verdict } from "./verdict.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** Whether `--fix` would add a header that no guard need look at, since nothing stands above it and it is all ASCII. */
function isPlainAddition({ fault, draft }: Verdict, { language }: FileType, { text }: Source): boolean {
  if (
    fault?.rule !== "header-missing" ||
    fault.location?.top.parts.length !== 0 ||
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
  source: Source,
  stamp: Stamp | undefined,
  verdict: Verdict,
  unsafe?: string,
): Review {
  const { fault, plan, evidence } = verdict;
  const planChange = (): Change | string | undefined => {
    const planned = plan();
    const safe = unsafe && planned.kind === "edit" ? refuse(unsafe) : planned;
    return changeFor(safe, job.subject, source, stamp, job.writing);
  };
  const isSettled =
    !job.needsEdits &&
    !unsafe &&
    !obstacleFor(job.subject, stamp, job.writing) &&
    isPlainAddition(verdict, type, source);
  const change = isSettled ? undefined : planChange();
  const made = typeof change === "object" ? change : undefined;
  if (!fault) return { findings: [], change: made, stamp };
  const isMendable = isSettled || made !== undefined;
  const leaves = `--${job.mode === "remove" ? "remove" : "fix"} leaves it alone: ${change}`;
  const { line, column } = positionAt(source.text, fault.at);
  const finding: Writable<Finding> = {
    path: job.subject.shown,
    line,
    column,
    rule: fault.rule,
    message: fault.message,
    fixable: isMendable,
  };
  if (isMendable || change) finding.hint = isMendable ? MENDABLE : shared(leaves);
  if (fault.expected !== undefined) finding.expected = shared(fault.expected);
  if (fault.found !== undefined) finding.found = detached(fault.found);
  if (fault.tooShort !== undefined) finding.tooShort = fault.tooShort;
  if (made && job.needsEdits) finding.edits = made.edits;
  return { findings: [finding], change: made, stamp, evidence: job.keepsEvidence ? evidence() : undefined };
}
