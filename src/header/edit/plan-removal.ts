// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Head } from "../../text.js";
import { secondCopy } from "../copies.js";
import { locate } from "../locate/locate.js";
import { findHeader, type Match } from "../match.js";
import type { HeaderSpec } from "../spec.js";
import { type Plan, refuse } from "./plan.js";
import { deletions } from "./plan-fix.js";

/** The header with the blank lines that adding it brought, and the newline if the line above had none before. */
function exactSpan(head: Head, match: Match, spec: HeaderSpec): { start: number; end: number } {
  const { text } = head;
  const { lead, gap, glued } = match.template;
  let { start, end } = match;
  for (let copy = secondCopy(head, match, spec); copy; copy = secondCopy(head, copy, spec)) end = copy.end;
  const isBlankAbove = (): boolean => text[start - 1] === "\n" && (start === 1 || text[start - 2] === "\n");
  for (let count = 0; count < lead && isBlankAbove(); count++) start--;
  const hasOddEnding = gap > 0 ? text.endsWith("\n".repeat(gap + 1)) : !glued && !text.endsWith("\n");
  const endsFile = head.complete && end === text.length;
  if (endsFile && hasOddEnding && text[start - 1] === "\n" && !isBlankAbove()) start--;
  return { start, end };
}

/** The edits that take our header out. Other parties' notices stay. */
export function planRemoval(head: Head, spec: HeaderSpec): Plan {
  const match = findHeader(head, spec);
  if (match?.exact) return { kind: "edit", change: "removed", edits: [{ ...exactSpan(head, match, spec), text: "" }] };
  const { own, doubt, otherHolders, isShared } = locate(head, spec);
  if (doubt) return refuse(doubt.reason);
  if (otherHolders.length > 0 || isShared)
    return refuse("the header holds other holders' lines: take ours out by hand");
  if (own.length === 0)
    return match ? refuse("the header's extent is in doubt: take it out by hand") : { kind: "none" };
  return { kind: "edit", change: "removed", edits: deletions(head.text, own, spec.templates[0].glued ? 0 : 1) };
}
