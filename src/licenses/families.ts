// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// How comments and notices name the families of licences.

/** For each family of licences, wording that only it has. The patterns expect lower-case text with single spaces. */
export const FAMILIES: Readonly<Record<string, RegExp>> = {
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

/**
 * Words that tell licences of one family apart, such as "lesser". If a comment has the `context` and lacks the `mark`,
 * it is the other variant.
 */
export const VARIANTS: Readonly<Record<string, readonly [mark: RegExp, context: RegExp]>> = {
  lesser: [/\blgpl|(?:lesser|library) general/, /general public licen/],
  affero: [/\bagpl|\baffero\b/, /general public licen/],
  later: [/later version|or.later|gpl[-v]?[\d.]+\+/, /foundation[,;.]? version \d|foundation\. /],
  endorsement: [/endorse or promote|bsd.3|3.clause/, /provided with the distribution\. this software is provided/],
  cecillB: [/cecill-b/, /cecill license/],
  cecillC: [/cecill-c/, /cecill license/],
};

/** Names that mean a licence wherever they stand. */
export const CERTAIN_NAME =
  /\b[AL]?GPL(?:\b|v?\d)|\b(?:WTFPL|EUPL|CDDL|CC0|CC[- ]BY|0BSD|BSD-\d-Clause|(?:Apache|MPL|EPL)-\d|Unlicense)\b|[Pp]ublic[ -][Dd]omain(?! name| suffix)|PUBLIC DOMAIN|[Cc]reative [Cc]ommons|\b(?:[Cc]opyleft|[Bb]eerware|[Ff]reeware|[Ss]hareware)\b/;
/** Names that also mean other things, as in "MIT Kerberos" or "BSD sockets". */
export const AMBIGUOUS_NAME = String.raw`(?:MIT|BSD|ISC|MPL|EPL|Apache(?: v?2(?:\.0)?)?)`;

/** The name of any well-known licence, whatever else it may mean. */
export const ANY_NAME = new RegExp(
  String.raw`\b${AMBIGUOUS_NAME}\b|\b(?:GNU|Boost|[Zz]lib|Artistic|Mozilla|Eclipse|PSF|Ruby's|Perl)\b`,
);

/** Words of a link that name a licence wherever they stand. */
export const LICENSE_WORD =
  /^(?:[al]?gpl|gfdl|fdl|sspl|busl|mpl|epl|eupl|cddl|eula|commonsclause|polyformproject|noncommercial)$/;

/** Words that name a licence only in a link about licences. "mit" is also in mit.edu. */
export const LICENSE_WORD_IN_CONTEXT = /^(?:apache|mit|bsd|isc|bsl|elastic|nc|nd|commercial|enterprise|proprietary)$/;
