// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type FileStat, STAT_FIELDS, statAt } from "../files/file-stat.js";
import type { Change } from "../finding.js";
import type { RuleResult, RuleResults } from "../rules/rule-result.js";
import type { SourceFile } from "../select/selected.js";

// No file is written until all have been checked. A run must therefore keep its changes, and this keeps them in little
// memory.

/**
 * A file that is to change, with its result. To save memory, the result may instead be a function that produces it
 * later, together with those of similar files.
 */
export type Pending = readonly [SourceFile, RuleResult | (() => Iterable<RuleResults[number]>)];

/**
 * Files that all get the same edits. They are kept as flat lists, which take half the memory of an object for each
 * file.
 */
interface Alike {
  readonly first: SourceFile;
  readonly change: Change;
  readonly paths: string[];
  readonly displayPath: string[];
  readonly stats: number[];
}

const MOST_WHOLE = 5000;

function* resultsOf({ first: { settings }, change, paths, displayPath, stats }: Alike): Generator<RuleResults[number]> {
  for (const [index, path] of paths.entries()) {
    const subject = { path, displayPath: displayPath[index] ?? path, settings };
    yield [subject, { findings: [], change: { ...change, path: subject.displayPath }, stat: statAt(stats, index) }];
  }
}

function join({ paths, displayPath, stats }: Alike, subject: SourceFile, stat: FileStat): void {
  paths.push(subject.path);
  displayPath.push(subject.displayPath);
  for (const field of STAT_FIELDS) stats.push(stat[field]);
}

/**
 * Returns a function that adds a file to `pending`. The first 5,000 results are kept whole. After those, a file that
 * has the same edits as one of them keeps only its name and stat. Any other file is checked again when its turn comes.
 */
export function createHolder<T extends SourceFile>(
  pending: Pending[],
  planAgain: (subject: T) => RuleResult | undefined,
): (subject: T, ruleResult: RuleResult) => void {
  const groups = new Map<Change["edits"], Alike>();
  const again = (subject: T) => (): RuleResults => {
    const ruleResult = planAgain(subject);
    return ruleResult ? [[subject, ruleResult]] : [];
  };
  return (subject, ruleResult) => {
    const { change, stat, findings } = ruleResult;
    const group = change && groups.get(change.edits);
    const isAlike = group && group.first.settings === subject.settings && group.change.kind === change.kind;
    if (pending.length < MOST_WHOLE) {
      pending.push([subject, ruleResult]);
      if (change && !group) groups.set(change.edits, { first: subject, change, paths: [], displayPath: [], stats: [] });
    } else if (isAlike && stat && !subject.bytes && findings.every(({ fixable }) => fixable)) {
      if (group.paths.length === 0) pending.push([subject, () => resultsOf(group)]);
      join(group, subject, stat);
    } else pending.push([subject, again(subject)]);
  };
}

/** Yields the results in lists of `size`. It empties `pending` as it goes. */
export function* batchesOf(pending: Pending[], size: number): Generator<RuleResults> {
  const batch: RuleResults = [];
  while (pending.length > 0)
    for (const [subject, held] of pending.splice(0, size))
      for (const one of typeof held === "function" ? held() : ([[subject, held]] as RuleResults))
        if (batch.push(one) === size) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
