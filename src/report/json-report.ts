// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Result } from "../finding.js";
import { toJson } from "./escape.js";

/** The report's version. It goes up only when a field changes its meaning or goes away. */
const FORMAT_VERSION = 1;

/** A list inside the report, item by item, laid out as `toJson` would lay out the whole. */
function* listOf<T>(key: string, items: readonly T[], toItem: (item: T) => unknown, after = ","): Generator<string> {
  yield `  "${key}": [`;
  for (const [index, item] of items.entries())
    yield `${index > 0 ? "," : ""}\n    ${toJson(toItem(item)).trimEnd().replaceAll("\n", "\n    ")}`;
  yield `${items.length > 0 ? "\n  " : ""}]${after}\n`;
}

/** docs/report.schema.json describes this. */
export function* jsonReport({ ok, summary, findings, changes, packages, errors, notes }: Result): Generator<string> {
  yield toJson({ version: FORMAT_VERSION, ok, summary }).replace(/\n\}\n$/, ",\n");
  yield* listOf("findings", findings, (finding) => {
    const { path, line, column, rule, message, expected = null, found = null, fixable, hint = null } = finding;
    return { path, line, column, rule, message, expected, found, fixable, hint };
  });
  yield* listOf("changes", changes, ({ path, kind, renamedTo = null }) => ({ path, kind, renamedTo }));
  yield* listOf("packages", packages, ({ path, name, version = null, licenses, source, chain }) => ({
    path,
    name,
    version,
    licenses,
    source,
    chain,
  }));
  yield* listOf("errors", errors, ({ code, message, path = null }) => ({ code, path, message }));
  yield* listOf("notes", notes, (note) => note, "");
  yield "}\n";
}
