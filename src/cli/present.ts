// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { appendFileSync, closeSync, openSync, writeFileSync } from "node:fs";
import { attempt } from "../errors.js";
import { absolute, relative } from "../files/paths.js";
import type { Result } from "../finding.js";
import { escapeForLog } from "../report/escape.js";
import { summaryLine, textReport } from "../report/text-report.js";
import type { Flags } from "./flags.js";
import type { Terminal } from "./terminal.js";

const PIECE = 32 * 1024;

export const cwdOf = ({ cwd }: Terminal): string => absolute(process.cwd(), cwd ?? ".");

async function reportIn(format: Flags["format"], result: Result, cwd: string): Promise<Iterable<string>> {
  const relativeOf = (path: string): string => relative(cwd, absolute(cwd, path));
  switch (format) {
    case "json":
      return (await import("../report/json-report.js")).jsonReport(result);
    case "sarif":
      return [(await import("../report/sarif-report.js")).sarifReport(result, relativeOf)];
    case "github":
      return (await import("../report/github-report.js")).githubReport(result);
    case "junit":
      return (await import("../report/junit-report.js")).junitReport(result);
    default:
      return textReport(result, {});
  }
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

/**
 * Prints a result and returns the exit code. `outIsTaken` says that standard output holds a patch or a file's content.
 */
export async function present(result: Result, flags: Flags, terminal: Terminal, outIsTaken = false): Promise<number> {
  const { format = "text", output, verbose, quiet, diff = false } = flags;
  const { NO_COLOR, TERM } = terminal.env;
  const cwd = cwdOf(terminal);
  if (output !== undefined || format === "text") {
    const stream = outIsTaken ? "err" : "out";
    const color = result.findings.length > 0 && !NO_COLOR && TERM !== "dumb" && terminal.isTerminal(stream);
    writeInPieces(textReport(result, { color, verbose, quiet: quiet || outIsTaken }), terminal[stream]);
  } else writeInPieces(await reportIn(format, result, cwd), terminal.out);

  const lines = [
    ...(quiet ? [] : result.notes.map((note) => `note: ${escapeForLog(note)}`)),
    ...result.errors.map(({ message }) => `error: ${escapeForLog(message)}`),
    ...(quiet ? [] : [summaryLine(result, diff)]),
  ];
  terminal.err(lines.map((line) => `${line}\n`).join(""));
  if (output !== undefined) {
    const report = await reportIn(format, result, cwd);
    attempt("write it", output, () => {
      const file = openSync(absolute(cwd, output), "w");
      try {
        writeInPieces(report, (piece) => writeFileSync(file, piece));
      } finally {
        closeSync(file);
      }
    });
  }
  const { summary } = flags;
  if (summary !== undefined) {
    const table = (await import("../report/markdown-report.js")).markdownReport(result, diff);
    attempt("write it", summary, () => appendFileSync(absolute(cwd, summary), table));
  }
  return exitCodeOf(result);
}
