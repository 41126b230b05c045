// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { workerSource } from "../../generated/worker.js";
import type { ReadBuffers, Request } from "./protocol.js";

export interface SecondThread {
  readonly send: (request: Request) => void;
  readonly stop: () => void;
}

/** A thread takes tens of milliseconds to start, which fewer files than this would not win back. Tests change it. */
export const threads = { worthFrom: 1500 };

/** Returns nothing if the machine has one core or no thread can start. The caller then does all the work itself. */
export function startSecondThread(buffers: ReadBuffers): SecondThread | undefined {
  if (process.getBuiltinModule("node:os").availableParallelism() < 2) return undefined;
  try {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    const worker = new Worker(workerSource(), {
      eval: true,
      workerData: buffers,
      execArgv: [],
      env: {},
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    // If the thread dies, the main thread finds its work undone and does it.
    worker.on("error", () => {}).unref();
    return { send: (request) => worker.postMessage(request), stop: () => void worker.terminate() };
  } catch {
    return undefined;
  }
}
