// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Copyright, firstYears, namesHolder, parseCopyright, yearsAt } from "../../licenses/copyright.js";
import type { Span } from "../../text.js";
import type { CommentLine } from "../comments.js";
import { matchLine } from "../line.js";
import type { HeaderSpec } from "../spec.js";
import { taggedLicense } from "./license-traits.js";
import { fit, type Wording, wordsOf } from "./wording.js";

/**
 * What a comment line is to us. `holder` and `license` are another party's. `mixed` is our copyright sharing its line
 * with text that the header lacks.
 */
export type Role = "blank" | "rule" | "ours" | "prose" | "holder" | "license" | "mixed";

export interface LineRole {
  readonly role: Role;
  /** The header's words that it repeats. */
  readonly words?: Span;
  /** What it has in the header's slots. */
  readonly slots?: readonly (readonly [slot: number, value: string])[];
  readonly years?: string | undefined;
  readonly isCopyright?: boolean;
  /** It names our holder, though not in the header's words. */
  readonly namesUs?: boolean;
}

/** Under a copyright line: "2019 Other Ltd", "and Other Ltd", "and its contributors". */
const MORE_HOLDERS = /^(?:(?:19|20)\d\d\b.*\p{L}|and \p{Lu}|and (?:other|its|contrib))/u;

/** A line with wildcards, and what the file has in them. One with no words of its own could match any prose. */
function fitOpenLine(line: CommentLine, cursor: number, wording: Wording): LineRole | undefined {
  for (const candidate of wording.lines) {
    const spans: Span[] = [];
    if (!candidate.pattern || matchLine(candidate.pattern, line.text, 0, spans) < 0) continue;
    const values = spans.map(({ start, end }) => line.text.slice(start, end));
    const isPath = (value: string, index: number): boolean =>
      candidate.slots[index] !== undefined || /^\S+$/.test(value);
    const anchored = candidate.to > candidate.from || (candidate.from === cursor && /\w[./]\w/.test(line.text));
    if (!anchored || !values.every(isPath)) continue;
    const slots = candidate.slots.flatMap((slot, index) =>
      slot === undefined ? [] : [[slot, values[index] ?? ""] as const],
    );
    return { role: "ours", words: { start: candidate.from, end: candidate.to }, slots };
  }
  return undefined;
}

/** The words of the header that a line repeats. The further from where it is due, the more it must hold. */
function fitLine(words: readonly string[], cursor: number, isCopyright: boolean, wording: Wording): Span | undefined {
  const { lines } = wording;
  const fitAt = (start: number): Span | undefined => {
    const end = fit(words, start, wording);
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

function asOurs(text: string, words: Span, statement: Copyright | undefined, { lines }: Wording): LineRole {
  const slot = lines.find(
    ({ yearSlot, from, to }) => yearSlot !== undefined && from < words.end && to > words.start,
  )?.yearSlot;
  const years = statement ? yearsAt(text, statement.years) : slot === undefined ? undefined : firstYears(text);
  return {
    role: "ours",
    words,
    years,
    slots: years && slot !== undefined ? [[slot, years]] : [],
    isCopyright: !!statement,
  };
}

function asStatement({ holder }: Copyright, wording: Wording, spec: HeaderSpec): LineRole {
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
  const statement = parseCopyright(text);
  const open = fitOpenLine(line, cursor, wording);
  if (open) return { ...open, isCopyright: !!statement };
  const words = wordsOf(text);
  const span = words.length > 0 ? fitLine(words, cursor, statement !== undefined, wording) : undefined;
  if (span) return asOurs(text, span, statement, wording);
  if (statement) return asStatement(statement, wording, spec);
  if (previous?.isCopyright && MORE_HOLDERS.test(text)) return { role: "holder", isCopyright: true };
  // Such as "All rights reserved.", or a "the" that wrapping has left alone on a line.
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

/** Reads each line against the header's words, from where the line before it left off. */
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
