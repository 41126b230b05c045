// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DecodedText, Span } from "../../text.js";
import { locate } from "../locate/locate.js";
import { findHeader, type Match } from "../match.js";
import type { HeaderSpec } from "../spec.js";
import { type Plan, refuse } from "./plan.js";
import { duplicatesOf } from "./plan-touch-up.js";
import { deletions } from "./text-edits.js";

/** The span of a right header and its copies, with the blank lines and the newline that adding it brought along. */
function spanToRemove(decoded: DecodedText, match: Match, spec: HeaderSpec): Span {
  const { text, complete } = decoded;
  const { blankLinesBefore, blankLinesAfter, sharesLineWithContent } = match.template;
  const { end } = duplicatesOf(decoded, match, spec).at(-1) ?? match;
  const isBlankLineAbove = (offset: number): boolean =>
    text[offset - 1] === "\n" && (offset === 1 || text[offset - 2] === "\n");
  let { start } = match;
  for (let count = 0; count < blankLinesBefore && isBlankLineAbove(start); count++) start--;

  // If the line above had no newline, `insertHeader` added one, and recorded that by ending the file in an unusual way.
  const hasUnusualEnding =
    blankLinesAfter > 0
      ? text.endsWith("\n".repeat(blankLinesAfter + 1))
      : !sharesLineWithContent && !text.endsWith("\n");
  const addedNewline =
    complete && end === text.length && hasUnusualEnding && text[start - 1] === "\n" && !isBlankLineAbove(start);
  return { start: addedNewline ? start - 1 : start, end };
}

/** The edits that take our header out. Other parties' notices stay. */
export function planRemoval(decoded: DecodedText, spec: HeaderSpec): Plan {
  const match = findHeader(decoded, spec);
  if (match?.exact)
    return { kind: "edit", change: "removed", edits: [{ ...spanToRemove(decoded, match, spec), text: "" }] };
  const { own, doubt, otherHolders, isShared } = locate(decoded, spec);
  if (doubt) return doubt.refusal;
  if (otherHolders.length > 0 || isShared)
    return refuse("the header has other holders' lines in it", "Delete your own lines by hand.");
  if (own.length === 0)
    return match ? refuse("we cannot tell where the header ends", "Delete the header by hand.") : { kind: "none" };
  return {
    kind: "edit",
    change: "removed",
    edits: deletions(decoded.text, own, spec.templates[0].sharesLineWithContent ? 0 : 1),
  };
}
