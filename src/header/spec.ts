// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { PreambleRule } from "../languages/preambles.js";
import type { Syntax } from "./comments.js";
import type { HeaderText } from "./markers.js";
import type { Template } from "./template.js";

export type MatchMode = "exact" | "text" | "years";

/** The lines that open and close a former header. Without `end`, it runs as far as its legal wording does. */
export interface HeaderMarkers {
  readonly start: string;
  readonly end?: string;
}

/** All that the pure functions of this folder need to know about one file's header. */
export interface HeaderSpec {
  /** Each one passes, and the first is the one that gets written. */
  readonly templates: readonly [Template, ...Template[]];
  readonly syntax: Syntax;
  readonly preambleRules: readonly PreambleRule[];
  readonly match: MatchMode;
  readonly otherHolders: boolean;
  /** The author, then former ones. */
  readonly authors: readonly string[];
  readonly license: string | undefined;
  /** Texts that a fix replaces: former headers, and the header under former authors. */
  readonly formerTexts: readonly HeaderText[];
  readonly formerMarkers: readonly HeaderMarkers[];
  /** Why the header text must not be written, if it holds another tool's placeholder or its own comment marks. */
  readonly textProblem: { readonly reason: string; readonly source: string } | undefined;
}
