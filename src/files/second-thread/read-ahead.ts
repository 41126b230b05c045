// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// In a large run, a second thread reads the first bytes of files while the main thread checks earlier ones.
import { constants } from "node:fs";
import { LIMITS } from "../../limits.js";
import { STAT_FIELDS, statAt } from "../file-stat.js";
import type { FilePrefix } from "../read.js";
import { READ_FAILED, type ReadBuffers } from "./protocol.js";
import { type SecondThread, startSecondThread, threads } from "./start.js";

const BATCH_SIZE = 128;
/** The thread is at most this many batches ahead. The slots of a batch are reused once it has been checked. */
const MOST_BATCHES = 8;
const SLOT_COUNT = BATCH_SIZE * MOST_BATCHES;
/** On Windows the thread cannot tell a symbolic link from its target, so its stats would be of no use. */
const CAN_READ_STATS = constants.O_NOFOLLOW !== undefined;

export interface ReadAhead<T> {
  readonly add: (item: T) => void;
  /** Hands over every item that is still waiting. Nothing is read ahead after that. */
  readonly flush: () => void;
  readonly close: () => void;
}

interface Batch<T> {
  readonly items: readonly T[];
  /** How many batches were sent before this one. */
  readonly number: number;
  readonly withStats: boolean;
}

interface Reader extends ReadBuffers {
  readonly thread: SecondThread;
  /** A view of each slot's bytes, made once. */
  readonly slots: readonly Buffer[];
}

function startReader(): Reader | undefined {
  const memory = new SharedArrayBuffer(SLOT_COUNT * LIMITS.firstRead);
  const buffers: ReadBuffers = {
    finishedBatches: new Int32Array(new SharedArrayBuffer(4)),
    lengths: new Int32Array(new SharedArrayBuffer(4 * SLOT_COUNT)),
    stats: new Float64Array(new SharedArrayBuffer(8 * SLOT_COUNT * STAT_FIELDS.length)),
    bytes: new Uint8Array(memory),
  };
  const thread = startSecondThread(buffers);
  const viewOf = (_: unknown, slot: number): Buffer => Buffer.from(memory, slot * LIMITS.firstRead, LIMITS.firstRead);
  return thread && { ...buffers, thread, slots: Array.from({ length: SLOT_COUNT }, viewOf) };
}

function prefixInSlot({ lengths, stats, slots }: Reader, slot: number, withStat: boolean): FilePrefix | undefined {
  const length = lengths[slot] ?? READ_FAILED;
  const view = slots[slot];
  if (length === READ_FAILED || !view) return undefined;
  const bytes = length === view.length ? view : view.subarray(0, length);
  return { bytes, stat: withStat ? statAt(stats, slot) : undefined };
}

const firstSlotOf = (batchNumber: number): number => (batchNumber % MOST_BATCHES) * BATCH_SIZE;

/**
 * Calls `use` once for each item, in any order. If the second thread has read the item's file by then, `use` gets
 * its first bytes too. Neither thread ever waits for the other. `use` returns true if the file failed the check.
 */
export function readAhead<T extends { readonly path: string }>(
  use: (item: T, prefix?: FilePrefix) => boolean,
  threshold = threads.worthFrom,
): ReadAhead<T> {
  const sent: Batch<T>[] = [];
  let filling: T[] = [];
  let itemCount = 0;
  let batchCount = 0;
  let withStats = false;
  let reader: Reader | undefined;

  const isRead = (batch: Batch<T> | undefined): boolean =>
    reader !== undefined && batch !== undefined && Atomics.load(reader.finishedBatches, 0) > batch.number;

  const useBatch = (batch: Batch<T>): void => {
    const readBy = isRead(batch) ? reader : undefined;
    let slot = firstSlotOf(batch.number);
    let failures = 0;
    for (const item of batch.items) if (use(item, readBy && prefixInSlot(readBy, slot++, batch.withStats))) failures++;
    // Only a failing file needs its stat, so the thread reads stats only while more than a quarter of the files fail.
    withStats = CAN_READ_STATS && 4 * failures > batch.items.length;
  };

  const send = ({ thread }: Reader, items: readonly T[]): void => {
    const paths = items.map(({ path }) => path).join("\0");
    thread.send({ paths, firstSlot: firstSlotOf(batchCount), withStats });
    sent.push({ items, number: batchCount++, withStats });
  };

  const add = (item: T): void => {
    if (itemCount++ === threshold) reader = startReader();
    if (sent.length === MOST_BATCHES && isRead(sent[0])) useBatch(sent.shift() as Batch<T>);
    // While the thread has all the work that it can take, the main thread reads files itself.
    if (!reader || sent.length === MOST_BATCHES) use(item);
    else if (filling.push(item) === BATCH_SIZE) {
      send(reader, filling);
      filling = [];
    }
  };

  const close = (): void => {
    reader?.thread.stop();
    reader = undefined;
  };

  const flush = (): void => {
    for (const item of filling.splice(0)) use(item);
    // The thread works from the front of the queue, so the main thread takes unread batches from the back.
    while (sent.length > 0) useBatch((isRead(sent[0]) ? sent.shift() : sent.pop()) as Batch<T>);
    close();
  };
  return { add, flush, close };
}
