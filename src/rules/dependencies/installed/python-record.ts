// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { kindOf } from "../../../files/inspect.js";
import { absolute, below, folderOf, nameOf } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { LIMITS } from "../../../limits.js";
import type { PackageText, ReadContext } from "../dependency.js";
import { isLicenseName, isNoticeName, textsOf } from "./license-files.js";

/** The path on a line of RECORD, if its file name may be that of a legal file. Most lines are source files. */
const LIKELY_LINE = /^[^,\n]*(?:licen[cs]e|copying|notice)[^,/\n]*(?=,)/gim;
const COMPILED = /\.(?:pyc|pyi|so|pyd)$/;

/**
 * The licence and NOTICE files that a distribution installs outside its `dist-info` folder, which its RECORD file
 * lists. `pkg/LICENSE` is the package's own. A deeper one, such as `pkg/_vendor/other/LICENSE`, is for bundled code.
 */
export function recordedTexts(distInfo: string, context: ReadContext): PackageText[] {
  const [record, site] = [`${distInfo}/RECORD`, folderOf(distInfo)];
  if (!distInfo.endsWith(".dist-info") || !exists(record)) return [];
  const lines = readText(record, LIMITS.data, context.toDisplayPath(record)).match(LIKELY_LINE) ?? [];
  const files = lines
    .map((line) => absolute(site, line))
    .filter((path) => below(site, path) && !below(distInfo, path) && !COMPILED.test(path))
    .filter((path) => isLicenseName(nameOf(path)) || isNoticeName(nameOf(path)))
    .filter((path) => exists(path) && kindOf(path) === "file");
  return textsOf(site, files, context).map((one) => ({ ...one, isBundled: one.name.split("/").length > 2 }));
}
