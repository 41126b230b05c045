// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type FilePrefix, readPrefixBytes } from "../../files/read.js";
import { contentOf } from "../../select/selected.js";
import type { Skipped } from "../../select/skipped.js";
import { PASSED, type RuleResult } from "../rule-result.js";
import { detectLanguage } from "./detect-language.js";
import { diagnose } from "./diagnose.js";
import { isNotebook } from "./file-type.js";
import type { HeaderJob } from "./job.js";
import { matchHeader } from "./match-header.js";
import { checkNotebook } from "./notebook.js";
import { planEdit } from "./plan-edit.js";
import { toRuleResult, unknownTypeResult } from "./to-rule-result.js";
import { verifyEdit } from "./verify-edit.js";

/**
 * The header rule, for one file. It writes nothing: the result holds the finding and the change that would fix it.
 * The last two parameters are for run/shortcuts, which has read the first bytes already and can skip some verifying.
 */
export function checkHeader(
  job: HeaderJob,
  prefix: FilePrefix = { bytes: readPrefixBytes(contentOf(job.file)) },
  verify: typeof verifyEdit = verifyEdit,
): RuleResult | Skipped {
  const detection = detectLanguage(job, prefix.bytes);
  if (detection.kind === "skipped") return detection;
  if (detection.kind === "unknown") return unknownTypeResult(job.file);
  if (isNotebook(detection.type)) return checkNotebook(job, detection.type);

  const match = matchHeader(job, detection, prefix.stat);
  if (match.kind === "match") return PASSED;
  if (match.kind === "skipped") return match;

  const problem = diagnose(match);
  const plan = planEdit(match, problem);
  const edit = verify(job, match, problem, plan);
  return toRuleResult(job, match, problem, edit);
}
