// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { isTable, type KeyPath } from "../formats/values.js";
import type { RawText } from "../header/markers.js";
import type { HeaderMarkers } from "../header/spec.js";
import type { OwnLicenses } from "../licenses/catalog.js";
import type { Config } from "./config.js";
import type { Patterns } from "./patterns.js";

/** Where a key was set: a config file, or the flags. */
export interface Origin {
  /** The config file's path as reports show it. It is unset for the flags. */
  readonly displayPath: string | undefined;
  /** The folder that its relative paths start from. */
  readonly folder: string;
  /** Set for a config that another extends. It is the folder of the files that it supplies, such as a header text. */
  readonly sharedFrom?: string | undefined;
  readonly error: (path: KeyPath, cause: string) => BoilersuiteError;
}

/** A config, together with the content of the files that it names. */
export interface Settings extends Config {
  readonly origins: Readonly<Partial<Record<keyof Config, Origin>>>;
  readonly headerText?: RawText | undefined;
  readonly acceptedTexts?: readonly RawText[];
  readonly formers?: readonly (RawText | HeaderMarkers)[];
  readonly templateTexts?: ReadonlyMap<string, RawText>;
  readonly licenseFileExtras?: readonly string[];
  readonly included?: Patterns | undefined;
  readonly skipped: readonly Patterns[];
  readonly ownLicenses?: OwnLicenses;
  /** Files such as the header's text, which never need a header themselves. */
  readonly ownFiles: readonly string[];
  /** Every file and folder that the config names and that was read for it, such as `skip-from` and `templates`. */
  readonly inputs: readonly string[];
}

export const NO_SETTINGS: Settings = { origins: {}, skipped: [], ownFiles: [], inputs: [] };

function mergeTables(under: unknown, over: unknown): unknown {
  if (!isTable(under) || !isTable(over)) return over ?? under;
  const keys = new Set([...Object.keys(under), ...Object.keys(over)]);
  return Object.fromEntries([...keys].map((key) => [key, mergeTables(under[key], over[key])]));
}

/**
 * Merges two settings, and `over` wins for each key. Skip patterns and deny rules add up. `header`, `header-file` and `notice` replace
 * each other.
 */
export function merge(under: Settings, over: Settings): Settings {
  const tables = (["variables", "types", "styles", "language", "dependencies"] as const)
    .filter((key) => over[key] !== undefined)
    .map((key) => [key, mergeTables(under[key], over[key])]);
  const [outer, inner] = [under.dependencies?.deny, over.dependencies?.deny];
  if (outer && inner)
    tables.push([
      "dependencies",
      mergeTables(under.dependencies, { ...over.dependencies, deny: [...new Set([...outer, ...inner])] }),
    ]);
  const noHeader = { header: undefined, headerFile: undefined, headerText: undefined, notice: undefined };
  return {
    ...under,
    ...((over.headerText || over.notice) && noHeader),
    ...over,
    ...Object.fromEntries(tables),
    origins: { ...under.origins, ...over.origins },
    skipped: [...over.skipped, ...under.skipped],
    inputs: [...under.inputs, ...over.inputs],
    ownFiles: [...under.ownFiles, ...over.ownFiles],
  };
}

/** An error about a key, with the file and line that set it. */
export function settingError(
  settings: Settings,
  path: readonly [keyof Config, ...KeyPath],
  cause: string,
): BoilersuiteError {
  return settings.origins[path[0]]?.error(path, cause) ?? new BoilersuiteError("config", cause);
}

export function asList(value: string | readonly string[] | undefined): readonly string[] {
  return typeof value === "string" ? [value] : (value ?? []);
}

/** True if the config gives one header text for all languages. Otherwise the templates decide which files are checked. */
export function hasHeaderText({ headerText, license, notice, match }: Settings): boolean {
  return Boolean(headerText || license || notice || match === "years");
}
