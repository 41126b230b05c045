// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The messages that name what was found in a header: its holder, its licence or its years.
import { parseCopyright } from "../licenses/copyright.js";
import { licenseNameIn } from "./locate/legal-mentions.js";
import type { ForeignNotice } from "./locate/search-state.js";

const LONGEST_NAME = 60;

const shortened = (text: string): string => (text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text);
/** The line without the comment marks at its start and its end. */
const withoutMarks = (line: string): string =>
  line.slice(0, 400).replace(/^[^\p{L}©(]+|[\s*/#|-]+(?:-->|[)}"]+)?$/gu, "");

function holderOn(line: string): string | undefined {
  const holder = parseCopyright(withoutMarks(line))?.holder.replace(
    /[.,]? *all rights reserved.*|(?<!Inc|Ltd|Co|Corp)\.$/i,
    "",
  );
  return holder ? shortened(holder) : undefined;
}

const tagOn = (line: string): string | undefined => /SPDX-Licen[cs]e-\w+: *(.+)/i.exec(withoutMarks(line))?.[1];

/** `foundLine` is the file's line, and `expectedLine` is the one that should be there. */
export function holderMessage(foundLine: string, expectedLine: string, author: string | undefined): string {
  const [found, required] = [holderOn(foundLine), holderOn(expectedLine) ?? author];
  if (found === undefined || found === required) return "The header names another holder";
  return required === undefined
    ? `The header names ${found}, and should name no holder`
    : `The header names ${found}, not ${required}`;
}

export function licenseMessage(foundLine: string, { isMention }: ForeignNotice, license: string | undefined): string {
  const tag = tagOn(foundLine);
  if (tag && license && tag !== license) return `The header names the licence ${shortened(tag)}, not ${license}`;
  const name = tag ?? licenseNameIn(foundLine.slice(0, 400));
  const which = name ? ` (${shortened(name)})` : "";
  return isMention
    ? `The file mentions a licence or a copyright${which} where the licence header should be`
    : `The file has a licence notice${which} that is not the required header`;
}

/** Scripts search for the words "bad year", so each of these has them. */
export function yearMessage(found: string, required: string): string {
  if (found === "") return `The header has a bad year: it is missing, and should be ${required}`;
  if (required === "") return `The header has a bad year: ${found} should not be there`;
  return found === required
    ? `The header has a bad year: ${found} is in the wrong place`
    : `The header has a bad year: ${found} should be ${required}`;
}
