// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { SHEBANG } from "../languages/preambles.js";
import { type DecodedText, nextLine, skipBlankLines } from "../text.js";
import type { Match } from "./match.js";
import { matchAt, matchExactly } from "./match.js";
import { matchPreambleRule } from "./preamble.js";
import type { HeaderSpec } from "./spec.js";
import type { Template } from "./template.js";

const LINES_TO_LOOK_DOWN = 12;
/** Under one of these a header may be inside a string, as it is in a generator. */
const MAY_OPEN_STRING = /`|"""|'''|<<|\[\[|r#"|[|>][-+]?\n/;

/** A copy of the header straight below it. */
export function findDuplicateHeader(decoded: DecodedText, match: Match, spec: HeaderSpec): Match | undefined {
  const at = skipBlankLines(decoded.text, match.end);
  const copy = match.exact ? matchExactly(decoded, at, match.template, spec) : undefined;
  return copy?.kind === "match" && copy.exact ? copy : undefined;
}

/** Where a whole header begins in the few lines from `start` on, as under a package line or an include guard. */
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

/** Whether the header has pushed down something that works only at the top. */
export function buriesPreamble({ text }: DecodedText, match: Match, spec: HeaderSpec): boolean {
  if (match.template.isBoilertmpl) return false;
  const at = skipBlankLines(text, match.end);
  const above = text.slice(0, match.start).trimStart();
  const without = above + text.slice(at);
  for (const rule of spec.preambleRules) {
    if (rule.worksBelow || matchPreambleRule(rule, without, above.length) < 0) continue;
    // A template's comment gives no output, so what follows it is still first there. A second shebang is a comment.
    const isHarmless =
      (match.template.sharesLineWithContent && rule.isOutput) || (rule === SHEBANG && above.startsWith("#!"));
    if (!isHarmless && (rule.buriedAs?.test(text.slice(at, at + 200)) ?? true)) return true;
  }
  return false;
}
