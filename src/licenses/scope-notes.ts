// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Prose that only says which files fall under which of a file's licences, such as "Files: gzhttp/*". Such a note passes
// because each of its words is known here. The words hold no "not", "only" or "must", so a note cannot set a term.
import { isListOfNames, isPlainWord, type Surroundings, withoutLinks } from "./harmless.js";
import { isOtherLicenseWord } from "./other-terms.js";

const SCOPE_WORDS = new Set(
  "two three different separate remaining rest than directory directories folder folders package packages module copies component components subcomponents includes contains documentation number each also".split(
    " ",
  ),
);
/** Fixed phrases whose words could set a term in another order. */
const PHRASES =
  /may be used(?=,? (?:at your option,? )?under)|\bor[ -]later\b|\bGNU General Public\b|your use of the source code for (?:the )?these subcomponents is subject to|\bnotices\b|(?<=distributed with )\w+:$|(?<=^The )(?:[A-Z]\w+ ){1,2}(?=software includes)/gi;
const ABOUT_FILES =
  /\b(?:distributed with|files?|applies to|covered by|portions|director(?:y|ies)|folders?|packages?|library|source code|documentation|licen[cs]es)\b/i;
/** A note that mentions further licences must also name one that the file holds, or point to the text below. */
const FURTHER_LICENSES =
  /\b(?:different|separate|other|their|original|respective|additional|its)\b[^.]{0,40}\b(?:licen[cs]es?|terms|conditions)\b/i;
const PATH = /^(?:[\w.*-]*\/[\w.*/-]*|[\w*-]+\.\w{1,5}|[a-z]\w*(?:[-_.][a-z\d]+)+)$/;
const LONGEST_NOTE = 1000;

export function isScopeNote(paragraph: string, around: Surroundings): boolean {
  if (paragraph.length > LONGEST_NOTE || !ABOUT_FILES.test(paragraph) || /reserved/i.test(paragraph)) return false;
  const text = withoutLinks(paragraph).replace(PHRASES, " ");
  const tokens = (text.match(/[\p{L}\p{N}*][\p{L}\p{N}*._/-]*/gu) ?? []).map((token) => token.replace(/\.+$/, ""));
  const words = tokens.map((token) => token.toLowerCase());
  const namesOurs = around.ids.some((id) =>
    words.some((word) => word.split("-")[0] === id.toLowerCase().split("-")[0]),
  );
  if (FURTHER_LICENSES.test(text) && !namesOurs && !/following licen|below/i.test(text)) return false;
  return tokens.every((token, index) => {
    if (SCOPE_WORDS.has(token.toLowerCase()) || isPlainWord(token, around)) return true;
    // What follows "under" or stands before "licence" is the name of some terms, and so cannot be that of a file.
    const namesTerms =
      words.slice(Math.max(0, index - 2), index).some((word) => /^(?:under|by|see)$/.test(word)) ||
      (/^(?:licen[cs]es?|terms)$/.test(words[index + 1] ?? "") && !token.includes("/")) ||
      /licen[cs]|copying|terms/i.test(token);
    const parts = token.toLowerCase().split(/[^a-z]+/);
    const isName =
      PATH.test(token) || (/^(?:of|from|to|with)$/.test(words[index - 1] ?? "") && /^(?:lib\w+|Go)$/.test(token));
    return (
      isName &&
      !namesTerms &&
      parts.every((part) => !isOtherLicenseWord(part, around) && isListOfNames(part.toUpperCase()))
    );
  });
}
