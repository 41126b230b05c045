// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

export interface Flag {
  readonly about: string;
  /** What the help calls the flag's value, such as FILE. A flag without a value leaves this unset. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** Values to offer in a shell, where others are valid too. */
  readonly examples?: readonly string[];
  readonly repeats?: true;
}

export const FORMATS = ["text", "json", "sarif", "github", "junit"] as const;

/** Every flag, under its heading in the help. */
// biome-ignore format: one row a flag
export const FLAG_GROUPS = {
  "The header": {
    author: { value: "NAME", about: "The copyright holder (with the embedded templates: cert-manager)" },
    license: { value: "SPDX-EXPR", about: "Want the two-line SPDX header of this licence" },
    notice: { about: "Want the licence's standard notice instead" },
    header: { value: "FILE", about: "Want this text, in each language's comments" },
    templates: { value: "DIR", about: "Load .boilertmpl files over the embedded ones" },
    set: { value: "KEY=VALUE", repeats: true, about: "Give the marker <<KEY>> a value" },
    years: { value: "POLICY", examples: ["any", "optional", "single", "current", "project", "git", "none"], about: "any (default), optional, single, current, project, git, none, a year or a range" },
    year: { value: "N", about: "Take this for the current year" },
    match: { value: "MODE", choices: ["exact", "text", "years"], about: "Compare every character, the words, or only the years" },
  },
  "The files": {
    languages: { value: "LIST", repeats: true, examples: ["all", "code", "markup", "data", "documents"], about: "Languages and groups to check, or all" },
    skip: { value: "LIST", repeats: true, about: "Names, paths and globs to leave out, separated by spaces" },
    "force-skip": { about: "Apply skip rules to named paths too" },
    "dash-paths": { about: "Take an argument with a leading dash for a path, if that file exists" },
    "no-gitignore": { about: "Do not read .gitignore files" },
    "allow-empty": { about: "Pass when a folder or glob holds nothing to check" },
    staged: { about: "Judge only what is staged in git" },
    since: { value: "REF", about: "Check only what changed since the merge base with REF" },
    "files-from": { value: "FILE", about: "Check the files listed in FILE, or on standard input with -" },
    baseline: { value: "FILE", about: "Tolerate the findings that FILE lists" },
    "update-baseline": { about: "Write today's findings to the baseline" },
    "stdin-filename": { value: "NAME", about: "Check standard input as the file NAME" },
  },
  Editing: {
    fix: { about: "Add missing headers and repair near misses" },
    remove: { about: "Take our header out" },
    diff: { about: "Print the change as a patch and write nothing" },
    foreign: { value: "POLICY", choices: ["report", "add", "replace"], about: "What --fix does about another party's notice" },
    backup: { about: "Keep each changed file as NAME.bak" },
    force: { about: "Edit read-only files too" },
  },
  "More rules": {
    reuse: { about: "Check against the REUSE specification, in place of one header" },
    "license-file": { about: "Check LICENSE and the package manifests" },
    dependencies: { value: "FILE", repeats: true, about: "Check the licences behind go.mod, package.json, a Python environment, a lock file or a bill of materials" },
    allow: { value: "LIST", repeats: true, about: "Licences and packages to approve, separated by commas" },
    deny: { value: "LIST", repeats: true, about: "Licences and packages to refuse, whatever approves them" },
    "dev-dependencies": { about: "Judge development dependencies too" },
  },
  Output: {
    format: { value: "FORMAT", choices: FORMATS, about: "The report's format" },
    output: { value: "FILE", about: "Write the report to FILE, and the text report to the log" },
    summary: { value: "FILE", about: "Add a Markdown table of the findings to FILE" },
    verbose: { about: "List every file, and why each skipped one was skipped" },
    quiet: { about: "Print only findings and errors" },
    cpuprofile: { value: "FILE", about: "Write a V8 CPU profile" },
  },
  "Set-up and look-up": {
    config: { value: "FILE", about: "Use this config file and no other" },
    "no-config": { about: "Read no boilersuite.toml" },
    init: { about: "Write a boilersuite.toml from what the tree shows" },
    import: { about: "Write a boilersuite.toml from another tool's set-up" },
    from: { value: "TOOL", choices: ["unbeheader", "addheader", "licenseheaders", "topmark", "copywrite", "maven", "kubernetes", "skywalking-eyes", "hawkeye", "addlicense"], about: "The tool to import from" },
    explain: { value: "FILE", about: "Tell how FILE is treated, and why" },
    "print-config": { about: "Print the settings in force" },
    "print-header": { value: "NAME", about: "Print the header for a language or a file name" },
    "print-license": { value: "ID", about: "Print a licence's text, or with --notice its notice" },
    list: { value: "WHAT", choices: ["languages", "styles", "licenses"], about: "List these; further words search the list" },
    completions: { value: "SHELL", choices: ["bash", "zsh", "fish"], about: "Print a completion script" },
    version: { about: "Print the version and the commit" },
    help: { about: "Print this help" },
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
