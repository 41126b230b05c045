// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { textIn } from "../../../config/layer.js";
import { absolute, below, folderOf, nameOf } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { LIMITS } from "../../../limits.js";
import type { PackageText, ReadContext } from "../dependency.js";
import { isLicenseName, isNoticeName, textsOf } from "./license-files.js";

/** The path on a line of the list, unless it is one of the many source files. */
const LIKELY_LINE = /^[^,\n]+(?<!\.(?:py[cid]?|so|h|js))(?=,|$)/gm;

const isLegal = (path: string): boolean =>
  isLicenseName(nameOf(path)) || isNoticeName(nameOf(path)) || /\/licen[cs]es\/[^/]+\.(?:txt|md)$/i.test(path);

/**
 * The licence and NOTICE files that a distribution installs outside its metadata folder, by the list of its files
 * there. `pkg/LICENSE` is the package's own. A deeper one, such as `pkg/_vendor/other/LICENSE`, is for bundled code.
 */
export function recordedTexts(distInfo: string, context: ReadContext): PackageText[] {
  const record = `${distInfo}/${distInfo.endsWith(".egg-info") ? "SOURCES.txt" : "RECORD"}`;
  if (context.snapshot.kindOf(distInfo) !== "folder" || !isIn(context.snapshot, record)) return [];
  const site = folderOf(distInfo);
  const lines = textIn(context, record, LIMITS.data).match(LIKELY_LINE) ?? [];
  // A data file, as under share/doc, is installed above site-packages.
  const environment = site.replace(/\/(?:lib(?:64)?\/[^/]+|Lib)\/(?:site|dist)-packages$/, "");
  const files = lines
    .filter((line) => isLegal(`/${line}`))
    .map((line) => absolute(site, line))
    .filter((path) => below(environment, path) && !below(distInfo, path))
    .filter((path) => isIn(context.snapshot, path) && context.snapshot.kindOf(path) === "file");
  return textsOf(site, files, context).map((one) => ({ ...one, isBundled: one.name.split("/").length > 2 }));
}
