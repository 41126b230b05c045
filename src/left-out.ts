// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The reasons for which a run leaves something out. The summary counts by these, and --verbose gives the details.

import type { PackageFacts } from "./finding.js";

/** Each reason, with the words that describe a count of it. `*` stands for "files", "folders" or "packages". */
export const LEFT_OUT_REASONS = {
  generated: "generated *",
  vendored: "vendored *",
  "test-data": "* of test data",
  submodules: "* of other repositories",
  installed: "* of installed software",
  marker: "* with the skip marker",
  config: "skipped *",
  "default-skip": "* skipped by default",
  gitignore: "* that .gitignore hides",
  "other-type": "* of another type",
  "needs-no-header": "* without need of a header",
  special: "linked or special *",
  "version-control": "* of the version control system",
  development: "development *",
  "other-platform": "* for other platforms",
  own: "* of your own",
} as const;

export type LeftOutReason = keyof typeof LEFT_OUT_REASONS;

/** How many things were left out for one reason. The files in a folder that was not entered are not counted. */
export interface LeftOut {
  readonly reason: LeftOutReason;
  readonly unit: "file" | "folder" | "package";
  readonly count: number;
}

/** A package that was not checked. */
export interface LeftOutPackage {
  /** The file or folder that lists it. */
  readonly path: string;
  readonly name: string;
  readonly version: string | undefined;
  readonly reason: "development" | "other-platform" | "own";
  /** Set for a package that `dependencies.own` names, since that belongs in a bill of materials. */
  readonly facts?: PackageFacts;
}
