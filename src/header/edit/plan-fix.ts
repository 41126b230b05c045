// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseCopyright } from "../../licenses/copyright.js";
import { applyTextEdits, type DecodedText, lineEnd, lineStart, skipBlankLines, type TextEdit } from "../../text.js";
import { buriesPreamble, findDuplicateHeader, findHeaderBelowCode } from "../below-header.js";
import { readLine } from "../comments.js";
import { diagnoseMatch, ruleForSlot } from "../diagnose.js";
import type { Cut } from "../locate/cut.js";
import { type HeaderLocation, locate } from "../locate/locate.js";
import { isYearSlot, LINES, YEAR } from "../markers.js";
import { findHeader, type Match, slotValues } from "../match.js";
import { type Preamble, readPreamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { ending, render, type Template } from "../template.js";
import { mergeYears, type YearRule, yearsToWrite } from "../years.js";
import { type Plan, refuse } from "./plan.js";

export type ForeignPolicy = "report" | "add" | "replace";

/** A template's tag that swallows the white space above it, as far as the next tag. */
const TRIMS_BEFORE = /^(?:\{[{%#][-~]|<%-)/;

/** Whether a comment at `offset` would stand between a tag such as `{%-` and the newline that this tag removes. */
function blocksTrimming(text: string, offset: number, { sharesLineWithContent }: Template): boolean {
  const above = text.slice(0, offset);
  // Ansible takes its #jinja2: line out, newline and all, before it renders the rest.
  const hasNewlineAbove = /\s$/.test(above) && !/^#jinja2:.*\n$/.test(above);
  return sharesLineWithContent && hasNewlineAbove && TRIMS_BEFORE.test(text.slice(offset, offset + 200).trimStart());
}

/** Puts a header below the lines that stay first. `planRemoval` undoes each case, to the byte. */
function insertion({ text, complete }: DecodedText, preamble: Preamble, template: Template, header: string): TextEdit {
  const { blankBefore } = template.style;
  const below = preamble.parts.length > 0;
  const isTrimmed =
    template.sharesLineWithContent && TRIMS_BEFORE.test(text.slice(preamble.end, preamble.end + 200).trimStart());
  const keepsBlanks = template.sharesLineWithContent ? !isTrimmed : below && blankBefore === undefined;
  const at = keepsBlanks
    ? skipBlankLines(text, preamble.end)
    : skipBlankLines(text, preamble.end, below && blankBefore ? 1 : 0);
  const blankLinesBefore = "\n".repeat(
    template.blankLinesBefore + (below && blankBefore && at === preamble.end ? 1 : 0),
  );
  if (at < text.length || !complete) return { start: at, end: at, text: blankLinesBefore + header + ending(template) };
  if (!below || preamble.inline || text.endsWith("\n")) {
    return { start: at, end: at, text: blankLinesBefore + header + (template.sharesLineWithContent ? "" : "\n") };
  }
  // The last line has no newline. It gets one, and an ending that no other case has records the fact.
  if (template.sharesLineWithContent) return { start: lineStart(text, at), end: lineStart(text, at), text: header };
  return {
    start: at,
    end: at,
    text: `\n${blankLinesBefore}${header}${template.blankLinesAfter > 0 ? ending(template) : ""}`,
  };
}

/** Deletes each cut, and the blank line that set a whole comment apart. */
export function deletions(text: string, cuts: readonly Cut[], blankLines: number): TextEdit[] {
  return cuts.map((cut, index) => {
    const most = cuts[index + 1]?.start === skipBlankLines(text, cut.end) ? undefined : blankLines;
    return { start: cut.start, end: cut.whole ? skipBlankLines(text, cut.end, most) : cut.end, text: "" };
  });
}

/** Joins edits that touch, and drops the lines at either end that they would not change. */
function tidy(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start)
      joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    else joined.push(edit);
  }
  return joined.map((edit) => {
    const [before, after] = [text.slice(edit.start, edit.end).split(/(?<=\n)/), edit.text.split(/(?<=\n)/)];
    let { start, end } = edit;
    for (; before.length > 0 && before[0] === after[0]; before.shift()) start += after.shift()?.length ?? 0;
    for (; before.length > 0 && before.at(-1) === after.at(-1); before.pop()) end -= after.pop()?.length ?? 0;
    return { start, end, text: after.join("") };
  });
}

/** Mends a header whose text is right: its years, a second copy, its place. */
function planTouchUp(decoded: DecodedText, match: Match, spec: HeaderSpec, rule: YearRule): Plan {
  const { text } = decoded;
  const { template } = match;
  const copies: Match[] = [];
  for (let copy = findDuplicateHeader(decoded, match, spec); copy; copy = findDuplicateHeader(decoded, copy, spec))
    copies.push(copy);
  const last = copies.at(-1) ?? match;
  if (last === match && !diagnoseMatch(decoded, match, spec, rule)) return { kind: "none" };
  if (!template.isBoilertmpl && findHeaderBelowCode(decoded, last.end, template, spec) !== undefined)
    return refuse("the second copy is below code, or not an exact one: take it out by hand");

  const found = slotValues(text, match);
  const values = found.map((value, index) => {
    if (!isYearSlot(template.slots[index])) return value;
    const all = copies.reduce(
      (years, copy) => mergeYears(years, slotValues(text, copy)[index] ?? "", rule.separator),
      value,
    );
    return yearsToWrite(ruleForSlot(template.slots[index], rule), all);
  });
  const rewritable = match.exact && !template.slots.includes(LINES);
  if (rewritable && buriesPreamble(decoded, { ...match, end: last.end }, spec)) {
    const end = skipBlankLines(text, last.end);
    const start = match.start === skipBlankLines(text, 0) ? 0 : match.start;
    const without = { ...decoded, text: text.slice(0, start) + text.slice(end) };
    const moved = insertion(without, readPreamble(without, spec, true), template, render(template, values));
    const at = Math.max(moved.start, start) + end - start;
    const takenOut = { start, end, text: "" };
    return { kind: "edit", change: "repaired", edits: [takenOut, { ...moved, start: at, end: at }] };
  }
  const edits: TextEdit[] =
    template.style.pad && rewritable
      ? [{ start: match.start, end: match.start + render(template, found).length, text: render(template, values) }]
      : match.slots.flatMap((slot, index) =>
          values[index] === found[index] ? [] : [{ ...slot, text: values[index] ?? "" }],
        );
  if (last !== match) edits.push({ start: match.end, end: last.end, text: "" });
  return { kind: "edit", change: last === match ? "updated" : "repaired", edits };
}

/** The header with what the old one held. Nothing, if a wildcard has no value. */
function renderFor(location: HeaderLocation, years: readonly string[], rule: YearRule): string | undefined {
  const { template, otherHolders } = location;
  const several = template.slots.filter(isYearSlot).length > 1;
  const merged = years.reduce<string | undefined>((a, b) => mergeYears(a, b, rule.separator), undefined);
  const values = template.slots.map((slot, index) => {
    const kept = location.slots.get(index);
    if (!isYearSlot(slot)) return kept ?? template.header.defaults[index];
    const fallback = slot === YEAR ? years[0] : undefined;
    return yearsToWrite(ruleForSlot(slot, rule), several ? (kept ?? fallback) : (merged ?? kept));
  });
  if (!values.every((value) => value !== undefined)) return undefined;
  return render(template, values, otherHolders.length > 0 ? (text) => withOtherHolders(text, otherHolders) : undefined);
}

function withOtherHolders(text: string, others: readonly string[]): string {
  for (let at = 0; at < text.length; at = lineEnd(text, at) + 1) {
    const line = readLine(text, at, lineEnd(text, at));
    if (!parseCopyright(line.text)) continue;
    const added = others.map((other) => `\n${text.slice(at, line.textStart)}${other}`).join("");
    return text.slice(0, line.end) + added + text.slice(line.end);
  }
  return text;
}

function planRewrite(
  decoded: DecodedText,
  location: HeaderLocation,
  spec: HeaderSpec,
  rule: YearRule,
  policy: ForeignPolicy,
): Plan {
  const { text } = decoded;
  const { preamble, template } = location;
  if (preamble.cutOff)
    return refuse("the lines that must stay first are too long: add the header by hand, or skip the file");
  if (location.doubt) return refuse(location.doubt.reason);

  const [cuts, found] = [[...location.own], [...location.years]];
  for (const { what, cut, years } of policy === "add" ? [] : location.foreign) {
    if (policy === "report") {
      const ifOurs = what === "holder" ? "former-authors" : "accepted-headers or former-headers";
      return refuse(
        `the notice is not ours: skip the file, or use --foreign add or replace; if it is ours, list it under ${ifOurs}`,
      );
    }
    if (!cut) return refuse("the other notice's extent is in doubt: take it out by hand, or use --foreign add");
    cuts.push(cut);
    if (years && found.length === 0) found.push(years);
  }
  cuts.sort((a, b) => a.start - b.start);

  const header = renderFor(location, found, rule);
  if (header === undefined) return refuse("the header has an <<ANY>> with no default: write <<ANY:text>>");
  const start = skipBlankLines(text, preamble.end);
  const removed = deletions(text, cuts, template.blankLinesAfter);
  const endsFile =
    cuts.length > 0 &&
    decoded.complete &&
    applyTextEdits(text, removed).length === start &&
    !template.sharesLineWithContent;
  const added =
    cuts[0]?.commentStart === start
      ? { start, end: start, text: header + (endsFile ? "\n" : ending(template)) }
      : insertion(decoded, preamble.parts.length > 0 ? readPreamble(decoded, spec, true) : preamble, template, header);
  if (cuts.length === 0 && blocksTrimming(text, added.start, template))
    return refuse(
      "the header would keep a tag from trimming the line above it: add the header by hand, or skip the file",
    );
  const edits = cuts.length > 0 ? tidy(text, [added, ...removed]) : [added];
  return { kind: "edit", change: cuts.length > 0 ? "repaired" : "added", edits };
}

/** The edits that would make a file pass. `location` is where its wrong header is, if the caller knows. */
export function planFix(
  decoded: DecodedText,
  spec: HeaderSpec,
  rule: YearRule,
  policy: ForeignPolicy,
  location?: HeaderLocation,
): Plan {
  const match = location ? undefined : findHeader(decoded, spec);
  return match
    ? planTouchUp(decoded, match, spec, rule)
    : planRewrite(decoded, location ?? locate(decoded, spec), spec, rule, policy);
}
