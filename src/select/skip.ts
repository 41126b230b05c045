// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised, memoisedWeakly } from "../collections.js";
import { covers, decidingRule, ruleForContents, takesBack } from "../config/patterns.js";
import type { Scope, Scopes } from "../config/scopes.js";
import { hasHeaderText, type Settings } from "../config/settings.js";
import { asPrefix, below, folderOf, nameOf } from "../files/paths.js";
import type { Context } from "./context.js";
import { installedByMarker, installedByName } from "./installed.js";
import { type Skipped, skipped } from "./skipped.js";

export const SKIPPED_BY_DEFAULT = skipped("default-skip", "skipped by default", false);
export const GITS_OWN = skipped("version-control", "git's own", false);
export const LINK = skipped("special", "a symbolic link", false);
export const SPECIAL = skipped("special", "not a regular file", false);
export const IGNORED = skipped("gitignore", "ignored by .gitignore", false);

const GENERATED_BY_NAME = skipped("default-skip", "skipped by default");
const DEFAULT_FOLDERS = new Set(["_bin", "node_modules", "vendor", "third_party"]);
/** The Go tool skips these too. Outside Go they hold source, as Rust's `src/bin` does. */
const GO_FOLDERS = new Set(["bin", "staging"]);

/** True for the folders that usually hold other people's code or build output, such as `vendor`. */
export const isSkippedFolderByDefault = (name: string): boolean => DEFAULT_FOLDERS.has(name);

function defaultSkip(settings: Settings, name: string, isFolder: boolean): Skipped | undefined {
  if (settings.defaultSkips === false || settings.reuse) return undefined;
  if (!isFolder) return name.startsWith("zz_generated") ? GENERATED_BY_NAME : installedByName(name, false);
  const isUsual = DEFAULT_FOLDERS.has(name) || (GO_FOLDERS.has(name) && !hasHeaderText(settings));
  return isUsual ? SKIPPED_BY_DEFAULT : installedByName(name, true);
}

/** Why a folder is skipped for its marker files, as a Python environment is. `outer` is the scope of the folder above. */
export function markerRule(outer: Scope, folder: string): Skipped | undefined {
  const { defaultSkips, reuse, skipped: patterns } = outer.settings;
  const isTakenBack = patterns.some((one) => decidingRule(one, folder, nameOf(folder), true)?.negated);
  return defaultSkips === false || reuse || isTakenBack ? undefined : installedByMarker(folder, outer);
}

/** A list may name thousands of files in one folder, which is looked at once. */
const folderRulesIn = memoisedWeakly((scopes: Scopes) =>
  memoised((base: string) => {
    const ruleFor: (folder: string) => Skipped | undefined = memoised((folder) => {
      if (!below(base, folder)) return undefined;
      // The folders above come first, so that the config in a skipped one is never read.
      const parent = folderOf(folder);
      return (
        ruleFor(parent) ??
        skipRule(scopes.at(parent).settings, folder, nameOf(folder), true) ??
        markerRule(scopes.at(parent), folder)
      );
    });
    return ruleFor;
  }),
);

/** Why this very file or folder is skipped, if it is. A pattern with `!` also takes back a default such as `vendor`. */
export function skipRule(settings: Settings, path: string, name: string, isFolder: boolean): Skipped | undefined {
  if (name === ".git") return GITS_OWN;
  let isTakenBack = false;
  // If nothing can be taken back, a folder whose contents are all skipped need not be entered.
  const skipsWhole = isFolder && !settings.skipped.some(takesBack);
  for (const patterns of settings.skipped) {
    const rule =
      decidingRule(patterns, path, name, isFolder) ?? (skipsWhole ? ruleForContents(patterns, path) : undefined);
    if (!rule) continue;
    if (!rule.negated) return skipped("config", `skip has ${rule.source}`, false);
    isTakenBack = true;
    break;
  }
  const byDefault = !isTakenBack && defaultSkip(settings, name, isFolder);
  if (byDefault) return byDefault;
  return !isFolder && settings.included && !covers(settings.included, path)
    ? skipped("config", "not in include", false)
    : undefined;
}

/**
 * Applies `skipRule` to `path` and to each folder between `base` and it. This is for a path that no walk has led to.
 */
export function skipRuleOnTheWay(scopes: Scopes, base: string, path: string, isFolder: boolean): Skipped | undefined {
  const inside = below(base, path);
  if (!inside) return undefined;
  const folder = folderOf(path);
  return (
    folderRulesIn(scopes)(base)(isFolder ? path : folder) ??
    (isFolder ? undefined : skipRule(scopes.at(folder).settings, path, nameOf(path), false))
  );
}

/**
 * The folder from which skip rules apply to a named path: the working directory, or else the repository or the config's
 * folder.
 */
export function baseFor({ cwd, scopes }: Context, path: string): string {
  const folder = folderOf(path);
  const { repository, layers } = scopes.at(folder);
  const bases = [cwd, repository, layers[0]?.origin.folder];
  return bases.find((base) => base !== undefined && path.startsWith(asPrefix(base))) ?? folder;
}
