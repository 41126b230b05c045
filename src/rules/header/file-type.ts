// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, memoisedWeakly } from "../../collections.js";
import { CONFIG_NAME } from "../../config/config.js";
import type { Settings } from "../../config/settings.js";
import type { RawText } from "../../header/markers.js";
import { headerlessByPath, LICENSE_FILE } from "../../languages/headerless.js";
import { identify } from "../../languages/identify.js";
import type { Language } from "../../languages/language.js";
import { type Candidates, candidatesFor, isExtension, languageOfKey, templateKeyFor } from "../../languages/resolve.js";
import { type Skipped, skipped } from "../rule-result.js";
import { languageFilter, ownLanguages, typeMapper } from "./chosen-languages.js";
import { EMBEDDED_TEMPLATES, hasHeaderText } from "./header-text.js";

/** A kind of file that is checked: against a `.boilertmpl` if it has one, else against the header text. */
export interface FileType {
  readonly kind: "checked";
  readonly settings: Settings;
  readonly language: Language;
  readonly template?: RawText | undefined;
}

export type Decided = FileType | Skipped | { readonly kind: "unknown" };

/** A file's type, once its content is known. */
export interface Typed {
  readonly type: Decided;
  readonly proof?: string | undefined;
  /** Why its language is not proven, and the other types whose header passes in it. */
  readonly doubt?: { readonly reason: string; readonly others: readonly FileType[] } | undefined;
}

/** What a file's name says. */
export type NameDetection =
  | Skipped
  | {
      readonly kind: "to-read";
      /** Its type, if it has no rival: a file that opens with this type's header needs no closer look. */
      readonly onlyType: FileType | undefined;
      readonly settle: (text: string) => Typed;
    };
type NameDetector = (path: string, name: string) => NameDetection;

/** The type of a file that begins with `text`. */
export const decide = (byName: NameDetection, text: string): Decided =>
  byName.kind === "skipped" ? byName : byName.settle(text).type;

const EXEMPT = skipped("exempt");
const OWN_FILE = skipped("it is part of boilersuite's set-up", false);
const NO_TEMPLATE = skipped("no template for its type", false);
const UNKNOWN_TYPE = skipped("unknown type", false);
export const PROVEN_BY_CONFIG = "[types]";
const MAPPED = { proof: PROVEN_BY_CONFIG };
/** Only the start of its name suggests the template, as in `go.version`. */
const GUESS = { doubt: { reason: "its type is a guess from its name", others: [] } };

function createNameDetector(settings: Settings): NameDetector {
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

  const forLanguage = memoised((language: Language | undefined): Decided => {
    if (!language) return reportsUnknown ? { kind: "unknown" } : UNKNOWN_TYPE;
    if (!isChosen(language))
      return withText || filter ? skipped(`${language.name} is not among the languages`, false) : NO_TEMPLATE;
    return typeOf(language);
  });

  const typeOf = memoised(
    (language: Language): FileType => ({ kind: "checked", settings, language, template: templateFor(language) }),
  );

  const keyFor = (language: Language): string | undefined =>
    [...templates.keys()].find((key) => languageOfKey(key) === language);
  const templateFor = (language: Language): RawText | undefined =>
    withText ? undefined : templates.get(keyFor(language) ?? "");

  /** `usual` is the type that the name alone gives. */
  const settle = (candidates: Candidates, usual: Decided, text: string): Typed => {
    const { language, proof, doubt } = identify(candidates, text);
    const type = language === candidates.usual ? usual : forLanguage(language);
    // Content may take a file out of the check only where its extension was never one language's alone.
    const isKept =
      usual.kind === "checked" && type.kind !== "checked" && !candidates.rivals.some((one) => one === language);
    const reason = `${proof ?? "its content"} shows ${language?.name}`;
    if (isKept) return { type: usual, doubt: { reason, others: language ? [typeOf(language)] : [] } };
    return { type, proof, doubt: doubt && { reason: doubt.reason, others: doubt.others.map(typeOf) } };
  };

  const toRead = (candidates: Candidates, usual: Decided): NameDetection => ({
    kind: "to-read",
    onlyType: usual.kind === "checked" && candidates.rivals.length === 0 ? usual : undefined,
    settle: (text) => settle(candidates, usual, text),
  });

  const certain = (type: Decided, known: Omit<Typed, "type">): NameDetection =>
    type.kind === "skipped"
      ? type
      : { kind: "to-read", onlyType: type.kind === "checked" ? type : undefined, settle: () => ({ type, ...known }) };

  /** A template claims its extension, so only what counts against any extension can put the type in doubt. */
  const byKey = memoised((key: string): NameDetection => {
    const type = forKey(key);
    return type.kind === "checked" ? toRead({ usual: type.language, rivals: [] }, type) : certain(type, {});
  });

  const byCandidates = memoisedWeakly((candidates: Candidates): NameDetection => {
    const { usual, rivals, script } = candidates;
    const worthReading = script || [usual, ...rivals].some((one) => (one ? isChosen(one) : reportsUnknown));
    return worthReading ? toRead(candidates, forLanguage(usual)) : certain(forLanguage(usual), {});
  });

  const byLanguage = (path: string, name: string, mapped: Language | undefined): NameDetection => {
    const candidates = mapped ? { usual: mapped, rivals: [] } : candidatesFor(name);
    const { usual } = candidates;
    const reason = headerlessByPath(path, mapped !== undefined);
    // NOTICE.java is a class, whatever its name suggests.
    if (reason && !(reason === LICENSE_FILE && usual?.group === "code"))
      return skipped(reason, !!usual && isChosen(usual));
    return mapped ? certain(forLanguage(mapped), MAPPED) : byCandidates(candidates);
  };

  return (path, name) => {
    if (settings.exempt) return EXEMPT;
    if (settings.reuse) return skipped("the REUSE rule judges it");
    if (name === CONFIG_NAME || path === settings.baseline || settings.ownFiles.includes(path)) return OWN_FILE;
    const mapped = settings.types && mappedTo(path, name);
    const key = mapped ? keyFor(mapped) : templates.size > 0 ? templateKeyFor(name, hasTemplate) : undefined;
    if (key !== undefined && mapped) return certain(forKey(key), MAPPED);
    if (key !== undefined)
      return !name.endsWith(`.${key}`) && isExtension(key) ? certain(forKey(key), GUESS) : byKey(key);
    if (withText || filter || reportsUnknown) return byLanguage(path, name, mapped);
    const reason = name.startsWith("go.") && headerlessByPath(name);
    return reason ? skipped(reason) : NO_TEMPLATE;
  };
}

/** Tells what kind a file is from its name. A mistake in the language keys is thrown here. */
export const nameDetectorFor: (settings: Settings) => NameDetector = memoisedWeakly(createNameDetector);
