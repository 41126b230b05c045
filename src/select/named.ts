// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy, memoised } from "../collections.js";
import { BoilersuiteError, ioError } from "../errors.js";
import { canonicalPath, kindOf, leadsThroughLink, type PathKind } from "../files/inspect.js";
import { absolute, asPrefix, below, folderOf, nameOf, tidyPath, withSlashes } from "../files/paths.js";
import { exists } from "../files/read.js";
import { isTemporary } from "../files/temporary.js";
import type { Context } from "./context.js";
import { isTimeToPause, pause } from "./progress.js";
import type { PathArgument, SelectedFile, Selection, SourceFile } from "./selected.js";
import { baseFor, skipRuleOnTheWay } from "./skip.js";
import { isSkipped, type Skipped, skipped } from "./skipped.js";

// Finds the files that the paths and globs on the command line stand for.

function kindOfArgument({ snapshot }: Context, path: string, given: string): PathKind {
  try {
    const kind = given === "" ? "missing" : kindOf(path);
    return kind === "missing" && given !== "" ? snapshot.kindOf(path) : kind;
  } catch (error) {
    // Windows refuses to look up a name with glob characters at all.
    if (/[*?]/.test(given)) return "missing";
    throw ioError(error, "read it", given);
  }
}

/**
 * Selects a file that was named or listed, and not found by a walk. Skip rules apply from the folder `base` down.
 * Without `base`, they apply only under `force-skip`.
 */
export function selectOne(
  { context, coverageFor }: Pick<Selection, "context" | "coverageFor">,
  file: SourceFile,
  root: PathArgument,
  base?: string,
): SelectedFile | Skipped {
  const { path } = file;
  if (isTemporary(nameOf(path))) return skipped("special", "a temporary file", false);
  const from = base ?? (root.scope.settings.forceSkip ? baseFor(context, path) : undefined);
  // Skip rules come first, so that a skipped folder's config is never read. A walk does not read it either.
  const rule =
    from !== undefined &&
    coverageFor(root.scope.settings).usesSkipRules &&
    skipRuleOnTheWay(context.scopes, from, path, false);
  if (rule) return rule;
  const scope = context.scopes.at(folderOf(path));
  const settings = scope.settingsFor(path);
  const byName = coverageFor(scope.settings).judgeByName?.(settings, path, nameOf(path));
  return byName?.kind === "skipped" ? byName : { ...file, settings, scope, root, byName };
}

/** The path argument for one named file. */
export function fileRoot({ scopes }: Context, { path, displayPath }: SourceFile): PathArgument {
  return { path, displayPath, kind: "file", scope: scopes.at(folderOf(path)), hasCheckedFile: true };
}

function namedFile(selection: Selection, root: PathArgument, kind: PathKind): void {
  const { path, displayPath } = root;
  if (kind !== "file")
    throw new BoilersuiteError(
      "io",
      "this is not a regular file. To check standard input, use --stdin-filename NAME.",
      displayPath,
    );
  const found = selectOne(
    selection,
    { path, displayPath, isBehindLink: leadsThroughLink(selection.context.cwd, path) },
    root,
  );
  if (isSkipped(found)) selection.onSkipped(displayPath, found, true);
  else selection.onFile(found);
}

async function select(selection: Selection, given: string): Promise<PathArgument> {
  const { context } = selection;
  const { cwd, scopes } = context;
  const named = { path: absolute(cwd, given), displayPath: tidyPath(given) };
  const kind = kindOfArgument(context, named.path, given);
  if (kind !== "missing" && kind !== "folder") {
    const root = fileRoot(context, named);
    namedFile(selection, root, kind);
    return root;
  }

  // The walker is loaded only now, so that a hook which names files does not pay for it.
  const [{ splitGlob }, { walk }] = await Promise.all([import("../files/glob.js"), import("./walk.js")]);
  const glob = kind === "folder" ? undefined : splitGlob(withSlashes(given));
  const top = glob ? { path: absolute(cwd, glob.base), displayPath: tidyPath(glob.base) } : named;
  const isFolder = (glob ? kindOfArgument(context, top.path, glob.base) : kind) === "folder";
  if (!isFolder) throw new BoilersuiteError("io", "there is no such file or folder", given || '""');
  const root: PathArgument = {
    path: top.path,
    displayPath: glob ? given : named.displayPath,
    kind: glob ? "glob" : "folder",
    scope: scopes.at(top.path),
    hasCheckedFile: false,
  };
  const rule = root.scope.settings.forceSkip && skipRuleOnTheWay(scopes, baseFor(context, top.path), top.path, true);
  if (rule) selection.onSkipped(`${top.displayPath}/`, rule);
  else await walk(selection, root, top, glob?.pattern);
  return rule ? { ...root, hasCheckedFile: true } : root;
}

/** Drops the files that were found twice, because two paths overlap or one is a link to the other. */
function withoutRepeats(all: readonly SelectedFile[]): SelectedFile[] {
  const realRootOf = memoised(({ path }: PathArgument) => asPrefix(exists(path) ? canonicalPath(path) : path));
  const byRealPath = groupBy(all, ({ root, path }) =>
    `${realRootOf(root)}${below(root.path, path)}`.replace(/\/$/, ""),
  );
  return Array.from(byRealPath.values(), (same) => {
    const file = same.find(({ isBehindLink }) => !isBehindLink) ?? same[0];
    return same.length > 1 ? { ...file, otherRoots: same.map(({ root }) => root) } : file;
  });
}

async function selectEach(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  const roots: PathArgument[] = [];
  for (const given of paths) {
    try {
      roots.push(await select(selection, given));
    } catch (error) {
      if (!(error instanceof BoilersuiteError && error.code === "io")) throw error;
      selection.onError(error, true);
    }
  }
  return roots;
}

/** Finds the files that paths and globs stand for, each once. A missing path is an error, and the rest is checked. */
export async function selectPaths(selection: Selection, paths: readonly string[]): Promise<PathArgument[]> {
  if (paths.length === 1) return selectEach(selection, paths);
  const found: SelectedFile[] = [];
  const leftOut = new Map<string, { why: Skipped; isNamed: boolean }>();
  const onSkipped: Selection["onSkipped"] = (path, why, isNamed = false) =>
    leftOut.set(path, { why, isNamed: isNamed || leftOut.get(path)?.isNamed === true });
  const roots = await selectEach({ ...selection, onSkipped, onFile: (file) => found.push(file) }, paths);
  // A file that one path skips may be named by another.
  for (const { displayPath } of found) leftOut.delete(displayPath);
  for (const [path, { why, isNamed }] of leftOut) selection.onSkipped(path, why, isNamed);
  for (const file of withoutRepeats(found)) {
    selection.onFile(file);
    if (isTimeToPause(selection.context)) await pause(selection.context);
  }
  return roots;
}
