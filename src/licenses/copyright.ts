// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Span } from "../text.js";
import { ANY_YEAR, SIGN, startsWithYear, YEAR_DIGITS, YEAR_PLACEHOLDER } from "./vocabulary.js";

const OPENING = String.raw`(?:(?:SPDX-File)?Copyright(?:Text)?|Copr\.|${SIGN})`;
const CERTAIN_MARK = new RegExp(`copyright.*${SIGN}|©|SPDX`, "i");
const NOT_A_HOLDER = /^(?:holders?|owners?|notices?|laws?|years?|headers?|statements?|lines?|and|or|is|of)\b/i;
/** Prose that starts with the word, as in "Copyright returns the notice for a file". */
const SENTENCE = /^(?!the |by )[a-z]+s (?:the|an?|whether|all) [a-z]/;
const AT_START = new RegExp(String.raw`^[-@ ]{0,4}(?:portions? )?(?:${OPENING}[ \t:]{0,40}){1,4}`, "i");
const ANYWHERE = new RegExp(
  String.raw`\bcopyright[ \t:]{1,40}(?:${SIGN}[ \t]{0,40}|(?=${YEAR_DIGITS}\b))|© ?(?=\d{4})|(?<=\bv\d[\w.-]{0,20} \| )\(c\) `,
  "i",
);
/** Years in any spelling that --fix can tidy, such as "1998-02", "2019 & 2020" or "2020 to present". */
const LOOSE_YEARS = new RegExp(
  String.raw`(?:${YEAR_DIGITS}(?!\d)(?:(?:[ \t]{0,3}(?:[-–—,/&]|,? ?and\b|to\b|through\b)[ \t]{0,3}| )(?:${YEAR_DIGITS}(?!\d)(?! \w+ (?:St|Street|Ave|Avenue|Road|Rd)\b)|present\b)|[-–]\d\d(?!\d)){0,99})`,
  "iy",
);
const UNFILLED = new RegExp(
  String.raw`[<[{$%@_(]{1,3} ?(?:(?:current|inception|today)[._ -]?)?(?:years?|yyyy|date)\b ?[>\]}%@_)]{0,2}(?<! )|${YEAR_PLACEHOLDER}(?= |$)|\d{1,5}(?= )`,
  "iy",
);
/** "(c) Jane Doe <jane@example.invalid>" is a notice, and "(c) Return the value" is an item of a list. */
const onlyAName = (): RegExp =>
  /^\p{Lu}[\p{L}.'-]{0,40}(?: (?:\p{Lu}[\p{L}.'-]{0,40}|and|de|van|von|&|contributors|authors)){0,8}(?:$| [<(]|[,.] )/u;
const HOLDER_THEN_YEARS = new RegExp(
  String.raw`^(\D{1,200}?),? \(?(?=${YEAR_DIGITS}(?:$|[-–—,.)/]| [-–—(&]| (?:All|to|and|through)\b| \d{4}))`,
);

/** A line that claims copyright. Offsets are into the line. */
export interface Copyright {
  /** The span of the years. If the line has none, this is an empty span at the place where they would go. */
  readonly years: Span;
  /** The holder and all that follows, without the years. */
  readonly holder: string;
}

function lengthAt(pattern: RegExp, line: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0].length ?? 0;
}

export function parseCopyright(line: string): Copyright | undefined {
  const mark = AT_START.exec(line) ?? ANYWHERE.exec(line);
  if (!mark) return undefined;
  const start = mark.index + mark[0].length;
  const rest = line.slice(start);
  const bracketed = /^[[(<{]/.test(rest) ? lengthAt(LOOSE_YEARS, line, start + 1) : 0;
  if (bracketed > 0 && /[\])>}]/.test(rest.charAt(bracketed + 1)))
    return {
      years: { start: start + 1, end: start + 1 + bracketed },
      holder: rest.slice(bracketed + 2).replace(/^[,.]? */, ""),
    };
  const length = lengthAt(LOOSE_YEARS, line, start) || lengthAt(UNFILLED, line, start);
  if (length > 0) return { years: { start, end: start + length }, holder: rest.slice(length).replace(/^[,.]? */, "") };

  // Without years, "(c)" is as likely an item of a list, and "copyright notice" is prose.
  const certain = CERTAIN_MARK.test(mark[0]) || mark.index > 0;
  const named =
    /Copyright|COPYRIGHT|@copyright/.test(mark[0]) &&
    /[ \t:]$/.test(mark[0]) &&
    !NOT_A_HOLDER.test(rest) &&
    !SENTENCE.test(rest);
  const before = HOLDER_THEN_YEARS.exec(rest);
  if (
    rest === "" ||
    !(certain || named || (before && /^\p{Lu}/u.test(rest)) || (/\(c\)/i.test(mark[0]) && onlyAName().test(rest)))
  )
    return undefined;
  if (!before) return { years: { start, end: start }, holder: rest };
  const from = start + before[0].length;
  const end = from + lengthAt(LOOSE_YEARS, line, from);
  return { years: { start: from, end }, holder: `${before[1]}${line.slice(end).replace(/^\)/, "")}` };
}

