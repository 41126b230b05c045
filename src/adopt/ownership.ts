// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Decides whose header a wording is. Only our own wordings may be accepted in the whole tree.

import type { Config } from "../config/config.js";
import { namesOtherLicense, restrictsUse, taggedLicense } from "../header/locate/license-traits.js";
import { parseCopyrightWithMarkers } from "../licenses/copyright.js";
import { hasPlaceholder } from "../licenses/vocabulary.js";

/** True if a wording has a blank that someone forgot to fill in. Our own markers are no such blanks. */
export const hasUnfilledBlank = (wording: string): boolean => hasPlaceholder(wording.replace(/<<[A-Z]+>>/g, ""));

/** The holders that a wording names besides `<<AUTHOR>>`. */
function otherHoldersIn(wording: string): string[] {
  return wording
    .split("\n")
    .filter((line) => !line.includes("<<AUTHOR>>"))
    .flatMap((line) => parseCopyrightWithMarkers(line)?.holder ?? []);
}

function hasOurHolder(wording: string, header: string): boolean {
  if (header.includes("<<AUTHOR>>")) return wording.includes("<<AUTHOR>>");
  const ours = otherHoldersIn(header);
  return otherHoldersIn(wording).every((holder) => ours.includes(holder));
}

function hasOurLicense(wording: string, header: string, license = ""): boolean {
  const [theirs = "", ours = ""] = [wording, header].map((text) => text.replaceAll("<<LICENSE>>", license));
  const tag = taggedLicense(theirs);
  if (tag !== undefined && tag !== taggedLicense(`SPDX-License-Identifier: ${license}`) && tag !== taggedLicense(ours))
    return false;
  const addsRestriction =
    restrictsUse(theirs.replace(/all rights reserved/gi, "")) &&
    !restrictsUse(ours.replace(/all rights reserved/gi, ""));
  const extra = theirs.split("\n").filter((line) => !ours.includes(line));
  return !addsRestriction && !namesOtherLicense(theirs, extra.join("\n"), `${ours}\n${license}`);
}

/** True if a wording has the holder and the licence of the config's header, and no unfilled placeholder. */
export function isOurWording(wording: string, { header, license, author }: Config): boolean {
  const ours = header ?? (author ? "Copyright <<AUTHOR>>" : "");
  return !hasUnfilledBlank(wording) && hasOurHolder(wording, ours) && hasOurLicense(wording, ours, license);
}

/** True if a wording has the licence of the config's header, whoever its holder is. */
export const isOurLicense = (wording: string, { header = "", license }: Config): boolean =>
  hasOurLicense(wording, header, license);
