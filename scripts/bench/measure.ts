// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  /** Why a run's result is not the right one, if it is not. */
  readonly fault: (status: number | null, stderr: string) => string | undefined;
}

const GNU_TIME = ["/usr/bin/time", "-f", "\npeak %M"];
const hasGnuTime = spawnSync(GNU_TIME[0] ?? "", [...GNU_TIME.slice(1), "true"]).status === 0;

export function runOnce(
  { name, command, fault }: Contender,
  cwd: string,
  wrapper: readonly string[] = [],
): { milliseconds: number; stderr: string } {
  const [program = "", ...args] = [...wrapper, ...command];
  // The output goes to a file, as a CI job's log does. Some programs take a shortcut for /dev/null.
  const log = openSync(join(tmpdir(), "boilersuite-bench.log"), "w");
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ["ignore", log, "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const milliseconds = performance.now() - started;
  closeSync(log);
  const problem = fault(status, stderr);
  if (problem) throw new Error(`${name} gave a wrong verdict: ${problem}`);
  return { milliseconds, stderr };
}

/** Runs the contenders in turn, so that a slow moment hits them alike. Prints each against the first. */
export function compare(
  title: string,
  contenders: readonly Contender[],
  cwd: string,
  rounds: number,
  before?: () => void,
): void {
  const measure = (contender: Contender, wrapper?: readonly string[]): ReturnType<typeof runOnce> => {
    before?.();
    return runOnce(contender, cwd, wrapper);
  };
  // The first run fills the file system's cache, and gives the peak memory.
  const peaks = contenders.map(
    (contender) => /peak (\d+)/.exec(measure(contender, hasGnuTime ? GNU_TIME : []).stderr)?.[1],
  );
  const all = Array.from({ length: rounds }, () => contenders.map((contender) => measure(contender).milliseconds));
  const times = contenders.map((_, index) => all.map((round) => round[index] ?? 0).sort((a, b) => a - b));
  const medianOf = (index: number): number => times[index]?.[rounds >> 1] ?? 0;

  console.log(`\n${title}, median of ${rounds}`);
  for (const [index, { name }] of contenders.entries()) {
    const spread = `(${times[index]?.[0]?.toFixed(0)} to ${times[index]?.at(-1)?.toFixed(0)})`;
    const memory = peaks[index] ? `${(Number(peaks[index]) * 0.001024).toFixed(0)} MB` : "";
    const ratio = `${(medianOf(index) / medianOf(0)).toFixed(2)}x`;
    console.log(
      `  ${name.padEnd(16)}${medianOf(index).toFixed(0).padStart(7)} ms ${spread.padEnd(18)}${ratio.padStart(7)}${memory.padStart(9)}`,
    );
  }
}
