// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { firstYears, namesHolder, readStatement, yearsAt } from "../../licenses/copyright.js";
import type { Span } from "../../text.js";
import type { Comment, CommentLine } from "../comments.js";
import { matchLine } from "../line.js";
import type { HeaderSpec } from "../spec.js";
import { grantsRights, LEGAL_WORDING, namesOtherLicense } from "./license-traits.js";
import { fit, type Wording, type WordingLine, wordingOf, wordsOf } from "./wording.js";

/**
 * What a comment line is to us. `holder` and `license` are another party's. `mixed` is our copyright sharing its line
 * with text that the header lacks.
 */
export type Role = "blank" | "rule" | "ours" | "prose" | "holder" | "license" | "mixed";

/** One comment, read against one wording. */
export interface Reading {
  readonly comment: Comment;
  readonly roles: readonly Role[];
  /** The share of the header's words that it holds. */
  readonly coverage: number;
  /** It holds enough to be our header on its own. */
  readonly convincing: boolean;
  /** It names our holder. */
  readonly owned: boolean;
  /** The header names a holder, and it does not. */
  readonly lacksHolder: boolean;
  /** What it has in the header's slots, and the years on each copyright line of ours. */
  readonly slots: ReadonlyMap<number, string>;
  readonly years: readonly string[];
}

export const isForeign = (role: Role): boolean => role === "holder" || role === "license";

const SPDX = /SPDX-License-Identifier\s*:\s*(\S[^\n]*)/i;
const namesMoreHolders = (line: string): boolean =>
  /^(?:(?:19|20)\d\d\b.*\p{L}|and \p{Lu}|and (?:other|its|contrib))/u.test(line);
const ENOUGH_WORDS = 12;

const expression = (text: string): string | undefined =>
  SPDX.exec(text)?.[1]
    ?.replace(/[\s()]+|\.$/g, "")
    .toLowerCase();

/** A line with wildcards, and what the file has in them. One with no words of its own could match any prose. */
function fitOpenLine(line: CommentLine, cursor: number, wording: Wording): [WordingLine, string[]] | undefined {
  for (const candidate of wording.lines) {
    const spans: Span[] = [];
    if (!candidate.pattern || matchLine(candidate.pattern, line.text, 0, spans) < 0) continue;
    const values = spans.map(({ start, end }) => line.text.slice(start, end));
    const isPath = (value: string, index: number): boolean =>
      candidate.slots[index] !== undefined || /^\S+$/.test(value);
    const anchored = candidate.to > candidate.from || (candidate.from === cursor && /\w[./]\w/.test(line.text));
    if (anchored && values.every(isPath)) return [candidate, values];
  }
  return undefined;
}

/** The words of the header that a line repeats. The further from where it is due, the more it must hold. */
function fitLine(words: readonly string[], cursor: number, isStatement: boolean, wording: Wording): Span | undefined {
  const { lines } = wording;
  const fitAt = (start: number): Span | undefined => {
    const end = fit(words, start, wording);
    if (end <= start) return undefined;
    const continues = start === cursor && !lines.some((line) => line.from === start);
    return continues || isStatement || words.length >= 4 || lines.some((line) => line.to === end)
      ? { start, end }
      : undefined;
  };
  let span = fitAt(cursor);
  for (const { from } of lines) span ??= from > cursor ? fitAt(from) : undefined;
  for (const { from } of lines) span ??= from < cursor ? fitAt(from) : undefined;
  for (let at = 0; !span && words.length >= 5 && at < wording.words.length; at++)
    if (wording.words[at] === words[0]) span = fitAt(at);
  return span;
}

