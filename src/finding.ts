// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { BoilersuiteError } from "./errors.js";
import type { LeftOut, LeftOutPackage } from "./left-out.js";
import type { RuleId } from "./rule-docs.js";
import type { Position } from "./text.js";

export type { RuleId };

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
  /** What the user can do, the likeliest first. Each line gives one action. */
  readonly help?: readonly string[];
  /** The lines of `help` as one text. */
  readonly hint?: string;
  /**
   * Tells this finding from the others of its rule in the same file. Baselines and SARIF fingerprints are made from it,
   * so unlike `message` it is never reworded. A header finding has none.
   */
  readonly key?: string;
  /** True if `--fix` would fix it. */
  readonly fixable: boolean;
  /** The edits that would fix it, if the fix is an edit of this file. */
  readonly edits?: readonly Edit[];
  /** Set when there is evidence that the file is not the project's own. `auto-skip` takes this value. */
  readonly origin?: OriginKind;
  /** Set when the file has fewer lines than its header needs. */
  readonly tooShort?: boolean;
  /** Set when the file was checked against a `.boilertmpl`, as the Go tool checks it. */
  readonly usesTemplate?: boolean;
}

/** The two fields of a finding that tell the user what to do. */
export const withHelp = (...help: string[]): Pick<Finding, "help" | "hint"> => ({ help, hint: help.join(" ") });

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
  /** The packages that lead to it from the project. The list is empty for a direct dependency, or if the source does not say. */
  readonly chain: readonly string[];
  /** True if the policy has an allow or deny rule, or asks for third-party notices, which need none. */
  readonly hasRules: boolean;
  /** What the user named to reach `path`, such as a folder of jars. */
  readonly from: string;
  readonly facts: PackageFacts;
}

/** What a bill of materials says about a package. */
export interface PackageFacts {
  readonly purl: string | undefined;
  readonly address: string | undefined;
  readonly isShipped: boolean;
  /** True if the project itself asks for the package. */
  readonly isDirect: boolean;
  /** The licences that the package declares, which all apply. */
  readonly declared: readonly string[];
  /** Its licences as boilersuite or a person found them. The list is empty if that adds nothing to `declared`. */
  readonly concluded: readonly string[];
  /** The packages that it needs, each as `name@version`. It is unset if the source does not say. */
  readonly needs: readonly string[] | undefined;
  readonly hashes: readonly Hash[];
}

/** A checksum of a package's archive. */
export interface Hash {
  readonly algorithm: "SHA-1" | "SHA-256" | "SHA-512";
  readonly hex: string;
}

export interface Summary {
  readonly checked: number;
  readonly failed: number;
  readonly skipped: number;
  readonly changed: number;
  /** The findings that a baseline tolerates. Absent when none is in use. */
  readonly tolerated?: number;
  /** The packages that were checked. Absent when no rule about packages has run. */
  readonly packages?: number;
  readonly leftOut: readonly LeftOut[];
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
  readonly leftOutPackages: readonly LeftOutPackage[];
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

/** The formats of the report. `report/formats.ts` has the function for each. */
export const FORMATS = ["full", "concise", "text", "json", "sarif", "github", "junit"] as const;
export type Format = (typeof FORMATS)[number];

/** The kinds of file that are not the project's to sign. */
export const ORIGIN_KINDS = ["generated", "vendored", "test-data", "submodules"] as const;
export type OriginKind = (typeof ORIGIN_KINDS)[number];
