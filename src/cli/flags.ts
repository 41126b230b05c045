// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FORMATS, type Format, ORIGIN_KINDS } from "../finding.js";
import { RULE_NAMES } from "../rule-names.js";

export interface Flag {
  readonly about: string;
  /** What the help calls the flag's value, such as FILE. A flag without a value leaves this unset. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Values to offer in a shell, where others are valid too. */
  readonly examples?: readonly string[];
  readonly repeats?: true;
}

/** True for the formats that a person reads. The others are for programs. */
export const isForPeople = (format: Format): boolean => format === "full" || format === "concise" || format === "text";

/** Every flag, under its heading in the help. */
// biome-ignore format: one row a flag
export const FLAG_GROUPS = {
  "The header": {
    author: { value: "NAME", about: "Require NAME as the copyright holder" },
    license: { value: "SPDX-EXPR", about: "Require the two-line SPDX header for this licence, such as MIT" },
    notice: { about: "With --license, require the licence's standard notice as the header" },
    header: { value: "FILE", about: "Require the text in FILE as the header" },
    templates: { value: "DIR", about: "Use the .boilertmpl files in DIR in place of the built-in ones" },
    set: { value: "KEY=VALUE", repeats: true, about: "Fill the marker <<KEY>> in the header text with VALUE" },
    years: { value: "POLICY", examples: ["any", "optional", "single", "current", "project", "git", "none"], about: "Which years pass: any (default), optional, single, current, project, git, none, a year or a range" },
    year: { value: "N", about: "Use N as the current year" },
    match: { value: "MODE", choices: ["exact", "text", "years"], about: "Compare every character (default), only the words, or only the years" },
  },
  "The files": {
    languages: { value: "LIST", repeats: true, examples: ["all", "code", "markup", "data", "documents"], about: "Check these languages or groups: code (default), markup, data, documents or all" },
    skip: { value: "LIST", repeats: true, about: "Do not check these names, paths or globs, separated by spaces" },
    "auto-skip": { value: "LIST", repeats: true, examples: [...ORIGIN_KINDS, "all"], about: "Do not check files that prove to be generated, vendored, test-data or in submodules; or all" },
    "force-skip": { about: "Apply the skip rules also to files that you name" },
    "dash-paths": { about: "Treat an argument that starts with a dash as a path if that file exists" },
    "no-gitignore": { about: "Also check the files that .gitignore hides" },
    "allow-empty": { about: "Pass even if a folder or glob has no file to check" },
    staged: { about: "Check only what is staged in git" },
    since: { value: "REF", about: "Check only the files that changed since the branch left REF" },
    "files-from": { value: "FILE", about: "Check the files that FILE lists, or with - those that standard input lists" },
    baseline: { value: "FILE", about: "Do not fail on the known findings that FILE lists" },
    "update-baseline": { about: "Record today's findings in the baseline, so that only new ones fail" },
    "stdin-filename": { value: "NAME", about: "Check standard input as if it were the file NAME" },
  },
  Editing: {
    fix: { about: "Add missing headers and repair wrong ones" },
    remove: { about: "Delete your header from each file" },
    diff: { about: "Show what --fix or --remove would change as a patch, and write nothing" },
    foreign: { value: "POLICY", choices: ["report", "add", "replace"], about: "On another party's notice, --fix may report it (default), add your header, or replace it" },
    "fix-anyway": { value: "LIST", repeats: true, examples: [...ORIGIN_KINDS, "all"], about: "Add the header also to files that are generated, vendored, test-data or in submodules; or all" },
    backup: { about: "Keep a copy of each changed file as NAME.bak" },
    force: { about: "Edit read-only files too, and overwrite third-party notices that boilersuite did not write" },
  },
  "More rules": {
    reuse: { about: "Check the REUSE specification in place of one header" },
    "license-file": { about: "Check that LICENSE and the package manifests state your licence" },
    dependencies: { value: "SOURCE", repeats: true, about: "Check the licences of the packages in a folder, a manifest, a lock file, a bundle, a jar or a bill of materials; - is standard input" },
    allow: { value: "LIST", repeats: true, about: "Allow dependencies with these licences or names, separated by commas" },
    deny: { value: "LIST", repeats: true, about: "Refuse dependencies with these licences or names, even if --allow matches" },
    "third-party": { value: "FILE", repeats: true, about: "Check that this file of third-party notices is up to date; --fix writes it (.md, .txt, .csv or .json)" },
        sbom: { value: "FILE", repeats: true, about: "Write a bill of materials: CycloneDX for NAME.cdx.json or bom.json, and SPDX for NAME.spdx.json" },
"dev-dependencies": { about: "Check development dependencies too" },
    only: { value: "LIST", repeats: true, examples: RULE_NAMES, about: "Run only these of headers, license-file, dependencies and third-party" },
  },
  Output: {
    format: { value: "FORMAT", choices: FORMATS, about: "Print the report as full, concise, text, json, sarif, github or junit" },
    output: { value: "FILE", about: "Write the report to FILE, and still print the findings" },
    summary: { value: "FILE", about: "Append a Markdown table of the findings to FILE" },
    verbose: { about: "List every file, with the reason for each skipped one (also -v)" },
    quiet: { about: "Print only findings and errors (also -q)" },
    cpuprofile: { value: "FILE", about: "Write a V8 CPU profile of the run to FILE" },
  },
  "Set-up and look-up": {
    config: { value: "FILE", repeats: true, about: "Use FILE as the config, and look for no other; a second one adds to the first" },
    "no-config": { about: "Ignore every boilersuite.toml" },
    init: { about: "Write a boilersuite.toml that describes the headers which your files have" },
    import: { about: "Write a boilersuite.toml from another header tool's config, which the path may name" },
    from: { value: "TOOL", choices: ["unbeheader", "addheader", "licenseheaders", "topmark", "copywrite", "maven", "kubernetes", "skywalking-eyes", "hawkeye", "addlicense", "spotless", "rat", "insert-license"], about: "With --import, name the other tool" },
    explain: { value: "RULE-ID|FILE", about: "Explain a rule id such as header-year, or how one file is treated" },
    "print-config": { about: "Print the settings that apply to a path" },
    "print-header": { value: "NAME", about: "Print the header for a language or a file name" },
    "print-license": { value: "ID", about: "Print a licence's text or, with --notice, its standard notice" },
    list: { value: "WHAT", choices: ["languages", "styles", "licenses"], about: "List what boilersuite knows; add words to search the list" },
    completions: { value: "SHELL", choices: ["bash", "zsh", "fish"], about: "Print a completion script for this shell" },
    version: { about: "Print the version and the commit" },
        help: { about: "Print this help; -h prints only the flags that most people need" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Table = Intersection<(typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS]>;
type ValueOf<Row> = Row extends { repeats: true }
  ? string[]
  : Row extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Row extends { value: string }
      ? string
      : boolean;

export type FlagName = keyof Table;
/** The flags that were given. */
export type Flags = { readonly [Name in FlagName]?: ValueOf<Table[Name]> };

export const FLAGS: Readonly<Record<string, Flag>> = Object.assign({}, ...Object.values(FLAG_GROUPS));
