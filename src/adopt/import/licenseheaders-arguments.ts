// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, textsAt } from "../../formats/values.js";
import { readYaml, type Tree } from "../tree.js";
import { callsIn } from "./shell-calls.js";

export const PRE_COMMIT = ".pre-commit-config.yaml";
export const SCRIPTS = ["Makefile", "makefile", "GNUmakefile", "pyproject.toml", "tox.ini", "justfile"];

/** One call of the tool. */
export interface Call {
  /** Each option by its long name, with its values. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** The entry in pre-commit's config, if pre-commit is what runs the tool. */
  readonly hook?: unknown;
  readonly revision?: string | undefined;
  /** How many more calls of the tool the same file has. */
  readonly others: number;
}

const LONG_NAMES: Readonly<Record<string, string>> = {
  "-t": "--tmpl",
  "-y": "--years",
  "-cy": "--current-year",
  "-o": "--owner",
  "-n": "--projname",
  "-u": "--projurl",
  "-d": "--dir",
  "-f": "--files",
  "-x": "--exclude",
  "-E": "--ext",
  "-s": "--settings",
  "-b": "--b",
  "-v": "--verbose",
  "-D": "--debug",
};

export function readOptions(args: readonly string[]): Map<string, string[]> {
  const options = new Map<string, string[]>();
  let values: string[] = [];
  for (const arg of args) {
    const [, name, attached] = /^(--?[A-Za-z][\w-]*)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) values.push(arg);
    else {
      values = attached === undefined ? [] : [attached];
      options.set(Object.hasOwn(LONG_NAMES, name) ? (LONG_NAMES[name] ?? name) : name, values);
    }
  }
  return options;
}

function hooksIn(tree: Tree): Omit<Call, "others">[] {
  return listAt(readYaml(tree, PRE_COMMIT), "repos").flatMap((repo) =>
    listAt(repo, "hooks").flatMap((hook) => {
      const entry = textAt(hook, "entry") ?? "";
      if (textAt(hook, "id") !== "licenseheaders" && !entry.includes("licenseheaders")) return [];
      const args = [...(callsIn(entry, "licenseheaders")[0] ?? []), ...textsAt(hook, "args")];
      const options = readOptions(args.length > 0 ? args : ["-t", ".copyright.tmpl", "-cy"]);
      return [{ options, hook, revision: textAt(repo, "rev") }];
    }),
  );
}

export function firstCall(tree: Tree, source: string): Call | undefined {
  const [first, ...rest] =
    source === PRE_COMMIT
      ? hooksIn(tree)
      : callsIn(tree.read(source) ?? "", "licenseheaders").map((args) => ({ options: readOptions(args) }));
  return first && { ...first, others: rest.length };
}
