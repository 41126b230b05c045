// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { constants } from "node:fs";
import type { Worker } from "node:worker_threads";
import { LIMITS } from "../limits.js";
import { WITHOUT_WAITING } from "./read.js";
import { startSecondThread, threads } from "./second-thread.js";
import { STAMP_FIELDS, type Stamp } from "./stamp.js";

const BATCH = 128;
const BATCHES = 8;
const SLOTS = BATCH * BATCHES;
const PATIENCE_MS = 2000;

// A slot's state is the length that was read, or one of these. While a file waits, it is that file's own ticket, so
// a thread that has fallen behind can never fill a slot that has since gone to another file.
const TAKEN = -1;
const FAILED = -2;
const FIRST_TICKET = -3;

/** The state after the last slot's says whether files are stamped, which is worth it only while many fail. */
const STAMPING = SLOTS;
/** A link must be stamped as a link, so it is left to the caller. Windows has no such flag, and so no stamps here. */
const { O_NOFOLLOW = 0 } = constants;

/** All that the thread does is read. Every verdict is reached on the main thread. */
const READER = `
const { parentPort, workerData: { states, stamps, bytes } } = require("node:worker_threads");
const { openSync, fstatSync, readSync, closeSync } = require("node:fs");
const fields = ${JSON.stringify(STAMP_FIELDS)};
parentPort.on("message", ({ first, paths }) => paths.split("\\0").forEach((path, index) => {
  const slot = (first + index) % ${SLOTS}, ticket = ${FIRST_TICKET} - first - index;
  if (Atomics.compareExchange(states, slot, ticket, ${TAKEN}) !== ticket) return;
  let file, state = ${FAILED};
  try {
    file = openSync(path, ${WITHOUT_WAITING | O_NOFOLLOW});
    const stats = states[${STAMPING}] ? fstatSync(file) : undefined;
    stamps[slot * fields.length] = -1;
    if (stats) fields.forEach((field, at) => { stamps[slot * fields.length + at] = stats[field]; });
    state = readSync(file, bytes, slot * ${LIMITS.firstRead}, ${LIMITS.firstRead}, 0);
  } catch {}
  Atomics.store(states, slot, state);
  Atomics.notify(states, slot);
  if (file !== undefined) closeSync(file);
}));`;

/** The start of a file, valid only during the call that it is given to, and perhaps its state from just before. */
export interface Start {
  readonly bytes: Buffer;
  readonly stamp?: Stamp | undefined;
}

export interface ReadAhead<T> {
  readonly add: (item: T) => void;
  /** Hands over all that is still waiting. */
  readonly flush: () => void;
  readonly close: () => void;
}

interface Thread {
  readonly worker: Worker;
  readonly states: Int32Array;
  readonly stamps: Float64Array;
  readonly bytes: Buffer;
}

function startThread(): Thread | undefined {
  const states = new Int32Array(new SharedArrayBuffer(4 * (SLOTS + 1)));
  const stamps = new Float64Array(new SharedArrayBuffer(8 * SLOTS * STAMP_FIELDS.length));
  const bytes = Buffer.from(new SharedArrayBuffer(SLOTS * LIMITS.firstRead));
  const worker = startSecondThread(READER, { states, stamps, bytes });
  return worker && { worker, states, stamps, bytes };
}

function startIn({ stamps, bytes }: Thread, slot: number, length: number): Start {
  const start = bytes.subarray(slot * LIMITS.firstRead, slot * LIMITS.firstRead + length);
  const field = (index: number): number => stamps[slot * STAMP_FIELDS.length + index] ?? -1;
  if (field(0) < 0) return { bytes: start };
  const stamp = {
    ino: field(0),
    size: field(1),
    mtimeMs: field(2),
    ctimeMs: field(3),
    mode: field(4) | 0,
    nlink: field(5) | 0,
    uid: field(6),
    gid: field(7),
  };
  return { bytes: start, stamp };
}

/**
 * Calls `use` once for each item, in any order. In a large run it also gives the start of the file, which a second
 * thread has read meanwhile. `use` says whether it had need of a stamp.
 */
export function readAhead<T extends { readonly path: string }>(
  use: (item: T, start?: Start) => boolean,
  threshold = threads.worthFrom,
): ReadAhead<T> {
  const sent: { first: number; items: T[] }[] = [];
  let items: T[] = [];
  let [seen, tickets] = [0, 0];
  let thread: Thread | undefined;

  const close = (): void => {
    void thread?.worker.terminate();
    thread = undefined;
  };

  const startOf = (number: number): Start | undefined => {
    const [slot, ticket] = [number % SLOTS, FIRST_TICKET - number];
    if (!thread || Atomics.compareExchange(thread.states, slot, ticket, FAILED) === ticket) return undefined;
    // A read that hangs could land in the slot at any time, so no slot is trusted after that.
    while (thread && Atomics.load(thread.states, slot) === TAKEN) {
      if (Atomics.wait(thread.states, slot, TAKEN, PATIENCE_MS) === "timed-out") close();
    }
    const length = thread ? Atomics.load(thread.states, slot) : FAILED;
    return length < 0 || !thread ? undefined : startIn(thread, slot, length);
  };

  /** From the batch's end, so that when the thread is behind the two meet in the middle. */
  const useOldest = (): void => {
    const { first, items: batch } = sent.shift() as (typeof sent)[number];
    let needs = 0;
    for (let index = batch.length - 1; index >= 0; index--)
      needs += Number(use(batch[index] as T, startOf(first + index)));
    if (thread) thread.states[STAMPING] = Number(O_NOFOLLOW !== 0 && 4 * needs > batch.length);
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
