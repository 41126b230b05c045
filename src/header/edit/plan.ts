// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { ChangeKind } from "../../finding.js";
import type { TextEdit } from "../../text.js";

/** What a planner proposes. No edit reaches the writer before the guard has seen it. */
export type Plan =
  | { readonly kind: "none" }
  | { readonly kind: "refused"; readonly reason: string }
  | { readonly kind: "edit"; readonly change: ChangeKind; readonly edits: readonly TextEdit[] };

/** `reason` names the cause and the way out. */
export const refuse = (reason: string): Plan => ({ kind: "refused", reason });
