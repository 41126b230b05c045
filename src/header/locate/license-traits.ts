// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** Wording that tells one licence from another. Patterns see lower-case text with single spaces. */
const FAMILIES: Readonly<Record<string, RegExp>> = {
  apache: /\bapache\b/,
  mit: /\bmit\b|permission is hereby granted/,
  bsd: /bsd\b|redistribution and use/,
  gpl: /\b[al]?gpl|general public licen/,
  mpl: /\bmpl\b|mozilla public/,
  epl: /\bepl\b|eclipse public/,
  eupl: /\beupl\b/,
  isc: /\b(?:isc|0bsd)\b|permission to use, copy/,
  cecill: /\bcecill\b/,
  mulan: /\bmulan/,
  busl: /\bbusl\b|business source/,
  sspl: /\bsspl|server side public/,
  cddl: /\bcddl\b/,
  commons: /creative ?commons|\bcc[-0]/,
  zlib: /\bzlib\b|origin of this software/,
  boost: /\bbsl-1|boost software/,
  artistic: /\bartistic\b/,
  free: /\bunlicense\b|public domain/,
  proprietary: /\bproprietary\b|\bconfidential\b/,
};

/** Marks that narrow a family, and the wording in whose presence their absence counts too. */
const VARIANTS: Readonly<Record<string, readonly [mark: RegExp, context: RegExp]>> = {
  lesser: [/\blgpl|(?:lesser|library) general/, /general public licen/],
  affero: [/\bagpl|\baffero\b/, /general public licen/],
  later: [/later version|or.later|gpl[-v]?[\d.]+\+/, /foundation[,;.]? version \d|foundation\. /],
  endorsement: [/endorse or promote|bsd.3|3.clause/, /provided with the distribution\. this software is provided/],
  cecillB: [/cecill-b/, /cecill license/],
  cecillC: [/cecill-c/, /cecill license/],
};

const VERSION = /(?:\bversion |\bv\.? ?|(?:gpl|apache|mpl|epl|eupl)[-v ]?)(\d(?:\.\d)?)(?!\.?\d)/g;

/** Words that hand out or withhold rights, as opposed to words about a licence. */
const GRANT =
  /\b(?:licen[cs]ed (?:under|to)|(?:released|distributed|available|provided|published) under (?:the |an? )?[^.]{0,60}(?:licen[cs]e|terms|gpl)|governed by (?:the |an? )?[^.]{0,40}licen[cs]e|subject to the terms|permission is hereby granted|permission to use, copy|redistribution and use|is free (?:and unencumbered )?software|(?:in|into|to) the public domain|all rights reserved|proprietary and confidential|confidential and proprietary|spdx-license-identifier:)|(?:^|\n)@?licen[cs]e(?::? +[^\n]{0,30}(?:mit|gpl|bsd|apache|mpl|isc)(?:v?\d|\b))/;

/** Words that a line of a notice is likely to hold, and other prose is not. */
export const LEGAL_WORDING =
  /licen[cs]e|copyright|warrant(?:y|ies)|\bliab|permission (?:is|to use|notice)|written permission|redistribut(?:ions? (?:and use|of source|in binary)|e it)|merchantab|disclaim|rights (?:reserved|to use)|damages|terms (?:and conditions|of use)|provided \W{0,2}as.is\b|free software|^this \w+ is part of|this notice|following conditions|\bconfidential|proprietary|foundation, inc|boston, ma\b/i;

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

export function grantsRights(text: string): boolean {
  return GRANT.test(text.toLowerCase()) || GRANT.test(fold(text));
}

const MARKS = [...Object.entries(FAMILIES), ...Object.entries(VARIANTS).map(([name, [mark]]) => [name, mark] as const)];

function traitsOf(text: string): Set<string> {
  const versions = Array.from(text.matchAll(VERSION), (match) => `v${Number(match[1])}`);
  return new Set([...MARKS.filter(([, mark]) => mark.test(text)).map(([name]) => name), ...versions]);
}

/** One file after another has the same header. */
let latest: { readonly ours: string; readonly traits: ReadonlySet<string> } | undefined;

/** Whether a comment is under another licence than `ours`. `extra` is the part of it that our header lacks. */
export function namesOtherLicense(comment: string, extra: string, ours: string): boolean {
  if (latest?.ours !== ours) latest = { ours, traits: traitsOf(fold(ours)) };
  const [whole, own] = [fold(comment), latest.traits];
  const found = traitsOf(whole);
  const omits = Object.entries(VARIANTS).some(
    ([name, [, where]]) => own.has(name) && !found.has(name) && where.test(whole),
  );
  if (omits) return true;
  const legal = grantsRights(extra)
    ? extra
    : extra
        .split("\n")
        .filter((line) => /licen[cs]e|gpl/i.test(line))
        .join(" ");
  if ([...traitsOf(fold(legal))].some((trait) => !own.has(trait))) return true;
  return grantsRights(extra.replace(/all rights reserved/gi, "")) && ![...found].some((trait) => trait in FAMILIES);
}

const LICENSE_NAME = new RegExp(
  ["^(?:lesser|library|affero|later|only|not|no)$", ...Object.values(FAMILIES).map(({ source }) => source)].join("|"),
);

export function isLicenseName(word: string): boolean {
  return LICENSE_NAME.test(word);
}
