// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A header text often comes from another tool, and then it may hold that tool's placeholders or comment marks.
import { MARK, YEAR_DIGITS, YEAR_PLACEHOLDER } from "../licenses/vocabulary.js";
import type { RawText } from "./markers.js";

/** The ways in which tools write a placeholder called `name`: `$YEAR`, `${year}`, `{{ .Year }}`, `[yyyy]`, `<year>`. */
function placeholderPattern(name: string): string {
  const spellings = [
    String.raw`\$\{ ?${name} ?\}`,
    String.raw`\{\{[-~]? ?\.?${name} ?[-~]?\}\}`,
    `<%=? ?${name} ?%>`,
    String.raw`%\(${name}\)[sd]`,
    String.raw`[$%#]?\{${name}\}`,
    `(?<!<)<${name}>(?!>)`,
    String.raw`\[${name}\]`,
    String.raw`\$\(${name}\)`,
    ...["%%", "%", "@", "___", "__"].map((mark) => `${mark}${name}${mark}`),
    String.raw`\$${name}\b\$?`,
  ];
  return spellings.join("|");
}

const YEAR_NAME = `(?:(?:project|license|git|copyright|current|inception|today|now|creation|start|end|cookiecutter)[._ -]?){0,3}(?:years?|yyyy)(?:[._ -]?range)?`;
const HOLDER_NAME = `(?:(?:full ?)?name(?: of (?:the )?(?:author|copyright (?:owner|holder)))?|(?:copyright[._ -]?)?(?:owner|holder|author)s?|company|organi[sz]ation)`;
/** A bare "YYYY" or "YEAR" counts only straight after the word Copyright or its sign. */
const BARE_YEAR = String.raw`(?<=${MARK} )${YEAR_PLACEHOLDER}\b`;
const ONE_YEAR = `(?:${placeholderPattern(YEAR_NAME)}|${BARE_YEAR})`;
/** Our one marker stands for a whole range, so "2015-$YEAR" and "${start.year}-${year}" both become `<<YEAR>>`. */
const YEARS = `(?:(?:${YEAR_DIGITS}|${ONE_YEAR}) ?[-–,] ?)?${ONE_YEAR}`;
/** Any other placeholder, such as `${project.name}`. A version control keyword such as `$Id$` is not one. */
const OTHER_PLACEHOLDER =
  /\$\{[^}\n]{1,60}\}|\{\{[^}\n]{1,60}\}\}|\{%[^}\n]{1,60}%\}|<%[^%\n]{1,60}%>|%\(\w{1,40}\)s|\$[A-Z][A-Z_]{2,40}\b(?![$:])/;
/** Most texts have none of these characters, and then the long patterns above are never compiled. */
const MAY_HOLD_PLACEHOLDER = /[$%@{[]|__|(?<!<)<(?!<|http)|\byyyy\b|xx\b|[^<]\byear\b/i;

const BLOCK_COMMENT = /^\s*(\/\*|<!--|\(\*|\{-|\{#|<#|""")[\s\S]*(?:\*\/|-->|\*\)|-\}|#\}|#>|""")$/;
const LINE_COMMENT_MARKS = ["//", "#", "--", ";", "%"];

/** The text with `<<YEAR>>` in place of another tool's placeholder for the year, and `<<AUTHOR>>` for the holder. */
export function withOurMarkers(raw: RawText, hasAuthor: boolean): RawText {
  if (!MAY_HOLD_PLACEHOLDER.test(raw.text)) return raw;
  const withYears = raw.text.replace(new RegExp(YEARS, "gi"), "<<YEAR>>");
  const text = hasAuthor
    ? withYears.replace(new RegExp(placeholderPattern(HOLDER_NAME), "gi"), "<<AUTHOR>>")
    : withYears;
  return text === raw.text ? raw : { ...raw, text };
}

/** The comment mark that a text is already written in. A box drawn with marks on both sides is decoration. */
function commentMarkOf(text: string): string | undefined {
  const lines = text.split("\n").filter((line) => /\p{L}/u.test(line));
  const isCommentedWith = (mark: string): boolean =>
    lines.every((line) => line.trimStart().startsWith(mark) && !line.trimEnd().endsWith(mark));
  return BLOCK_COMMENT.exec(text)?.[1] ?? LINE_COMMENT_MARKS.find(isCommentedWith);
}

/** Why a header text must not be written into files, and how to correct it. */
export function problemInText({ text }: RawText): string | undefined {
  const mark = commentMarkOf(text);
  if (mark)
    return `the header text is already inside comment marks (${mark}), so it would be commented twice. Take the marks out of it. To choose the kind of comment, set the key style.`;
  if (!MAY_HOLD_PLACEHOLDER.test(text)) return undefined;
  const holder = new RegExp(placeholderPattern(HOLDER_NAME), "i").exec(text)?.[0];
  if (holder)
    return `the header text has the placeholder ${holder}. Write <<AUTHOR>> in its place, and give the name with --author.`;
  const other = OTHER_PLACEHOLDER.exec(text)?.[0];
  if (!other) return undefined;
  const marker = /year|date/i.test(other)
    ? "<<YEAR>>"
    : /file/i.test(other)
      ? "<<FILENAME>>"
      : "a marker such as <<PROJECT>>";
  const value = marker.startsWith("<<") ? "" : ", and give its value with --set PROJECT=VALUE";
  return `the header text has another tool's placeholder, ${other}. Write ${marker} in its place${value}.`;
}
