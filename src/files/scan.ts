// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { CommentMarks } from "../languages/styles.js";
import { codeUnits, type DecodedFile } from "./decode.js";
import { type Content, chunksOf } from "./read.js";

export const SKIP = "+skip_license_check";
const GENERATED = "DO NOT EDIT.";
const GO_GENERATED = "Code generated";
const GO_MARKS: readonly CommentMarks[] = [{ open: "//" }, { open: "#" }];
/** If a line is longer than a chunk, only this many characters at each end are kept. That is enough to see a marker. */
const EDGE = 64;
/** Authenticode in any comment, as PowerShell and Windows Script Host have it, and OpenPGP's clear signature. */
const SIGNATURE = /^(?:\S{1,4} SIG \S{1,2} Begin signature block|-----BEGIN PGP SIGNED MESSAGE)/m;

const hasSignature = (text: string): boolean => text.includes("SIG") && SIGNATURE.test(text);

const SOURCE_MAP = /^\/\/[#@] sourceMappingURL=|(?:^|[};])\/\*[#@] sourceMappingURL=/m;
const namesSourceMap = (text: string): boolean => text.includes("MappingURL=") && SOURCE_MAP.test(text);

export interface Body {
  /** Why the file needs no header, if it has a marker such as "DO NOT EDIT.". */
  readonly marker: string | undefined;
  /** True if the file has binary data further down, as a self-extracting script does. */
  readonly hasNul: boolean;
  readonly isSigned?: boolean;
  /** It names a source map, whose positions an added line would put out of step. */
  readonly hasSourceMap?: boolean;
}

function* linesWith(text: string, needle: string): Generator<string> {
  for (let at = text.indexOf(needle); at >= 0; ) {
    let [start, end] = [at, at];
    while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
    while (end < text.length && text[end] !== "\n" && text[end] !== "\r") end++;
    yield text.slice(start, end);
    at = text.indexOf(needle, end);
  }
}

/** What counts as a marker in one kind of file. */
export interface Markers {
  /** The language's comment marks. If it has neither `//` nor `#`, a marker may be written in one of these. */
  readonly marks: readonly CommentMarks[];
  /**
   * The text of the accepted headers. If that holds a marker itself, the marker is ignored, or else every file would be
   * exempt.
   */
  readonly headers: string;
  /** The user's `generated-markers`. */
  readonly generated: readonly string[];
}

function markerIn(text: string, { marks, headers }: Markers): string | undefined {
  if (!text.includes(SKIP) && !text.includes(GENERATED)) return undefined;
  const own = marks.some(({ open }) => open === "//" || open === "#") ? [] : marks;
  const wraps = (line: string, { open, close }: CommentMarks, inside: string): boolean =>
    line.startsWith(open) && line.endsWith(close ? `${inside} ${close}` : inside);
  for (const line of headers.includes(SKIP) ? [] : linesWith(text, SKIP)) {
    const isMarker = ({ open, close }: CommentMarks): boolean => line === `${open} ${SKIP}${close ? ` ${close}` : ""}`;
    if (GO_MARKS.some(isMarker) || own.some(isMarker)) return "it has the skip marker";
  }
  for (const line of linesWith(text, GENERATED)) {
    if (headers.includes(GENERATED) && (headers.includes(GO_GENERATED) || !line.includes(GO_GENERATED))) continue;
    if (/^[/*#]/.test(line) ? line.endsWith(GENERATED) : own.some((marks) => wraps(line, marks, GENERATED)))
      return "generated";
  }
  return undefined;
}

/** True if one of the first 30 lines starts with a comment mark and has `marker` outside quotes. */
export function hasOwnMarker(text: string, marker: string): boolean {
  if (!text.includes(marker)) return false;
  const opens = (line: string): boolean => /^\s*(?:[^\s\w"'`][^"'`]*)?$/.test(line.slice(0, line.indexOf(marker)));
  return text.split("\n", 30).some((line) => line.includes(marker) && opens(line));
}

/** The reason to skip the file, if the text read so far has a marker. A last line that may be cut off is not used. */
export function markerNearTop({ text, complete }: DecodedFile, markers: Markers): string | undefined {
  if (markers.generated.some((marker) => !markers.headers.includes(marker) && hasOwnMarker(text, marker)))
    return "generated";
  return markerIn(complete ? text : text.slice(0, text.lastIndexOf("\n") + 1), markers);
}

/** Searches the whole file for markers, binary data, a signature and a source map, in constant memory. */
export function scanBody(content: Content, decoded: DecodedFile, markers: Markers): Body {
  if (decoded.complete) {
    const { text } = decoded;
    return {
      marker: markerIn(text, markers),
      hasNul: text.includes("\0"),
      isSigned: hasSignature(text),
      hasSourceMap: namesSourceMap(text),
    };
  }
  let rest: string | undefined;
  let [hasNul, isSigned, hasSourceMap] = [false, false, false];
  for (const chunk of chunksOf(content)) {
    const text: string =
      (rest ?? "") + codeUnits(rest === undefined ? chunk.subarray(decoded.bom) : chunk, decoded.wide);
    const whole = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    const marker = markerIn(text.slice(0, whole), markers);
    if (marker) return { marker, hasNul };
    hasNul ||= text.includes("\0");
    isSigned ||= hasSignature(text);
    hasSourceMap ||= namesSourceMap(text);
    rest = text.length - whole > 2 * EDGE ? text.slice(whole, whole + EDGE) + text.slice(-EDGE) : text.slice(whole);
  }
  return { marker: markerIn(rest ?? "", markers), hasNul, isSigned, hasSourceMap };
}

export function isAllUtf8(content: Content): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of chunksOf(content)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
