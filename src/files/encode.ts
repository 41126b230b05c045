// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isUtf8 } from "node:buffer";
import type { Edit } from "../finding.js";
import { lineStart, positionAt, type TextEdit, unsliced } from "../text.js";
import { codeUnits, type DecodedFile, type Encoding, LINE_ENDING, WINDOWS_1252_HIGH } from "./decode.js";

/** Python's and Emacs's coding line, XML's declaration and CSS's @charset. */
const DECLARED = /^(?:[^\n]{0,400}\n)?(?:\W[^\n]{0,200}?coding[:=]|@charset)[ \t]*["']?([\w.-]+)/;
const isAsciiText = (text: string): boolean => Buffer.byteLength(text) === text.length;

/** The encoding that new text must take. Nothing, if it is not proven or we cannot write it. */
function encodingOf(decoded: DecodedFile, isAllUtf8: () => boolean, isString: boolean): Encoding | undefined {
  if (decoded.wide) return decoded.wide;
  if (decoded.bom > 0 || isString) return "utf-8";
  const declared = DECLARED.exec(decoded.text)?.[1]?.toLowerCase();
  if (declared === undefined) return isAllUtf8() ? "utf-8" : undefined;
  if (/^utf.?8/.test(declared)) return "utf-8";
  return /^(?:cp|windows).?1252$|^latin.?1$|^iso.?8859.?1$/.test(declared) ? "windows-1252" : undefined;
}

function encode(text: string, encoding: Encoding | undefined): Buffer | undefined {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const codes = Array.from(text, (char) => {
    const high = WINDOWS_1252_HIGH.indexOf(char);
    return high < 0 ? (char.codePointAt(0) ?? 0) : 0x80 + high;
  });
  return encoding && codes.every((code) => code <= 0xff) ? Buffer.from(codes) : undefined;
}

/** Where an offset of the text is in the file, and whether a lone CR ends a line before it. */
function locateByte(decoded: DecodedFile, units: string, offset: number): { byte: number; pastLoneCr: boolean } {
  const endings = new RegExp(LINE_ENDING);
  let pastLoneCr = false;
  for (let line = positionAt(decoded.text, offset).line; line > 1; line--) {
    if (endings.exec(units)?.[0] === "\r") pastLoneCr = true;
  }
  const start = endings.lastIndex;
  const before = decoded.text.slice(lineStart(decoded.text, offset), offset);
  if (decoded.wide) return { byte: decoded.bom + 2 * (start + before.length), pastLoneCr };
  const isUtf8Line = before !== "" && isUtf8(decoded.bytes.subarray(start, endings.exec(units)?.index));
  return { byte: decoded.bom + start + (isUtf8Line ? Buffer.byteLength(before) : before.length), pastLoneCr };
}

/** Most files get the very same edits, and then share one copy of them. */
const recent = new Map<string, Edit[]>();

/** Turns edits of the text into edits of the bytes, in the file's line ending and encoding. A string says why not. */
export function toByteEdits(
  decoded: DecodedFile,
  edits: readonly TextEdit[],
  isAllUtf8: () => boolean,
  isString = false,
): Edit[] | string {
  const units = codeUnits(decoded.bytes, decoded.wide);
  const ending = /\r{0,2}\n/.exec(units)?.[0] ?? (units.includes("\r") ? "\r" : "\n");
  const result: Edit[] = [];
  for (const edit of edits) {
    const text = edit.text.replaceAll("\n", ending);
    const encoding = isAsciiText(text) && !decoded.wide ? "utf-8" : encodingOf(decoded, isAllUtf8, isString);
    const bytes = encode(text, encoding);
    const cause = encoding ? `${encoding}, cannot hold the header` : "which the header's accents need, is not proven";
    if (!bytes) return `the file's encoding, ${cause}: save the file as UTF-8, or reword the header`;
    const [start, end] = [locateByte(decoded, units, edit.start), locateByte(decoded, units, edit.end)];
    // Languages disagree on whether a lone CR ends a comment.
    if (end.pastLoneCr && ending !== "\r")
      return "a stray carriage return leaves the header's extent in doubt: take it out";
    const [from, to] = [positionAt(decoded.text, edit.start), positionAt(decoded.text, edit.end)];
    result.push({ start: start.byte, end: end.byte, bytes, from, to, text: unsliced(text) });
  }
  const key = result
    .map(
      ({ start, end, from, to, bytes }) =>
        `${start} ${end} ${from.line} ${from.column} ${to.line} ${to.column} ${bytes.length}`,
    )
    .join();
  const known = recent.get(key);
  if (known?.every(({ bytes }, index) => Buffer.compare(bytes, result[index]?.bytes ?? bytes) === 0)) return known;
  if (recent.size === 1000) recent.clear();
  recent.set(key, result);
  return result;
}

/** `edits` are in order and do not overlap. */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Buffer {
  const kept = edits.flatMap((edit, index) => [bytes.subarray(edits[index - 1]?.end ?? 0, edit.start), edit.bytes]);
  return Buffer.concat([...kept, bytes.subarray(edits.at(-1)?.end ?? 0)]);
}
