// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { closeSync, constants, lstatSync, openSync, readSync, statSync } from "node:fs";
import { attempt, BoilersuiteError } from "../errors.js";
import { describeSize, LIMITS } from "../limits.js";
import { type DecodedFile, decode, lineInOtherEncoding } from "./decode.js";
import type { FileStat } from "./file-stat.js";

/** A file's path, or its bytes when they are not on disk. */
export type Content = string | Buffer;

/** The first 4 KiB of a file. The bytes are valid only until the next file is read. */
export interface FilePrefix {
  readonly bytes: Buffer;
  /** The file's state from just before the read, if the reader has asked for it. */
  readonly stat?: FileStat | undefined;
}

const CHUNK = 64 * 1024;
/** Flags for opening a file. If the file has become a pipe since it was listed, the run must not hang on it. */
export const WITHOUT_WAITING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
const firstBytes = Buffer.allocUnsafeSlow(LIMITS.firstRead);
const spareChunks: Buffer[] = [];
let headBytes: Buffer | undefined;

function readInto(buffer: Buffer, path: string): Buffer {
  const file = openSync(path, WITHOUT_WAITING, 0);
  try {
    const length = readSync(file, buffer, 0, buffer.length, 0);
    return length === buffer.length ? buffer : buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

function startOf(content: Content, buffer: Buffer): Buffer {
  if (typeof content === "string") return readInto(buffer, content);
  return content.length > buffer.length ? content.subarray(0, buffer.length) : content;
}

function decodeStart(content: Content, buffer: Buffer, displayPath: string): DecodedFile | undefined {
  const bytes = startOf(content, buffer);
  return decode(bytes, bytes.length < buffer.length, displayPath);
}

/** The first 4 KiB of a file. All calls share one buffer, so the next call overwrites these bytes. */
export function readPrefixBytes(content: Content): Buffer {
  return startOf(content, firstBytes);
}

/** The first 4 KiB of a file as text. Returns nothing for a binary file. */
export function readPrefixText(content: Content, displayPath: string): DecodedFile | undefined {
  return decodeStart(content, firstBytes, displayPath);
}

/** The first 256 KiB of a file, within which the header must end. The next call overwrites these bytes. */
export function readHeaderZoneBytes(content: Content): Buffer {
  headBytes ??= Buffer.allocUnsafeSlow(LIMITS.head);
  return startOf(content, headBytes);
}

/** The first 256 KiB of a file as text. Returns nothing for a binary file. */
export function readHeaderZone(content: Content, displayPath: string): DecodedFile | undefined {
  const bytes = readHeaderZoneBytes(content);
  return decode(bytes, bytes.length < LIMITS.head, displayPath);
}

/** Reads until the chunk is full or the file ends. If a pipe has no data yet, it waits and tries again. */
function fill(file: number, chunk: Buffer): number {
  let length = 0;
  for (let count = -1; count !== 0 && length < chunk.length; length += Math.max(count, 0)) {
    try {
      count = readSync(file, chunk, length, chunk.length - length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EOF") throw error;
      count = code === "EOF" ? 0 : -1;
      if (count < 0) pause();
    }
  }
  return length;
}

export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Yields all of a file, or of an open descriptor, in chunks. Each chunk overwrites the one before. */
export function* chunksOf(content: Content | number): Generator<Buffer> {
  if (typeof content === "object") {
    for (let at = 0; at < content.length; at += CHUNK) yield content.subarray(at, at + CHUNK);
    return;
  }
  const file = typeof content === "number" ? content : openSync(content, "r");
  const chunk = spareChunks.pop() ?? Buffer.allocUnsafeSlow(CHUNK);
  try {
    for (let length = CHUNK; length === CHUNK; ) {
      length = fill(file, chunk);
      yield chunk.subarray(0, length);
    }
  } finally {
    spareChunks.push(chunk);
    if (file !== content) closeSync(file);
  }
}

export function readAll(content: Content | number, limit: number, displayPath: string): Buffer {
  const parts: Buffer[] = [];
  let size = 0;
  attempt("read it", displayPath, () => {
    for (const chunk of chunksOf(content)) {
      size += chunk.length;
      if (size > limit)
        throw new BoilersuiteError(
          "input",
          `this file is larger than the limit of ${describeSize(limit)}`,
          displayPath,
        );
      parts.push(Buffer.from(chunk));
    }
  });
  return Buffer.concat(parts);
}

/** True if a file holds exactly `bytes`. It is read in chunks, so a large file is never in memory twice. */
export function holdsBytes(content: Content, bytes: Buffer, displayPath: string): boolean {
  return attempt("read it", displayPath, () => {
    let at = 0;
    for (const chunk of chunksOf(content)) {
      if (!bytes.subarray(at, at + chunk.length).equals(chunk)) return false;
      at += chunk.length;
    }
    return at === bytes.length;
  });
}

/** A whole text file, in any encoding that the check reads. */
export function readDecodedFile(content: Content, limit: number, displayPath: string): DecodedFile {
  if (typeof content === "string" && !attempt("read it", displayPath, () => statSync(content).isFile())) {
    throw new BoilersuiteError("input", "this is not a regular file", displayPath);
  }
  const decoded = decode(readAll(content, limit, displayPath), true, displayPath);
  if (!decoded) throw new BoilersuiteError("input", "this is not a text file", displayPath);
  return decoded;
}

export function readText(content: Content, limit: number, displayPath: string): string {
  return readDecodedFile(content, limit, displayPath).text;
}

/**
 * Reads a config, a header text or a template. It refuses a doubtful encoding, since a wrong guess would be written
 * into every file.
 */
export function readConfigText(content: Content, limit: number, displayPath: string): string {
  const decoded = readDecodedFile(content, limit, displayPath);
  const line = lineInOtherEncoding(decoded);
  if (line)
    throw new BoilersuiteError(
      "config",
      "the encoding of this line is not known. Save the file as UTF-8.",
      displayPath,
      line,
    );
  return decoded.text;
}

export function exists(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** True for a regular file. A symbolic link to one does not count, since git does not follow links. */
export function isRegularFile(path: string): boolean {
  return exists(path) && lstatSync(path).isFile();
}

/** True for a pipe, such as the one that a shell's `<(command)` names. */
export const isPipe = (path: string): boolean => exists(path) && statSync(path).isFIFO();
