// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { readText } from "../files/read.js";
import type { Snapshot } from "../files/snapshot.js";
// The baseline's file format: one line for each finding, such as `"src/a.py" header-missing 3f2a9c01b7de`.
import { contentIn, isIn } from "../files/snapshot.js";
import { writeWholeFile } from "../files/write.js";
import type { Finding } from "../finding.js";
import type { Evidence } from "../header/evidence.js";
import { LIMITS } from "../limits.js";
import { compareText } from "../text.js";

const TITLE = "# Findings that boilersuite tolerates for now, format 2. Rewrite it with --update-baseline.";
/** A path as a JSON string, a rule id, and a digest of the text that the finding is about. */
const ENTRY = /^("(?:[^"\\]|\\["\\/bfnrt]|\\u[0-9a-f]{4})*") [a-z-]+ [0-9a-f]{12}$/;
const COMMENT_OR_BLANK = /^\s*(?:#|$)/;
const CONFLICT_MARKER = /^([<=>|])\1{6}/;

function digestOf(parts: readonly unknown[]): string {
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}

const isAboutHeader = ({ rule }: Finding): boolean => rule.startsWith("header-");

/** The line that records a finding. `file` is its path from the baseline's folder. */
export function entryFor(file: string, finding: Finding, evidence: Evidence | undefined): string {
  // The 2 keeps these digests apart from those of format 1, which `findEntry` reads more loosely.
  const parts = isAboutHeader(finding) ? [2, evidence?.text] : [finding.key, evidence?.text ?? finding.found];
  return `${JSON.stringify(file)} ${finding.rule} ${digestOf(parts)}`;
}

/** The index of the entry that covers a finding, or -1. A format 1 entry may name another header rule. */
export function findEntry(
  entries: readonly string[],
  file: string,
  finding: Finding,
  evidence: Evidence | undefined,
): number {
  if (entries.length === 0) return -1;
  const index = entries.indexOf(entryFor(file, finding, evidence));
  if (index >= 0 || !isAboutHeader(finding)) return index;
  const digests = evidence?.inFormat1.map((text) => digestOf([text])) ?? [];
  return entries.findIndex((entry) => digests.some((digest) => entry.endsWith(digest)));
}

/** The entries of a baseline, by path. With `isUpdate`, the file may be missing or hold a merge conflict. */
export function readEntries(
  snapshot: Snapshot,
  path: string,
  displayPath: string,
  isUpdate: boolean,
): Map<string, string[]> {
  const entries = new Map<string, string[]>();
  if (!isIn(snapshot, path)) {
    if (isUpdate) return entries;
    throw new BoilersuiteError(
      "config",
      "there is no such baseline. Run with --update-baseline to write it.",
      displayPath,
    );
  }
  for (const [index, line] of readText(contentIn(snapshot, path), LIMITS.data, displayPath).split("\n").entries()) {
    if (COMMENT_OR_BLANK.test(line) || (isUpdate && CONFLICT_MARKER.test(line))) continue;
    const quotedPath = ENTRY.exec(line.trimEnd())?.[1];
    const remedy = "Delete the line or, after a merge conflict, run with --update-baseline.";
    if (!quotedPath || /\p{Cc}/u.test(quotedPath))
      throw new BoilersuiteError("config", `this line is not a baseline entry. ${remedy}`, displayPath, index + 1);
    const file = JSON.parse(quotedPath) as string;
    entries.set(file, [...(entries.get(file) ?? []), line.trimEnd()]);
  }
  return entries;
}

export function writeEntries(path: string, displayPath: string, entries: readonly string[]): void {
  writeWholeFile(path, displayPath, [TITLE, ...entries.toSorted(compareText), ""].join("\n"));
}

/** Deletes some entries, and keeps every other line, the user's own comments included. */
export function deleteEntries(path: string, displayPath: string, entries: readonly string[]): void {
  const unwanted = new Set(entries);
  const lines = readText(path, LIMITS.data, displayPath).split("\n");
  writeWholeFile(path, displayPath, lines.filter((line) => !unwanted.has(line.trimEnd())).join("\n"));
}
