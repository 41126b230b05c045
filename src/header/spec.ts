// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { PreambleRule } from "../languages/preambles.js";
import type { Syntax } from "./comments.js";
import type { HeaderText } from "./markers.js";
import type { Template } from "./template.js";

export type MatchMode = "exact" | "text" | "years";

/** The texts that open and close a former header. Without `end`, the header runs as far as its legal wording does. */
export interface HeaderMarkers {
  readonly start: string;
  readonly end?: string;
}

/**
 * Everything about the header that one file must have: the accepted texts, the comment syntax, and how strictly to
 * compare.
 */
export interface HeaderSpec {
  /** The accepted headers. Each of them passes, and --fix writes the first. */
  readonly templates: readonly [Template, ...Template[]];
  readonly syntax: Syntax;
  readonly preambleRules: readonly PreambleRule[];
  readonly match: MatchMode;
  readonly otherHolders: boolean;
  /** Our holder, followed by the holders in `former-authors`. */
  readonly authors: readonly string[];
  readonly license: string | undefined;
  /** True if the header names only the holder, though the project's licence is known. No other may then follow it. */
  readonly lacksLicense: boolean;
  /** The texts that --fix replaces: `former-headers`, and today's header with each former holder. */
  readonly formerTexts: readonly HeaderText[];
  readonly formerMarkers: readonly HeaderMarkers[];
  /** Why the header text must not be written, if it holds another tool's placeholder or its own comment marks. */
  readonly textProblem: { readonly reason: string; readonly source: string } | undefined;
}
