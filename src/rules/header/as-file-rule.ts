// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The header rule in the shape in which the gate calls it.

import { nameOf } from "../../files/paths.js";
import { type FilePrefix, readPrefixBytes } from "../../files/read.js";
import type { SelectedFile } from "../../select/selected.js";
import { type Coverage, contentOf } from "../../select/selected.js";
import { isSkipped, type Skipped } from "../../select/skipped.js";
import type { FileRule, RuleContext } from "../rule.js";
import type { RuleResult } from "../rule-result.js";
import { historyNeeded } from "../year-policy.js";
import { jobFor } from "./create-job.js";
import { noteDefaultHolder, requireChosenHolder } from "./default-holder.js";
import type { NameDetection, NeedsContent } from "./detect-by-name.js";
import { nameDetectorFor } from "./detect-by-name.js";
import { checkHeader } from "./header-rule.js";
import type { HeaderJob } from "./job.js";
import { skipInRepositoryWithoutConfig } from "./nested-repository.js";
import { withOwnership } from "./ownership.js";

const HEADER_COVERAGE: Coverage = {
  usesSkipRules: true,
  judgeByName: (settings, path, name) => nameDetectorFor(settings)(path, name),
};

/** A file that the selection has passed on carries the answer of the function above. */
const detectByName = ({ byName, settings, path }: SelectedFile): NameDetection =>
  (byName as NeedsContent | undefined) ?? nameDetectorFor(settings)(path, nameOf(path));

/** `checkJob` is `checkHeader`, or a faster function that gives the same results. */
export function createHeaderRule(
  context: RuleContext,
  checkJob: (job: HeaderJob, prefix?: FilePrefix) => RuleResult | Skipped = checkHeader,
): FileRule {
  const { mode, years } = context;
  return {
    coverage: HEADER_COVERAGE,
    mustWait: ({ settings }) => historyNeeded(settings) !== undefined,
    prepare: async (waiting) => {
      await years.load(waiting);
      return waiting;
    },
    check: (file, readAlready) => {
      const byName = skipInRepositoryWithoutConfig(context, file) ?? detectByName(file);
      if (byName.kind === "skipped") return byName;
      const prefix = readAlready ?? { bytes: readPrefixBytes(contentOf(file)) };
      const checked = checkJob(jobFor(context, file, byName, years.ruleFor(file), mode), prefix);
      if (isSkipped(checked) || checked.findings.length === 0 || mode === "remove") return checked;
      const outcome = withOwnership(context, file, checked, prefix.bytes);
      if (isSkipped(outcome) || !outcome.change) return outcome;
      if (mode === "fix") requireChosenHolder(context, file, outcome.change);
      else noteDefaultHolder(context, file);
      return outcome;
    },
  };
}
