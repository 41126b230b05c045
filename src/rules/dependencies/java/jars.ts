// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the packages that a jar or a war is made of.

import { once } from "../../../collections.js";
import { nameOf } from "../../../files/paths.js";
import { type Archive, withArchive } from "../../../files/zip.js";
import { type Coordinates, parentOfPom } from "../../../formats/pom.js";
import { contentOf, type SourceFile } from "../../../select/selected.js";
import type { Dependency, PackageText, ReadContext } from "../dependency.js";
import { ARCHIVE_NAME, contentsOf, contentsOfFile, isWantedEntry, type JarContents } from "./jar-contents.js";
import { addressOfPom, jarOf, licensedByPom, mavenIdentity, ownTextsOf } from "./maven-package.js";
import { isBuiltByGradle, isOwnModule } from "./own-modules.js";
import { mavenName, type PomChain, repositoryFor } from "./repository.js";

const DEEPEST = 4;

/** What a jar calls itself if Maven does not know it. */
function identityByManifest(jar: JarContents, fileName: string): Pick<Dependency, "name" | "version"> {
  const name = ["Bundle-SymbolicName", "Automatic-Module-Name", "Implementation-Title"]
    .map(jar.manifest)
    .find(Boolean)
    ?.replace(/;.*/, "");
  const version = ["Bundle-Version", "Implementation-Version"].map(jar.manifest).find(Boolean);
  return name && version ? { name, version } : { name: fileName, version: undefined };
}

function chainFor(coordinates: Coordinates, readPom: () => unknown, context: ReadContext): PomChain {
  const { chainOf } = repositoryFor(context);
  const published = chainOf(coordinates);
  const embedded = published.projects.length === 0 && readPom();
  if (!embedded) return published;
  const parent = parentOfPom(embedded);
  return { projects: [embedded, ...(parent ? chainOf(parent).projects : [])], displayPath: undefined };
}

/** The jar's own package, and each that it says it holds. The jars inside it are not among them. */
function packagesOf(archive: Archive, source: string, context: ReadContext): Dependency[] {
  const jar = contentsOf(archive);
  const fileName = nameOf(archive.displayPath);
  const sha1 = once(archive.sha1);
  const named = jar.packages
    .filter(({ coordinates }) => fileName.includes(coordinates.artifact))
    .sort((a, b) => b.coordinates.artifact.length - a.coordinates.artifact.length)[0];
  const isExact =
    named !== undefined && fileName.includes(`${named.coordinates.artifact}-${named.coordinates.version}`);
  const matched = isExact ? undefined : repositoryFor(context).matchOf(fileName, sha1);
  const isOwn = ({ coordinates }: { coordinates: Coordinates }): boolean => isOwnModule(coordinates, source, context);
  const main = matched ? { coordinates: matched, readPom: () => undefined } : (named ?? jar.packages.find(isOwn));
  const common = { development: false, searchText: "" };
  const ofJar = { ...common, readTexts: () => [...jar.texts], readOwnTexts: () => ownTextsOf(jar) };

  const held = jar.packages.filter(
    ({ coordinates }) => !main || mavenName(coordinates) !== mavenName(main.coordinates),
  );
  if (held.length > 0)
    context.note(
      "A shaded jar shows only the packages whose Maven properties it holds. If it is your own, also check the list that Maven or Gradle writes.",
    );
  const ofMain = once(
    () => main && licensedByPom(chainFor(main.coordinates, main.readPom, context), jar, archive.displayPath),
  );
  const packages = [...(main ? [main] : []), ...held].flatMap((one): Dependency[] => {
    const { coordinates, readPom } = one;
    if (isOwn(one)) {
      context.leaveOut({ name: mavenName(coordinates), version: coordinates.version, reason: "own" });
      return [];
    }
    const chain = chainFor(coordinates, readPom, context);
    const known = { ...mavenIdentity(coordinates), address: addressOfPom(chain) };
    if (one === main) return [{ ...known, ...ofJar, licenses: [], ...ofMain() }];
    const own = licensedByPom(chain, undefined, archive.displayPath);
    // A jar that joins the modules of one release speaks for those whose parent POM is not at hand.
    const isSameRelease =
      main?.coordinates.group === coordinates.group && main.coordinates.version === coordinates.version;
    const licensed = (own.licenses.length === 0 && isSameRelease && ofMain()) || own;
    // The files in a shaded jar may be those of any package in it. The package's own jar is better, if it is at hand.
    const original = jarOf(coordinates, undefined, context);
    const readTexts = (): PackageText[] =>
      original ? [...contentsOfFile(original, context).texts] : jar.texts.map((text) => ({ ...text, isBundled: true }));
    return [{ ...known, ...common, ...licensed, readTexts, chain: [fileName] }];
  });
  // An Android library keeps its own code in classes.jar.
  if (main || /\.aar!\/classes\.jar$/.test(archive.displayPath)) return packages;
  if (isBuiltByGradle(fileName, source, context)) {
    context.leaveOut({ name: fileName, version: undefined, reason: "own" });
    return packages;
  }
  const licensed = licensedByPom({ projects: [], displayPath: undefined }, jar, archive.displayPath);
  return [{ ...identityByManifest(jar, fileName), ...ofJar, ...licensed }, ...packages];
}

export function readJar(file: SourceFile, context: ReadContext): Dependency[] {
  const read = (archive: Archive, depth: number): Dependency[] => {
    const inner = archive.names.filter((name) => ARCHIVE_NAME.test(name));
    if (inner.length > 0 && depth === DEEPEST)
      context.reject(`${archive.displayPath} holds archives that nest more than ${DEEPEST} deep`);
    return [
      ...packagesOf(archive, file.path, context),
      ...inner.flatMap((name) => read(archive.inner(name), depth + 1)),
    ];
  };
  return withArchive(contentOf(file), file.displayPath, isWantedEntry, (archive) => read(archive, 1));
}
