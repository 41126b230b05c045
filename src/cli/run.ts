// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { absolute } from "../files/paths.js";
import { exists } from "../files/read.js";
import { COMMIT, VERSION } from "../generated/build.js";
import { adviceOnSubcommand } from "../other-tools-names.js";
import { escapeForLog } from "../report/escape.js";
import { type Arguments, parseArguments, usageError } from "./arguments.js";
import { gateCommand } from "./check-command.js";
import { adviceOnQuotes } from "./forgotten-quotes.js";
import { cwdOf, type Terminal } from "./terminal.js";

/**
 * The text to print, if the flags ask only for that, as --help does. Each of these modules loads only when it is
 * needed.
 */
async function textFor(args: Arguments, terminal: Terminal): Promise<string | undefined> {
  const { flags } = args;
  if (flags.help) return (await import("./help.js")).helpText(args.isHelpBrief ?? false);
  if (flags.version) return `version: ${VERSION}\n commit: ${COMMIT}\n`;
  if (flags.completions) return (await import("./completions.js")).completionScript(flags.completions);
  const looksUp =
    flags.list || flags.explain || flags["print-config"] || flags["print-header"] || flags["print-license"];
  return looksUp ? (await import("./print-commands.js")).lookUpText(args, terminal) : undefined;
}

async function dispatch(args: Arguments, terminal: Terminal): Promise<number> {
  const text = await textFor(args, terminal);
  if (text !== undefined) {
    terminal.out(text);
    return 0;
  }
  if (args.flags.init) return (await import("./adopt-commands.js")).initCommand(args, terminal);
  if (args.flags.import) return (await import("./adopt-commands.js")).importCommand(args, terminal);
  return gateCommand(args, terminal);
}

/** These flags print a text that holds the author's name, and take no path. */
function requireNoStrayWords({ flags, paths }: Arguments, advice: string | undefined): void {
  const printsName = flags["print-header"] !== undefined || flags["print-license"] !== undefined;
  if (printsName && advice) throw usageError(`unexpected argument ${paths[0]}`);
}

async function runCommand(args: Arguments, terminal: Terminal): Promise<number> {
  const profile = args.flags.cpuprofile;
  if (profile === undefined) return dispatch(args, terminal);
  const { withCpuProfile } = await import("./cpu-profile.js");
  return withCpuProfile(absolute(cwdOf(terminal), profile), profile, () => dispatch(args, terminal));
}

/** Runs the whole command line and returns the exit code. It never throws: a crash must not look like a pass. */
export async function run(argv: readonly string[], terminal: Terminal): Promise<number> {
  const isPath = (word: string): boolean => exists(absolute(cwdOf(terminal), word));
  const advice = adviceOnQuotes(argv, isPath);
  const help: (string | undefined)[] = [];
  let exitCode = 2;
  try {
    const args = parseArguments(argv, isPath);
    requireNoStrayWords(args, advice);
    exitCode = await runCommand(args, terminal);
  } catch (error) {
    if (error instanceof BoilersuiteError) help.push(...error.help);
    const isKnown = error instanceof BoilersuiteError || (error instanceof Error && "syscall" in error);
    terminal.err(
      `error: ${escapeForLog(isKnown ? error.message : `${error} (this is a bug in boilersuite ${VERSION})`)}\n`,
    );
  }
  const [firstWord = ""] = argv;
  if (exitCode === 2) help.push(advice, isPath(firstWord) ? undefined : adviceOnSubcommand(firstWord));
  for (const line of help) if (line) terminal.err(`help: ${escapeForLog(line)}\n`);
  return exitCode;
}
