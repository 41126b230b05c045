// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { realpathSync, type Stats, statSync } from "node:fs";
import { BoilersuiteError, ioError } from "../errors.js";
import { absolute, asPrefix, below, parentOf, tidyPath, withSlashes } from "../files/paths.js";
import { readPrefixText } from "../files/read.js";
import { targetFor } from "./named.js";
import { skipRuleOnTheWay } from "./skip-rules.js";
import {
  createTally,
  noteBadArgument,
  noteFile,
  noteSkip,
  noteSkippedFolder,
  noteUnchecked,
  type Tally,
} from "./tally.js";
import { baseFor, leadsThroughLink, type PathArgument, type Selection, type Target } from "./target.js";

function statOf(path: string, given: string): Stats | undefined {
  try {
    return given === "" ? undefined : statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    // Windows refuses to look up a name with glob characters at all.
    if (/[*?]/.test(given)) return undefined;
    throw ioError(error, "read it", given);
  }
}

function namedFile({ context, tally, onTarget }: Selection, root: PathArgument, stats: Stats): void {
  const { path, displayPath } = root;
  if (!stats.isFile())
    throw new BoilersuiteError("io", "it is not a regular file: for standard input, use --stdin-filename", displayPath);
  const found = targetFor(context, { path, displayPath, isBehindLink: leadsThroughLink(context.cwd, path) }, root);
  if ("byName" in found) onTarget(found);
  else {
    noteSkip(tally, displayPath, found.reason);
    noteUnchecked(tally, displayPath, found.reason);
  }
}

async function select(selection: Selection, given: string): Promise<PathArgument> {
  const { context, tally } = selection;
  const { cwd, scopes } = context;
  const named = { path: absolute(cwd, given), displayPath: tidyPath(given) };
  const stats = statOf(named.path, given);
  if (stats && !stats.isDirectory()) {
    const root: PathArgument = { ...named, kind: "file", scope: scopes.at(parentOf(named.path) ?? cwd), seen: true };
    namedFile(selection, root, stats);
    return root;
  }

  // A check of named files, as hooks make, does without the walker.
  const [{ splitGlob }, { walk }] = await Promise.all([import("../files/glob.js"), import("./walk.js")]);
  const glob = stats ? undefined : splitGlob(withSlashes(given));
  const top = glob ? { path: absolute(cwd, glob.base), displayPath: tidyPath(glob.base) } : named;
  if (!(stats ?? (glob && statOf(top.path, glob.base)?.isDirectory())))
    throw new BoilersuiteError("io", "no such file or folder", given || '""');
  const root: PathArgument = {
    path: top.path,
    displayPath: glob ? given : named.displayPath,
    kind: glob ? "glob" : "folder",
    scope: scopes.at(top.path),
    seen: false,
  };
  const rule = root.scope.settings.forceSkip && skipRuleOnTheWay(scopes, baseFor(context, top.path), top.path, true);
  if (rule) noteSkippedFolder(tally, top.displayPath, rule.reason);
  else walk(selection, root, top, glob?.pattern);
  return rule ? { ...root, seen: true } : root;
}

/** Paths may overlap, or be links to one another. */
function withoutRepeats(all: readonly Target[]): Target[] {
  const realRoots = new Map<PathArgument, string>();
  const byRealPath = new Map<string, Target>();
  for (const target of all) {
    const { root, path, byName } = target;
    if (!realRoots.has(root)) realRoots.set(root, asPrefix(withSlashes(realpathSync.native(root.path))));
    const key = `${realRoots.get(root)}${below(root.path, path)}`.replace(/\/$/, "");
    const other = byRealPath.get(key);
    if (!other || (other.isBehindLink && !target.isBehindLink)) byRealPath.set(key, target);
    // Only one of the two is checked, so the other's root cannot learn from that what the file is.
    if (other && !(root.seen && other.root.seen) && isOfCheckedType(byName, path))
      [other.root.seen, root.seen] = [true, true];
  }
  return [...byRealPath.values()];
}

function isOfCheckedType(byName: Target["byName"], path: string): boolean {
  try {
    return (byName.onlyType ?? byName.settle(readPrefixText(path, path)?.text ?? "").type).kind === "checked";
  } catch {
    // The check reports it.
    return true;
  }
}

async function selectEach(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  const roots: PathArgument[] = [];
  for (const given of paths) {
    try {
      roots.push(await select(selection, given));
    } catch (error) {
      if (!(error instanceof BoilersuiteError && error.code === "io")) throw error;
      noteBadArgument(selection.tally, error);
    }
  }
  return roots;
}

/** Finds the files that paths and globs stand for, each once. A missing path is an error, and the rest is checked. */
export async function selectPaths(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  if (paths.length === 1) return selectEach(selection, paths);
  const { tally, onTarget } = selection;
  const found: Target[] = [];
  const held: Tally = { ...createTally(), errors: tally.errors, notes: tally.notes };
  const roots = await selectEach({ ...selection, tally: held, onTarget: (target) => found.push(target) }, paths);
  tally.hasBadArgument ||= held.hasBadArgument;
  const checked = new Set(found.map(({ displayPath }) => displayPath));
  for (const [path, skip] of new Map(held.files?.map((file) => [file.path, file]))) {
    if (path.endsWith("/")) tally.files?.push(skip);
    else if (!checked.has(path)) noteFile(tally, skip);
  }
  for (const target of withoutRepeats(found)) onTarget(target);
  return roots;
}
