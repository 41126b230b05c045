// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { asPrefix } from "../paths.js";
import { exists, readText } from "../read.js";
import { askGit, commitOf, gitFields, isShallow, streamGit, UNSHALLOW } from "./command.js";

/** The years of a first commit and of a last change. `last` is 0 if every change was ignored. */
export interface ActiveYears {
  first: number;
  last: number;
  /**
   * The years in which git saw a rename together with an edit. Two small files with the same long header can look like
   * that, so the file may really be new then.
   */
  doubtfulRenames?: number[];
}

export interface History {
  readonly project: ActiveYears;
  /** The years of each file, by its path from the repository's root. A file that git does not know has no entry. */
  readonly files: ReadonlyMap<string, ActiveYears>;
}

const STATUS = ["status", "--porcelain", "-z", "--renames", "--untracked-files=all", "--ignore-submodules"];

const yearOf = (seconds: string | undefined): number => new Date(Number(seconds) * 1000).getUTCFullYear();

function hasCommits(root: string): boolean {
  if (isShallow(root))
    throw new BoilersuiteError(
      "git",
      `a shallow clone does not have the history that the years come from: ${UNSHALLOW}`,
      root,
    );
  return commitOf(root, "HEAD") !== undefined;
}

export function firstCommitYear(root: string): number | undefined {
  if (!hasCommits(root)) return undefined;
  const dates = askGit(root, ["log", "--max-parents=0", "--format=%at", "HEAD", "--"])?.toString().trim().split("\n");
  return dates && Math.min(...dates.map(yearOf));
}

function ignoredCommits(root: string, configured: readonly string[]): (hash: string) => boolean {
  const file = `${asPrefix(root)}.git-blame-ignore-revs`;
  const listed = exists(file) ? (readText(file, LIMITS.config, file).match(/^[ \t]*[0-9a-f]{7,}/gim) ?? []) : [];
  const hashes = new Set([...configured, ...listed].map((hash) => hash.trim().toLowerCase()));
  const lengths = [...new Set([...hashes].map((hash) => hash.length))];
  return (hash) => lengths.some((length) => hashes.has(hash.slice(0, length)));
}

/** One line of `git log --name-status`. A merge's status has a letter for each parent. */
interface Entry {
  readonly hash: string;
  readonly year: number;
  readonly status: string;
  readonly path: string;
  readonly renamedFrom: string | undefined;
}

function streamLog(root: string, flags: string[], now: number, onEntry: (entry: Entry) => void): Promise<void> {
  let [hash, year] = ["", now];
  let fields: string[] = [];
  const log = ["log", "-z", "--name-status", "--no-color", "--format=%H %at", ...flags, "HEAD", "--"];
  return streamGit(root, log, (field) => {
    if (fields.length === 0) {
      const commit = /^\n?([0-9a-f]{40,}) (-?\d*)$/.exec(field);
      // A date in the future comes from a wrong clock, and no header could satisfy it.
      if (commit) [hash, year] = [commit[1] ?? "", Math.min(yearOf(commit[2]), now)];
      else if (field.trim() !== "") fields.push(field.trim());
      return;
    }
    const [status = "", first] = fields;
    if (first === undefined && /^[RC]\d/.test(status)) fields.push(field);
    else {
      onEntry({ hash, year, status, path: field, renamedFrom: status.startsWith("R") ? first : undefined });
      fields = [];
    }
  });
}

