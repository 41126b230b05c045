// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedOnce } from "../collections.js";
import { GO_CONSTRAINTS, SHEBANG } from "../languages/preambles.js";
import { parseCopyright } from "../licenses/copyright.js";
import { type DecodedText, lineAt, lineEnd, nextLine, type Span, skipBlankLines } from "../text.js";
import { readLine } from "./comments.js";
import { matchLine } from "./line.js";
import { LINES, showSlots } from "./markers.js";
import { matchWords } from "./match-words.js";
import { matchPreambleRule, readPreamble } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import { render, type Template } from "./template.js";

/**
 * A header whose text is right. Its years are checked separately. The span includes the blank lines that must follow
 * it.
 */
export interface Match extends Span {
  readonly kind: "match";
  readonly template: Template;
  readonly slots: readonly Span[];
  /** True if the span holds nothing but our header, so that --remove can delete it whole. */
  readonly exact: boolean;
}

/** `line` is the index of the template's line that did not match, and `at` is the offset of the file's line. */
export interface LineMismatch {
  readonly kind: "mismatch";
  readonly line: number;
  readonly at: number;
}

/** The comment mark that starts the template's line number `line`, such as `# ` or ` * `. */
function prefixOf(template: Template, line: number): string {
  const source = template.lines[line]?.source ?? "";
  return template.isBoilertmpl
    ? source.slice(0, readLine(source, 0, source.length).textStart)
    : (template.style.prefix ?? "");
}

/** True if the file's line at `at` is a copyright line, in a place where the template's line `line` or the one above it is one too. */
function isOtherHolder(text: string, at: number, template: Template, line: number, spec: HeaderSpec): boolean {
  const isCopyright = (source: string): boolean => !!parseCopyright(readLine(source, 0, source.length).text);
  const beside = [line - 1, line].find((index) => isCopyright(showSlots(template.lines[index]?.source ?? "")));
  const found = text.slice(at, lineEnd(text, at));
  return beside !== undefined && isInsideComment(found, prefixOf(template, beside), spec) && isCopyright(found);
}

/** True if a line starts with the header's comment `prefix` and does not close a block comment. */
function isInsideComment(line: string, prefix: string, spec: HeaderSpec): boolean {
  return line.startsWith(prefix.trimEnd()) && !spec.syntax.marks.some(({ close }) => close && line.includes(close));
}

/**
 * Checks for the blank lines that must follow the header, from `start` on. Returns the offset at which the header
 * ends, or -1 if they are missing. As in the Go tool, a shebang or build constraints may come first under a .boilertmpl.
 */
function matchBlankLinesAfter(
  { text, complete }: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): number {
  let firstBlank = start;
  if (template.isBoilertmpl && text[start] !== "\n") {
    if (spec.preambleRules.includes(GO_CONSTRAINTS) && matchPreambleRule(GO_CONSTRAINTS, text, start) >= 0)
      return start;
    firstBlank = Math.max(start, matchPreambleRule(SHEBANG, text, start));
  }
  let end = firstBlank;
  while (end - firstBlank < template.blankLinesAfter && text[end] === "\n") end++;
  const isEndOfFile = complete && end === text.length;
  if (end - firstBlank < template.blankLinesAfter && !isEndOfFile) return -1;
  return firstBlank === start ? end : start;
}

/** Matches the template's line `index` at the offset `at`, and adds its slots. Returns the offset after it, or -1. */
function matchTemplateLine(
  decoded: DecodedText,
  at: number,
  template: Template,
  index: number,
  slots: Span[],
  spec: HeaderSpec,
): number {
  const { text, complete } = decoded;
  const line = template.lines[index];
  // The step after the template's last line checks the blank lines below the header.
  if (!line) return matchBlankLinesAfter(decoded, at, template, spec);
  const end = matchLine(line, text, at, slots);
  const isFollowedByContent = template.sharesLineWithContent && index === template.lines.length - 1;
  if (end < 0 || isFollowedByContent) return end;
  // A line that reaches the end of what was read may go on in the file.
  if (end === text.length) return complete ? end : -1;
  return end + 1;
}

/** The lines that `<<LINES>>` has taken so far, and the place in the template to return to when it takes one more. */
interface FreeLines {
  readonly start: number;
  end: number;
  readonly lineIndex: number;
  readonly slotIndex: number;
}

/** Compares the file from `start` on with a template, character for character. */
export function matchExactly(
  decoded: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): Match | LineMismatch {
  const { text } = decoded;
  const slots: Span[] = [];
  let hasOnlyOurLines = true;
  let free: FreeLines | undefined;
  let at = start;
  let index = 0;

  while (index <= template.lines.length) {
    if (template.lines[index]?.source.includes(LINES)) {
      // `<<LINES>>` first takes no line, and then one more each time that the rest of the template fails.
      free ??= { start: at, end: at, lineIndex: index, slotIndex: slots.length };
      slots.push({ start: free.start, end: free.end });
      index++;
      continue;
    }
    const next = matchTemplateLine(decoded, at, template, index, slots, spec);
    if (next >= 0) {
      at = next;
      index++;
    } else if (spec.otherHolders && at < text.length && isOtherHolder(text, at, template, index, spec)) {
      at = nextLine(text, at);
      hasOnlyOurLines = false;
    } else if (
      free &&
      free.end < text.length &&
      isInsideComment(lineAt(text, free.end), prefixOf(template, free.lineIndex), spec)
    ) {
      free.end = nextLine(text, free.end);
      at = free.end;
      index = free.lineIndex;
      slots.length = free.slotIndex;
    } else return { kind: "mismatch", line: index, at };
  }

  const match: Match = { kind: "match", start, end: at, template, slots, exact: hasOnlyOurLines };
  // Line by line, any amount of padding matches. Only the whole header shows whether it is the right amount.
  const checksPadding = template.style.pad && hasOnlyOurLines && !free;
  if (checksPadding && !text.startsWith(render(template, slotValues(text, match)), start))
    return { kind: "mismatch", line: 0, at: start };
  return match;
}

export function slotValues(text: string, { slots }: Match): string[] {
  return slots.map(({ start, end }) => text.slice(start, end));
}

/**
 * The first accepted header that matches at the offset `start`. Under `match = "text"`, the same words in another
 * layout match too.
 */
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

/** Looks for an accepted header at the top of the file, and then below each part of its preamble. */
export const findHeader = memoisedOnce((decoded: DecodedText, spec: HeaderSpec): Match | undefined => {
  const at = (start: number): Match | undefined => matchAt(decoded, skipBlankLines(decoded.text, start), spec);
  if (spec.templates[0].style.place === "after-package") return at(readPreamble(decoded, spec, false).end);
  let match = at(0);
  if (!match) for (const part of readPreamble(decoded, spec, false).parts) match ??= at(part.end);
  return match;
});
