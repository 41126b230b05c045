// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { LanguageConfig, Override } from "../../config/config.js";
import { patternLines } from "../../config/patterns.js";
import { parseToml } from "../../formats/toml.js";
import { isTable, textAt, textsAt, valueAt } from "../../formats/values.js";
import type { Style } from "../../languages/styles.js";
import type { Tree } from "../tree.js";
import { coverageOf, extensions, type TypeRow } from "./coverage.js";
import { brokenConfig, type Importer, type LeftOut, otherKeys } from "./translation.js";

const [START, END] = ["topmark:header:start", "topmark:header:end"];
const STYLES: Readonly<Record<string, Style>> = {
  "topmark-hash": { prefix: "# ", blankBefore: true },
  "topmark-slash": { prefix: "// ", blankBefore: true, place: "highest" },
  "topmark-block": { first: "/*", prefix: "* ", last: "*/", blankBefore: true },
  "topmark-xml": { first: "<!--", last: "-->", blankBefore: true },
};

/** The tool's file types, by the style that it gives them. */
// biome-ignore format: one row a style
const TYPES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "topmark-hash": {
    python: "*.py", "python-stub": "*.pyi", shell: extensions("sh bash zsh"), ruby: "*.rb", perl: "*.pl *.pm", r: "*.r *.R", julia: "*.jl", toml: "*.toml",
    yaml: "*.yaml *.yml", ini: "*.ini *.cfg .editorconfig .pypirc .pypirc.example pip.conf", makefile: "Makefile makefile", dockerfile: "Dockerfile Dockerfile.*",
    env: ".env .env.*", "git-meta": ".gitignore .gitattributes", "python-requirements": "requirements*.txt requirements*.in constraints*.txt",
  },
  "topmark-slash": {
    c: "*.c *.h", cpp: extensions("cc cpp cxx hh hpp hxx"), cs: "*.cs", go: "*.go", java: "*.java", kotlin: "*.kt *.kts", rust: "*.rs", swift: "*.swift",
    javascript: extensions("js mjs cjs jsx"), typescript: extensions("ts tsx mts cts"), jsonc: "*.jsonc", "vscode-jsonc": ".vscode/settings.json .vscode/extensions.json",
  },
  "topmark-block": { css: "*.css", less: "*.less", scss: "*.scss", stylus: "*.styl", solidity: "*.sol", sql: "*.sql" },
  "topmark-xml": { html: "*.html", xhtml: "*.xhtml", xml: "*.xml", xsl: "*.xsl", xslt: "*.xslt", svg: "*.svg", vue: "*.vue", svelte: "*.svelte", markdown: "*.md *.markdown" },
};
const COMPUTED: Readonly<Record<string, string>> = {
  file: "<<FILENAME>>",
  file_relpath: "<<FILEPATH>>",
  relpath: "<<FOLDER>>",
  file_abspath: "<<ANY>>",
  abspath: "<<ANY>>",
};
const POLICY_KEYS = ["header_mutation_mode", "add_only", "update_only", "allow_header_in_empty_files"];
const CARRIED: Readonly<Record<string, readonly string[]>> = {
  config: ["root", "strict"],
  header: ["fields", "relative_to"],
  formatting: ["align_fields"],
  writer: [],
  files: [
    "files",
    "files_from",
    "relative_to",
    ...["include", "exclude"].flatMap((side) => ["patterns", "from", "file_types"].map((what) => `${side}_${what}`)),
  ],
  policy: POLICY_KEYS,
};

/** Merges `topmark.toml` over `pyproject.toml`. Tables merge key by key, and lists of patterns add up. */
function merged(under: unknown, over: unknown, key = ""): unknown {
  if (Array.isArray(under) && Array.isArray(over))
    return /_(?:patterns|from)$/.test(key) ? [...under, ...over] : over.length > 0 ? over : under;
  if (!isTable(under) || !isTable(over)) return over ?? under;
  return Object.fromEntries(
    Object.keys({ ...under, ...over }).map((name) => [name, merged(under[name], over[name], name)]),
  );
}

const readToml = (tree: Tree, path: string): unknown => parseToml(tree.read(path) ?? "", tree.toDisplayPath(path));

