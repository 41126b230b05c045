// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Names the cause when a file starts with none of the accepted headers.

import type { RuleId } from "../finding.js";
import { firstYears } from "../licenses/copyright.js";
import { hasCopyrightMark, SIGN, startsWithYear } from "../licenses/vocabulary.js";
import { type DecodedText, lineAt, lineStart, skipBlankLines } from "../text.js";
import type { Diagnosis } from "./diagnosis.js";
import { type FirstDifference, findFirstDifference, firstLineWithWords } from "./first-difference.js";
import type { HeaderLocation } from "./locate/locate.js";
import type { ForeignNotice } from "./locate/search-state.js";
import { isYearSlot, showSlots } from "./markers.js";
import { matchAt } from "./match.js";
import { holderMessage, licenseMessage, yearMessage } from "./messages.js";
import type { HeaderSpec } from "./spec.js";
import { render, type Template } from "./template.js";
import { type YearRule, yearsToWrite } from "./years.js";

interface Cause {
  readonly rule: RuleId;
  readonly at: number;
  /** The header's line to show as expected, with its slots still open. */
  readonly expectedLine: string | undefined;
}

const STARTS_WITH_SIGN = new RegExp(`^${SIGN}`);

function hasFewerLines({ text, complete }: DecodedText, start: number, count: number): boolean {
  let lines = 1;
  for (let at = text.indexOf("\n", start); at >= 0 && lines < count; at = text.indexOf("\n", at + 1)) lines++;
  return complete && lines < count;
}

/** Tells whether our own header differs in its years, in its holder or elsewhere. */
function ruleForOwnHeader(
  { expectedLine = "", matchingLength, foundRest }: FirstDifference,
  author: string | undefined,
): RuleId {
  if (matchingLength === undefined) return "header-text";
  const expectedRest = expectedLine.slice(matchingLength);
  // "Copyright (c) 2020" differs from "Copyright 2020" where the year should be, but the year is not the cause.
  if (STARTS_WITH_SIGN.test(foundRest) || STARTS_WITH_SIGN.test(expectedRest)) return "header-text";

  const hasUnwantedYear = startsWithYear(foundRest) && !/^\d/.test(expectedRest) && hasCopyrightMark(expectedLine);
  if (isYearSlot(expectedRest[0]) || hasUnwantedYear) return "header-year";

  const authorStart = author ? expectedLine.indexOf(author) : -1;
  const isInAuthor =
    authorStart >= 0 && matchingLength >= authorStart && matchingLength < authorStart + (author?.length ?? 0);
  return isInAuthor ? "header-author" : "header-text";
}

/** Points at another party's line, and shows the line of our header that corresponds to it. */
function causeInForeignNotice(
  text: string,
  notice: ForeignNotice,
  difference: FirstDifference,
  template: Template,
): Cause {
  const rule = notice.what === "holder" ? "header-author" : "header-license";
  const isOnDifferingLine = lineStart(text, notice.at) === lineStart(text, difference.at);
  if (isOnDifferingLine) return { rule, at: difference.at, expectedLine: difference.expectedLine };
  const ourLinePattern = notice.what === "holder" ? /copyright|©/i : /licen[cs]e/i;
  const ourLine = template.lines.find(({ source }) => ourLinePattern.test(source));
  return { rule, at: notice.at, expectedLine: ourLine?.source ?? difference.expectedLine };
}

/** `start` is where the header should begin. */
function findCause(decoded: DecodedText, start: number, location: HeaderLocation, spec: HeaderSpec): Cause {
  const { template, own, foreign, doubt } = location;
  const difference = findFirstDifference(decoded, start, template, spec);
  const { at, expectedLine } = difference;
  const atTop = (rule: RuleId): Cause => ({
    rule,
    at: start,
    expectedLine: template.lines[firstLineWithWords(template)]?.source ?? expectedLine,
  });

  const [notice] = foreign;
  if (notice) return causeInForeignNotice(decoded.text, notice, difference, template);
  if (expectedLine === undefined) return { rule: "header-spacing", at, expectedLine: "" };
  if (!difference.hasMatchedWords) {
    if (own.length === 0 && !doubt) return atTop("header-missing");
    if (doubt?.at !== undefined) return atTop("header-position");
  }
  const ownStart = own[0]?.commentStart ?? start;
  if (ownStart > start && matchAt(decoded, ownStart, spec)) return atTop("header-position");
  return { rule: ruleForOwnHeader(difference, template.header.author), at, expectedLine };
}

/** A line of the header as the user could paste it: with the years that --fix would write, and any default values. */
function pasteableLine(line: string, { template }: HeaderLocation, years: string): string {
  if (!/[\uFDD0-\uFDD4]/.test(line)) return line;
  const values = template.slots.map((slot, index) =>
    isYearSlot(slot) ? years : template.header.defaults[index] || showSlots(slot),
  );
  const index = template.lines.findIndex(({ source }) => source === line);
  return render(template, values).split("\n", index + 1)[index] ?? showSlots(line);
}

function messageFor(
  { rule, expectedLine = "" }: Cause,
  found: string,
  expected: string,
  location: HeaderLocation,
  spec: HeaderSpec,
): string {
  const [notice] = location.foreign;
  switch (rule) {
    case "header-missing":
      return "The file has no licence header";
    case "header-spacing":
      return "No blank line follows the licence header";
    case "header-position":
      return location.own.length > 0
        ? "The licence header is below another comment"
        : "The licence header is not at the top of the file";
    case "header-author":
      return holderMessage(found, expected, spec.authors[0]);
    case "header-year":
      return yearMessage(
        firstYears(found) ?? "",
        [...expectedLine].some(isYearSlot) ? (firstYears(expected) ?? "") : "",
      );
    default:
      return notice ? licenseMessage(found, notice, spec.license) : "The licence header differs from the required text";
  }
}

export function diagnoseMismatch(
  decoded: DecodedText,
  location: HeaderLocation,
  spec: HeaderSpec,
  yearRule: YearRule,
): Diagnosis {
  const { preamble, template } = location;
  const start = skipBlankLines(decoded.text, preamble.end);
  const cause = findCause(decoded, start, location, spec);
  const expected = pasteableLine(cause.expectedLine ?? "", location, yearsToWrite(yearRule, location.years[0]));
  const found = lineAt(decoded.text, cause.at);
  const tooShort = hasFewerLines(decoded, start, template.lines.length + template.blankLinesAfter + 1);
  return {
    rule: cause.rule,
    message: messageFor(cause, found, expected, location, spec),
    at: cause.at,
    expected,
    found,
    tooShort,
    location,
  };
}
