// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { constants } from "node:fs";
import type { Worker } from "node:worker_threads";
import { LIMITS } from "../limits.js";
import { type FileStat, STAT_FIELDS, statAt } from "./file-stat.js";
import { WITHOUT_WAITING } from "./read.js";
import { startSecondThread, threads } from "./second-thread.js";

const BATCH = 128;
/** The thread is at most this many batches ahead. Each has slots of its own, which go round. */
const BATCHES = 8;
const SLOTS = BATCH * BATCHES;
const FAILED = -1;

/** A link must be stamped as a link, so it is left to the caller. Windows has no such flag, and so no stamps here. */
const { O_NOFOLLOW = 0 } = constants;

/** The memory that both threads see. A batch's slots are the reader's until `done` counts that batch. */
interface Shared {
  readonly done: Int32Array;
  readonly lengths: Int32Array;
  readonly stats: Float64Array;
  readonly bytes: Uint8Array;
}

/** All that the thread does is read. Every verdict is reached on the main thread. */
const READER = `
const { parentPort, workerData: { done, lengths, stamps, bytes } } = require("node:worker_threads");
const { openSync, fstatSync, readSync, closeSync } = require("node:fs");
function read(path, slot, isStamped) {
  let file;
  try {
    file = openSync(path, ${WITHOUT_WAITING | O_NOFOLLOW}, 0);
    if (isStamped) {
      const { ${STAT_FIELDS} } = fstatSync(file);
      stamps.set([${STAT_FIELDS}], slot * ${STAT_FIELDS.length});
    }
    return readSync(file, bytes, slot * ${LIMITS.firstRead}, ${LIMITS.firstRead}, 0);
  } catch {
    return ${FAILED};
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
parentPort.on("message", ([paths, first, isStamped]) => {
  let slot = first;
  for (const path of paths.split("\\0")) lengths[slot] = read(path, slot++, isStamped);
  Atomics.add(done, 0, 1);
});`;

/** The start of a file, valid only during the call that it is given to, and perhaps its state from just before. */
export interface FilePrefix {
  readonly bytes: Buffer;
  readonly stat?: FileStat | undefined;
}

export interface ReadAhead<T> {
  readonly add: (item: T) => void;
  /** Hands over all that is still waiting. Nothing is read ahead after that. */
  readonly flush: () => void;
  readonly close: () => void;
}

interface Batch<T> {
  readonly items: readonly T[];
  /** How many were sent before it. */
  readonly number: number;
  readonly withStats: boolean;
}

interface Thread extends Shared {
  readonly worker: Worker;
  /** Each slot's bytes. Most files fill theirs, and so need no view of their own. */
  readonly views: readonly Buffer[];
}

function startThread(): Thread | undefined {
  const memory = new SharedArrayBuffer(SLOTS * LIMITS.firstRead);
  const shared: Shared = {
    done: new Int32Array(new SharedArrayBuffer(4)),
    lengths: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
    stats: new Float64Array(new SharedArrayBuffer(8 * SLOTS * STAT_FIELDS.length)),
    bytes: new Uint8Array(memory),
  };
  const worker = startSecondThread(READER, shared);
  const viewOf = (_: unknown, slot: number): Buffer => Buffer.from(memory, slot * LIMITS.firstRead, LIMITS.firstRead);
  return worker && { ...shared, worker, views: Array.from({ length: SLOTS }, viewOf) };
}

function startIn({ lengths, stats, views }: Thread, slot: number, withStats: boolean): FilePrefix | undefined {
  const length = lengths[slot] ?? FAILED;
  const view = views[slot];
  if (length === FAILED || !view) return undefined;
  const bytes = length === view.length ? view : view.subarray(0, length);
  return { bytes, stat: withStats ? statAt(stats, slot) : undefined };
}

const firstSlotOf = (number: number): number => (number % BATCHES) * BATCH;

/**
 * Calls `use` once for each item, in any order. In a large run it also gives the start of the file, which a second
 * thread has read meanwhile. Neither thread ever waits for the other. `use` says whether it had need of a stamp.
 */
export function readAhead<T extends { readonly path: string }>(
  use: (item: T, start?: FilePrefix) => boolean,
  threshold = threads.worthFrom,
): ReadAhead<T> {
  const sent: Batch<T>[] = [];
  let filling: T[] = [];
  let [seen, batches, withStats] = [0, 0, false];
  let thread: Thread | undefined;

  const isRead = (batch: Batch<T> | undefined): boolean =>
    !!thread && !!batch && Atomics.load(thread.done, 0) > batch.number;

  const useBatch = (batch: Batch<T>): void => {
    const from = isRead(batch) ? thread : undefined;
    let slot = firstSlotOf(batch.number);
    let needs = 0;
    for (const item of batch.items) if (use(item, from && startIn(from, slot++, batch.withStats))) needs++;
    // Stamps are worth their price only while many files fail.
    withStats = O_NOFOLLOW !== 0 && 4 * needs > batch.items.length;
  };

  const send = ({ worker }: Thread, items: readonly T[]): void => {
    worker.postMessage([items.map(({ path }) => path).join("\0"), firstSlotOf(batches), withStats]);
    sent.push({ items, number: batches++, withStats });
  };

  const add = (item: T): void => {
    if (seen++ === threshold) thread = startThread();
    if (sent.length === BATCHES && isRead(sent[0])) useBatch(sent.shift() as Batch<T>);
    if (!thread || sent.length === BATCHES) use(item);
    else if (filling.push(item) === BATCH) {
      send(thread, filling);
      filling = [];
    }
  };

  const close = (): void => {
    void thread?.worker.terminate();
    thread = undefined;
  };

  const flush = (): void => {
    for (const item of filling.splice(0)) use(item);
    // The thread reads from the front, so what it has not reached is taken from the back.
    while (sent.length > 0) useBatch((isRead(sent[0]) ? sent.shift() : sent.pop()) as Batch<T>);
    close();
  };
  return { add, flush, close };
}
