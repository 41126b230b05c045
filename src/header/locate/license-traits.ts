// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FAMILIES, VARIANTS } from "../../licenses/families.js";

const VERSION = /(?:\bversion |\bv\.? ?|(?:gpl|apache|mpl|epl|eupl)[-v ]?)(\d(?:\.\d)?)(?!\.?\d)/g;

const anyOf = (...patterns: RegExp[]): string => `(?:${patterns.map(({ source }) => source).join("|")})`;

/** Wording that only notices have. */
const FORMULA = new RegExp(
  anyOf(
    /permission is hereby granted|permission to use, copy|redistribution and use in/,
    /is free (?:and unencumbered )?software|(?:released|placed|dedicated|put) (?:in|into|to) the public domain/,
    /(?:^|[.\n] ?)all rights reserved|proprietary and confidential|confidential and proprietary/,
    // This is for a line such as "License: GPLv3".
    /(?:^|\n)@?licen[cs]e:? +[^\n]{0,30}(?:mit|gpl|bsd|apache|mpl|isc)(?:v?\d|\b)/,
  ),
);
/** Wording that grants rights in a notice, but is also everyday prose, as in "seats are licensed to the customer". */
const GRANTING = anyOf(
  /licen[cs]ed (?:under|to)|subject to the terms|(?:in|into|to) the public domain/,
  /(?:released|distributed|available|provided|published) under [^.]{0,60}(?:licen[cs]e|terms|gpl)/,
  /governed by [^.]{0,40}licen[cs]e/,
);
/**
 * What may stand before such wording in a real notice: nothing, "This file is", or a name as in "Libfoo is licensed
 * under".
 */
const SUBJECT = anyOf(
  /(?:dual[- ])?(?!licen[cs]ed to (?![^.]{0,80}under))/,
  /(?:use of |the contents of )?(?:this|these|the) (?:[\w-]+ ){0,2}(?:files?|code|software|program|library|work|project|form)\b[^.]{0,60} (?:is|are) (?:[\w-]+ ){0,2}/,
  /(?:\S+ ){1,3}is (?:\w+ )?(?=\w+ under|in the public)/,
);
const OWN_GRANT = new RegExp(String.raw`(?:^\s?|[.!;] |\n\n)${SUBJECT}${GRANTING}`);
const GRANT = new RegExp(String.raw`\b${GRANTING}|${FORMULA.source}|spdx-license-identifier:`);

const RESTRICTION = new RegExp(
  anyOf(
    /confidential|proprietary|trade secret|unauthori[sz]ed|prohibited|forbidden|non-?commercial|\bnda\b|\beula\b/,
    /\b(?:not|no|never) (?:\w+ ){0,3}(?:(?:re)?distribut|cop(?:y|ied)|reproduc|disclos|shar(?:e|ing)|resale|sold|sell|publish)/,
    /(?:internal|personal|evaluation|research|academic|educational|commercial) (?:use|purposes)|\buse only|(?:may|must|shall) not be used/,
    /(?:written|express|prior) (?:permission|consent|approval)|rights reserved|property of|licen[cs]e agreement/,
  ),
);

/** Words that a line of a notice is likely to hold. A bare "license" or "copyright" is not among them: prose has those too. */
export const LEGAL_WORDING = new RegExp(
  anyOf(
    /licen[cs]ed (?:under|to the)|(?:this|under the|copy of the|see the|terms of the|with the|public|style|contributor) [\w. -]{0,30}licen[cs]e/,
    /licen[cs]e(?:s\/|:| is distributed| file (?:in|at|for|that|distr)| as published| for (?:more|the specific))|^@?licen[cs]e$/,
    /(?:above|regarding|the) copyright (?:notice|holder|owner)|warrant(?:y|ies)|\bliab|merchantab|disclaim|damages/,
    /permission (?:is hereby|to use|notice)|written permission|redistribut(?:ions? (?:and use|of source|in binary)|e it)/,
    /rights (?:reserved|to use)|terms (?:and conditions|of use)|provided \W{0,2}as.is\b|following conditions/,
    /free software|^this \w+ is part of|this notice|\bconfidential|proprietary|foundation, inc|boston, ma\b/,
  ),
  "i",
);

const fold = (text: string): string => text.toLowerCase().replace(/\s+/g, " ");

/** An SPDX licence tag, also with a typo in "Identifier". A tag that prose or a string only quotes does not match. */
const TAG = /(?<![a-z] |["'`])SPDX-Licen[cs]e-Ident[a-z]{2,6}\s{0,9}:\s{0,9}(\S[^\n]*)/i;

/**
 * The expression in a text's SPDX tag, in lower case and without spaces, for comparing. Brackets stay only if it has
 * both AND and OR.
 */
export function taggedLicense(text: string): string | undefined {
  const expression = TAG.exec(text)?.[1]?.toLowerCase();
  const isMixed = expression?.includes(" and ") && expression.includes(" or ");
  return expression?.replace(isMixed ? /\s|\.$/g : /[\s()]|\.$/g, "");
}

/** True if a text grants or reserves rights as a notice does. Text that only talks about licences is not a notice. */
export function isNotice(text: string): boolean {
  return [text.toLowerCase(), fold(text)].some((folded) => FORMULA.test(folded) || OWN_GRANT.test(folded));
}

export function restrictsUse(text: string): boolean {
  return RESTRICTION.test(fold(text));
}

export function grantsRights(text: string): boolean {
  return GRANT.test(text.toLowerCase()) || GRANT.test(fold(text));
}

const MARKS = [...Object.entries(FAMILIES), ...Object.entries(VARIANTS).map(([name, [mark]]) => [name, mark] as const)];

function traitsOf(text: string): Set<string> {
  const versions = Array.from(text.matchAll(VERSION), (match) => `v${Number(match[1])}`);
  return new Set([...MARKS.filter(([, mark]) => mark.test(text)).map(([name]) => name), ...versions]);
}

/** The traits of our own header, kept because one file after another is compared with the same header. */
let latest: { readonly ours: string; readonly traits: ReadonlySet<string> } | undefined;

/**
 * True if a comment is under another licence than the header text `ours`. `extra` is the part of the comment that our
 * header lacks.
 */
export function namesOtherLicense(comment: string, extra: string, ours: string): boolean {
  if (latest?.ours !== ours) latest = { ours, traits: traitsOf(fold(ours)) };
  const [whole, own] = [fold(comment), latest.traits];
  const found = traitsOf(whole);
  const omits = Object.entries(VARIANTS).some(
    ([name, [, where]]) => own.has(name) && !found.has(name) && where.test(whole),
  );
  if (omits) return true;
  const namingLines = extra.split("\n").filter((line) => /licen[cs]e|gpl/i.test(line));
  const legal = grantsRights(extra) ? extra : namingLines.join(" ");
  if ([...traitsOf(fold(legal))].some((trait) => !own.has(trait))) return true;
  return grantsRights(extra.replace(/all rights reserved/gi, "")) && ![...found].some((trait) => trait in FAMILIES);
}

const LICENSE_NAME = new RegExp(
  ["^(?:lesser|library|affero|later|only|not|no)$", ...Object.values(FAMILIES).map(({ source }) => source)].join("|"),
);

export function isLicenseName(word: string): boolean {
  return LICENSE_NAME.test(word);
}
