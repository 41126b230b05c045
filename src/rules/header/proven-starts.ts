// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Source } from "../../files/decode.js";
import { LINES } from "../../header/markers.js";
import type { Match } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { YearRule } from "../../header/years.js";

// Most files of a tree begin with the very same bytes. Once a header has passed, those files need no decoding.

const MOST_STARTS = 16;
const [SPACE, HASH, LESS_THAN] = [0x20, 0x23, 0x3c];

const proven = new WeakMap<HeaderSpec, { readonly years: YearRule; readonly starts: Buffer[] }>();

/** What follows a header matters only if it could be a second copy, a shebang or an XML declaration. */
function opensWith(bytes: Buffer, start: Buffer): boolean {
  const next = bytes[start.length] ?? 0;
  return (
    next > SPACE &&
    next !== start[0] &&
    next !== HASH &&
    next !== LESS_THAN &&
    start.compare(bytes, 0, start.length) === 0
  );
}

/** Whether a file begins as one did that passed under the same header and the same years. */
export function hasProvenStart(bytes: Buffer, spec: HeaderSpec, years: YearRule): boolean {
  const known = proven.get(spec);
  return known?.years === years && known.starts.some((start) => opensWith(bytes, start)) && !bytes.includes(0);
}

/** Remembers a header that passed, if nothing but its own bytes decided that. */
export function noteProvenStart({ text, bytes, bom }: Source, match: Match, spec: HeaderSpec, years: YearRule): void {
  const { start, end, exact, template } = match;
  const known = proven.get(spec) ?? { years, starts: [] };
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
  if (opensWith(bytes, copy) && !known.starts.some((other) => other.equals(copy)))
    proven.set(spec, { years, starts: [...known.starts, copy] });
}
