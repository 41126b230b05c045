// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedOnce } from "../collections.js";
import { GO_CONSTRAINTS, SHEBANG } from "../languages/preambles.js";
import { parseCopyright } from "../licenses/copyright.js";
import { type DecodedText, lineEnd, nextLine, type Span, skipBlankLines } from "../text.js";
import { readLine } from "./comments.js";
import { matchLine } from "./line.js";
import { LINES, showSlots } from "./markers.js";
import { matchWords } from "./match-words.js";
import { matchPreambleRule, readPreamble } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import { render, type Template } from "./template.js";

/** A header that is right but for its years, which are judged apart. `end` is past the blank lines that it needs. */
export interface Match extends Span {
  readonly kind: "match";
  readonly template: Template;
  readonly slots: readonly Span[];
  /** Every byte of the span is ours, so it can be removed as it is. */
  readonly exact: boolean;
}

/** The template's line that failed, counted from 0, and the file's line at which it did. */
export interface Mismatch {
  readonly kind: "mismatch";
  readonly line: number;
  readonly at: number;
}

/** What opens each line of text in the header. */
function prefixOf(template: Template, line: number): string {
  const source = template.lines[line]?.source ?? "";
  return template.isBoilertmpl
    ? source.slice(0, readLine(source, 0, source.length).textStart)
    : (template.style.prefix ?? "");
}

function isOtherHolder(text: string, at: number, template: Template, line: number, spec: HeaderSpec): boolean {
  const isCopyright = (source: string): boolean => !!parseCopyright(readLine(source, 0, source.length).text);
  const beside = [line - 1, line].find((index) => isCopyright(showSlots(template.lines[index]?.source ?? "")));
  const found = text.slice(at, lineEnd(text, at));
  return beside !== undefined && isInside(found, prefixOf(template, beside), spec) && isCopyright(found);
}

function isInside(line: string, prefix: string, spec: HeaderSpec): boolean {
  return line.startsWith(prefix.trimEnd()) && !spec.syntax.marks.some(({ close }) => close && line.includes(close));
}

/** The Go tool drops shebangs and build constraints before it looks for the blank line. */
function gapEnd({ text, complete }: DecodedText, start: number, template: Template, spec: HeaderSpec): number {
  let at = start;
  if (template.isBoilertmpl && text[at] !== "\n") {
    if (spec.preambleRules.includes(GO_CONSTRAINTS) && matchPreambleRule(GO_CONSTRAINTS, text, at) >= 0) return start;
    at = Math.max(at, matchPreambleRule(SHEBANG, text, at));
  }
  const from = at;
  while (at - from < template.blankLinesAfter && text[at] === "\n") at++;
  if (at - from < template.blankLinesAfter && !(complete && at === text.length)) return -1;
  return from === start ? at : start;
}

/** Compares the file at `start` with a template, character for character. */
export function matchExactly(
  decoded: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): Match | Mismatch {
  const { text } = decoded;
  const slots: Span[] = [];
  let exact = true;
  let at = start;
  let wild: { line: number; start: number; end: number; slot: number } | undefined;

  for (let index = 0; index <= template.lines.length; ) {
    const line = template.lines[index];
    if (line?.source.includes(LINES)) {
      wild ??= { line: index, start: at, end: at, slot: slots.length };
      slots.push({ start: wild.start, end: wild.end });
      index++;
      continue;
    }
    const end = line ? matchLine(line, text, at, slots) : gapEnd(decoded, at, template, spec);
    const sharesLineWithContent = template.sharesLineWithContent && index === template.lines.length - 1;
    if (end >= 0 && (!line || sharesLineWithContent || end < text.length || decoded.complete)) {
      at = !line || sharesLineWithContent ? end : Math.min(end + 1, text.length);
      index++;
    } else if (spec.otherHolders && at < text.length && isOtherHolder(text, at, template, index, spec)) {
      [at, exact] = [nextLine(text, at), false];
    } else if (wild && wild.end < text.length && isWild(text, wild.end, prefixOf(template, wild.line), spec)) {
      wild.end = nextLine(text, wild.end);
      [at, index, slots.length] = [wild.end, wild.line, wild.slot];
    } else {
      return { kind: "mismatch", line: index, at };
    }
  }
  const match: Match = { kind: "match", start, end: at, template, slots, exact };
  const padded = template.style.pad && exact && !wild;
  if (padded && !text.startsWith(render(template, slotValues(text, match)), start)) {
    return { kind: "mismatch", line: 0, at: start };
  }
  return match;
}

function isWild(text: string, at: number, prefix: string, spec: HeaderSpec): boolean {
  return isInside(text.slice(at, lineEnd(text, at)), prefix, spec);
}

export function slotValues(text: string, { slots }: Match): string[] {
  return slots.map(({ start, end }) => text.slice(start, end));
}

/** An accepted header that begins at `start`. */
export function matchAt(decoded: DecodedText, start: number, spec: HeaderSpec): Match | undefined {
  for (const template of spec.templates) {
    const match = matchExactly(decoded, start, template, spec);
    if (match.kind === "match") return match;
  }
  if (spec.match !== "text") return undefined;
  for (const template of spec.templates) {
    const found = matchWords(decoded, start, template, spec);
    if (found) return { kind: "match", ...found, template, exact: false };
  }
  return undefined;
}

/** An accepted header at the top of the file, or below any of the lines that stay first. */
export const findHeader = memoisedOnce((decoded: DecodedText, spec: HeaderSpec): Match | undefined => {
  const at = (start: number): Match | undefined => matchAt(decoded, skipBlankLines(decoded.text, start), spec);
  if (spec.templates[0].style.place === "after-package") return at(readPreamble(decoded, spec, false).end);
  let match = at(0);
  if (!match) for (const part of readPreamble(decoded, spec, false).parts) match ??= at(part.end);
  return match;
});
