// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError, ioError } from "../errors.js";
import { canonicalPath, kindOf, leadsThroughLink, type PathKind } from "../files/inspect.js";
import { absolute, asPrefix, below, parentOf, tidyPath, withSlashes } from "../files/paths.js";
import { readPrefixText } from "../files/read.js";
import { targetFor } from "./named.js";
import { isTimeToPause, pause } from "./progress.js";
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
import { baseFor, type PathArgument, type Selection, type Target } from "./target.js";

function kindOfArgument(path: string, given: string): PathKind {
  try {
    return given === "" ? "missing" : kindOf(path);
  } catch (error) {
    // Windows refuses to look up a name with glob characters at all.
    if (/[*?]/.test(given)) return "missing";
    throw ioError(error, "read it", given);
  }
}

function namedFile({ context, tally, onTarget }: Selection, root: PathArgument, kind: PathKind): void {
  const { path, displayPath } = root;
  if (kind !== "file")
    throw new BoilersuiteError(
      "io",
      "this is not a regular file. To check standard input, use --stdin-filename NAME.",
      displayPath,
    );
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
  const kind = kindOfArgument(named.path, given);
  if (kind !== "missing" && kind !== "folder") {
    const root: PathArgument = {
      ...named,
      kind: "file",
      scope: scopes.at(parentOf(named.path) ?? cwd),
      hasCheckedFile: true,
    };
    namedFile(selection, root, kind);
    return root;
  }

  // The walker is loaded only now, so that a hook which names files does not pay for it.
  const [{ splitGlob }, { walk }] = await Promise.all([import("../files/glob.js"), import("./walk.js")]);
  const glob = kind === "folder" ? undefined : splitGlob(withSlashes(given));
  const top = glob ? { path: absolute(cwd, glob.base), displayPath: tidyPath(glob.base) } : named;
  const isFolder = (glob ? kindOfArgument(top.path, glob.base) : kind) === "folder";
  if (!isFolder) throw new BoilersuiteError("io", "there is no such file or folder", given || '""');
  const root: PathArgument = {
    path: top.path,
    displayPath: glob ? given : named.displayPath,
    kind: glob ? "glob" : "folder",
    scope: scopes.at(top.path),
    hasCheckedFile: false,
  };
  const rule = root.scope.settings.forceSkip && skipRuleOnTheWay(scopes, baseFor(context, top.path), top.path, true);
  if (rule) noteSkippedFolder(tally, top.displayPath, rule.reason);
  else await walk(selection, root, top, glob?.pattern);
  return rule ? { ...root, hasCheckedFile: true } : root;
}

/** Drops the files that were found twice, because two paths overlap or one is a link to the other. */
function withoutRepeats(all: readonly Target[]): Target[] {
  const realRoots = new Map<PathArgument, string>();
  const byRealPath = new Map<string, Target>();
  for (const target of all) {
    const { root, path, byName } = target;
    if (!realRoots.has(root)) realRoots.set(root, asPrefix(canonicalPath(root.path)));
    const key = `${realRoots.get(root)}${below(root.path, path)}`.replace(/\/$/, "");
    const other = byRealPath.get(key);
    if (!other || (other.isBehindLink && !target.isBehindLink)) byRealPath.set(key, target);
    // Only one of the two will be checked, so the other's path argument must be told now that it holds a checked file.
    if (other && !(root.hasCheckedFile && other.root.hasCheckedFile) && isOfCheckedType(byName, path))
      [other.root.hasCheckedFile, root.hasCheckedFile] = [true, true];
  }
  return [...byRealPath.values()];
}

function isOfCheckedType(byName: Target["byName"], path: string): boolean {
  try {
    return byName.onlyType !== undefined || "type" in byName.withContent(readPrefixText(path, path)?.text ?? "");
  } catch {
    // The check will report that the file cannot be read.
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
  for (const target of withoutRepeats(found)) {
    onTarget(target);
    if (isTimeToPause(selection.context)) await pause(selection.context);
  }
  return roots;
}
