// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FLAG_GROUPS, type Flag } from "./flags.js";

const OPENING = `Usage: boilersuite [options] <path>...

Checks that every file carries exactly your licence header.

  boilersuite --license MIT --author Acme .         check this folder
  boilersuite --license MIT --author Acme --fix .   add and repair headers
  boilersuite --init                                write a boilersuite.toml`;

const CLOSING = "Exit codes: 0 clean, 1 findings remain, 2 a usage, config or I/O error.";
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
