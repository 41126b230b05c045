// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

export { type Content, check, checkText, fix, fixText, remove, removeText, type TextResult } from "./api.js";
export type { Config } from "./config/config.js";
export { BoilersuiteError, type ErrorCode } from "./errors.js";
export type { Change, Edit, FileResult, Finding, Package, Result, RuleId, Summary } from "./finding.js";
export { type LanguageInfo, listLanguages, listStyles, type StyleInfo } from "./languages/list.js";
export type { Style } from "./languages/styles.js";
export type { LeftOut, LeftOutPackage } from "./left-out.js";
export type { License } from "./licenses/catalog.js";
export type { CheckOptions, EditOptions, Options, Progress } from "./options.js";
export { findLicenses, type LicenseOptions, renderHeader, renderLicense } from "./run/render.js";
