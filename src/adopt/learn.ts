// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped, memoisedWeakly, withoutEmpty } from "../collections.js";
import { NO_SETTINGS } from "../config/settings.js";
import { nameOf } from "../files/paths.js";
import { after, type Comment, type CommentLine, leadingComments } from "../header/comments.js";
import { grantsRights, isNotice } from "../header/locate/license-traits.js";
import { matchPreambleRules } from "../header/preamble.js";
import { headerlessByPath } from "../languages/headerless.js";
import { identify } from "../languages/identify.js";
import type { Language } from "../languages/language.js";
import { candidatesFor } from "../languages/resolve.js";
import type { Style } from "../languages/styles.js";
import { bareName, parseCopyright, withYearMarkers } from "../licenses/copyright.js";
import { preambleRulesOf, syntaxOf } from "../rules/header/comment-style.js";
import { isHolderName } from "../rules/header/holders.js";
import { escapeRegExp, lineAt, lineStart, nextLine, skipBlankLines } from "../text.js";
import type { Tree } from "./tree.js";

/** A header that a file has, taken apart into its text and its comment style. */
export interface Sample {
  readonly path: string;
  readonly language: Language;
  readonly text: string;
  readonly style: Style;
  /** The lines above it that nothing keeps first yet. */
  readonly above: readonly string[];
}

const MOST_LINES_ABOVE = 2;

export const byLanguage = <T extends Pick<Sample, "language">>(items: readonly T[]): [T, ...T[]][] =>
  grouped(items, ({ language }) => language.name);

function sharedStart([first = "", ...rest]: readonly string[]): string {
  let shared = first;
  while (!rest.every((text) => text.startsWith(shared))) shared = shared.slice(0, -1);
  return shared;
}

const hasWords = ({ text }: CommentLine): boolean => /[\p{L}\p{N}]/u.test(text);

/** Splits a comment into its words and the style of its marks. */
export function takeApart(text: string, comment: Comment): Pick<Sample, "text" | "style"> {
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
  // Each line may be a comment of its own, as in `<!-- text -->`.
  const suffix = block ? "" : /^(?: *[^\s\w]{2,4})?$/.exec(text.slice(top.textStart + top.text.length, top.end))?.[0];
  const end = inlineLast ? bottom.textStart + bottom.text.length : bottom.end;
  const first = inlineFirst
    ? text.slice(comment.start, top.textStart)
    : text.slice(comment.start, Math.max(comment.start, top.start - 1));
  const last = text.slice(inlineLast ? end : end + 1, comment.end);
  const words = body.map((line) =>
    text.slice(
      inlineFirst && line === top ? line.textStart : line.start + prefix.length,
      Math.min(line.end - (suffix?.length ?? 0), end),
    ),
  );
  const hasGap = text[after(text, comment)] === "\n" || after(text, comment) >= text.length;
  const style = {
    ...withoutEmpty({ first, prefix, suffix, last, inlineFirst, inlineLast }),
    ...(!hasGap && { blankAfter: 0 }),
  };
  return { text: words.map((line) => line.trimEnd()).join("\n"), style };
}

function isNoticeComment({ closed, lines }: Comment): boolean {
  return (
    closed && (lines.some((line) => parseCopyright(line.text)) || isNotice(lines.map((line) => line.text).join("\n")))
  );
}

/** The text with markers where it holds the file's own path or name. */
function withFileMarkers(text: string, path: string): string {
  const mark = (marked: string, word: string, marker: string): string =>
    marked.includes(word)
      ? marked.replace(new RegExp(`(?<![\\w/.-])${escapeRegExp(word)}(?![\\w/-])`, "g"), marker)
      : marked;
  const withPath = path.includes("/") ? mark(text, path, "<<FILEPATH>>") : text;
  return nameOf(path).includes(".") ? mark(withPath, nameOf(path), "<<FILENAME>>") : withPath;
}

/** The notice that a text opens with, in the language that `path` suggests. The list is empty if there is none. */
export function sampleOf(path: string, text: string): Sample[] {
  const language = identify(candidatesFor(nameOf(path)), text).language;
  if (!language) return [];
  const syntax = syntaxOf(language, [], false);
  const start = matchPreambleRules(text, preambleRulesOf(NO_SETTINGS, language, syntax)).end;
  const above: string[] = [];
  for (let at = skipBlankLines(text, start); above.length <= MOST_LINES_ABOVE && at < text.length; ) {
    const [comment, next] = leadingComments(text, at, syntax);
    if (comment && isNoticeComment(comment)) {
      const own = takeApart(text, comment);
      // A holder's line, then a blank one, then the licence.
      const goesOn = next && !grantsRights(own.text.replace(/all rights reserved/i, "")) && isNoticeComment(next);
      const whole = goesOn ? `${own.text}\n\n${takeApart(text, next).text}` : own.text;
      return [{ path, language, above, style: own.style, text: withFileMarkers(whole, path) }];
    }
    above.push(lineAt(text, at));
    at = skipBlankLines(text, nextLine(text, at));
  }
  return [];
}

/** The notices that the files open with. */
export function samplesOf(tree: Tree, paths: readonly string[]): Sample[] {
  const sources = paths.filter((path) => {
    const { usual, script } = candidatesFor(nameOf(path));
    return (usual || script) && !headerlessByPath(path);
  });
  return sources.flatMap((path) => sampleOf(path, tree.head(path)));
}

/** The files among `paths` that open with the commonest notice, years aside. */
export function commonestHeader(tree: Tree, paths: readonly string[]): Sample[] {
  return grouped(samplesOf(tree, paths), ({ text }) => withYearMarkers(text))[0] ?? [];
}

export function holderIn(text: string): string | undefined {
  const holders = text.split("\n", 20).flatMap((line) => parseCopyright(line.trim())?.holder ?? []);
  const names = holders.map(bareName);
  return names.find((name) => /^[^<[{]/.test(name) && !name.startsWith("Free Software Foundation"));
}

/** The names on a sample's copyright lines. */
export const holdersOf = memoisedWeakly(({ text }: Sample): string[] =>
  text
    .split("\n", 20)
    .flatMap((line) => parseCopyright(line.trim())?.holder ?? [])
    .map(bareName)
    .filter((name) => isHolderName(name) && !name.startsWith("Free Software Foundation")),
);

const [FEWEST_RECENT, MOST_RECENT] = [3, 20];

/** The samples that were added most recently. Without a history, or if all came at once, that is all of them. */
export function recentAmong(tree: Tree, samples: readonly Sample[]): Sample[] {
  const timeOf = ({ path }: Sample): number => tree.timesAdded().get(path) ?? 0;
  const count = Math.min(MOST_RECENT, Math.max(FEWEST_RECENT, Math.floor(samples.length / 4)));
  const since = samples.map(timeOf).sort((a, b) => b - a)[count - 1] ?? 0;
  return samples.filter((sample) => timeOf(sample) >= since);
}
