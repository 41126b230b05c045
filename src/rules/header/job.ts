// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { WriteOptions } from "../../files/write.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { YearRule } from "../../header/years.js";
import type { SourceFile } from "../../select/selected.js";
import type { DecodedText } from "../../text.js";
import type { Mode } from "../rule-result.js";
import type { NeedsContent } from "./detect-by-name.js";
import type { FileType } from "./file-type.js";
import type { FileValues } from "./header-spec.js";

/** The input of the header rule: one file, and how the run wants it treated. */
export interface HeaderJob {
  readonly file: SourceFile;
  readonly byName: NeedsContent;
  readonly years: YearRule;
  readonly values: FileValues;
  readonly mode: Mode;
  readonly writing: WriteOptions;
  /** True if the caller will write or show the edits. A plain check only says whether a finding is fixable. */
  readonly needsEdits: boolean;
  /** True if a baseline is in use, which needs the text of the wrong header. */
  readonly needsEvidence: boolean;
}

/** A text whose header is to be looked at: the start of a file, or the first cell of a notebook. */
export interface HeaderInput {
  readonly decoded: DecodedText;
  readonly type: FileType;
  readonly spec: HeaderSpec;
  readonly years: YearRule;
  readonly mode: Mode;
}
