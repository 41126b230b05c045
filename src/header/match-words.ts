// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../collections.js";
import { parseCopyright } from "../licenses/copyright.js";
import type { DecodedText, Span } from "../text.js";
import { type CommentLine, leadingComments, uncomment } from "./comments.js";
import { compileLine, firstDifferingColumn, type Line, matchLine } from "./line.js";
import { ANY, LINES } from "./markers.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

/** Matches a word, or the dash in "2019 - 2020". Anything else between spaces, such as `***`, is decoration. */
const wordPattern = (): RegExp => /(?<!\S)(?:(?=\S*?[\p{L}\p{N}©\uFDD0-\uFDD3])\S+|(?<=\d )[-–](?= \d))/gu;
/**
 * Takes the place of a line break when a comment is joined into one line. A match must end at one, and so at the end of
 * a line.
 */
const WRAP = "\u2028";

const compiled = new WeakMap<Template, Line>();

function flatTemplate(template: Template, spec: HeaderSpec): Line {
  return remembered(compiled, template, ({ isBoilertmpl, header }) => {
    const text = isBoilertmpl ? uncomment(header.text, spec.syntax).join(" ") : header.text;
    const words = (text.match(wordPattern()) ?? []).join(" ").replace(` ${LINES} `, ANY).replace(LINES, ANY);
    return compileLine(words, `(?=${WRAP})`, `[ ${WRAP}]`);
  });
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

/**
 * Finds the first word in the comments at `start` that differs from the template. Returns its offset and the template's
 * line that has the right word.
 */
export function firstOtherWord(
  text: string,
  start: number,
  template: Template,
  spec: HeaderSpec,
): { at: number; expected: string } | undefined {
  const { flat, offsets } = flatten(leadingComments(text, start, spec.syntax).flatMap((comment) => comment.lines));
  const { source } = flatTemplate(template, spec);
  const { inSource, inFound } = firstDifferingColumn(source, flat.replaceAll(WRAP, " "));
  const at = offsets[inFound - (inSource - source.lastIndexOf(" ", inSource - 1) - 1)];
  const matched = source.slice(0, inSource + 1).trimEnd();
  let words = matched.split(" ").length;
  const expected = template.lines.find((line) => {
    words -= line.source.match(wordPattern())?.length ?? 0;
    return words <= 0;
  });
  return at === undefined || !expected || source[inSource] === ANY ? undefined : { at, expected: expected.source };
}

/** Compares the comments at `start` with a template word for word, whatever their style and wrapping. */
export function matchWords(
  { text, complete }: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): (Span & { slots: Span[] }) | undefined {
  const comments = leadingComments(text, start, spec.syntax).filter((comment) => comment.closed);
  const lines = comments.flatMap((comment) => comment.lines).filter((line) => complete || line.end < text.length);
  const author = template.header.author?.split("\n")[0];
  const isOthers = (line: CommentLine): boolean => !!parseCopyright(line.text) && !line.text.includes(author ?? "\n");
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
