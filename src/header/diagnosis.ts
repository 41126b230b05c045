// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { RuleId } from "../finding.js";
import type { HeaderLocation } from "./locate/locate.js";

/** What is wrong with a header, and where. It becomes a `Finding` once its edit is known. */
export interface Diagnosis {
  readonly rule: RuleId;
  readonly message: string;
  /** The offset in the decoded text. */
  readonly at: number;
  readonly expected?: string;
  readonly found?: string;
  /** True if the file has fewer lines than its header needs. The Go tool has a sentence of its own for that. */
  readonly tooShort?: boolean;
  /** What stands in the header's place. It is set when no accepted header matched, and saves the planner a second search. */
  readonly location?: HeaderLocation;
}
