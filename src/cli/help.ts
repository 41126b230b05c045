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

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) =>
    [`${title}:`, ...Object.entries(flags).map(flagLine)].join("\n"),
  );
  return `${[OPENING, ...groups, CLOSING].join("\n\n")}\n`;
}
