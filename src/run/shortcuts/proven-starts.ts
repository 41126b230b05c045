// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../collections.js";
import type { DecodedFile } from "../../files/decode.js";
import { type Markers, markerNearTop, SKIP } from "../../files/scan.js";
import { buriesPreamble } from "../../header/below-header.js";
import { LINES } from "../../header/markers.js";
import { type Match, matchExactly } from "../../header/match.js";
import { readPreamble } from "../../header/preamble.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { YearRule } from "../../header/years.js";
import type { PreambleRule } from "../../languages/preambles.js";
import { PASSED, type RuleResult, type Skipped, skipped } from "../../rules/rule-result.js";
import { nextLine } from "../../text.js";

// Most files of a tree begin with the very same bytes. Once those have decided one file, the others need no decoding.

const MOST_STARTS = 16;

interface Proven {
  readonly years: YearRule;
  readonly keyword: Buffer;
  /** Headers that passed. */
  readonly headers: Buffer[];
  /** The openings of generated files, as far as the line that says so. */
  readonly generated: Buffer[];
}

const GENERATED = skipped("generated");
const proven = new WeakMap<HeaderSpec, Proven>();

function startAmong(starts: readonly Buffer[], bytes: Buffer): Buffer | undefined {
  for (const start of starts) {
    // Starts differ in their years, which come early. Looking there first saves most calls out of JavaScript.
    let at = Math.min(start.length, 24) - 1;
    while (at >= 0 && bytes[at] === start[at]) at--;
    if (at < 0 && bytes.length > start.length && start.compare(bytes, 0, start.length) === 0) return start;
  }
  return undefined;
}

/** Whether a line that must be first may stand at `end`, under the header. */
function mayBeDisplaced(bytes: Buffer, end: number, spec: HeaderSpec): boolean {
  const next = String.fromCharCode(bytes[end] ?? 0);
  const [template] = spec.templates;
  const mayStartHere = ({ worksBelow, startsWith }: PreambleRule): boolean =>
    !worksBelow && (startsWith?.includes(next) ?? true);
  if (template.isBoilertmpl || (next > " " && !spec.preambleRules.some(mayStartHere))) return false;
  const match: Match = { kind: "match", start: 0, end: 0, template, slots: [], exact: true };
  const text = bytes.toString("utf8", end);
  return text.includes("\r") || buriesPreamble({ text, complete: false }, match, spec);
}

/** The outcome for a file that begins as an earlier one did under the same header and years. Nothing, if it needs a look. */
export function outcomeByStart(
  bytes: Buffer,
  spec: HeaderSpec,
  years: YearRule,
  fixing: boolean,
): RuleResult | Skipped | undefined {
  const known = proven.get(spec);
  if (known?.years !== years) return undefined;
  const header = startAmong(known.headers, bytes);
  if (!header)
    return startAmong(known.generated, bytes) && !bytes.includes(0) && !bytes.includes(SKIP) ? GENERATED : undefined;
  if (bytes.includes(0) || mayBeDisplaced(bytes, header.length, spec)) return undefined;
  const mayHoldCopy = (fixing || !spec.templates[0].isBoilertmpl) && bytes.includes(known.keyword, header.length);
  return mayHoldCopy ? undefined : PASSED;
}

/** Adds the text up to `end` to one of the lists, if the file's bytes are just that text. */
function note(
  list: "headers" | "generated",
  { text, bytes, bom }: DecodedFile,
  end: number,
  spec: HeaderSpec,
  years: YearRule,
): void {
  const keyword = (): Buffer => Buffer.from(spec.templates[0].keyword);
  const known = remembered(proven, spec, (): Proven => ({ years, keyword: keyword(), headers: [], generated: [] }));
  if (known.years !== years || known[list].length === MOST_STARTS || bom > 0) return;
  const start = Buffer.from(text.slice(0, end));
  if (start.equals(bytes.subarray(0, start.length)) && !known[list].some((other) => other.equals(start)))
    known[list].push(start);
}

/** It stands at the top, and has no wildcard lines that could reach further in another file. */
const isRigid = ({ slots, style }: Match["template"]): boolean =>
  style.place !== "after-package" && !slots.includes(LINES);

/** Remembers a header that passed, if nothing but its own bytes decided that. */
export function notePassed(source: DecodedFile, match: Match, spec: HeaderSpec, years: YearRule): void {
  const { start, end, exact, template } = match;
  // The match must have taken its own blank lines.
  const isClosed = source.text.endsWith("\n".repeat(template.blankLinesAfter + 1), end);
  if (exact && isClosed && start === 0 && template === spec.templates[0] && isRigid(template))
    note("headers", source, end, spec, years);
}

/** Remembers a generated file's opening, if that alone shows both the marker and that the header is not there. */
export function noteGenerated(source: DecodedFile, markers: Markers, spec: HeaderSpec, years: YearRule): void {
  if ((proven.get(spec)?.generated.length ?? 0) === MOST_STARTS || spec.match !== "exact") return;
  const end = nextLine(source.text, Math.max(0, source.text.indexOf("DO NOT EDIT.")));
  const opening = { ...source, text: source.text.slice(0, end), complete: false };
  const departsEarly = spec.templates.every((template) => {
    const match = matchExactly(source, 0, template, spec);
    return match.kind === "mismatch" && match.at < end && isRigid(template);
  });
  const isFirst = /^\S/.test(source.text) && readPreamble(source, spec, false).parts.length === 0;
  if (departsEarly && isFirst && markerNearTop(opening, markers) === GENERATED.reason)
    note("generated", source, end, spec, years);
}
