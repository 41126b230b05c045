// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The program that the second thread runs. The build bundles it into src/generated/worker.ts, because the executable
// has no files on disk from which a thread could be started.
import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { LIMITS } from "../../limits.js";
import { STAT_FIELDS } from "../file-stat.js";
import { WITHOUT_WAITING } from "../read.js";
import { READ_FAILED, type ReadBuffers, type Request } from "./protocol.js";

/** Opening a symbolic link must fail here, so that the main thread reads it and sees that it is a link. */
const OPEN_FLAGS = WITHOUT_WAITING | (constants.O_NOFOLLOW ?? 0);

/** Reads the start of a file into a slot, and returns the number of bytes. */
function readIntoSlot({ stats, bytes }: ReadBuffers, path: string, slot: number, withStat: boolean): number {
  let file: number | undefined;
  try {
    file = openSync(path, OPEN_FLAGS, 0);
    if (withStat) {
      const stat = fstatSync(file);
      stats.set(
        STAT_FIELDS.map((field) => stat[field]),
        slot * STAT_FIELDS.length,
      );
    }
    return readSync(file, bytes, slot * LIMITS.firstRead, LIMITS.firstRead, 0);
  } catch {
    return READ_FAILED;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

parentPort?.on("message", (request: Request) => {
  const buffers = workerData as ReadBuffers;
  let slot = request.firstSlot;
  for (const path of request.paths.split("\0")) {
    buffers.lengths[slot] = readIntoSlot(buffers, path, slot, request.withStats);
    slot++;
  }
  Atomics.add(buffers.finishedBatches, 0, 1);
});
