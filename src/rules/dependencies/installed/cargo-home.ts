// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the crates of a Cargo.lock on this machine: in a vendor folder, or in Cargo's home.

import { homedir } from "node:os";
import { memoised } from "../../../collections.js";
import { parsedIn, textIn } from "../../../config/layer.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, folderOf, nameOf, upFrom } from "../../../files/paths.js";
import { entriesIfFolder, isIn } from "../../../files/snapshot.js";
import { parseToml } from "../../../formats/toml.js";
import { entriesAt, textAt, valueAt } from "../../../formats/values.js";
import { LIMITS } from "../../../limits.js";
import type { ReadContext } from "../dependency.js";

export interface LockedCrate {
  readonly name: string;
  readonly version: string;
  /** It is unset for a crate that is named by its path. */
  readonly source: string | undefined;
}

export function manifestOfCrate(folder: string, context: ReadContext): unknown {
  const path = `${asPrefix(folder)}Cargo.toml`;
  return parsedIn(context, path, LIMITS.data, parseToml);
}

/** The nearest manifest at or above `folder` that has a `[workspace]` table. */
export function workspaceOf(folder: string, context: ReadContext): { folder: string; table: unknown } | undefined {
  for (const above of upFrom(folder).filter((one) => isIn(context.snapshot, `${asPrefix(one)}Cargo.toml`))) {
    const table = valueAt(manifestOfCrate(above, context), "workspace");
    if (table) return { folder: above, table };
  }
  return undefined;
}

/** The folders that Cargo's config files name in place of a registry, and the usual `vendor`. */
function vendorFolders(top: string, home: string, context: ReadContext): string[] {
  const configs = [...upFrom(top).map((folder) => `${asPrefix(folder)}.cargo`), home].flatMap((folder) => [
    `${folder}/config.toml`,
    `${folder}/config`,
  ]);
  const named = configs
    .filter((path) => isIn(context.snapshot, path))
    .flatMap((path) => {
      const sources = valueAt(parsedIn(context, path, LIMITS.config, parseToml), "source");
      const folders = entriesAt(sources).flatMap(([, source]) => textAt(source, "directory") ?? []);
      return folders.map((folder) => absolute(folderOf(folderOf(path)), folder));
    });
  return [...new Set([...named, `${asPrefix(top)}vendor`])];
}

/** Returns a function that gives the folder of a crate from a registry or from git, if it has been fetched. */
export function crateFinder(top: string, context: ReadContext): (crate: LockedCrate) => string | undefined {
  const { snapshot, toDisplayPath } = context;
  const home = absolute(context.cwd, process.env.CARGO_HOME || `${homedir()}/.cargo`);
  const inside = memoised((folder: string): string[] =>
    entriesIfFolder(snapshot, folder, toDisplayPath(folder))
      .map(({ name }) => `${folder}/${name}`)
      .sort(),
  );
  const cratesInCheckout = memoised((checkout: string): string[] =>
    findPaths(snapshot, checkout, ["**/Cargo.toml"], { ignore: ["**/target/**"] })
      .map((path) => absolute(checkout, `${path}/..`))
      .sort((a, b) => a.length - b.length),
  );
  const vendors = vendorFolders(top, home, context);

  return ({ name, version, source = "" }) => {
    const isIt = (folder: string): boolean => {
      const found = isIn(snapshot, `${folder}/Cargo.toml`)
        ? packageTableOf(manifestOfCrate(folder, context))
        : undefined;
      // In a git checkout, the version may be inherited from the workspace.
      return textAt(found, "name") === name && (textAt(found, "version") ?? version) === version;
    };
    const vendored = vendors.flatMap((folder) => [`${folder}/${name}-${version}`, `${folder}/${name}`]).find(isIt);
    const commit = /^git\+.*#(\w+)$/.exec(source)?.[1];
    if (vendored || !commit)
      return (
        vendored ??
        inside(`${home}/registry/src`)
          .map((registry) => `${registry}/${name}-${version}`)
          .find(isIt)
      );
    const checkouts = inside(`${home}/git/checkouts`)
      .flatMap(inside)
      .filter((folder) => commit.startsWith(nameOf(folder)));
    const mentionsIt = (folder: string): boolean => textIn(context, `${folder}/Cargo.toml`, LIMITS.data).includes(name);
    return checkouts.flatMap(cratesInCheckout).filter(mentionsIt).find(isIt);
  };
}

/** Very old crates call the table `[project]`. */
export const packageTableOf = (manifest: unknown): unknown =>
  valueAt(manifest, "package") ?? valueAt(manifest, "project");
