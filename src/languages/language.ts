// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Preamble } from "./preambles.js";
import type { StyleName } from "./styles.js";

/** `all` is every group but `plain`, whose files have no real comments. */
export const GROUPS = ["code", "markup", "data", "documents", "plain"] as const;
export type Group = (typeof GROUPS)[number];

export interface Language {
  readonly name: string;
  readonly group: Group;
  /** The default style, then one style for each other kind of comment that the language has. A user's own has none. */
  readonly styles: readonly StyleName[];
  /** `*.ext` for an extension, `Name.*` for a prefix, `#!name` for an interpreter, else a file name. */
  readonly files: readonly string[];
  readonly keepFirst?: readonly Preamble[];
  /** Content that wins an extension from the first language to list it. It must also know the language's header. */
  readonly provenBy?: RegExp;
  /** Content for which the usual comment would not be one, and the style that such a file needs. */
  readonly dialect?: { readonly when: RegExp; readonly style: StyleName };
  /** Block comments nest. */
  readonly commentsNest?: boolean;
  /** Text that the language acts on even inside a comment. */
  readonly unsafeInComment?: RegExp;
}

export type Row = readonly [
  name: string,
  styles: Language["styles"],
  files: string,
  more?: Omit<Language, "name" | "group" | "styles" | "files">,
];

export function inGroup(group: Group, rows: readonly Row[]): Language[] {
  return rows.map(([name, styles, files, more]) => ({ name, group, styles, files: files.split(" "), ...more }));
}
