// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, remembered } from "../collections.js";
import { asPrefix, parentOf } from "../files/paths.js";
import { exists } from "../files/read.js";
import { isIn } from "../files/snapshot.js";
import { CONFIG_NAME } from "./config.js";
import { extendedBy, type Layer, type Reading, readLayers } from "./layer.js";
import { coveringOf } from "./patterns.js";
import { merge, NO_SETTINGS, type Settings } from "./settings.js";

/** The config that applies in a folder. A folder without a config of its own shares its parent's scope. */
export interface Scope {
  /** Config files, the outermost first. */
  readonly layers: readonly Layer[];
  readonly repository: string | undefined;
  readonly settings: Settings;
  /** The settings for one file: `settings` with the overrides that match the file. */
  readonly settingsFor: (path: string) => Settings;
}

export interface Scopes {
  readonly flags: Layer;
  /** The scope of a folder. It looks for config files on disk, from that folder upwards. */
  readonly at: (folder: string) => Scope;
  /** The same without touching the disk, for a walk that knows the parent's scope and what the folder holds. */
  readonly inside: (parent: Scope, folder: string, hasConfig: boolean, isRepository: boolean) => Scope;
  /** Each scope that has a config file of its own, by folder. */
  readonly configured: ReadonlyMap<string, Scope>;
}

function scopeOf(layers: readonly Layer[], flags: Layer, repository: string | undefined): Scope {
  const all = [...layers, flags];
  // The settings apply in this order: each layer, and then its overrides.
  const steps = all.flatMap((layer) => [{ paths: undefined, settings: layer.settings }, ...layer.overrides]);
  const always = steps.flatMap(({ paths }, index) => (paths ? [] : index));
  const mergeOf = (indexes: readonly number[]): Settings =>
    indexes
      .toSorted((a, b) => a - b)
      .reduce((under, index) => merge(under, steps[index]?.settings ?? NO_SETTINGS), NO_SETTINGS);
  const settings = mergeOf(always);
  const matching = steps.length > always.length ? coveringOf(steps.map(({ paths }) => paths)) : undefined;
  const merged = new Map<string, Settings>([["", settings]]);

  const settingsFor = (path: string): Settings => {
    const matched = matching?.(path);
    return matched ? remembered(merged, matched.join(), () => mergeOf([...always, ...matched])) : settings;
  };
  return { layers, repository, settings, settingsFor };
}

/**
 * `only` holds the config files to use everywhere, and may be empty. If it is unset, each folder's config is looked for.
 */
export function createScopes(flags: Layer, only: readonly string[] | undefined, reading: Reading): Scopes {
  const fixed = only?.flatMap((path) => readLayers(path, reading));
  const underFlags = extendedBy(flags, reading);
  const configured = new Map<string, Scope>();
  const repositoryOf: (folder: string | undefined) => string | undefined = memoised((folder) =>
    folder === undefined || exists(`${asPrefix(folder)}.git`) ? folder : repositoryOf(parentOf(folder)),
  );

  const build = (
    folder: string,
    hasConfig: boolean,
    repository: string | undefined,
    parent: () => Scope | undefined,
  ): Scope => {
    const layers = hasConfig && !fixed ? readLayers(asPrefix(folder) + CONFIG_NAME, reading) : [];
    const own = layers.at(-1);
    const above =
      layers.findLast(({ settings }) => settings.root !== undefined)?.settings.root || repository === folder
        ? undefined
        : parent();
    if (above && !own) return above;
    const scope = scopeOf([...(above?.layers ?? underFlags), ...(fixed ?? layers)], flags, repository);
    const holder = own ?? fixed?.[0];
    if (holder) configured.set(holder.origin.folder, scope);
    return scope;
  };

  const at: Scopes["at"] = memoised((folder) => {
    const parent = parentOf(folder);
    const above = (): Scope | undefined => (parent === undefined ? undefined : at(parent));
    return build(folder, isIn(reading.snapshot, asPrefix(folder) + CONFIG_NAME), repositoryOf(folder), above);
  });

  const inside: Scopes["inside"] = (parent, folder, hasConfig, isRepository) =>
    hasConfig || isRepository
      ? build(folder, hasConfig, isRepository ? folder : parent.repository, () => parent)
      : parent;
  return { flags, at, inside, configured };
}

/** The project's top: the folder of its outermost config, else its repository. */
export function projectRoot({ layers, repository }: Scope): string | undefined {
  return layers[0]?.origin.folder ?? repository;
}
