// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Lists what a written config leaves out or lets pass, so that the user can judge each exception.
import type { Config } from "../config/config.js";
import { plural } from "../spelling.js";
import { filesMatching } from "./import/translation.js";
import { samplesOf } from "./learn.js";
import type { Tree } from "./tree.js";
import { trialOf } from "./trial.js";
import type { Draft } from "./variants.js";

export interface Exceptions {
  /** One sentence for each exception, with its count of files. */
  readonly exceptions: readonly string[];
  /** The files that have a header, and that the config leaves out. */
  readonly unchecked: readonly string[];
}

/** The keys that loosen the check. Their comments in the config count the files that need them. */
const LOOSENING_KEYS: readonly (keyof Config)[] = [
  "acceptedHeaders",
  "overrides",
  "match",
  "otherHolders",
  "years",
  "bareMarks",
  "blankAfter",
  "language",
  "generatedMarkers",
  "emptyFiles",
];
const LEFT_OUT_LANGUAGES = /^Left out/;
const COUNTED = /^\d+ files? ha/;

export function exceptionsOf(tree: Tree, { config, comments }: Draft): Exceptions {
  const linesOf = (key: keyof Config): string[] => comments[key]?.split("\n") ?? [];
  const trial = trialOf(tree, config);
  const withoutSkips = trialOf(tree, { ...config, skip: [] });
  const skips = (config.skip ?? []).flatMap((pattern) => {
    const count = pattern.startsWith("!")
      ? 0
      : filesMatching(tree, [pattern]).filter((path) => trial(path) === "skipped" && withoutSkips(path) !== "skipped")
          .length;
    return count > 0 ? `The pattern ${pattern} skips ${plural(count, "file")}.` : [];
  });
  const skipped = tree.files.filter((path) => !/(?:^|\/)vendor\//.test(path) && trial(path) === "skipped");
  return {
    exceptions: [
      ...linesOf("languages").filter((line) => LEFT_OUT_LANGUAGES.test(line)),
      ...LOOSENING_KEYS.flatMap(linesOf).filter((line) => COUNTED.test(line) && !line.endsWith("the first layout.")),
      ...skips,
    ],
    unchecked: samplesOf(tree, skipped).map(({ path }) => path),
  };
}
