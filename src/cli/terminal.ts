// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { fstatSync, type Stats, statSync, writeSync } from "node:fs";
import { ioError } from "../errors.js";
import { absolute } from "../files/paths.js";
import { pause } from "../files/read.js";

/** The process's streams and environment, so that tests can stand in for them. */
export interface Terminal {
  readonly cwd?: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Standard input: its descriptor, or its bytes. */
  readonly input: number | Buffer;
  readonly out: (data: string | Uint8Array) => void;
  readonly err: (data: string) => void;
  readonly isTerminal: (stream: "out" | "err") => boolean;
  /** Calls `handler` on Ctrl-C, in place of ending the process. */
  readonly onInterrupt?: (handler: () => void) => void;
}

export const cwdOf = ({ cwd }: Terminal): string => absolute(process.cwd(), cwd ?? ".");

/** NO_COLOR turns colour off and FORCE_COLOR turns it on. With neither, only a terminal gets it. */
export function usesColor(terminal: Terminal, stream: "out" | "err"): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = terminal.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return TERM !== "dumb" && terminal.isTerminal(stream);
}

/**
 * Returns a function that writes all of its data, however slow the reader is. Once the reader has gone, as `head` does,
 * the rest is dropped.
 */
function writerTo(descriptor: number, name: string): Terminal["out"] {
  let isClosed = false;
  return (data) => {
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length && !isClosed; ) {
      try {
        done += writeSync(descriptor, bytes, done);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "EAGAIN") pause();
        else isClosed = true;
        if (isClosed && descriptor === 1 && code !== "EPIPE" && code !== "EOF") throw ioError(error, "write it", name);
      }
    }
  };
}

const isNullDevice = ({ rdev }: Stats): boolean =>
  process.platform !== "win32" && rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev;

/** The real terminal. It writes to the descriptors directly, because Node's own streams take milliseconds to set up. */
export function processTerminal(): Terminal {
  const isTerminal = (stream: "out" | "err"): boolean => {
    const descriptor = stream === "out" ? 1 : 2;
    try {
      const stats = fstatSync(descriptor);
      // Loading node:tty takes 5 ms, so it is asked only about what may be a terminal.
      if (stats.isFile() || stats.isFIFO() || stats.isSocket() || isNullDevice(stats)) return false;
      return process.getBuiltinModule("node:tty").isatty(descriptor);
    } catch {
      // On Windows, fstat can fail for an inherited stream.
      return false;
    }
  };
  return {
    env: process.env,
    input: 0,
    out: writerTo(1, "standard output"),
    err: writerTo(2, "standard error"),
    isTerminal,
    onInterrupt: (handler) => process.once("SIGINT", handler),
  };
}
