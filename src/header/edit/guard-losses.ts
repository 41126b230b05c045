// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The part of the guard that compares the comments before and after an edit. Nothing that they say may be lost.
import { findLostWord } from "./guard-words.js";
import { findLostYear, findPlaceholderForYear } from "./guard-years.js";
import { BY_HAND, type Refusal, refuse } from "./plan.js";

/** What an edit may take out of the comments. */
export interface AllowedLosses {
  /** True if a whole notice may go, as under --foreign replace. */
  readonly anything?: boolean;
  /** Texts whose words may go, such as a former header. `WILDCARD` in them stands for any words. */
  readonly texts?: readonly string[];
  /** True if years may change on every line. Otherwise they may change only on copyright lines. */
  readonly yearsAnywhere?: boolean;
  /** Whether a year that the old comments have must still be there afterwards. */
  readonly keeps: (year: number, isEarliest: boolean) => boolean;
}

/** Minifiers and documentation tools act on a comment that has one of these, such as `@license`. */
const TOOL_MARK = /^\/[*/]!|@(?:licen[cs]e|preserve|copyright)\b|<\/?(?:copyright|licen[cs]e)\b/i;
/** An opening bracket that nothing on its line closes may itself start a comment, as in Lua's `--[=[`. */
const OPEN_BRACKET = /^[^\w\]}]{0,8}(?:\[[^\]]*|\{[^}]*)$/;

const linesOf = (comments: readonly string[]): string[] => comments.flatMap((comment) => comment.split("\n"));

function losesOpenBracket(changedComments: readonly string[], newLines: readonly string[]): boolean {
  const hadOne = changedComments.some((comment) => !comment.includes("\n") && OPEN_BRACKET.test(comment));
  return hadOne && !newLines.some((line) => OPEN_BRACKET.test(line));
}

/** The tool mark of a changed comment, unless that comment is replaced by one that has the mark too. */
function findLostToolMark(
  changed: readonly string[],
  added: readonly string[],
  allowedTexts: readonly string[],
): string | undefined {
  const mark = changed.map((comment) => TOOL_MARK.exec(comment)?.[0]).find((one) => one !== undefined);
  if (!mark || allowedTexts.some((text) => text.includes(mark))) return undefined;
  const isCarriedOver = added.length === changed.length && added.some((comment) => comment.includes(mark));
  return isCarriedOver ? undefined : mark;
}

/** Refuses if the comments `after` lack a word, a year or a mark that the comments `before` have. */
export function findLoss(
  before: readonly string[],
  after: readonly string[],
  allowed: () => AllowedLosses,
): Refusal | undefined {
  const changed = before.filter((comment) => !after.includes(comment));
  if (changed.length === 0) return undefined;
  const { anything, texts = [], yearsAnywhere = false, keeps } = allowed();
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const deletedLines = linesOf(changed).filter((line) => !newLines.includes(line));
  const addedLines = newLines.filter((line) => !oldLines.includes(line));

  if (losesOpenBracket(changed, newLines))
    return refuse("the edit would take out a bracket that may open a comment", BY_HAND);
  const placeholder = findPlaceholderForYear(deletedLines, addedLines);
  if (placeholder)
    return refuse(`a year would be replaced by ${placeholder}`, "Write <<YEAR>> for the year in the header text.");
  if (anything) return undefined;

  const addedComments = after.filter((comment) => !before.includes(comment) && !oldLines.includes(comment));
  const mark = findLostToolMark(changed, addedComments, texts);
  if (mark)
    return refuse(
      `tools read its comment by the mark ${mark}, which the new header would lose`,
      BY_HAND,
      `To keep the mark, choose a style or a header text that has ${mark}.`,
    );
  const year = findLostYear(deletedLines, newLines, keeps);
  if (year) return refuse(`the year ${year} would be lost`, BY_HAND);
  const word = findLostWord(oldLines, [...newLines, ...linesOf(texts)], yearsAnywhere);
  if (word)
    return refuse(
      `the word "${word.slice(0, 40)}" differs from the header, and may be there on purpose`,
      BY_HAND,
      "To overwrite the old text, run with --fix --foreign replace.",
    );
  return undefined;
}
