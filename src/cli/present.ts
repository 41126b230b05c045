// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Prints a result in the format that the user wants, and writes the report files.

import { appendFileSync, closeSync, openSync, writeFileSync } from "node:fs";
import { attempt } from "../errors.js";
import { absolute, relative } from "../files/paths.js";
import type { Format, Result } from "../finding.js";
import { escapeForLog } from "../report/escape.js";
import { REPORTS } from "../report/formats.js";
import { autoSkipAdvice, leftOutSentence, summaryLine, summarySentence } from "../report/summary.js";
import type { TextOptions } from "../report/text-report.js";
import { type Flags, isForPeople } from "./flags.js";
import { cwdOf, type Terminal, usesColor } from "./terminal.js";

const PIECE = 32 * 1024;

/** Where the reports of a run go, and in which formats. */
export interface Presentation {
  /** The format that the flag or the config asks for. Under --output, this is the format of that file. */
  readonly format: Format;
  /** The format that is printed. */
  readonly printed: Format;
  /** Standard error is used if standard output holds a patch or a fixed file. */
  readonly stream: "out" | "err";
}

/** The flag wins over the config's key. With neither, a terminal gets `full`, and a pipe gets `text`, which scripts read. */
export function choosePresentation(
  flags: Flags,
  configured: Format | undefined,
  terminal: Terminal,
  outIsTaken: boolean,
): Presentation {
  const stream = outIsTaken ? "err" : "out";
  const asked = flags.format ?? configured;
  const forPeople = (): Format =>
    [asked, configured].find((one) => one && isForPeople(one)) ?? (terminal.isTerminal(stream) ? "full" : "text");
  const printed = asked === undefined || outIsTaken || flags.output !== undefined ? forPeople() : asked;
  return { format: asked ?? (flags.output === undefined ? printed : "text"), printed, stream };
}

async function reportIn(format: Format, result: Result, cwd: string, options: TextOptions): Promise<Iterable<string>> {
  const relativeOf = (path: string): string => relative(cwd, absolute(cwd, path));
  return REPORTS[format](result, { ...options, relativeOf });
}

/** Writes a report in pieces of 32 KiB, so that a large one is never whole in memory. */
function writeInPieces(parts: Iterable<string>, write: (piece: string) => void): void {
  let piece = "";
  for (const part of parts) {
    piece += part;
    if (piece.length < PIECE) continue;
    write(piece);
    piece = "";
  }
  if (piece !== "") write(piece);
}

export function exitCodeOf({ ok, errors }: Result): number {
  return errors.length > 0 ? 2 : ok ? 0 : 1;
}

/** The notes, the errors and the summary, which go to standard error in every format. */
function closingLines(result: Result, { quiet, verbose, diff = false }: Flags, printed: Format): string[] {
  const errors = result.errors.flatMap(({ message, help }) => [
    `error: ${message}`,
    ...help.map((line) => `help: ${line}`),
  ]);
  if (quiet) return errors;
  const isInSentences = printed === "full" || printed === "concise";
  const leftOut = isInSentences && leftOutSentence(result);
  const summary = [
    isInSentences ? summarySentence(result, diff) : summaryLine(result, diff),
    ...(leftOut ? [verbose ? leftOut : `${leftOut} Add --verbose to list them.`] : []),
  ];
  const stoppedAtOnce = errors.length > 0 && result.summary.checked === 0 && printed !== "text";
  return [
    ...errors,
    ...result.notes.map((note) => `note: ${note}`),
    ...(stoppedAtOnce ? [] : summary),
    ...autoSkipAdvice(result),
  ];
}

async function writeReportFiles(
  result: Result,
  { output, summary, diff = false }: Flags,
  format: Format,
  cwd: string,
): Promise<void> {
  if (output !== undefined) {
    const report = await reportIn(format, result, cwd, {});
    attempt("write it", output, () => {
      const file = openSync(absolute(cwd, output), "w");
      try {
        writeInPieces(report, (piece) => writeFileSync(file, piece));
      } finally {
        closeSync(file);
      }
    });
  }
  if (summary !== undefined) {
    const table = (await import("../report/markdown-report.js")).markdownReport(result, diff);
    attempt("write it", summary, () => appendFileSync(absolute(cwd, summary), table));
  }
}

/** Prints a result and returns the exit code. */
export async function present(
  result: Result,
  flags: Flags,
  terminal: Terminal,
  { format, printed, stream }: Presentation,
): Promise<number> {
  const cwd = cwdOf(terminal);
  const color = result.findings.length > 0 && isForPeople(printed) && usesColor(terminal, stream);
  const options = { color, verbose: flags.verbose, quiet: flags.quiet || stream === "err" };
  writeInPieces(await reportIn(printed, result, cwd, options), terminal[stream]);
  terminal.err(
    closingLines(result, flags, printed)
      .map((line) => `${escapeForLog(line)}\n`)
      .join(""),
  );
  await writeReportFiles(result, flags, format, cwd);
  return exitCodeOf(result);
}
