// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { createHash } from "node:crypto";
import type { Edit, Finding, Result } from "../finding.js";
import { VERSION } from "../generated/build.js";
import { RULES, type RuleId, ruleAsMarkdown, ruleAsText } from "../rule-docs.js";
import { fullMessage } from "./details.js";
import { escapeForLog, toJson } from "./escape.js";

/** GitHub code scanning rejects a run with more results. */
const MOST_RESULTS = 25_000;
const RULE_IDS = Object.keys(RULES) as RuleId[];

/** Escapes a SARIF message, in which brackets would make a link and braces a placeholder. */
const plain = (text: string): { text: string } => ({ text: text.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") });

function artifact(path: string): object {
  const uri = path
    .split("/")
    .map((part) => encodeURIComponent(Buffer.from(part).toString()))
    .join("/");
  return { uri, uriBaseId: "%SRCROOT%" };
}

function fixOf(path: string, edits: readonly Edit[]): object {
  const replacements = edits.map(({ from, to, text }) => ({
    deletedRegion: { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column },
    insertedContent: { text },
  }));
  return {
    description: { text: "Run boilersuite --fix" },
    artifactChanges: [{ artifactLocation: artifact(path), replacements }],
  };
}

/** Returns a function that gives each finding a unique fingerprint, which stays the same when its line moves. */
function fingerprinter(): (finding: Finding, path: string) => string {
  const counts = new Map<string, number>();
  return ({ rule, key = "" }, path) => {
    // A file has one finding for most rules, but a lock file has one for each package.
    const identity = [rule, path, rule.startsWith("dependency-") ? key.split(/ \(| declares | has /)[0] : ""];
    const count = counts.get(String(identity)) ?? 0;
    counts.set(String(identity), count + 1);
    return createHash("sha256")
      .update(JSON.stringify(count > 0 ? [...identity, count] : identity))
      .digest("hex")
      .slice(0, 32);
  };
}

function resultOf(finding: Finding, path: string, fingerprint: string): object {
  const { rule, line, column, edits = [] } = finding;
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level: "error",
    message: plain(fullMessage(finding)),
    locations: [
      { physicalLocation: { artifactLocation: artifact(path), region: { startLine: line, startColumn: column } } },
    ],
    // GitHub code scanning reads only `primaryLocationLineHash`.
    partialFingerprints: { "boilersuite/v1": fingerprint, primaryLocationLineHash: `${fingerprint.slice(0, 16)}:1` },
    ...(edits.length > 0 && { fixes: [fixOf(path, edits)] }),
  };
}

/** SARIF 2.1.0. `relativeOf` gives a path from the working directory. */
export function sarifReport(
  { findings, errors, notes, summary: { tolerated } }: Result,
  relativeOf: (path: string) => string,
): string {
  const rules = RULE_IDS.map((id) => ({
    id,
    shortDescription: { text: RULES[id].title },
    fullDescription: plain(RULES[id].checks),
    help: { ...plain(ruleAsText(id)), markdown: ruleAsMarkdown(id).replace(/[{}]/g, "$&$&") },
    defaultConfiguration: { level: "error" },
  }));
  const fingerprintOf = fingerprinter();
  const omitted = findings.length - MOST_RESULTS;
  const toolExecutionNotifications = [
    ...errors.map(({ message }) => ({ level: "error", message: plain(escapeForLog(message)) })),
    ...notes.map((note) => ({ level: "note", message: plain(escapeForLog(note)) })),
    ...(omitted > 0 ? [{ level: "warning", message: { text: `${omitted} more findings are left out` } }] : []),
  ];
  const run = {
    tool: { driver: { name: "boilersuite", version: VERSION, semanticVersion: VERSION, rules } },
    invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
    ...(tolerated !== undefined && { properties: { tolerated } }),
    columnKind: "utf16CodeUnits",
    results: findings.slice(0, MOST_RESULTS).map((finding) => {
      const path = relativeOf(finding.path);
      return resultOf(finding, path, fingerprintOf(finding, path));
    }),
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
