// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type DecodedText, lineAt, nextLine, type Span } from "../text.js";
import { commentAt, leadingComments } from "./comments.js";
import type { Diagnosis } from "./diagnosis.js";
import type { HeaderLocation } from "./locate/locate.js";
import { findHeader } from "./match.js";
import type { HeaderSpec } from "./spec.js";

/** What a baseline entry is tied to. It changes when the header does, and not when the code or a doc comment does. */
export interface Evidence {
  readonly text: string;
  /** What a format 1 baseline may have recorded for the very same file, when fewer things counted as a notice. */
  readonly inFormat1: readonly string[];
  /** What a format 2 baseline recorded, where that was less than `text`. */
  readonly inFormat2?: string | undefined;
}

/** The comments at `places`. With `withOpening`, all the opening comments too. */
function commentsAt(
  decoded: DecodedText,
  { preamble }: HeaderLocation,
  spec: HeaderSpec,
  places: readonly number[],
  withOpening: boolean,
): string {
  const { text } = decoded;
  const opening = leadingComments(text, preamble.end, spec.syntax);
  // A notice outside the opening comments has no known end, so its paragraph counts.
  const paragraphAt = (place: number): Span => ({ start: place, end: place + text.slice(place).search(/\n\s*\n|$/) });
  const spans = places.map(
    (place) => opening.find(({ start, end }) => start <= place && place <= end) ?? paragraphAt(place),
  );
  return [...(withOpening ? opening : []), ...spans].map(({ start, end }) => text.slice(start, end).trim()).join("\n");
}

/**
 * A baseline entry is a digest of the wrong header's text. An earlier release, which wrote baselines of format 1, chose
 * that text differently: it saw no notice in a mere mention of a licence, and took our copyright in the file's data
 * for a header. This returns each text that it may have used for this file, so that its entries still match.
 */
function evidenceInFormat1(decoded: DecodedText, location: HeaderLocation, spec: HeaderSpec): string[] {
  const { own, foreign, doubt, ownLineInData } = location;
  const notices = foreign.filter(({ isMention }) => !isMention);
  const places = [...own.map(({ commentStart }) => commentStart), ...notices.map(({ at }) => at)];
  const misplacedAt = doubt?.at ?? ownLineInData;
  const hadNoHeader = places.length === 0 && (doubt === undefined || doubt.isInexact === true);
  const texts = [
    commentsAt(decoded, location, spec, places, places.length === 0),
    commentsAt(decoded, location, spec, misplacedAt === undefined ? places : [...places, misplacedAt], true),
  ];
  return [...(hadNoHeader ? [""] : []), ...texts.filter((text) => text !== "")];
}

/** The doc string or other block that holds the offset `place`, if the block opens at the start of a line. */
function blockAround(text: string, place: number, { syntax }: HeaderSpec): string | undefined {
  const blocks = { ...syntax, marks: [...syntax.marks, ...syntax.noticeMarks] };
  for (let at = 0; at <= place && at < text.length; ) {
    const block = commentAt(text, at, blocks);
    if (block && place <= block.end) return text.slice(block.start, block.end).trim();
    at = nextLine(text, block?.end ?? at);
  }
  return undefined;
}

export function evidenceOf(decoded: DecodedText, { rule, at, location }: Diagnosis, spec: HeaderSpec): Evidence {
  if (!location) {
    const match = findHeader(decoded, spec);
    const text = `${match ? decoded.text.slice(match.start, match.end).trim() : ""}\n${lineAt(decoded.text, at)}`;
    return { text, inFormat1: [text] };
  }
  const inFormat1 = evidenceInFormat1(decoded, location, spec);
  if (rule === "header-missing") return { text: "", inFormat1 };
  const { own, foreign, doubt } = location;
  const places = [
    ...own.map(({ commentStart }) => commentStart),
    ...foreign.map((notice) => notice.at),
    ...(doubt?.at === undefined ? [] : [doubt.at]),
  ];
  const withOpening = doubt !== undefined || places.length === 0 || foreign.some(({ isMention }) => isMention);
  const comments = commentsAt(decoded, location, spec, places, withOpening);
  const blocks = new Set(places.flatMap((place) => blockAround(decoded.text, place, spec) ?? []));
  return {
    text: [comments, ...[...blocks].filter((block) => !comments.includes(block))].join("\n"),
    inFormat1,
    inFormat2: comments,
  };
}
