// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The insert-license hook of pre-commit (Lucas-C/pre-commit-hooks).
import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import type { Style } from "../../languages/styles.js";
import { withYearMarkers } from "../../licenses/copyright.js";
import { readYaml, type Tree } from "../tree.js";
import { configOfSets, type HeaderSet } from "./header-sets.js";
import { patternsOfRegex } from "./regex-patterns.js";
import { brokenConfig, type Importer, type LeftOut } from "./translation.js";

const SOURCES = [".pre-commit-config.yaml", ".pre-commit-config.yml"];
/** The extensions behind pre-commit's file types, for those types that are not an extension themselves. */
const TYPES: Readonly<Record<string, string>> = {
  python: "py",
  shell: "sh bash zsh",
  bash: "sh bash",
  "c++": "cc cpp cxx hh hpp hxx",
  c: "c h",
  cuda: "cu cuh",
  javascript: "js mjs cjs",
  rust: "rs",
  ruby: "rb",
  kotlin: "kt",
  "c#": "cs",
  yaml: "yaml yml",
  markdown: "md",
  terraform: "tf",
  cython: "pyx pxd",
  groovy: "groovy gradle",
};
const UNCARRIED: Readonly<Record<string, string>> = {
  "--use-current-year": 'it updates only the files of a commit; years = "git" does the same from the history',
  "--fuzzy-match-generates-todo": "boilersuite reports a header that is nearly right, and --fix repairs it",
  "--insert-license-after-regex": "set keep-first to the lines that stay above the header",
  "--skip-license-insertion-comment": "set generated-markers to that comment",
};

function hooksIn(keys: unknown): unknown[] {
  return listAt(keys, "repos")
    .flatMap((repo) => listAt(repo, "hooks"))
    .filter((hook) => textAt(hook, "id") === "insert-license");
}

/** The hook's `--comment-style` is a prefix such as `#`, or the first line, the prefix and the last line between bars. */
function styleOf(marks: string, args: readonly string[]): Style {
  const space = args.includes("--no-space-in-comment-prefix") ? "" : " ";
  const [first = "", prefix, last = ""] = marks.replaceAll("\\t", "\t").split("|");
  const blankAfter = args.includes("--no-extra-eol") ? 0 : 1;
  return prefix === undefined
    ? { prefix: first + space, blankAfter }
    : { first, prefix: prefix && prefix + space, last, blankAfter };
}

/** The patterns for the key `files` or `exclude`. An expression that has none is named, and then chooses nothing. */
function patternsAt(holder: unknown, key: string, leftOut: LeftOut[]): string[] {
  const source = textAt(holder, key);
  const patterns = source === undefined ? [] : patternsOfRegex(source);
  if (!patterns)
    leftOut.push([
      `${key}: ${source}`,
      `no pattern means the same; write it under ${key === "files" ? "include" : "skip"}`,
    ]);
  return patterns ?? [];
}

/** A hook checks the files that match `files` and are of one of its types. */
function targetsOf(hook: unknown, files: readonly string[]): string[] {
  const types = [...textsAt(hook, "types"), ...textsAt(hook, "types_or")].filter(
    (type) => !["file", "text"].includes(type),
  );
  const kinds = types.flatMap((type) => (textAt(TYPES, type) ?? type).split(" ")).map((extension) => `*.${extension}`);
  if (files.length === 0) return kinds.length > 0 ? kinds : ["*"];
  return files.flatMap((pattern) =>
    kinds.length > 0 && pattern.endsWith("/**") ? kinds.map((kind) => `${pattern}/${kind}`) : pattern,
  );
}

function setOf(tree: Tree, source: string, keys: unknown, hook: unknown, leftOut: LeftOut[]): HeaderSet {
  const args = textsAt(hook, "args").flatMap((word) => /^(--[\w-]+)=(.*)/s.exec(word)?.slice(1) ?? word);
  const option = (name: string): string | undefined => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
  const file = option("--license-filepath") ?? "LICENSE.txt";
  const text = tree.read(file);
  if (text === undefined) throw brokenConfig(tree, source, `the hook's licence file ${file} does not exist`, file);
  leftOut.push(...Object.entries(UNCARRIED).filter(([flag]) => args.includes(flag)));
  const marks = option("--comment-style") ?? "#";
  const name = `hook-${hooksIn(keys).findIndex((one) => textsAt(one, "args").join() === textsAt(hook, "args").join()) + 1}`;
  return {
    targets: targetsOf(hook, patternsAt(valueAt(hook, "files") === undefined ? keys : hook, "files", leftOut)),
    excludes: [keys, hook].flatMap((holder) => patternsAt(holder, "exclude", leftOut)),
    settings: { header: withYearMarkers(text.trim()), style: name, styles: { [name]: styleOf(marks, args) } },
  };
}

export const insertLicense: Importer = {
  detect: (tree) =>
    SOURCES.find((path) => tree.read(path)?.includes("insert-license") && hooksIn(readYaml(tree, path)).length > 0),
  translate: (tree, source) => {
    const keys = readYaml(tree, source);
    const leftOut: LeftOut[] = [];
    const sets = hooksIn(keys).map((hook) => setOf(tree, source, keys, hook, leftOut));
    if (sets.length === 0) throw brokenConfig(tree, source, "it has no insert-license hook");
    return { config: configOfSets(sets), leftOut: [...new Map(leftOut)] };
  },
};
