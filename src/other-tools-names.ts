// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// People come to boilersuite with the habits of other tools. These tables lead their flags and keys to ours.

/** Our name for a setting, and what other tools call it. The names are in lower case, without dashes or underscores. */
const OUR_NAMES: Readonly<Record<string, string>> = {
  skip: "exclude excludes ignore ignores pathsignore ignorepaths headerignore excludepaths ignorepattern extendexclude",
  author: "holder owner copyright copyrightholder copyrightowner company organization c",
  license: "spdx spdxid l",
  year: "copyrightyear y",
  languages: "ext extension extensions filetypes",
};
const OUR_KEYS: Readonly<Record<string, string>> = {
  ...OUR_NAMES,
  include: "paths files includes",
  header: "inlineheader content text",
  "header-file": "headerpath template tmpl",
};
const OUR_FLAGS: Readonly<Record<string, string>> = {
  ...OUR_NAMES,
  diff: "dryrun plan preview n",
  fix: "write apply inplace update add i w",
  header: "headerfile template tmpl f",
  format: "json sarif outputformat reporter",
  version: "V",
};
/** Flags that other tools need and we do not. */
const NOT_NEEDED: Readonly<Record<string, string>> = {
  check:
    "Checking is what boilersuite does by default, so leave the flag out. Files change only with --fix or --remove.",
  recursive: "A folder is always checked with all its subfolders, so leave the flag out.",
  color: "Colour is on in a terminal. Set FORCE_COLOR=1 to force it, or NO_COLOR=1 to turn it off.",
};
const SAME_AS: Readonly<Record<string, string>> = {
  verify: "check",
  lint: "check",
  r: "recursive",
  nocolor: "color",
  colour: "color",
};
/** Other tools' subcommands, and our flag for each. A check needs none. */
const SUBCOMMANDS = new Map(
  Object.entries({
    check: "",
    lint: "",
    verify: "",
    fix: "--fix",
    format: "--fix",
    apply: "--fix",
    init: "--init",
    remove: "--remove",
    help: "--help",
    version: "--version",
  }),
);

const plain = (name: string): string => (name.length === 1 ? name : name.toLowerCase().replace(/[-_]/g, ""));

function ourName(table: Readonly<Record<string, string>>, name: string): string | undefined {
  return Object.keys(table).find((ours) => table[ours]?.split(" ").includes(plain(name)));
}

/** The end of the error message for a flag that we do not have, if another tool has it. */
export function adviceOnUnknownFlag(name: string): string | undefined {
  const ours = ourName(OUR_FLAGS, name);
  if (ours) return `; did you mean --${ours}?`;
  const usual = Object.hasOwn(SAME_AS, plain(name)) ? (SAME_AS[plain(name)] ?? "") : plain(name);
  return Object.hasOwn(NOT_NEEDED, usual) ? `. ${NOT_NEEDED[usual]}` : undefined;
}

/** The same for a config key. `allowed` are the keys that may stand at this place. */
export function adviceOnUnknownKey(name: string, allowed: ReadonlyMap<string, string>): string | undefined {
  const ours = ourName(OUR_KEYS, name);
  if (ours && allowed.has(ours)) return `; did you mean ${ours}?`;
  return ours === "skip" && allowed.has("exempt") ? "; did you mean exempt = true?" : undefined;
}

/** Advice for a command such as `boilersuite check .`, in which "check" was taken for a path. */
export function adviceOnSubcommand(word: string): string | undefined {
  const flag = SUBCOMMANDS.get(word);
  if (flag === undefined) return undefined;
  return `boilersuite has no subcommands. ${flag ? `Write ${flag} in place of ${word}.` : `Leave out the word ${word}.`}`;
}
