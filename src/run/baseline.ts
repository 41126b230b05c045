// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A baseline lists findings that are known and tolerated for now, so that an old tree can be strict about new files.

import { groupBy } from "../collections.js";
import { projectRoot } from "../config/scopes.js";
import { absolute, asPrefix, folderOf, relative } from "../files/paths.js";
import { isIn, type Snapshot } from "../files/snapshot.js";
import type { Finding } from "../finding.js";
import { type RuleName, ruleNameOf } from "../rule-names.js";
import type { Context } from "../select/context.js";
import type { SourceFile } from "../select/selected.js";
import { examples, plural } from "../spelling.js";
import { compareText } from "../text.js";
import { deleteEntries, digestsOf, type Entry, readEntries, writeEntries } from "./baseline-file.js";
import type { BaselineFilter, Tally } from "./tally.js";

export const DEFAULT_BASELINE = "boilersuite.baseline";

/** One baseline file, and what the run has learnt about its entries. */
interface Baseline {
  readonly path: string;
  readonly displayPath: string;
  readonly snapshot: Snapshot;
  /** The entries that the run has not looked at yet, by `keyOf`. */
  readonly unvisited: Map<string, Entry[]>;
  /** The entries for the findings that are still there. */
  readonly current: Entry[];
  /** The entries for the findings that this run has fixed. */
  readonly fixed: Entry[];
  /** The path of each entry that no longer matches a finding. */
  readonly obsolete: string[];
}

export interface Baselines {
  /** Reads the baseline that applies to a file, so that an error in it stops the run before anything is written. */
  readonly load: (subject: SourceFile) => unknown;
  /** Writes the baselines that must change, and notes the entries that are no longer needed. */
  readonly finish: () => void;
}

/** Two rules may report on one file, such as package.json, and a run may use only one of them. */
const keyOf = (ruleName: RuleName, file: string): string => `${ruleName} ${file}`;

const countOf = (entries: readonly unknown[], one = "entry", many = "entries"): string =>
  plural(entries.length, one, many);
const stillExists = ({ path, snapshot }: Baseline, file: string): boolean =>
  isIn(snapshot, absolute(folderOf(path), file));

/** Writes today's findings. The entries of files that the run did not look at stay. */
function rewrite(baseline: Baseline, { scopes, cwd, options }: Context, tally: Tally): void {
  const { path, displayPath, current, unvisited } = baseline;
  if (tally.errors.length > 0) {
    tally.notes.push(`${displayPath} was not written, because of the errors above`);
    return;
  }
  const kept = [...unvisited.values()].flat().filter(({ file }) => stillExists(baseline, file));
  writeEntries(path, displayPath, [...current, ...kept], options);
  const { layers } = scopes.at(folderOf(path));
  const isInConfig = [...layers, ...scopes.at(cwd).layers].some(({ settings }) => settings.baseline === path);
  const key = `baseline = ${JSON.stringify(relative(projectRoot(scopes.at(cwd)) ?? cwd, path))}`;
  const advice = isInConfig ? "" : `. A plain run ignores it until you set ${key} in boilersuite.toml`;
  tally.notes.push(`wrote ${countOf([...current, ...kept])} to ${displayPath}${advice}`);
}

/** Deletes the entries of the findings that were fixed, so that they cannot hide the same finding if it comes back. */
function prune(baseline: Baseline, { options }: Context, { notes }: Tally): void {
  const { path, displayPath, fixed, obsolete, unvisited } = baseline;
  if (fixed.length > 0) {
    deleteEntries(path, displayPath, fixed, options);
    notes.push(`${displayPath}: removed ${countOf(fixed)} for findings that are now fixed`);
  }
  const ofDeletedFiles = [...unvisited.values()]
    .flat()
    .flatMap(({ file }) => (stillExists(baseline, file) ? [] : file));
  const needless = [...obsolete, ...ofDeletedFiles].sort();
  if (needless.length === 0) return;
  notes.push(
    `${displayPath}: ${countOf(needless, "entry is", "entries are")} no longer needed (${examples(needless)}). Run with --update-baseline to drop them.`,
  );
}

/** Takes the entry that covers a finding out of `byDigest`. Returns false if there is none. */
function takeEntry(byDigest: ReadonlyMap<string, Entry[]>, { rule }: Finding, digests: readonly string[]): boolean {
  return digests.some((digest, format) => {
    const entries = byDigest.get(digest) ?? [];
    // Only the first two digests need the same rule id.
    const index = entries.findLastIndex((entry) => format > 1 || entry.rule === rule);
    return index >= 0 && entries.splice(index, 1).length > 0;
  });
}

/** Makes a tally use the baselines that the configs name. */
export function useBaselines(context: Context, tally: Tally): Baselines {
  const { cwd, scopes, toDisplayPath, options, withUntracked: snapshot } = context;
  const isUpdate = options.updateBaseline === true;
  const loaded = new Map<string, Baseline>();
  const fallback = isUpdate ? asPrefix(projectRoot(scopes.at(cwd)) ?? cwd) + DEFAULT_BASELINE : undefined;

  const load = (subject: SourceFile): Baseline | undefined => {
    const path = (subject.settings ?? scopes.at(folderOf(subject.path)).settings).baseline ?? fallback;
    if (path === undefined) return undefined;
    if (!loaded.has(path)) {
      const unvisited = groupBy(readEntries(snapshot, path, toDisplayPath(path), isUpdate), ({ rule, file }) =>
        keyOf(ruleNameOf(rule), file),
      );
      loaded.set(path, {
        path,
        displayPath: toDisplayPath(path),
        snapshot,
        unvisited,
        current: [],
        fixed: [],
        obsolete: [],
      });
    }
    return loaded.get(path);
  };

  const filterByBaseline: BaselineFilter = (subject, findings, result, wasFixed) => {
    const baseline = load(subject);
    if (!baseline) return findings;
    const file = relative(folderOf(baseline.path), subject.path);
    const key = keyOf(result.ruleName ?? "headers", file);
    const byDigest = groupBy(baseline.unvisited.get(key) ?? [], ({ digest }) => digest);
    baseline.unvisited.delete(key);
    const remaining = findings.filter((finding) => {
      if (byDigest.size === 0 && !isUpdate) return true;
      const digests = digestsOf(finding, result);
      if (isUpdate) baseline.current.push({ file, rule: finding.rule, digest: digests[0] });
      return !takeEntry(byDigest, finding, digests) && !isUpdate;
    });
    tally.tolerated = (tally.tolerated ?? 0) + findings.length - remaining.length;
    for (const entry of [...byDigest.values()].flat())
      if (wasFixed) baseline.fixed.push(entry);
      else baseline.obsolete.push(file);
    return remaining;
  };

  const finish = (): void => {
    // Files are checked in any order, and the notes must not show it.
    for (const baseline of [...loaded.values()].sort((a, b) => compareText(a.path, b.path))) {
      if (isUpdate && !options.signal?.aborted) rewrite(baseline, context, tally);
      else prune(baseline, context, tally);
    }
  };
  tally.filterByBaseline = filterByBaseline;
  return { load, finish };
}
