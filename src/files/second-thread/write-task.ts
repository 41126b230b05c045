// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Rewrite, writeEdits } from "../write.js";
import { WriteState } from "./protocol.js";

/**
 * Writes one file of a batch, unless the other thread has taken it. Returns true if this thread took it.
 * A failed write leaves the file as it was. The main thread then tries it again, to report the cause.
 */
export function takeAndWrite(rewrite: Rewrite, states: Int32Array, index: number): boolean {
  if (Atomics.compareExchange(states, index, WriteState.waiting, WriteState.taken) !== WriteState.waiting) return false;
  try {
    writeEdits(rewrite, {});
    Atomics.store(states, index, WriteState.written);
  } catch {
    Atomics.store(states, index, WriteState.failed);
  }
  Atomics.notify(states, index);
  return true;
}
