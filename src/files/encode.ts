// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isUtf8 } from "node:buffer";
import type { Edit } from "../finding.js";
import { type Refusal, refuse } from "../header/edit/plan.js";
import { lineStart, positionAt, type TextEdit, unsliced } from "../text.js";
import { codeUnits, type DecodedFile, type Encoding, LINE_ENDING, WINDOWS_1252_HIGH } from "./decode.js";

/** An encoding that the file declares: Python's or Emacs's coding line, XML's declaration, or CSS's @charset. */
const DECLARED = /^(?:[^\n]{0,400}\n)?(?:\W[^\n]{0,200}?coding[:=]|@charset)[ \t]*["']?([\w.-]+)/;
const isAsciiText = (text: string): boolean => Buffer.byteLength(text) === text.length;

/**
 * The encoding in which to write text with accents into this file. Returns nothing if it is not proven or not
 * supported.
 */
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

/** The byte offset for an offset of the decoded text, and whether a CR without an LF ends any line above it. */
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

const recentEdits = new Map<string, Edit[]>();

/** Returns an earlier list with the same edits, if there is one. Most files get the same header, so this saves memory. */
function sharedCopyOf(edits: Edit[]): Edit[] {
  const keyOf = ({ start, end, from, to, bytes }: Edit): string =>
    `${start} ${end} ${from.line} ${from.column} ${to.line} ${to.column} ${bytes.length}`;
  const key = edits.map(keyOf).join();
  const earlier = recentEdits.get(key);
  if (earlier?.every(({ bytes }, index) => Buffer.compare(bytes, edits[index]?.bytes ?? bytes) === 0)) return earlier;
  if (recentEdits.size === 1000) recentEdits.clear();
  recentEdits.set(key, edits);
  return edits;
}

/** Turns edits of the decoded text into edits of the bytes, in the file's own line ending and encoding. */
export function toByteEdits(
  decoded: DecodedFile,
  edits: readonly TextEdit[],
  isAllUtf8: () => boolean,
  isString = false,
): { readonly kind: "encoded"; readonly edits: Edit[] } | Refusal {
  const units = codeUnits(decoded.bytes, decoded.wide);
  const ending = /\r{0,2}\n/.exec(units)?.[0] ?? (units.includes("\r") ? "\r" : "\n");
  const result: Edit[] = [];
  for (const edit of edits) {
    const text = edit.text.replaceAll("\n", ending);
    const encoding = isAsciiText(text) && !decoded.wide ? "utf-8" : encodingOf(decoded, isAllUtf8, isString);
    const bytes = encode(text, encoding);
    const cause = encoding
      ? `${encoding}, cannot hold the header's characters`
      : "is not proven, and the header has characters that need it";
    if (!bytes) return refuse(`the file's encoding${encoding ? "," : ""} ${cause}`, "Save the file as UTF-8.");
    const [start, end] = [locateByte(decoded, units, edit.start), locateByte(decoded, units, edit.end)];
    // Languages disagree on whether a carriage return without a line feed ends a comment.
    if (end.pastLoneCr && ending !== "\r")
      return refuse(
        "it has a stray carriage return, so it is not clear where its comment ends",
        "Delete that character.",
      );
    const [from, to] = [positionAt(decoded.text, edit.start), positionAt(decoded.text, edit.end)];
    result.push({ start: start.byte, end: end.byte, bytes, from, to, text: unsliced(text) });
  }
  return { kind: "encoded", edits: sharedCopyOf(result) };
}

/** The bytes with the edits made. `edits` must be in order and must not overlap. */
export function applyEdits(bytes: Uint8Array, edits: readonly Edit[]): Buffer {
  const kept = edits.flatMap((edit, index) => [bytes.subarray(edits[index - 1]?.end ?? 0, edit.start), edit.bytes]);
  return Buffer.concat([...kept, bytes.subarray(edits.at(-1)?.end ?? 0)]);
}