/** The same for a line of a header text, in which `<<YEAR>>` stands for the years. */
export const parseCopyrightWithMarkers = (line: string): Copyright | undefined =>
  parseCopyright(line.replaceAll("<<YEAR>>", "2000").trim());

/** The years at `span`, with "1998-02" written out as "1998-2002". Returns nothing if the span holds no years. */
export function yearsAt(line: string, span: Span): string | undefined {
  const years = line
    .slice(span.start, span.end)
    .replace(/(\d{4})([-–])(\d\d)(?!\d)/g, (_, first: string, dash: string, end: string) => {
      const century = Number(first.slice(0, 2)) + Number(end < first.slice(2));
      return `${first}${dash}${century}${end}`;
    });
  return startsWithYear(years) ? years : undefined;
}

/** The first years anywhere in a line. */
export function firstYears(line: string): string | undefined {
  const start = line.search(ANY_YEAR);
  return start < 0 ? undefined : yearsAt(line, { start, end: start + lengthAt(LOOSE_YEARS, line, start) });
}

const fold = (text: string): string =>
  text
    .normalize()
    // A holder may be a Markdown link.
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^(?:by )?(?:the )?/, "");
const GROUP = "(?: (?:project )?(?:authors|contributors|developers))?";
/** An address or a remark in brackets: "<jo@acme.example>", "(https://acme.example)", "(see AUTHORS)". Not "(UK)". */
const BRACKET = String.raw` ?(?:<[^>]*>?|\((?:[^)]*[@:/][^)]*|www\.[^)]*|(?:see|all|c\)|the )[^)]*|[\d, -]+)\)?)`;
/** A new sentence on the same line, such as "All rights reserved" or "Licensed under MIT". Not "Ltd" or "Labs". */
const SENTENCE_AFTER = String.raw`(?:[.,]| -)? all rights|(?:\.| -) (?:https?:|www\.|see |licen|spdx|released |distributed |use of |this |[a-z]+ [^.]*\b(?:is|are|may|under|licen[cs]e|not)\b|(?:confidential|proprietary)\b)`;
/** What may follow a holder's name without making it another holder. */
const SAME_HOLDER = new RegExp(String.raw`^${GROUP}(?:${BRACKET})?(?:$|[.,]$|;|, \d|${SENTENCE_AFTER})`);

/** True if the holder on a copyright line is `author`. "Acme Labs" and "Acme, Inc." are not "Acme". */
export function namesHolder(holder: string, author: string): boolean {
  const [found, name] = [fold(holder), fold(author).replace(/\.$/, "")];
  return found.startsWith(name) && SAME_HOLDER.test(found.slice(name.length));
}

/** A holder's name without an address, "All rights reserved" or the full stop of the sentence. "Inc." keeps its own. */
export function bareName(holder: string): string {
  return holder
    .replace(/\s*(?:<|\([^)]*[@/]|\ball rights reserved).*/i, "")
    .replace(/^by |[\s,;-]+$/g, "")
    .replace(/(?<!\b(?:Inc|Ltd|Corp|Co|al|Jr|\p{L}\.\p{L}))\.$/iu, "");
}

/** The text with a marker for the years of each copyright line. */
export function withYearMarkers(text: string): string {
  const mark = (line: string): string => {
    const years = parseCopyright(line)?.years;
    return years && yearsAt(line, years) ? `${line.slice(0, years.start)}<<YEAR>>${line.slice(years.end)}` : line;
  };
  return text.split("\n").map(mark).join("\n");
}
