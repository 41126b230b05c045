// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../../collections.js";
import { attempt, BoilersuiteError } from "../../../errors.js";
import type { FolderEntry } from "../../../files/inspect.js";
import { asPrefix, folderOf, foldersOn } from "../../../files/paths.js";
import { type Content, readPrefixBytes, readText } from "../../../files/read.js";
import { entriesIfFolder } from "../../../files/snapshot.js";
import { type GoSource, parseGoSource } from "../../../formats/go-source.js";
import { LIMITS } from "../../../limits.js";
import { type ReadContext, reachedFrom } from "../dependency.js";

/** Each package that is reached, by its import path, with the package that first imported it. */
export type Reached = ReadonlyMap<string, string | undefined>;

export interface ImportGraph {
  readonly shipped: Reached;
  /** What tests and tools reach. */
  readonly development: Reached;
  /** The packages that use cgo or `embed`, and so may hold code from the folders below them. */
  readonly withAssets: ReadonlySet<string>;
  /** False if the project has no Go file, so that the graph shows nothing. */
  readonly hasSource: boolean;
  /** True if an imported package was not found, as happens before code is generated. Its own imports are then unknown. */
  readonly hasGap: boolean;
  /** The name of the module that holds a package. */
  readonly moduleNameOf: (importPath: string) => string | undefined;
}

/** Reads only the start of a file, unless its imports go on. */
function readGoSource(content: Content | BoilersuiteError, displayPath: string): GoSource {
  if (content instanceof BoilersuiteError) throw content;
  const start = parseGoSource(attempt("read it", displayPath, () => readPrefixBytes(content)).toString("latin1"));
  return start.isComplete ? start : parseGoSource(readText(content, LIMITS.data, displayPath));
}

/**
 * `own` are the folders of the project's modules, and `tools` the packages of its `tool` directives. `folders` gives the
 * folder of each module by its name, also for the project's own. `listed` gives the module of each vendored package.
 */
export function followImports(
  own: readonly string[],
  tools: readonly string[],
  folders: ReadonlyMap<string, string>,
  listed: ReadonlyMap<string, string>,
  context: ReadContext,
): ImportGraph {
  const { toDisplayPath } = context;
  const entriesOf = memoised((folder: string): readonly FolderEntry[] =>
    entriesIfFolder(context.snapshot, folder, toDisplayPath(folder)),
  );
  const goFilesIn = (folder: string): string[] =>
    entriesOf(folder)
      .flatMap((entry) =>
        /^[^._].*\.go$/.test(entry.name) && !entry.isDirectory() ? asPrefix(folder) + entry.name : [],
      )
      .sort();
  const sourcesIn = memoised((folder: string): Map<string, GoSource> => {
    const paths = goFilesIn(folder);
    return new Map(
      context.snapshot
        .contents(paths)
        .map((content, index) => [paths[index] ?? "", readGoSource(content, toDisplayPath(paths[index] ?? ""))]),
    );
  });
  const sourceOf = (path: string): GoSource => sourcesIn(folderOf(path)).get(path) as GoSource;
  const isBuilt = (path: string): boolean => !path.endsWith("_test.go") && !sourceOf(path).isTool;

  const ownFolders = [...own];
  for (const folder of ownFolders)
    for (const entry of entriesOf(folder)) {
      const path = asPrefix(folder) + entry.name;
      const isPackage = entry.isDirectory() && !/^(?:[._]|(?:testdata|vendor|node_modules)$)/.test(entry.name);
      if (isPackage && !entriesOf(path).some(({ name }) => name === "go.mod")) ownFolders.push(path);
    }
  const ownFiles = ownFolders.sort().flatMap(goFilesIn);

  const filesOf = (importPath: string, name: string): string[] =>
    goFilesIn(folders.get(name) + importPath.slice(name.length));
  // Both `a.test/m` and `a.test/m/x` may be modules. The package `a.test/m/x/y` is in the one that has files for it.
  const moduleNameOf = memoised((importPath: string): string | undefined => {
    const names = foldersOn(`${importPath}/x`)
      .toReversed()
      .filter((name) => folders.has(name));
    return listed.get(importPath) ?? names.find((name) => filesOf(importPath, name).length > 0) ?? names[0];
  });

  const withAssets = new Set<string>();
  let hasGap = false;
  const importsOf = memoised((importPath: string): string[] => {
    const name = moduleNameOf(importPath);
    const files = name === undefined ? [] : filesOf(importPath, name);
    // The path of a package in the standard library has no dot in its first part.
    hasGap ||= files.length === 0 && (name !== undefined || /^[^/]*\./.test(importPath));
    const imports = [...new Set(files.filter(isBuilt).flatMap((path) => sourceOf(path).imports))];
    if (imports.includes("C") || imports.includes("embed")) withAssets.add(importPath);
    return imports;
  });
  const importedBy = (files: readonly string[]): string[] => files.flatMap((path) => sourceOf(path).imports);
  return {
    shipped: reachedFrom(importedBy(ownFiles.filter(isBuilt)), importsOf),
    development: reachedFrom([...tools, ...importedBy(ownFiles.filter((path) => !isBuilt(path)))], importsOf),
    withAssets,
    hasSource: ownFiles.length > 0,
    hasGap,
    moduleNameOf,
  };
}
