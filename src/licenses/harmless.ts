// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What may stand beside a licence's terms. Text passes because it is recognised here, and for no other reason.

import { parseCopyright } from "./copyright.js";
import { isOtherTitle } from "./other-terms.js";
import { BRACKETED_PLACEHOLDER, SIGN, startsWithYear } from "./vocabulary.js";

const set = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** What a list of holders holds beside names. */
const BESIDE_NAMES = set(
  "and the of by for in at to de del der den da di du van von la le et al aka its other others original individual respective " +
    "contributor contributors author authors developers maintainers team project projects community affiliates " +
    "various listed see file subsidiaries friends present now inc ltd llc co gmbh c copyright s js or",
);
/** Capitals make any word look like a name. These are never part of one. */
const NEVER_IN_NAMES = set(
  "no not non only except unless without must shall cannot may can will is are be you your if use uses used usage pay paid " +
    "fee fees buy purchase sell sale resale commercial noncommercial personal private proprietary confidential prohibited " +
    "forbidden banned restricted restriction restrictions required requires subject clause terms conditions expires " +
    "evaluation trial applies gpl agpl lgpl sspl busl",
);
/** The words of titles and of lines such as "This project is licensed under either of these, at your option". */
const LABELS = set(
  "the a an this these that it its software project work code source library package repository program file files " +
    "is are be may you can licensed license licenses licence licences licensing released distributed available made provided " +
    "covered under terms conditions of and or either both dual at your option choice choose as follows following below above " +
    "see in for to details more applies apply full text copy found included reproduced version v new modified revised " +
    "simplified clause open osi approved style expat spdx identifier txt md all rights reserved copyright notice c " +
    "copied",
);

const TAGLINE_WORDS = set("for in with support library bindings client data interchange format");
const IN_TITLES = set("the license licence licenses software project version v new for of core");

const LINK =
  /<[\w.+-]{1,64} \W?at\W? [^<>]{1,80}>|https?:\/\/[!-~]+|\bwww\.[!-~]+|[\w.+-]{1,64}@[\w.-]{1,200}|\b[\w-]{1,64}(?:\.[\w-]+){0,4}\.(?:com|org|net|io|dev)\b[\w/.-]*|(?<!\w)@[\w/-]+/gi;
