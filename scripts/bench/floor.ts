// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The least that Node can take to check the tree in the working directory: it lists each folder and reads the start
// of each file, on two threads, and judges nothing.
import { closeSync, type Dirent, openSync, readdirSync, readSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";

const buffer = Buffer.allocUnsafeSlow(4096);
/** How many of the top folder's entries have been taken. */
const taken: Int32Array = isMainThread ? new Int32Array(new SharedArrayBuffer(4)) : workerData;

function visit(folder: string, entry: Dirent): void {
  const path = `${folder}/${entry.name}`;
  if (entry.isDirectory()) for (const inner of readdirSync(path, { withFileTypes: true })) visit(path, inner);
  else if (entry.isFile()) {
    const file = openSync(path, 0, 0);
    readSync(file, buffer, 0, buffer.length, 0);
    closeSync(file);
  }
}

if (isMainThread) new Worker(process.argv[1] ?? "", { workerData: taken });
const entries = readdirSync(".", { withFileTypes: true });
const take = (): Dirent | undefined => entries[Atomics.add(taken, 0, 1)];
for (let entry = take(); entry; entry = take()) visit(".", entry);
