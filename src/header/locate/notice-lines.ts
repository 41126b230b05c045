// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Recognises single lines near the top of a file as copyright lines, SPDX tags or mentions of a licence.

import { namesHolder, parseCopyright } from "../../licenses/copyright.js";
import { MARK, SIGN, WHOLE_YEAR } from "../../licenses/vocabulary.js";
import { lineEnd, type Span } from "../../text.js";
import type { HeaderSpec } from "../spec.js";
import { mayMentionTerms, mentionsTerms, namesLicense } from "./legal-mentions.js";
import { taggedLicense } from "./license-traits.js";
import { readTopLines, type TopLine } from "./top-lines.js";

/** A notice this many lines below the opening comments still speaks for the whole file. */
const LINES_NEAR_TOP = 30;
/** A comment still opens the file below this many lines of code, such as `<?php`, `---` or an include guard. */
const MOST_CODE_ABOVE_OPENING = 2;
/** Three lines that each start with a word. No opening comment can follow them. */
const THREE_LINES_OF_CODE = /(?:\s*(?!rem\b|dnl\b)[a-z][\w .=(][^\n]*\n){3}/iy;
const MAY_HOLD_NOTICE = new RegExp(`${MARK}|SPDX-|licen`, "i");
const LONGEST_NOTICE_LINE = 400;
/** Whatever punctuation opens a line, and the comment marks that are words: `REM`, `dnl`, Fortran's `C`, `<?php`. */
const anyMark = (): RegExp =>
  /^(?:\s*(?:@?rem|dnl|c|<\?php|#region|\.\\")(?=\s))?[^\p{L}\p{N}©(]*(?:\((?!c\))[^\p{L}\p{N}©(]*)?/iu;
const OPENS_NOTICE = new RegExp(`^(?:portions? )?(?:${MARK}|SPDX-)`, "i");
const DATED_OR_MARKED = new RegExp(`${WHOLE_YEAR}|${SIGN}|^SPDX`, "i");
/** A line of data opens with the text itself, a quote, a bracket or a list's dash: `"Copyright 2020 Acme",`. */
const OPENS_AS_DATA = new RegExp(String.raw`^(?:[-*>|] )?["'\x60[{]*${MARK}`, "i");

/** A line that opens with a dated or marked copyright statement, or with an SPDX tag. */
export interface NoticeLine {
  readonly at: number;
  readonly what: "holder" | "license";
  readonly isOurs: boolean;
  /** It is part of the file's data, such as a string or the footer of a page. */
  readonly isData: boolean;
}

/** The lines at the top of a file that may hold a notice, down to 30 lines below `offset`. Most files have none. */
export function linesNearTop(text: string, offset: number, spec: HeaderSpec): TopLine[] {
  let end = offset;
  for (let count = 0; count < LINES_NEAR_TOP && end < text.length; count++) end = lineEnd(text, end) + 1;
  const top = text.slice(0, end);
  if (MAY_HOLD_NOTICE.test(top) || top.includes(spec.templates[0].keyword)) return readTopLines(text, end, spec.syntax);
  // Without those words, only an opening comment can be a notice, as "# Public domain" is.
  THREE_LINES_OF_CODE.lastIndex = offset;
  if (THREE_LINES_OF_CODE.test(text) && !mayMentionTerms(text.slice(0, offset))) return [];
  const opening = readTopLines(text, end, spec.syntax, MOST_CODE_ABOVE_OPENING);
  return opening.some((line) => line.kind === "comment" && mayMentionTerms(line.text)) ? opening : [];
}

export function linesOutside(lines: readonly TopLine[], spans: readonly Span[]): TopLine[] {
  return lines.filter(({ start }) => !spans.some((span) => span.start <= start && start < span.end));
}

export function readNoticeLine(line: TopLine, spec: HeaderSpec): NoticeLine | undefined {
  const markLength = anyMark().exec(line.text)?.[0].length ?? 0;
  const text = line.text.slice(markLength, LONGEST_NOTICE_LINE).replace(/[^\p{L}\p{N}.)+>]+$|\s*-->$/u, "");
  if (!OPENS_NOTICE.test(text)) return undefined;
  const at = line.start + markLength;
  const isData = line.kind === "string" || (line.kind === "code" && OPENS_AS_DATA.test(line.text));

  const statement = DATED_OR_MARKED.test(text) ? parseCopyright(text) : undefined;
  if (statement) {
    const isOurs = spec.authors.some((author) => namesHolder(statement.holder, author));
    return { at, what: "holder", isOurs, isData };
  }
  const license = taggedLicense(text);
  if (!license) return undefined;
  const ourLicense =
    taggedLicense(spec.templates[0].header.text) ?? taggedLicense(`SPDX-License-Identifier: ${spec.license}`);
  return { at, what: "license", isOurs: license === ourLicense, isData };
}

/** The offset of the first comment line that names a licence or claims a copyright, in whatever words. */
export function findLegalMention(lines: readonly TopLine[]): number | undefined {
  const comments = lines.filter(({ kind }) => kind === "comment");
  const opening = comments.filter(({ codeAbove }) => codeAbove <= MOST_CODE_ABOVE_OPENING);
  if (mentionsTerms(opening.map(({ text }) => text).join("\n"))) {
    // A sentence may be wrapped so that none of its lines is a mention on its own.
    const line = opening.find(({ text }) => mentionsTerms(text)) ?? opening.find(({ text }) => mayMentionTerms(text));
    return line?.start;
  }
  return comments.slice(opening.length).find(({ text }) => namesLicense(text))?.start;
}
