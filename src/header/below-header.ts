// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { SHEBANG } from "../languages/preambles.js";
import { type DecodedText, nextLine, skipBlankLines } from "../text.js";
import { type Match, matchAt, matchExactly } from "./match.js";
import { matchPreambleRule } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

const LINES_TO_LOOK_DOWN = 12;
/**
 * Marks that open a string of several lines. A header below one of them may be a generator's output, and not a real
 * header.
 */
const MAY_OPEN_STRING = /`|"""|'''|<<|\[\[|r#"|[|>][-+]?\n/;

/** A second, exact copy of the header directly below `match`, with only blank lines between. */
export function findDuplicateHeader(decoded: DecodedText, match: Match, spec: HeaderSpec): Match | undefined {
  const at = skipBlankLines(decoded.text, match.end);
  const copy = match.exact ? matchExactly(decoded, at, match.template, spec) : undefined;
  return copy?.kind === "match" && copy.exact ? copy : undefined;
}

/**
 * The offset of a whole header in the 12 lines from `start` on, as when it stands below a package line or an include
 * guard.
 */
export function findHeaderBelowCode(
  decoded: DecodedText,
  start: number,
  template: Template,
  spec: HeaderSpec,
): number | undefined {
  const { text } = decoded;
  if (!text.includes(template.keyword, start)) return undefined;
  const anyGap: HeaderSpec = { ...spec, templates: [{ ...template, blankLinesAfter: 0 }] };
  for (let at = skipBlankLines(text, start), count = 0; at < text.length && count < LINES_TO_LOOK_DOWN; count++) {
    if (matchAt(decoded, at, anyGap)) {
      const above = text.slice(start, at);
      return MAY_OPEN_STRING.test(above) || above.split('"').length % 2 === 0 ? undefined : at;
    }
    at = skipBlankLines(text, nextLine(text, at));
  }
  return undefined;
}

/** True if the line directly below the header works only at the top of a file, as a shebang does. */
export function buriesPreamble({ text }: DecodedText, match: Match, spec: HeaderSpec): boolean {
  if (match.template.isBoilertmpl) return false;
  const at = skipBlankLines(text, match.end);
  const above = text.slice(0, match.start).trimStart();
  const without = above + text.slice(at);
  for (const rule of spec.preambleRules) {
    if (rule.worksBelow || matchPreambleRule(rule, without, above.length) < 0) continue;
    // A Jinja or ERB comment renders to nothing, so `<?xml` below it is still the first line of the output. And if the
    // file has a shebang above the header, a second one is only a comment.
    const isHarmless =
      (match.template.sharesLineWithContent && rule.isOutput) || (rule === SHEBANG && above.startsWith("#!"));
    if (!isHarmless && (rule.buriedAs?.test(text.slice(at, at + 200)) ?? true)) return true;
  }
  return false;
}
