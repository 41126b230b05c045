// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import mri from "mri";
import { BoilersuiteError } from "../errors.js";
import { adviceOnUnknownFlag } from "../other-tools-names.js";
import { didYouMean } from "../spelling.js";
import { FLAGS, type Flag, type FlagName, type Flags, isForPeople } from "./flags.js";

export interface Arguments {
  readonly flags: Flags;
  readonly paths: readonly string[];
  /** True if help was asked for with -h, and not with --help. */
  readonly isHelpBrief?: boolean;
}

/** Flags that each make the run something other than a check. */
const ACTIONS: readonly FlagName[] = [
  "init",
  "import",
  "explain",
  "print-config",
  "print-header",
  "print-license",
  "list",
  "completions",
];
const AT_MOST_ONE: readonly (readonly FlagName[])[] = [
  [...ACTIONS, "fix", "remove"],
  [...ACTIONS, "diff"],
  ["config", "no-config"],
  ["verbose", "quiet"],
];
const PROJECT_RULES: readonly FlagName[] = [
  "license-file",
  "dependencies",
  "allow",
  "deny",
  "dev-dependencies",
  "third-party",
  "sbom",
];
const SELECTIONS: readonly FlagName[] = ["staged", "since", "files-from", "stdin-filename"];
/**
 * Pairs of modes and the flags that do not work with them. Ignoring such a flag would look like a check that passed.
 */
const CANNOT_HONOUR: readonly (readonly [modes: readonly FlagName[], flags: readonly FlagName[]])[] = [
  [["stdin-filename"], [...PROJECT_RULES, "backup", "update-baseline", "only"]],
  [["remove"], [...PROJECT_RULES, "baseline", "update-baseline", "only"]],
  [["diff"], ["update-baseline"]],
  [ACTIONS, [...SELECTIONS, "output", "summary", "backup", "only", "sbom"]],
  [ACTIONS.filter((name) => name !== "init" && name !== "import"), ["update-baseline"]],
];
/** An unset variable in a Makefile leaves these flags empty, and the Go tool accepts that. */
const MAY_BE_EMPTY = ["skip", "cpuprofile"];
const SHORT_FLAGS = new Map(Object.entries({ h: "help", v: "verbose", q: "quiet" }));

export function usageError(cause: string): BoilersuiteError {
  return new BoilersuiteError("usage", cause);
}

function flagNamed(name: string, spelled: string): Flag {
  if (Object.hasOwn(FLAGS, name)) return FLAGS[name] as Flag;
  const known = Object.keys(FLAGS).map((one) => `--${one}`);
  throw usageError(
    `unknown flag ${spelled}${adviceOnUnknownFlag(name) ?? (didYouMean(`--${name}`, known) || "; see --help")}`,
  );
}

/** mri would read `--no-config` as `config = false`, so it gets each flag under a name without dashes: `no_config`. */
const mriName = (name: string): string => name.replaceAll("-", "_");

/**
 * Adds what mri lacks. As in the Go tool, `-author` is one flag and not six letters, and a value may start with a
 * dash. A switch becomes `--fix=true`, since mri would otherwise take a path after it for its value.
 */
function prepareForMri(argv: readonly string[], isFile: (word: string) => boolean): string[] {
  // pre-commit puts file names after the user's arguments, with no `--` between them.
  const takesDashPaths = argv.includes("--dash-paths");
  const words: string[] = [];
  const remaining = [...argv].reverse();
  for (let word = remaining.pop(); word !== undefined; word = remaining.pop()) {
    if (!word.startsWith("-")) words.push(word);
    else if (takesDashPaths && isFile(word)) words.push(`./${word}`);
    else if (word === "--") return [...words, word, ...remaining.reverse()];
    else words.push(...prepareFlag(word, () => remaining.pop()));
  }
  return words;
}

function prepareFlag(word: string, takeNextWord: () => string | undefined): string[] {
  if (word === "-")
    throw usageError(
      "- is not a path. Use --stdin-filename NAME to check standard input, or --files-from - to read a list of files from it.",
    );
  const [, spelled = word, given = "", attached] = /^(--?([^=]+))(?:=(.*))?$/s.exec(word) ?? [];
  const name = SHORT_FLAGS.get(given) ?? given;
  const { value: valueName } = flagNamed(name, spelled);
  const value = attached ?? (valueName ? takeNextWord() : "true");
  // With an unset variable, `--author $AUTHOR --fix` would take the next flag for the name.
  const isAnotherFlag = attached === undefined && value?.startsWith("--") && Object.hasOwn(FLAGS, value.slice(2));
  if (value === undefined || isAnotherFlag) throw usageError(`--${name} needs a value: --${name} ${valueName}`);
  // After `--skip=`, mri would take the next word for the value.
  return value === "" ? [`--${mriName(name)}`, ""] : [`--${mriName(name)}=${value}`];
}

function readValue(name: string, values: readonly string[]): string | readonly string[] | boolean | undefined {
  const { value: wanted, choices, repeats } = FLAGS[name] as Flag;
  const last = values.at(-1) ?? "";
  if (!wanted) {
    if (!/^(?:1|t|true|0|f|false)$/i.test(last)) throw usageError(`--${name} takes no value`);
    return /^[1t]/i.test(last) || undefined;
  }
  if (values.some((value) => value.trim() === "") && !MAY_BE_EMPTY.includes(name))
    throw usageError(`--${name} is empty. If its value comes from a variable, that variable is not set.`);
  if (choices && !choices.includes(last))
    throw usageError(`--${name} must be ${choices.join(" or ")}, not ${last}${didYouMean(last, choices)}`);
  return repeats ? values : last || undefined;
}

/** Flags take one dash or two, as in the Go tool, and may stand before or after paths. */
export function parseArguments(argv: readonly string[], isFile = (_: string): boolean => false): Arguments {
  const names = Object.keys(FLAGS);
  const { _: paths, ...given } = mri<Record<string, string | string[]>>(prepareForMri(argv, isFile), {
    string: names.map(mriName),
  });
  const entries = names.flatMap((name) => {
    const values = given[mriName(name)];
    return values === undefined ? [] : [[name, readValue(name, [values].flat())]];
  });
  const flags = Object.fromEntries(entries) as Flags;
  requireCompatible(flags);
  return { flags, paths, isHelpBrief: argv.includes("-h") };
}

function requireCompatible(flags: Flags): void {
  for (const [modes, refused] of CANNOT_HONOUR) {
    const [mode, other] = [modes, refused].map((names) => names.find((name) => flags[name] !== undefined));
    if (mode && other) throw usageError(`--${mode} cannot honour --${other}, so run them as two commands`);
  }
  if (flags.format && !isForPeople(flags.format) && ACTIONS.some((name) => flags[name] !== undefined))
    throw usageError("--format applies only to a check, --fix or --remove");
  for (const names of [...AT_MOST_ONE, SELECTIONS]) {
    const [one, other] = names.filter((name) => flags[name] !== undefined);
    if (other) throw usageError(`--${one} and --${other} cannot go together: choose one of them`);
  }
  const unclear = flags.sbom?.find((name) => !/(?:spdx|cdx|cyclonedx|bom)[^/\\]*\.json$/i.test(name));
  if (unclear)
    throw usageError(
      `--sbom takes its format from the file's name, so call ${unclear} NAME.cdx.json or NAME.spdx.json`,
    );
  if (flags.from && !flags.import) throw usageError("--from names the tool for --import, so add --import");
}
