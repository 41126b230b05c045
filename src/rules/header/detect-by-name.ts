// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The first half of language detection. It needs only a file's name, so most files that are not checked are never opened.

import { memoised, memoisedWeakly } from "../../collections.js";
import { CONFIG_NAME } from "../../config/config.js";
import { hasHeaderText, type Settings } from "../../config/settings.js";
import type { RawText } from "../../header/markers.js";
import { headerlessByPath, LICENSE_FILE } from "../../languages/headerless.js";
import { identify } from "../../languages/identify.js";
import type { Language } from "../../languages/language.js";
import { type Candidates, candidatesFor, isExtension, languageOfKey, templateKeyFor } from "../../languages/resolve.js";
import { type Skipped, skipped } from "../../select/skipped.js";
import { languageFilter, ownLanguages, typeMapper } from "./chosen-languages.js";
import { type Detection, type FileType, PROVEN_BY_CONFIG } from "./file-type.js";
import { EMBEDDED_TEMPLATES } from "./header-text.js";

/** A file that must be opened, because its name does not rule it out. */
export interface NeedsContent {
  readonly kind: "needs-content";
  /** The file's type, if no other language shares its extension. */
  readonly onlyType: FileType | undefined;
  /** Finishes the detection with the start of the file. */
  readonly withContent: (text: string) => Detection;
}

export type NameDetection = Skipped | NeedsContent;
type NameDetector = (path: string, name: string) => NameDetection;

/** Finishes a detection, given the start of the file. */
export const withContent = (byName: NameDetection, text: string): Detection =>
  byName.kind === "skipped" ? byName : byName.withContent(text);

const EXEMPT = skipped("config", "exempt");
const OWN_FILE = skipped("needs-no-header", "it is part of boilersuite's set-up", false);
const NO_TEMPLATE = skipped(
  "other-type",
  "no template for its type; add --license ID to check every programming language",
  false,
);
const UNKNOWN_TYPE = skipped("other-type", "unknown type", false);

/** What one config does with each language and each template key. */
interface TypeTable {
  /** The `.boilertmpl` files in use, by key: `go`, `Makefile` and so on. */
  readonly templates: ReadonlyMap<string, RawText>;
  /** True if the config checks files in this language. */
  readonly isChosen: (language: Language) => boolean;
  readonly keyOf: (language: Language) => string | undefined;
  /** The type of a language, whether or not it is chosen. */
  readonly typeOf: (language: Language) => FileType;
  /** A file in this language is checked, or skipped, or of an unknown type. */
  readonly forLanguage: (language: Language | undefined, proof: string) => Detection;
  readonly forKey: (key: string, proof: string) => Detection;
}

function createTypeTable(settings: Settings, filter: TypeTable["isChosen"] | undefined): TypeTable {
  const hasText = hasHeaderText(settings);
  const checksOnlyYears = settings.match === "years";
  const ownTemplates = checksOnlyYears ? [] : (settings.templateTexts ?? []);
  const templates = new Map([...(hasText ? [] : EMBEDDED_TEMPLATES), ...ownTemplates]);

  const isChosenByDefault = ({ group }: Language): boolean =>
    hasText && (checksOnlyYears ? group !== "plain" : group === "code");
  const isChosen = filter ?? isChosenByDefault;
  const keyOf = (language: Language): string | undefined =>
    [...templates.keys()].find((key) => languageOfKey(key) === language);
  const typeOf = memoised((language: Language): FileType => {
    return { settings, language, template: hasText ? undefined : templates.get(keyOf(language) ?? "") };
  });
  const typeOfKey = memoised((key: string): FileType => {
    const language = languageOfKey(key) ?? { name: key, group: "code", styles: [], files: [] };
    return { settings, language, template: templates.get(key) };
  });

  const forLanguage: TypeTable["forLanguage"] = (language, proof) => {
    if (!language) return settings.unknownTypes === "report" ? { kind: "unknown" } : UNKNOWN_TYPE;
    if (isChosen(language)) return { kind: "detected", type: typeOf(language), proof };
    return hasText || filter
      ? skipped("other-type", `${language.name} is not among the languages; add it with --languages`, false)
      : NO_TEMPLATE;
  };
  const forKey: TypeTable["forKey"] = (key, proof) => {
    const language = languageOfKey(key);
    if (language && filter && !filter(language)) return forLanguage(language, proof);
    return { kind: "detected", type: typeOfKey(key), proof };
  };
  return { templates, isChosen, keyOf, typeOf, forLanguage, forKey };
}

