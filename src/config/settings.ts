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
  /** The file as reports name it. Flags have none. */
  readonly displayPath: string | undefined;
  /** What its paths are relative to. */
  readonly folder: string;
  readonly error: (path: KeyPath, cause: string) => BoilersuiteError;
}

/** A config, and what the files that it names hold. */
export interface Settings extends Config {
  readonly origins: Readonly<Partial<Record<keyof Config, Origin>>>;
  readonly headerText?: RawText | undefined;
  readonly acceptedTexts?: readonly RawText[];
  readonly formers?: readonly (RawText | HeaderMarkers)[];
  readonly templateTexts?: ReadonlyMap<string, RawText>;
  readonly licenseFileExtras?: readonly string[];
  readonly included?: Patterns;
  readonly skipped: readonly Patterns[];
  readonly ownLicenses?: OwnLicenses;
  /** Header texts and the like, which are never asked for a header. */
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

/** `over` wins key by key. Skip patterns add up, and a header of any kind replaces one of any other. */
export function merge(under: Settings, over: Settings): Settings {
  const tables = (["variables", "types", "styles", "language", "dependencies"] as const)
    .filter((key) => over[key] !== undefined)
    .map((key) => [key, mergeTables(under[key], over[key])]);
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
