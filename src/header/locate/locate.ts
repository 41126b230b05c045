// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { firstYears, readStatement } from "../../licenses/copyright.js";
import { type Head, positionAt, skipBlankLines } from "../../text.js";
import { type Comment, commentAt, leadingComments } from "../comments.js";
import type { Top } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { headerBelowCode, noticesBelowPrologue } from "./below-code.js";
import { bestReading, isForeign, type Reading, type Role } from "./classify.js";
import { type Cut, cutOut, noticeLines } from "./cut.js";

/** Another holder's notice, or another licence's. */
export interface Foreign {
  readonly what: "holder" | "license";
  /** The line that shows it. */
  readonly at: number;
  /** Absent when its extent is in doubt. */
  readonly cut: Cut | undefined;
  readonly years: string | undefined;
}

/** What stands where a header should be. */
export interface Location {
  /** Our header, however mangled or doubled. */
  readonly own: Cut[];
  readonly foreign: Foreign[];
  /** What our header has in its slots, the years on its copyright lines, and other holders' lines inside it. */
  readonly slots: Map<number, string>;
  readonly years: string[];
  readonly otherHolders: string[];
  /** Our copyright stands in one comment with another holder's. */
  isShared?: boolean;
  /** Why no edit is safe. */
  doubt?: { readonly reason: string; readonly at: number };
}

/** The lines between a former header's markers. Empty if it opens and never closes. */
function markedLines({ comment, roles, convincing }: Reading, text: string, spec: HeaderSpec): boolean[] | undefined {
  const holds = (marker: string, from: number): number =>
    comment.lines.findIndex((line, index) => index >= from && text.slice(line.start, line.end).includes(marker));
  for (const { start, end } of spec.formerMarkers) {
    const first = holds(start, 0);
    if (first < 0) continue;
    if (end === undefined) {
      if (convincing && roles[first] === "ours" && !roles.some((role) => isForeign(role) || role === "mixed")) continue;
      return noticeLines(comment, roles.with(first, "ours"));
    }
    const last = holds(end, first + 1);
    return last < 0 ? [] : comment.lines.map((_, index) => index >= first && index <= last);
  }
  return undefined;
}

function yearsOf(comment: Comment, taken: readonly boolean[]): string | undefined {
  const line = comment.lines.find(({ text }, index) => taken[index] && readStatement(text) && firstYears(text));
  return line && firstYears(line.text);
}

/** Another party's notice, if that is what was read, in a place from which it cannot be cut. */
function immovable({ comment, roles }: Reading): Foreign[] {
  const index = roles.findIndex(isForeign);
  const at = comment.lines[index]?.textStart;
  return at === undefined
    ? []
    : [{ what: roles[index] === "holder" ? "holder" : "license", at, cut: undefined, years: undefined }];
}

/** A notice inside what must stay first cannot be moved. */
function lookInTop(text: string, top: Top, spec: HeaderSpec, location: Location): void {
  for (const part of top.parts) {
    for (const comment of leadingComments(text.slice(0, part.end), part.start, spec.syntax)) {
      const reading = bestReading(comment, spec, false);
      if (reading.owned)
        location.doubt ??= {
          reason: "the notice is inside the lines that must stay first: move it to a comment of its own",
          at: comment.start,
        };
      else location.foreign.push(...immovable(reading));
    }
  }
}

/** PHP's `?>` ends a line comment, and a final backslash carries one on, unless it is Forth's mark on an empty line. */
function isActive(text: string, { block, start, end }: Comment, { syntax }: HeaderSpec): boolean {
  return (
    !block && ((text[end - 1] === "\\" && text[end - 2] !== "\n") || !!syntax.forbids?.test(text.slice(start, end)))
  );
}

function foreignIn(text: string, { comment, roles }: Reading, spec: HeaderSpec, welcomesHolders: boolean): Foreign {
  const taken = isActive(text, comment, spec) ? [] : noticeLines(comment, roles);
  const what = roles.includes("holder") && !welcomesHolders ? "holder" : "license";
  return {
    what,
    at: comment.lines[roles.indexOf(what)]?.textStart ?? comment.start,
    cut: cutOut(text, comment, roles, taken, spec.templates[0].glued),
    years: yearsOf(comment, taken),
  };
}

