// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Result } from "../finding.js";
import { fullMessage } from "./details.js";
import { escapeForLog, visible } from "./escape.js";
import { toleratedLine } from "./summary.js";

const percent = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
const data = (text: string): string => text.replace(/[%\r\n]/g, percent);
/** Escapes a property of a workflow command. A line break has its own escape there, so such a file name still works. */
const property = (text: string): string => text.replace(/[^\r\n]+/g, visible).replace(/[%\r\n:,]/g, percent);

/** Workflow commands that GitHub Actions shows on the lines of a pull request. */
export function* githubReport(result: Result): Generator<string> {
  for (const finding of result.findings) {
    const { path, line, column, rule } = finding;
    // GitHub keeps ten annotations a step, and logs only the message of the rest.
    const message = `${escapeForLog(path)}:${line}:${column}: ${fullMessage(finding)}`;
    yield `::error file=${property(path)},line=${line},col=${column},title=${rule}::${data(message)}\n`;
  }
  const tolerated = toleratedLine(result);
  if (tolerated) yield `::notice title=boilersuite::${tolerated}\n`;
  for (const note of result.notes) yield `::notice title=boilersuite::${data(escapeForLog(note))}\n`;
  for (const { message } of result.errors) yield `::error title=boilersuite::${data(escapeForLog(message))}\n`;
}