/** `continues` says that an earlier comment has already named our holder. */
function classify(comment: Comment, wording: Wording, spec: HeaderSpec, continues: boolean): Reading {
  const covered = new Set<number>();
  const slots = new Map<number, string>();
  const years: string[] = [];
  const license = expression(wording.text) ?? expression(`SPDX-License-Identifier: ${spec.license ?? ""}`);
  let cursor = 0;
  let previous: { role: Role; isStatement: boolean } | undefined;
  let claimed = false;

  const cover = ({ start, end }: Span): Role => {
    for (let at = start; at < end; at++) covered.add(at);
    cursor = end;
    return "ours";
  };

  const roleOf = (line: CommentLine): Role => {
    const named = expression(line.text);
    if (named && license && named !== license) return "license";
    const open = fitOpenLine(line, cursor, wording);
    if (open) {
      open[0].slots.forEach((slot, index) => void (slot !== undefined && slots.set(slot, open[1][index] ?? "")));
      return cover({ start: open[0].from, end: open[0].to });
    }
    const statement = readStatement(line.text);
    const words = wordsOf(line.text);
    const span = words.length > 0 ? fitLine(words, cursor, statement !== undefined, wording) : undefined;
    if (span) {
      const dated = wording.lines.find((l) => l.yearSlot !== undefined && l.from < span.end && l.to > span.start);
      const found = statement ? yearsAt(line.text, statement.years) : dated && firstYears(line.text);
      if (found && dated?.yearSlot !== undefined && !slots.has(dated.yearSlot)) slots.set(dated.yearSlot, found);
      if (found) years.push(found);
      return cover(span);
    }
    if (statement) {
      if (!spec.authors.some((author) => namesHolder(statement.holder, author))) return "holder";
      claimed = true;
      return wording.lines.some((one) => one.isStatement) ? "mixed" : "prose";
    }
    if (previous?.isStatement && namesMoreHolders(line.text)) return "holder";
    const isFiller = words.length === 0 && /\p{L}[^:]*$/u.test(line.text) && !line.text.endsWith(":");
    return isFiller && (previous?.role === "ours" || /reserved/i.test(line.text)) ? "ours" : "prose";
  };

  const roles = comment.lines.map((line) => {
    const role = line.kind === "text" ? roleOf(line) : line.kind;
    previous = { role, isStatement: role === "holder" || (role === "ours" && !!readStatement(line.text)) };
    return role;
  });

  // Half a name is another name: "Acme" is not "Acme Labs".
  const isWhole = ({ from, to }: WordingLine): boolean =>
    [...wording.holder].every((at) => at < from || at >= to || covered.has(at));
  const statements = wording.lines.filter((line) => line.isStatement && line.from < line.to && covered.has(line.from));
  const statementAt = comment.lines.findIndex((line, index) => roles[index] === "ours" && readStatement(line.text));
  if (statementAt >= 0 && !statements.every(isWhole)) roles[statementAt] = "holder";
  const owned = claimed || (statements.length > 0 && statements.every(isWhole) && wording.holder.size > 0);

  const coverage = covered.size / Math.max(1, wording.words.length);
  const textOf = (wanted?: Role): string =>
    comment.lines.flatMap((line, index) => (!wanted || roles[index] === wanted ? [line.text] : [])).join("\n");
  const extra = `${textOf("prose")}\n${textOf("mixed")}`;
  const vouched = owned || continues || (wording.holder.size === 0 && coverage >= 0.5);
  const isOtherLicense = vouched
    ? namesOtherLicense(textOf(), extra, `${wording.text}\n${spec.license ?? ""}`)
    : grantsRights(extra) || (covered.size >= ENOUGH_WORDS && namesOtherLicense(textOf(), extra, wording.text));
  if (isOtherLicense && !roles.includes("license")) {
    const where = (test: (text: string) => boolean): number =>
      comment.lines.findIndex((line, index) => roles[index] !== "ours" && line.kind === "text" && test(line.text));
    const places = [
      where((text) => /licen|rights/i.test(text)),
      where(grantsRights),
      where((text) => LEGAL_WORDING.test(text)),
      roles.indexOf("ours"),
      where(() => true),
    ];
    const legal = places.find((index) => index >= 0) ?? 0;
    if (roles[legal] !== "holder") roles[legal] = "license";
  }
  const convincing = (owned && covered.size > 0) || coverage >= 0.5 || covered.size >= ENOUGH_WORDS;
  return { comment, roles, coverage, convincing, owned, lacksHolder: wording.holder.size > 0 && !owned, slots, years };
}

/** The comment under the wording that explains it best: the header, another accepted one or a former one. */
export function bestReading(comment: Comment, spec: HeaderSpec, continues: boolean): Reading {
  const read = spec.templates.map(({ header, commented }) => wordingOf(header, commented ? spec.syntax : undefined));
  const formers = spec.formerTexts.map((header) =>
    wordingOf(header, spec.templates[0].commented ? spec.syntax : undefined),
  );
  const score = ({ roles }: Reading): number =>
    roles.filter((role) => role === "ours").length - (roles.some(isForeign) ? roles.length + 1 : 0);
  const readings = [...new Set([...read, ...formers])].map((wording) => classify(comment, wording, spec, continues));
  const best = readings.reduce((a, b) => (score(b) > score(a) ? b : a));
  // Slots are numbered by wording, so only the written header's carry over.
  return best === readings[0] ? best : { ...best, slots: new Map() };
}
