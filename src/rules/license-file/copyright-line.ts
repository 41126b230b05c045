// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Settings } from "../../config/settings.js";
import type { Diagnosis } from "../../header/diagnosis.js";
import { type GuardContext, guard } from "../../header/edit/guard.js";
import { type Plan, refuse } from "../../header/edit/plan.js";
import { expand, fillSlots, isYearSlot, SLOT, showSlots } from "../../header/markers.js";
import { checkYears } from "../../header/year-lines.js";
import { keepsYear, type YearRule, yearsToWrite } from "../../header/years.js";
import { type Copyright, namesHolder, parseCopyright, yearsAt } from "../../licenses/copyright.js";
import { BRACKETED_PLACEHOLDER } from "../../licenses/vocabulary.js";
import type { TextEdit } from "../../text.js";
import { valuesOf } from "../header/header-text.js";

/**
 * Only this many lines are searched. A copyright line further down belongs to the licence's own authors, or is an
 * example.
 */
const TOP_LINES = 20;
/** "[fullname]" and "<copyright holders>" are blanks. "[Other Ltd]" is a name. */
const UNFILLED_HOLDER = new RegExp(String.raw`^${BRACKETED_PLACEHOLDER}\.?(?: all rights reserved\.)?$`, "i");

/** `key` is the finding's key, which baselines hold. */
type CopyrightProblem = Diagnosis & { readonly key: string };

const MISSING = { key: "the copyright line is missing", message: "The licence file has no copyright line" };

interface CopyrightLine {
  readonly start: number;
  readonly text: string;
  readonly statement: Copyright;
}

