// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { WriteOptions } from "../../files/write.js";
import type { YearRule } from "../../header/years.js";
import type { Mode, Skipped, SourceFile } from "../rule-result.js";
import type { NameDetection } from "./file-type.js";
import type { FileValues } from "./header-spec.js";

/** One file, and all that the header rule needs to know about it. */
export interface HeaderJob {
  readonly subject: SourceFile;
  readonly byName: Exclude<NameDetection, Skipped>;
  readonly years: YearRule;
  readonly values: FileValues;
  readonly mode: Mode;
  readonly writing: WriteOptions;
  /** The caller will write or show the edits, and not only say whether there are any. */
  readonly needsEdits: boolean;
  /** A baseline will ask what the wrong header was. */
  readonly keepsEvidence: boolean;
}
