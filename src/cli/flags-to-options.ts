// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DependencyConfig } from "../config/config.js";
import type { EditOptions, Options } from "../options.js";
import { usageError } from "./arguments.js";
import type { Flags } from "./flags.js";

function variablesIn(assignments: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const [, name, value] = /^([A-Za-z][\w.-]*)=(.*)$/s.exec(assignment) ?? [];
      if (name === undefined) throw usageError(`--set needs KEY=VALUE, not ${assignment}`);
      return [name, value ?? ""];
    }),
  );
}

/** A licence's name may hold a comma, as in "Apache License, Version 2.0". */
const rulesIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists
    ?.flatMap((list) => list.split(/,(?! (?:version|v)\.? ?\d)/i))
    .map((rule) => rule.trim())
    .filter((rule) => rule !== "");

const wordsIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.flatMap((list) => list.match(/[^\s,]+/g) ?? []);

function policyIn(flags: Flags): DependencyConfig | undefined {
  const policy = {
    from: flags.dependencies,
    allow: rulesIn(flags.allow),
    deny: rulesIn(flags.deny),
    development: flags["dev-dependencies"],
    thirdParty: flags["third-party"],
  };
  return Object.values(policy).some((value) => value !== undefined) ? policy : undefined;
}

/** The flags that stand for config keys. One that was not given leaves its key to the config files. */
export function settingsIn(flags: Flags): Options {
  const { author, license, notice, templates, years, year, match, languages, foreign } = flags;
  return {
    ...{ author, license, notice, templates, years, match, languages, foreign },
    headerFile: flags.header,
    reuse: flags.reuse,
    baseline: flags.baseline,
    variables: flags.set && variablesIn(flags.set),
    // A value that is not a number is passed on as it is, so that the validator reports it.
    year: /^\d+$/.test(year ?? "") ? Number(year) : (year as undefined),
    skip: flags.skip?.flatMap((list) => list.split(/\s+/)).filter((pattern) => pattern !== ""),
    autoSkip: wordsIn(flags["auto-skip"]),
    fixAnyway: wordsIn(flags["fix-anyway"]),
    forceSkip: flags["force-skip"],
    gitignore: flags["no-gitignore"] && false,
    allowEmpty: flags["allow-empty"],
    licenseFile: flags["license-file"],
    dependencies: policyIn(flags),
    config: flags["no-config"] ? false : flags.config,
  };
}

export function runOptionsIn(flags: Flags): EditOptions {
  const { staged, since, backup, force } = flags;
  return {
    ...settingsIn(flags),
    staged,
    since,
    backup,
    force,
    only: wordsIn(flags.only),
    dryRun: flags.diff,
    updateBaseline: flags["update-baseline"],
  };
}
