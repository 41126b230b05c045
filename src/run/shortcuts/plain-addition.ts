// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A check writes nothing, and only needs to know whether each finding is fixable. For the commonest finding, a missing
// header, that is often certain without the guard.
import type { Plan } from "../../header/edit/plan.js";
import type { Problem } from "../../rules/header/diagnose.js";
import type { HeaderJob } from "../../rules/header/job.js";
import type { Mismatch } from "../../rules/header/match-header.js";
import { findHazard, verifyEdit } from "../../rules/header/verify-edit.js";
import { type EditResult, refusalForFile } from "../../rules/rule-result.js";

/** It says "fixable" and holds no edits, so it must never reach the writer. */
const FIXABLE: EditResult = { kind: "edit", change: { path: "", kind: "added", edits: [] } };

/** True if the plan only puts an ASCII header at the very start of a file that has nothing which must stay first. */
function isPlainAddition({ decoded, type }: Mismatch, problem: Problem, plan: Plan): boolean {
  if (problem.kind !== "finding" || problem.diagnosis.rule !== "header-missing" || plan.kind !== "edit") return false;
  if (problem.diagnosis.location?.preamble.parts.length !== 0 || decoded.text.startsWith("\n")) return false;
  if (type.language.unsafeBelowHeader || type.language.oneLicenseTag) return false;
  return plan.edits.every(({ end, text }) => end === 0 && Buffer.byteLength(text) === text.length);
}

/** Stands in for `verifyEdit` in a run that does not need the edits themselves. */
export function verifyUnlessPlainAddition(
  job: HeaderJob,
  mismatch: Mismatch,
  problem: Problem,
  plan: Plan,
): EditResult {
  const isSurelyFixable =
    isPlainAddition(mismatch, problem, plan) &&
    !findHazard(job, mismatch, problem) &&
    !refusalForFile(job.file, mismatch.stat, job.writing);
  return isSurelyFixable ? FIXABLE : verifyEdit(job, mismatch, problem, plan);
}
