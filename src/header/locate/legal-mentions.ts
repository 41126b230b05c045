// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Tells whether a comment says something about the file's own licence or copyright. The default is yes: a comment
// that uses these words counts as a notice unless it reads as ordinary prose, such as "Parses licence files".

import { AMBIGUOUS_NAME, ANY_NAME, CERTAIN_NAME } from "../../licenses/families.js";
import { SIGN, YEAR_DIGITS } from "../../licenses/vocabulary.js";

/** Every comment that can count has one of these in it. Most comments have none. */
const ANY_LEGAL_WORD = new RegExp(
  String.raw`licen[cs]|copy(?:right|left|ing)|copr\.|${SIGN}|gpl|domain|commons|terms|legal|rights|ware\b|opensource|wtfpl|eula|cddl|\b(?:mit|bsd|isc|mpl|epl|eupl|apache|cc|cc0|0bsd)\b`,
  "i",
);

/** A name such as MIT where it can only be a licence: "under the MIT", or alone as in "tiny.js | MIT | by Jo". */
const NAME_AS_LICENSE = new RegExp(
  String.raw`\bunder (?:the |an? )?(?:\w+ )?${AMBIGUOUS_NAME}(?![ \w]{2})|(?:^|[|(,•·]|\s[-–—])\s*${AMBIGUOUS_NAME}\s*(?:$|[|)•·]|[-–—]\s)`,
  "m",
);
const LINK_TO_TERMS =
  /(?:https?:\/\/|www\.)\S{0,200}?(?:\/(?:un)?licen[cs](?:es?|ing)|\/copying|\/copyright|\/legal|\/terms|\/eula|opensource\.org|creativecommons\.org|license\.org)\b/i;
/** "© Jo", "(c) 2020" and "Copyright Jo", but not "(c) return the value" or "the copyright line". */
const copyrightClaim = (): RegExp =>
  new RegExp(
    String.raw`© ?[\p{L}\d]|\([cC]\) ?${YEAR_DIGITS}|[\w.,|] \([cC]\) \p{Lu}\p{L}+ \p{Lu}|[Cc]opyright(?:ed by|ed material| by|:? (?:\([cC]\)|${YEAR_DIGITS}|\p{Lu}))|\b(?:[Aa]ll|[Ss]ome|[Nn]o) [Rr]ights [Rr]eserved`,
    "u",
  );
const REFERS_TO_TERMS = /same terms as|terms of use\b|\b[Ss]ee (?:the )?(?:file )?\W?COPYING/;

const LEGAL_NOUN = /(?<![\w-])(?:(?:un|re|sub|\w+-)?licen[cs](?:es?|ed|ing)|copyright(?:ed)?)(?![\w(])/i;
/** In a sentence about a licence, these words show that it is this file's: "See LICENSE", "This code is licensed". */
const ABOUT_THIS_FILE =
  /\b(?:under|see|refer|consult|terms|subject|governed|covered|appl(?:y|ies)|granted|disclaims?|waives?|found in|same|separate|commercial|proprietary|permissive|th(?:is|ese) (?:\w+ )?(?:files?|code|software|work|library|program))\b|\bfor (?:\w+ ){0,4}(?:details|information|info)\b|@licen[cs]e|@copyright|^\W*licen[cs](?:es?|ing)\s*[:=]|^\W*licen[cs]ed\b|-licen[cs]ed\b|\bno copyright\b/i;
/** A sentence that says what the code does with licences: "Parses the MIT licence text", "checks that X is licensed". */
const DESCRIBES_THE_CODE =
  /\b(?:checks|classifies|detects|identifies|lists|parses|recogni[sz]es|reports|returns|tests|validates|verifies) (?:(?:that|whether|if) [\w -]{0,80}|(?:(?!under )[\w.-]+ ){0,4})licen[cs]\w*(?: (?!under |and is )[a-z]+){0,8}(?=\.(?!\w)|"|$)/gim;
/** Prose has a subject or a verb as well. "License" alone is a heading. */
const FEWEST_WORDS_OF_PROSE = 3;

function isAboutOwnTerms(sentence: string): boolean {
  if (!LEGAL_NOUN.test(sentence)) return false;
  const wordCount = sentence.match(/\p{L}+/gu)?.length ?? 0;
  return wordCount < FEWEST_WORDS_OF_PROSE || ANY_NAME.test(sentence) || ABOUT_THIS_FILE.test(sentence);
}

const withoutMarks = (comment: string): string => comment.replace(/^[^\p{L}\p{N}©(@\n]{1,200}|[ */#>-]{1,200}$/gmu, "");

export const mayMentionTerms = (text: string): boolean => ANY_LEGAL_WORD.test(text);

/** True if a comment at the very top of a file names a licence or claims a copyright, in any form. */
export function mentionsTerms(comment: string): boolean {
  if (!mayMentionTerms(comment)) return false;
  const text = withoutMarks(comment).replace(DESCRIBES_THE_CODE, "does its job");
  const patterns = [CERTAIN_NAME, NAME_AS_LICENSE, LINK_TO_TERMS, copyrightClaim(), REFERS_TO_TERMS];
  if (patterns.some((pattern) => pattern.test(text))) return true;
  // A line that starts with a capital letter or a tag usually starts a new statement, also without a full stop.
  const sentences = text.split(/[.!?](?:\s|$)|\n\n|\n(?=[A-Z@])/).map((sentence) => sentence.replaceAll("\n", " "));
  return sentences.some(isAboutOwnTerms);
}

/** The stricter test for a comment that stands among code. It must name a licence, as in "MIT licensed". */
export function namesLicense(comment: string): boolean {
  return LEGAL_NOUN.test(comment) && (CERTAIN_NAME.test(comment) || ANY_NAME.test(comment));
}

/** The name of a licence in a line, such as "GPL" or "MIT", for a message to quote. */
export function licenseNameIn(line: string): string | undefined {
  const fullName = /\b(?:GNU |[A-Z][\w-]+ ){1,4}Licen[cs]e\b/.exec(line)?.[0].replace(/^(?:The|This|See) /, "");
  return fullName?.includes(" ") ? fullName : (CERTAIN_NAME.exec(line) ?? ANY_NAME.exec(line))?.[0];
}
