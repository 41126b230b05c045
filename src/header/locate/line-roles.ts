// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Copyright, firstYears, namesHolder, parseCopyright, yearsAt } from "../../licenses/copyright.js";
import { YEAR_DIGITS } from "../../licenses/vocabulary.js";
import type { Span } from "../../text.js";
import type { CommentLine } from "../comments.js";
import { matchLine } from "../line.js";
import type { HeaderSpec } from "../spec.js";
import { taggedLicense } from "./license-traits.js";
import { fitWords, type Wording, wordsOf } from "./wording.js";

/**
 * What one line of a comment is. `ours` is a line of our header, and `prose` is any other text that is not legal.
 * `holder` and `license` name another holder or licence. `mixed` is our copyright together with text that the header
 * lacks.
 */
export type Role = "blank" | "rule" | "ours" | "prose" | "holder" | "license" | "mixed";

export const isText = (role: Role): boolean => role !== "blank" && role !== "rule";

export interface LineRole {
  readonly role: Role;
  /** The range of the header's words that this line has. */
  readonly words?: Span;
  /** The values that this line has in the header's slots, each with the slot's index. */
  readonly slots?: readonly (readonly [slot: number, value: string])[];
  readonly years?: string | undefined;
  readonly isCopyright?: boolean;
  /** True if the line names our holder, though not in the header's wording. */
  readonly namesUs?: boolean;
}

/** A line that continues the copyright line above it: "2019 Other Ltd", "and Other Ltd" or "and its contributors". */
const moreHolders = (): RegExp =>
  new RegExp(String.raw`^(?:${YEAR_DIGITS}\b.*\p{L}|and \p{Lu}|and (?:other|its|contrib))`, "u");

/**
 * Matches a line against the header's lines that have `<<ANY>>` or the file's path. A header line that is only a
 * wildcard would match any prose, so it counts only where it is due (at word number `cursor`) and for text that looks
 * like a path.
 */
function fitLineWithWildcards(line: CommentLine, cursor: number, wording: Wording): LineRole | undefined {
  for (const candidate of wording.lines) {
    const spans: Span[] = [];
    if (!candidate.pattern || matchLine(candidate.pattern, line.text, 0, spans) < 0) continue;
    const values = spans.map(({ start, end }) => line.text.slice(start, end));
    const fitsItsPlace = (value: string, index: number): boolean =>
      candidate.slots[index] !== undefined || /^\S+$/.test(value);
    const isPinnedDown = candidate.to > candidate.from || (candidate.from === cursor && /\w[./]\w/.test(line.text));
    if (!isPinnedDown || !values.every(fitsItsPlace)) continue;
    const slots = candidate.slots.flatMap((slot, index) =>
      slot === undefined ? [] : [[slot, values[index] ?? ""] as const],
    );
    return { role: "ours", words: { start: candidate.from, end: candidate.to }, slots };
  }
  return undefined;
}

/**
 * Finds a line's words in the header, and returns the range of header words that they match. It tries word number
 * `cursor` first, where the previous line ended, then the start of each header line, and for a long line any place. A
 * match of fewer than four words counts only if it continues a wrapped line, is a copyright line, or ends a header
 * line.
 */
function fitLine(words: readonly string[], cursor: number, isCopyright: boolean, wording: Wording): Span | undefined {
  const { lines } = wording;
  const fitAt = (start: number): Span | undefined => {
    const end = fitWords(words, start, wording);
    if (end <= start) return undefined;
    const continues = start === cursor && !lines.some((line) => line.from === start);
    return continues || isCopyright || words.length >= 4 || lines.some((line) => line.to === end)
      ? { start, end }
      : undefined;
  };
  let span = fitAt(cursor);
  for (const { from } of lines) span ??= from > cursor ? fitAt(from) : undefined;
  for (const { from } of lines) span ??= from < cursor ? fitAt(from) : undefined;
  for (let at = 0; !span && words.length >= 5 && at < wording.words.length; at++)
    if (wording.words[at] === words[0]) span = fitAt(at);
  return span;
}

