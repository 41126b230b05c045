// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import picomatch from "picomatch";
import { memoisedWeakly, once } from "../collections.js";
import { asPrefix, withSlashes } from "../files/paths.js";
import { escapeRegExp } from "../text.js";

/** Names, paths and globs, relative to a folder. As in `.gitignore`, `!` takes a match back and the last one wins. */
export interface Patterns {
  readonly sources: readonly string[];
  readonly prefix: string;
  readonly rules: readonly Rule[];
  /** For a long list, a quick first test of a path. If it fails, no rule matches. */
  readonly hint: RegExp | undefined;
}

interface Rule {
  readonly source: string;
  readonly body: string;
  readonly negated: boolean;
  /** A text that every matching path holds. */
  readonly literal: string;
  readonly foldersOnly: boolean;
  /** True if the pattern has a slash. It is then matched against the whole path, and not only the name. */
  readonly anchored: boolean;
  readonly test: (text: string) => boolean;
  /** For `gen/**`, the test for the folder `gen`. The pattern matches all that is in that folder, and not the folder. */
  readonly testParent?: Rule["test"];
}

function testFor(body: string, anchored: boolean): Rule["test"] {
  if (!/[*?[{]/.test(body)) return (text) => text === body;
  // `*.py` is a test of a name's end. In `/*.py` the star must not match a slash, so that one needs a real glob.
  if (!anchored && /^\*[^*?[{\\/]+$/.test(body)) return (text) => text.endsWith(body.slice(1));
  const glob = once(() => picomatch(body, { dot: true, nonegate: true, noextglob: true, windows: false }));
  // A real name may hold glob characters, as `[id]` does.
  return (text) => text === body || glob()(text);
}

/** The longest plain text in a pattern, such as `.log` in `a/*.log`. A slash beside a `**` need not be in the path. */
function literalIn(body: string): string {
  const runs = body.replace(/[[{\\(|"].*/s, "").split(/\/?\*\*\/?|[*?]/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

const MANY_RULES = 16;

function compileRule(source: string, prefix: string): Rule {
  const negated = source.startsWith("!");
  const pattern = withSlashes(negated ? source.slice(1) : source);
  const path = pattern.replace(/(?<=.)\/$/, "");
  const body = prefix !== "/" && path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(/^\.?\//, "");
  const anchored = path.includes("/");
  const rule = { source, body, negated, literal: literalIn(body), foldersOnly: path !== pattern, anchored };
  // `!vendor/**` must match the folder too, or it could not take back a folder that is skipped by default.
  if (negated || !body.endsWith("/**")) return { ...rule, test: testFor(body, anchored) };
  return { ...rule, test: testFor(`${body}/*`, anchored), testParent: testFor(body, anchored) };
}

export function compilePatterns(sources: readonly string[], folder: string): Patterns {
  const prefix = asPrefix(folder);
  const rules = sources.map((source) => compileRule(source, prefix)).reverse();
  const hint =
    rules.length > MANY_RULES ? new RegExp(rules.map(({ literal }) => escapeRegExp(literal)).join("|")) : undefined;
  return { sources, prefix, rules, hint };
}

export const takesBack = memoisedWeakly(({ rules }: Patterns) => rules.some(({ negated }) => negated));

/** A rule such as `gen/**` that matches everything in this folder. */
export function ruleForContents({ prefix, rules }: Patterns, folder: string): Rule | undefined {
  return folder.startsWith(prefix)
    ? rules.find(({ testParent, literal }) => folder.includes(literal) && testParent?.(folder.slice(prefix.length)))
    : undefined;
}

/** The last rule that matches this very file or folder. Its parent folders are not looked at. */
export function decidingRule(
  { prefix, rules, hint }: Patterns,
  path: string,
  name: string,
  isFolder: boolean,
): Rule | undefined {
  if (hint?.test(path) === false) return undefined;
  for (const rule of rules) {
    if ((rule.foldersOnly && !isFolder) || !path.includes(rule.literal)) continue;
    if (rule.anchored ? path.startsWith(prefix) && rule.test(path.slice(prefix.length)) : rule.test(name)) return rule;
  }
  return undefined;
}

/** Whether the patterns match a file, or a folder that it is in. */
export function covers(patterns: Patterns, path: string): boolean {
  for (let end = path.length; end > 0; ) {
    const start = path.lastIndexOf("/", end - 1) + 1;
    const rule = decidingRule(patterns, path.slice(0, end), path.slice(start, end), end < path.length);
    if (rule) return !rule.negated;
    end = start > patterns.prefix.length ? start - 1 : 0;
  }
  return false;
}

/** A plain name that every matching path must contain, such as `docs` for `docs/*.md`. It is empty if there is none. */
function nameIn({ body }: Rule): string {
  return /[{\\]/.test(body)
    ? ""
    : body
        .split("/")
        .reduce((longest, name) => (/[*?[]/.test(name) || name.length <= longest.length ? longest : name), "");
}

/**
 * Returns a function that gives the indexes of the pattern sets which cover a file. An index by name keeps this fast.
 */
export function coveringOf(all: readonly (Patterns | undefined)[]): (path: string) => number[] {
  const byName = new Map<string, number[]>();
  for (const [index, patterns] of all.entries())
    for (const name of new Set(patterns?.rules.map(nameIn))) byName.get(name)?.push(index) ?? byName.set(name, [index]);
  return (path) => {
    const candidates = new Set(["", ...path.split("/")].flatMap((name) => byName.get(name) ?? []));
    return [...candidates].filter((index) => covers(all[index] as Patterns, path));
  };
}

/** The patterns in a `skip-from` or `include-from` file, without its comments and blank lines. */
export function patternLines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
}
