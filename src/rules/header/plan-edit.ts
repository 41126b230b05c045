// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Stage 4 of the header rule: which edit would put it right? The plan is only a proposal until stage 5 has verified it.

import { BoilersuiteError } from "../../errors.js";
import { BY_HAND, type Plan, refuse } from "../../header/edit/plan.js";
import { planFix } from "../../header/edit/plan-fix.js";
import { planRemoval } from "../../header/edit/plan-removal.js";
import { checkYears, ownYearsInHeader } from "../../header/year-lines.js";
import { asSentence } from "../../spelling.js";
import { languageSetting } from "./comment-style.js";
import type { Problem } from "./diagnose.js";
import type { FileType } from "./file-type.js";
import type { HeaderInput } from "./job.js";

/** Refuses a plan that the `edits` key rules out. */
function withinEditsSetting(plan: Plan, { settings, language }: FileType): Plan {
  if (plan.kind !== "edit") return plan;
  const setting = languageSetting(settings, language, "edits");
  const forbiddenBy = plan.change === "added" ? "update-only" : "add-only";
  return setting === forbiddenBy
    ? refuse(`the key edits is set to ${setting}`, BY_HAND, 'To let --fix make this edit, set edits = "all".')
    : plan;
}

export function planEdit({ decoded, type, spec, years, mode }: HeaderInput, problem: Problem): Plan {
  if (mode === "remove") return planRemoval(decoded, spec);
  if (spec.match === "years") {
    const edits = checkYears(decoded.text, ownYearsInHeader(decoded, spec), years)?.edits ?? [];
    return withinEditsSetting({ kind: "edit", change: "updated", edits }, type);
  }
  if (spec.textProblem) {
    const { reason, source } = spec.textProblem;
    if (mode === "fix") throw new BoilersuiteError("config", reason, source);
    return refuse(`${source} cannot be written as it is`, asSentence(reason));
  }
  const location = problem.kind === "finding" ? problem.diagnosis.location : undefined;
  return withinEditsSetting(planFix(decoded, spec, years, type.settings.foreign ?? "report", location), type);
}
