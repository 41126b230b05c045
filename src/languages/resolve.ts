// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { CODE } from "./code.js";
import { headerlessByPath } from "./headerless.js";
import { inGroup, type Language } from "./language.js";
import { DATA, DOCUMENTS, MARKUP, PLAIN } from "./other.js";

export const LANGUAGES: readonly Language[] = [
  ...inGroup("code", CODE),
  ...inGroup("markup", MARKUP),
  ...inGroup("data", DATA),
  ...inGroup("documents", DOCUMENTS),
  ...inGroup("plain", PLAIN),
];

/** Extensions that many formats use, so that only evidence gives them a language. */
const NO_DEFAULT = new Set(["*.tpl", "*.tmpl"]);
/** As file names these count only as spelled: `build` is a script, and `BUILD` is Starlark. */
const EXACT_CASE = new Set(["build", "workspace", "buck"]);

let index: Map<string, Language[]> | undefined;

function claiming(entry: string): readonly Language[] {
  if (!index) {
    index = new Map();
    for (const language of LANGUAGES) {
      for (const file of language.files) {
        const key = file.toLowerCase();
        index.get(key)?.push(language) ?? index.set(key, [language]);
      }
    }
  }
  return index.get(entry.toLowerCase()) ?? [];
}

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find((language) => language.name === name);
}

/** What a file's name allows: the languages that its content may prove, and the one it is otherwise. */
export interface Candidates {
  readonly usual: Language | undefined;
  readonly rivals: readonly Language[];
  /** Whether a shebang may decide. */
  readonly script: boolean;
}

function byExtension(name: string): Candidates | undefined {
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const entry = `*${name.slice(dot)}`;
    const [usual, ...rivals] = claiming(entry);
    if (!usual) continue;
    if (NO_DEFAULT.has(entry)) return { usual: undefined, rivals: [usual, ...rivals], script: false };
    return { usual, rivals, script: rivals.length > 0 };
  }
  return undefined;
}

export function candidatesFor(name: string): Candidates {
  const wrongCase = EXACT_CASE.has(name.toLowerCase()) && name !== name.toUpperCase();
  const [named] = wrongCase || name.includes("*") ? [] : claiming(name);
  if (named) return { usual: named, rivals: [], script: false };
  const dot = name.indexOf(".", 1);
  const [prefixed] = dot < 0 ? [] : claiming(`${name.slice(0, dot)}.*`);
  const suffixed = byExtension(name);
  if (!suffixed) return { usual: prefixed, rivals: [], script: !prefixed && dot < 0 };
  // Dockerfile.java builds a Java image, and Dockerfile.md describes one.
  const contested = prefixed?.provenBy && suffixed.usual?.group === "code";
  return contested ? { ...suffixed, rivals: [prefixed, ...suffixed.rivals] } : suffixed;
}

function byShebang(text: string): Language | undefined {
  if (!text.startsWith("#!")) return undefined;
  const words = (text.slice(2, 256).split("\n")[0] ?? "").trim().split(/\s+/);
  const command = words.map((word) => word.replace(/^.*\//, "")).find((word) => !/^(?:env$|-|\w+=)/.test(word));
  return claiming(`#!${command?.replace(/[\d.]+$/, "")}`)[0];
}

/** `text` is the start of the file. */
export function settle({ usual, rivals, script }: Candidates, text: string): Language | undefined {
  const scripted = script ? byShebang(text) : undefined;
  if (scripted) return scripted;
  // An Objective-C file may hold a line that looks like MATLAB, but no MATLAB file holds an #import.
  if (usual?.provenBy?.test(text) && !rivals.some((rival) => rival.name === "dockerfile")) return usual;
  return rivals.find((rival) => rival.provenBy?.test(text)) ?? usual;
}

/** The language that a template's key stands for, as an extension or else as a file name. */
export function languageOfKey(key: string): Language | undefined {
  return claiming(`*.${key}`)[0] ?? claiming(key)[0];
}

/** Whether a template's key is known as an extension, and not as a file name. */
export function isExtension(key: string): boolean {
  return claiming(`*.${key}`).length > 0 && claiming(key).length === 0;
}

/** Which template serves a file: the one for the text after its last dot, else for the text before its first. */
export function templateKeyFor(name: string, has: (key: string) => boolean): string | undefined {
  const last = name.lastIndexOf(".");
  const suffix = name.slice(last + 1);
  if (has(suffix)) return suffix;
  const prefix = name.slice(0, Math.max(0, name.indexOf(".")));
  if (!has(prefix) || headerlessByPath(name)) return undefined;
  const other = byExtension(name)?.usual;
  const isFileName = claiming(prefix).length > 0;
  return !other || (isFileName && other.group === "code") ? prefix : undefined;
}
