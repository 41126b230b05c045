// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { BoilersuiteError } from "./errors.js";
import type { Position } from "./text.js";

/** Every rule id, with its title and what to do about it. Ids never change. */
export const RULES = {
  "header-missing": ["The file has no licence header", "Add the header, or run with --fix."],
  "header-author": ["The header names another holder", "Correct the name, or choose with --foreign add or replace."],
  "header-license": ["The header names another licence", "Add an override, or choose with --foreign add or replace."],
  "header-year": ["The header's years are malformed or out of date", "Correct the years, or run with --fix."],
  "header-text": ["The header's text differs", "Restore the text, or run with --fix."],
  "header-spacing": ["No blank line follows the header", "Add the blank line, or run with --fix."],
  "header-duplicate": ["The header appears twice", "Delete one copy, or run with --fix."],
  "header-position": [
    "The header is below code, or above a line that must be first",
    "Move it, set keep-first, or run with --fix.",
  ],
  "header-present": ["The header was to be removed and is still there", "Remove it by hand."],
  "unknown-type": ["The file is of no known type", "Map it under [types] in boilersuite.toml, or skip it."],
  "license-file-missing": ["The project has no licence file", "Add it, or run with --fix."],
  "license-file-duplicate": ["The project has several licence files", "Keep one."],
  "license-file-name": ["The licence file has another name", "Rename it, or set license-file to its name."],
  "license-file-text": ["The licence file is not the configured licence", "Compare it with --print-license."],
  "license-file-copyright": ["The licence file's copyright line is missing or outdated", "Run with --fix."],
  "manifest-license": ["A package manifest names another licence", "Make the manifest and the config agree."],
  "dependency-denied": ["The policy does not allow a dependency", "Replace the dependency, or change the policy."],
  "dependency-unlicensed": [
    "A dependency's licence is not declared, or its text is not understood",
    "Read it, then record it under dependencies.licenses.",
  ],
  "reuse-copyright-missing": [
    "The file has no copyright notice",
    "Add SPDX-FileCopyrightText, or cover it in REUSE.toml.",
  ],
  "reuse-license-missing": ["The file has no licence tag", "Add SPDX-License-Identifier, or cover it in REUSE.toml."],
  "reuse-expression": ["A licence tag is not an SPDX expression", "Correct it, or put it in an ignore block."],
  "reuse-snippet": ["A snippet is never closed", "End it with SPDX-SnippetEnd."],
  "reuse-license-unknown": ["A licence tag has an unknown id", "Correct it, or use LicenseRef-NAME."],
  "reuse-license-deprecated": ["A licence id is deprecated", "Use the current id."],
  "reuse-license-denied": ["The policy does not allow a file's licence", "Replace the file, or change the policy."],
  "reuse-text-missing": ["A licence in use has no text in LICENSES", "Add it, or run with --fix."],
  "reuse-text-unused": ["No file is under a licence in LICENSES", "Delete its text."],
  "reuse-text-name": ["A file in LICENSES is not named after an SPDX id", "Rename it to ID.txt."],
} as const satisfies Record<string, readonly [title: string, help: string]>;

export type RuleId = keyof typeof RULES;

/** A byte range of a file and its replacement. `from`, `to` and `text` say the same in characters. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly bytes: Uint8Array;
  readonly from: Position;
  readonly to: Position;
  readonly text: string;
}

/** One thing that is wrong. Every rule yields this shape. */
export interface Finding extends Position {
  readonly rule: RuleId;
  readonly path: string;
  readonly message: string;
  readonly expected?: string;
  readonly found?: string;
  /** The next step, or why no edit was made. */
  readonly hint?: string;
  /** True if `--fix` would fix it. */
  readonly fixable: boolean;
  /** The edits that would fix it, if the fix is an edit of this file. */
  readonly edits?: readonly Edit[];
  /** Set when the file has fewer lines than its header needs. */
  readonly tooShort?: boolean;
}

export type ChangeKind = "added" | "repaired" | "updated" | "removed" | "created" | "renamed";

/** What a fix or a removal did to one file, or in a dry run would do. */
export interface Change {
  readonly path: string;
  readonly kind: ChangeKind;
  readonly edits: readonly Edit[];
  /** The new path of a renamed file. */
  readonly renamedTo?: string;
}

export interface FileResult {
  readonly path: string;
  readonly status: "passed" | "failed" | "skipped";
  /** Why it was skipped. The path of a skipped folder ends in a slash. */
  readonly reason?: string;
}

/** A dependency that the policy was applied to. */
export interface Package {
  /** The file or folder that lists it. */
  readonly path: string;
  readonly name: string;
  readonly version: string | undefined;
  /** The package's licences, which all apply. The list is empty if they are not known. */
  readonly licenses: readonly string[];
  /** The file or field in which the licences were found. */
  readonly source: string;
  /** True if the policy has at least one allow or deny rule. */
  readonly hasRules: boolean;
}

export interface Summary {
  readonly checked: number;
  readonly failed: number;
  readonly skipped: number;
  readonly changed: number;
  /** The findings that a baseline tolerates. Absent when none is in use. */
  readonly tolerated?: number;
}

/** All that a run saw. Each list is sorted by path. */
export interface Result {
  /** True when there is no finding and no error. */
  readonly ok: boolean;
  readonly summary: Summary;
  readonly files: readonly FileResult[];
  readonly findings: readonly Finding[];
  readonly changes: readonly Change[];
  readonly packages: readonly Package[];
  /** What could not be read or written. The rest was still checked. */
  readonly errors: readonly BoilersuiteError[];
  readonly notes: readonly string[];
}

/** Findings that share a cause, and the step that deals with all of them. */
export interface Cause {
  readonly paths: readonly string[];
  readonly what: string;
  readonly next: string;
}
