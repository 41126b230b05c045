// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isAscii, isUtf8 } from "node:buffer";
import { BoilersuiteError } from "../errors.js";
import type { DecodedText } from "../text.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** The decoded start of a file, with the bytes it came from. */
export interface DecodedFile extends DecodedText {
  /** The bytes after the byte-order mark. `bom` is the length of that mark. */
  readonly bytes: Buffer;
  readonly bom: number;
  readonly wide: "utf-16le" | "utf-16be" | undefined;
}

/** Any line ending. "\r\r\n" is what a file has after it was converted to CRLF twice. */
export const LINE_ENDING = /\r{0,2}\n|\r/g;
/** The characters that Windows-1252 has for the bytes 0x80 to 0x9F. All its other bytes are as in Latin-1. */
export const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** Git calls a file binary if it has a NUL in this many bytes, and so do we. */
const BINARY_WINDOW = 8000;

/**
 * A string with one character for each byte, or for UTF-16 each pair of bytes. Its offsets are easy to turn into byte
 * offsets.
 */
export function codeUnits(bytes: Buffer, wide: DecodedFile["wide"]): string {
  if (!wide) return bytes.toString("latin1");
  const even = bytes.subarray(0, bytes.length & ~1);
  return (wide === "utf-16be" ? Buffer.from(even).swap16() : even).toString("utf16le");
}

/**
 * Decodes each line as UTF-8 if it is valid, and else as Windows-1252. One stray byte then cannot garble the header.
 */
export function decodeNarrow(bytes: Buffer): string {
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => {
    const raw = Buffer.from(line, "latin1");
    if (isUtf8(raw)) return raw.toString("utf8");
    return line.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
  });
}

/**
 * The number of the first line that is neither UTF-8 nor Windows-1252. Three high bytes in a row point to another
 * encoding.
 */
export function lineInOtherEncoding({ bytes, wide }: DecodedFile): number | undefined {
  if (wide || isUtf8(bytes)) return undefined;
  const isOther = (line: string): boolean =>
    /[\x80-\xff]{3}|\xc3[\x80-\xbf]/.test(line) && !isUtf8(Buffer.from(line, "latin1"));
  return bytes.toString("latin1").split("\n").findIndex(isOther) + 1 || undefined;
}

/**
 * Recognises UTF-16 without a byte-order mark. Read in the right byte order it has lines, no control characters, and
 * more ASCII than in the other.
 */
function unmarkedWidth(bytes: Buffer): DecodedFile["wide"] {
  const asciiIn = (wide: DecodedFile["wide"]): number => {
    const text = codeUnits(bytes.subarray(0, BINARY_WINDOW), wide).replace(/[\ud800-\udbff]$/, "");
    const ascii = text.replace(/[^\t\n\r -~]/g, "").length;
    const isText =
      !/[^\P{Cc}\t\n\r\f]|\p{Cs}|[\ufffe\uffff]/u.test(text) && (ascii === text.length || /[\n\r]/.test(text));
    return isText && text.length > 1 ? ascii : 0;
  };
  const [little, big] = [asciiIn("utf-16le"), asciiIn("utf-16be")];
  return little > big ? "utf-16le" : big > 1 ? "utf-16be" : undefined;
}

const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(LINE_ENDING, "\n") : text);

/** Decodes the start of a file, or with `complete` all of it. Returns nothing if the bytes are not text. */
export function decode(all: Buffer, complete: boolean, path: string): DecodedFile | undefined {
  // Most files are ASCII, which has no byte-order mark and no character to cut in half.
  const plain = isAscii(all) ? all.toString("latin1") : "\0";
  if (!plain.includes("\0")) return { text: withLineFeeds(plain), complete, bytes: all, bom: 0, wide: undefined };

  const first = all.length < 2 ? 0 : all.readUInt16BE(0);
  const four = all.length < 4 ? 0 : all.readUInt32BE(0);
  if (four === 0xfffe0000 || four === 0xfeff)
    throw new BoilersuiteError("input", "UTF-32 is not supported. Save the file as UTF-8, or add it to skip.", path);
  const marked = first === 0xfffe ? "utf-16le" : first === 0xfeff ? "utf-16be" : undefined;
  const bom = marked ? 2 : first === 0xefbb && all[2] === 0xbf ? 3 : 0;
  const nul = all.indexOf(0);
  const hasNul = nul >= 0 && nul < BINARY_WINDOW;
  const wide = marked ?? (hasNul ? unmarkedWidth(all) : undefined);
  if (hasNul && !wide) return undefined;

  let end = all.length;
  // The read may have stopped in the middle of a UTF-8 character, so the high bytes at its end are dropped.
  while (!complete && !wide && end > bom && (all[end - 1] ?? 0) >= 0x80) end--;
  const bytes = bom > 0 || end < all.length ? all.subarray(bom, end) : all;
  const text = wide ? codeUnits(bytes, wide) : decodeNarrow(bytes);
  if (wide && text.slice(0, BINARY_WINDOW).includes("\0")) return undefined;
  return { text: withLineFeeds(text), complete, bytes, bom, wide };
}
