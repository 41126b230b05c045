// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Stage 5 of the header rule: is the planned edit safe to write?
import { guard } from "../../header/edit/guard.js";
import { OR_SKIP, type Plan, type Refusal, refuse } from "../../header/edit/plan.js";
import { type EditResult, toChange } from "../rule-result.js";
import type { Problem } from "./diagnose.js";
import { guardContextFor } from "./guard-context.js";
import { isInDialect } from "./header-spec.js";
import type { HeaderJob } from "./job.js";
import type { Mismatch } from "./match-header.js";

/** Why no edit of this file is safe, however correct its text would be. */
function hazardOfAnyEdit({ file }: HeaderJob, { type, prefix, body, cannotEdit }: Mismatch): Refusal | undefined {
  if (cannotEdit) return cannotEdit;
  if (body.hasNul) return refuse("it holds binary data, whose offsets an edit would move", "Add the file to `skip`.");
  if (body.isSigned)
    return refuse(
      "it is signed, and an edit would break the signature",
      "Correct the header by hand, then sign the file again.",
    );
  if (type.template && isInDialect(type, file.path, prefix.text))
    return refuse(
      "the template's comment would not be a comment in this file",
      "Use a header text (--license or --header) in place of the template.",
      OR_SKIP,
    );
  return undefined;
}

/** Why this file must not get a header that it does not have yet. */
function hazardOfAdding({ file }: HeaderJob, { type, prefix, body, cannotAdd }: Mismatch): Refusal | undefined {
  if (cannotAdd) return cannotAdd;
  const reason = body.hasSourceMap
    ? "it has a source map, which an added line would put out of step"
    : type.language.hazards?.find(({ when, inPath }) => (inPath?.test(file.path) ?? true) && when.test(prefix.text))
        ?.reason;
  return reason === undefined
    ? undefined
    : refuse(reason, "If the file needs no header, add it to `skip`.", "Otherwise, add the header by hand.");
}

/** Why the kind of file rules out the edit. The guard cannot see this, since it compares only the text. */
export function findHazard(job: HeaderJob, mismatch: Mismatch, problem: Problem): Refusal | undefined {
  const lacksOurHeader = problem.kind === "finding" && problem.diagnosis.location?.own.length === 0;
  return hazardOfAnyEdit(job, mismatch) ?? (lacksOurHeader ? hazardOfAdding(job, mismatch) : undefined);
}

export function verifyEdit(job: HeaderJob, mismatch: Mismatch, problem: Problem, plan: Plan): EditResult {
  const guarded = guard(plan, mismatch.decoded.text, guardContextFor(mismatch));
  if (guarded.kind !== "edit") return guarded;
  return (
    findHazard(job, mismatch, problem) ?? toChange(guarded, job.file, mismatch.decoded, mismatch.stat, job.writing)
  );
}
