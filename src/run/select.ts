// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { realpathSync, type Stats, statSync } from "node:fs";
import { BoilersuiteError, ioError } from "../errors.js";
import { absolute, parentOf, shownPath, withSlashes } from "../files/paths.js";
import { skipped } from "../rules/file-type.js";
import { targetFor } from "./named.js";
import type { Context } from "./options.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import { noteSkip, type Tally } from "./tally.js";
import { baseFor, leadsThroughLink, type Root, type Selection, type Target } from "./target.js";

function statOf(path: string, given: string): Stats | undefined {
  try {
    return given === "" ? undefined : statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // Windows refuses to look up a name with glob characters at all.
    if (/[*?]/.test(given)) return undefined;
    throw ioError(error, "read it", given);
  }
}

function namedFile(context: Context, root: Root, stats: Stats, tally: Tally): Target[] {
  const { path, shown } = root;
  const found = stats.isFile()
    ? targetFor(context, { path, shown, linked: leadsThroughLink(context.cwd, path) }, root)
    : skipped("not a regular file");
  if ("typing" in found) return [found];
  if (!stats.isFile())
    throw new BoilersuiteError("io", "it is not a regular file: for standard input, use --stdin-filename", shown);
  noteSkip(tally, shown, found.reason);
  tally.notes.push(`${shown} was not checked: ${found.reason}`);
  return [];
}

async function select(context: Context, given: string, tally: Tally, clearsStale: boolean): Promise<[Root, Target[]]> {
  const { cwd, scopes } = context;
  const named = { path: absolute(cwd, given), shown: shownPath(given) };
  const stats = statOf(named.path, given);
  if (stats && !stats.isDirectory()) {
    const root: Root = { ...named, kind: "file", scope: scopes.at(parentOf(named.path) ?? cwd), seen: true };
    return [root, namedFile(context, root, stats, tally)];
  }

  // A check of named files, as hooks make, does without the walker.
  const [{ splitGlob }, { walk }] = await Promise.all([import("../files/crawl.js"), import("./walk.js")]);
  const glob = stats ? undefined : splitGlob(withSlashes(given));
  const top = glob ? { path: absolute(cwd, glob.base), shown: shownPath(glob.base) } : named;
  if (!(stats ?? (glob && statOf(top.path, glob.base)?.isDirectory())))
    throw new BoilersuiteError("io", "no such file or folder", given || '""');
  const root: Root = {
    path: top.path,
    shown: glob ? given : named.shown,
    kind: glob ? "glob" : "folder",
    scope: scopes.at(top.path),
    seen: false,
  };
  const rule = root.scope.settings.forceSkip && skipRuleOnTheWay(scopes, baseFor(context, top.path), top.path, true);
  if (!rule) return [root, walk(context, root, top, glob?.pattern, tally, clearsStale)];
  noteSkip(tally, `${top.shown}/`, rule.reason);
  return [{ ...root, seen: true }, []];
}

/** Paths may overlap, or be links to one another. A file that was named wins over the same one met in a walk. */
function withoutRepeats(selected: readonly [Root, Target[]][], tally: Tally): Target[] {
  const byRealPath = new Map<string, Target>();
  for (const [root, targets] of selected) {
    const real = realpathSync(root.path);
    for (const target of targets) {
      const key = withSlashes(real + target.path.slice(root.path.length));
      const other = byRealPath.get(key);
      if (!other || (other.linked && !target.linked)) byRealPath.set(key, target);
      // Only one of the two will be read, so the other's root has no way to learn what the file is.
      if (other && target.typing.kind === "checked") [other.root.seen, root.seen] = [true, true];
    }
  }
  const targets = [...byRealPath.values()];
  const checked = new Set(targets.map(({ shown }) => shown));
  const skips = new Map(tally.files.splice(0).map((file) => [file.path, file]));
  for (const [path, file] of skips) if (!checked.has(path)) tally.files.push(file);
  return targets;
}

/** The files that paths and globs stand for. A path that is missing is an error, and the rest is still checked. */
export async function selectPaths(
  context: Context,
  paths: readonly string[],
  tally: Tally,
  clearsStale: boolean,
): Promise<Selection> {
  const selected: [Root, Target[]][] = [];
  for (const given of paths) {
    try {
      selected.push(await select(context, given, tally, clearsStale));
    } catch (error) {
      if (!(error instanceof BoilersuiteError && error.code === "io")) throw error;
      tally.errors.push(error);
    }
  }
  const targets = selected.length > 1 ? withoutRepeats(selected, tally) : (selected[0]?.[1] ?? []);
  return { roots: selected.map(([root]) => root), targets };
}
