// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ToDisplayPath } from "../../config/layer.js";
import type { Settings } from "../../config/settings.js";
import type { DecodedFile } from "../../files/decode.js";
import type { FileStat } from "../../files/file-stat.js";
import type { StagedFolder } from "../../files/git/changed.js";
import type { WriteOptions } from "../../files/write.js";
import type { YearRule } from "../../header/years.js";
import type { SourceFile } from "../rule-result.js";

/** A project's folder, and the settings for checking its licence file. */
export interface Project {
  readonly folder: string;
  readonly settings: Settings;
  readonly years: YearRule;
  readonly writing: WriteOptions;
  readonly toDisplayPath: ToDisplayPath;
  /** The folder's files as git has them staged. It is set under --staged. */
  readonly staged?: StagedFolder | undefined;
}

export interface LicenseFile extends SourceFile {
  readonly decoded: DecodedFile;
  readonly stat: FileStat | undefined;
}
