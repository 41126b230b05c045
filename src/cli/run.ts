// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { absolute } from "../files/paths.js";
import { exists } from "../files/read.js";
import { COMMIT, VERSION } from "../generated/build.js";
import { inert } from "../report/escape.js";
import { type Arguments, parseArguments } from "./arguments.js";
import { gateCommand } from "./check-command.js";
import { cwdOf } from "./present.js";
import type { Terminal } from "./terminal.js";

/** What the flags ask to have printed, if that is all they ask. Each of these loads only when it is wanted. */
async function textFor(args: Arguments, terminal: Terminal): Promise<string | undefined> {
  const { flags } = args;
  if (flags.help) return (await import("./help.js")).helpText();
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

/** The whole command line. Gives the exit code, and never throws: a crash must not look like a finding or a pass. */
export async function run(argv: readonly string[], terminal: Terminal): Promise<number> {
  try {
    const args = parseArguments(argv, (word) => exists(absolute(cwdOf(terminal), word)));
    const profile = args.flags.cpuprofile;
    if (profile === undefined) return await dispatch(args, terminal);
    const { withCpuProfile } = await import("./cpu-profile.js");
    return await withCpuProfile(absolute(cwdOf(terminal), profile), profile, () => dispatch(args, terminal));
  } catch (error) {
    const isKnown = error instanceof BoilersuiteError || (error instanceof Error && "syscall" in error);
    terminal.err(`error: ${inert(isKnown ? error.message : `${error} (this is a bug in boilersuite ${VERSION})`)}\n`);
    return 2;
  }
}
