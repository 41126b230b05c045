// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds POMs and jars in Maven's local repository and in Gradle's cache.

import { homedir } from "node:os";
import { groupBy, memoised, once, remembered } from "../../../collections.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, nameOf } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { DISK, namesIn } from "../../../files/snapshot.js";
import { withArchive } from "../../../files/zip.js";
import { type Coordinates, parentOfPom, parsePom } from "../../../formats/pom.js";
import { textAt } from "../../../formats/values.js";
import { parseXml } from "../../../formats/xml.js";
import { LIMITS } from "../../../limits.js";
import type { ReadContext } from "../dependency.js";

/** A POM with its parents. `missing` is the first of them that is not on this machine. */
export interface PomChain {
  readonly projects: readonly unknown[];
  readonly displayPath: string | undefined;
  readonly missing?: Coordinates;
}

export interface Repository {
  /** `ending` is what follows the version in the file's name, such as `.pom` or `-linux.jar`. */
  readonly fileOf: (coordinates: Coordinates, ending: string) => string | undefined;
  readonly chainOf: (coordinates: Coordinates) => PomChain;
  /** The package whose jar has this file name and this checksum. */
  readonly matchOf: (name: string, sha1: () => string) => Coordinates | undefined;
}

const MOST_PARENTS = 32;

export const mavenName = ({ group, artifact }: Coordinates): string => `${group}:${artifact}`;

function mavenFolder(context: ReadContext): string {
  const { env } = process;
  const settings = `${homedir()}/.m2/settings.xml`;
  const byOption = /-Dmaven\.repo\.local=(\S+)/.exec(`${env.MAVEN_ARGS} ${env.MAVEN_OPTS}`)?.[1];
  const written = exists(settings)
    ? textAt(parseXml(readText(settings, LIMITS.config, settings), settings), "settings", "localRepository")
    : undefined;
  const expanded = written
    ?.replace(/\$\{user\.home\}|^~/g, () => homedir())
    .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => env[name] ?? "");
  return absolute(context.cwd, byOption ?? expanded ?? `${homedir()}/.m2/repository`);
}

function openRepository(context: ReadContext): Repository {
  const maven = mavenFolder(context);
  const gradle = absolute(
    context.cwd,
    `${process.env.GRADLE_USER_HOME || `${homedir()}/.gradle`}/caches/modules-2/files-2.1`,
  );
  const namesAt = (folder: string): string[] => (exists(folder) ? namesIn(DISK, folder, folder) : []);

  const fileOf: Repository["fileOf"] = ({ group, artifact, version }, ending) => {
    if (/[/\\]|\.\./.test(group + artifact + version + ending.slice(1))) return undefined;
    const name = `${artifact}-${version}${ending}`;
    const inMaven = `${maven}/${group.replaceAll(".", "/")}/${artifact}/${version}/${name}`;
    // Gradle keeps each file in a folder that is named after its checksum.
    const folder = `${gradle}/${group}/${artifact}/${version}`;
    return exists(inMaven)
      ? inMaven
      : namesAt(folder)
          .map((checksum) => `${folder}/${checksum}/${name}`)
          .find(exists);
  };

  const projectAt = memoised((path: string): unknown =>
    parsePom(readText(path, LIMITS.licenseFile, path), context.toDisplayPath(path), true),
  );
  const chainOf: Repository["chainOf"] = (coordinates) => {
    const projects: unknown[] = [];
    const first = fileOf(coordinates, ".pom");
    const displayPath = first && context.toDisplayPath(first);
    for (
      let next: Coordinates | undefined = coordinates;
      next && projects.length < MOST_PARENTS;
      next = parentOfPom(projects.at(-1))
    ) {
      const path = fileOf(next, ".pom");
      if (!path) return { projects, displayPath, missing: next };
      projects.push(projectAt(path));
    }
    return { projects, displayPath };
  };

  const jarsByName = once(() => {
    const jarsIn = (top: string): string[] => (exists(top) ? findPaths(DISK, top, ["**/*.{jar,aar}"], {}) : []);
    const inMaven = jarsIn(maven).map((path) => ({ path: `${maven}/${path}`, parts: path.split("/").slice(0, -1) }));
    const inGradle = jarsIn(gradle).map((path) => ({ path: `${gradle}/${path}`, parts: path.split("/").slice(0, -2) }));
    return groupBy([...inMaven, ...inGradle], ({ path }) => nameOf(path));
  });
  const matchOf: Repository["matchOf"] = (name, sha1) => {
    const isSame = ({ path }: { path: string }): boolean =>
      withArchive(
        path,
        path,
        () => false,
        (archive) => archive.sha1(),
      ) === sha1();
    const parts = jarsByName().get(name)?.find(isSame)?.parts;
    return parts && { group: parts.slice(0, -2).join("."), artifact: parts.at(-2) ?? "", version: parts.at(-1) ?? "" };
  };
  return { fileOf, chainOf, matchOf };
}

const opened = new WeakMap<object, Repository>();

/** All the sources of a run share one repository, so that each POM is read once. */
export const repositoryFor = (context: ReadContext): Repository =>
  remembered(opened, context.run, () => openRepository(context));