/** topmark checks a `.json` file only if that file has comments already. */
function commentedJson(tree: Tree): string {
  const isCommented = (path: string): boolean => /^\S+\.json$/.test(path) && /^[ \t]*\/[/*]/m.test(tree.head(path));
  return tree.files.filter(isCommented).join(" ");
}

function headerOf(keys: unknown, fail: (name: string) => never): string {
  const listed = textsAt(keys, "header", "fields");
  const names = listed.length > 0 ? listed : ["file", "file_relpath"];
  const width =
    valueAt(keys, "formatting", "align_fields") === false ? 0 : Math.max(...names.map((name) => name.length)) + 1;
  const lines = names.flatMap((name) => {
    const given = valueAt(keys, "fields", name);
    const value = given === undefined ? (textAt(COMPUTED, name) ?? fail(name)) : String(given);
    const label = `  ${name.padEnd(width)}:`;
    return value.includes("\n")
      ? [label, ...value.split("\n").map((line) => `    | ${line}`.trimEnd())]
      : [`${label} ${value}`.trimEnd()];
  });
  return [START, "", ...lines, "", END].join("\n");
}

function policyOf(table: unknown): LanguageConfig {
  const mode =
    textAt(table, "header_mutation_mode") ?? ["add_only", "update_only"].find((key) => valueAt(table, key) === true);
  const inEmpty = valueAt(table, "allow_header_in_empty_files");
  return {
    edits: mode?.replace("_", "-") as LanguageConfig["edits"],
    emptyFiles: inEmpty === undefined ? undefined : inEmpty ? "check" : "skip",
  };
}

function leftOutKeys(keys: unknown): LeftOut[] {
  const byType = valueAt(keys, "policy_by_type");
  const names = [
    ...otherKeys(keys, [...Object.keys(CARRIED), "fields", "policy_by_type", "root"]),
    ...Object.entries(CARRIED).flatMap(([table, known]) =>
      otherKeys(valueAt(keys, table), known).map((key) => `${table}.${key}`),
    ),
    ...otherKeys(byType, []).flatMap((type) =>
      otherKeys(valueAt(byType, type), POLICY_KEYS).map((key) => `policy_by_type.${type}.${key}`),
    ),
  ];
  const reasonFor = (name: string): string => {
    if (name.startsWith("writer.")) return "every write is atomic";
    if (name.startsWith("formatting.")) return "the header is fixed text: wrap it in this file";
    return /^policy/.test(name)
      ? "an edit never changes a byte outside the header, and blank files count as empty"
      : "it has no counterpart";
  };
  const absolute = textsAt(keys, "header", "fields").filter(
    (name) => name.endsWith("abspath") && valueAt(keys, "fields", name) === undefined,
  );
  return [
    ...names.map((name): LeftOut => [name, reasonFor(name)]),
    ...absolute.map(
      (name): LeftOut => [name, "it differs between machines, so any value passes and --fix cannot write one"],
    ),
  ];
}

export const topmark: Importer = {
  detect: (tree) => {
    if (tree.files.includes("topmark.toml")) return "topmark.toml";
    return /^\s*\[tool\.topmark\b/m.test(tree.read("pyproject.toml") ?? "") ? "pyproject.toml" : undefined;
  },
  translate: (tree, source) => {
    const keys = merged(valueAt(readToml(tree, "pyproject.toml"), "tool", "topmark"), readToml(tree, "topmark.toml"));
    const files = (key: string): string[] => textsAt(keys, "files", key);
    const typesUnder = (key: string): string[] => files(key).map((name) => name.replace(/^topmark:/, ""));
    const [only, without] = [typesUnder("include_file_types"), typesUnder("exclude_file_types")];
    const types = Object.entries(TYPES).flatMap(([style, named]) =>
      Object.entries(named).map(([name, patterns]) => ({ name, patterns, style })),
    );
    const json = commentedJson(tree);
    if (json) types.push({ name: "json-as-jsonc", patterns: json, style: "topmark-slash" });
    const chosen = types.filter(({ name }) => (only.length === 0 || only.includes(name)) && !without.includes(name));
    const rows = chosen.map(({ patterns, style }): TypeRow => [patterns, style]);
    const config = coverageOf(rows, STYLES);

    const byType = types.flatMap(({ name, patterns }): Override[] => {
      const policy = policyOf(
        valueAt(keys, "policy_by_type", name) ?? valueAt(keys, "policy_by_type", `topmark:${name}`),
      );
      return policy.edits || policy.emptyFiles ? [{ paths: patterns.split(" "), ...policy }] : [];
    });
    const lines = (key: string): string[] => files(key).flatMap((path) => patternLines(tree.read(path) ?? ""));
    const roots = [...files("files"), ...lines("files_from")]
      .map((path) => posix.normalize(path))
      .filter((path) => !/^\.\/?$/.test(path));
    const narrowing = [roots.map((path) => `/${path}`), [...files("include_patterns"), ...lines("include_from")]].find(
      (list) => list.length > 0,
    );
    const skipFrom = files("exclude_from").filter((path) => path !== ".gitignore");
    const skip = files("exclude_patterns").filter((pattern) => pattern !== ".git/");
    const pathRoot = textAt(keys, "header", "relative_to") ?? textAt(keys, "files", "relative_to");
    const { edits, emptyFiles = "skip" } = policyOf(valueAt(keys, "policy"));
    const fail = (name: string): never => {
      throw brokenConfig(tree, source, `the field ${name} has no value`, `"${name}"`);
    };
    return {
      config: {
        header: headerOf(keys, fail),
        formerHeaders: [{ start: START, end: END }],
        pathRoot: pathRoot === "." ? undefined : pathRoot,
        ...config,
        skip: skip.length > 0 ? skip : undefined,
        skipFrom: skipFrom.length > 0 ? skipFrom : undefined,
        defaultSkips: false,
        gitignore: files("exclude_from").includes(".gitignore") ? undefined : false,
        edits: edits === "all" ? undefined : edits,
        emptyFiles,
        exempt: narrowing && true,
        overrides: [
          ...(config.overrides ?? []),
          ...(narrowing ? [{ paths: narrowing, exempt: false }] : []),
          ...byType,
        ],
      },
      comments: {
        formerHeaders: "--fix rewrites whatever stands between the markers.",
        exempt: "Only the paths of the override below are checked.",
      },
      leftOut: leftOutKeys(keys),
    };
  },
};
