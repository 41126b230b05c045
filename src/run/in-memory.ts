// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { applyEdits } from "../files/encode.js";
import { absolute, tidyPath } from "../files/paths.js";
import type { Result } from "../finding.js";
import type { Options } from "../options.js";
import { createHeaderRule } from "../rules/header/as-file-rule.js";
import type { Mode } from "../rules/rule-result.js";
import { requireKind, TEXT } from "../select/context.js";
import { fileRoot, selectOne } from "../select/named.js";
import { isSkipped } from "../select/skipped.js";
import { apply } from "./apply.js";
import { useBaselines } from "./baseline.js";
import { startRun } from "./gate.js";
import { noteSkip, resultOf } from "./tally.js";

/** The header rule on bytes in memory. `output` is the input with the change made, if there is one. */
export async function runOnBytes(
  mode: Mode,
  content: string | Uint8Array,
  name: string,
  options: Options,
): Promise<{ result: Result; output: Buffer }> {
  requireKind("the content", content, [
    "text or bytes",
    (value) => typeof value === "string" || value instanceof Uint8Array,
  ]);
  requireKind("the path", name, TEXT);
  const run = startRun(mode, options);
  const { context, tally } = run;
  const list = (["staged", "since", "files", "updateBaseline"] as const).find((key) => context.options[key]);
  if (list) throw new BoilersuiteError("usage", `the option ${list} cannot go with content in memory`);
  const bytes = Buffer.from(content);
  const file = {
    path: absolute(context.cwd, name),
    displayPath: tidyPath(name),
    bytes,
    isString: typeof content === "string",
  };
  const root = fileRoot(context, file);
  if (root.scope.settings.reuse)
    throw new BoilersuiteError(
      "usage",
      "the REUSE rule checks files in their project, so it cannot check content in memory or standard input",
    );
  useBaselines(context, tally);
  const rule = createHeaderRule(context);
  const found = selectOne({ context, coverageFor: () => rule.coverage }, file, root);
  if (!isSkipped(found)) await context.years.load([found]);
  const outcome = isSkipped(found) ? found : rule.check(found);
  if (outcome && isSkipped(outcome)) noteSkip(tally, file.displayPath, outcome, !outcome.isOfCheckedType);
  else if (outcome && !isSkipped(found)) apply(run, found, outcome);
  return {
    result: resultOf(tally, context.options.dryRun ?? false),
    output: applyEdits(bytes, tally.changes[0]?.edits ?? []),
  };
}
