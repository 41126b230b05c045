// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds a title, a link or an SPDX tag that names other terms than the licences which a file holds.

import { allLicenses, currentId, withoutOnlyOrLater } from "./catalog.js";
import { LICENSE_WORD, LICENSE_WORD_IN_CONTEXT } from "./families.js";
import type { Surroundings } from "./harmless.js";
import { licenseNamed } from "./names.js";

/** In a heading with the word "licence", these show the name of some terms, and not of a project. */
const TITLE_WORD =
  /^(?:source|public|commons|community|enterprise|agreement|ethical|shield|sustainable|research|academic)$/;
const GENERIC = /^(?:the|licen[cs]e|software|version|v)$/;

const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/(?<=gpl)v(?=\d)/g, " ")
    .match(/[a-z]+/g) ?? [];
const withoutEnding = (id: string): string => withoutOnlyOrLater(currentId(id)).toLowerCase();
const addressOf = (link: string): string => link.replace(/^https?:\/\/(?:www\.)?|(?:\.html|\.txt)?\W{0,9}$/g, "");

/** True if a word is the short name of a licence that the file does not hold. The GNU licences refer to each other. */
export function isOtherLicenseWord(word: string, { titleWords }: Surroundings): boolean {
  return LICENSE_WORD.test(word) && !titleWords.has(word) && !(/^l?gpl$/.test(word) && titleWords.has("gnu"));
}

function linksOtherTerms(link: string, before: string, around: Surroundings): boolean {
  const words = wordsIn(link);
  const isAboutLicenses = /licen[cs]/i.test(link) && !/(?:github(?:usercontent)?|gitlab)\.com/.test(link);
  const isOther = (word: string): boolean =>
    isOtherLicenseWord(word, around) ||
    (isAboutLicenses && LICENSE_WORD_IN_CONTEXT.test(word) && !around.titleWords.has(word));
  const isOurs = words.some((word) => around.titleWords.has(word) && !GENERIC.test(word));
  const pointsToTerms = /\/(?:[\w.-]*[-_/])?(?:terms|tos|restrictions|conditions|commercial)\b/i.test(
    link.replace(/^\w+:\/\/[^/]*/, ""),
  );
  return pointsToTerms || words.some(isOther) || (!isOurs && /\b(?:under|terms of|subject to)\W*$/i.test(before));
}

/** True if a line has an SPDX tag or a link for other terms. `ownLinks` are those that the licences themselves have. */
export function linksOrTagsOtherTerms(line: string, around: Surroundings, ownLinks: readonly string[]): boolean {
  if (!/spdx|http|www/i.test(line)) return false;
  const tag = /^\W{0,9}SPDX-License-Identifier:(.*)/i.exec(line)?.[1];
  const tagged = tag?.match(/[a-z\d][\w.+-]*/gi)?.filter((word) => !/^(?:AND|OR|WITH)$/i.test(word)) ?? [];
  if (tagged.some((id) => !around.ids.some((ours) => withoutEnding(ours) === withoutEnding(id)))) return true;
  return Array.from(line.matchAll(/(?:https?:\/\/|\bwww\.)[!-~]+/g)).some(
    ({ 0: link, index }) =>
      !ownLinks.some((own) => addressOf(own) === addressOf(link)) &&
      linksOtherTerms(link, line.slice(Math.max(0, index - 20), index), around),
  );
}

/** True for the title of another licence of the same family, such as "BSD 3-Clause License" above the 2-clause text. */
function isRelatedTitle(heading: string, { ids }: Surroundings): boolean {
  const named = /licen[cs]e|\d|attribution/i.test(heading) ? licenseNamed(heading.trim())?.id : undefined;
  return (
    named !== undefined && !ids.some((id) => withoutEnding(id) === withoutEnding(named) || id.startsWith(`${named}-`))
  );
}

let knownTitles: ReadonlySet<string> | undefined;

/** True if a heading is the title of another licence. `name` holds its words without those of our own title. */
export function isOtherTitle(heading: string, name: readonly string[], around: Surroundings): boolean {
  const words = wordsIn(name.join(" "));
  if (words.some((word) => isOtherLicenseWord(word, around))) return true;
  if (isRelatedTitle(heading, around)) return true;
  if (words.length === 0 || !/licen[cs]e/i.test(heading) || around.holders.includes(name.join(" "))) return false;
  const keyOf = (title: string): string =>
    wordsIn(title)
      .filter((word) => !GENERIC.test(word))
      .join(" ");
  knownTitles ??= new Set(allLicenses().map((license) => keyOf(license.name)));
  return words.some((word) => TITLE_WORD.test(word)) || knownTitles.has(keyOf(heading));
}
