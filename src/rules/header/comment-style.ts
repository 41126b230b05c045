// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { LanguageConfig } from "../../config/config.js";
import { asList, type Settings, settingError } from "../../config/settings.js";
import type { Syntax } from "../../header/comments.js";
import type { Language } from "../../languages/language.js";
import { FRONT_MATTER, modeline, type PreambleRule, SHEBANG } from "../../languages/preambles.js";
import {
  builtInStyleName,
  type CommentMarks,
  marksOf,
  STYLES,
  type Style,
  withBareMarks,
} from "../../languages/styles.js";
import { didYouMean } from "../../spelling.js";
import { fitsWildcard } from "../../text.js";

export interface NamedStyle {
  readonly name: string;
  readonly style: Style;
}

const COMMON_MARKS: readonly CommentMarks[] = [
  { open: "/*", close: "*/" },
  { open: "//" },
  { open: "#" },
  { open: "--" },
];

const DOC_STRINGS: readonly CommentMarks[] = [
  ...['"""', 'r"""', 'u"""', '@moduledoc """'].map((open) => ({ open, close: '"""' })),
  ...["'''", "r'''"].map((open) => ({ open, close: "'''" })),
  { open: "=begin", close: "=end" },
  ...["=pod", "=head"].map((open) => ({ open, close: "=cut" })),
];

function noticeMarksOf({ group, isTemplate }: Language): CommentMarks[] {
  // In a document, "# License" is a heading and "--" is a dash.
  if (group === "documents" || group === "plain") return [];
  const isMarkup = group === "markup" || isTemplate;
  return [...COMMON_MARKS, ...(isMarkup ? [{ open: "<!--", close: "-->" }] : DOC_STRINGS)];
}

/** The value of a key for one language: from `[language.NAME]` if it is set there, and otherwise the general one. */
export function languageSetting<K extends keyof LanguageConfig>(
  settings: Settings,
  { name }: Language,
  key: K,
): LanguageConfig[K] {
  return settings.language?.[name]?.[key] ?? settings[key];
}

/** Whether a comment with the marks `inner` is also one with the marks `outer`, as `///` is a `//` comment. */
function isKindOf(inner: CommentMarks, outer: CommentMarks): boolean {
  if (!inner.open.toLowerCase().startsWith(outer.open.toLowerCase())) return false;
  return outer.close === undefined ? inner.close === undefined : !!inner.close?.endsWith(outer.close);
}

function styleNamed(
  settings: Settings,
  name: string,
  key: readonly ["style"] | readonly ["language", string, "style"],
): NamedStyle {
  const { styles = {} } = settings;
  const builtIn = builtInStyleName(name);
  const style = Object.hasOwn(styles, name) ? styles[name] : builtIn && STYLES[builtIn];
  if (style && marksOf(style).open !== "") return { name, style };
  if (style) throw settingError(settings, ["styles", name], "needs a prefix, or a first and a last line");
  const near = didYouMean(name, [...Object.keys(styles), ...Object.keys(STYLES)]) || "; see --list styles";
  throw settingError(settings, key, `is wrong: ${name} is not a known style${near}`);
}

/** The styles that pass in a language. The first is the one that gets written. */
export function stylesFor(settings: Settings, language: Language, inDialect: boolean): NamedStyle[] {
  const native = (inDialect && language.dialect ? [language.dialect.style] : language.styles).map((name) => ({
    name,
    style: STYLES[name],
  }));
  const fits = ({ style }: NamedStyle): boolean => native.some((one) => isKindOf(marksOf(style), marksOf(one.style)));
  const own = asList(settings.language?.[language.name]?.style).map((name) =>
    styleNamed(settings, name, ["language", language.name, "style"]),
  );
  const general = asList(settings.style).map((name) => styleNamed(settings, name, ["style"]));
  const choices = [inDialect ? own.filter(fits) : own, general.filter(fits)];
  return choices.find((styles) => styles.length > 0) ?? native.slice(0, 1);
}

/**
 * Every layout that passes in a language: each of its styles, combined with each value of `bare-marks` and
 * `blank-after`.
 */
export function layoutsFor(settings: Settings, language: Language, inDialect: boolean): Style[] {
  const marks = languageSetting(settings, language, "bareMarks") ?? [];
  const blanks = [languageSetting(settings, language, "blankAfter") ?? []].flat();
  return stylesFor(settings, language, inDialect)
    .flatMap(({ style }) => (marks.length > 0 ? marks.map((where) => withBareMarks(style, where)) : [style]))
    .flatMap((style) => (blanks.length > 0 ? blanks.map((blankAfter) => ({ ...style, blankAfter })) : [style]));
}

/** Works out the comment marks from the text of a `.boilertmpl`, for a language that we do not know. */
export function marksIn(template: string): CommentMarks {
  const lines = template
    .trim()
    .split("\n")
    .map((line) => line.trim());
  const [first = "", last = ""] = [lines[0], lines.at(-1)];
  const open = first.split(/\s/)[0] ?? first;
  return lines.every((line) => line.startsWith(open)) ? { open } : { open, close: last.split(/\s/).at(-1) ?? last };
}

/**
 * The comment syntax of a language. `used` are the marks of the configured styles, which are added if the language
 * lacks them.
 */
export function syntaxOf(language: Language, used: readonly CommentMarks[], inDialect: boolean): Syntax {
  // In a dialect such as PHP outside its tags, the usual comments are not comments. A dialect that a file's name can
  // choose, such as php.ini's, only prefers one of them.
  const native = inDialect && !language.dialect?.orNamed ? [] : language.styles.map((name) => marksOf(STYLES[name]));
  const marks: CommentMarks[] = [...native, ...(language.moreComments ?? [])];
  for (const one of used) if (!marks.some((known) => isKindOf(one, known))) marks.push(one);
  marks.sort((a, b) => b.open.length - a.open.length);
  // In markup and prose, a line that starts with `//` or `#` is content, and never a header in the wrong marks.
  const isSource = !inDialect && (language.group === "code" || language.group === "data" || language.name === "css");
  return {
    marks,
    nests: language.commentsNest ?? false,
    stray: isSource ? COMMON_MARKS : [],
    noticeMarks: noticeMarksOf(language),
    forbids: language.unsafeInComment,
  };
}

export function preambleRulesOf(settings: Settings, language: Language, { marks }: Syntax): PreambleRule[] {
  const own = [...(settings.keepFirst ?? []), ...(settings.language?.[language.name]?.keepFirst ?? [])];
  const holds = (line: string): boolean => own.some((pattern) => fitsWildcard(pattern, line.trimEnd()));
  const users = own.length > 0 ? [{ pattern: /[^\n]+(?:\n|$)/y, holds, worksBelow: true }] : [];
  // In these languages `---` starts a document, a script or a comment, and so is not front matter.
  const hasOwnDashes = /^(?:yaml|salt|astro)$/.test(language.name) || marks.some(({ open }) => open === "--");
  return [
    SHEBANG,
    ...(hasOwnDashes ? [] : [FRONT_MATTER]),
    ...(language.keepFirst ?? []),
    ...marks.map(modeline),
    ...users,
  ];
}
