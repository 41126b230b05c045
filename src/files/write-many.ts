// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import type { FileStat } from "./file-stat.js";
import { startSecondThread, threads } from "./second-thread.js";
import { temporaryBeside } from "./temporary.js";
import type { Rewrite } from "./write.js";

/** One edit of a small file that has no access control list. */
type Job = readonly [path: string, temporary: string, stat: FileStat, start: number, end: number, bytes: Uint8Array];

const LARGEST = 256 * 1024;
const [WAITING, TAKEN, WRITTEN, FAILED] = [0, 1, 2, 3];

/**
 * The steps of `writeEdits`, for a file that fits in `buffer`. On any doubt it leaves the file as it was, and that
 * function tries again and names the cause. Both threads run its source, so it may use nothing from outside itself.
 */
function writeSmall(system: typeof fs, buffer: Buffer, [path, temporary, stat, start, end, bytes]: Job): boolean {
  let [file, isMade] = [-1, false];
  try {
    const length = stat.size + bytes.length - (end - start);
    file = system.openSync(path, "r");
    const read = system.readSync(file, buffer, 0, stat.size + 1, 0);
    system.closeSync(file);
    file = -1;
    if (read !== stat.size) return false;
    buffer.copyWithin(start + bytes.length, end, stat.size).set(bytes, start);

    file = system.openSync(temporary, "wx", 0o600);
    isMade = true;
    if (system.writeSync(file, buffer, 0, length) !== length) return false;
    const made = system.fstatSync(file);
    if (made.uid !== stat.uid || made.gid !== stat.gid) system.fchownSync(file, stat.uid, stat.gid);
    system.fchmodSync(file, stat.mode & 0o7777);
    const open = file;
    file = -1;
    system.closeSync(open);
    const now = system.lstatSync(path);
    if (now.ino !== stat.ino || now.size !== stat.size || now.mtimeMs !== stat.mtimeMs || now.ctimeMs !== stat.ctimeMs)
      return false;
    system.renameSync(temporary, path);
    isMade = false;
    return true;
  } catch {
    return false;
  } finally {
    if (file >= 0) system.closeSync(file);
    if (isMade) system.rmSync(temporary, { force: true });
  }
}

/** It takes jobs from the front of a batch, while the main thread takes them from the back. */
const writerSource = (): string => `
const { parentPort } = require("node:worker_threads");
const system = require("node:fs"), buffer = Buffer.allocUnsafeSlow(${2 * LARGEST + 1});
const writeSmall = ${writeSmall};
parentPort.on("message", ({ jobs, states }) => jobs.forEach((job, index) => {
  if (Atomics.compareExchange(states, index, ${WAITING}, ${TAKEN}) !== ${WAITING}) return;
  let state = ${FAILED};
  try { if (writeSmall(system, buffer, job)) state = ${WRITTEN}; } catch {}
  Atomics.store(states, index, state);
  Atomics.notify(states, index);
}));`;

export interface ManyWriter {
  /** Starts on a batch. The step that it gives finishes the batch, and tells the paths that were written. */
  readonly begin: (rewrites: readonly Rewrite[]) => () => Set<string>;
  readonly close: () => void;
}

/** Writes the common kind of edit on two threads. Nothing, for a `count` of files that one thread writes as fast. */
export function createManyWriter(count: number): ManyWriter | undefined {
  const worker = count >= threads.worthFrom ? startSecondThread(writerSource(), {}) : undefined;
  if (!worker) return undefined;
  const buffer = Buffer.allocUnsafeSlow(2 * LARGEST + 1);
  const copies = new WeakMap<Uint8Array, Uint8Array>();
  // A message would carry the whole pool that a small Buffer lies in.
  const alone = (bytes: Uint8Array): Uint8Array =>
    copies.get(bytes) ?? (copies.set(bytes, Uint8Array.from(bytes)).get(bytes) as Uint8Array);

  const begin: ManyWriter["begin"] = (rewrites) => {
    const jobs = rewrites.flatMap(({ path, stat, edits: [edit, ...more], hasNoAccessList }): Job[] =>
      edit && more.length === 0 && hasNoAccessList && Math.max(stat.size, edit.bytes.length) <= LARGEST
        ? [[path, temporaryBeside(path), stat, edit.start, edit.end, alone(edit.bytes)]]
        : [],
    );
    const states = new Int32Array(new SharedArrayBuffer(4 * jobs.length));
    worker.postMessage({ jobs, states });
    return () => {
      for (let index = jobs.length - 1; index >= 0; index--) {
        if (Atomics.compareExchange(states, index, WAITING, TAKEN) === WAITING)
          states[index] = writeSmall(fs, buffer, jobs[index] as Job) ? WRITTEN : FAILED;
        else Atomics.wait(states, index, TAKEN);
      }
      return new Set(jobs.flatMap(([path], index) => (states[index] === WRITTEN ? path : [])));
    };
  };
  return { begin, close: () => void worker.terminate() };
}
