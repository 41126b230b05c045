// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { allLicenses } from "./catalog.js";
import { withUsualEndorsement } from "./endorsement.js";
import { holderWordsIn, linesOf, plainWords, wordsOf } from "./words.js";

/** A licence, taken apart for comparing. */
export interface LicenseModel {
  readonly id: string;
  /** The words of its id, its name and its title, none of which a copy needs. */
  readonly titleWords: readonly string[];
  readonly terms: readonly string[];
  /** The links in its text. */
  readonly links: readonly string[];
  /** The sentences after the terms: advice on how to apply them, which projects fill in or drop. */
  readonly advice: readonly (readonly string[])[];
}

const END_OF_TERMS =
  /^[\s#*]{0,80}END OF TERMS AND CONDITIONS|^[\s#*]{0,80}Exhibit A [-–]|^ADDENDUM: How to use|^GNU GENERAL PUBLIC LICENSE(?=\s+Version 3)/im;
/** The FSF's own copies end with this advice, and SPDX's GPL-2.0 does not. */
const GPL_AFTERWORD =
  "This General Public License does not permit incorporating your program into proprietary programs. If your program is a " +
  "subroutine library, you may consider it more useful to permit linking proprietary applications with the library. If " +
  "this is what you want to do, use the GNU Lesser General Public License instead of this License.";
/** The Free Software Foundation has moved several times. */
export const ADDRESS =
  /^(?:\d+|inc|franklin|street|st|fifth|floor|boston|ma|usa|temple|place|suite|mass|ave|cambridge)$/;
/** Copies of the advice differ in these, and none of them can set a term. */
const SLIGHT =
  /^(?:a|an|brief|see|write|to|the|free|software|foundation|year|name|of|author|signature|ty|coon|moe|ghoul|program|project|fullname|description|also|s|copyright|yyyy|19yy|19xx)$/;
/** Where SPDX's text of a licence has the name of its first user, which other projects replace with their own. */
const REPLACEABLE: Readonly<Record<string, readonly (readonly [RegExp, string])[]>> = {
  PostgreSQL: [[/THE UNIVERSITY OF CALIFORNIA/g, "THE COPYRIGHT HOLDER"]],
  Vim: [[/(?<!^)\bVim\b(?! (?:license|maintainer's))/g, "name"]],
  NCSA: [[/^Developed by: .*|<Name of Development Group, Name of Institution>/gm, ""]],
};
const MOST_TITLE_WORDS = 12;

export const isSlight = (word: string): boolean => SLIGHT.test(word) || ADDRESS.test(word);

/** `marked` may have markers for the year and the holder. */
export function modelOf(id: string, marked: string): LicenseModel {
  const filled = marked.replaceAll("<<YEAR>>", "2000").replaceAll("<<AUTHOR>>", "Name");
  const text = (REPLACEABLE[id] ?? []).reduce((all, [pattern, same]) => all.replace(pattern, same), filled);
  const end = (END_OF_TERMS.exec(text.slice(200))?.index ?? text.length) + 200;
  const [terms, advice] = [text.slice(0, end), text.slice(end)];
  const opening = plainWords(terms.trimStart().split(/\n\s*\n/)[0] ?? "");
  const lines = linesOf(terms);
  const holderWords = holderWordsIn(lines);
  const all = withUsualEndorsement(wordsOf(lines), (word) => holderWords.has(word)).map((word) => word.text);
  const isChinese = /\p{sc=Han}/u.test(opening.join(""));
  const title = opening.length <= MOST_TITLE_WORDS * (isChinese ? 2 : 1) && opening.length < all.length ? opening : [];
  const name = allLicenses().find((license) => license.id === id)?.name ?? "";
  const sentences = `${advice}\n\n${id.startsWith("GPL") ? GPL_AFTERWORD : ""}`.split(/\n\s*\n|(?<=[.:>])\s/);
  return {
    id,
    titleWords: [...title, ...(`${id} ${name}`.toLowerCase().match(/[a-z]+/g) ?? [])].filter((word) => word !== "only"),
    terms: all.slice(title.length),
    links: text.match(/https?:\/\/[!-~]+/g) ?? [],
    advice: sentences
      .map((sentence) => plainWords(sentence).filter((word) => !isSlight(word)))
      .filter((words) => words.length > 0),
  };
}
