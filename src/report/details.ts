// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The lines below a finding's message: what was expected, what was found, and what to do.
import type { Finding } from "../finding.js";
import { escapeForLog, unitsOf } from "./escape.js";

const LONGEST_LINE = 160;
const NOT_ASCII = /[^ -~]/;

/** A line of a file, cut to a readable length around `column`, with the spaces at its end made visible. */
function excerpt(line: string, column: number): string {
  if (line === "") return "(nothing)";
  const start = line.length > LONGEST_LINE ? Math.max(0, column - LONGEST_LINE / 2) : 0;
  const part = line.slice(start, start + LONGEST_LINE);
  const text = !/[ \t]$/.test(part) ? part : part.replace(/[ \t]+$/, (spaces) => spaces.replaceAll(" ", "·"));
  return (start > 0 ? "…" : "") + escapeForLog(text) + (start + LONGEST_LINE < line.length ? "…" : "");
}

/** True if two different lines would look the same, as with a no-break space in one of them. */
function lookAlike(expected = "", found = ""): boolean {
  return (
    expected !== found &&
    (NOT_ASCII.test(expected) || NOT_ASCII.test(found)) &&
    expected.normalize("NFKC") === found.normalize("NFKC")
  );
}

export function detailLines({ rule, expected, found, help = [], column }: Finding): string[] {
  const spellsOut = lookAlike(expected, found);
  const show = (line: string): string =>
    spellsOut ? excerpt(line, column).replace(/[^ -~·…]/g, unitsOf) : excerpt(line, column);
  const lines: string[] = [];
  if (expected !== undefined) lines.push(`expected: ${rule === "header-spacing" ? "(a blank line)" : show(expected)}`);
  if (found !== undefined) lines.push(`found:    ${show(found)}`);
  for (const line of help) lines.push(`help: ${escapeForLog(line)}`);
  return lines;
}

/** The message and its details, for a report that gives the file and the line in fields of their own. */
export function fullMessage(finding: Finding): string {
  return [escapeForLog(finding.message), ...detailLines(finding)].join("\n");
}
