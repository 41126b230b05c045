// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { DecodedText } from "../../text.js";
import { findDuplicateHeader } from "../below-header.js";
import { locate } from "../locate/locate.js";
import { findHeader, type Match } from "../match.js";
import type { HeaderSpec } from "../spec.js";
import { type Plan, refuse } from "./plan.js";
import { deletions } from "./plan-fix.js";

/** The header with the blank lines that adding it brought, and the newline if the line above had none before. */
function exactSpan(decoded: DecodedText, match: Match, spec: HeaderSpec): { start: number; end: number } {
  const { text } = decoded;
  const { blankLinesBefore, blankLinesAfter, sharesLineWithContent } = match.template;
  let { start, end } = match;
  for (let copy = findDuplicateHeader(decoded, match, spec); copy; copy = findDuplicateHeader(decoded, copy, spec))
    end = copy.end;
  const isBlankAbove = (): boolean => text[start - 1] === "\n" && (start === 1 || text[start - 2] === "\n");
  for (let count = 0; count < blankLinesBefore && isBlankAbove(); count++) start--;
  const hasOddEnding =
    blankLinesAfter > 0
      ? text.endsWith("\n".repeat(blankLinesAfter + 1))
      : !sharesLineWithContent && !text.endsWith("\n");
  const endsFile = decoded.complete && end === text.length;
  if (endsFile && hasOddEnding && text[start - 1] === "\n" && !isBlankAbove()) start--;
  return { start, end };
}

/** The edits that take our header out. Other parties' notices stay. */
export function planRemoval(decoded: DecodedText, spec: HeaderSpec): Plan {
  const match = findHeader(decoded, spec);
  if (match?.exact)
    return { kind: "edit", change: "removed", edits: [{ ...exactSpan(decoded, match, spec), text: "" }] };
  const { own, doubt, otherHolders, isShared } = locate(decoded, spec);
  if (doubt) return refuse(doubt.reason);
  if (otherHolders.length > 0 || isShared)
    return refuse("the header holds other holders' lines: take ours out by hand");
  if (own.length === 0)
    return match ? refuse("the header's extent is in doubt: take it out by hand") : { kind: "none" };
  return {
    kind: "edit",
    change: "removed",
    edits: deletions(decoded.text, own, spec.templates[0].sharesLineWithContent ? 0 : 1),
  };
}
