// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Dirent, readdirSync } from "node:fs";
import { CONFIG_NAME } from "../config/config.js";
import type { Scope } from "../config/scopes.js";
import { ioError } from "../errors.js";
import { crawl, type Listing } from "../files/crawl.js";
import { type Ignores, inside, isIgnored, withGitignore } from "../files/gitignore.js";
import { asPrefix, below } from "../files/paths.js";
import { isRegularFile } from "../files/read.js";
import { clearIfStale, isTemporary } from "../files/write.js";
import { type Skipped, skipped, typerFor } from "../rules/file-type.js";
import type { Context } from "./options.js";
import { skipRule } from "./skip-rules.js";
import { noteSkip, type Tally } from "./tally.js";
import { leadsThroughLink, type Root, type Target } from "./target.js";

interface Folder {
  readonly path: string;
  readonly shown: string;
  /** The scope and the ignore rules of its parent. The top folder has its own scope. */
  readonly scope: Scope;
  readonly ignores: Ignores;
}

type Found = Target | (Skipped & { readonly shown: string });

const IGNORED = skipped("ignored by .gitignore", false);

/** The `.gitignore` files above a folder: from its repository's root or, outside one, from the working directory. */
export function ignoresAbove({ cwd, show }: Context, folder: string, scope: Scope): Ignores {
  let at = scope.repository ?? cwd;
  let ignores: Ignores = [];
  for (const name of scope.settings.gitignore === false ? [] : (below(at, folder)?.split("/") ?? [])) {
    if (name === "") break;
    const file = `${asPrefix(at)}.gitignore`;
    if (isRegularFile(file)) ignores = withGitignore(ignores, at, show(file));
    at = asPrefix(at) + name;
    ignores = inside(ignores, at);
  }
  return ignores;
}

function entriesOf({ path, shown }: Folder, root: Root, tally: Tally): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    tally.errors.push(ioError(error, "read the folder", shown));
    root.seen = true;
    return [];
  }
}

/** The config and the ignore rules inside a folder. A nested repository starts afresh. */
function enter(
  context: Context,
  folder: Folder,
  entries: readonly Dirent[],
  isTop: boolean,
): { scope: Scope; ignores: Ignores } {
  let [hasConfig, hasGitignore, isRepository] = [false, false, false];
  for (const entry of entries) {
    hasConfig ||= entry.name === CONFIG_NAME && !entry.isDirectory();
    hasGitignore ||= entry.name === ".gitignore" && entry.isFile();
    isRepository ||= entry.name === ".git";
  }
  const scope = isTop ? folder.scope : context.scopes.inside(folder.scope, folder.path, hasConfig, isRepository);
  if (scope.settings.gitignore === false) return { scope, ignores: [] };
  const above = isRepository ? [] : inside(folder.ignores, folder.path);
  return {
    scope,
    ignores: hasGitignore ? withGitignore(above, folder.path, `${asPrefix(folder.shown)}.gitignore`) : above,
  };
}

/** The files under a folder that match `pattern`, or all of them. `clearsStale` lets it tidy up after a killed run. */
export function walk(
  context: Context,
  root: Root,
  top: { path: string; shown: string },
  pattern: string | undefined,
  tally: Tally,
  clearsStale: boolean,
): Target[] {
  const linked = leadsThroughLink(context.cwd, top.path);
  const targets: Target[] = [];
  const accept = (found: Found): void => {
    if ("typing" in found) targets.push(found);
    else {
      noteSkip(tally, found.shown, found.reason);
      root.seen ||= found.seen;
    }
  };

  const judgeFile = (entry: Dirent, path: string, shown: string, scope: Scope, ignores: Ignores): Found => {
    if (!entry.isFile())
      return { ...skipped(entry.isSymbolicLink() ? "a symbolic link" : "not a regular file", false), shown };
    const settings = scope.settingsFor(path);
    const typing = typerFor(settings)(path, entry.name);
    if (typing.kind === "skipped" && !typing.seen) return { ...typing, shown };
    const rule = (isIgnored(ignores, path) ? IGNORED : undefined) ?? skipRule(settings, path, entry.name, false);
    if (rule) return { ...rule, shown };
    return typing.kind === "skipped" ? { ...typing, shown } : { path, shown, linked, typing, settings, scope, root };
  };

  const list = (folder: Folder): Listing<Folder, Found> => {
    const entries = entriesOf(folder, root, tally);
    const { scope, ignores } = enter(context, folder, entries, folder.path === top.path);
    const [prefix, shownPrefix] = [asPrefix(folder.path), asPrefix(folder.shown)];
    const listing = { folders: [] as [string, Folder][], files: [] as [string, Found][] };
    for (const entry of entries) {
      const { name } = entry;
      const [path, shown] = [prefix + name, shownPrefix + name];
      if (entry.isDirectory()) {
        const rule =
          skipRule(scope.settings, path, name, true) ?? (isIgnored(ignores, `${path}/`) ? IGNORED : undefined);
        if (rule) noteSkip(tally, `${shown}/`, rule.reason);
        else listing.folders.push([name, { path, shown, scope, ignores }]);
      } else if (isTemporary(name)) {
        if (clearsStale && !linked) clearIfStale(path, shown);
      } else if (pattern === undefined) accept(judgeFile(entry, path, shown, scope, ignores));
      else listing.files.push([name, judgeFile(entry, path, shown, scope, ignores)]);
    }
    context.options.onProgress?.(targets.length, 0);
    return listing;
  };

  const start = { ...top, scope: root.scope, ignores: ignoresAbove(context, top.path, root.scope) };
  for (const found of crawl(pattern ?? "**", start, list)) accept(found);
  return targets;
}
