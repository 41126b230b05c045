// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FLAG_GROUPS, type Flag } from "./flags.js";

const OPENING = `Usage: boilersuite [options] [path...]

Checks that every file starts with exactly your licence header. It changes files only with --fix or --remove.

  boilersuite --license MIT --author Acme .         Check this folder
  boilersuite --license MIT --author Acme --fix .   Add missing headers and repair wrong ones
  boilersuite --init                                Write a boilersuite.toml from the headers that you have
  boilersuite                                       Check this folder with that config`;

const CLOSING =
  "Exit codes: 0 if all is well, 1 if there are findings, 2 for an error in the command, the config or a file.";
const COLUMN = 30;

export function synopsisOf(name: string, { value, choices }: Flag): string {
  const valueName = choices && choices.length <= 5 ? choices.join("|") : value;
  return `--${name}${valueName ? ` ${valueName}` : ""}`;
}

function flagLine([name, flag]: [string, Flag]): string {
  const synopsis = `  ${synopsisOf(name, flag)}  `;
  return `${synopsis.length > COLUMN ? `${synopsis.trimEnd()}\n${" ".repeat(COLUMN)}` : synopsis.padEnd(COLUMN)}${flag.about}`;
}

/** The flags that most people need, in words that fit a terminal of 80 columns. */
const BRIEF_HELP = `Usage: boilersuite [options] [path...]

Checks that every file starts with exactly your licence header.

  --license ID --author NAME   Require a copyright line and an SPDX tag
  --fix                        Add missing headers and repair wrong ones
  --diff                       Show what --fix would change
  --init                       Write a config from the headers that you have
  --import                     Write a config from another tool's set-up
  --skip PATTERN               Leave out some files or folders
  --auto-skip all              Leave out generated and vendored files, test data
  --staged, --since REF        Check only what has changed in git
  --dependencies .             Check the licences of your dependencies
  --allow LIST, --deny LIST    Say which of those licences you accept
  --third-party FILE           Check the third-party notices; --fix writes them
  --sbom FILE                  Write a bill of materials
  --explain FILE               Say how a file is judged
  --help                       List every flag

Exit codes: 0 if all is well, 1 if there are findings, 2 for an error.
`;

export function helpText(isBrief: boolean): string {
  if (isBrief) return BRIEF_HELP;

  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries(flags).map(flagLine)].join("\n"),
  );
  return `${[OPENING, ...groups, CLOSING].join("\n\n")}\n`;
}
