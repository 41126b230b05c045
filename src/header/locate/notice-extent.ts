// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// --foreign replace deletes a notice whose wording we do not know. This file tells its lines from the prose around it.

import { parseCopyright } from "../../licenses/copyright.js";
import { SIGN } from "../../licenses/vocabulary.js";
import type { Comment } from "../comments.js";
import { LEGAL_WORDING } from "./license-traits.js";
import { isText, type Role } from "./line-roles.js";

/** What tools read from comments: `go:build`, `type: ignore`, `@ts-nocheck`, `eslint-disable` and their like. */
const DIRECTIVE =
  /^(?:(?!https?:)[a-z][\w-]*:\s?\S|[@+](?!licen[cs]e|copyright)[a-z]|<reference |-\*-|NOLINT|(?:eslint|prettier|biome|deno|clang|stylelint)-|(?:noqa|nolint|nosec|pragma|shellcheck|eslint|jshint|istanbul)\b)/;
/** A copyright line that prose only quotes, as in "This matches Copyright 2020 Name". */
const QUOTED_COPYRIGHT = new RegExp(
  String.raw`^(?!copyright|portions|${SIGN}).{0,200}?(?:[a-z] |["'\x60])copyright`,
  "i",
);
/** Go's documentation comment: "Package foo does…". */
const GO_DOC = /^Package \w+ [a-z]/;
const LICENSE_LINK = /^<?https?:\/\/\S*licen/i;
const OPENS_NOTICE = new RegExp(`^(?:Copyright|COPYRIGHT|SPDX-|${SIGN}|@|Licen[cs]e)`);

/** One line of the comment, and whether it has been found to belong to the notice. */
interface Line {
  readonly text: string;
  readonly role: Role;
  isNotice: boolean;
}

const isDirective = ({ role, text }: Line): boolean => role === "prose" && DIRECTIVE.test(text);

/** True if the line alone shows that it is part of a notice. */
function isLegal(line: Line): boolean {
  if (!isText(line.role) || isDirective(line)) return false;
  return line.role !== "prose" || LEGAL_WORDING.test(line.text);
}

/** True for a line that has legal words but is documentation, which must never be deleted. */
const isDocumentation = ({ role, text }: Line): boolean =>
  GO_DOC.test(text) || (role === "holder" && QUOTED_COPYRIGHT.test(text));

/** A copyright line, a tag and a link are complete without a full stop. */
function endsInMidSentence(text: string): boolean {
  return !/[.>]$/.test(text) && !parseCopyright(text) && !/SPDX-|:\/\//.test(text);
}

/** After "the MIT License" with no full stop, a capital letter is as likely to start something else. */
function mayStartNewSentence(previous: string, text: string): boolean {
  return /^\p{Lu}\p{Ll}/u.test(text) && /(?:licen[cs]e|\d|\)|\b\p{Lu}\S*)$/u.test(previous.slice(-200));
}

/** The runs of text lines between blank lines and rulers. */
function paragraphsOf(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (isText(line.role)) paragraphs.at(-1)?.push(line);
    else paragraphs.push([]);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

/** Marks the plain lines that continue a legal sentence or stand between legal lines. Returns false if that is unclear. */
function markContinuations(paragraph: readonly Line[]): boolean {
  const lastLegalIndex = paragraph.findLastIndex(({ isNotice }) => isNotice);
  for (const [index, line] of paragraph.entries()) {
    if (line.isNotice || line.role !== "prose" || isDirective(line)) continue;
    const previous = paragraph[index - 1];
    const isEnclosed = previous?.isNotice === true && index < lastLegalIndex;
    const continuesSentence = previous?.isNotice === true && endsInMidSentence(previous.text);
    if (continuesSentence && !isEnclosed && mayStartNewSentence(previous.text, line.text)) return false;
    line.isNotice = continuesSentence || isEnclosed || LICENSE_LINK.test(line.text);
  }
  return true;
}

/** A paragraph that is mostly legal may open with plain words, as "Unless required by applicable law…" does. */
function markPlainOpening(paragraph: readonly Line[]): void {
  const opening = paragraph.slice(
    0,
    Math.max(
      0,
      paragraph.findIndex(({ isNotice }) => isNotice),
    ),
  );
  const isOneSentence = opening.every(({ text }) => !/[.!?]$/.test(text) && !DIRECTIVE.test(text));
  const isMostlyLegal = 2 * paragraph.filter(({ isNotice }) => isNotice).length >= paragraph.length;
  if (isOneSentence && isMostlyLegal) for (const line of opening) line.isNotice = true;
}

/** True if a line of the notice goes on with the sentence of a line that is not part of it. */
function splitsSentence(paragraph: readonly Line[]): boolean {
  return paragraph.some((line, index) => {
    const previous = paragraph[index - 1];
    if (!line.isNotice || !previous || previous.isNotice) return false;
    return !/[.!?]$/.test(previous.text) && !OPENS_NOTICE.test(line.text);
  });
}

/** For each line of a comment, whether it belongs to the notice in it. The list is empty if that cannot be told. */
export function noticeLines(comment: Comment, roles: readonly Role[]): boolean[] {
  const lines = comment.lines.map(
    ({ text }, index): Line => ({ text, role: roles[index] ?? "blank", isNotice: false }),
  );
  for (const line of lines) line.isNotice = isLegal(line);
  if (lines.some((line) => line.isNotice && isDocumentation(line))) return [];

  const paragraphs = paragraphsOf(lines);
  if (!paragraphs.every(markContinuations)) return [];
  // The notice's first paragraph is left as it is, since plain words above a notice are usually a description.
  const firstParagraph = paragraphs.findIndex((paragraph) => paragraph.some(({ isNotice }) => isNotice));
  for (const paragraph of paragraphs.slice(firstParagraph + 1)) markPlainOpening(paragraph);
  return paragraphs.some(splitsSentence) ? [] : lines.map(({ isNotice }) => isNotice);
}
