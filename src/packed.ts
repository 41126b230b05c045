// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** A text that the build has compressed. Loading zlib takes milliseconds that a plain check should not pay. */
export function unpack(base64: string): string {
  return process.getBuiltinModule("node:zlib").brotliDecompressSync(Buffer.from(base64, "base64")).toString();
}
