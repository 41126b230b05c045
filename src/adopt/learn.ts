// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { nameOf } from "../files/paths.js";
import { after, type Comment, type CommentLine, leadingComments } from "../header/comments.js";
import { grantsRights } from "../header/locate/license-traits.js";
import { preambleEnd } from "../header/preamble.js";
import { headerlessByPath } from "../languages/headerless.js";
import { identify } from "../languages/identify.js";
import type { Language } from "../languages/language.js";
import { FRONT_MATTER, SHEBANG } from "../languages/preambles.js";
import { candidatesFor } from "../languages/resolve.js";
import { marksOf, STYLES, type Style } from "../languages/styles.js";
import { readStatement, yearsAt } from "../licenses/copyright.js";
import { lineStart, skipBlankLines } from "../text.js";
import type { Tree } from "./tree.js";

/** A header that a file has, taken apart into its text and its comment style. */
export interface Sample {
  readonly path: string;
  readonly language: Language;
  readonly text: string;
  readonly style: Style;
}

export const MOST_FILES = 5000;

/** The largest group of items with the same key. Of equal groups, the earliest. */
export function commonest<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best), []);
}

/** The text with a marker for the years of each copyright line. */
export function withYearMarkers(text: string): string {
  const mark = (line: string): string => {
    const years = readStatement(line)?.years;
    return years && yearsAt(line, years) ? `${line.slice(0, years.start)}<<YEAR>>${line.slice(years.end)}` : line;
  };
  return text.split("\n").map(mark).join("\n");
}

function sharedStart(texts: readonly string[]): string {
  return texts.reduce(
    (shared, text) =>
      shared.slice(
        0,
        [...`${shared}\0`].findIndex((char, index) => char !== text[index]),
      ),
    texts[0] ?? "",
  );
}

const hasWords = ({ text }: CommentLine): boolean => /[\p{L}\p{N}]/u.test(text);

function takeApart(text: string, comment: Comment): Pick<Sample, "text" | "style"> {
  const { lines, block } = comment;
  const [from, to] = [lines.findIndex(hasWords), lines.findLastIndex(hasWords)];
  const body = lines.slice(from, to + 1).map((line) => ({ ...line, start: lineStart(text, line.start) }));
  const [inlineFirst, inlineLast] = [block && from === 0, block && to === lines.length - 1];
  const leads = body
    .slice(inlineFirst ? 1 : 0)
    .filter(hasWords)
    .map((line) => text.slice(line.start, line.textStart));
  const prefix = sharedStart(leads);
  const [top, bottom] = [body[0] ?? lines[0], body.at(-1) ?? lines[0]] as [(typeof body)[0], (typeof body)[0]];
  const end = inlineLast ? bottom.textStart + bottom.text.length : bottom.end;
  const first = inlineFirst
    ? text.slice(comment.start, top.textStart)
    : text.slice(comment.start, Math.max(comment.start, top.start - 1));
  const last = text.slice(inlineLast ? end : end + 1, comment.end);
  const words = body.map((line) =>
    text.slice(inlineFirst && line === top ? line.textStart : line.start + prefix.length, Math.min(line.end, end)),
  );
  const hasGap = text[after(text, comment)] === "\n" || after(text, comment) >= text.length;
  const style = {
    ...(first && { first }),
    ...(prefix && { prefix }),
    ...(last && { last }),
    ...(inlineFirst && { inlineFirst }),
    ...(inlineLast && { inlineLast }),
    ...(!hasGap && { blankAfter: 0 }),
  };
  return { text: words.map((line) => line.trimEnd()).join("\n"), style };
}

function sampleOf(path: string, text: string): Sample[] {
  const language = identify(candidatesFor(nameOf(path)), text).language;
  if (!language) return [];
  let start = 0;
  for (
    let end = 0;
    end >= 0;
    end = Math.max(
      ...[SHEBANG, FRONT_MATTER, ...(language.keepFirst ?? [])].map((one) =>
        preambleEnd(one, text, skipBlankLines(text, start)),
      ),
    )
  ) {
    start = end;
  }
  const marks = language.styles.map((name) => marksOf(STYLES[name])).sort((a, b) => b.open.length - a.open.length);
  const [comment] = leadingComments(text, start, { marks, nests: language.commentsNest ?? false, stray: [] });
  const isNotice =
    comment?.closed &&
    (comment.lines.some((line) => readStatement(line.text)) ||
      grantsRights(comment.lines.map((line) => line.text).join("\n")));
  return comment && isNotice ? [{ path, language, ...takeApart(text, comment) }] : [];
}

/** The notices that the files open with. In a large tree, only some of the files are read. */
export function samplesOf(tree: Tree, paths: readonly string[]): Sample[] {
  const sources = paths.filter((path) => candidatesFor(nameOf(path)).usual && !headerlessByPath(path));
  const step = Math.max(1, sources.length / MOST_FILES);
  const chosen = sources.filter((_, index) => index % step < 1);
  return chosen.flatMap((path) => sampleOf(path, tree.head(path)));
}

/** The files among `paths` that open with the commonest notice, years aside. */
export function commonestHeader(tree: Tree, paths: readonly string[]): Sample[] {
  return commonest(samplesOf(tree, paths), ({ text }) => withYearMarkers(text));
}
