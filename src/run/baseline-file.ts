// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The baseline's file format: one line for each finding, such as `"src/a.py" header-missing 3f2a9c01b7de`.

import { BoilersuiteError } from "../errors.js";
import { exists, readPrefixBytes, readText } from "../files/read.js";
import { contentIn, isIn, type Snapshot } from "../files/snapshot.js";
import { type WriteOptions, writeWholeFile } from "../files/write.js";
import type { Finding } from "../finding.js";
import { LIMITS } from "../limits.js";
import type { RuleResult } from "../rules/rule-result.js";
import { compareText } from "../text.js";

const TITLE = "# Findings that boilersuite tolerates for now, format 3. Rewrite it with --update-baseline.";
/** A path as a JSON string, a rule id, and a digest of the text that the finding is about. */
const ENTRY = /^("(?:[^"\\]|\\["\\/bfnrt]|\\u[0-9a-f]{4})*") ([a-z-]+) ([0-9a-f]{12})$/;
const COMMENT_OR_BLANK = /^\s*(?:#|$)/;
const CONFLICT_MARKER = /^([<=>|])\1{6}/;

export interface Entry {
  /** The file's path from the baseline's folder. */
  readonly file: string;
  readonly rule: string;
  readonly digest: string;
}

export const lineOf = ({ file, rule, digest }: Entry): string => `${JSON.stringify(file)} ${rule} ${digest}`;

function digestOf(parts: readonly unknown[]): string {
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}

/**
 * The digests that may stand for a finding. The first is today's, and the second is the one of format 2, which knew
 * less evidence for some findings. Any others are those of format 1, whose entries may name another header rule.
 */
export function digestsOf(finding: Finding, { evidence, evidenceByKey }: RuleResult): [string, string, ...string[]] {
  if (finding.rule.startsWith("header-")) {
    const { text, inFormat2 = text, inFormat1 = [] } = evidence ?? {};
    // The numbers keep the formats' digests apart, so that a new entry never matches by an old format's looser rule.
    return [
      digestOf([text === inFormat2 ? 2 : 3, text]),
      digestOf([2, inFormat2]),
      ...inFormat1.map((one) => digestOf([one])),
    ];
  }
  const parts = [finding.key, evidence?.text ?? finding.found];
  const more = evidenceByKey?.get(finding.key ?? "");
  return [digestOf(more === undefined ? parts : [...parts, more]), digestOf(parts)];
}

function parseEntry(line: string): Entry | undefined {
  const [, quotedPath, rule = "", digest = ""] = ENTRY.exec(line.trimEnd()) ?? [];
  // JSON does not allow a control character below the space inside a string.
  return quotedPath && !/[^ -\uffff]/.test(quotedPath)
    ? { file: JSON.parse(quotedPath) as string, rule, digest }
    : undefined;
}

/** The entries of a baseline. With `isUpdate`, the file may be missing or hold a merge conflict. */
export function readEntries(snapshot: Snapshot, path: string, displayPath: string, isUpdate: boolean): Entry[] {
  if (!isIn(snapshot, path)) {
    if (isUpdate) return [];
    throw new BoilersuiteError(
      "config",
      "there is no such baseline. Run with --update-baseline to write it.",
      displayPath,
    );
  }
  return readText(contentIn(snapshot, path), LIMITS.data, displayPath)
    .split("\n")
    .flatMap((line, index) => {
      if (COMMENT_OR_BLANK.test(line) || (isUpdate && CONFLICT_MARKER.test(line))) return [];
      const entry = parseEntry(line);
      if (entry) return entry;
      const remedy = "Delete the line or, after a merge conflict, run with --update-baseline.";
      throw new BoilersuiteError("config", `this line is not a baseline entry. ${remedy}`, displayPath, index + 1);
    });
}

/** Writes the lines with the line ending that the file has now. */
function writeLines(path: string, displayPath: string, lines: readonly string[], options: WriteOptions): void {
  const ending = exists(path) && readPrefixBytes(path).includes("\r\n") ? "\r\n" : "\n";
  writeWholeFile(path, displayPath, lines.join(ending), options);
}

export function writeEntries(
  path: string,
  displayPath: string,
  entries: readonly Entry[],
  options: WriteOptions,
): void {
  writeLines(path, displayPath, [TITLE, ...entries.map(lineOf).sort(compareText), ""], options);
}

/** Deletes some entries, and keeps every other line, the user's own comments included. */
export function deleteEntries(
  path: string,
  displayPath: string,
  entries: readonly Entry[],
  options: WriteOptions,
): void {
  const unwanted = new Set(entries.map(lineOf));
  const lines = readText(path, LIMITS.data, displayPath).split("\n");
  writeLines(
    path,
    displayPath,
    lines.filter((line) => !unwanted.has(line.trimEnd())),
    options,
  );
}
