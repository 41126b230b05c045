// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { PreambleRule } from "./preambles.js";
import type { CommentMarks, StyleName } from "./styles.js";

/** `all` is every group but `plain`, whose files have no real comments. */
export const GROUPS = ["code", "markup", "data", "documents", "plain"] as const;
export type Group = (typeof GROUPS)[number];

export interface Hazard {
  /** It is tried on the start of the file. */
  readonly when: RegExp;
  readonly reason: string;
}

export interface Language {
  readonly name: string;
  readonly group: Group;
  /** The default style, then one style for each other kind of comment that the language has. A user's own has none. */
  readonly styles: readonly StyleName[];
  /** `*.ext` for an extension, `Name.*` for a prefix, `#!name` for an interpreter, else a file name. */
  readonly files: readonly string[];
  /** What stays above the header, beside a shebang, a modeline and front matter. */
  readonly keepFirst?: readonly PreambleRule[];
  /** Content that proves it, where its extension is shared. It must also match a file that opens with its header. */
  readonly provenBy?: RegExp;
  /** Content that no file in it has. */
  readonly contradictedBy?: RegExp;
  /** Files, by content or by name, in which the usual comment would not do, and the style that they need. */
  readonly dialect?: { readonly when: RegExp; readonly orNamed?: RegExp; readonly style: StyleName };
  /** Block comments nest. */
  readonly commentsNest?: boolean;
  /** Comments that it has and that no style writes. */
  readonly moreComments?: readonly CommentMarks[];
  /** Text that the language acts on even inside a comment. */
  readonly unsafeInComment?: RegExp;
  /** Content whose meaning a header straight above it would change. */
  readonly unsafeBelowHeader?: RegExp;
  /** Kinds of file that must not get a header, each with the reason, such as a batch file that is a shell script too. */
  readonly hazards?: readonly Hazard[];
  /** Its content is output, so a shebang or `<?xml` in it says nothing of its own language. */
  readonly isTemplate?: boolean;
  /** Plain JSON is a file in it, and may take comments. */
  readonly holdsJson?: boolean;
  /** Its compiler rejects a second SPDX tag. */
  readonly oneLicenseTag?: boolean;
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
