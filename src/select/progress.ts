// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Context } from "./context.js";

const PAUSE_EVERY_MS = 50;
let nextPause = 0;

/** True if the run can be aborted and has not paused for a while. Node delivers Ctrl-C only while the program is idle. */
export function isTimeToPause({ options }: Context): boolean {
  return options.signal !== undefined && (options.signal.aborted || Date.now() >= nextPause);
}

/** Gives Node a moment to deliver a signal. It throws if the caller has aborted the run. */
export async function pause({ options }: Context): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  nextPause = Date.now() + PAUSE_EVERY_MS;
  options.signal?.throwIfAborted();
}
