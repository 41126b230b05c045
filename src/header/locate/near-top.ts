// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { namesHolder, readStatement } from "../../licenses/copyright.js";
import { lineEnd, type Span } from "../../text.js";
import type { HeaderSpec } from "../spec.js";
import { taggedLicense } from "./license-traits.js";

/** How many lines below the opening comments a notice still speaks for the whole file. */
const LINES_NEAR_TOP = 30;
const LONGEST_LINE = 400;
/** Whatever punctuation opens a line, and the comment marks that are words: `REM`, `dnl`, Fortran's `C`, `<?php`. */
const ANY_MARK = /^(?:\s*(?:@?rem|dnl|c|<\?php|#region|\.\\")(?=\s))?[^\p{L}\p{N}©(]*(?:\((?!c\))[^\p{L}\p{N}©(]*)?/iu;
const OPENS_NOTICE = /^(?:portions? )?(?:copyright|copr\.|©|\(c\)|SPDX-)/i;
const DATED_OR_MARKED = /(?<!\d)(?:19|20)\d\d(?!\d)|©|\(c\)|^SPDX/i;
const MAY_HOLD_NOTICE = /copyright|copr\.|©|\(c\)|SPDX-/i;

/** A line that opens with a dated or marked copyright statement, or with an SPDX tag. */
export interface NoticeLine {
  readonly at: number;
  readonly what: "holder" | "license";
  readonly isOurs: boolean;
}

function noticeOn(line: string, start: number, spec: HeaderSpec): NoticeLine | undefined {
  const mark = ANY_MARK.exec(line)?.[0].length ?? 0;
  const text = line.slice(mark).replace(/[^\p{L}\p{N}.)+>]+$|\s*-->$/u, "");
  if (!OPENS_NOTICE.test(text)) return undefined;
  const at = start + mark;
  const statement = DATED_OR_MARKED.test(text) ? readStatement(text) : undefined;
  if (statement) return { at, what: "holder", isOurs: spec.authors.some((one) => namesHolder(statement.holder, one)) };
  const named = taggedLicense(text);
  const ours =
    taggedLicense(spec.templates[0].header.text) ?? taggedLicense(`SPDX-License-Identifier: ${spec.license}`);
  return named ? { at, what: "license", isOurs: named === ours } : undefined;
}

/** Where the lines near the top end, counted from `start`. */
export function endOfNearTop(text: string, start: number): number {
  let end = start;
  for (let count = 0; count < LINES_NEAR_TOP && end < text.length; count++) end = lineEnd(text, end) + 1;
  return end;
}

/** The notices above `end`, in whatever syntax, but for those in the spans that have been `read` as comments. */
export function noticesAbove(text: string, end: number, read: readonly Span[], spec: HeaderSpec): NoticeLine[] {
  const found: NoticeLine[] = [];
  if (!MAY_HOLD_NOTICE.test(text.slice(0, end))) return found;
  for (let at = 0; at < Math.min(end, text.length); at = lineEnd(text, at) + 1) {
    const start = at;
    if (read.some((span) => span.start <= start && start < span.end)) continue;
    const notice = noticeOn(text.slice(at, Math.min(lineEnd(text, at), at + LONGEST_LINE)), at, spec);
    if (notice) found.push(notice);
  }
  return found;
}
