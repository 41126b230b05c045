// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Worker } from "node:worker_threads";
import { LIMITS } from "../limits.js";
import { WITHOUT_WAITING } from "./read.js";

/** A second thread takes tens of milliseconds to start, which fewer files than this would not win back. */
const WORTH_A_THREAD = 3000;
const BATCH = 128;
const BATCHES = 8;
const SLOTS = BATCH * BATCHES;
const PATIENCE_MS = 2000;

// A slot's state is the length that was read, or one of these. While a file waits, it is that file's own ticket, so
// a thread that has fallen behind can never fill a slot that has since gone to another file.
const TAKEN = -1;
const FAILED = -2;
const FIRST_TICKET = -3;

/** All that the thread does is read. Every verdict is reached on the main thread. */
const READER = `
const { parentPort, workerData: { states, bytes } } = require("node:worker_threads");
const { openSync, readSync, closeSync } = require("node:fs");
parentPort.on("message", ({ first, paths }) => paths.split("\\0").forEach((path, index) => {
  const [slot, ticket] = [(first + index) % ${SLOTS}, ${FIRST_TICKET} - first - index];
  if (Atomics.compareExchange(states, slot, ticket, ${TAKEN}) !== ticket) return;
  let [file, state] = [undefined, ${FAILED}];
  try {
    file = openSync(path, ${WITHOUT_WAITING});
    state = readSync(file, bytes, slot * ${LIMITS.firstRead}, ${LIMITS.firstRead}, 0);
  } catch {}
  Atomics.store(states, slot, state);
  Atomics.notify(states, slot);
  if (file !== undefined) closeSync(file);
}));`;

export interface ReadAhead<T> {
  readonly add: (item: T) => void;
  /** Hands over all that is still waiting. */
  readonly flush: () => void;
  readonly close: () => void;
}

interface Thread {
  readonly worker: Worker;
  readonly states: Int32Array;
  readonly bytes: Buffer;
}

function startThread(): Thread | undefined {
  if (process.getBuiltinModule("node:os").availableParallelism() < 2) return undefined;
  const states = new Int32Array(new SharedArrayBuffer(4 * SLOTS));
  const bytes = Buffer.from(new SharedArrayBuffer(SLOTS * LIMITS.firstRead));
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const worker = new Worker(READER, {
      eval: true,
      workerData: { states, bytes },
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
    });
    // Whatever the thread fails to read, the main one reads itself.
    worker.on("error", () => {}).unref();
    return { worker, states, bytes };
  } catch {
    return undefined;
  }
}

/**
 * Calls `use` once for each item, in any order. In a large run it also gives the start of the file, which a second
 * thread has read meanwhile; those bytes are valid only during the call.
 */
export function readAhead<T extends { readonly path: string }>(
  use: (item: T, start?: Buffer) => void,
  threshold = WORTH_A_THREAD,
): ReadAhead<T> {
  const sent: { first: number; items: T[] }[] = [];
  let items: T[] = [];
  let [seen, tickets] = [0, 0];
  let thread: Thread | undefined;

  const close = (): void => {
    void thread?.worker.terminate();
    thread = undefined;
  };

  const startOf = (number: number): Buffer | undefined => {
    const [slot, ticket] = [number % SLOTS, FIRST_TICKET - number];
    if (!thread || Atomics.compareExchange(thread.states, slot, ticket, FAILED) === ticket) return undefined;
    // A read that hangs could land in the slot at any time, so no slot is trusted after that.
    while (thread && Atomics.load(thread.states, slot) === TAKEN) {
      if (Atomics.wait(thread.states, slot, TAKEN, PATIENCE_MS) === "timed-out") close();
    }
    const length = thread ? Atomics.load(thread.states, slot) : FAILED;
    return length < 0 ? undefined : thread?.bytes.subarray(slot * LIMITS.firstRead, slot * LIMITS.firstRead + length);
  };

  /** From the batch's end, so that when the thread is behind the two meet in the middle. */
  const useOldest = (): void => {
    const { first, items: batch } = sent.shift() as (typeof sent)[number];
    for (let index = batch.length - 1; index >= 0; index--) use(batch[index] as T, startOf(first + index));
  };

  const send = (): void => {
    if (sent.length === BATCHES) useOldest();
    for (let number = tickets; thread && number < tickets + items.length; number++)
      Atomics.store(thread.states, number % SLOTS, FIRST_TICKET - number);
    thread?.worker.postMessage({ first: tickets, paths: items.map(({ path }) => path).join("\0") });
    sent.push({ first: tickets, items });
    [items, tickets] = [[], tickets + BATCH];
  };

  return {
    add: (item) => {
      if (seen++ === threshold) thread = startThread();
      if (!thread) use(item);
      else if (items.push(item) === BATCH) send();
    },
    flush: () => {
      if (items.length > 0) send();
      while (sent.length > 0) useOldest();
    },
    close,
  };
}
