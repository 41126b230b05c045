// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Names the cause when a file starts with none of the accepted headers.
import type { RuleId } from "../finding.js";
import { type DecodedText, lineAt, lineStart, skipBlankLines } from "../text.js";
import type { Diagnosis } from "./diagnosis.js";
import { type FirstDifference, findFirstDifference, firstLineWithWords } from "./first-difference.js";
import type { HeaderLocation } from "./locate/locate.js";
import type { ForeignNotice } from "./locate/search-state.js";
import { isYearSlot, showSlots } from "./markers.js";
import { matchAt } from "./match.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

interface Cause {
  readonly rule: RuleId;
  readonly message: string;
  readonly at: number;
  /** The header's line to show as expected, with its slots still open. */
  readonly expectedLine: string | undefined;
}

const COPYRIGHT_SIGN = /^(?:\(c\)|©)/i;

function hasFewerLines({ text, complete }: DecodedText, start: number, count: number): boolean {
  let lines = 1;
  for (let at = text.indexOf("\n", start); at >= 0 && lines < count; at = text.indexOf("\n", at + 1)) lines++;
  return complete && lines < count;
}

/** Tells whether our own header differs in its years, in its holder or elsewhere. */
function causeInOwnHeader(difference: FirstDifference, author: string | undefined): Cause {
  const { at, expectedLine = "", matchingLength, foundRest } = difference;
  const otherText: Cause = { rule: "header-text", message: "changed text", at, expectedLine };
  if (matchingLength === undefined) return otherText;
  const expectedRest = expectedLine.slice(matchingLength);
  // "Copyright (c) 2020" differs from "Copyright 2020" where the year should be, but the year is not the cause.
  if (COPYRIGHT_SIGN.test(foundRest) || COPYRIGHT_SIGN.test(expectedRest)) return otherText;

  const hasUnwantedYear =
    /^(?:19|20)\d\d\b/.test(foundRest) && !/^\d/.test(expectedRest) && /copyright|©|\(c\)/i.test(expectedLine);
  if (isYearSlot(expectedRest[0]) || hasUnwantedYear)
    return { rule: "header-year", message: "bad year", at, expectedLine };

  const authorStart = author ? expectedLine.indexOf(author) : -1;
  const isInAuthor =
    authorStart >= 0 && matchingLength >= authorStart && matchingLength < authorStart + (author?.length ?? 0);
  return isInAuthor ? { rule: "header-author", message: "wrong author", at, expectedLine } : otherText;
}

/** Points at another party's line, and shows the line of our header that corresponds to it. */
function causeInForeignNotice(
  text: string,
  notice: ForeignNotice,
  difference: FirstDifference,
  template: Template,
): Cause {
  const [rule, message, ourLinePattern] =
    notice.what === "holder"
      ? (["header-author", "wrong author", /copyright|©/i] as const)
      : (["header-license", "another licence", /licen[cs]e/i] as const);
  const isOnDifferingLine = lineStart(text, notice.at) === lineStart(text, difference.at);
  if (isOnDifferingLine) return { rule, message, at: difference.at, expectedLine: difference.expectedLine };
  const ourLine = template.lines.find(({ source }) => ourLinePattern.test(source));
  return { rule, message, at: notice.at, expectedLine: ourLine?.source ?? difference.expectedLine };
}

/** `start` is where the header should begin. */
function findCause(decoded: DecodedText, start: number, location: HeaderLocation, spec: HeaderSpec): Cause {
  const { template, own, foreign, doubt } = location;
  const difference = findFirstDifference(decoded, start, template, spec);
  const atTop = (rule: RuleId, message: string): Cause => {
    const expectedLine = template.lines[firstLineWithWords(template)]?.source ?? difference.expectedLine;
    return { rule, message, at: start, expectedLine };
  };

  const [notice] = foreign;
  if (notice) return causeInForeignNotice(decoded.text, notice, difference, template);
  if (difference.expectedLine === undefined)
    return { rule: "header-spacing", message: "no blank line after the header", at: difference.at, expectedLine: "" };
  if (!difference.hasMatchedWords) {
    if (own.length === 0 && !doubt) return atTop("header-missing", "missing header");
    if (doubt?.at !== undefined) return atTop("header-position", "the header is not at the top");
  }
  const ownStart = own[0]?.commentStart ?? start;
  if (ownStart > start && matchAt(decoded, ownStart, spec))
    return atTop("header-position", "the header is below another comment: move it up, or list that under keep-first");
  return causeInOwnHeader(difference, template.header.author);
}

export function diagnoseMismatch(decoded: DecodedText, location: HeaderLocation, spec: HeaderSpec): Diagnosis {
  const { preamble, template } = location;
  const start = skipBlankLines(decoded.text, preamble.end);
  const { rule, message, at, expectedLine = "" } = findCause(decoded, start, location, spec);
  const tooShort = hasFewerLines(decoded, start, template.lines.length + template.blankLinesAfter + 1);
  return { rule, message, at, expected: showSlots(expectedLine), found: lineAt(decoded.text, at), tooShort, location };
}
