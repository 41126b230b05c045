// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Comment } from "../comments.js";
import { type HeaderText, YEAR } from "../markers.js";
import type { HeaderSpec } from "../spec.js";
import type { Template } from "../template.js";
import { grantsRights, isNotice, LEGAL_WORDING, namesOtherLicense, restrictsUse } from "./license-traits.js";
import { type LineRole, lineRoles, type Role } from "./line-roles.js";
import { isWholeOtherLicense } from "./whole-licenses.js";
import { type Wording, wordingOf } from "./wording.js";

/** A comment, and how it compares with the words of one header. */
export interface ClassifiedComment {
  readonly comment: Comment;
  readonly roles: readonly Role[];
  readonly wording: Wording;
  /** The accepted header that the comment was compared with. It is unset if that was a former header. */
  readonly template?: Template;
  /** The share of the header's words that the comment has, from 0 to 1. */
  readonly coverage: number;
  /** True if the comment alone has enough of the header to count as our header. */
  readonly isOurHeader: boolean;
  /** True if the comment names our holder. */
  readonly namesUs: boolean;
  /** True if the header names a holder and the comment does not name that holder. */
  readonly lacksHolder: boolean;
  /** The values that the comment has in the header's slots. `years` are the years on each of our copyright lines. */
  readonly slots: readonly (readonly [slot: number, value: string])[];
  readonly years: readonly string[];
}

export const isForeign = (role: Role): boolean => role === "holder" || role === "license";

const ENOUGH_WORDS = 12;
/** A comment with fewer of the header's words than this cannot be a whole other licence. */
const WORDS_OF_A_LICENSE = 40;

/** The indexes of those words of the header that the comment's lines have. */
function coveredBy(lines: readonly LineRole[]): Set<number> {
  const spans = lines.flatMap(({ words }) => words ?? []);
  return new Set(spans.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index)));
}

/**
 * How much of our holder's name is on the comment's copyright lines. A part is another name: "Acme" is not "Acme Labs".
 */
function holderIn(covered: ReadonlySet<number>, { lines, holder }: Wording): "none" | "part" | "whole" {
  const statements = lines.filter(({ isCopyright, from, to }) => isCopyright && from < to && covered.has(from));
  if (statements.length === 0 || holder.size === 0) return "none";
  const isMissed = (at: number): boolean =>
    !covered.has(at) && statements.some(({ from, to }) => from <= at && at < to);
  return [...holder].some(isMissed) ? "part" : "whole";
}

/**
 * True if the comment sets other licence terms than our header does. `covered` counts the header's words that it has.
 * If the comment is known to be ours, any added restriction or licence name counts. Otherwise the added text must read
 * as a notice.
 */
function statesOtherTerms(
  { lines }: Comment,
  roles: readonly Role[],
  covered: number,
  isKnownOurs: boolean,
  wording: Wording,
  license = "",
): boolean {
  const textOf = (wanted: readonly Role[]): string =>
    lines.flatMap(({ text }, index) => (wanted.includes(roles[index] as Role) ? text : [])).join("\n");
  const [whole, extra] = [textOf(roles), textOf(["prose", "mixed"])];
  const isIncomplete = covered < wording.words.length;
  if (isIncomplete && covered >= WORDS_OF_A_LICENSE && isWholeOtherLicense(textOf(["ours"]), wording.text)) return true;
  if (!isKnownOurs)
    return isNotice(extra) || (covered >= ENOUGH_WORDS && namesOtherLicense(whole, extra, wording.text));
  return (isIncomplete && restrictsUse(extra)) || namesOtherLicense(whole, extra, `${wording.text}\n${license}`);
}

