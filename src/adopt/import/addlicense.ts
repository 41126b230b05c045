// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { textAt, textsAt } from "../../formats/values.js";
import { expressionProblem, inSpdxCase } from "../../licenses/expression.js";
import { readYaml, type Tree } from "../tree.js";
import { extensions } from "./coverage.js";
import { type HookFiles, hookFiles, hooksOf } from "./hook-files.js";
import { PRE_COMMIT } from "./licenseheaders-arguments.js";
import { callsIn } from "./shell-calls.js";
import { forFilesOnly, fromRootGlob, type Importer, type LeftOut } from "./translation.js";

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

/** One call of the tool, and the hook that makes it, if pre-commit does. */
interface Call {
  readonly flags: ReadonlyMap<string, readonly string[]>;
  readonly hook?: unknown;
}

/** The calls that check or, if none does, all of them. */
function callsOfTool(tree: Tree, path: string): Call[] {
  const text = tree.read(path) ?? "";
  if (!/addlicense/i.test(text)) return [];
  if (path !== PRE_COMMIT) {
    const calls = callsIn(text, "addlicense").map((args) => ({ flags: readFlags(args) }));
    return calls.some(({ flags }) => flags.has("check")) ? calls.filter(({ flags }) => flags.has("check")) : calls;
  }
  return hooksOf(readYaml(tree, path))
    .filter((hook) => `${textAt(hook, "id")} ${textAt(hook, "entry")}`.includes("addlicense"))
    .map((hook) => ({
      hook,
      flags: readFlags([...(callsIn(textAt(hook, "entry") ?? "", "addlicense")[0] ?? []), ...textsAt(hook, "args")]),
    }));
}

/** The files that one call looks at. */
function filesOfCall(tree: Tree, { flags, hook }: Call, leftOut: LeftOut[]): HookFiles {
  const ignored = [
    ...(flags.get("ignore") ?? []).map(fromRootGlob).flatMap(forFilesOnly),
    ...(flags.get("skip") ?? []).map((name) => `*.${name}`),
  ];
  if (hook) {
    const { targets, excludes } = hookFiles(tree, readYaml(tree, PRE_COMMIT), hook, leftOut);
    return { targets, excludes: [...ignored, ...excludes] };
  }
  const places = (flags.get("") ?? []).filter((path) => path !== "");
  const computed = places.filter((path) => /[$`]/.test(path));
  for (const path of computed)
    leftOut.push([path, "it is computed when the command runs: narrow the files with include"]);
  const isEverything =
    places.length === 0 || computed.length > 0 || places.some((path) => /^(?:\.\/?|\*+)$/.test(path));
  // The shell's `*` leaves out the names that begin with a dot.
  return {
    targets: isEverything ? ["*"] : places.map((path) => `/${posix.normalize(path)}`),
    excludes: [...(String(places) === "*" ? ["/.*"] : []), ...ignored],
  };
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
  detect: (tree) =>
    tree.files.find((path) => (path === PRE_COMMIT || MAY_CALL.test(path)) && callsOfTool(tree, path).length > 0),
  translate: (tree, source) => {
    const calls = callsOfTool(tree, source);
    const flags = calls[0]?.flags ?? new Map<string, string[]>();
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
    const headerOf = (call: Call): string => String(["c", "l", "f", "s"].map((name) => call.flags.get(name)));
    const leftOut: LeftOut[] =
      new Set(calls.map(headerOf)).size > 1
        ? [["the header of each call after the first", "write each as [[overrides]]"]]
        : [];
    const sets = calls.map((call) => filesOfCall(tree, call, leftOut));
    const targets = [...new Set(sets.flatMap((set) => set.targets))];
    // What only some of the calls ignore, another one checks.
    const skip = sets[0]?.excludes.filter((pattern) => sets.every(({ excludes }) => excludes.includes(pattern)));
    const narrowing = targets.length > 0 &&
      !targets.includes("*") && { exempt: true, overrides: [{ paths: targets, exempt: false }] };
    return {
      config: {
        author: last("c") ?? "Google LLC",
        license: expressionProblem(id) ? undefined : id,
        header: isPlain ? header : undefined,
        languages: "all",
        include: COVERED,
        skip,
        ...narrowing,
        defaultSkips: false,
      },
      learns: isPlain ? "layout" : "text",
      leavesOut: ["generated"],
      leftOut,
    };
  },
};