function copyrightLines(text: string): CopyrightLine[] {
  let next = 0;
  return text.split("\n", TOP_LINES).flatMap((line) => {
    const indent = /^[\s#*>]*/.exec(line)?.[0].length ?? 0;
    const [start, statement] = [next + indent, parseCopyright(line.slice(indent).trimEnd())];
    next += line.length + 1;
    return statement ? [{ start, text: line.slice(indent).trimEnd(), statement }] : [];
  });
}

/**
 * Fills in the markers of a licence text. `found` are the years that the file has now, which the year rule may keep.
 */
export function fillIn(text: string, settings: Settings, years: YearRule, found?: string): string {
  const fillLine = (line: string): string => {
    const header = expand({ text: line, source: "the licence" }, valuesOf(settings), years.kind !== "none");
    const slots = header.text.match(SLOT) ?? [];
    const values = slots.map((slot, at) =>
      isYearSlot(slot) ? yearsToWrite(years, found) : (header.defaults[at] ?? ""),
    );
    return fillSlots(header.text, values);
  };
  // Some of SPDX's texts hold form feeds, or angle brackets of their own.
  return text.replace(/[^\n]+/g, (line) => (/<<[A-Z_]+>>/.test(line) ? fillLine(line) : line));
}

/** Where a new line goes: above other holders' lines, else under the title if the licence has a place there. */
function insertion(text: string, line: string, others: readonly CopyrightLine[], underTitle: boolean): TextEdit {
  const title = underTitle ? /^[^\n]{0,60}licen[cs]e[^\n]{0,20}\n(?:[=-]+\n)?\n/i.exec(text)?.[0] : undefined;
  const at = others[0]?.start ?? title?.length ?? 0;
  return { start: at, end: at, text: others[0] ? `${line}\n` : `${line}\n\n` };
}

function planCopyright(
  text: string,
  place: string | undefined,
  settings: Settings,
  years: YearRule,
): [CopyrightProblem, Plan] | undefined {
  const wanted = settings.licenseFileCopyright ?? place;
  const { AUTHOR: author } = valuesOf(settings);
  const lines = copyrightLines(text);
  const isBlank = ({ statement }: CopyrightLine): boolean => UNFILLED_HOLDER.test(statement.holder);
  const names =
    (holders: readonly string[]) =>
    ({ statement }: CopyrightLine): boolean =>
      holders.some((one) => namesHolder(statement.holder, one));
  const own =
    author === undefined
      ? wanted
        ? lines.filter((line) => !isBlank(line))
        : []
      : lines.filter(names([author, ...(settings.acceptedAuthors ?? [])]));
  const edit = (...edits: TextEdit[]): Plan => ({ kind: "edit", change: "updated", edits });
  const rule = "license-file-copyright";

  const [ours] = own;
  const yearsOn = (line: CopyrightLine | undefined): string | undefined =>
    line && yearsAt(line.text, line.statement.years);
  const isSpelledRight =
    !settings.licenseFileCopyright ||
    own.some((line) => line.text === fillIn(wanted ?? "", settings, years, yearsOn(line)));
  if (ours && isSpelledRight) {
    const dated =
      years.kind === "any" || years.kind === "single"
        ? own.filter(({ statement }) => statement.years.end > statement.years.start)
        : own;
    const spans = dated.map(({ start, statement }) => ({
      start: start + statement.years.start,
      end: start + statement.years.end,
    }));
    const found = checkYears(text, spans, years);
    return (
      found && [
        {
          ...found.diagnosis,
          rule,
          key: "the copyright line's years are wrong",
          message: found.diagnosis.message.replace("header", "copyright line"),
        },
        edit(...found.edits),
      ]
    );
  }
  if (!wanted) return undefined;
  if (author === undefined) {
    return [
      { rule, ...MISSING, at: 0, expected: showSlots(wanted) },
      refuse("no holder is set", "Name the holder with --author NAME."),
    ];
  }

  const stale = ours ?? lines.find(isBlank) ?? lines.find(names(settings.formerAuthors ?? []));
  const expected = fillIn(wanted, settings, years, yearsOn(stale));
  if (stale) {
    const diagnosis: CopyrightProblem = {
      rule,
      key: "the copyright line differs",
      message: "The copyright line differs from the required one",
      at: stale.start,
      expected,
      found: stale.text,
    };
    return [diagnosis, edit({ start: stale.start, end: stale.start + stale.text.length, text: expected })];
  }
  // If the licence has no place for a project's copyright line, as the GPL has none, the line in it belongs to its own
  // authors.
  const others = place ? lines : [];
  const [other] = others;
  const diagnosis: CopyrightProblem = {
    rule,
    ...(other
      ? {
          key: "the copyright line names another holder",
          message: `The copyright line names ${other.statement.holder}, not ${author}`,
        }
      : MISSING),
    at: other?.start ?? 0,
    expected,
    ...(other && { found: other.text }),
  };
  if (other && settings.foreign !== "add")
    return [
      diagnosis,
      refuse(
        "the copyright line names another holder",
        "If that is a former name of yours, add it to `former-authors`.",
        "To add your line beside it, run with --fix --foreign add.",
      ),
    ];
  return [diagnosis, edit(insertion(text, expected, others, place !== undefined))];
}

/** Judges a licence file's copyright line. `place` is the line that the licence itself asks for, with markers. */
export function checkCopyrightLine(
  text: string,
  place: string | undefined,
  settings: Settings,
  years: YearRule,
): [CopyrightProblem, Plan] | undefined {
  const found = planCopyright(text, place, settings, years);
  const blanks = copyrightLines(text).filter(({ statement }) => UNFILLED_HOLDER.test(statement.holder));
  const formers = (settings.formerAuthors ?? []).flatMap((name) => [`© ${name}`, `© The ${name} Authors`]);
  const terms: GuardContext = {
    marks: [{ open: "" }],
    allowedLosses: () => ({
      texts: [...blanks.map((line) => line.text), ...formers],
      keeps: (year, isEarliest) =>
        keepsYear(years, year, isEarliest) && (settings.licenseFileCopyright?.includes("<<YEAR>>") ?? true),
    }),
    problemIn: (after) => planCopyright(after, place, settings, years)?.[0].message,
  };
  if (!found) return undefined;
  const [problem, plan] = found;
  const verified = guard(plan, text, terms);
  // The guard's own reasons and advice are about headers.
  if (plan.kind === "edit" && verified.kind === "refused")
    return [
      problem,
      refuse("writing the required line would lose a word or a year of this one", "Correct the line by hand."),
    ];
  return [problem, verified];
}
