// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { compilePatterns, decidingRule } from "../../config/patterns.js";
import { asList, type Settings, settingError } from "../../config/settings.js";
import { GROUPS, type Language } from "../../languages/language.js";
import { LANGUAGES, languageNamed, languageOfKey } from "../../languages/resolve.js";
import { didYouMean } from "../../spelling.js";

const knownNames = (): string[] => LANGUAGES.map(({ name }) => name);

/** The language with this name, such as "python", or with this extension, such as "py". */
export function findLanguage(name: string): Language | undefined {
  return languageNamed(name.toLowerCase()) ?? languageOfKey(name.replace(/^\./, ""));
}

export function notALanguage(name: string, others: readonly string[] = []): string {
  return `${name} is not a known language${didYouMean(name, [...others, ...knownNames()]) || "; see --list languages"}`;
}

/** The languages that `[language.NAME]` tables add. Their comments are whatever their style says. */
export function ownLanguages(settings: Settings): Language[] {
  const mapped = Object.values(settings.types ?? {});
  return Object.entries(settings.language ?? {}).flatMap(([name, { style }]): Language[] => {
    if (languageNamed(name)) return [];
    if (style && mapped.includes(name)) return [{ name, group: "code", styles: [], files: [] }];
    const remedy =
      didYouMean(name, knownNames()) ||
      ". To define a language of your own, give it a style here and a file pattern under [types].";
    throw settingError(settings, ["language", name], `is not a known language${remedy}`);
  });
}

/** The language that `[types]` gives a file. The last entry that matches wins. */
export function typeMapper(
  settings: Settings,
  own: readonly Language[],
): (path: string, name: string) => Language | undefined {
  const folder = settings.origins.types?.folder ?? "/";
  const entries = Object.entries(settings.types ?? {})
    .reverse()
    .map(([pattern, name]) => {
      const language = own.find((one) => one.name === name) ?? findLanguage(name);
      if (!language) throw settingError(settings, ["types", pattern], `is wrong: ${notALanguage(name)}`);
      return { patterns: compilePatterns([pattern], folder), language };
    });
  return (path, name) => entries.find(({ patterns }) => decidingRule(patterns, path, name, false))?.language;
}

/**
 * Returns a function that tells whether the `languages` key selects a language. Returns nothing if the key is not set.
 */
export function languageFilter(
  settings: Settings,
  own: readonly Language[],
): ((language: Language) => boolean) | undefined {
  if (settings.languages === undefined) return undefined;
  const groups: readonly string[] = ["all", ...GROUPS];
  const names = asList(settings.languages)
    .flatMap((list) => list.split(/[\s,]+/))
    .filter((name) => name !== "");
  const chosen = new Set(
    names.map((entry) => {
      const name = entry.replace(/^!/, "");
      const known = groups.includes(name) || own.some((one) => one.name === name) ? name : findLanguage(name)?.name;
      if (known) return entry === name ? known : `!${known}`;
      throw settingError(settings, ["languages"], `is wrong: ${notALanguage(name, groups)}`);
    }),
  );
  return ({ name, group }) =>
    !chosen.has(`!${name}`) && (chosen.has(name) || chosen.has(group) || (chosen.has("all") && group !== "plain"));
}
