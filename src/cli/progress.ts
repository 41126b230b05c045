// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Progress } from "../options.js";
import type { Terminal } from "./terminal.js";

const FIRST_AFTER_MS = 1000;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

const PHASES: Readonly<Record<Progress["phase"], string>> = {
  checking: "Checking",
  history: "Reading git's history",
  writing: "Writing",
};

export interface ProgressLine {
  readonly update: (progress: Progress) => void;
  readonly finish: () => void;
}

function describe({ phase, done, total }: Progress): string {
  if (phase === "history") return PHASES[phase];
  return `${PHASES[phase]}: ${done}${total === undefined ? " files so far" : ` of ${total} files`}`;
}

/** Shows a progress line on standard error once a run has taken a second. It shows nothing in CI or in a pipe. */
export function progressOn(terminal: Terminal, clock: () => number = Date.now): ProgressLine | undefined {
  const { CI, TERM } = terminal.env;
  if ((CI && CI !== "false") || TERM === "dumb") return undefined;
  let next = clock() + FIRST_AFTER_MS;
  let isShown = false;
  return {
    update: (progress) => {
      // Git reports nothing while it runs, so that phase is shown at once.
      if (next === Number.POSITIVE_INFINITY || (clock() < next && progress.phase !== "history")) return;
      // Asking whether this is a terminal takes milliseconds, so a short run never asks.
      if (!isShown && !terminal.isTerminal("err")) next = Number.POSITIVE_INFINITY;
      if (next === Number.POSITIVE_INFINITY) return;
      [next, isShown] = [clock() + EVERY_MS, true];
      terminal.err(`${CLEAR_LINE}${describe(progress)}`);
    },
    finish: () => terminal.err(isShown ? CLEAR_LINE : ""),
  };
}
