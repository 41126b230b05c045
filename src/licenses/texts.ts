// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { licenseText, type OwnLicenses } from "./catalog.js";
import { leavesOf, licensesIn, readExpression } from "./expression.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "./notices.js";
import { SIGN, YEAR_PLACEHOLDER } from "./vocabulary.js";

export const SPDX_HEADER = "Copyright <<YEAR>> <<AUTHOR>>\nSPDX-License-Identifier: <<LICENSE>>";

const WIDTH = 79;
/**
 * A copyright line with blanks to fill, such as "Copyright <year> <owner>". A filled one belongs to the licence's own
 * authors.
 */
const BLANK_COPYRIGHT = new RegExp(String.raw`^(Copyright(?: ${SIGN})?) [<[{]?${YEAR_PLACEHOLDER}\b.*$`, "im");
/** Such a line counts only in this many characters. Further down, it is an example in the licence's instructions. */
const OPENING = 300;

export interface NoticeOptions {
  readonly own?: OwnLicenses | undefined;
  readonly preamble?: string | undefined;
  readonly separator?: string | undefined;
}

function wrap(paragraph: string): string {
  const indent = " ".repeat(/^\d\. /.exec(paragraph)?.[0].length ?? 0);
  const lines: string[] = [];
  for (const word of paragraph.split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(last === undefined ? word : indent + word);
  }
  return lines.join("\n");
}

/** A licence's full text, with markers where it has a place for the year and the holder. */
export function fillableText(id: string, own?: OwnLicenses): string {
  const text = licenseText(id, own);
  const isBlank = (BLANK_COPYRIGHT.exec(text)?.index ?? OPENING) < OPENING;
  if (isBlank) return text.replace(BLANK_COPYRIGHT, "$1 <<YEAR>> <<AUTHOR>>");
  // SPDX gives the ISC licence as the Internet Systems Consortium uses it, and marks its name as replaceable.
  if (id !== "ISC" || own?.read("ISC.txt") !== undefined) return text;
  return text
    .replace(/(?:^Copyright .*\n)+/m, "Copyright (c) <<YEAR>> <<AUTHOR>>\n")
    .replace(/\bISC (DISCLAIMS|BE)/g, "THE AUTHOR $1");
}

function noticeOf(id: string, own: OwnLicenses | undefined): string {
  const notice = own?.read(`${id}.notice.txt`) ?? (Object.hasOwn(NOTICES, id) ? NOTICES[id] : undefined);
  if (notice !== undefined) return notice.trimEnd();
  if (!WHOLE_TEXT_NOTICES.includes(id)) {
    const remedy = `leave out --notice to use the two-line SPDX header, or give your own text with --header FILE`;
    throw new BoilersuiteError("config", `${id} has no standard notice: ${remedy}`);
  }
  const paragraphs = fillableText(id, own)
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim());
  const terms = paragraphs.filter(
    (paragraph, index) => !paragraph.includes("<<YEAR>>") && (index > 0 || paragraph.length > 60),
  );
  return ["Copyright (c) <<YEAR>> <<AUTHOR>>", ...terms.map(wrap)].join("\n\n");
}

/** The notice of each licence in an expression. Several come under a preamble, with a separator between them. */
export function noticeFor(license: string, { own, preamble, separator }: NoticeOptions): string {
  const expression = readExpression(license);
  const notices = licensesIn(expression).map((id) => noticeOf(id, own));
  const [only] = notices;
  // The standard notices do not mention exceptions, so an SPDX tag is added that does.
  if (only && notices.length === 1)
    return leavesOf(expression).some(({ exception }) => exception)
      ? `${only}\n\nSPDX-License-Identifier: <<LICENSE>>`
      : only;
  const opening = preamble ?? "This file is licensed under <<LICENSE>>.\nThe notice of each licence follows.";
  return `${opening.trimEnd()}\n\n${notices.join(`\n\n${separator ?? "_".repeat(69)}\n\n`)}`;
}