function strayHeader(text: string, start: number, spec: HeaderSpec): Comment[] {
  const comment = commentAt(text, skipBlankLines(text, start), { ...spec.syntax, marks: spec.syntax.stray });
  const reading = comment && bestReading(comment, spec, false);
  return comment && reading?.owned && !reading.roles.some(isForeign) ? [comment] : [];
}

/** Finds the header tolerantly, among the comments below `top`. The check, the fix and the removal all ask here. */
export function locate(head: Head, top: Top, spec: HeaderSpec): Location {
  const { text } = head;
  const location: Location = { own: [], foreign: [], slots: new Map(), years: [], otherHolders: [] };
  const doubt = (reason: string, at: number): void => {
    location.doubt ??= { reason, at };
  };
  const { glued } = spec.templates[0];
  lookInTop(text, top, spec, location);

  const native = leadingComments(text, top.end, spec.syntax);
  let coverage = 0;
  let continues = false;
  let isAnonymous = true;
  for (const comment of native.length > 0 ? native : strayHeader(text, top.end, spec)) {
    const reading = bestReading(comment, spec, continues);
    const { roles } = reading;
    const marked = markedLines(reading, text, spec);
    const welcome = (role: Role): boolean => role === "holder" && spec.otherHolders && reading.owned;
    const index = marked ? -1 : roles.findIndex((role) => isForeign(role) && !welcome(role));
    const mixed = marked ? undefined : comment.lines[roles.indexOf("mixed")];
    // Below another party's notice, licence wording is theirs unless it names us.
    const counts: boolean = location.foreign.length > 0 ? reading.owned : reading.convincing || continues;
    const isOurs: boolean = !!marked || (counts && roles.includes("ours"));
    continues = index < 0 && (isOurs || reading.owned);
    if (index < 0 && !isOurs && !mixed) continue;

    if (!comment.closed) doubt("the comment is never closed", comment.start);
    else if (index < 0 && isActive(text, comment, spec))
      doubt("the comment holds text that the language acts on", comment.start);
    else if (index >= 0) {
      // Licence wording that names no one belongs to the holder who is named below it.
      const disowned = isAnonymous && roles.includes("holder") ? location.own.splice(0) : [];
      // A notice below a header that is nearly whole is a neighbour, not a rival.
      if (disowned.length === 0 && coverage >= 0.6) break;
      location.foreign.push(
        foreignIn(text, reading, spec, welcome("holder")),
        ...disowned.map((cut): Foreign => ({ what: "license", at: cut.start, cut, years: undefined })),
      );
      location.isShared ||= reading.owned && !roles.includes("license");
    } else if (mixed) doubt("the copyright line holds other text too", mixed.textStart);
    else {
      const taken = marked ?? roles.map((role) => role === "ours" || welcome(role));
      const cut = cutOut(text, comment, roles, taken, glued);
      if (cut) location.own.push(cut);
      else
        doubt(
          marked ? "the former header's extent is in doubt" : "other text lies between the header's lines",
          comment.start,
        );
      isAnonymous &&= !marked && reading.lacksHolder;
      coverage += marked ? 1 : reading.coverage;
      for (const [slot, value] of reading.slots) if (!location.slots.has(slot)) location.slots.set(slot, value);
      const years = reading.years.length > 0 ? reading.years : [yearsOf(comment, marked ?? [])];
      location.years.push(...years.filter((one) => one !== undefined));
      location.otherHolders.push(
        ...comment.lines.filter((_, at) => welcome(roles[at] ?? "blank")).map((line) => line.text),
      );
    }
  }

  if (location.own.length + location.foreign.length > 0) return location;
  const notices = noticesBelowPrologue(text, top.end, spec);
  location.foreign.push(...notices.flatMap(immovable));
  if (location.foreign.length > 0) return location;
  const below = headerBelowCode(head, top.end, spec) ?? notices.find(({ owned }) => owned)?.comment.start;
  if (below !== undefined)
    doubt(`the header is below code or in a doc string, on line ${positionAt(text, below).line}: move it up`, below);
  return location;
}
