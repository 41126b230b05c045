// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { type Diagnosis, judge } from "../../header/diagnose.js";
import { guard } from "../../header/edit/guard.js";
import { type Plan, refuse } from "../../header/edit/plan.js";
import { planFix } from "../../header/edit/plan-fix.js";
import { planRemoval } from "../../header/edit/plan-removal.js";
import { type Evidence, evidenceOf } from "../../header/evidence.js";
import type { HeaderSpec } from "../../header/spec.js";
import { requireWritableHeader } from "../../header/template.js";
import { checkYears, ownYearsInHeader } from "../../header/year-lines.js";
import type { YearRule } from "../../header/years.js";
import type { DecodedText } from "../../text.js";
import type { Mode } from "../rule-result.js";
import { languageSetting } from "./comment-style.js";
import type { FileType } from "./file-type.js";
import { termsFor } from "./guard-context.js";

/** What is wrong with a text, and the edit that the mode asks for. Planning costs more, so it waits to be asked. */
export interface Verdict {
  readonly diagnosis: Diagnosis | undefined;
  readonly plan: () => Plan;
  /** The same before the guard has seen it: enough to tell whether there is one, and never to be written. */
  readonly draft?: () => Plan;
  readonly evidence: () => Evidence | undefined;
}

type Unguarded = Omit<Verdict, "evidence">;

const NOTHING: Unguarded = { diagnosis: undefined, plan: () => ({ kind: "none" }) };

function withinPolicy(plan: Plan, { settings, language }: FileType): Plan {
  if (plan.kind !== "edit") return plan;
  const policy = languageSetting(settings, language, "edits");
  return policy === (plan.change === "added" ? "update-only" : "add-only")
    ? refuse(`edits is set to ${policy}: mend it by hand, or change that key`)
    : plan;
}

function unguardedVerdict(
  decoded: DecodedText,
  type: FileType,
  spec: HeaderSpec,
  years: YearRule,
  mode: Mode,
): Unguarded {
  if (mode === "remove") {
    requireWritableHeader(spec.templates[0]);
    const plan = planRemoval(decoded, spec);
    if (plan.kind === "none") return NOTHING;
    return { diagnosis: { rule: "header-present", message: "the header is still there", at: 0 }, plan: () => plan };
  }
  if (spec.match === "years") {
    const found = checkYears(decoded.text, ownYearsInHeader(decoded, spec), years);
    return found
      ? { diagnosis: found[0], plan: () => withinPolicy({ kind: "edit", change: "updated", edits: found[1] }, type) }
      : NOTHING;
  }
  const diagnosis = judge(decoded, spec, years);
  if (diagnosis) requireWritableHeader(spec.templates[0]);
  if (!diagnosis && mode === "check") return NOTHING;
  const { textProblem } = spec;
  if (diagnosis && textProblem) {
    const plan = (): Plan => {
      if (mode === "fix") throw new BoilersuiteError("config", textProblem.reason, textProblem.source);
      return refuse(`${textProblem.source}: ${textProblem.reason}`);
    };
    return { diagnosis, plan };
  }
  return {
    diagnosis,
    plan: () =>
      withinPolicy(planFix(decoded, spec, years, type.settings.foreign ?? "report", diagnosis?.location), type),
  };
}

/** The verdict on a text. Every plan that it gives has passed the guard. */
export function verdictOn(
  decoded: DecodedText,
  type: FileType,
  spec: HeaderSpec,
  years: YearRule,
  mode: Mode,
): Verdict {
  const { diagnosis, plan } = unguardedVerdict(decoded, type, spec, years, mode);
  let guarded: Plan | undefined;
  const evidence = (): Evidence | undefined => diagnosis && evidenceOf(decoded, diagnosis, spec);
  return {
    diagnosis,
    evidence,
    draft: plan,
    plan: () => (guarded ??= guard(plan(), decoded.text, termsFor(decoded, type, spec, years, mode))),
  };
}
