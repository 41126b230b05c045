// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Change, FileResult, Finding, Result } from "../finding.js";
import { plural } from "../spelling.js";
import { escapeForLog, quoted, unitsOf } from "./escape.js";
import { findingsToList, packageLine, policyLines } from "./packages-report.js";

export interface TextOptions {
  readonly color?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly quiet?: boolean | undefined;
}

// Scripts search for these lines of the Go tool, so they never change.
const TOO_SHORT = "file is shorter than the boilerplate header; cannot have correct boilerplate";
const NO_MATCH = "does not start with expected template type";
const FAILED = "at least one file had errors";

const LONGEST_LINE = 160;
const NOT_ASCII = /[^ -~]/;
const DONE: Readonly<Record<Change["kind"], string>> = {
  added: "added the header to",
  repaired: "repaired the header of",
  updated: "updated",
  removed: "removed the header from",
  created: "created",
  renamed: "renamed",
};

/** A line of a file, cut to a readable length around `column`, with the spaces at its end made visible. */
function excerpt(line: string, column = 1): string {
  if (line === "") return "(nothing)";
  const start = line.length > LONGEST_LINE ? Math.max(0, column - LONGEST_LINE / 2) : 0;
  const part = line.slice(start, start + LONGEST_LINE);
  const text = !/[ \t]$/.test(part) ? part : part.replace(/[ \t]+$/, (spaces) => spaces.replaceAll(" ", "·"));
  return (start > 0 ? "…" : "") + escapeForLog(text) + (start + LONGEST_LINE < line.length ? "…" : "");
}

/** Expected beside found, and the next step. */
export function detailLines({ expected, found, hint, column }: Finding): string[] {
  const looksAlike =
    expected !== found &&
    (NOT_ASCII.test(expected ?? "") || NOT_ASCII.test(found ?? "")) &&
    expected?.normalize("NFKC") === found?.normalize("NFKC");
  const show = (line: string): string =>
    looksAlike ? excerpt(line, column).replace(/[^ -~·…]/g, unitsOf) : excerpt(line, column);
  const lines: string[] = [];
  if (expected !== undefined) lines.push(`expected: ${show(expected)}`);
  if (found !== undefined) lines.push(`found:    ${show(found)}`);
  if (hint !== undefined) lines.push(escapeForLog(hint));
  return lines;
}

/** The cause and its details, for a report that gives the place apart. */
export function fullMessage(finding: Finding): string {
  return [escapeForLog(finding.message), ...detailLines(finding)].join("\n");
}

function findingText(finding: Finding, paint: (code: number, text: string) => string): string {
  const { rule, path, line, column, message, tooShort } = finding;
  const isHeader = rule.startsWith("header-") && rule !== "header-present";
  const indent = isHeader ? "  " : "";
  let text = isHeader ? `invalid boilerplate in ${quoted(path)}: ${tooShort ? TOO_SHORT : NO_MATCH}\n` : "";
  text += `${indent}${paint(1, `${escapeForLog(path)}:${line}:${column}`)}: ${paint(31, escapeForLog(message))}\n`;
  for (const detail of detailLines(finding))
    text += `${indent}  ${detail.startsWith("expected: ") ? paint(32, detail) : detail}\n`;
  return text;
}

function fileLine({ path, status, reason }: FileResult): string {
  if (status === "passed") return `validated ${quoted(path)} successfully`;
  return `skipping ${path.endsWith("/") ? `directory ${quoted(path.slice(0, -1))}` : `file ${quoted(path)}`}: ${escapeForLog(reason ?? "")}`;
}

/** What a person reads: what changed, then each finding. */
export function* textReport(result: Result, { color, verbose, quiet }: TextOptions): Generator<string> {
  const paint = (code: number, text: string): string => (color ? `\x1b[${code}m${text}\x1b[0m` : text);
  for (const file of verbose ? result.files : []) if (file.status !== "failed") yield `${fileLine(file)}\n`;
  for (const { kind, path, renamedTo } of quiet ? [] : result.changes)
    yield `${DONE[kind]} ${quoted(path)}${renamedTo ? ` to ${quoted(renamedTo)}` : ""}\n`;
  for (const one of verbose ? result.packages : []) yield `${packageLine(one)}\n`;
  for (const finding of findingsToList(result)) yield findingText(finding, paint);
  if (result.findings.length > 0) yield [...policyLines(result), paint(31, FAILED), ""].join("\n");
  else if (verbose && result.ok) yield "all files validated successfully\n";
}

export function summaryLine({ summary, findings }: Result, isDryRun: boolean): string {
  const { checked, failed, skipped, changed, tolerated } = summary;
  // Findings are sorted by path.
  const fixable = findings
    .filter((one) => one.fixable)
    .filter(({ path }, index, all) => path !== all[index - 1]?.path).length;
  const changes = changed > 0 ? `, ${changed} ${isDryRun ? "would change" : "changed"}` : "";
  return `${plural(checked, "file")} checked, ${failed} failed, ${skipped} skipped${changes}${tolerated === undefined ? "" : `, ${tolerated} tolerated`}${fixable > 0 ? `; --fix can mend ${fixable}` : ""}`;
}

/** A sentence that counts the findings in the baseline. Returns nothing if there are none. */
export function toleratedLine({ summary: { tolerated } }: Result): string | undefined {
  return tolerated ? `the baseline tolerates ${plural(tolerated, "finding")}` : undefined;
}
