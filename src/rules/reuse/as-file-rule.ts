// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The REUSE rule in the shape in which the gate calls it. The rule itself is loaded only if a config asks for it.

import type { FileRule, RuleContext } from "../rule.js";
import { REUSE_COVERAGE } from "./coverage.js";
import type { ReuseRun } from "./reuse-rule.js";

export function createReuseRule(context: RuleContext): FileRule {
  let loaded: ReuseRun | undefined;
  return {
    coverage: REUSE_COVERAGE,
    mustWait: () => true,
    prepare: async (waiting, project) => {
      if (waiting.length === 0 && !project.scopes.some(({ settings }) => settings.reuse)) return [];
      loaded = await (await import("./reuse-rule.js")).startReuse(context, project, waiting);
      return loaded.files;
    },
    check: (file) => loaded?.check(file),
    finish: () => loaded?.finish() ?? [],
  };
}
