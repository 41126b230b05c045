// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { attempt } from "../errors.js";

/** Runs `work` under V8's profiler. The session is inside the process, and opens no port. */
export async function withCpuProfile<T>(path: string, displayPath: string, work: () => Promise<T>): Promise<T> {
  const write = (text: string): void => attempt("write it", displayPath, () => writeFileSync(path, text));
  // A bad path should stop the run before it has changed anything.
  write("");
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  try {
    return await work();
  } finally {
    write(JSON.stringify((await session.post("Profiler.stop")).profile));
    session.disconnect();
  }
}
