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

/** Shows a progress line on standard error once a run has taken a second. It shows nothing in CI or in a pipe. */
export function progressOn(terminal: Terminal, clock: () => number = Date.now): Progress | undefined {
  const { CI, TERM } = terminal.env;
  if ((CI && CI !== "false") || TERM === "dumb") return undefined;
  let next = clock() + FIRST_AFTER_MS;
  let isShown = false;
  return {
    update: (files) => {
      if (next === Number.POSITIVE_INFINITY || clock() < next) return;
      // Asking whether this is a terminal takes milliseconds, so a short run never asks.
      if (!isShown && !terminal.isTerminal("err")) next = Number.POSITIVE_INFINITY;
      if (next === Number.POSITIVE_INFINITY) return;
      [next, isShown] = [clock() + EVERY_MS, true];
      terminal.err(`${CLEAR_LINE}${files} files so far`);
    },
    finish: () => terminal.err(isShown ? CLEAR_LINE : ""),
  };
}
