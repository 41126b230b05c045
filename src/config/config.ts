// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Format } from "../finding.js";
import type { ForeignPolicy } from "../header/edit/plan-fix.js";
import type { HeaderMarkers, MatchMode } from "../header/spec.js";
import type { BareMarks, Style } from "../languages/styles.js";

/** A header's text, or the file that holds it. */
export type TextOrFile = string | { readonly file: string };

/** The keys that may differ from language to language. */
export interface LanguageConfig {
  readonly style?: string | readonly string[];
  readonly bareMarks?: readonly BareMarks[];
  readonly blankAfter?: number | readonly number[];
  readonly keepFirst?: readonly string[];
  readonly emptyFiles?: "check" | "skip";
  readonly edits?: "all" | "add-only" | "update-only";
}

/** The keys that may differ from path to path. */
export interface PathConfig extends LanguageConfig {
  readonly author?: string;
  readonly acceptedAuthors?: readonly string[];
  readonly copyrightLine?: "exact" | "any-form";
  readonly autoSkip?: string | readonly string[];
  readonly fixAnyway?: string | readonly string[];
  readonly license?: string;
  readonly notice?: boolean;
  readonly noticePreamble?: string;
  readonly noticeSeparator?: string;
  readonly header?: string;
  readonly headerFile?: string;
  readonly acceptedHeaders?: readonly TextOrFile[];
  readonly templates?: string;
  readonly match?: MatchMode;
  readonly otherHolders?: boolean;
  readonly foreign?: ForeignPolicy;
  readonly formerAuthors?: readonly string[];
  readonly formerHeaders?: readonly (TextOrFile | HeaderMarkers)[];
  readonly years?: string | number;
  readonly year?: number;
  readonly startYear?: number | "any";
  readonly yearSeparator?: string;
  readonly languages?: string | readonly string[];
  readonly generatedMarkers?: readonly string[];
  readonly exempt?: boolean;
  readonly unknownTypes?: "skip" | "report";
  readonly notebookTags?: readonly string[];
  readonly environment?: readonly string[];
  readonly variables?: Readonly<Record<string, string | number>>;
  readonly types?: Readonly<Record<string, string>>;
  readonly styles?: Readonly<Record<string, Style>>;
  readonly language?: Readonly<Record<string, LanguageConfig>>;
}

export interface Override extends PathConfig {
  readonly paths: readonly string[];
}

export interface DependencyConfig {
  readonly from?: string | readonly string[];
  readonly allow?: readonly string[];
  readonly deny?: readonly string[];
  readonly licenses?: Readonly<Record<string, string>>;
  readonly development?: boolean;
  readonly bundled?: readonly string[];
  readonly own?: readonly string[];
  readonly versions?: boolean;
  readonly pythonEnvironment?: string;
  readonly message?: string;
  readonly thirdParty?: string | readonly string[];
  readonly texts?: Readonly<Record<string, string>>;
  readonly extra?: readonly ExtraPackage[];
}

/** Something that ships with the project and that no manifest lists, such as a font or a runtime. */
export interface ExtraPackage {
  readonly name: string;
  readonly version?: string;
  readonly license: string;
  readonly address?: string;
  readonly file?: string;
}

/** A `boilersuite.toml`, with its keys in camel case. docs/configuration.md describes each one. */
export interface Config extends PathConfig {
  readonly extends?: string | readonly string[];
  readonly root?: boolean;
  readonly format?: Format;
  readonly reuse?: boolean;
  readonly include?: readonly string[];
  readonly includeFrom?: readonly string[];
  readonly skip?: readonly string[];
  readonly skipFrom?: readonly string[];
  readonly defaultSkips?: boolean;
  readonly gitignore?: boolean | "untracked";
  readonly baseline?: string;
  readonly forceSkip?: boolean;
  readonly allowEmpty?: boolean;
  readonly pathRoot?: string;
  readonly ignoreCommits?: readonly string[];
  readonly licenseDir?: string;
  readonly licenseFile?: boolean | string;
  readonly licenseFileCopyright?: string;
  readonly licenseFileExtra?: readonly TextOrFile[];
  readonly dependencies?: DependencyConfig;
  readonly overrides?: readonly Override[];
}

export const CONFIG_NAME = "boilersuite.toml";
