// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { CONFIG_NAME } from "../../config/config.js";
import type { Settings } from "../../config/settings.js";
import type { RawText } from "../../header/markers.js";
import { headerlessByPath, LICENSE_FILE } from "../../languages/headerless.js";
import type { Language } from "../../languages/language.js";
import { candidatesFor, isExtension, languageOfKey, settle, templateKeyFor } from "../../languages/resolve.js";
import { languageFilter, ownLanguages, typeMapper } from "./chosen-languages.js";
import { EMBEDDED_TEMPLATES, hasHeaderText } from "./header-text.js";

/** A kind of file that is checked: against a `.boilertmpl` if it has one, else against the header text. */
export interface FileType {
  readonly kind: "checked";
  readonly settings: Settings;
  readonly language: Language;
  readonly template?: RawText | undefined;
  /** Only the start of its name suggests the template, as in `go.version`. It is checked, and not edited. */
  readonly isGuess?: boolean;
}

/** `seen` says that the file is of a checked type, which shows that the run is in the right folder. */
export interface Skipped {
  readonly kind: "skipped";
  readonly reason: string;
  readonly seen: boolean;
}

export type Decided = FileType | Skipped | { readonly kind: "unknown" };
export type Typing = Decided | { readonly kind: "undecided"; readonly settle: (text: string) => Decided };
type Typer = (path: string, name: string) => Typing;

export const skipped = (reason: string, seen = true): Skipped => ({ kind: "skipped", reason, seen });

/** The type of a file that begins with `text`. */
export const decide = (typing: Typing, text: string): Decided =>
  typing.kind === "undecided" ? typing.settle(text) : typing;

const EXEMPT = skipped("exempt");
const OWN_FILE = skipped("it is part of boilersuite's set-up", false);
const NO_TEMPLATE = skipped("no template for its type", false);
const UNKNOWN_TYPE = skipped("unknown type", false);

function memoised<K, V>(make: (key: K) => V): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as V);
}

function createTyper(settings: Settings): Typer {
  const own = ownLanguages(settings);
  const mappedTo = typeMapper(settings, own);
  const filter = languageFilter(settings, own);
  const withText = hasHeaderText(settings);
  const onlyYears = settings.match === "years";
  const templates = new Map([
    ...(withText ? [] : EMBEDDED_TEMPLATES),
    ...((!onlyYears && settings.templateTexts) || []),
  ]);
  const isChosen =
    filter ?? (({ group }: Language): boolean => withText && (onlyYears ? group !== "plain" : group === "code"));
  const reportsUnknown = settings.unknownTypes === "report";
  const hasTemplate = (key: string): boolean => templates.has(key);

  const forKey = memoised((key: string): Decided => {
    const known = languageOfKey(key);
    if (known && filter && !filter(known)) return forLanguage(known);
    const language = known ?? { name: key, group: "code", styles: [], files: [] };
    return { kind: "checked", settings, language, template: templates.get(key) };
  });

  const guessFor = memoised((key: string): Decided => ({ ...forKey(key), isGuess: true }) as Decided);

  const forLanguage = memoised((language: Language | undefined): Decided => {
    if (!language) return reportsUnknown ? { kind: "unknown" } : UNKNOWN_TYPE;
    if (!isChosen(language))
      return withText || filter ? skipped(`${language.name} is not among the languages`, false) : NO_TEMPLATE;
    return { kind: "checked", settings, language, template: templateFor(language) };
  });

  const keyFor = (language: Language): string | undefined =>
    [...templates.keys()].find((key) => languageOfKey(key) === language);
  const templateFor = (language: Language): RawText | undefined =>
    withText ? undefined : templates.get(keyFor(language) ?? "");

  const byLanguage = (path: string, name: string, mapped: Language | undefined): Typing => {
    const candidates = mapped ? { usual: mapped, rivals: [], script: false } : candidatesFor(name);
    const { usual, rivals, script } = candidates;
    const reason = headerlessByPath(path, mapped !== undefined);
    // NOTICE.java is a class, whatever its name suggests.
    if (reason && !(reason === LICENSE_FILE && usual?.group === "code"))
      return skipped(reason, !!usual && isChosen(usual));
    const worthReading =
      script || (rivals.length > 0 && [usual, ...rivals].some((one) => (one ? isChosen(one) : reportsUnknown)));
    return worthReading
      ? { kind: "undecided", settle: (text) => forLanguage(settle(candidates, text)) }
      : forLanguage(usual);
  };

  return (path, name) => {
    if (settings.exempt) return EXEMPT;
    if (name === CONFIG_NAME || settings.ownFiles.includes(path)) return OWN_FILE;
    const mapped = settings.types && mappedTo(path, name);
    const key = mapped ? keyFor(mapped) : templateKeyFor(name, hasTemplate);
    if (key !== undefined)
      return !mapped && !name.endsWith(`.${key}`) && isExtension(key) ? guessFor(key) : forKey(key);
    if (withText || filter || reportsUnknown) return byLanguage(path, name, mapped);
    const reason = name.startsWith("go.") && headerlessByPath(name);
    return reason ? skipped(reason) : NO_TEMPLATE;
  };
}

const typers = new WeakMap<Settings, Typer>();

/** Tells what kind a file is from its name. A mistake in the language keys is thrown here. */
export function typerFor(settings: Settings): Typer {
  return typers.get(settings) ?? (typers.set(settings, createTyper(settings)).get(settings) as Typer);
}
