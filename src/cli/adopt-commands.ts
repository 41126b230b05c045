// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { statSync } from "node:fs";
import type { Exceptions } from "../adopt/exceptions.js";
import { openTree, type Tree } from "../adopt/tree.js";
import { check } from "../api.js";
import { CONFIG_NAME } from "../config/config.js";
import { optionsLayer } from "../config/layer.js";
import { BoilersuiteError } from "../errors.js";
import { absolute, asPrefix, relative, tidyPath } from "../files/paths.js";
import { exists } from "../files/read.js";
import { DISK } from "../files/snapshot.js";
import { createFile } from "../files/write.js";
import type { Result } from "../finding.js";
import { causesReport } from "../report/causes-report.js";
import { escapeForLog } from "../report/escape.js";
import { summaryLine } from "../report/summary.js";
import { DEFAULT_BASELINE } from "../run/baseline.js";
import { causesOf } from "../run/causes.js";
import { createContext } from "../select/context.js";
import { plural } from "../spelling.js";
import { type Arguments, usageError } from "./arguments.js";
import type { Flags } from "./flags.js";
import { settingsIn } from "./flags-to-options.js";
import { exitCodeOf } from "./present.js";
import { cwdOf, type Terminal } from "./terminal.js";

interface SetUpFolder {
  readonly tree: Tree;
  readonly folder: string;
  readonly displayPath: string;
  readonly write: (text: string) => void;
}

/** Opens the folder for --init or --import. It throws if the folder has a config already. */
function placeAt(given: string, terminal: Terminal): SetUpFolder {
  const context = createContext({ cwd: terminal.cwd, config: false });
  const { cwd } = context;
  const folder = absolute(cwd, given);
  if (!exists(folder) || !statSync(folder).isDirectory())
    throw new BoilersuiteError("io", "there is no such folder", given);
  const [path, displayPath] = [asPrefix(folder) + CONFIG_NAME, asPrefix(tidyPath(given)) + CONFIG_NAME];
  if (exists(path))
    throw new BoilersuiteError(
      "usage",
      "this config exists already, and is never overwritten. Delete it first to start again.",
      displayPath,
    );
  return {
    tree: openTree(context, folder),
    folder,
    displayPath,
    write: (text) => createFile(path, displayPath, Buffer.from(text)),
  };
}

function say(terminal: Terminal, lines: readonly string[]): void {
  terminal.out(lines.map((line) => `${escapeForLog(line)}\n`).join(""));
}

/** Runs the check under a new config, and says which setting would accept each kind of finding. */
async function firstCheck(given: string, flags: Flags, terminal: Terminal): Promise<Result> {
  const options = { ...settingsIn(flags), cwd: terminal.cwd };
  const result = await check(given, { allowEmpty: true, ...options, updateBaseline: flags["update-baseline"] });
  say(terminal, [summaryLine(result, false), ...(flags["update-baseline"] ? result.notes : [])]);
  terminal.out(causesReport(await causesOf(result.findings, options)));
  for (const { message } of result.errors) terminal.err(`error: ${escapeForLog(message)}\n`);
  return result;
}

/** With --update-baseline, the config names the baseline. A key must stand above the first table, so it goes first. */
function withBaselineKey(text: string, flags: Flags): string {
  if (!flags["update-baseline"]) return text;
  if (flags.baseline !== undefined) throw usageError(`a new config uses ${DEFAULT_BASELINE}, so leave out --baseline`);
  return `# Findings that are known, and tolerated for now. New ones fail.\nbaseline = "${DEFAULT_BASELINE}"\n${text}`;
}

function sayExceptions(terminal: Terminal, tree: Tree, { exceptions, unchecked }: Exceptions): void {
  if (exceptions.length > 0)
    say(terminal, ["The config makes these exceptions:", ...exceptions.map((line) => `  ${line}`)]);
  if (unchecked.length > 0)
    say(terminal, [
      `${plural(unchecked.length, "file has", "files have")} a header, and will not be checked:`,
      ...unchecked.map((path) => `  ${tree.toDisplayPath(path)}`),
    ]);
}

export async function initCommand({ flags, paths }: Arguments, terminal: Terminal): Promise<number> {
  if (paths.length > 1) throw usageError("--init takes one folder");
  const given = paths[0] ?? ".";
  const { tree, folder, displayPath, write } = placeAt(given, terminal);
  const named = { author: flags.author, license: flags.license };
  const { author, license } = optionsLayer(named, folder, {
    snapshot: DISK,
    toDisplayPath: tree.toDisplayPath,
  }).settings;
  const first = await (await import("../adopt/init.js")).initialConfig(tree, { author, license });
  if (flags["update-baseline"] && first.advice.length > 0)
    throw usageError("the tree does not show its holder or its licence, so add --author NAME and --license ID");
  write(withBaselineKey(first.text, flags));
  say(terminal, [`wrote ${displayPath}`, ...first.advice, ...first.warnings]);
  sayExceptions(terminal, tree, first);
  const result = first.advice.length === 0 ? await firstCheck(given, flags, terminal) : undefined;
  say(terminal, [`Read the config, then run: boilersuite ${given}`]);
  return flags["update-baseline"] && result ? exitCodeOf(result) : 0;
}

export async function importCommand({ flags, paths }: Arguments, terminal: Terminal): Promise<number> {
  const [first = ".", ...args] = paths[0]?.startsWith("-") ? [".", ...paths] : paths;
  if (args[0] !== undefined && !args[0].startsWith("-")) throw usageError("--import takes one folder or config file");
  // A file is the other tool's config, and then the project is the working directory.
  const cwd = cwdOf(terminal);
  const isFile = exists(absolute(cwd, first)) && statSync(absolute(cwd, first)).isFile();
  const given = isFile ? "." : first;
  const { tree, displayPath, write } = placeAt(given, terminal);
  const { importConfig } = await import("../adopt/import/importers.js");
  const imported = importConfig(tree, flags.from, args, isFile ? relative(cwd, absolute(cwd, first)) : undefined);
  write(withBaselineKey(imported.text, flags));
  say(terminal, [
    `wrote ${displayPath} from ${imported.tool} (${imported.source})`,
    ...imported.leftOut.map(([setting, reason]) => `not carried over: ${setting}: ${reason}`),
  ]);
  sayExceptions(terminal, tree, imported);
  const result = await firstCheck(given, flags, terminal);
  say(terminal, [`in CI, run: ${imported.command ?? `boilersuite ${given}`}`]);
  return exitCodeOf(result);
}
