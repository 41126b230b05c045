// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Worker } from "node:worker_threads";

/** Runs `source` on another thread. Nothing, if there is no other core or no thread can start: the caller then does all itself. */
export function startSecondThread(source: string, workerData: object): Worker | undefined {
  if (process.getBuiltinModule("node:os").availableParallelism() < 2) return undefined;
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const resourceLimits = { maxYoungGenerationSizeMb: 2 };
    const worker = new Worker(source, {
      eval: true,
      workerData,
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
      resourceLimits,
    });
    worker.on("error", () => {}).unref();
    return worker;
  } catch {
    return undefined;
  }
}

/** A thread takes tens of milliseconds to start, which fewer files than this would not win back. */
export const threads = { worthFrom: 1500 };
