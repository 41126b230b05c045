// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Lists what a written config leaves out or lets pass, so that the user can judge each exception.

import { groupBy } from "../collections.js";
import type { Config } from "../config/config.js";
import { asPrefix } from "../files/paths.js";
import { createContext } from "../select/context.js";
import { skipRuleOnTheWay } from "../select/skip.js";
import { plural } from "../spelling.js";
import { samplesOf } from "./learn.js";
import type { Tree } from "./tree.js";
import { checkedUnder } from "./trial.js";
import type { Draft } from "./variants.js";

export interface Exceptions {
  /** One sentence for each exception, with its count of files. */
  readonly exceptions: readonly string[];
  /** The files that have a header, and that the config leaves out. */
  readonly unchecked: readonly string[];
}

/** The keys that loosen the check. Their comments in the config count the files that need them. */
const LOOSENING_KEYS: readonly (keyof Config)[] = [
  "acceptedAuthors",
  "copyrightLine",
  "autoSkip",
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

const COUNTED = /^\d+ files? ha/;

export function exceptionsOf(tree: Tree, { config, comments }: Draft): Exceptions {
  const linesOf = (key: keyof Config): string[] => comments[key]?.split("\n") ?? [];
  const [isChecked, isCheckedWithoutSkips] = [checkedUnder(tree, config), checkedUnder(tree, { ...config, skip: [] })];
  const { scopes } = createContext({ skip: config.skip ?? [], defaultSkips: false, cwd: tree.top, config: false });
  const bySkips = tree.files.filter((path) => !isChecked(path) && isCheckedWithoutSkips(path));
  const byReason = groupBy(
    bySkips,
    (path) => skipRuleOnTheWay(scopes, tree.top, asPrefix(tree.top) + path, false)?.reason,
  );
  const skips = (config.skip ?? []).flatMap((pattern) => {
    const count = byReason.get(`skip has ${pattern}`)?.length;
    return count ? `The pattern ${pattern} skips ${plural(count, "file")}.` : [];
  });
  const skipped = tree.files.filter((path) => !/(?:^|\/)vendor\//.test(path) && !isChecked(path));
  return {
    exceptions: [
      ...LOOSENING_KEYS.flatMap(linesOf).filter((line) => COUNTED.test(line) && !line.endsWith("the first layout.")),
      ...skips,
    ],
    unchecked: samplesOf(tree, skipped).map(({ path }) => path),
  };
}