/** Lets a file's content confirm or overrule `usual`, which is what its name suggests. */
function detectByContent(table: TypeTable, candidates: Candidates, usual: Detection, text: string): Detection {
  const { language, proof, doubt } = identify(candidates, text);
  const found = language === candidates.usual ? usual : table.forLanguage(language, "");
  if (found.kind === "detected") {
    if (!doubt) return { kind: "detected", type: found.type, proof: proof ?? "" };
    return { kind: "ambiguous", type: found.type, reason: doubt.reason, others: doubt.others.map(table.typeOf) };
  }
  // Content takes a file out of the check only if its extension is shared. A .py file that holds XML stays in it.
  const sharesExtension = candidates.rivals.some((rival) => rival === language);
  if (usual.kind !== "detected" || sharesExtension) return found;
  const reason = `${proof ?? "its content"} shows ${language?.name}`;
  return { kind: "ambiguous", type: usual.type, reason, others: language ? [table.typeOf(language)] : [] };
}

function contentDecides(table: TypeTable, candidates: Candidates, usual: Detection): NeedsContent {
  return {
    kind: "needs-content",
    onlyType: usual.kind === "detected" && candidates.rivals.length === 0 ? usual.type : undefined,
    withContent: (text) => detectByContent(table, candidates, usual, text),
  };
}

/** A detection that no content can change. */
function nameDecides(detection: Detection): NameDetection {
  if (detection.kind === "skipped") return detection;
  const onlyType = detection.kind === "unknown" ? undefined : detection.type;
  return { kind: "needs-content", onlyType, withContent: () => detection };
}

/** A file such as `go.version` gets Go's template only because of how its name starts. */
function asGuess(detection: Detection): Detection {
  if (detection.kind !== "detected") return detection;
  return {
    kind: "ambiguous",
    type: detection.type,
    reason: "only the start of its name suggests the language",
    others: [],
  };
}

function createNameDetector(settings: Settings): NameDetector {
  const own = ownLanguages(settings);
  const mappedLanguage = typeMapper(settings, own);
  const filter = languageFilter(settings, own);
  const table = createTypeTable(settings, filter);
  const reportsUnknown = settings.unknownTypes === "report";
  const usesLanguages = hasHeaderText(settings) || filter !== undefined || reportsUnknown;
  const hasTemplate = (key: string): boolean => table.templates.has(key);

  const byTemplateKey = memoised((key: string): NameDetection => {
    const usual = table.forKey(key, "");
    return usual.kind === "detected"
      ? contentDecides(table, { usual: usual.type.language, rivals: [] }, usual)
      : nameDecides(usual);
  });
  const byCandidates = memoisedWeakly((candidates: Candidates): NameDetection => {
    const mayBeChecked = (language: Language | undefined): boolean =>
      language ? table.isChosen(language) : reportsUnknown;
    const usual = table.forLanguage(candidates.usual, "");
    const isWorthReading = candidates.script || [candidates.usual, ...candidates.rivals].some(mayBeChecked);
    return isWorthReading ? contentDecides(table, candidates, usual) : nameDecides(usual);
  });

  const byLanguage = (path: string, name: string, mapped: Language | undefined): NameDetection => {
    const candidates = mapped ? { usual: mapped, rivals: [] } : candidatesFor(name);
    const { usual } = candidates;
    const skipReason = headerlessByPath(path, name, mapped !== undefined);
    // NOTICE.java is a class, whatever its name suggests.
    const isSourceNamedLikeLicense = skipReason === LICENSE_FILE && usual?.group === "code";
    if (skipReason && !isSourceNamedLikeLicense)
      return skipped("needs-no-header", skipReason, usual !== undefined && table.isChosen(usual));
    return mapped ? nameDecides(table.forLanguage(mapped, PROVEN_BY_CONFIG)) : byCandidates(candidates);
  };

  const byTemplate = (name: string, mapped: Language | undefined): NameDetection | undefined => {
    const key = mapped ? table.keyOf(mapped) : templateKeyFor(name, hasTemplate);
    if (key === undefined) return undefined;
    if (mapped) return nameDecides(table.forKey(key, PROVEN_BY_CONFIG));
    const isGuess = !name.endsWith(`.${key}`) && isExtension(key);
    return isGuess ? nameDecides(asGuess(table.forKey(key, ""))) : byTemplateKey(key);
  };

  return (path, name) => {
    if (settings.exempt) return EXEMPT;

    if (name === CONFIG_NAME || path === settings.baseline || settings.ownFiles.includes(path)) return OWN_FILE;
    const mapped = settings.types && mappedLanguage(path, name);
    const templated = table.templates.size > 0 ? byTemplate(name, mapped) : undefined;
    if (templated) return templated;
    if (usesLanguages) return byLanguage(path, name, mapped);
    const skipReason = name.startsWith("go.") && headerlessByPath(name, name);
    return skipReason ? skipped("needs-no-header", skipReason) : NO_TEMPLATE;
  };
}

/** The detector for one config. It throws if the config names a language that does not exist. */
export const nameDetectorFor: (settings: Settings) => NameDetector = memoisedWeakly(createNameDetector);
