// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { check, checkText, fix, fixText, remove, removeText } from "../api.js";
import { once } from "../collections.js";
import { kindOf } from "../files/inspect.js";
import { absolute, below, folderOf, parentOf, relative } from "../files/paths.js";
import { type Content, exists, readAll } from "../files/read.js";
import { requireWritable } from "../files/write.js";
import type { Change, Format, Result } from "../finding.js";
import { LIMITS } from "../limits.js";
import type { EditOptions } from "../options.js";
import { causesReport, mainCauseReport } from "../report/causes-report.js";
import { findingsToList } from "../report/packages-report.js";
import { createContext } from "../select/context.js";
import { plural } from "../spelling.js";
import { type Arguments, usageError } from "./arguments.js";
import { type Flags, isForPeople } from "./flags.js";
import { runOptionsIn, settingsIn } from "./flags-to-options.js";
import { choosePresentation, type Presentation, present } from "./present.js";
import { progressOn } from "./progress.js";
import { cwdOf, type Terminal } from "./terminal.js";

/** With more findings than this, the report ends with a summary of their causes. */
const MANY_IN_TEXT = 20;
const MANY_IN_FULL = 10;
/** What a shell reports for a program that Ctrl-C has ended. */
const EXIT_INTERRUPTED = 130;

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

/** After many findings, says what causes them. `text` lists every cause, and `full` only one that accounts for most. */
async function printCauses(result: Result, flags: Flags, terminal: Terminal, { printed }: Presentation): Promise<void> {
  const findings = findingsToList(result);
  const isWanted =
    printed === "full" ? findings.length >= MANY_IN_FULL : printed === "text" && findings.length > MANY_IN_TEXT;
  if (flags.quiet || flags.diff || !isWanted) return;
  const { causesOf } = await import("../run/causes.js");
  // Finding the causes checks the files again on disk, which would be wrong for staged content.
  const causes = await causesOf(findings, flags.staged ? undefined : { ...settingsIn(flags), cwd: terminal.cwd });
  terminal.err(printed === "full" ? mainCauseReport(causes, findings.length) : causesReport(causes));
}

/** The `format` key of the config that applies to the first path. */
function configuredFormat({ flags, paths }: Arguments, terminal: Terminal): Format | undefined {
  if (flags.format && isForPeople(flags.format)) return undefined;
  const { cwd, scopes } = createContext({ cwd: terminal.cwd, config: flags["no-config"] ? false : flags.config });
  const path = absolute(cwd, flags["stdin-filename"] ?? paths[0] ?? ".");
  return scopes.at(exists(path) && kindOf(path) === "folder" ? path : folderOf(path)).settings.format;
}

async function onStandardInput(
  name: string,
  flags: Flags,
  terminal: Terminal,
  presentation: Presentation,
): Promise<number> {
  const input = readAll(terminal.input, LIMITS.data, "standard input");
  const options = { ...runOptionsIn(flags), cwd: terminal.cwd };
  if (!flags.fix && !flags.remove && !flags.diff)
    return present(await checkText(input, name, options), flags, terminal, presentation);
  const result = await (flags.remove ? removeText : fixText)(input, name, options);
  if (flags.diff) await printPatch(result.changes, terminal, input);
  else terminal.out(result.output);
  return present(result, flags, terminal, presentation);
}

/** The reports are written last, so a wrong path for one of them must be found before any file is changed. */
function requireReportPaths({ output, summary, sbom = [] }: Flags, terminal: Terminal): void {
  for (const report of [output, summary, ...sbom])
    if (report !== undefined) requireWritable(absolute(cwdOf(terminal), report), report);
}

async function onFiles({ flags, paths }: Arguments, terminal: Terminal, presentation: Presentation): Promise<number> {
  const editsFiles = (flags.fix || flags.remove) && !flags.diff;
  if (editsFiles || flags["update-baseline"]) requireReportPaths(flags, terminal);
  const files = flags["files-from"] === undefined ? undefined : listedFiles(flags["files-from"], terminal);
  const progressLine = flags.quiet ? undefined : progressOn(terminal);
  const interruption = editsFiles ? new AbortController() : undefined;
  if (interruption) terminal.onInterrupt?.(() => interruption.abort());
  let changed = 0;

  const options: EditOptions = {
    ...runOptionsIn(flags),
    cwd: terminal.cwd,
    files,
    readInput: once(() => readAll(terminal.input, LIMITS.data, "standard input")),
    listFiles: flags.verbose || presentation.format === "junit",
    listEdits: !!flags.diff || presentation.format === "sarif",
    signal: interruption?.signal,
    onProgress: (_, progress) => {
      changed = progress.changed;
      progressLine?.update(progress);
    },
  };
  const run = flags.remove ? remove : flags.fix || flags.diff ? fix : check;
  try {
    const result = await run(paths, options).finally(progressLine?.finish);
    if (flags.diff) await printPatch(result.changes, terminal);
    const exitCode = await present(result, flags, terminal, presentation);
    await printCauses(result, flags, terminal, presentation);
    if (flags.sbom) (await import("./write-sbom.js")).writeSbom(flags.sbom, result, terminal);
    return exitCode;
  } catch (error) {
    if (!interruption?.signal.aborted) throw error;
    terminal.err(
      `Interrupted: ${plural(changed, "file was", "files were")} changed, and no file is half written. Run the same command again to finish.\n`,
    );
    return EXIT_INTERRUPTED;
  }
}

/** The main job: check, fix or remove. */
export async function gateCommand(args: Arguments, terminal: Terminal): Promise<number> {
  const { flags, paths } = args;
  const name = flags["stdin-filename"];
  const outIsTaken = Boolean(flags.diff || (name !== undefined && (flags.fix || flags.remove)));
  if (outIsTaken && flags.format && !isForPeople(flags.format) && flags.output === undefined)
    throw usageError(
      `standard output holds the ${flags.diff ? "patch" : "fixed file"}, so --format ${flags.format} needs --output FILE`,
    );
  if (name !== undefined && paths.length > 0)
    throw usageError("--stdin-filename checks standard input, so it takes no paths");
  const presentation = choosePresentation(flags, configuredFormat(args, terminal), terminal, outIsTaken);
  return name === undefined
    ? onFiles(args, terminal, presentation)
    : onStandardInput(name, flags, terminal, presentation);
}
