// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Finding, Result } from "../finding.js";
import { detailLines } from "./details.js";
import { escapeForLog, visible } from "./escape.js";

/** XML cannot hold most control characters, even as references, so they are spelled out. */
const xml = (text: string): string =>
  visible(text).replace(/[&<>"']|(?<=##(?:vso)?)\[/g, (char) => `&#${char.charCodeAt(0)};`);

function testCase(path: string, body: string): string {
  const open = `    <testcase classname="boilersuite" name="${xml(path)}" file="${xml(path)}"`;
  return body === "" ? `${open}/>` : `${open}>\n      ${body}\n    </testcase>`;
}

/** GitLab and Jenkins show one failure of a test case, so a file's findings share one. */
function failure(findings: readonly Finding[]): string {
  const lines = findings.flatMap((one) => [
    `${escapeForLog(one.path)}:${one.line}:${one.column}: ${escapeForLog(one.message)}`,
    ...detailLines(one).map((line) => `  ${line}`),
  ]);
  const [first] = findings;
  return first
    ? `<failure type="${first.rule}" message="${xml(first.message)}">${lines.map(xml).join("\n")}</failure>`
    : "";
}

/** One test case for each file that was checked, and one for each error. */
export function* junitReport({ files, findings, errors, notes, summary: { tolerated } }: Result): Generator<string> {
  const byPath = new Map(files.filter(({ status }) => status !== "skipped").map(({ path }) => [path, [] as Finding[]]));
  for (const finding of findings) byPath.get(finding.path)?.push(finding);
  const failures = [...byPath.values()].filter((found) => found.length > 0).length;
  const counts = `name="boilersuite" tests="${byPath.size + errors.length}" failures="${failures}" errors="${errors.length}"`;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${counts}>\n  <testsuite ${counts}>\n`;
  if (tolerated !== undefined) yield `    <properties><property name="tolerated" value="${tolerated}"/></properties>\n`;
  for (const [path, found] of byPath) yield `${testCase(path, failure(found))}\n`;
  for (const { path = "boilersuite", code, message } of errors)
    yield `${testCase(path, `<error type="${code}" message="${xml(message)}"/>`)}\n`;
  if (notes.length > 0)
    yield `    <system-out>${notes.map((note) => xml(`note: ${escapeForLog(note)}`)).join("\n")}</system-out>\n`;
  yield "  </testsuite>\n</testsuites>\n";
}
