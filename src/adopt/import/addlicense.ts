// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, textsAt } from "../../formats/values.js";
import { expressionProblem, inSpdxCase } from "../../licenses/expression.js";
import { readYaml, type Tree } from "../tree.js";
import { extensions } from "./coverage.js";
import { PRE_COMMIT } from "./licenseheaders-arguments.js";
import { callsIn } from "./shell-calls.js";
import { fromRootGlob, type Importer, type LeftOut } from "./translation.js";

const MAY_CALL =
  /^(?:(?:GNU)?[Mm]akefile[\w.]*|[Jj]ustfile|Taskfile\.ya?ml|\.gitlab-ci\.yml|\.github\/workflows\/[^/]+|(?:hack|scripts|tools|build)\/.*\.(?:sh|mk))$/;
const WITH_VALUE = ["c", "l", "f", "y", "ignore", "skip"];
const LICENSES: Readonly<Record<string, string>> = {
  apache: "Apache-2.0",
  mit: "MIT",
  mpl: "MPL-2.0",
  bsd: "BSD-3-Clause",
};
const COVERED = `${extensions(
  "c h gv java kt kts scala css scss sass less js mjs cjs jsx ts tsx cc cpp hh hpp cs dart go groovy gradle hcl m mm php proto rs " +
    "swift v sv awk bzl bazel dockerfile ex exs graphql jl nix pl pp py pyx pxd raku rb ru sh bash zsh tcl tf toml yaml yml el lisp " +
    "scm erl hs lua sql sdl html htm vue svelte wxi wxl wxs xml j2 jinja2 jinja ml mli mll mly ps1 psm1 vim cmake cmake.in",
)} BUCK BUILD Dockerfile Gemfile CMakeLists.txt`.split(" ");

function argumentsIn(tree: Tree, path: string): string[] | undefined {
  const text = tree.read(path) ?? "";
  if (!/addlicense/i.test(text)) return undefined;
  if (path !== PRE_COMMIT) {
    const calls = callsIn(text, "addlicense");
    return calls.find((args) => args.some((arg) => /^--?check$/.test(arg))) ?? calls[0];
  }
  const hooks = listAt(readYaml(tree, path), "repos").flatMap((repo) => listAt(repo, "hooks"));
  const hook = hooks.find((one) => `${textAt(one, "id")} ${textAt(one, "entry")}`.includes("addlicense"));
  return hook
    ? [...(callsIn(textAt(hook, "entry") ?? "", "addlicense")[0] ?? []), ...textsAt(hook, "args")]
    : undefined;
}

/** Reads arguments as Go's flag package does. The paths after the flags are stored under the empty name. */
function readFlags(args: readonly string[]): Map<string, string[]> {
  const flags = new Map<string, string[]>();
  for (let index = 0; index < args.length; index++) {
    const [, name = "", attached] = /^--?([\w-]+)(?:=(.*))?$/s.exec(args[index] ?? "") ?? [];
    const value = name === "" ? args[index] : (attached ?? (WITH_VALUE.includes(name) ? args[++index] : ""));
    flags.set(name, [...(flags.get(name) ?? []), value ?? ""]);
  }
  return flags;
}

export const addlicense: Importer = {
  detect: (tree) => tree.files.find((path) => (path === PRE_COMMIT || MAY_CALL.test(path)) && argumentsIn(tree, path)),
  translate: (tree, source) => {
    const flags = readFlags(argumentsIn(tree, source) ?? []);
    const last = (name: string): string | undefined => flags.get(name)?.at(-1);
    const id = LICENSES[last("l") ?? "apache"] ?? inSpdxCase(last("l") ?? "");
    const file = last("f");
    const header =
      file &&
      tree
        .read(file)
        ?.replace(/\{\{\s*\.Year\s*\}\}/g, "<<YEAR>>")
        .replace(/\{\{\s*\.Holder\s*\}\}/g, "<<AUTHOR>>")
        .trim();
    const isPlain = !!header && !header.includes("{{");
    const places = (flags.get("") ?? []).filter((path) => path !== "");
    const isComputed = (path: string): boolean => /[$`]/.test(path);
    const isEverything = places.length === 0 || places.some((path) => /^(?:\.\/?|\*+)$/.test(path) || isComputed(path));
    const folders = isEverything ? [] : ["/*", ...places.map((path) => `!/${path.replace(/^\.\//, "").split("/")[0]}`)];
    return {
      config: {
        author: last("c") ?? "Google LLC",
        license: expressionProblem(id) ? undefined : id,
        header: isPlain ? header : undefined,
        languages: "all",
        include: COVERED,
        // The shell's `*` leaves out the names that begin with a dot.
        skip: [
          ...folders,
          ...(String(places) === "*" ? ["/.*"] : []),
          ...(flags.get("ignore") ?? []).map(fromRootGlob),
          ...(flags.get("skip") ?? []).map((name) => `*.${name}`),
        ],
        defaultSkips: false,
      },
      learns: isPlain ? "layout" : "text",
      leftOut: places
        .filter(isComputed)
        .map((path): LeftOut => [path, "it is computed when the command runs: narrow the files with include"]),
    };
  },
};
