// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { PreambleRule } from "./preambles.js";
import type { CommentMarks, StyleName } from "./styles.js";

/** The groups of languages. `--languages all` selects every group except `plain`, whose files have no real comments. */
export const GROUPS = ["code", "markup", "data", "documents", "plain"] as const;
export type Group = (typeof GROUPS)[number];

export interface Hazard {
  /** It is tried on the start of the file. */
  readonly when: RegExp;
  /** If it is set, the hazard is only in files whose path matches it. */
  readonly inPath?: RegExp;
  readonly reason: string;
}

export interface Language {
  readonly name: string;
  readonly group: Group;
  /**
   * The default style, then one style for each other kind of comment. A language that the user defines has none here.
   */
  readonly styles: readonly StyleName[];
  /** `*.ext` for an extension, `Name.*` for a prefix, `#!name` for an interpreter, else a file name. */
  readonly files: readonly string[];
  /**
   * The lines that stay above the header in this language. A shebang, an editor's mode line and front matter always do.
   */
  readonly keepFirst?: readonly PreambleRule[];
  /** Content that proves the language if its extension is shared. It must still match once the file has its header. */
  readonly provenBy?: RegExp;
  /** Content that shows that a file is not in this language. */
  readonly contradictedBy?: RegExp;
  /**
   * Some files need another comment style, such as a PHP file that starts with HTML. `when` tests the content, and
   * `orNamed` the name.
   */
  readonly dialect?: { readonly when: RegExp; readonly orNamed?: RegExp; readonly style: StyleName };
  /** True if block comments nest. */
  readonly commentsNest?: boolean;
  /** Further kinds of comment that we read but never write. */
  readonly moreComments?: readonly CommentMarks[];
  /** Text that the language acts on even inside a comment, such as `?>` in PHP. */
  readonly unsafeInComment?: RegExp;
  /** Content whose meaning would change if a header stood directly above it, such as an indented line in Pug. */
  readonly unsafeBelowHeader?: RegExp;
  /** Kinds of file that must not get a header, each with the reason, such as a batch file that is a shell script too. */
  readonly hazards?: readonly Hazard[];
  /**
   * True for a template language. Its content is output, so a shebang or `<?xml` in it says nothing about its own
   * language.
   */
  readonly isTemplate?: boolean;
  /** True if plain JSON is valid in this language, so that JSON content does not put the language in doubt. */
  readonly holdsJson?: boolean;
  /** True if the compiler rejects a second SPDX tag, as Solidity's does. */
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
