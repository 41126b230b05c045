// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly } from "../../collections.js";
import type { ByteEdit, Rewrite } from "../write.js";
import { WriteState } from "./protocol.js";
import { startSecondThread, threads } from "./start.js";
import { takeAndWrite } from "./write-task.js";

export interface ManyWriter {
  /** Hands a batch to the second thread. Call the returned function to help finish it and to get the written paths. */
  readonly begin: (rewrites: readonly Rewrite[]) => () => Set<string>;
  readonly close: () => void;
}

/** A small Buffer is a view into a large pool, and a message would carry the whole pool. These copies stand alone. */
const editsToSend = memoisedWeakly((edits: readonly ByteEdit[]): ByteEdit[] =>
  edits.map(({ start, end, bytes }) => ({ start, end, bytes: Uint8Array.from(bytes) })),
);

/** The second thread takes files from the front of the batch, and this takes them from the back. */
function finishBatch(rewrites: readonly Rewrite[], states: Int32Array): Set<string> {
  for (const [index, rewrite] of [...rewrites.entries()].reverse()) {
    if (!takeAndWrite(rewrite, states, index)) Atomics.wait(states, index, WriteState.taken);
  }
  return new Set(rewrites.filter((_, index) => states[index] === WriteState.written).map(({ path }) => path));
}

/** Writes files on two threads. Returns nothing if `fileCount` is so small that one thread is as fast. */
export function createManyWriter(fileCount: number): ManyWriter | undefined {
  const thread = fileCount >= threads.worthFrom ? startSecondThread() : undefined;
  if (!thread) return undefined;
  const begin: ManyWriter["begin"] = (batch) => {
    // A file with an access control list is written in several steps, and so cannot simply be tried again.
    const rewrites = batch
      .filter(({ edits, hasNoAccessList }) => hasNoAccessList && edits.length > 0)
      .map((rewrite) => ({ ...rewrite, edits: editsToSend(rewrite.edits) }));
    const states = new Int32Array(new SharedArrayBuffer(4 * rewrites.length));
    thread.send({ kind: "write", rewrites, states });
    return () => finishBatch(rewrites, states);
  };
  return { begin, close: thread.stop };
}
