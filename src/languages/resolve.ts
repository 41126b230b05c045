// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../collections.js";
import { CODE } from "./code.js";
import { headerlessByPath } from "./headerless.js";
import { inGroup, type Language } from "./language.js";
import { DATA, DOCUMENTS, MARKUP, PLAIN } from "./other.js";
import { SHARED_EXTENSIONS, type SharedExtension } from "./shared-extensions.js";

export const LANGUAGES: readonly Language[] = [
  ...inGroup("code", CODE),
  ...inGroup("markup", MARKUP),
  ...inGroup("data", DATA),
  ...inGroup("documents", DOCUMENTS),
  ...inGroup("plain", PLAIN),
];

/** Extensions that so many formats use that only the content can give such a file a language. */
const NO_DEFAULT = new Set(["*.tpl", "*.tmpl"]);
/** These file names count only in capitals: `BUILD` is Starlark, and `build` is usually a script. */
const EXACT_CASE = new Set(["build", "workspace", "buck"]);

let index: Map<string, Language[]> | undefined;

const claiming = (entry: string): readonly Language[] => claimingLowerCase(entry.toLowerCase()) ?? [];

function claimingLowerCase(entry: string): readonly Language[] | undefined {
  if (!index) {
    index = new Map();
    for (const language of LANGUAGES) {
      for (const file of language.files) {
        const key = file.toLowerCase();
        index.get(key)?.push(language) ?? index.set(key, [language]);
      }
    }
  }
  return index.get(entry);
}

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find((language) => language.name === name);
}

/** The languages that a file's name allows. `usual` is the likeliest, and the content may prove one of the `rivals`. */
export interface Candidates {
  readonly usual: Language | undefined;
  readonly rivals: readonly Language[];
  /** True if the name has no extension, so that a shebang may decide. */
  readonly script?: boolean;
  readonly shared?: SharedExtension | undefined;
  /** The language that the start of the name suggests, if the extension suggests another, as in `Makefile.frag`. */
  readonly prefixed?: Language | undefined;
}

const UNKNOWN: Candidates = { usual: undefined, rivals: [] };
const SCRIPT: Candidates = { ...UNKNOWN, script: true };
const byEnding = memoised(byLongestExtension, 1000);

/** The candidates for a name's extension. All names with one extension get the same object, which callers cache by. */
function byExtension(name: string): Candidates | undefined {
  const dot = name.indexOf(".");
  return dot < 0 ? undefined : byEnding(name.slice(dot));
}

function byLongestExtension(name: string): Candidates | undefined {
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const entry = `*${name.slice(dot)}`;
    const [usual, ...rivals] = claiming(entry);
    if (!usual) continue;
    const shared = SHARED_EXTENSIONS[entry.slice(2).toLowerCase()];
    return NO_DEFAULT.has(entry) ? { usual: undefined, rivals: [usual, ...rivals], shared } : { usual, rivals, shared };
  }
  return undefined;
}

/** The part before the first dot of every file name that some language claims, in lower case: `makefile`, `cmakelists`. */
let claimedStems: ReadonlySet<string> | undefined;

function stemOf(name: string): string {
  const dot = name.indexOf(".", 1);
  return (dot < 0 ? name : name.slice(0, dot)).toLowerCase();
}

function hasClaimedStem(name: string): boolean {
  claimedStems ??= new Set(
    LANGUAGES.flatMap(({ files }) => files.filter((file) => !/^(?:\*|#!)/.test(file)).map(stemOf)),
  );
  return claimedStems.has(stemOf(name));
}

/** The candidates for a name that starts as a known one does and has an extension too, such as `Dockerfile.java`. */
function byStemAndExtension(prefixed: Language, suffixed: Candidates, stemPattern: string): Candidates {
  // Dockerfile.java builds a Java image, Dockerfile.md describes one, and dockerfile.go is Go.
  const isRival = prefixed.provenBy && suffixed.usual?.group === "code";
  const rivals = isRival ? [prefixed, ...suffixed.rivals] : suffixed.rivals;
  const stemCounts = prefixed.files.includes(stemPattern) && !suffixed.usual?.isTemplate;
  return { ...suffixed, rivals, prefixed: stemCounts ? prefixed : undefined };
}

/** The languages that a file may be in, going by its name alone. */
export function candidatesFor(name: string): Candidates {
  const dot = name.indexOf(".", 1);
  const suffixed = byExtension(name);
  const byExtensionAlone = suffixed ?? (dot < 0 ? SCRIPT : UNKNOWN);
  if (!hasClaimedStem(name)) return byExtensionAlone;

  const isWrongCase = EXACT_CASE.has(name.toLowerCase()) && name !== name.toUpperCase();
  const [named] = isWrongCase || name.includes("*") ? [] : claiming(name);
  if (named) return { usual: named, rivals: [] };
  const stemPattern = `${name.slice(0, dot)}.*`;
  const [prefixed] = dot < 0 ? [] : claiming(stemPattern);
  if (!prefixed) return byExtensionAlone;
  return suffixed ? byStemAndExtension(prefixed, suffixed, stemPattern) : { usual: prefixed, rivals: [] };
}

export function languageOfShebang(text: string): Language | undefined {
  if (!text.startsWith("#!")) return undefined;
  const words = (text.slice(2, 256).split("\n")[0] ?? "").trim().split(/\s+/);
  const command = words.map((word) => word.replace(/^.*\//, "")).find((word) => !/^(?:env$|-|\w+=)/.test(word));
  if (command === "osascript" && words.includes("JavaScript")) return languageNamed("javascript");
  return claiming(`#!${command?.replace(/[\d.]+$/, "")}`)[0];
}

/** The language that a template's key stands for, as an extension or else as a file name. */
export function languageOfKey(key: string): Language | undefined {
  return claiming(`*.${key}`)[0] ?? claiming(key)[0];
}

/** Whether a template's key is known as an extension, and not as a file name. */
export function isExtension(key: string): boolean {
  return claiming(`*.${key}`).length > 0 && claiming(key).length === 0;
}

/**
 * The key of the template for a file. As in the Go tool, that is the text after the last dot (`main.go`), or else the
 * text before the first (`Dockerfile.dev`).
 */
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
