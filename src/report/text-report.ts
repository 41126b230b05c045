// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The three reports that people read: `full`, `concise`, and `text`, which keeps the Go tool's lines for scripts.

import type { Change, FileResult, Finding, Result } from "../finding.js";
import { detailLines } from "./details.js";
import { escapeForLog, quoted } from "./escape.js";
import { findingsToList, leftOutPackageLine, packageLine, policyLines } from "./packages-report.js";

export interface TextOptions {
  readonly color?: boolean | undefined;
  readonly verbose?: boolean | undefined;
  readonly quiet?: boolean | undefined;
}

// Scripts search for these lines of the Go tool, so they never change.
const TOO_SHORT = "file is shorter than the boilerplate header; cannot have correct boilerplate";
const NO_MATCH = "does not start with expected template type";
const FAILED = "at least one file had errors";

const DONE: Readonly<Record<Change["kind"], string>> = {
  added: "added the header to",
  repaired: "repaired the header of",
  updated: "updated",
  removed: "removed the header from",
  created: "created",
  renamed: "renamed",
};
const COLORS = { bold: 1, red: 31, green: 32, cyan: 36 };

type Paint = (color: keyof typeof COLORS, text: string) => string;

const painter = ({ color }: TextOptions): Paint =>
  color ? (name, text) => `\x1b[${COLORS[name]}m${text}\x1b[0m` : (_, text) => text;

/** `path:line:column: rule-id message`, which editors and terminals turn into a link. */
function firstLine({ path, line, column, rule, message }: Finding, paint: Paint): string {
  return `${paint("bold", `${escapeForLog(path)}:${line}:${column}`)}: ${paint("red", rule)} ${escapeForLog(message)}\n`;
}

function findingWithDetails(finding: Finding, paint: Paint, indent: string): string {
  let text = indent + firstLine(finding, paint);
  for (const line of detailLines(finding)) {
    const painted = line.startsWith("expected")
      ? paint("green", line)
      : line.startsWith("help")
        ? paint("cyan", line)
        : line;
    text += `${indent}  ${painted}\n`;
  }
  return text;
}

/** A header finding starts with the Go tool's line. Its two stock sentences are true only of a `.boilertmpl`. */
function findingForScripts(finding: Finding, paint: Paint): string {
  const { rule, path, message, tooShort, usesTemplate } = finding;
  if (!rule.startsWith("header-") || rule === "header-present") return findingWithDetails(finding, paint, "");
  const goSentence = tooShort ? TOO_SHORT : NO_MATCH;
  return `invalid boilerplate in ${quoted(path)}: ${usesTemplate ? goSentence : escapeForLog(message)}\n${findingWithDetails(finding, paint, "  ")}`;
}

function fileLine({ path, status, reason = "" }: FileResult): string {
  if (status === "passed") return `validated ${quoted(path)} successfully`;
  const what = path.endsWith("/") ? `directory ${quoted(path.slice(0, -1))}` : `file ${quoted(path)}`;
  return `skipping ${what}: ${escapeForLog(reason)}`;
}

/** What comes before the findings: with --verbose each file and package, and unless --quiet each change. */
function* linesBeforeFindings(result: Result, { verbose, quiet }: TextOptions): Generator<string> {
  for (const file of verbose ? result.files : []) if (file.status !== "failed") yield `${fileLine(file)}\n`;
  for (const { kind, path, renamedTo } of quiet ? [] : result.changes)
    yield `${DONE[kind]} ${quoted(path)}${renamedTo ? ` to ${quoted(renamedTo)}` : ""}\n`;
  for (const one of verbose ? result.packages : []) yield `${packageLine(one)}\n`;
  for (const one of verbose ? result.leftOutPackages : []) yield `${leftOutPackageLine(one)}\n`;
}

export function* textReport(result: Result, options: TextOptions): Generator<string> {
  const paint = painter(options);
  yield* linesBeforeFindings(result, options);
  for (const finding of findingsToList(result)) yield findingForScripts(finding, paint);
  if (result.findings.length > 0) yield [...policyLines(result), paint("red", FAILED), ""].join("\n");
  else if (options.verbose && result.ok) yield "all files validated successfully\n";
}

export function* fullReport(result: Result, options: TextOptions): Generator<string> {
  const paint = painter(options);
  yield* linesBeforeFindings(result, options);
  for (const finding of findingsToList(result)) yield `${findingWithDetails(finding, paint, "")}\n`;
  for (const line of result.findings.length > 0 ? policyLines(result) : []) yield `${line}\n`;
}

/** Exactly one line for each finding. Only --verbose adds any other. */
export function* conciseReport(result: Result, options: TextOptions): Generator<string> {
  const paint = painter(options);
  if (options.verbose) yield* linesBeforeFindings(result, options);
  for (const finding of result.findings) yield firstLine(finding, paint);
}
