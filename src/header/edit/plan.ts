// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ChangeKind } from "../../finding.js";
import type { TextEdit } from "../../text.js";

/** The answer of any step that will not make an edit. */
export interface Refusal {
  readonly kind: "refused";
  /** Why the edit is not safe, and what the user can do. */
  readonly reason: string;
}

/** An edit that a planner proposes. The guard must verify it before it is written. */
export type Plan =
  | { readonly kind: "none" }
  | Refusal
  | { readonly kind: "edit"; readonly change: ChangeKind; readonly edits: readonly TextEdit[] };

export const refuse = (reason: string): Refusal => ({ kind: "refused", reason });
