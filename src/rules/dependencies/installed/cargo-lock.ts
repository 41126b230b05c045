// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads a Cargo.lock. It lists the crates of every feature and every platform, and the manifests say which are for development.

import { groupBy, once } from "../../../collections.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { parseToml } from "../../../formats/toml.js";
import { entriesAt, listAt, textAt, textsAt, valueAt } from "../../../formats/values.js";
import { titleOf } from "../../../package-names.js";
import { chainTo, type Dependency, identity, type ReadContext, reachedFrom } from "../dependency.js";
import { crateFinder, manifestOfCrate, packageTableOf, workspaceOf } from "./cargo-home.js";
import { crateIn } from "./crate.js";
import { isPlainFolderOf } from "./own-code.js";

/** A crate whose folder the project's manifests name. */
interface LocalCrate {
  readonly folder: string;
  readonly isMember: boolean;
  /** The names of the crates that it needs to be built, and of those that only its tests need. */
  readonly needed: ReadonlySet<string>;
  readonly forTests: ReadonlySet<string>;
}

interface Requirement {
  readonly name: string;
  readonly folder: string | undefined;
}

const NEEDED = ["dependencies", "build-dependencies", "build_dependencies"];
const FOR_TESTS = ["dev-dependencies", "dev_dependencies"];

function requirementsIn(
  manifest: unknown,
  keys: readonly string[],
  folder: string,
  context: ReadContext,
): Requirement[] {
  const holders = [manifest, ...entriesAt(manifest, "target").map(([, table]) => table)];
  const workspace = once(() => workspaceOf(folder, context));
  return holders
    .flatMap((holder) => keys.flatMap((key) => entriesAt(holder, key)))
    .map(([key, own]) => {
      const isInherited = valueAt(own, "workspace") === true;
      const spec = isInherited ? valueAt(workspace()?.table, "dependencies", key) : own;
      const path = textAt(spec, "path");
      return {
        name: textAt(spec, "package") ?? key,
        folder: path && absolute((isInherited && workspace()?.folder) || folder, path),
      };
    });
}

/** The members of the workspace in `top`, and every crate that a path leads to from them, by name. */
export function localCrates(top: string, context: ReadContext): Map<string, LocalCrate> {
  const root = manifestOfCrate(top, context);
  const workspace = valueAt(root, "workspace");
  const globs = textsAt(workspace, "members").map((glob) => `${glob.replace(/\/$/, "")}/Cargo.toml`);
  const excluded = textsAt(workspace, "exclude").map((path) => absolute(top, path));
  const isExcluded = (folder: string): boolean => excluded.some((one) => below(one, folder) !== undefined);
  const listed = findPaths(context.snapshot, top, globs, {}).map((path) => absolute(top, `${path}/..`));
  const members = new Set([top, ...listed.filter((folder) => !isExcluded(folder))]);
  const patches = [...entriesAt(root, "patch").flatMap(([, table]) => entriesAt(table)), ...entriesAt(root, "replace")];
  const patched = patches.flatMap(([, spec]) => textAt(spec, "path") ?? []).map((path) => absolute(top, path));
  const folders = new Set([...members, ...patched]);
  const crates = new Map<string, LocalCrate>();
  for (const folder of folders) {
    if (!isIn(context.snapshot, `${asPrefix(folder)}Cargo.toml`)) continue;
    const manifest = manifestOfCrate(folder, context);
    const [needed = [], forTests = []] = [NEEDED, FOR_TESTS].map((keys) =>
      requirementsIn(manifest, keys, folder, context),
    );
    for (const other of [...needed, ...forTests].flatMap((one) => one.folder ?? [])) {
      folders.add(other);
      // Cargo makes a member of each path dependency inside a workspace.
      if (workspace && members.has(folder) && isPlainFolderOf(top, other) && !isExcluded(other)) members.add(other);
    }
    const name = textAt(packageTableOf(manifest), "name");
    const namesOf = (all: readonly Requirement[]): Set<string> => new Set(all.map((one) => one.name));
    if (name)
      crates.set(name, { folder, isMember: members.has(folder), needed: namesOf(needed), forTests: namesOf(forTests) });
  }
  return crates;
}

