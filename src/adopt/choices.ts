// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The ways in which a tree's headers may differ from the written one. Each is only a candidate, until a trial keeps it.

import { grouped } from "../collections.js";
import type { Config, LanguageConfig } from "../config/config.js";
import { asList } from "../config/settings.js";
import { grantsRights } from "../header/locate/license-traits.js";
import { wordsOf } from "../header/locate/wording.js";
import type { Language } from "../languages/language.js";
import { languageNamed } from "../languages/resolve.js";
import { type BareMarks, STYLES, type Style, withoutBareMarks } from "../languages/styles.js";
import { namesHolder, parseCopyrightWithMarkers, withYearMarkers } from "../licenses/copyright.js";
import { hasCopyrightMark } from "../licenses/vocabulary.js";
import { escapeRegExp } from "../text.js";
import { keepFirstPattern } from "./keep-first.js";
import { byLanguage, holdersOf, type Sample } from "./learn.js";
import { isOurWording } from "./ownership.js";

export interface Choice {
  /** The key that it sets, and what the files that need it have. */
  readonly key: keyof Config;
  readonly what: string;
  readonly apply: (config: Config) => Config;
}

const BARE_MARKS: Readonly<Record<BareMarks, string>> = {
  none: "no bare mark",
  above: "a bare mark above",
  below: "a bare mark below",
  both: "a bare mark above and below",
};

const plainStyle = ({ style }: Sample): Style => ({ ...withoutBareMarks(style)[0], blankAfter: undefined });
export const bareMarksOf = ({ style }: Sample): BareMarks => withoutBareMarks(style)[1];
export const shapeOf = (sample: Sample): string => keyOfStyle(plainStyle(sample));

/** Two styles with the same key write the same marks. A header does not show `width` or `blankBefore`, so those do not count. */
function keyOfStyle({ rule, pad, finalNewline, place, blankAfter = 1, ...marks }: Style): string {
  const frame = (["first", "prefix", "suffix", "last", "inlineFirst", "inlineLast"] as const).map(
    (key) => marks[key] || "",
  );
  return JSON.stringify([...frame, rule, pad, finalNewline, place, blankAfter]);
}

function withLanguage(config: Config, { name }: Language, keys: LanguageConfig): Config {
  return { ...config, language: { ...config.language, [name]: { ...config.language?.[name], ...keys } } };
}

/** Makes a sample's style pass in its language, under a built-in name if it has one. With `alone`, no other does. */
export function withStyle(config: Config, sample: Sample, alone = false): Config {
  const { language } = sample;
  const usual = language.styles.slice(0, 1);
  const isSame = ([, style]: [string, Style]): boolean => keyOfStyle(style) === shapeOf(sample);
  const isUsual = usual.some(
    (name) => keyOfStyle({ ...STYLES[name], finalNewline: undefined, blankAfter: undefined }) === shapeOf(sample),
  );
  const known = isUsual
    ? usual[0]
    : [...Object.entries(STYLES), ...Object.entries(config.styles ?? {})].find(isSame)?.[0];
  let name = known ?? `${language.name}-header`;
  for (let count = 2; !known && config.styles?.[name]; count++) name = `${language.name}-header-${count}`;
  const names = [...new Set([...(alone ? [] : asList(config.language?.[language.name]?.style ?? usual)), name])];
  if (String(names) === String(usual)) return config;
  const styled = withLanguage(config, language, { style: names.length > 1 ? names : name });
  return known ? styled : { ...styled, styles: { ...config.styles, [name]: plainStyle(sample) } };
}

/** Drops the settings of the languages that are not `used`, and the styles that only those had. */
export function withoutUnusedStyles(config: Config, used: ReadonlySet<string>): Config {
  const keep = <T>(
    table: Readonly<Record<string, T>> = {},
    keeps: (key: string, value: T) => boolean,
  ): Record<string, T> => Object.fromEntries(Object.entries(table).filter(([key, value]) => keeps(key, value)));
  const language = keep(config.language, (name) => used.has(name));
  const overrides = config.overrides?.filter(
    (one) =>
      Object.keys(one).length > 2 || Object.keys(one.language ?? {}).some((name) => used.has(name)) || !one.language,
  );
  const named = [config, ...(overrides ?? [])]
    .flatMap((one, index) => [one, ...Object.values((index === 0 ? language : one.language) ?? {})])
    .flatMap(({ style }) => asList(style));
  const isDefined = (name: string): boolean =>
    !config.language?.[name] || used.has(name) || languageNamed(name) !== undefined;
  return {
    ...config,
    language,
    overrides,
    types: keep(config.types, (_, name) => isDefined(name)),
    styles: keep(config.styles, (name) => named.includes(name)),
  };
}