const RESERVED = /\b(?:all|some) rights? reserved\b/gi;
const BLANK = new RegExp(String.raw`${BRACKETED_PLACEHOLDER}|\b(?:yyyy|xxxx|19[xy]{2}|name of author)\b`, "gi");
/** A script without capitals shows no difference between a name and a sentence, but for its length and its ending. */
const CASELESS_NAME = /^(?:\p{Lo}{1,3}|\p{Lo}{1,20}(?:公司|会社|大学|团队))$/u;
const MOST_NAME_WORDS = 8;
const LONGEST_HARMLESS = 4000;

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’._&+/-]*/gu) ?? [];
const bare = (token: string): string => token.toLowerCase().replace(/['’]s$|\.+$/, "");
const partsOf = (token: string, separator: RegExp): string[] => bare(token).split(separator);

/** One name, such as "The Go Authors" or "Acme, Inc". Only the first of a list may be a handle in lower case. */
function isName(text: string, isFirst: boolean): boolean {
  const tokens = tokensOf(text);
  const isNeverInNames = (token: string): boolean =>
    !/^(?:Will|May|Can)$/.test(token) && partsOf(token, /[/-]/).some((word) => NEVER_IN_NAMES.has(word));
  if (tokens.some(isNeverInNames)) return false;
  const isBeside = (token: string): boolean => partsOf(token, /\//).every((word) => BESIDE_NAMES.has(word));
  const names = tokens.filter((token) => !isBeside(token) && !/^\d/.test(token));
  const isHandle = (token: string): boolean =>
    isFirst || /\w[\d._-]\w/.test(token) || / (?:contributors|authors)\b/i.test(text);
  const isProper = (token: string): boolean => /\p{Lu}/u.test(token);
  if (names.some((token) => /\p{Lo}/u.test(token) && !CASELESS_NAME.test(token))) return false;
  return names.length <= MOST_NAME_WORDS && (names.every(isProper) || (names.length === 1 && names.every(isHandle)));
}

/** Names with their links, years and "All rights reserved". `known` are names that need no proof. */
export function isListOfNames(text: string, known: readonly string[] = []): boolean {
  const rest = known
    .reduce((all, name) => all.replaceAll(name, "Name"), text)
    .replace(RESERVED, ",")
    .replace(BLANK, ",");
  // A sole holder may be written in lower case.
  if (/^[\d\s,-]*\p{Ll}+ \p{Ll}+,?$/u.test(rest.replace(LINK, "").replace(/[<>()\s]+$/, "")))
    return isName(rest.toUpperCase().replace(LINK, ""), true);
  const parts = rest
    .replace(LINK, ",")
    .replace(/\(c\)/gi, "")
    .split(/[,;:!?()<>[\]|。，、]|\s[-–—&]\s|\sand\s|(?<=\p{L}{2})\.\s/u);
  const first = parts.findIndex((part) => /\p{L}/u.test(part));
  return parts.every((part, index) =>
    isName(part, index === first || /^ ?(?:Inc|Ltd|LLC)\b/.test(parts[index + 1] ?? "")),
  );
}

const OPENING = new RegExp(
  String.raw`^(?:portions? |parts |modifications |additional |original )?(?:(?:copyright(?:ed)?|${SIGN})[\s:]*)+`,
  "i",
);

/** A line that names holders and says no more. */
export function isCopyrightLine(line: string, known: readonly string[]): boolean {
  const mark = OPENING.exec(line)?.[0];
  if (!mark || line.length > 400) return false;
  // A licence's own sentences may be wrapped so that a line begins with "copyright notice" or "COPYRIGHT HOLDER".
  const isCopyright = /^Copyright|©|\(c\) \d/.test(line)
    ? !/^Copyright (?:Holder|Notice|License|and Related)/.test(line) && !/^\(c\) \D/.test(line)
    : /\d{4}/.test(line) && !!parseCopyright(line);
  return isCopyright && isListOfNames(line.slice(mark.length), known);
}

/** A credit has one of these, and otherwise only names and the words below. */
const CREDITS =
  /\b(?:based|derived|derivative|fork(?:ed)?|port(?:ed)?|adapted|inspired|written|created|developed|maintained|contributed|authored|authors?|maintainers?|contributors)\b/i;
const CREDIT_WORDS = set(
  "based derived derivative fork forked port ported adapted inspired written created developed maintained contributed " +
    "authored was were began on upon from with which itself one older earlier originally partly partially portions parts " +
    "commits changes thus still their additional starting staring when over same previous fall structure repo extended",
);
/** "Libthing is released under the MIT license:" */
const OWN_NAME = /^(?:\S+ ){1,3}(?=(?:is|are) (?:\w+[ -])?(?:licen[cs]ed|released|distributed|available) )/;
/** The paragraph with which Rust's projects end their note on a dual licence, and the Open Font License's pointer to its FAQ. */
const STOCK_SENTENCES =
  /and is also available with a FAQ at|Unless you explicitly state otherwise, any contribution intentionally submitted for inclusion in [\w -]{1,40} by you, as defined in the Apache-2\.0 license, shall be dual licensed as above, without any additional terms or conditions\./;

/** What surrounds one text. */
export interface Surroundings {
  /** The words of the licences' ids, names and titles. */
  readonly titleWords: ReadonlySet<string>;
  readonly holders: readonly string[];
  /** The ids of the licences that the file holds. */
  readonly ids: readonly string[];
}

export const withoutLinks = (text: string): string => text.replace(LINK, " ");

/** True if a word is one of those that titles, credits and lists of holders are made of. */
export const isPlainWord = (token: string, around: Surroundings): boolean =>
  CREDIT_WORDS.has(bare(token)) || BESIDE_NAMES.has(bare(token)) || isLabel(token, around);

function isLabel(text: string, { titleWords }: Surroundings): boolean {
  const plain = text.replace(LINK, " ").toLowerCase();
  const words = plain.match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.every((word) => LABELS.has(word) || titleWords.has(word) || word === "contribution");
}

/** A project's name as a heading: "Libthing", "Libthing License". A sentence ends in a full stop, and a heading does not. */
function isHeading(text: string, around: Surroundings): boolean {
  const { titleWords, holders } = around;
  const isTitle = (token: string): boolean =>
    (token.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => titleWords.has(word) || IN_TITLES.has(word));
  const name = tokensOf(text.replace(LINK, " ")).filter((token) => !isTitle(token));
  return (
    name.length <= 3 &&
    !isOtherTitle(text, name, around) &&
    !/\p{L}[.!?](?:\s|$)|\p{Lo}/u.test(text) &&
    (holders.includes(name.join(" ")) || isName(name.join(" "), true))
  );
}

/** A project's one-line description of itself, as in "Go support for Libthing - Acme's data interchange format". */
function isTagline(text: string, around: Surroundings): boolean {
  const tokens = tokensOf(text);
  const names = tokens.filter((token) => !TAGLINE_WORDS.has(token));
  const describes = /\b(?:for|in) (?:Go|Rust|Python|Java(?:Script)?)\b|\b(?:support|library|bindings|client) for /.test(
    text,
  );
  return (
    describes &&
    !/[.!?]$|licen[cs]/i.test(text) &&
    /^\p{Lu}/u.test(text) &&
    names.length <= 6 &&
    !isOtherTitle(text, names, around) &&
    isName(names.join(" "), false)
  );
}

/** "Based on libthing by Other Ltd." A name may not be that of a licence, as in "under the Other License". */
function isCredit(text: string, around: Surroundings): boolean {
  const tokens = tokensOf(text.replace(LINK, " Link "));
  const isCredited = (token: string, index: number): boolean => {
    const [before = "", after = ""] = [tokens[index - 1], tokens[index + 1]];
    const isHandle = /^(?:on|upon|from|of|by|)$/.test(before) || /^(?:contributors|authors)/.test(after);
    const namesLicense =
      /^licen[cs]/i.test(after) ||
      /^licen[cs]/i.test(tokens[index + 2] ?? "") ||
      tokens.slice(0, index).includes("under");
    return (isHandle || /\p{Lu}|\w\.\w/u.test(token)) && !namesLicense && isListOfNames(token, around.holders);
  };
  return CREDITS.test(text) && tokens.every((token, index) => isPlainWord(token, around) || isCredited(token, index));
}

/** Whether a line or a paragraph is a title, a holder, a credit of a known form, or points to the licence. */
export function isHarmless(line: string, around: Surroundings, isAboveTerms: boolean): boolean {
  if (line.length > LONGEST_HARMLESS) return false;
  const text = line.replace(STOCK_SENTENCES, "").replace(/^[\s#*>=_-]+|(?<![\s#*=_-])[\s#*=_-]+$/g, "");
  const { holders } = around;
  if (isLabel(text, around) || isCopyrightLine(text, holders)) return true;
  if (isCredit(text, around)) return true;
  const subject = OWN_NAME.exec(text)?.[0];
  if (subject) return isListOfNames(subject, holders) && isLabel(text.slice(subject.length), around);
  // "Libthing Copyright (C) 2020 Other Ltd", "The MIT License (MIT) Copyright (c) 2020 Other Ltd"
  const at = text.search(/\bCopyright\b/);
  if (at > 0)
    return isHeading(text.slice(0, at).replace(/[\s.:,-]+$/, ""), around) && isCopyrightLine(text.slice(at), holders);
  // Further holders go on below a copyright line, each with a year or an address.
  const isHolder =
    (startsWithYear(text) || text.startsWith("and ") || text.search(LINK) >= 0) && isListOfNames(text, holders);
  const isFileList = text.split(/[,\s]+/).every((name) => /^(?:[\w/-]+\.\w{1,4})?$/.test(name));
  return isHolder || isFileList || (isAboveTerms && (isHeading(text, around) || isTagline(text, around)));
}
