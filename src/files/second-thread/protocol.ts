// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What the main thread and the second thread tell each other. The second thread only reads and writes files. Every
// decision is made on the main thread.
import type { Rewrite } from "../write.js";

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

/** The state of each file in a batch of writes. A thread must move a file from `waiting` to `taken` before it writes it. */
export const WriteState = { waiting: 0, taken: 1, written: 2, failed: 3 } as const;

export type Request =
  /** `paths` are joined by NUL, since one string is much cheaper to send than a list. */
  | { readonly kind: "read"; readonly paths: string; readonly firstSlot: number; readonly withStats: boolean }
  | { readonly kind: "write"; readonly rewrites: readonly Rewrite[]; readonly states: Int32Array };
