// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Works out which files pre-commit hands to a hook. A filter that cannot be translated is named, and then filters nothing.

import { nameOf } from "../../files/paths.js";
import { listAt, textAt, textsAt } from "../../formats/values.js";
import { languageOfKey, languageOfShebang } from "../../languages/resolve.js";
import type { Tree } from "../tree.js";
import { patternsOfRegex } from "./regex-patterns.js";
import { type LeftOut, literalPattern, patternsForBoth } from "./translation.js";

export interface HookFiles {
  readonly targets: readonly string[];
  readonly excludes: readonly string[];
}

/** The extensions behind pre-commit's file types, for those types that are not an extension themselves. */
// biome-ignore format: a table
const EXTENSIONS: Readonly<Record<string, string>> = {
  python: "py", shell: "sh bash zsh bats", bash: "sh bash", "c++": "cc cpp cxx c++ hh hpp hxx h inl ipp", c: "c h", cuda: "cu cuh",
  javascript: "js mjs cjs", ts: "ts mts cts", rust: "rs", ruby: "rb", kotlin: "kt kts", "c#": "cs", yaml: "yaml yml", markdown: "md markdown",
  terraform: "tf tfvars", cython: "pyx pxd pxi", groovy: "groovy gradle", dockerfile: "dockerfile", makefile: "mk", perl: "pl pm",
};

const NAMES: Readonly<Record<string, readonly string[]>> = {
  dockerfile: ["Dockerfile", "Dockerfile.*", "Containerfile"],
  makefile: ["Makefile", "GNUmakefile", "makefile"],
  cmake: ["CMakeLists.txt"],
  ruby: ["Gemfile", "Rakefile"],
};

const EVERYTHING = ["*"];

function patternsAt(holder: unknown, key: string, leftOut: LeftOut[]): string[] | undefined {
  const source = textAt(holder, key);
  const patterns = source === undefined ? undefined : patternsOfRegex(source);
  if (source !== undefined && !patterns)
    leftOut.push([
      `${key}: ${source}`,
      `no pattern means the same; write it under ${key === "files" ? "include" : "skip"}`,
    ]);
  return patterns;
}

/** The patterns for one of pre-commit's types. A script without an extension has the type of its shebang. */
function patternsOfType(tree: Tree, type: string, leftOut: LeftOut[]): string[] | undefined {
  if (type === "file" || type === "text") return undefined;
  const extensions = textAt(EXTENSIONS, type)?.split(" ") ?? (languageOfKey(type) && [type]);
  if (!extensions) {
    leftOut.push([`the file type ${type}`, "it is not known, so it narrows nothing"]);
    return undefined;
  }
  const language = languageOfKey(extensions[0] ?? "");
  const scripts = tree.files.filter(
    (path) => !nameOf(path).includes(".") && language && languageOfShebang(tree.head(path)) === language,
  );
  return [
    ...extensions.map((extension) => `*.${extension}`),
    ...(Object.hasOwn(NAMES, type) ? (NAMES[type] ?? []) : []),
    ...scripts.map(literalPattern),
  ];
}

/** `config` is the whole of .pre-commit-config.yaml, whose own `files` and `exclude` apply to every hook. */
export function hookFiles(tree: Tree, config: unknown, hook: unknown, leftOut: LeftOut[]): HookFiles {
  const typesUnder = (key: string): (string[] | undefined)[] =>
    textsAt(hook, key).map((type) => patternsOfType(tree, type, leftOut));
  const anyOf = typesUnder("types_or");
  const filters = [
    patternsAt(config, "files", leftOut),
    patternsAt(hook, "files", leftOut),
    ...typesUnder("types"),
    anyOf.length > 0 && !anyOf.includes(undefined) ? anyOf.flatMap((some) => some ?? []) : undefined,
  ].filter((patterns) => patterns !== undefined);
  const narrow = (all: readonly string[], next: readonly string[]): readonly string[] => {
    const both = all === EVERYTHING ? next : patternsForBoth(tree, all, next);
    if (!both)
      leftOut.push([
        `narrowing ${all.join(" ")} to ${next.join(" ")}`,
        "no patterns say both, so more files are checked",
      ]);
    return both ?? all;
  };
  const excludes = [
    patternsAt(config, "exclude", leftOut),
    patternsAt(hook, "exclude", leftOut),
    ...typesUnder("exclude_types"),
  ];
  return { targets: filters.reduce(narrow, EVERYTHING), excludes: excludes.flatMap((patterns) => patterns ?? []) };
}

/** The hooks of a pre-commit config. */
export const hooksOf = (config: unknown): unknown[] => listAt(config, "repos").flatMap((repo) => listAt(repo, "hooks"));
