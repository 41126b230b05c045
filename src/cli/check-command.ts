// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { check, checkText, fix, fixText, remove, removeText } from "../api.js";
import { absolute, below, folderOf, parentOf, relative } from "../files/paths.js";
import { type Content, readAll } from "../files/read.js";
import { requireWritable } from "../files/write.js";
import type { Change, Result } from "../finding.js";
import { LIMITS } from "../limits.js";
import { causesReport } from "../report/causes-report.js";
import { findingsToList } from "../report/packages-report.js";
import { type Arguments, usageError } from "./arguments.js";
import type { Flags } from "./flags.js";
import { runOptionsIn, settingsIn } from "./flags-to-options.js";
import { cwdOf, present } from "./present.js";
import { progressOn } from "./progress.js";
import type { Terminal } from "./terminal.js";

/** With more findings than this, the report ends with a summary of their causes. */
const A_WALL = 20;

/** Reads the file names for --files-from. They are one on each line, or separated by NUL bytes if there are any. */
function listedFiles(source: string, terminal: Terminal): string[] {
  const bytes = readAll(source === "-" ? terminal.input : absolute(cwdOf(terminal), source), LIMITS.data, source);
  // PowerShell redirects into UTF-16.
  const text = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\uFEFF/, "");
  return text.split(text.includes("\0") ? "\0" : /\r?\n/).filter((name) => name !== "");
}

async function printPatch(changes: readonly Change[], terminal: Terminal, content?: Content): Promise<void> {
  const { patchFor } = await import("../files/patch.js");
  const cwd = cwdOf(terminal);
  // `git apply` takes no path with "..", so a patch for files outside the working directory starts from a folder
  // further up.
  let top = cwd;
  for (const { path } of changes)
    while (below(top, absolute(cwd, path)) === undefined && parentOf(top)) top = folderOf(top);
  const fromTop = (path: string): string => relative(top, absolute(cwd, path));
  for (const change of changes) {
    const renamedTo = change.renamedTo && fromTop(change.renamedTo);
    terminal.out(patchFor({ ...change, path: fromTop(change.path), renamedTo }, content ?? absolute(cwd, change.path)));
  }
  if (top !== cwd) terminal.err(`note: apply the patch in ${relative(cwd, top)}\n`);
}

async function printWayOut(result: Result, flags: Flags, terminal: Terminal): Promise<void> {
  const { causesOf } = await import("../run/causes.js");
  // Finding the causes checks the files again on disk, which would be wrong for staged content.
  const options = flags.staged ? undefined : { ...settingsIn(flags), cwd: terminal.cwd };
  terminal.err(causesReport(await causesOf(findingsToList(result), options)));
}

async function onStandardInput(name: string, flags: Flags, terminal: Terminal): Promise<number> {
  const input = readAll(terminal.input, LIMITS.data, "standard input");
  const options = { ...runOptionsIn(flags), cwd: terminal.cwd };
  if (!flags.fix && !flags.remove && !flags.diff)
    return present(await checkText(input, name, options), flags, terminal);
  const result = await (flags.remove ? removeText : fixText)(input, name, options);
  if (flags.diff) await printPatch(result.changes, terminal, input);
  else terminal.out(result.output);
  return present(result, flags, terminal, true);
}

/** The main job: check, fix or remove. */
export async function gateCommand({ flags, paths }: Arguments, terminal: Terminal): Promise<number> {
  const name = flags["stdin-filename"];
  const outIsTaken = flags.diff || (name !== undefined && (flags.fix || flags.remove));
  if (outIsTaken && flags.format && flags.format !== "text" && flags.output === undefined) {
    throw usageError(`standard output holds the ${flags.diff ? "patch" : "fixed file"}, so --format needs --output`);
  }
  if (name !== undefined && paths.length > 0) throw usageError("--stdin-filename takes no paths");
  if (name !== undefined) return onStandardInput(name, flags, terminal);

  // The reports are written last, so a wrong path for one of them must be found before any file is changed.
  const writesFiles = flags.fix || flags.remove || flags["update-baseline"];
  for (const report of writesFiles ? [flags.output, flags.summary] : [])
    if (report !== undefined) requireWritable(absolute(cwdOf(terminal), report), report);

  const files = flags["files-from"] === undefined ? undefined : listedFiles(flags["files-from"], terminal);
  const listFiles = flags.verbose || flags.format === "junit";
  const listEdits = !!flags.diff || flags.format === "sarif";
  const progress = flags.quiet ? undefined : progressOn(terminal);
  const run = flags.remove ? remove : flags.fix || flags.diff ? fix : check;
  const listing = { files, listFiles, listEdits, onProgress: progress?.update };
  const result = await run(paths, { ...runOptionsIn(flags), cwd: terminal.cwd, ...listing }).finally(progress?.finish);
  if (flags.diff) await printPatch(result.changes, terminal);
  const code = await present(result, flags, terminal, outIsTaken);
  const isForPeople = !flags.quiet && (flags.output !== undefined || (flags.format ?? "text") === "text");
  if (isForPeople && findingsToList(result).length > A_WALL) await printWayOut(result, flags, terminal);
  return code;
}
