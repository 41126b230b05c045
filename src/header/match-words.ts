// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readStatement } from "../licenses/copyright.js";
import type { Head, Span } from "../text.js";
import { type CommentLine, leadingComments, uncomment } from "./comments.js";
import { compileLine, departure, type Line, matchLine } from "./line.js";
import { ANY, LINES } from "./markers.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

/** A word, or the dash of a spaced range. Anything else between spaces is decoration. */
const wordPattern = (): RegExp => /(?<!\S)(?:(?=\S*?[\p{L}\p{N}©\uFDD0-\uFDD3])\S+|(?<=\d )[-–](?= \d))/gu;
/** Joins words that were on separate lines, so that a header cannot end in the middle of one. */
const WRAP = "\u2028";

const compiled = new WeakMap<Template, Line>();

function flatTemplate(template: Template, spec: HeaderSpec): Line {
  let line = compiled.get(template);
  if (!line) {
    const text = template.commented ? uncomment(template.header.text, spec.syntax).join(" ") : template.header.text;
    const words = (text.match(wordPattern()) ?? []).join(" ").replace(` ${LINES} `, ANY).replace(LINES, ANY);
    line = compileLine(words, `(?=${WRAP})`, `[ ${WRAP}]`);
    compiled.set(template, line);
  }
  return line;
}

function flatten(lines: readonly CommentLine[]): { flat: string; offsets: number[] } {
  let flat = "";
  const offsets: number[] = [];
  for (const line of lines) {
    const words = [...line.text.matchAll(wordPattern())];
    for (const word of words) {
      flat += word[0] + (word === words.at(-1) ? WRAP : " ");
      for (let index = 0; index <= word[0].length; index++) offsets.push(line.textStart + word.index + index);
    }
  }
  return { flat, offsets };
}

/** Where the comments at `start` first hold another word than the template, and the template's line that has it. */
export function firstOtherWord(
  text: string,
  start: number,
  template: Template,
  spec: HeaderSpec,
): { at: number; expected: string } | undefined {
  const { flat, offsets } = flatten(leadingComments(text, start, spec.syntax).flatMap((comment) => comment.lines));
  const { source } = flatTemplate(template, spec);
  const { inSource, inFound } = departure(source, flat.replaceAll(WRAP, " "));
  const at = offsets[inFound - (inSource - source.lastIndexOf(" ", inSource - 1) - 1)];
  let words = source
    .slice(0, inSource + 1)
    .trimEnd()
    .split(" ").length;
  const expected = template.lines.find((line) => {
    words -= line.source.match(wordPattern())?.length ?? 0;
    return words <= 0;
  });
  return at === undefined || !expected || source[inSource] === ANY ? undefined : { at, expected: expected.source };
}

/** Compares the comments at `start` with a template word for word, whatever their style and wrapping. */
export function matchWords(
  { text, complete }: Head,
  start: number,
  template: Template,
  spec: HeaderSpec,
): (Span & { slots: Span[] }) | undefined {
  const comments = leadingComments(text, start, spec.syntax).filter((comment) => comment.closed);
  const lines = comments.flatMap((comment) => comment.lines).filter((line) => complete || line.end < text.length);
  const author = template.header.author?.split("\n")[0];
  const isOthers = (line: CommentLine): boolean => !!readStatement(line.text) && !line.text.includes(author ?? "\n");
  const choices = spec.otherHolders ? [lines, lines.filter((line) => !isOthers(line))] : [lines];

  for (const choice of choices) {
    const { flat, offsets } = flatten(choice);
    const slots: Span[] = [];
    const end = offsets[matchLine(flatTemplate(template, spec), flat, 0, slots)];
    if (end === undefined) continue;
    const inFile = slots.map((slot) => ({ start: offsets[slot.start] ?? end, end: offsets[slot.end] ?? end }));
    return { start, end, slots: inFile };
  }
  return undefined;
}