/** Gives the role `license` to the line that best shows the other terms, so that the finding points there. */
function markOtherTerms({ lines }: Comment, roles: readonly Role[]): readonly Role[] {
  const where = (test: (text: string) => boolean): number =>
    lines.findIndex((line, index) => roles[index] !== "ours" && line.kind === "text" && test(line.text));
  const says = (pattern: RegExp): number => where((text) => pattern.test(text));
  const likeliest = [says(/licen|rights/i), where(grantsRights), where(restrictsUse), says(LEGAL_WORDING)];
  const at = [...likeliest, roles.indexOf("ours"), where(() => true)].find((index) => index >= 0) ?? 0;
  return roles[at] === "holder" ? roles : roles.with(at, "license");
}

/** Compares a comment with one header. `followsOurs` says that the comment above it has named our holder. */
function classify(comment: Comment, wording: Wording, spec: HeaderSpec, followsOurs: boolean): ClassifiedComment {
  const lines = lineRoles(comment.lines, wording, spec);
  const covered = coveredBy(lines);
  const coverage = covered.size / Math.max(1, wording.words.length);
  const holder = holderIn(covered, wording);
  const namesUs = holder === "whole" || lines.some(({ namesUs }) => namesUs);
  const roles = lines.map(({ role, isCopyright }): Role => (holder === "part" && isCopyright ? "holder" : role));
  const isKnownOurs = namesUs || followsOurs || (wording.holder.size === 0 && coverage >= 0.5);
  const isOther =
    !roles.includes("license") && statesOtherTerms(comment, roles, covered.size, isKnownOurs, wording, spec.license);
  return {
    comment,
    wording,
    roles: isOther ? markOtherTerms(comment, roles) : roles,
    coverage,
    isOurHeader: (namesUs && covered.size > 0) || coverage >= 0.5 || covered.size >= ENOUGH_WORDS,
    namesUs,
    lacksHolder: wording.holder.size > 0 && !namesUs,
    slots: lines.flatMap(({ slots }) => slots ?? []),
    years: lines.flatMap(({ years }) => years || []),
  };
}

/**
 * Decides between headers that explain equally many lines. The required header wins if it is whole. Next is a whole
 * former header, which is to be replaced even if an accepted one has the same words. Then the most complete one wins.
 */
function preference({ template, coverage }: ClassifiedComment, spec: HeaderSpec): number {
  if (!template) return coverage === 1 ? 0.6 : 0;
  return coverage === 1 && template.header.text === spec.templates[0].header.text ? 0.7 : coverage / 2;
}

/**
 * How well a header explains a comment. The number of lines that are ours counts most, then `preference`, and then a
 * slot for the comment's years. Any foreign line makes the score negative.
 */
function score(classified: ClassifiedComment, spec: HeaderSpec): number {
  const { roles, template, years } = classified;
  const explained = roles.filter((role) => role === "ours").length;
  const keepsYears = years.length > 0 && template?.slots.includes(YEAR);
  return (
    explained + preference(classified, spec) + (keepsYears ? 0.01 : 0) - (roles.some(isForeign) ? roles.length + 1 : 0)
  );
}

/** One header text has several templates, one for each comment style. Their words are the same, so the first is enough. */
const isFirstLayout = ({ header }: Template, index: number, all: readonly Template[]): boolean =>
  all[index - 1]?.header !== header;

/** Compares a comment with each accepted and former header, and returns the comparison that explains it best. */
export function classifyComment(comment: Comment, spec: HeaderSpec, followsOurs: boolean): ClassifiedComment {
  const read = (header: HeaderText, { isBoilertmpl }: Template): ClassifiedComment =>
    classify(comment, wordingOf(header, isBoilertmpl ? spec.syntax : undefined), spec, followsOurs);
  const candidates: ClassifiedComment[] = [
    ...spec.templates.filter(isFirstLayout).map((template) => ({ ...read(template.header, template), template })),
    // A former header numbers its slots differently, so their values are not carried over.
    ...spec.formerTexts.map((header) => ({ ...read(header, spec.templates[0]), slots: [] })),
  ];
  return candidates.reduce((a, b) => (score(b, spec) > score(a, spec) ? b : a));
}
