// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { LeftOutReason } from "../left-out.js";

/** A file or folder that no rule looks at, and why. */
export interface Skipped {
  readonly kind: "skipped";
  /** The summary counts by this. */
  readonly group: LeftOutReason;
  /** --verbose prints this. */
  readonly reason: string;
  /** True for a file such as a generated .go file. Finding one shows that the run is in the right folder. */
  readonly isOfCheckedType: boolean;
}

export function skipped(group: LeftOutReason, reason: string, isOfCheckedType = true): Skipped {
  return { kind: "skipped", group, reason, isOfCheckedType };
}

export const isSkipped = (outcome: object): outcome is Skipped => "kind" in outcome && outcome.kind === "skipped";
