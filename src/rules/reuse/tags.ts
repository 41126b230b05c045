// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { codeUnits, decode, decodeNarrow } from "../../files/decode.js";
import { type Content, chunksOf } from "../../files/read.js";
import { marksOf, STYLES } from "../../languages/styles.js";
import { LIMITS } from "../../limits.js";
import { escapeRegExp, unsliced } from "../../text.js";

/** A copyright notice or a licence expression, and where it is declared. */
export interface Tag {
  readonly text: string;
  /** The file, as reports name it. */
  readonly source: string;
  readonly line: number;
  readonly isInSnippet?: boolean;
  /** The word that starts it, such as `Copyright`. It is set only for a tag in the file's own text. */
  readonly keyword?: string;
}

export interface Information {
  readonly holders: readonly Tag[];
  readonly licenses: readonly Tag[];
}

/** The notices and tags in a file's own text. */
export interface Scanned extends Information {
  /** The line of a snippet that is never closed. */
  readonly openSnippet?: number | undefined;
}

const KEYWORD =
  /SPDX-(?:License-Identifier:|(?:File|Snippet)CopyrightText:|Snippet(?:Begin|End))|REUSE-Ignore(?:Start|End)|Copyright(?=[\s(\xa9])|\xa9/g;
const SIGNS = ["Copyright", "SPDX-", "©"].map((sign) => Buffer.from(sign, "latin1"));
const LICENSE_TAG = "SPDX-License-Identifier:";
const [IGNORE_START, IGNORE_END] = ["REUSE-IgnoreStart", "REUSE-IgnoreEnd"];
const LONGEST_LINE = 8192;
/** At most this many holders and expressions are kept for a file, so that memory does not grow with its size. */
export const MOST_HOLDERS = 10;
export const MOST_EXPRESSIONS = 1000;

/** What else `reuse lint` takes off the end of a tag: an XML attribute's `"/>`, Markdown's `] ::`, KiCad's `")`, a brace. */
const OTHER_CLOSERS = /["']\s{0,9}\/?>|\]\s{0,9}::|"\s{0,9}\)|['-]\/|\}/;
let closers: RegExp | undefined;

/** The value of the tag whose keyword spans `at` to `start`, without the end of its comment, XML attribute or box. */
function valueAt(text: string, at: number, start: number): string {
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + LONGEST_LINE))?.[0] ?? "";
  const marks = (): string[] =>
    [...new Set(Object.values(STYLES).flatMap((style) => marksOf(style).close ?? []))].filter(
      (mark) => mark.length > 1,
    );
  if (/\w$/.test(rest)) return rest.trim();
  closers ??= new RegExp(
    String.raw`(?:\s{0,80}(?:${marks().map(escapeRegExp).join("|")}|${OTHER_CLOSERS.source})){1,4}$`,
  );
  const opening = text.slice(Math.max(0, at - 20), at).replace(/^.*[\r\n]/s, "");
  const [value, edge] = [rest.trim(), [...opening.trim()].reverse().join("")];
  const isBoxed = edge !== "" && !/\w/.test(edge) && value.endsWith(edge);
  return (isBoxed ? value.slice(0, -edge.length) : value.replace(closers, "")).trim();
}

/** A file's text in pieces of whole lines. It has none if the file is binary. */
function* piecesOf(content: Content, displayPath: string): Generator<string> {
  // Most files are small, and plain UTF-8.
  if (
    typeof content !== "string" &&
    content.length <= LIMITS.head &&
    (content[0] ?? 0) < 0xfe &&
    !content.includes(0)
  ) {
    if (SIGNS.some((sign) => content.includes(sign))) yield decodeNarrow(content);
    return;
  }
  let [rest, wide, isFirst] = ["", undefined as "utf-16le" | "utf-16be" | undefined, true];
  const decoded = (units: string): string => (wide ? units : decodeNarrow(Buffer.from(units, "latin1")));
  for (const chunk of chunksOf(content)) {
    if (isFirst && (chunk.includes(0) || (chunk[0] ?? 0) >= 0xfe)) {
      const start =
        chunk.length > 3 && chunk.readUInt32LE(0) === 0xfeff ? undefined : decode(chunk, false, displayPath);
      if (!start) return;
      wide = start.wide;
    }
    isFirst = false;
    const text = rest + codeUnits(chunk, wide);
    const whole = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r", text.length - 2)) + 1;
    // If a line is longer than a chunk, its end is carried over, so that a tag is not cut in two.
    rest = text.slice(Math.max(whole, text.length - LONGEST_LINE));
    yield decoded(text.slice(0, text.length - rest.length));
  }
  yield decoded(rest);
}

const breaksIn = (text: string, start: number, end: number): number => {
  let count = 0;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
};

/** Reads the notices and tags anywhere in a file, in constant memory. */
export function scanTags(content: Content, source: string): Scanned {
  const holders: Tag[] = [];
  const licenses = new Map<string, Tag>();
  const snippets = { depth: 0, line: 0 };
  let [line, isIgnored, before, counted] = [1, false, "", 0];
  for (const text of piecesOf(content, source)) {
    line += breaksIn(before, counted, before.length);
    [before, counted] = [text, 0];
    KEYWORD.lastIndex = 0;
    for (let found = KEYWORD.exec(text); found; found = KEYWORD.exec(text)) {
      const { 0: keyword, index } = found;
      if (keyword === IGNORE_START || keyword === IGNORE_END) isIgnored = keyword === IGNORE_START;
      const isNotice = keyword !== LICENSE_TAG && !/^(?:SPDX-Snippet[BE]|REUSE)/.test(keyword);
      if (
        isIgnored ||
        keyword === IGNORE_END ||
        (isNotice && holders.length >= MOST_HOLDERS && holders.some((one) => !one.isInSnippet))
      )
        continue;
      line += breaksIn(text, counted, index);
      counted = index;
      if (keyword.endsWith("Begin") && snippets.depth++ === 0) snippets.line = line;
      if (keyword.endsWith("End")) snippets.depth = Math.max(0, snippets.depth - 1);
      if (!isNotice && keyword !== LICENSE_TAG) continue;
      const value = valueAt(text, index, index + keyword.length);
      const tag = {
        text: unsliced(value),
        source,
        line,
        keyword,
        isInSnippet: snippets.depth > 0 || keyword.includes("Snippet"),
      };
      const key = `${tag.isInSnippet} ${value}`;
      if (!isNotice && !licenses.has(key) && licenses.size <= MOST_EXPRESSIONS) licenses.set(key, tag);
      const namesHolder = /\p{L}/u.test(value.replace(/\(c\)/i, "")) && holders.at(-1)?.line !== line;
      if (isNotice && namesHolder && (holders.length < MOST_HOLDERS || !tag.isInSnippet)) holders.push(tag);
    }
  }
  return { holders, licenses: [...licenses.values()], openSnippet: snippets.depth > 0 ? snippets.line : undefined };
}
