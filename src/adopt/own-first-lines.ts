// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { mayMentionTerms } from "../header/locate/legal-mentions.js";
import { literalPattern } from "./import/translation.js";
import type { Sample } from "./learn.js";
import type { Tree } from "./tree.js";
import { passingUnder, trialOf } from "./trial.js";
import { type Draft, files, withComment } from "./variants.js";

/** Fewer files are more likely a slip, and more would make the override too long to read. Both stay findings. */
const [FEWEST_FILES, MOST_FILES] = [3, 40];

/** Lets the other lines that stand above our header stay there: those very lines, and only in the files that have them. */
export function withOwnFirstLines(tree: Tree, draft: Draft, samples: readonly Sample[]): Draft {
  const trial = trialOf(tree, draft.config);
  const isHarmless = (line: string): boolean => !mayMentionTerms(line) && !line.includes("*");
  const linesOf = (some: readonly Sample[]): string[] => [
    ...new Set(some.flatMap(({ above }) => above.map((line) => line.trimEnd()))),
  ];
  const failing = samples.filter(
    ({ path, above }) => above.length > 0 && above.every(isHarmless) && trial(path) !== "passed",
  );
  const helped = passingUnder(tree, { ...draft.config, keepFirst: linesOf(failing) }, failing);
  if (helped.length < FEWEST_FILES || helped.length > MOST_FILES) return draft;
  const override = { paths: helped.map(({ path }) => literalPattern(path)), keepFirst: linesOf(helped) };
  const about = `${files(helped.length)} a line of their own above the header.`;
  return withComment(draft, "overrides", about, { overrides: [...(draft.config.overrides ?? []), override] });
}
