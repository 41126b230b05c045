// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedOnce } from "../collections.js";
import { DOCTYPE, GO_CONSTRAINTS, type PreambleRule } from "../languages/preambles.js";
import { type DecodedText, lineAt, nextLine, type Span, skipBlankLines } from "../text.js";
import { after, leadingComments } from "./comments.js";
import type { HeaderSpec } from "./spec.js";

/** The lines at the start of a file that stay above the header, such as a shebang or `<?xml`. */
export interface Preamble {
  /** The span of each such line or block, in order. */
  readonly parts: readonly Span[];
  /** The offset at which the last part ends. It is 0 if there are no parts. */
  readonly end: number;
  /** True if the header may start on the line where the preamble ends, as after `<?php`. */
  readonly inline: boolean;
  /** True if the preamble may go on past the part of the file that was read. */
  readonly cutOff: boolean;
}

const PACKAGE_LINE = /package [\w.]+;?[ \t]*(?:\n|$)/y;
/**
 * These usually come first, but still work below a comment. A style with `place = "highest"` puts the header above
 * them.
 */
const MAY_FOLLOW = [DOCTYPE, GO_CONSTRAINTS];
const MOST_PARTS = 200;

/** The offset at which `rule` ends if it matches at `at`, and otherwise -1. */
export function matchPreambleRule({ pattern, holds }: PreambleRule, text: string, at: number): number {
  pattern.lastIndex = at;
  const end = pattern.test(text) ? pattern.lastIndex : at;
  return end > at && (holds?.(text.slice(at, end)) ?? true) ? end : -1;
}

/**
 * Moves the offset `start` past each further line that a final backslash joins to the line above. Docker's `escape=\`
 * joins none.
 */
function pastContinuation(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.endsWith("\\\n", end) && !/escape[ \t]*=/i.test(lineAt(text, end - 1)))
    end = nextLine(text, end);
  return end;
}

function throughPackage(text: string, start: number, spec: HeaderSpec): Span | undefined {
  const comment = leadingComments(text, start, spec.syntax).at(-1);
  const at = skipBlankLines(text, comment ? after(text, comment) : start);
  const end = matchPreambleRule({ pattern: PACKAGE_LINE }, text, at);
  return end < 0 ? undefined : { start, end };
}

export function matchPreambleRules(text: string, preambleRules: readonly PreambleRule[]): Omit<Preamble, "cutOff"> {
  const parts: Span[] = [];
  let end = 0;
  let inline = false;
  while (parts.length < MOST_PARTS) {
    const at = skipBlankLines(text, end);
    let [longest, which] = [-1, undefined as PreambleRule | undefined];
    for (const rule of preambleRules) {
      const found = matchPreambleRule(rule, text, at);
      if (found > longest) [longest, which] = [found, rule];
    }
    if (!which) break;
    [end, inline] = [pastContinuation(text, longest), which.inline ?? false];
    parts.push({ start: at, end });
  }
  return { parts, end, inline };
}

function topOf({ text, complete }: DecodedText, spec: HeaderSpec, preambleRules: readonly PreambleRule[]): Preamble {
  let { parts, end, inline } = matchPreambleRules(text, preambleRules);
  const packaged = spec.templates[0].style.place === "after-package" ? throughPackage(text, end, spec) : undefined;
  if (packaged) [parts, end, inline] = [[...parts, packaged], packaged.end, false];
  const unfinished =
    !complete && preambleRules.some(({ opens }) => opens && matchPreambleRule({ pattern: opens }, text, end) >= 0);
  const cutOff = parts.length >= MOST_PARTS || (!complete && (unfinished || skipBlankLines(text, end) >= text.length));
  return { parts, end, inline, cutOff };
}

const wholeTop = memoisedOnce((decoded: DecodedText, spec: HeaderSpec) => topOf(decoded, spec, spec.preambleRules));

/**
 * Reads the preamble. With `forWriting`, it stops where the style puts a new header. Otherwise it includes every line
 * below which a header is accepted.
 */
export function readPreamble(decoded: DecodedText, spec: HeaderSpec, forWriting: boolean): Preamble {
  if (!forWriting || spec.templates[0].style.place !== "highest") return wholeTop(decoded, spec);
  const preambleRules = spec.preambleRules.filter((one) => !MAY_FOLLOW.includes(one));
  return topOf(decoded, spec, preambleRules);
}
