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

/** One comment, read against one wording. */
export interface ClassifiedComment {
  readonly comment: Comment;
  readonly roles: readonly Role[];
  readonly wording: Wording;
  /** The accepted header that it was read against. A former header has none. */
  readonly template?: Template;
  /** The share of the header's words that it holds. */
  readonly coverage: number;
  /** It holds enough to be our header on its own. */
  readonly convincing: boolean;
  /** It names our holder. */
  readonly owned: boolean;
  /** The header names a holder, and it does not. */
  readonly lacksHolder: boolean;
  /** What it has in the header's slots, and the years on each copyright line of ours. */
  readonly slots: readonly (readonly [slot: number, value: string])[];
  readonly years: readonly string[];
}

export const isForeign = (role: Role): boolean => role === "holder" || role === "license";

const ENOUGH_WORDS = 12;
/** No licence is shorter. */
const WORDS_OF_A_LICENSE = 40;

/** The indexes of the header's words that the lines repeat. */
function coveredBy(lines: readonly LineRole[]): Set<number> {
  const spans = lines.flatMap(({ words }) => words ?? []);
  return new Set(spans.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, index) => start + index)));
}

/** How much of the holder's name the repeated copyright lines hold. Half a name is another name: "Acme" is not "Acme Labs". */
function holderIn(covered: ReadonlySet<number>, { lines, holder }: Wording): "none" | "part" | "whole" {
  const statements = lines.filter(({ isCopyright, from, to }) => isCopyright && from < to && covered.has(from));
  if (statements.length === 0 || holder.size === 0) return "none";
  const isMissed = (at: number): boolean =>
    !covered.has(at) && statements.some(({ from, to }) => from <= at && at < to);
  return [...holder].some(isMissed) ? "part" : "whole";
}

/** `vouched` says that the comment is known to be ours, so that any talk of terms in it counts. */
function isUnderOtherTerms(
  { lines }: Comment,
  roles: readonly Role[],
  covered: number,
  vouched: boolean,
  wording: Wording,
  license = "",
): boolean {
  const textOf = (wanted: readonly Role[]): string =>
    lines.flatMap(({ text }, index) => (wanted.includes(roles[index] as Role) ? text : [])).join("\n");
  const [whole, extra] = [textOf(roles), textOf(["prose", "mixed"])];
  const isIncomplete = covered < wording.words.length;
  if (isIncomplete && covered >= WORDS_OF_A_LICENSE && isWholeOtherLicense(textOf(["ours"]), wording.text)) return true;
  if (!vouched) return isNotice(extra) || (covered >= ENOUGH_WORDS && namesOtherLicense(whole, extra, wording.text));
  return (isIncomplete && restrictsUse(extra)) || namesOtherLicense(whole, extra, `${wording.text}\n${license}`);
}

/** Marks the line that best shows the other terms. */
function withOtherTerms({ lines }: Comment, roles: readonly Role[]): readonly Role[] {
  const where = (test: (text: string) => boolean): number =>
    lines.findIndex((line, index) => roles[index] !== "ours" && line.kind === "text" && test(line.text));
  const says = (pattern: RegExp): number => where((text) => pattern.test(text));
  const likeliest = [says(/licen|rights/i), where(grantsRights), where(restrictsUse), says(LEGAL_WORDING)];
  const at = [...likeliest, roles.indexOf("ours"), where(() => true)].find((index) => index >= 0) ?? 0;
  return roles[at] === "holder" ? roles : roles.with(at, "license");
}

/** `continues` says that an earlier comment has already named our holder. */
function classify(comment: Comment, wording: Wording, spec: HeaderSpec, continues: boolean): ClassifiedComment {
  const lines = lineRoles(comment.lines, wording, spec);
  const covered = coveredBy(lines);
  const coverage = covered.size / Math.max(1, wording.words.length);
  const holder = holderIn(covered, wording);
  const owned = holder === "whole" || lines.some(({ namesUs }) => namesUs);
  const roles = lines.map(({ role, isCopyright }): Role => (holder === "part" && isCopyright ? "holder" : role));
  const vouched = owned || continues || (wording.holder.size === 0 && coverage >= 0.5);
  const isOther =
    !roles.includes("license") && isUnderOtherTerms(comment, roles, covered.size, vouched, wording, spec.license);
  return {
    comment,
    wording,
    roles: isOther ? withOtherTerms(comment, roles) : roles,
    coverage,
    convincing: (owned && covered.size > 0) || coverage >= 0.5 || covered.size >= ENOUGH_WORDS,
    owned,
    lacksHolder: wording.holder.size > 0 && !owned,
    slots: lines.flatMap(({ slots }) => slots ?? []),
    years: lines.flatMap(({ years }) => years || []),
  };
}

/** Most lines explained, then the accepted header of which the most is there, then one with a place for its years. */
function score({ roles, template, coverage, years }: ClassifiedComment): number {
  const explained = roles.filter((role) => role === "ours").length;
  const keepsYears = years.length > 0 && template?.slots.includes(YEAR);
  return (
    explained + (template ? coverage / 2 : 0) + (keepsYears ? 0.01 : 0) - (roles.some(isForeign) ? roles.length + 1 : 0)
  );
}

const isFirstLayout = ({ header }: Template, index: number, all: readonly Template[]): boolean =>
  all[index - 1]?.header !== header;

/** The comment under the wording that explains it best: the header, another accepted one or a former one. */
export function classifyComment(comment: Comment, spec: HeaderSpec, continues: boolean): ClassifiedComment {
  const read = (header: HeaderText, { isBoilertmpl }: Template): ClassifiedComment =>
    classify(comment, wordingOf(header, isBoilertmpl ? spec.syntax : undefined), spec, continues);
  const candidates: ClassifiedComment[] = [
    ...spec.templates.filter(isFirstLayout).map((template) => ({ ...read(template.header, template), template })),
    // Slots are numbered by wording, so a former header's do not carry over.
    ...spec.formerTexts.map((header) => ({ ...read(header, spec.templates[0]), slots: [] })),
  ];
  return candidates.reduce((a, b) => (score(b) > score(a) ? b : a));
}
