// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Chooses the source for each project in a folder, so that each is read once and none is passed over.

import { groupBy } from "../../collections.js";
import { parsedIn, textIn } from "../../config/layer.js";
import { BoilersuiteError } from "../../errors.js";
import { realPath } from "../../files/git/location.js";
import { absolute, asPrefix, folderOf, nameOf } from "../../files/paths.js";
import { exists } from "../../files/read.js";
import { isIn } from "../../files/snapshot.js";
import { parseGoMod } from "../../formats/go-mod.js";
import { parseToml } from "../../formats/toml.js";
import { keysAt, listAt, textAt } from "../../formats/values.js";
import { LIMITS } from "../../limits.js";
import type { ReadContext } from "./dependency.js";
import { localCrates } from "./installed/cargo-lock.js";
import { manifestIn, withNestedWorkspaces } from "./installed/node.js";
import { environmentOf } from "./installed/python-project.js";
import { ARCHIVE_NAME } from "./java/jar-contents.js";
import { adviceInPlaceOf, manifestKindOf } from "./manifests.js";

/** A manifest that no source in the folder covers. */
export interface Unread {
  readonly path: string;
  readonly ecosystem: string;
  readonly advice: string;
}

export interface Discovered {
  readonly sources: readonly string[];
  readonly unread: readonly Unread[];
}

/** A source, and the folders of the projects whose packages it lists. */
interface Choice {
  readonly source: string;
  readonly covers: readonly string[];
}

/** The folder of one project. `pathOf` gives the first of some manifests that it has. */
interface ProjectFolder {
  readonly folder: string;
  readonly pathOf: (...names: string[]) => string | undefined;
}

const itself = (source: string | undefined): Choice | undefined => (source ? { source, covers: [] } : undefined);

/** For each ecosystem, the source of a project. It is unset if the project has none that boilersuite can read. */
const CHOOSERS: Readonly<Record<string, (project: ProjectFolder, context: ReadContext) => Choice | undefined>> = {
  golang: ({ folder, pathOf }, context) => {
    const source = pathOf("go.work");
    if (!source) return itself(pathOf("go.mod"));
    const uses = parsedIn(context, source, LIMITS.config, parseGoMod).filter(({ verb }) => verb === "use");
    return { source, covers: uses.map(({ words }) => absolute(folder, words[0] ?? ".")) };
  },
  npm: ({ folder, pathOf }, context) => {
    const lock = pathOf("pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb")
      ? undefined
      : pathOf("npm-shrinkwrap.json", "package-lock.json");
    const [source, covers] = [lock ?? pathOf("package.json"), withNestedWorkspaces(realPath(folder), context)];
    if (lock) requireFreshLock(lock, covers, context);
    return source ? { source, covers } : undefined;
  },
  cargo: ({ folder, pathOf }, context) => {
    const source = pathOf("Cargo.lock");
    if (!pathOf("Cargo.toml")) return itself(source);
    return source
      ? { source, covers: [...localCrates(folder, context).values()].map((crate) => crate.folder) }
      : undefined;
  },
  pypi: ({ folder, pathOf }, context) => {
    const source = pathOf("uv.lock", "poetry.lock");
    if (!source) return itself(context.pythonEnvironment ?? environmentOf(folder, false, context));
    const places = listAt(parsedIn(context, source, LIMITS.data, parseToml), "package").flatMap((entry) =>
      ["editable", "virtual", "directory", "url"].flatMap((key) => textAt(entry, "source", key) ?? []),
    );
    return { source, covers: places.map((place) => absolute(folder, place)) };
  },
  composer: ({ pathOf }) => itself(pathOf("composer.lock")),
  maven: ({ pathOf }) => itself(pathOf("gradle.lockfile")),
};

/** A lock file that is older than a manifest would let the new package pass. */
function requireFreshLock(lock: string, folders: readonly string[], context: ReadContext): void {
  const text = textIn(context, lock, LIMITS.data);
  const manifests = folders
    .filter((folder) => isIn(context.snapshot, `${asPrefix(folder)}package.json`))
    .map((folder) => manifestIn(folder, context));
  const missing = manifests
    .flatMap((manifest) => keysAt(manifest, "dependencies"))
    .find((name) => !text.includes(`${name}"`));
  if (missing)
    throw new BoilersuiteError(
      "input",
      `${missing} is in package.json but not in this file: run npm install`,
      context.toDisplayPath(lock),
    );
}

/** False for a file that only holds the settings of tools, as many a pyproject.toml does. */
function listsPackages(path: string, context: ReadContext): boolean {
  const name = nameOf(path);
  const has = (pattern: RegExp): boolean => pattern.test(textIn(context, path, LIMITS.data));
  if (name === "pyproject.toml")
    return has(/^\s*(?:dependencies\s*=\s*\[\s*[^\s\]]|dynamic\s*=[^\]]*dependencies|\[tool\.poetry\.dependencies)/m);
  if (name.startsWith("setup.")) return has(/install_requires/);
  if (name.startsWith("requirements")) return has(/^[\w-]/m);
  if (name === "composer.json") return has(/"require"[^}]*"[\w.-]+\/[\w.-]+"/);
  if (name === "Cargo.toml") return has(/dependencies/);
  if (name.includes(".gradle")) return has(/\b(?:\w*[iI]mplementation|api|runtimeOnly|compile|runtime)\b[ (]/);
  return name !== "go.sum";
}

/** `manifests` are sorted paths. An outer project is looked at first, since its source may cover inner ones. */
export function chooseSources(manifests: readonly string[], context: ReadContext): Discovered {
  const sources = new Set(manifests.filter((path) => ARCHIVE_NAME.test(path)));
  const ecosystemAt = (path: string): string => manifestKindOf(nameOf(path))?.ecosystem ?? "";
  const keyOf = (ecosystem: string, folder: string): string =>
    `${ecosystem} ${exists(folder) ? realPath(folder) : folder}`;
  const projects = groupBy(
    manifests.filter((path) => !sources.has(path)),
    (path) => keyOf(ecosystemAt(path), folderOf(path)),
  );
  const covered = new Set<string>();
  const unread = new Map<string, Unread>();
  for (const [key, all] of [...projects].sort(([a], [b]) => a.length - b.length)) {
    const [folder, ecosystem] = [folderOf(all[0]), ecosystemAt(all[0])];
    const pathOf = (...names: string[]): string | undefined =>
      names.map((name) => asPrefix(folder) + name).find((path) => all.includes(path));
    const hasOwnLock = ecosystem !== "golang" && all.some((path) => /lock|shrinkwrap/i.test(nameOf(path)));
    const listing = all.filter((path) => listsPackages(path, context));
    if ((covered.has(key) && !hasOwnLock) || listing.length === 0) continue;
    const choice = CHOOSERS[ecosystem]?.({ folder, pathOf }, context);
    const path =
      listing.find((one) => /lock/i.test(nameOf(one))) ?? listing.toSorted((a, b) => a.length - b.length)[0] ?? "";
    if (choice) sources.add(choice.source);
    else unread.set(key, { path, ecosystem, advice: adviceInPlaceOf(nameOf(path)) ?? "" });
    for (const inner of choice?.covers ?? []) covered.add(keyOf(ecosystem, inner));
  }
  return { sources: [...sources], unread: [...unread].flatMap(([key, one]) => (covered.has(key) ? [] : one)) };
}
