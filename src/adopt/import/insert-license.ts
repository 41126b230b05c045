// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The insert-license hook of pre-commit (Lucas-C/pre-commit-hooks).

import { textAt, textsAt } from "../../formats/values.js";
import type { Style } from "../../languages/styles.js";
import { withYearMarkers } from "../../licenses/copyright.js";
import { readYaml, type Tree } from "../tree.js";
import { configOfSets, type HeaderSet } from "./header-sets.js";
import { hookFiles, hooksOf } from "./hook-files.js";
import { brokenConfig, type Importer, type LeftOut } from "./translation.js";

const SOURCES = [".pre-commit-config.yaml", ".pre-commit-config.yml"];
const CARRIED = [
  "--license-filepath",
  "--comment-style",
  "--no-space-in-comment-prefix",
  "--no-extra-eol",
  "--remove-header",
  "--skip-license-insertion-comment",
  "--allow-past-years",
];
const DEFAULT_SKIP_COMMENT = "SKIP LICENSE INSERTION";
const UNCARRIED: Readonly<Record<string, string>> = {
  "--use-current-year": 'it updates only the files of a commit; years = "git" does the same from the history',
  "--fuzzy-match-generates-todo": "boilersuite reports a header that is nearly right, and --fix repairs it",
  "--insert-license-after-regex": "set keep-first to the lines that stay above the header",
};

function hooksIn(keys: unknown): unknown[] {
  return hooksOf(keys).filter((hook) => textAt(hook, "id") === "insert-license");
}

/** The hook's `--comment-style` is a prefix such as `#`, or the first line, the prefix and the last line between bars. */
function styleOf(marks: string, args: readonly string[]): Style {
  const space = args.includes("--no-space-in-comment-prefix") ? "" : " ";
  const [first = "", prefix, last = ""] = marks.replaceAll("\\t", "\t").split("|");
  const blankAfter = args.includes("--no-extra-eol") ? 0 : 1;
  return prefix === undefined
    ? { prefix: first + space, blankAfter }
    : { first, prefix: prefix + space, last, blankAfter };
}

const argumentsOf = (hook: unknown): string[] =>
  textsAt(hook, "args").flatMap((word) => /^(--[\w-]+)=(.*)/s.exec(word)?.slice(1) ?? word);
const valuesOfOption = (args: readonly string[], name: string): string[] =>
  args.filter((_, index) => args[index - 1] === name);

/** The header texts of a hook. It writes the first, and accepts them all. */
function headersOf(tree: Tree, source: string, hook: unknown): string[] {
  const files = valuesOfOption(argumentsOf(hook), "--license-filepath");
  return (files.length > 0 ? files : ["LICENSE.txt"]).map((file) => {
    const text = tree.read(file);
    if (text === undefined) throw brokenConfig(tree, source, `the hook's licence file ${file} does not exist`, file);
    return withYearMarkers(text.trim());
  });
}

function setOf(tree: Tree, source: string, keys: unknown, hook: unknown, leftOut: LeftOut[]): HeaderSet {
  const args = argumentsOf(hook);
  const [header, ...others] = headersOf(tree, source, hook);
  for (const flag of args.filter((word) => word.startsWith("--") && /\w/.test(word) && !CARRIED.includes(word)))
    leftOut.push([flag, textAt(UNCARRIED, flag) ?? "it has no counterpart"]);
  const marks = valuesOfOption(args, "--comment-style").at(-1) ?? "#";
  const skipComment = valuesOfOption(args, "--skip-license-insertion-comment").at(-1) ?? DEFAULT_SKIP_COMMENT;
  const name = `hook-${hooksIn(keys).findIndex((one) => argumentsOf(one).join() === args.join()) + 1}`;
  return {
    ...hookFiles(tree, keys, hook, leftOut),
    settings: {
      header,
      acceptedHeaders: others,
      generatedMarkers: [skipComment],
      style: name,
      styles: { [name]: styleOf(marks, args) },
    },
  };
}

export const insertLicense: Importer = {
  detect: (tree) =>
    SOURCES.find((path) => tree.read(path)?.includes("insert-license") && hooksIn(readYaml(tree, path)).length > 0),
  translate: (tree, source) => {
    const keys = readYaml(tree, source);
    const leftOut: LeftOut[] = [];
    const removes = (hook: unknown): boolean => argumentsOf(hook).includes("--remove-header");
    const formerHeaders = hooksIn(keys)
      .filter(removes)
      .flatMap((hook) => headersOf(tree, source, hook));
    const sets = hooksIn(keys)
      .filter((hook) => !removes(hook))
      .map((hook) => setOf(tree, source, keys, hook, leftOut));
    if (sets.length === 0) throw brokenConfig(tree, source, "it has no insert-license hook");
    return { config: { ...configOfSets(sets), formerHeaders }, leftOut: [...new Map(leftOut)] };
  },
};