function describeCrate(folder: string, context: ReadContext): ReturnType<typeof crateIn> & Pick<Dependency, "address"> {
  const table = packageTableOf(manifestOfCrate(folder, context));
  const workspace = once(() => workspaceOf(folder, context));
  const isInherited = (key: string): boolean => valueAt(table, key, "workspace") === true;
  const field = (key: string): string | undefined =>
    isInherited(key) ? textAt(workspace()?.table, "package", key) : textAt(table, key);
  const file = field("license-file");
  const licenseFile = file && absolute((isInherited("license-file") && workspace()?.folder) || folder, file);
  return {
    source: context.toDisplayPath(`${folder}/Cargo.toml`),
    ...crateIn(folder, field("license"), licenseFile, context),
    address: field("repository") ?? field("homepage"),
  };
}

export function readCargoLock(path: string, text: string, context: ReadContext): Dependency[] {
  const { reject } = context;
  const top = folderOf(path);
  const crates = listAt(parseToml(text, context.toDisplayPath(path)), "package").map((entry) => ({
    name: textAt(entry, "name") ?? reject("a package has no name"),
    version: textAt(entry, "version") ?? "",
    source: textAt(entry, "source"),
    checksum: textAt(entry, "checksum"),
    edges: textsAt(entry, "dependencies"),
  }));
  type Crate = (typeof crates)[number];
  const byName = groupBy(crates, ({ name }) => name);
  if (!isIn(context.snapshot, `${asPrefix(top)}Cargo.toml`)) reject("there is no Cargo.toml beside this file");
  const local = localCrates(top, context);
  const localOf = (crate: Crate): LocalCrate | undefined => (crate.source ? undefined : local.get(crate.name));
  const stale = (name: string): never =>
    reject(`${name} is in Cargo.toml but not in this file: run cargo fetch, which updates it`);
  for (const [name, { isMember, needed }] of local)
    if (isMember) for (const one of [name, ...needed]) if (!byName.has(one)) stale(one);

  // An edge is "name", "name version" or "name version (source)".
  const needsOf = (crate: Crate): Crate[] =>
    crate.edges.flatMap((edge) => {
      const [name = "", version, source] = edge.split(" ");
      return (byName.get(name) ?? stale(name)).filter(
        (one) => (version ?? one.version) === one.version && (!source || one.source?.startsWith(source.slice(1, -1))),
      );
    });
  const shippedNeedsOf = (crate: Crate): Crate[] =>
    needsOf(crate).filter(({ name }) => !localOf(crate)?.forTests.has(name) || localOf(crate)?.needed.has(name));
  const members = crates.filter((crate) => localOf(crate)?.isMember);
  const [shipped, all] = [reachedFrom(members, shippedNeedsOf), reachedFrom(members, needsOf)];

  const find = crateFinder(top, context);
  return crates
    .filter((crate) => !members.includes(crate))
    .map((crate): Dependency => {
      const { name, version, checksum } = crate;
      const development = all.has(crate) && !shipped.has(crate);
      const isRead = !development || context.withDevelopment;
      const folder = isRead
        ? ((crate.source ? find(crate) : localOf(crate)?.folder) ??
          reject(`${name}@${version} is not on this machine: run cargo fetch`))
        : undefined;
      return {
        ...identity("cargo", name, version),
        ...(folder ? describeCrate(folder, context) : { licenses: [] }),
        development,
        chain: chainTo(crate, development ? all : shipped, (one) => (members.includes(one) ? undefined : one.name)),
        needs: needsOf(crate).map(titleOf),
        hashes: checksum ? [{ algorithm: "SHA-256", hex: checksum }] : [],
        searchText: `name = ${JSON.stringify(name)}`,
      };
    });
}
