// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Terminal } from "./terminal.js";

const FIRST_AFTER_MS = 1000;
const EVERY_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  readonly update: (files: number) => void;
  readonly finish: () => void;
}

/** A line on standard error for a run that keeps a person waiting. Nothing in CI, and silent in a pipe. */
export function progressOn(terminal: Terminal, clock: () => number = Date.now): Progress | undefined {
  const { CI, TERM } = terminal.env;
  if ((CI && CI !== "false") || TERM === "dumb") return undefined;
  let next = clock() + FIRST_AFTER_MS;
  let isShown = false;
  return {
    update: (files) => {
      if (next === Number.POSITIVE_INFINITY || clock() < next) return;
      // Asking costs milliseconds, which a short run should not pay.
      if (!isShown && !terminal.isTerminal("err")) next = Number.POSITIVE_INFINITY;
      if (next === Number.POSITIVE_INFINITY) return;
      [next, isShown] = [clock() + EVERY_MS, true];
      terminal.err(`${CLEAR_LINE}${files} files so far`);
    },
    finish: () => terminal.err(isShown ? CLEAR_LINE : ""),
  };
}
