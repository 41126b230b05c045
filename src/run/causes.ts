// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../collections.js";
import type { Config } from "../config/config.js";
import type { Cause, Finding } from "../finding.js";
import { LEFT_OUT_REASONS } from "../left-out.js";
import type { Options } from "../options.js";
import { RULES } from "../rule-docs.js";
import { historyNeeded } from "../rules/year-policy.js";
import { createContext } from "../select/context.js";
import { runGate } from "./gate.js";

const RELAXATIONS: readonly (readonly [what: string, setting: string, keys: Config])[] = [
  ["only the years differ", 'years = "any"', { years: "any" }],
  ["only the years are missing", 'years = "optional"', { years: "optional" }],
  ["no blank line follows the header", "blank-after = [1, 0]", { blankAfter: [1, 0] }],
  ["another holder's line stands beside yours", "other-holders = true", { otherHolders: true }],
  ["only the comment style, spacing or wrapping differs", 'match = "text"', { match: "text" }],
  ["the file is empty", 'empty-files = "skip"', { emptyFiles: "skip" }],
];
/** With more findings than this, the files are not checked again under each setting, since that would take too long. */
const MOST_RETRIED = 1000;
const FILES_OF_A_COMMON_HOLDER = 5;
const VENDORED_FOLDER = /(?:^|\/)(?:third[-_]?party|vendor(?:ed)?|extern(?:al)?|deps)\//i;

/** The deepest folder that holds all the paths, or "" if they share none. */
function commonFolder(paths: readonly string[]): string {
  const [first = "", ...rest] = paths.map((path) => path.slice(0, path.lastIndexOf("/") + 1));
  let folder = first;
  for (const other of rest) while (!other.startsWith(folder)) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

/**
 * What to do about files that name another holder: skip them, or correct the configured author. Their folder may also
 * hold the user's own files, so it is suggested only for many files, and with that condition.
 */
function stepForForeignFiles(paths: readonly string[], all: readonly Finding[]): string {
  if (paths.length < FILES_OF_A_COMMON_HOLDER)
    return "If a file is another party's, add its path to `skip`. If the holder is an old name of yours, add that to `former-authors`.";
  const folder = commonFolder(paths);
  // Without a slash before its last name, a pattern would match a folder of that name at any depth.
  const pattern = folder.slice(0, -1).includes("/") ? folder : `/${folder}`;
  const isSetApart = folder !== commonFolder(all.map(({ path }) => path)) || VENDORED_FOLDER.test(folder);
  return isSetApart
    ? `If all of ${folder} is another party's, set skip = [${JSON.stringify(pattern)}]. Otherwise, skip only these files.`
    : "If that holder is you, correct the key author, or list the old name under former-authors.";
}

/** The cause that a group of findings of one rule shares. */
function causeOfGroup(group: readonly Finding[], first: Finding, all: readonly Finding[]): Cause {
  const paths = group.map(({ path }) => path);
  if (first.origin) {
    const what = `the file is among the ${LEFT_OUT_REASONS[first.origin].replace("*", "files")}`;
    return { paths, what, next: `To leave out all such files, add "${first.origin}" to \`auto-skip\`.` };
  }
  const isOneHolder = first.rule === "header-author" && group.every(({ message }) => message === first.message);
  const sentence = isOneHolder ? first.message : RULES[first.rule].title;
  const what = sentence.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase()).replace(/\.$/, "");
  if (first.fixable) return { paths, what, next: "Run boilersuite again with --fix." };
  if (isOneHolder) return { paths, what, next: stepForForeignFiles(paths, all) };
  return { paths, what, next: `Run boilersuite --explain ${first.rule} to see what you can do.` };
}

/** Groups findings by rule. A holder that many files name is a cause of its own. */
function causesByRule(findings: readonly Finding[], all: readonly Finding[]): Cause[] {
  const byMessage = groupBy(findings, ({ message }) => message);
  const namesCommonHolder = ({ rule, message }: Finding): boolean =>
    rule === "header-author" && (byMessage.get(message)?.length ?? 0) >= FILES_OF_A_COMMON_HOLDER;
  const groups = groupBy(
    findings,
    (one) => one.origin ?? `${one.rule} ${one.fixable} ${namesCommonHolder(one) ? one.message : ""}`,
  );
  return [...groups.values()].flatMap((group) => (group[0] ? [causeOfGroup(group, group[0], all)] : []));
}

/**
 * The options with `years = "any"` if the policy needs git. Reading the history again for each setting would be too
 * slow.
 */
function withoutHistory(options: Options): Options {
  const { scopes, cwd } = createContext(options);
  return historyNeeded(scopes.at(cwd).settings) ? { ...options, years: "any" } : options;
}

/** Sorts findings by cause. With `options`, files are checked again under each setting that might accept them. */
export async function causesOf(findings: readonly Finding[], options?: Options): Promise<Cause[]> {
  const causes: Cause[] = [];
  let tried = findings.filter(
    ({ rule, found, origin }) =>
      !origin && rule.startsWith("header-") && rule !== "header-present" && (rule !== "header-missing" || found === ""),
  );
  const base = options && withoutHistory(options);
  const explained = new Set<Finding>();
  for (const [what, setting, keys] of options && tried.length <= MOST_RETRIED ? RELAXATIONS : []) {
    if (tried.length === 0) break;
    const result = await runGate("check", [], {
      ...base,
      ...keys,
      listEdits: false,
      only: ["headers"],
      files: tried.map(({ path }) => path),
    });
    const failing = new Set([...result.findings, ...result.errors].map(({ path }) => path));
    const accepted = tried.filter(({ path }) => !failing.has(path));
    const next = accepted.every(({ fixable }) => fixable)
      ? `Run with --fix, or accept it with ${setting}.`
      : `Accept it with ${setting}.`;
    if (accepted.length > 0) causes.push({ paths: accepted.map(({ path }) => path), what, next });
    for (const finding of accepted) explained.add(finding);
    tried = tried.filter((finding) => !explained.has(finding));
  }
  const others = causesByRule(
    findings.filter((finding) => !explained.has(finding)),
    findings,
  );
  return [...causes, ...others].sort((a, b) => b.paths.length - a.paths.length);
}
