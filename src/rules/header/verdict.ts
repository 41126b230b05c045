// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { guard } from "../../header/edit/guard.js";
import { type Plan, refuse } from "../../header/edit/plan.js";
import { planFix } from "../../header/edit/plan-fix.js";
import { planRemoval } from "../../header/edit/plan-removal.js";
import { type Evidence, evidenceOf } from "../../header/evidence.js";
import { type Fault, judge } from "../../header/judge.js";
import type { HeaderSpec } from "../../header/spec.js";
import { requireSound } from "../../header/template.js";
import { ownYearsInHeader, reviewYears } from "../../header/year-lines.js";
import type { YearRule } from "../../header/years.js";
import type { Head } from "../../text.js";
import type { Mode } from "../review.js";
import { languageSetting } from "./comment-style.js";
import type { FileType } from "./file-type.js";
import { termsFor } from "./guard-terms.js";

/** What is wrong with a text, and the edit that the mode asks for. Planning costs more, so it waits to be asked. */
export interface Verdict {
  readonly fault: Fault | undefined;
  readonly plan: () => Plan;
  /** The same before the guard has seen it: enough to tell whether there is one, and never to be written. */
  readonly draft?: () => Plan;
  readonly evidence: () => Evidence | undefined;
}

type Unguarded = Omit<Verdict, "evidence">;

const NOTHING: Unguarded = { fault: undefined, plan: () => ({ kind: "none" }) };

function withinPolicy(plan: Plan, { settings, language }: FileType): Plan {
  if (plan.kind !== "edit") return plan;
  const policy = languageSetting(settings, language, "edits");
  return policy === (plan.change === "added" ? "update-only" : "add-only")
    ? refuse(`edits is set to ${policy}: mend it by hand, or change that key`)
    : plan;
}

function unguardedVerdict(head: Head, type: FileType, spec: HeaderSpec, years: YearRule, mode: Mode): Unguarded {
  if (mode === "remove") {
    requireSound(spec.templates[0]);
    const plan = planRemoval(head, spec);
    if (plan.kind === "none") return NOTHING;
    return { fault: { rule: "header-present", message: "the header is still there", at: 0 }, plan: () => plan };
  }
  if (spec.match === "years") {
    const found = reviewYears(head.text, ownYearsInHeader(head, spec), years);
    return found
      ? { fault: found[0], plan: () => withinPolicy({ kind: "edit", change: "updated", edits: found[1] }, type) }
      : NOTHING;
  }
  const fault = judge(head, spec, years);
  if (fault) requireSound(spec.templates[0]);
  if (!fault && mode === "check") return NOTHING;
  const { textProblem } = spec;
  if (fault && textProblem) {
    const plan = (): Plan => {
      if (mode === "fix") throw new BoilersuiteError("config", textProblem.reason, textProblem.source);
      return refuse(`${textProblem.source}: ${textProblem.reason}`);
    };
    return { fault, plan };
  }
  return {
    fault,
    plan: () => withinPolicy(planFix(head, spec, years, type.settings.foreign ?? "report", fault?.location), type),
  };
}

/** The verdict on a text. Every plan that it gives has passed the guard. */
export function verdictOn(head: Head, type: FileType, spec: HeaderSpec, years: YearRule, mode: Mode): Verdict {
  const { fault, plan } = unguardedVerdict(head, type, spec, years, mode);
  let guarded: Plan | undefined;
  const evidence = (): Evidence | undefined => fault && evidenceOf(head, fault, spec);
  return {
    fault,
    evidence,
    draft: plan,
    plan: () => (guarded ??= guard(plan(), head.text, termsFor(head, type, spec, years, mode))),
  };
}
