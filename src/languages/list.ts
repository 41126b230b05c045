// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { compareText } from "../text.js";
import type { Group } from "./language.js";
import { LANGUAGES } from "./resolve.js";
import { STYLE_ALIASES, STYLES, type Style } from "./styles.js";

export interface LanguageInfo {
  readonly name: string;
  readonly group: Group;
  /** The default style, then one for each other kind of comment that the language has. */
  readonly styles: readonly string[];
  /** `*.ext` for an extension, `Name.*` for a prefix, `#!name` for an interpreter, else a file name. */
  readonly files: readonly string[];
}

export interface StyleInfo extends Style {
  readonly name: string;
  readonly aliases: readonly string[];
}

/** The built-in languages, by name. */
export function listLanguages(): LanguageInfo[] {
  const all = LANGUAGES.map(({ name, group, styles, files }) => ({
    name,
    group,
    styles: [...styles],
    files: [...files],
  }));
  return all.sort((a, b) => compareText(a.name, b.name));
}

/** The built-in comment styles, by name. */
export function listStyles(): StyleInfo[] {
  const aliasesOf = (name: string): string[] =>
    Object.keys(STYLE_ALIASES).filter((alias) => STYLE_ALIASES[alias] === name);
  const all = Object.entries(STYLES).map(([name, style]) => ({ name, aliases: aliasesOf(name), ...style }));
  return all.sort((a, b) => compareText(a.name, b.name));
}
