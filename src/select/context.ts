// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "../config/config.js";
import { optionsLayer, type Reading, type ToDisplayPath } from "../config/layer.js";
import { createScopes, type Scopes } from "../config/scopes.js";
import { asList } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import { absolute, below, relative } from "../files/paths.js";
import type { Snapshot } from "../files/snapshot.js";
import { isTable } from "../formats/values.js";
import type { EditOptions } from "../options.js";
import { snapshotsFor } from "./snapshot.js";

/** The caller's options, with the working directory and the configs resolved. */
export interface Context extends Reading {
  readonly options: EditOptions;
  readonly cwd: string;
  readonly scopes: Scopes;
  /** The snapshot, together with the files that git does not track. Installed packages are read from this one. */
  readonly withUntracked: Snapshot;
}

type Kind = readonly [description: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");
export const TEXT: Kind = ["text", isText];
export const TEXTS: Kind = ["a list of texts", (value) => Array.isArray(value) && Array.from(value).every(isText)];
const SWITCH: Kind = ["true or false", (value) => typeof value === "boolean"];
const FUNCTION: Kind = ["a function", (value) => typeof value === "function"];

/** The options that are not config keys, each with the type that it must have. */
const RUN_OPTIONS: Readonly<Record<Exclude<keyof EditOptions, keyof Config>, Kind>> = {
  cwd: TEXT,
  config: [
    "a path, a list of paths or false",
    (value) => value === false || [value].flat().every((path) => isText(path) && path !== ""),
  ],
  variablesFor: FUNCTION,
  staged: SWITCH,
  since: TEXT,
  files: TEXTS,
  only: TEXTS,
  readInput: FUNCTION,
  updateBaseline: SWITCH,
  listFiles: SWITCH,
  listEdits: SWITCH,
  onProgress: FUNCTION,
  signal: ["an AbortSignal", (value) => value instanceof AbortSignal],
  dryRun: SWITCH,
  backup: SWITCH,
  force: SWITCH,
};

/** Throws if an argument has the wrong type. The library may be called from plain JavaScript. */
export function requireKind(name: string, value: unknown, [description, holds]: Kind): void {
  if (!holds(value)) throw new BoilersuiteError("usage", `${name} must be ${description}`);
}

/** `paths` are those that the run is about. They may lie in another checkout than the working directory does. */
export function createContext(options: EditOptions, paths: readonly string[] = []): Context {
  requireKind("the options", options, ["an object", isTable]);
  const given = Object.entries(options);
  const kinds: Readonly<Record<string, Kind>> = RUN_OPTIONS;
  for (const [name, value] of given)
    if (Object.hasOwn(kinds, name) && value !== undefined) requireKind(name, value, kinds[name] as Kind);
  const keys = Object.fromEntries(given.filter(([name]) => !Object.hasOwn(kinds, name)));
  const cwd = absolute(process.cwd(), options.cwd ?? ".");
  const toDisplayPath: ToDisplayPath = (path) => (below(cwd, path) ?? relative(cwd, path)) || ".";
  const { snapshot, withUntracked } = snapshotsFor(options, cwd, paths, toDisplayPath);
  // A config that is not tracked yet is read too, so that --staged can tell the user to stage it.
  const reading = { snapshot: withUntracked, toDisplayPath };
  const scopes = createScopes(
    optionsLayer(keys, cwd, reading),
    options.config === undefined ? undefined : asList(options.config || []).map((path) => absolute(cwd, path)),
    reading,
  );
  return { options, cwd, toDisplayPath, scopes, snapshot, withUntracked };
}
