// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseCopyright } from "../../licenses/copyright.js";
import type { Span } from "../../text.js";
import { after, type Comment, type CommentLine } from "../comments.js";
import { LEGAL_WORDING } from "./license-traits.js";
import type { Role } from "./line-roles.js";

/** Text to take out. With `whole`, a comment goes entirely; otherwise the rest of it stays a comment. */
export interface Cut extends Span {
  readonly whole: boolean;
  /** Where its comment begins. */
  readonly commentStart: number;
}

/** What tools read from comments: `go:build`, `type: ignore`, `@ts-nocheck`, `eslint-disable` and their like. */
const DIRECTIVE =
  /^(?:(?!https?:)[a-z][\w-]*:\s?\S|[@+](?!licen[cs]e|copyright)[a-z]|<reference |-\*-|NOLINT|(?:eslint|prettier|biome|deno|clang|stylelint)-|(?:noqa|nolint|nosec|pragma|shellcheck|eslint|jshint|istanbul)\b)/;
/** A copyright statement that prose only quotes: "matches Copyright 2020 Name". */
const IN_SENTENCE = /^(?!copyright|portions|©|\(c\)).{0,200}?(?:[a-z] |["'`])copyright/i;
const GO_DOC = /^Package \w+ [a-z]/;

const isText = (role: Role | undefined): boolean => role !== undefined && role !== "blank" && role !== "rule";

/** The span of the `taken` lines and their decoration. Nothing, if other text lies between them. */
export function cutOut(
  text: string,
  comment: Comment,
  roles: readonly Role[],
  taken: readonly boolean[],
  sharesLineWithContent: boolean,
): Cut | undefined {
  let [first, last] = [taken.indexOf(true), taken.lastIndexOf(true)];
  if (first < 0 || roles.some((role, index) => index > first && index < last && isText(role) && !taken[index])) {
    return undefined;
  }
  const commentStart = comment.start;
  const above = roles.slice(0, first);
  const [textAbove, textBelow] = [above.some(isText), roles.slice(last + 1).some(isText)];
  if (!textAbove && !textBelow) {
    return {
      start: comment.start,
      end: sharesLineWithContent ? comment.end : after(text, comment),
      whole: true,
      commentStart,
    };
  }

  const [top, bottom] = comment.block ? [1, roles.length - 2] : [0, roles.length - 1];
  if (!textAbove) first = Math.min(first, top);
  if (!textBelow) {
    while (first > top && roles[first - 1] === "blank") first--;
    // A banner around the header goes with it.
    if (roles[first - 1] === "rule" && roles.slice(last + 1, bottom + 1).includes("rule")) {
      [first, last] = [first - 1, bottom];
      while (first > top && roles[first - 1] === "blank") first--;
    }
  } else {
    while (last < bottom && roles[last + 1] === "blank") last++;
    const boxed = !textAbove && above.slice(top).includes("rule") && roles[last + 1] === "rule";
    if (boxed) for (last++; last < bottom && roles[last + 1] === "blank"; ) last++;
  }
  const [from, to] = [comment.lines[first], comment.lines[last]];
  if (!from || !to) return undefined;
  const part = (start: number, end: number): Cut => ({ start, end, whole: false, commentStart });
  // On a block's first line the opener stays, and with it the line break.
  if (first < top) return part(from.textStart - (text[from.textStart - 1] === " " ? 1 : 0), to.end);
  return part(from.start, last > bottom ? to.end : Math.min(to.end + 1, text.length));
}

/** Whether a line that is taken goes on with the sentence of one that is not. */
function splitsSentence({ lines }: Comment, taken: readonly boolean[]): boolean {
  return lines.some((line, index) => {
    const above = lines[index - 1];
    const opensNotice = /^(?:Copyright|COPYRIGHT|SPDX-|©|\([cC]\)|@|Licen[cs]e)/.test(line.text);
    return taken[index] && above?.kind === "text" && !taken[index - 1] && !/[.!?]$/.test(above.text) && !opensNotice;
  });
}

/**
 * The lines of a notice whose wording we do not know: legal ones, and those that carry on their sentences. None, if
 * they cannot be told from the prose around them.
 */
export function noticeLines(comment: Comment, roles: readonly Role[]): boolean[] {
  const isDirective = (line: CommentLine, index: number): boolean =>
    roles[index] === "prose" && DIRECTIVE.test(line.text);
  const taken = comment.lines.map(
    (line, index) =>
      isText(roles[index]) && !isDirective(line, index) && (roles[index] !== "prose" || LEGAL_WORDING.test(line.text)),
  );
  for (const [index, line] of comment.lines.entries()) {
    const before = comment.lines[index - 1];
    if (taken[index] && (GO_DOC.test(line.text) || (roles[index] === "holder" && IN_SENTENCE.test(line.text))))
      return [];
    if (taken[index] || roles[index] !== "prose" || isDirective(line, index)) continue;
    const isOpenSentence = before && taken[index - 1] && !/[.>]$/.test(before.text);
    const carriesOn = isOpenSentence && !parseCopyright(before.text) && !/SPDX-|:\/\//.test(before.text);
    const isLink = /^<?https?:\/\/\S*licen/i.test(line.text);
    const paragraph = roles.slice(index).findIndex((role) => !isText(role));
    const enclosed =
      taken[index - 1] && taken.slice(index, paragraph < 0 ? undefined : index + paragraph).includes(true);
    // After "the MIT License" with no full stop, a capital is as likely to begin something else.
    const mayBeNew =
      /^\p{Lu}\p{Ll}/u.test(line.text) && /(?:licen[cs]e|\d|\)|\b\p{Lu}\S*)$/u.test(before?.text.slice(-200) ?? "");
    if (carriesOn && mayBeNew && !enclosed) return [];
    taken[index] = Boolean(carriesOn || isLink || enclosed);
  }
  // Inside a notice, a paragraph that is mostly legal may open with plain words, as "Unless required by…" does.
  for (let start = taken.indexOf(true); start >= 0 && start < roles.length; start++) {
    const length = [...roles.slice(start), "blank" as const].findIndex((role) => !isText(role));
    const own = taken.slice(start, start + length);
    const opening = own.indexOf(true);
    const runsOn = comment.lines
      .slice(start, start + opening)
      .every(({ text }) => !/[.!?]$/.test(text) && !DIRECTIVE.test(text));
    if (opening > 0 && runsOn && 2 * own.filter(Boolean).length >= length) taken.fill(true, start, start + opening);
    start += length;
  }
  return splitsSentence(comment, taken) ? [] : taken;
}
