// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the main thread and the second thread tell each other. The second thread only reads files. Every
// decision is made on the main thread.

/** Memory that both threads see. Each file of a batch has one slot in each of the lists. */
export interface ReadBuffers {
  /** One number: how many batches the second thread has finished. Until then a batch's slots belong to that thread. */
  readonly finishedBatches: Int32Array;
  /** How many bytes were read into each slot, or `READ_FAILED`. */
  readonly lengths: Int32Array;
  readonly stats: Float64Array;
  readonly bytes: Uint8Array;
}

export const READ_FAILED = -1;

/** A batch of files to read. */
export interface Request {
  /** The paths are joined by NUL, since one string is much cheaper to send than a list. */
  readonly paths: string;
  readonly firstSlot: number;
  readonly withStats: boolean;
}
