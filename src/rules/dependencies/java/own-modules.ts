// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the modules of the Maven or Gradle project that is being checked. They are not dependencies.

import { memoisedWeakly, remembered } from "../../../collections.js";
import { parsedIn } from "../../../config/layer.js";
import { repositoryAround } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf, nameOf, upFrom } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { type Coordinates, coordinatesOfPom, modulesOfPom, parsePom } from "../../../formats/pom.js";
import { LIMITS } from "../../../limits.js";
import type { ReadContext } from "../dependency.js";
import { mavenName } from "./repository.js";

function modulesBelow(top: string, context: ReadContext): Set<string> {
  const paths = new Set([`${asPrefix(top)}pom.xml`]);
  const names = new Set<string>();
  for (const path of paths) {
    if (!isIn(context.snapshot, path)) continue;
    const project = parsedIn(context, path, LIMITS.licenseFile, parsePom);
    const coordinates = coordinatesOfPom(project);
    if (coordinates) names.add(mavenName(coordinates));
    for (const module of modulesOfPom(project))
      paths.add(absolute(folderOf(path), module.endsWith(".xml") ? module : `${module}/pom.xml`));
  }
  return names;
}

const ownModules = memoisedWeakly((_run: object) => new Map<string, Set<string>>());
const builtJars = memoisedWeakly((_run: object) => new Map<string, Set<string>>());

/** The folders from a source up to the top of its repository, and the working directory. */
function foldersAround(path: string, { cwd }: ReadContext): string[] {
  const top = repositoryAround(folderOf(path)) ?? cwd;
  return [...upFrom(folderOf(path)).filter((folder) => below(top, folder) !== undefined), cwd];
}

export function isOwnModule(coordinates: Coordinates, source: string, context: ReadContext): boolean {
  return foldersAround(source, context).some((folder) =>
    remembered(ownModules(context.run), folder, () => modulesBelow(folder, context)).has(mavenName(coordinates)),
  );
}

/** Gradle writes no Maven properties. A jar is the project's own if Gradle has built one of that name. */
export function isBuiltByGradle(name: string, source: string, context: ReadContext): boolean {
  const hasSettings = (folder: string): boolean =>
    ["", ".kts"].some((ending) => isIn(context.snapshot, `${asPrefix(folder)}settings.gradle${ending}`));
  const built = (folder: string): Set<string> =>
    new Set(
      findPaths(context.snapshot, folder, ["build/libs/*", "*/build/libs/*", "*/*/build/libs/*"], { deep: 5 }).map(
        nameOf,
      ),
    );
  return foldersAround(source, context)
    .filter(hasSettings)
    .some((folder) => remembered(builtJars(context.run), folder, () => built(folder)).has(name));
}