/** A sample's text with markers for its years, its file's name and our holder, and without other holders beside ours. */
export function wordingOf(sample: Sample, { author, acceptedAuthors = [], license }: Config): string {
  const lines = withYearMarkers(sample.text).split("\n");
  const names = [
    author ?? [],
    acceptedAuthors.includes("*") ? [...acceptedAuthors, ...holdersOf(sample)] : acceptedAuthors,
  ].flat();
  const namesIt = (line: string, name: string): boolean =>
    line.includes(name) && namesHolder(parseCopyrightWithMarkers(line)?.holder ?? "", name);
  const ours =
    names.find((name) => lines.some((line) => namesIt(line, name))) ??
    (author && lines.some((line) => line.includes(author) && hasCopyrightMark(line)) ? author : undefined);
  const ourLine = ours && lines.find((line) => line.includes(ours) && hasCopyrightMark(line));
  const isOthers = (line: string): boolean =>
    !!ourLine && line !== ourLine && !!parseCopyrightWithMarkers(line) && /^\W*(?:portions )?copyright/i.test(line);
  return lines
    .filter((line) => !isOthers(line))
    .map((line) => (ours && line === ourLine ? line.replaceAll(ours, "<<AUTHOR>>") : line))
    .join("\n")
    .replace(new RegExp(`(?<=SPDX-License-Identifier: )${escapeRegExp(license ?? "\0")}$`, "m"), "<<LICENSE>>");
}

export const withoutYears = (wording: string): string => wording.replace(/(?<=[ \t])<<YEAR>>,? |,? ?<<YEAR>>/g, "");
export const wordKey = (wording: string): string => wordsOf(withoutYears(wording).replaceAll("\n", " ")).join(" ");

/** The words of a wording without its copyright lines. Two headers with the same terms have the same key. */
export const termsKey = (wording: string): string =>
  wordKey(
    wording
      .split("\n")
      .filter((line) => !parseCopyrightWithMarkers(line))
      .join("\n"),
  );

/** A shorter wording is a pointer to a licence, and not a copy of its text or its notice. */
const FEWEST_WORDS_OF_TEXT = 30;

/** True if a wording repeats most of a long text that the config holds already. */
export function repeatsText(wording: string, { header = "", notice }: Config): boolean {
  const [words, known] = [termsKey(wording).split(" "), new Set(termsKey(header).split(" "))];
  return (
    !notice &&
    words.length >= FEWEST_WORDS_OF_TEXT &&
    known.size >= FEWEST_WORDS_OF_TEXT &&
    4 * words.filter((word) => known.has(word)).length >= 3 * words.length
  );
}

/** The commonest spelling of a group's wording, with a place for years if any of them has one. */
export function spellingOf(group: readonly Sample[], config: Config): string {
  const wordings = group.map((sample) => wordingOf(sample, config));
  const spellings = grouped(wordings, String).map(([text]) => text);
  return spellings.find((text) => text.includes("<<YEAR>>")) ?? spellings[0] ?? "";
}

export const byWording = (samples: readonly Sample[], config: Config): Sample[][] =>
  grouped(samples, (sample) => withoutYears(wordingOf(sample, config)));

/** True if a config can hold the wording: it has no unknown marker and no control character. */
export const isWritable = (wording: string): boolean =>
  !/<<(?!YEAR|AUTHOR|LICENSE|FILENAME|FILEPATH)|\p{Cc}(?<![\n\t])/u.test(wording);

