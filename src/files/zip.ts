// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads single entries of a zip archive, without unpacking anything to disk. yauzl parses the archive. Its callbacks run
// at once here, because the reader below is synchronous.

import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { type Entry, fromRandomAccessReader, RandomAccessReader, type ZipFile } from "yauzl";
import { attempt, BoilersuiteError } from "../errors.js";
import { describeSize, LIMITS } from "../limits.js";
import { type Content, WITHOUT_WAITING } from "./read.js";

/** Bytes that can be read at any position. */
interface Bytes {
  readonly size: number;
  readonly read: (position: number, length: number) => Buffer;
}

export interface Archive {
  /** For an archive inside another, this is as in `app.war!/WEB-INF/lib/a.jar`. */
  readonly displayPath: string;
  /** The names of the entries that were asked for. */
  readonly names: readonly string[];
  readonly bytesOf: (name: string, limit: number) => Buffer;
  readonly inner: (name: string) => Archive;
  readonly sha1: () => string;
}

const WINDOW = 64 * 1024;
const [STORED, DEFLATED] = [0, 8];

const inMemory = (buffer: Buffer): Bytes => ({
  size: buffer.length,
  read: (position, length) => buffer.subarray(position, position + length),
});

/** The list of entries is read in many small pieces, so the file is read ahead. The next read may overwrite the bytes. */
function onDisk(file: number): Bytes {
  const ahead = Buffer.allocUnsafe(WINDOW);
  let [start, window] = [0, Buffer.alloc(0)];
  const read = (position: number, length: number): Buffer => {
    if (position < start || position + length > start + window.length) {
      const buffer = length > WINDOW ? Buffer.allocUnsafe(length) : ahead;
      [start, window] = [position, buffer.subarray(0, readSync(file, buffer, 0, buffer.length, position))];
    }
    return window.subarray(position - start, position - start + length);
  };
  return { size: fstatSync(file).size, read };
}

class Reader extends RandomAccessReader {
  constructor(private readonly bytes: Bytes) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    done(null, this.bytes.read(position, length).copy(buffer, offset));
  }
}

function open(bytes: Bytes, displayPath: string, isWanted: (name: string) => boolean): Archive {
  const fail = (cause: string): never => {
    throw new BoilersuiteError("input", cause, displayPath);
  };
  const damaged = (error?: unknown): never =>
    fail(`this archive is damaged${error instanceof Error ? `: ${error.message}` : ""}`);
  /** Calls a function of yauzl, and returns what it passes to its callback. */
  const resultOf = <T>(call: (done: (error: Error | null, result: T) => void) => void): T => {
    const results: T[] = [];
    call((error, result) => (error ? damaged(error) : results.push(result)));
    return results[0] ?? damaged();
  };
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  const zip = resultOf<ZipFile>((done) => fromRandomAccessReader(new Reader(bytes), bytes.size, options, done));
  const entries = new Map<string, Entry>();
  let count = 0;
  zip.on("error", damaged).on("entry", (entry: Entry) => {
    count++;
    const name = entry.fileNameRaw.toString();
    if (isWanted(name)) entries.set(name, entry);
  });
  for (let index = 1; index <= zip.entryCount; index++) {
    zip.readEntry();
    if (count !== index) damaged();
  }

  const storedBytes = (entry: Entry): Bytes => {
    const { fileDataStart } = resultOf<{ fileDataStart: number }>((done) =>
      zip.readLocalFileHeader(entry, { minimal: true }, done),
    );
    const size = entry.compressedSize;
    return {
      size,
      read: (position, length) => bytes.read(fileDataStart + position, Math.max(0, Math.min(length, size - position))),
    };
  };
  const bytesOf = (name: string, limit: number): Buffer => {
    const entry = entries.get(name) ?? damaged();
    if (Math.max(entry.uncompressedSize, entry.compressedSize) > limit)
      fail(`${name} is larger than the limit of ${describeSize(limit)}`);
    if (entry.isEncrypted() || ![STORED, DEFLATED].includes(entry.compressionMethod))
      fail(`${name} is encrypted, or packed in a way that is not supported`);
    const stored = storedBytes(entry).read(0, entry.compressedSize);
    try {
      return entry.compressionMethod === STORED
        ? Buffer.from(stored)
        : inflateRawSync(stored, { maxOutputLength: Math.max(1, entry.uncompressedSize) });
    } catch (error) {
      return damaged(error);
    }
  };
  const inner = (name: string): Archive => {
    const entry = entries.get(name) ?? damaged();
    const content =
      entry.compressionMethod === STORED ? storedBytes(entry) : inMemory(bytesOf(name, LIMITS.innerArchive));
    return open(content, `${displayPath}!/${name}`, isWanted);
  };
  const sha1 = (): string => {
    const hash = createHash("sha1");
    for (let at = 0; at < bytes.size; at += WINDOW) hash.update(bytes.read(at, WINDOW));
    return hash.digest("hex");
  };
  return { displayPath, names: [...entries.keys()], bytesOf, inner, sha1 };
}

/** Opens an archive for as long as `use` runs. Only the entries that `isWanted` takes are kept in memory. */
export function withArchive<T>(
  content: Content,
  displayPath: string,
  isWanted: (name: string) => boolean,
  use: (archive: Archive) => T,
): T {
  if (typeof content !== "string") return use(open(inMemory(content), displayPath, isWanted));
  const file = attempt("read it", displayPath, () => openSync(content, WITHOUT_WAITING));
  try {
    return use(open(onDisk(file), displayPath, isWanted));
  } finally {
    closeSync(file);
  }
}
