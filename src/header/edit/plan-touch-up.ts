// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Plans the fix for a header whose text is right. What may be wrong is its years, its place, or a second copy below it.
import { type DecodedText, skipBlankLines, type TextEdit } from "../../text.js";
import { buriesPreamble, findDuplicateHeader, findHeaderBelowCode } from "../below-header.js";
import { diagnoseMatch, ruleForSlot } from "../diagnose.js";
import { isYearSlot, LINES } from "../markers.js";
import { type Match, slotValues } from "../match.js";
import { readPreamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { render } from "../template.js";
import { mergeYears, type YearRule, yearsToWrite } from "../years.js";
import { type Plan, refuse } from "./plan.js";
import { insertHeader } from "./text-edits.js";

/** All the copies of the header that follow it directly. */
export function duplicatesOf(decoded: DecodedText, match: Match, spec: HeaderSpec): Match[] {
  const copies: Match[] = [];
  for (let copy = findDuplicateHeader(decoded, match, spec); copy; copy = findDuplicateHeader(decoded, copy, spec))
    copies.push(copy);
  return copies;
}

/** The value for each slot. A year slot gets the years of all copies, corrected by the year rule. Other slots stay. */
function rightSlotValues(text: string, match: Match, copies: readonly Match[], rule: YearRule): string[] {
  return slotValues(text, match).map((value, index) => {
    const slot = match.template.slots[index];
    if (!isYearSlot(slot)) return value;
    const years = copies.reduce(
      (merged, copy) => mergeYears(merged, slotValues(text, copy)[index] ?? "", rule.separator),
      value,
    );
    return yearsToWrite(ruleForSlot(slot, rule), years);
  });
}

/** The edits that delete the header, which ends at `headerEnd`, and write `header` below the lines that must be first. */
function moveBelowPreamble(
  decoded: DecodedText,
  match: Match,
  headerEnd: number,
  header: string,
  spec: HeaderSpec,
): TextEdit[] {
  const { text } = decoded;
  const start = match.start === skipBlankLines(text, 0) ? 0 : match.start;
  const end = skipBlankLines(text, headerEnd);
  const withoutHeader = { ...decoded, text: text.slice(0, start) + text.slice(end) };
  const insertion = insertHeader(withoutHeader, readPreamble(withoutHeader, spec, true), match.template, header);
  // The insertion's offset is in the text without the header, so the header's length is added back.
  const at = Math.max(insertion.start, start) + (end - start);
  return [
    { start, end, text: "" },
    { start: at, end: at, text: insertion.text },
  ];
}

/** True if rendering the template gives every line that the header has, so that it may be written afresh. */
const canRenderAgain = ({ exact, template }: Match): boolean => exact && !template.slots.includes(LINES);

function replaceSlots(text: string, match: Match, values: readonly string[]): TextEdit[] {
  const { template, start } = match;
  const oldValues = slotValues(text, match);
  // In a padded box, longer years change the padding too.
  if (template.style.pad && canRenderAgain(match))
    return [{ start, end: start + render(template, oldValues).length, text: render(template, values) }];
  return match.slots.flatMap((slot, index) =>
    values[index] === oldValues[index] ? [] : { ...slot, text: values[index] ?? "" },
  );
}

export function planTouchUp(decoded: DecodedText, match: Match, spec: HeaderSpec, rule: YearRule): Plan {
  const { template } = match;
  const copies = duplicatesOf(decoded, match, spec);
  if (copies.length === 0 && !diagnoseMatch(decoded, match, spec, rule)) return { kind: "none" };
  const end = (copies.at(-1) ?? match).end;
  if (!template.isBoilertmpl && findHeaderBelowCode(decoded, end, template, spec) !== undefined)
    return refuse("the second copy is below code, or is not an exact one", "Delete the second copy by hand.");

  const values = rightSlotValues(decoded.text, match, copies, rule);
  if (canRenderAgain(match) && buriesPreamble(decoded, { ...match, end }, spec))
    return {
      kind: "edit",
      change: "repaired",
      edits: moveBelowPreamble(decoded, match, end, render(template, values), spec),
    };
  const edits = replaceSlots(decoded.text, match, values);
  if (copies.length === 0) return { kind: "edit", change: "updated", edits };
  return { kind: "edit", change: "repaired", edits: [...edits, { start: match.end, end, text: "" }] };
}
