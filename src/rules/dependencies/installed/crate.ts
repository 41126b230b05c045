// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the licence and the texts of one crate that is on disk.

import { absolute, nameOf } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { type Dependency, declared, type ReadContext } from "../dependency.js";
import {
  isNoticeName,
  type Licensed,
  legalFilesIn,
  licensedByFiles,
  textReadersFor,
  withoutNotices,
} from "./license-files.js";

/** The legal files at the top of a git dependency's checkout, which cover each crate in it. */
function filesOfCheckout(folder: string, context: ReadContext): string[] {
  const top = /^.*\/git\/checkouts\/[^/]+\/[^/]+(?=\/)/.exec(folder)?.[0];
  if (!top) return [];
  const files = legalFilesIn(top, context);
  const hasOwnLicense = withoutNotices(legalFilesIn(folder, context)).length > 0;
  return hasOwnLicense ? files.filter((path) => isNoticeName(nameOf(path))) : files;
}

/** `license` and `licenseFile` are the keys of its manifest. `folder` is unset if the crate is not on this machine. */
export function crateIn(
  folder: string | undefined,
  license: string | undefined,
  licenseFile: string | undefined,
  context: ReadContext,
): Licensed & Pick<Dependency, "readTexts" | "readOwnTexts"> {
  // Crates from before SPDX expressions write MIT/Apache-2.0.
  const licenses = declared(license?.replace(/ ?\/ ?/g, " OR "));
  if (!folder) return { licenses };
  const named = licenseFile ? [absolute(folder, licenseFile)].filter((one) => isIn(context.snapshot, one)) : [];
  const above = filesOfCheckout(folder, context);
  const byText = (): Licensed =>
    licensedByFiles(named.length > 0 ? named : [...legalFilesIn(folder, context), ...above], context);
  return {
    ...(licenses.length > 0 ? { licenses } : byText()),
    ...textReadersFor(folder, context, [...named, ...above]),
  };
}
