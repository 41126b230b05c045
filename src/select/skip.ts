// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { covers, decidingRule, ruleForContents, takesBack } from "../config/patterns.js";
import type { Scopes } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { hasHeaderText } from "../config/settings.js";
import { asPrefix, folderOf, namesBelow } from "../files/paths.js";
import type { LeftOutReason } from "../left-out.js";
import type { Context } from "./context.js";

/** A file or folder that no rule looks at, and why. */
export interface Skipped {
  readonly kind: "skipped";
  readonly group: LeftOutReason;
  readonly reason: string;
  /** True for a file such as a generated .go file. Finding one shows that the run is in the right folder. */
  readonly isOfCheckedType: boolean;
}

export const skipped = (group: LeftOutReason, reason: string, isOfCheckedType = true): Skipped => ({
  kind: "skipped",
  group,
  reason,
  isOfCheckedType,
});

export const isSkipped = (outcome: object): outcome is Skipped => "kind" in outcome && outcome.kind === "skipped";

export const SKIPPED_BY_DEFAULT = skipped("default-skip", "skipped by default", false);
export const GITS_OWN = skipped("version-control", "git's own", false);
export const LINK = skipped("special", "a symbolic link", false);
export const SPECIAL = skipped("special", "not a regular file", false);
export const IGNORED = skipped("gitignore", "ignored by .gitignore", false);

const DEFAULT_FOLDERS = new Set(["_bin", "node_modules", "vendor", "third_party"]);
/** The Go tool skips these too. Outside Go they hold source, as Rust's `src/bin` does. */
const GO_FOLDERS = new Set(["bin", "staging"]);

/** True for the folders that usually hold other people's code or build output, such as `vendor`. */
export const isSkippedFolderByDefault = (name: string): boolean => DEFAULT_FOLDERS.has(name);

function isSkippedByDefault(settings: Settings, name: string, isFolder: boolean): boolean {
  if (settings.defaultSkips === false || settings.reuse) return false;
  if (!isFolder) return name.startsWith("zz_generated");
  return DEFAULT_FOLDERS.has(name) || (GO_FOLDERS.has(name) && !hasHeaderText(settings));
}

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
  if (!isTakenBack && isSkippedByDefault(settings, name, isFolder))
    return skipped("default-skip", "skipped by default", !isFolder);
  return !isFolder && settings.included && !covers(settings.included, path)
    ? skipped("config", "not in include", false)
    : undefined;
}

/**
 * Applies `skipRule` to `path` and to each folder between `base` and it. This is for a path that no walk has led to.
 */
export function skipRuleOnTheWay(scopes: Scopes, base: string, path: string, isFolder: boolean): Skipped | undefined {
  const names = namesBelow(base, path);
  let folder = base;
  for (const [index, name] of names.entries()) {
    const next = asPrefix(folder) + name;
    const rule = skipRule(scopes.at(folder).settings, next, name, isFolder || index < names.length - 1);
    if (rule) return rule;
    folder = next;
  }
  return undefined;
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