/** Reads the whole history once, newest first, following each file back through its renames. */
export async function readHistory(root: string, now: number, ignored: readonly string[]): Promise<History> {
  const project: ActiveYears = { first: now, last: 0 };
  const files = new Map<string, ActiveYears>();
  /** Maps a name at the commit being read to today's file, which may have another name by now. */
  const became = new Map<string, ActiveYears>();

  /** The files whose addition or deletion has been read. */
  const born = new Set<ActiveYears>();

  /** The names under which a file was added, as far as the log has been read. */
  const added = new Set<string>();
  /** Each rename that has been read, by its new name. `gap` collects the older commits to that name. */
  const renames = new Map<string, { from: string; file: ActiveYears; gap: ActiveYears }>();

  /** A cherry-pick puts one rename on two branches. The commits between the two copies belong to the same file. */
  const rejoinRepeatedRename = (path: string, from: string | undefined): void => {
    const newer = renames.get(path);
    if (!newer || newer.from !== from || became.get(path) !== newer.gap) return;
    newer.file.last = Math.max(newer.file.last, newer.gap.last);
    became.set(path, newer.file);
  };

  const record = ({ path, renamedFrom: from, year, status }: Omit<Entry, "hash">, counts: boolean): void => {
    rejoinRepeatedRename(path, from);
    // The name was deleted and later added again, so this commit and all older ones are about another file.
    if (status.startsWith("D") && added.delete(path)) became.set(path, { first: year, last: 0 });
    if (/^[A?]/.test(status)) added.add(path);
    let file = became.get(path);
    if (!file) {
      file = { first: year, last: 0 };
      files.set(path, file);
      became.set(path, file);
    }
    for (const activeYears of [file, project]) {
      activeYears.first = Math.min(activeYears.first, year);
      if (counts) activeYears.last = Math.max(activeYears.last, year);
    }
    if (/^[AD]/.test(status)) born.add(file);
    if (from === undefined) return;
    // Newer edits under the old name were made on another branch, and a merge has carried them over.
    const carried = became.get(from);
    if (carried && !born.has(carried) && !exists(asPrefix(root) + from)) file.last = Math.max(file.last, carried.last);
    if (status !== "R100") file.doubtfulRenames = [...(file.doubtfulRenames ?? []), year];
    // A merge can keep the old name beside the new one, and then both files share this history.
    if (!files.has(from)) files.set(from, file);
    // Older commits to the new name were to some other file.
    const gap: ActiveYears = { first: year, last: 0 };
    became.set(from, file).set(path, gap);
    renames.set(path, { from, file, gap });
    added.delete(from);
  };

  const committed = hasCommits(root);
  const status = gitFields(root, STATUS);
  for (let index = 0; index < status.length; index++) {
    const entry = status[index] ?? "";
    const from = /^.?[RC]/.test(entry) ? status[++index] : undefined;
    const renamedFrom = /^.?R/.test(entry) ? from : undefined;
    record({ path: entry.slice(3), renamedFrom, year: now, status: entry.slice(0, 2) }, true);
  }
  if (!committed) return { project, files };

  const isIgnored = ignoredCommits(root, ignored);
  // The log leaves merges out, and with them the files that no parent has, as in a subtree. Asking for both in one
  // command would look for renames against every parent, which takes three times as long.
  const bornInMerges: Entry[] = [];
  const note = (entry: Entry): void => record(entry, !isIgnored(entry.hash));
  await Promise.all([
    streamLog(root, ["--root", "--find-renames", "--date-order"], now, note),
    streamLog(root, ["--merges", "-c", "--no-renames"], now, (entry) => {
      if (/^A+$/.test(entry.status)) bornInMerges.push(entry);
    }),
  ]);
  bornInMerges.forEach(note);
  return { project, files };
}

/** Older files than those of this many commits do not count as recent. */
const RECENT_COMMITS = 500;

/** When each recently added file below `folder` was added, in seconds, by its path from that folder. */
export function timesAdded(folder: string): Map<string, number> {
  const log = [
    "log",
    "-z",
    "--name-only",
    "--relative",
    "--diff-filter=A",
    "--find-renames=100%",
    "--format=%x01%at",
    `-${RECENT_COMMITS}`,
    "HEAD",
    "--",
    ".",
  ];
  const times = new Map<string, number>();
  let time = 0;
  for (const field of commitOf(folder, "HEAD") ? gitFields(folder, log) : []) {
    const path = field.replace(/^\n/, "");
    if (field.startsWith("\x01")) time = Number(field.slice(1));
    else if (!times.has(path)) times.set(path, time);
  }
  return times;
}
