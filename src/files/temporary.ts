// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import { attempt } from "../errors.js";
import { nameOf } from "./paths.js";
import { pause } from "./read.js";

/** The name of one of our temporary files. The form with only a process id is what the first release left behind. */
const TEMPORARY = /^\.boilersuite-(?:(\d+)|[0-9a-f]{16}-\d+)\.tmp$/;
/**
 * A temporary file this old belongs to a run that is over. A process id cannot show that for a run in another
 * container.
 */
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const STILL_FOR_MS = 1000;

let run: string | undefined;
let count = 0;

export function isTemporary(name: string): boolean {
  return name.startsWith(".boilersuite-") && TEMPORARY.test(name);
}

/** A name beside `path` that no other write has, in any thread, process or machine. */
export function temporaryBeside(path: string): string {
  run ??= process.getBuiltinModule("node:crypto").randomBytes(8).toString("hex");
  return `${path.slice(0, path.lastIndexOf("/") + 1)}.boilersuite-${run}-${count++}.tmp`;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAbandoned(path: string): boolean {
  const writtenAt = (): number | undefined => fs.lstatSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const written = writtenAt();
  if (written === undefined) return false;
  if (Date.now() - written > ABANDONED_AFTER_MS) return true;
  const pid = TEMPORARY.exec(nameOf(path))?.[1];
  if (pid === undefined || isRunning(Number(pid))) return false;
  // The process may be alive in another container. In that case it writes or renames the file within a second.
  const until = Math.min(written, Date.now()) + STILL_FOR_MS;
  while (Date.now() < until) pause();
  return writtenAt() === written;
}

/** Deletes a temporary file that a killed run left behind. If its run may still be alive, the file stays. */
export function clearIfAbandoned(path: string, displayPath: string): void {
  attempt("delete it", displayPath, () => isAbandoned(path) && fs.rmSync(path, { force: true }));
}

/** Fills a temporary file beside `path`, then has `finish` put it in place. */
export function viaTemporary(
  path: string,
  mode: number,
  fill: (file: number) => void,
  finish: (temporary: string) => void,
): void {
  const temporary = temporaryBeside(path);
  const file = fs.openSync(temporary, "wx", mode);
  try {
    try {
      fill(file);
    } finally {
      fs.closeSync(file);
    }
    finish(temporary);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
