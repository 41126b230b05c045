// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Plans what --fix does. A header whose text is wrong is never patched: it is deleted, and a fresh one is written.
import { parseCopyright } from "../../licenses/copyright.js";
import { applyTextEdits, type DecodedText, lineEnd, skipBlankLines, type TextEdit } from "../../text.js";
import { readLine } from "../comments.js";
import { ruleForSlot } from "../diagnose.js";
import type { Cut } from "../locate/cut.js";
import { type HeaderLocation, locate } from "../locate/locate.js";
import type { ForeignNotice } from "../locate/search-state.js";
import { isYearSlot, YEAR } from "../markers.js";
import { findHeader } from "../match.js";
import { readPreamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { ending, render } from "../template.js";
import { mergeYears, type YearRule, yearsToWrite } from "../years.js";
import { ADD_BY_HAND, OR_SKIP, type Plan, type Refusal, refuse } from "./plan.js";
import { planTouchUp } from "./plan-touch-up.js";
import { blocksTrimming, deletions, insertHeader, minimalEdits } from "./text-edits.js";

export type ForeignPolicy = "report" | "add" | "replace";

const IF_THEIRS = "If the file is another party's, add it to `skip`.";
const ADD_ABOVE = "To keep the notice and put your header above it, run with --fix --foreign add.";
const OTHER_HOLDER = refuse(
  "it has another party's notice",
  IF_THEIRS,
  "If the holder is a former name of yours, add that name to `former-authors`.",
  ADD_ABOVE,
);
const OTHER_LICENSE = refuse(
  "it has a notice that may set other terms",
  IF_THEIRS,
  'If it is your own old header, list its text without comment marks as former-headers = ["TEXT"], and --fix will replace it.',
  "If it should pass as it is, add its text to `accepted-headers`.",
  ADD_ABOVE,
);

/** Puts other holders' lines below the first copyright line of a header text, with the same indentation. */
function withOtherHolders(text: string, otherHolders: readonly string[]): string {
  for (let at = 0; at < text.length; at = lineEnd(text, at) + 1) {
    const line = readLine(text, at, lineEnd(text, at));
    if (!parseCopyright(line.text)) continue;
    const indentation = text.slice(at, line.textStart);
    const added = otherHolders.map((holder) => `\n${indentation}${holder}`).join("");
    return text.slice(0, line.end) + added + text.slice(line.end);
  }
  return text;
}

/** The fresh header, with the years and other values of the old one. Returns nothing if an `<<ANY>>` has no value. */
function renderFreshHeader(location: HeaderLocation, oldYears: readonly string[], rule: YearRule): string | undefined {
  const { template, otherHolders } = location;
  const hasOneYearSlot = template.slots.filter(isYearSlot).length === 1;
  const mergedYears = oldYears.reduce<string | undefined>(
    (merged, years) => mergeYears(merged, years, rule.separator),
    undefined,
  );
  const values = template.slots.map((slot, index) => {
    const oldValue = location.slots.get(index);
    if (!isYearSlot(slot)) return oldValue ?? template.header.defaults[index];
    // With several copyright lines, each keeps its own years. With one, it gets the years of all the old lines.
    const years = hasOneYearSlot ? (mergedYears ?? oldValue) : (oldValue ?? (slot === YEAR ? oldYears[0] : undefined));
    return yearsToWrite(ruleForSlot(slot, rule), years);
  });
  if (!values.every((value) => value !== undefined)) return undefined;
  return render(template, values, otherHolders.length > 0 ? (text) => withOtherHolders(text, otherHolders) : undefined);
}

/** Why the `foreign` setting does not let us write a header into a file that has these notices. */
function refusalForNotices(notices: readonly ForeignNotice[], policy: ForeignPolicy): Refusal | undefined {
  const [first] = notices;
  if (!first || policy === "add") return undefined;
  if (policy === "report") return first.what === "holder" ? OTHER_HOLDER : OTHER_LICENSE;
  return notices.every(({ cut }) => cut)
    ? undefined
    : refuse(
        "it is not clear where the other notice ends",
        "Delete that notice by hand, then run --fix again.",
        "To keep it and put your header above it, run with --fix --foreign add.",
      );
}

/** The edit that adds `header` at the top of the file, where the style puts a new one. */
function addition(
  decoded: DecodedText,
  { preamble, template }: HeaderLocation,
  header: string,
  spec: HeaderSpec,
): TextEdit {
  return insertHeader(
    decoded,
    preamble.parts.length > 0 ? readPreamble(decoded, spec, true) : preamble,
    template,
    header,
  );
}

/** The edits that delete `cuts` and write `header`. If the old header was at the top, the new one takes its very place. */
function replacement(
  decoded: DecodedText,
  location: HeaderLocation,
  cuts: readonly Cut[],
  header: string,
  spec: HeaderSpec,
): TextEdit[] {
  const { text, complete } = decoded;
  const { preamble, template } = location;
  const start = skipBlankLines(text, preamble.end);
  const deleted = deletions(text, cuts, template.blankLinesAfter);
  if (cuts[0]?.commentStart !== start)
    return minimalEdits(text, [addition(decoded, location, header, spec), ...deleted]);
  const isLastInFile = complete && applyTextEdits(text, deleted).length === start && !template.sharesLineWithContent;
  return minimalEdits(text, [
    { start, end: start, text: header + (isLastInFile ? "\n" : ending(template)) },
    ...deleted,
  ]);
}

function planFreshHeader(
  decoded: DecodedText,
  location: HeaderLocation,
  spec: HeaderSpec,
  rule: YearRule,
  policy: ForeignPolicy,
): Plan {
  if (location.preamble.cutOff) return refuse("the lines that must stay first are too long", ADD_BY_HAND, OR_SKIP);
  const refusal = location.doubt?.refusal ?? refusalForNotices(location.foreign, policy);
  if (refusal) return refusal;

  const replaced = policy === "replace" ? location.foreign : [];
  const theirYears = replaced.flatMap(({ years }) => years ?? []).slice(0, 1);
  const header = renderFreshHeader(location, location.years.length > 0 ? location.years : theirYears, rule);
  if (header === undefined)
    return refuse(
      "the header text has an <<ANY>> with no default",
      "Write <<ANY:text>> in the header text, with the text that a new header should get.",
    );

  const cuts = [...location.own, ...replaced.flatMap(({ cut }) => cut ?? [])].sort((a, b) => a.start - b.start);
  if (cuts.length > 0)
    return { kind: "edit", change: "repaired", edits: replacement(decoded, location, cuts, header, spec) };
  const added = addition(decoded, location, header, spec);
  if (blocksTrimming(decoded.text, added.start, location.template))
    return refuse("the header would keep a tag from trimming the line above it", ADD_BY_HAND, OR_SKIP);
  return { kind: "edit", change: "added", edits: [added] };
}

/** The edits that would make a file pass. `location` is where its wrong header is, if the caller knows that already. */
export function planFix(
  decoded: DecodedText,
  spec: HeaderSpec,
  rule: YearRule,
  policy: ForeignPolicy,
  location?: HeaderLocation,
): Plan {
  const match = location ? undefined : findHeader(decoded, spec);
  if (match) return planTouchUp(decoded, match, spec, rule);
  return planFreshHeader(decoded, location ?? locate(decoded, spec), spec, rule, policy);
}
