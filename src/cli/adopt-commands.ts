// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { statSync } from "node:fs";
import { openTree, type Tree } from "../adopt/tree.js";
import { check } from "../api.js";
import { CONFIG_NAME } from "../config/config.js";
import { optionsLayer } from "../config/layer.js";
import { BoilersuiteError } from "../errors.js";
import { absolute, asPrefix, tidyPath } from "../files/paths.js";
import { exists } from "../files/read.js";
import { createFile } from "../files/write.js";
import type { Result } from "../finding.js";
import { causesReport } from "../report/causes-report.js";
import { escapeForLog } from "../report/escape.js";
import { summaryLine } from "../report/summary.js";
import { causesOf } from "../run/causes.js";
import { createContext } from "../run/context.js";
import { plural } from "../spelling.js";
import { type Arguments, usageError } from "./arguments.js";
import type { Flags } from "./flags.js";
import { settingsIn } from "./flags-to-options.js";
import { exitCodeOf } from "./present.js";
import type { Terminal } from "./terminal.js";

interface SetUpFolder {
  readonly tree: Tree;
  readonly folder: string;
  readonly displayPath: string;
  readonly write: (text: string) => void;
}

/** Opens the folder for --init or --import. It throws if the folder has a config already. */
function placeAt(given: string, terminal: Terminal): SetUpFolder {
  const { cwd, scopes, toDisplayPath } = createContext({ cwd: terminal.cwd, config: false });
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
    tree: openTree(folder, scopes.at(folder).repository, toDisplayPath),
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
  const result = await check(given, { allowEmpty: true, ...options });
  say(terminal, [summaryLine(result, false)]);
  terminal.out(causesReport(await causesOf(result.findings, options)));
  for (const { message } of result.errors) terminal.err(`error: ${escapeForLog(message)}\n`);
  return result;
}

export async function initCommand({ flags, paths }: Arguments, terminal: Terminal): Promise<number> {
  if (paths.length > 1) throw usageError("--init takes one folder");
  const given = paths[0] ?? ".";
  const { tree, folder, displayPath, write } = placeAt(given, terminal);
  const named = { author: flags.author, license: flags.license };
  const { author, license } = optionsLayer(named, folder, tree.toDisplayPath).settings;
  const { text, advice, unchecked } = await (await import("../adopt/init.js")).initialConfig(tree, { author, license });
  write(text);
  say(terminal, [`wrote ${displayPath}`, ...advice]);
  if (advice.length === 0) await firstCheck(given, flags, terminal);
  if (unchecked.length > 0)
    say(terminal, [
      `${plural(unchecked.length, "file has", "files have")} the header, and will not be checked:`,
      ...unchecked.map((path) => `  ${tree.toDisplayPath(path)}`),
    ]);
  say(terminal, [`read it, then run: boilersuite ${given}`]);
  return 0;
}

export async function importCommand({ flags, paths }: Arguments, terminal: Terminal): Promise<number> {
  const [given = ".", ...args] = paths[0]?.startsWith("-") ? [".", ...paths] : paths;
  if (args[0] !== undefined && !args[0].startsWith("-")) throw usageError("--import takes one folder");
  const { tree, displayPath, write } = placeAt(given, terminal);
  const { importConfig } = await import("../adopt/import/importers.js");
  const { tool, source, text, leftOut, command } = importConfig(tree, flags.from, args);
  write(text);
  say(terminal, [
    `wrote ${displayPath} from ${tool} (${source})`,
    ...leftOut.map(([setting, reason]) => `not carried over: ${setting}: ${reason}`),
  ]);

  const result = await firstCheck(given, flags, terminal);
  say(terminal, [`in CI, run: ${command ?? `boilersuite ${given}`}`]);
  return exitCodeOf(result);
}
