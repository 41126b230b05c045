// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Source } from "../../files/decode.js";
import { displaces } from "../../header/copies.js";
import { LINES } from "../../header/markers.js";
import type { Match } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { YearRule } from "../../header/years.js";

// Most files of a tree begin with the very same bytes. Once a header has passed, those files need no decoding.

const MOST_STARTS = 16;
/** Every line that must be first opens with punctuation, but for Visual Basic's. */
const OPENS_WITH_WORD = /[a-zB-UW-Z_]/;

interface Proven {
  readonly years: YearRule;
  readonly keyword: Buffer;
  readonly starts: readonly Buffer[];
}

const proven = new WeakMap<HeaderSpec, Proven>();

/** What follows a header matters only if it could be a line that must be first. */
function opensWith(bytes: Buffer, start: Buffer, spec: HeaderSpec): boolean {
  // Starts differ in their years, which come early. Looking there first saves most calls out of JavaScript.
  for (let at = Math.min(start.length, 40) - 1; at >= 0; at--) if (bytes[at] !== start[at]) return false;
  if (bytes.length <= start.length || start.compare(bytes, 0, start.length) !== 0) return false;
  const next = String.fromCharCode(bytes[start.length] ?? 0);
  const [template] = spec.templates;
  if (template.commented || OPENS_WITH_WORD.test(next)) return true;
  const match: Match = { kind: "match", start: 0, end: 0, template, slots: [], exact: true };
  // Only a block comment's later lines can matter.
  const isLineComment = next === "#" || (next === "/" && bytes[start.length + 1] === bytes[start.length]);
  const text = bytes.toString("latin1", start.length, isLineComment ? start.length + 400 : undefined);
  return !text.includes("\r") && !displaces({ text, complete: false }, match, spec);
}

/** Whether a file begins as one did that passed under the same header and the same years, and holds no second copy. */
export function hasProvenStart(bytes: Buffer, spec: HeaderSpec, years: YearRule, fixing: boolean): boolean {
  const known = proven.get(spec);
  const start = known?.years === years && known.starts.find((one) => opensWith(bytes, one, spec));
  if (!start || bytes.includes(0)) return false;
  return (spec.templates[0].commented && !fixing) || !bytes.includes(known.keyword, start.length);
}

/** Remembers a header that passed, if nothing but its own bytes decided that. */
export function noteProvenStart({ text, bytes, bom }: Source, match: Match, spec: HeaderSpec, years: YearRule): void {
  const { start, end, exact, template } = match;
  const known = proven.get(spec) ?? { years, keyword: Buffer.from(spec.templates[0].keyword), starts: [] };
  if (known.years !== years || known.starts.length === MOST_STARTS || bom > 0 || start > 0 || !exact) return;
  const header = text.slice(0, end);
  // The match must have taken its own blank lines, and have no wildcard lines that could reach further.
  if (
    !header.endsWith("\n".repeat(template.gap + 1)) ||
    template !== spec.templates[0] ||
    template.slots.includes(LINES)
  )
    return;
  if (template.style.place === "after-package") return;
  const copy = Buffer.from(header);
  if (
    copy.compare(bytes, 0, Math.min(copy.length, bytes.length)) === 0 &&
    !known.starts.some((other) => other.equals(copy))
  )
    proven.set(spec, { ...known, starts: [...known.starts, copy] });
}
