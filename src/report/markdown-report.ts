// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Result } from "../finding.js";
import { visible } from "./escape.js";
import { summaryLine } from "./summary.js";

const MOST_ROWS = 50;
const LONGEST_CELL = 300;

/** Inside `<code>`, and with its punctuation as references, text can become no link, mention, emoji or markup. */
function cell(text: string): string {
  const escaped = visible(text.slice(0, LONGEST_CELL)).replace(
    /[^\p{L}\p{N} ]/gu,
    (char) => `&#${char.codePointAt(0)};`,
  );
  return `<code>${escaped}</code>`;
}

/** A short table, for the summary of a CI job. */
export function markdownReport(result: Result, isDryRun: boolean): string {
  const rows = [
    ...result.errors.map(({ path = "", message }) => [path, "error", message]),
    ...result.findings
      .slice(0, MOST_ROWS)
      .map(({ path, line, column, rule, message }) => [`${path}:${line}:${column}`, rule, message]),
  ].slice(0, MOST_ROWS);
  const left = result.errors.length + result.findings.length - rows.length;
  const table = ["| Place | Rule | Cause |", "|---|---|---|", ...rows.map((row) => `| ${row.map(cell).join(" | ")} |`)];
  const parts = [
    "### boilersuite",
    summaryLine(result, isDryRun),
    ...result.notes.slice(0, MOST_ROWS).map((note) => `Note: ${cell(note)}`),
    rows.length > 0 && table.join("\n"),
    left > 0 && `The log has ${left} more.`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n\n`;
}
