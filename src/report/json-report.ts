// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Result } from "../finding.js";
import { toJson } from "./escape.js";

/** It goes up only when a field changes its meaning or goes away. */
const FORMAT_VERSION = 1;

/** docs/report.schema.json describes this. */
export function jsonReport({ ok, summary, findings, changes, errors, notes }: Result): string {
  return toJson({
    version: FORMAT_VERSION,
    ok,
    summary,
    findings: findings.map(
      ({ path, line, column, rule, message, expected = null, found = null, fixable, hint = null }) => ({
        path,
        line,
        column,
        rule,
        message,
        expected,
        found,
        fixable,
        hint,
      }),
    ),
    changes: changes.map(({ path, kind, renamedTo = null }) => ({ path, kind, renamedTo })),
    errors: errors.map(({ code, message, path = null }) => ({ code, path, message })),
    notes,
  });
}
