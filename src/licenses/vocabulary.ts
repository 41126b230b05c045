// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The words of a copyright line, as pieces of regular expressions. The guard keeps its own copies on purpose, so that
// a mistake here cannot fool both a planner and the check on its plan.

/** "©" or "(c)". */
export const SIGN = String.raw`(?:©|\([cC]\))`;

/** Anything that can open a copyright line. Use it with the flag `i`. */
export const MARK = String.raw`(?:copyright|copr\.|${SIGN})`;

/** A year from 1900 to 2099. */
export const YEAR_DIGITS = String.raw`(?:19|20)\d\d`;

/** A year that is not part of a longer number. */
export const WHOLE_YEAR = String.raw`(?<!\d)${YEAR_DIGITS}(?!\d)`;

/** A word that stands in for a year, such as "yyyy" or "20xx". Use it with the flag `i`. */
export const YEAR_PLACEHOLDER = "(?:yyyy|years?|xxxx|(?:19|20)[xy?]{2})";

const BLANK_WORD = String.raw`(?:full|your|company|name|of|the|copyright|holder|owner|author|organi[sz]ation|project|insert|here|year|yyyy|date|email|\(s\))`;

/** A blank that nobody has filled in, such as "[fullname]" or "<copyright holders>". "[Other Ltd]" is a name. */
export const BRACKETED_PLACEHOLDER = String.raw`[<[{]+(?:${BLANK_WORD}s?[ _'-]?)+[>\]}]+`;

export const ANY_YEAR = new RegExp(WHOLE_YEAR);
const AT_START_YEAR = new RegExp(`^${WHOLE_YEAR}`);
const ANY_MARK = new RegExp(MARK, "i");

export const startsWithYear = (text: string): boolean => AT_START_YEAR.test(text);
export const isYear = (text: string): boolean => text.length === 4 && startsWithYear(text);
export const hasCopyrightMark = (text: string): boolean => ANY_MARK.test(text);

/** True if a line has a blank that nobody has filled in: "[yyyy]", "<name of author>", "$YEAR" or "Your Company". */
export function hasPlaceholder(line: string): boolean {
  const inBrackets = String.raw`${BRACKETED_PLACEHOLDER}|[[<{]+\s*(?:${YEAR_PLACEHOLDER}|date|(?:full ?|your |company |project )?name\b[^\]>}@]*|(?:copyright )?(?:owner|holder|author)s?)\s*[\]>}]`;
  return new RegExp(
    String.raw`${inBrackets}|\$\{?(?:year|today|owner|author)|\b(?:yyyy|20xx)\b|\byour (?:name|company)\b`,
    "i",
  ).test(line);
}