function asOurs(text: string, words: Span, copyright: Copyright | undefined, { lines }: Wording): LineRole {
  const slot = lines.find(
    ({ yearSlot, from, to }) => yearSlot !== undefined && from < words.end && to > words.start,
  )?.yearSlot;
  const years = copyright ? yearsAt(text, copyright.years) : slot === undefined ? undefined : firstYears(text);
  return {
    role: "ours",
    words,
    years,
    slots: years && slot !== undefined ? [[slot, years]] : [],
    isCopyright: !!copyright,
  };
}

function asOtherCopyright({ holder }: Copyright, wording: Wording, spec: HeaderSpec): LineRole {
  if (!spec.authors.some((author) => namesHolder(holder, author))) return { role: "holder", isCopyright: true };
  return { role: wording.lines.some((line) => line.isCopyright) ? "mixed" : "prose", namesUs: true };
}

function roleOf(
  line: CommentLine,
  previous: LineRole | undefined,
  cursor: number,
  wording: Wording,
  spec: HeaderSpec,
): LineRole {
  const { text } = line;
  const named = taggedLicense(text);
  const ours =
    named && (taggedLicense(wording.text) ?? taggedLicense(`SPDX-License-Identifier: ${spec.license ?? ""}`));
  if (ours && named !== ours) return { role: "license" };
  const copyright = parseCopyright(text);
  const open = fitLineWithWildcards(line, cursor, wording);
  if (open) return { ...open, isCopyright: !!copyright };
  const words = wordsOf(text);
  const span = words.length > 0 ? fitLine(words, cursor, copyright !== undefined, wording) : undefined;
  if (span) return asOurs(text, span, copyright, wording);
  if (copyright) return asOtherCopyright(copyright, wording, spec);
  if (previous?.isCopyright && moreHolders().test(text)) return { role: "holder", isCopyright: true };
  // The line has only filler words, such as "All rights reserved." or a "the" that wrapping has left alone.
  const isFiller = words.length === 0 && /\p{L}/u.test(text) && !text.endsWith(":");
  return { role: isFiller && (previous?.role === "ours" || /reserved/i.test(text)) ? "ours" : "prose" };
}

/** A header line is looked for across this many lines of the file. */
const MOST_JOINED = 3;

/**
 * Reads a header line that was broken into pieces too short to be known alone, such as "All rights" and "reserved."
 * Returns a role for each line that it takes, or none.
 */
function rewrappedRoles(
  lines: readonly CommentLine[],
  previous: LineRole,
  cursor: number,
  wording: Wording,
  spec: HeaderSpec,
): LineRole[] {
  const [first] = lines;
  if (!first) return [];
  for (let count = 2; lines[count - 1]?.kind === "text"; count++) {
    const text = lines
      .slice(0, count)
      .map((line) => line.text)
      .join(" ");
    const joined = roleOf({ ...first, text }, previous, cursor, wording, spec);
    const continuesHeader = joined.words ? joined.words.start === cursor : /^all rights reserved\W*$/i.test(text);
    if (joined.role === "ours" && continuesHeader && !joined.isCopyright)
      return [joined, ...Array.from({ length: count - 1 }, (): LineRole => ({ role: "ours" }))];
  }
  return [];
}

/**
 * Gives each line of a comment its role. It keeps a cursor into the header's words, so that each line is looked for
 * where the previous one ended.
 */
export function lineRoles(lines: readonly CommentLine[], wording: Wording, spec: HeaderSpec): LineRole[] {
  const found: LineRole[] = [];
  let cursor = 0;
  for (let line = lines[0]; line; line = lines[found.length]) {
    const previous = found.at(-1);
    const alone = line.kind === "text" ? roleOf(line, previous, cursor, wording, spec) : { role: line.kind };
    const lastText = found.findLast(({ role }) => role !== "blank");
    const next = lines.slice(found.length, found.length + MOST_JOINED);
    const joined =
      alone.role === "prose" && lastText?.role === "ours" ? rewrappedRoles(next, lastText, cursor, wording, spec) : [];
    const roles = joined.length > 0 ? joined : [alone];
    cursor = roles[0]?.words?.end ?? cursor;
    found.push(...roles);
  }
  return found;
}
