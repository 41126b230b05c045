// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** Offsets into decoded text, whose lines all end in "\n". `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** The start of a file, decoded. */
export interface DecodedText {
  readonly text: string;
  /** False when the file goes on past `text`. */
  readonly complete: boolean;
}

/** A line and a column. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the newline that ends the line at `offset`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

export function nextLine(text: string, offset: number): number {
  return Math.min(lineEnd(text, offset) + 1, text.length);
}

export function lineAt(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), lineEnd(text, offset));
}

export function positionAt(text: string, offset: number): Position {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return { line, column: offset - lineStart(text, offset) + 1 };
}

export function skipSpaces(text: string, offset: number): number {
  let at = offset;
  while (text[at] === " " || text[at] === "\t") at++;
  return at;
}

/** Steps over at most `most` lines that hold only spaces and tabs. */
export function skipBlankLines(text: string, offset: number, most = Number.POSITIVE_INFINITY): number {
  let at = offset;
  for (let count = 0; count < most; count++) {
    const end = skipSpaces(text, at);
    if (text[end] !== "\n") break;
    at = end + 1;
  }
  return at;
}

/** The text with the edits made. `edits` must be in order and must not overlap. */
export function applyTextEdits(text: string, edits: readonly TextEdit[]): string {
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** Copies a string. In V8 a slice keeps its whole source alive, so a line that is kept for each file must be copied. */
export function unsliced(text: string): string {
  return ` ${text}`.slice(1);
}

const sharedTexts = new Map<string, string>();

/** Returns one shared copy of a text that many findings or edits have. */
export function shared(text: string): string {
  const known = sharedTexts.get(text);
  if (known !== undefined) return known;
  if (sharedTexts.size === 1000) sharedTexts.clear();
  // V8 stores a string that once held a slot with two bytes a character. Going through a Buffer makes it one byte
  // again.
  const copy = /[^\0-\x7f]/.test(text) ? unsliced(text) : Buffer.from(text).toString("latin1");
  sharedTexts.set(copy, copy);
  return copy;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Whether all of `text` fits `pattern`, in which `*` stands for any text. It never backtracks. */
export function fitsWildcard(pattern: string, text: string): boolean {
  const [first = "", ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

/** Orders by code unit, so that no locale changes a report. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
