// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Finding, Result } from "../finding.js";
import { inert, visible } from "./escape.js";
import { detailLines } from "./text-report.js";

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
    `${inert(one.path)}:${one.line}:${one.column}: ${inert(one.message)}`,
    ...detailLines(one).map((line) => `  ${line}`),
  ]);
  const [first] = findings;
  return first
    ? `<failure type="${first.rule}" message="${xml(first.message)}">${lines.map(xml).join("\n")}</failure>`
    : "";
}

/** One test case for each file that was checked, and one for each error. */
export function junitReport({ files, findings, errors, summary: { tolerated } }: Result): string {
  const byPath = new Map(files.filter(({ status }) => status !== "skipped").map(({ path }) => [path, [] as Finding[]]));
  for (const finding of findings) byPath.get(finding.path)?.push(finding);
  const cases = [
    ...Array.from(byPath, ([path, found]) => testCase(path, failure(found))),
    ...errors.map(({ path = "boilersuite", code, message }) =>
      testCase(path, `<error type="${code}" message="${xml(message)}"/>`),
    ),
  ];
  const failures = [...byPath.values()].filter((found) => found.length > 0).length;
  const counts = `name="boilersuite" tests="${cases.length}" failures="${failures}" errors="${errors.length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite ${counts}>`,
    ...(tolerated === undefined
      ? []
      : [`    <properties><property name="tolerated" value="${tolerated}"/></properties>`]),
    ...cases,
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}