/** Further wordings of our own header. Another party's wording is never accepted in the whole tree. */
function wordingChoices(samples: readonly Sample[], config: Config, minFiles: number): Choice[] {
  const texts = byWording(samples, config)
    .filter((group) => group.length >= minFiles)
    .map((group) => [spellingOf(group, config), group[0]?.path] as const);
  // A holder's line alone would pass with any licence below it.
  const isStub = (text: string): boolean =>
    !grantsRights(text) && texts.some(([other]) => wordKey(other).startsWith(`${wordKey(text)} `));
  return (
    texts
      .filter(([text]) => isWritable(text) && isOurWording(text, config))
      // Another wrapping, or another form of the copyright line, is a matter for one setting and not for another copy.
      .filter(
        ([text]) => !isStub(text) && termsKey(text) !== termsKey(config.header ?? "") && !repeatsText(text, config),
      )
      .filter(([text], index, all) => all.findIndex(([other]) => termsKey(other) === termsKey(text)) === index)
      .map(([text, path]) => ({
        key: "acceptedHeaders",
        what: `the wording of ${path}`,
        apply: (all) => ({ ...all, acceptedHeaders: [...(all.acceptedHeaders ?? []), text] }),
      }))
  );
}

function styleChoices(samples: readonly Sample[], minFiles: number): Choice[] {
  const usual = grouped(samples, shapeOf).filter((group) => group.length >= minFiles);
  return usual.flatMap(byLanguage).map(([sample]) => ({
    key: "language",
    what: `another style in ${sample.language.name}`,
    apply: (config) => withStyle(config, sample),
  }));
}

function firstLineChoices(samples: readonly Sample[], minFiles: number): Choice[] {
  const lines = samples.flatMap(({ above, language }) =>
    above.flatMap((line) => {
      const pattern = keepFirstPattern(line.trimEnd());
      return pattern === undefined ? [] : [{ line: line.trimEnd(), pattern, language }];
    }),
  );
  return grouped(lines, ({ pattern, language }) => `${language.name} ${pattern}`)
    .filter((group) => group.length >= minFiles)
    .map((group): Choice => {
      const [{ line, pattern, language }] = group;
      const narrowest = group.every((one) => one.line === line) ? line : pattern;
      const apply = (config: Config): Config =>
        withLanguage(config, language, {
          keepFirst: [...(config.language?.[language.name]?.keepFirst ?? []), narrowest],
        });
      return { key: "language", what: `the line ${narrowest} above the header in ${language.name}`, apply };
    });
}

function layoutChoices(samples: readonly Sample[], config: Config): Choice[] {
  const [commonest] = grouped(samples, bareMarksOf).map(([one]) => bareMarksOf(one));
  const written = config.bareMarks?.[0] ?? commonest ?? "none";
  const withMarks = (where: BareMarks): Choice => ({
    key: "bareMarks",
    what: BARE_MARKS[where],
    apply: (all) => ({ ...all, bareMarks: [...(all.bareMarks ?? [written]), where] }),
  });
  const apply = (all: Config): Config => ({ ...all, blankAfter: all.blankAfter ?? [1, 0] });
  const marks = (Object.keys(BARE_MARKS) as BareMarks[]).filter((where) => where !== written);
  return [...marks.map(withMarks), { key: "blankAfter", what: "no blank line after the header", apply }];
}

const setting = <K extends keyof Config>(key: K, value: Config[K], what: string): Choice => ({
  key,
  what,
  apply: (all) => ({ ...all, [key]: value }),
});

/** The settings that could accept each variant of the header. A variant in fewer than `minFiles` files is taken for a mistake. */
export function settingsThatAcceptVariants(samples: readonly Sample[], config: Config, minFiles: number): Choice[] {
  return [
    ...wordingChoices(samples, config, minFiles),
    ...firstLineChoices(samples, minFiles),
    ...styleChoices(samples, minFiles),
    ...layoutChoices(samples, config),
    setting("copyrightLine", "any-form", "another form of the copyright line"),
    setting("otherHolders", true, "another holder's line beside yours"),
    ...(config.years === undefined ? [setting("years", "optional", "no years, where others have them")] : []),
  ];
}

export const MATCH_TEXT = setting("match", "text", "the same words, wrapped otherwise or with more in their comment");
