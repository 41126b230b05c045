// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ChangeKind } from "../../finding.js";
import type { TextEdit } from "../../text.js";

/** The answer of any step that will not make an edit. */
export interface Refusal {
  readonly kind: "refused";
  /** Why the edit is not safe. It completes the sentence "--fix leaves this file alone, because…". */
  readonly reason: string;
  /** What the user can do instead, the likeliest first. Each is a sentence with one action. */
  readonly actions: readonly string[];
}

/** An edit that a planner proposes. The guard must verify it before it is written. */
export type Plan =
  | { readonly kind: "none" }
  | Refusal
  | { readonly kind: "edit"; readonly change: ChangeKind; readonly edits: readonly TextEdit[] };

export const refuse = (reason: string, ...actions: string[]): Refusal => ({ kind: "refused", reason, actions });

export const BY_HAND = "Correct the header by hand.";
export const ADD_BY_HAND = "Add the header by hand.";
export const OR_SKIP = "If the file needs no header, add it to `skip`.";
