// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Language } from "./language.js";
import { SH_LAUNCHER } from "./preambles.js";
import { type Candidates, languageNamed, languageOfShebang } from "./resolve.js";
import { marksOf, STYLES } from "./styles.js";

/** A file's language, and how sure that is. */
export interface Identity {
  readonly language: Language | undefined;
  /**
   * What proves the language, such as "its shebang". Without proof it is only the likeliest, and the file is not
   * edited.
   */
  readonly proof?: string;
  readonly doubt?: Doubt;
}

export interface Doubt {
  readonly reason: string;
  /** The other languages that the file may be in. */
  readonly others: readonly Language[];
}

/** One way to tell a file's language. It returns nothing if it cannot decide, and the next strategy is then asked. */
type Strategy = (candidates: Candidates, text: string) => Identity | undefined;

const JSON_OPENING = /^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:/;
/** A text this long may be only the start of the file, so JSON.parse can fail although the file is JSON. */
const LONG_HEAD = 2000;

/** True if both languages write the header in the same comment, so that it does not matter which one is right. */
const sharesComments = (a: Language, b: Language): boolean => a.styles[0] === b.styles[0];

function inDoubt({ usual, rivals }: Candidates, reason: string, language = usual, ...more: Language[]): Identity {
  const others = [...new Set([usual, ...rivals, ...more])].flatMap((one) => (one && one !== language ? [one] : []));
  return { language, doubt: { reason, others } };
}

function isJson(text: string): boolean {
  if (!JSON_OPENING.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return text.length > LONG_HEAD && !/^\s*(?:#|\/[/*])/m.test(text);
  }
}

/** Whether a file with a rare extension is empty, has the `typical` content or opens with the language's comment. */
function looksLike(language: Language, typical: RegExp, text: string): boolean {
  const start = text.trimStart();
  return (
    start === "" || typical.test(text) || language.styles.some((name) => start.startsWith(marksOf(STYLES[name]).open))
  );
}

const byShebang: Strategy = (candidates, text) => {
  const { usual, rivals, shared } = candidates;
  const language = languageOfShebang(text);
  if (!language || usual?.isTemplate) return undefined;
  const isOpen = !usual || shared?.isDominated === false || rivals.includes(language);
  // A script that starts in sh and restarts itself, as many .tcl files do, is in the language of its extension.
  if (usual && language.name === "shell" && usual !== language && SH_LAUNCHER.test(text)) return undefined;
  return isOpen || !sharesComments(usual, language) ? { language, proof: "its shebang" } : undefined;
};

const byOpeningTag: Strategy = ({ usual }, text) => {
  const [, tag] = /^\n*<\?(xml\s|hh\b)/.exec(text) ?? [];
  if (!tag || !usual || usual.isTemplate || usual.styles[0] === "xml") return undefined;
  return { language: languageNamed(tag === "hh" ? "hack" : "xml"), proof: `its <?${tag.trim()}` };
};

const byContradiction: Strategy = (candidates, text) => {
  const { usual, rivals, shared } = candidates;
  if (!usual || usual.isTemplate || rivals.some((rival) => rival.provenBy?.test(text))) return undefined;
  if (!usual.holdsJson && isJson(text)) return inDoubt(candidates, "its content is JSON");
  const contradicts =
    shared?.unless?.test(text) ||
    (shared?.requires && !looksLike(usual, shared.requires, text)) ||
    usual.contradictedBy?.test(text);
  return contradicts ? inDoubt(candidates, `its content does not look like ${usual.name}`) : undefined;
};

const byContent: Strategy = (candidates, text) => {
  const { usual, rivals, prefixed, shared } = candidates;
  if (rivals.length === 0 && shared?.isDominated !== false) return undefined;
  const fitting = [usual, ...rivals].flatMap((one) => (one?.provenBy?.test(text) ? [one] : []));
  const language = fitting.find((one) => one === prefixed) ?? fitting[0];
  if (!language) return undefined;
  return fitting.every((one) => sharesComments(one, language))
    ? { language, proof: "its content" }
    : inDoubt(candidates, `its content fits ${fitting.map(({ name }) => name).join(" and ")}`, language);
};

const byName: Strategy = (candidates) => {
  const { usual, prefixed, shared } = candidates;
  if (!usual) return undefined;
  if (prefixed && !sharesComments(usual, prefixed))
    return inDoubt(candidates, `its name suggests ${prefixed.name} too`, usual, prefixed);
  if (shared?.isDominated === false) return inDoubt(candidates, "other languages use its extension too");
  return { language: usual, proof: shared ? "its extension, which nothing in it contradicts" : "its name" };
};

const STRATEGIES = [byShebang, byOpeningTag, byContradiction, byContent, byName];

/** Asks each strategy in turn. `text` is the start of the file. */
export function identify(candidates: Candidates, text: string): Identity {
  if (!candidates.usual && candidates.rivals.length === 0 && !candidates.script) return { language: undefined };
  for (const strategy of STRATEGIES) {
    const identity = strategy(candidates, text);
    if (identity) return identity;
  }
  return { language: undefined };
}
