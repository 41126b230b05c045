// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Works out the licence of a Java package from its POM and its jar.

import { nameOf } from "../../../files/paths.js";
import { type Coordinates, licensesOfPom, type PomLicense } from "../../../formats/pom.js";
import { textAt } from "../../../formats/values.js";
import { bundleLicenses, idOfPomLicense } from "../../../licenses/java-names.js";
import { licensesMentioned, nameKey } from "../../../licenses/names.js";
import { type Declared, type Dependency, identity, type PackageText, type ReadContext } from "../dependency.js";
import { isLicenseName, isNoticeName, type Licensed, licensedBy } from "../installed/license-files.js";
import { contentsOfFile, type JarContents } from "./jar-contents.js";
import { mavenName, type PomChain, repositoryFor } from "./repository.js";

/** Maven's reference says that a user may choose among a POM's licences. A name that is not certain stays as it is. */
export function asChoice(licenses: readonly PomLicense[]): Declared[] {
  const read = licenses.map((one) => ({ id: idOfPomLicense(one), text: one.name ?? one.url ?? "", url: one.url }));
  if (read.length < 2) return read.map(({ id, text, url }) => ({ text: id ?? text, url }));
  const refOf = (text: string): string => `LicenseRef-${text.replace(/[^\w.]+|_/g, "-").replace(/^-|-$/g, "")}`;
  const sides = new Set(read.map(({ id, text }) => (id?.includes(" AND ") ? `(${id})` : (id ?? refOf(text)))));
  return [{ text: [...sides].join(" OR "), names: new Map(read.map(({ text }) => [refOf(text), text])) }];
}

export const ownTextsOf = (jar: JarContents | undefined): PackageText[] =>
  jar?.texts.filter(
    ({ name, isBundled }) => !isBundled && isLicenseName(nameOf(name)) && !isNoticeName(nameOf(name)),
  ) ?? [];

/** The POM and its parents come first, then the jar's manifest, and then its licence files. */
export function licensedByPom(
  { projects, displayPath }: PomChain,
  jar: JarContents | undefined,
  jarPath: string,
): Licensed {
  const inPom = licensesOfPom(projects);
  const named =
    inPom.length > 0
      ? inPom
      : bundleLicenses(jar?.manifest("Bundle-License") ?? "").filter(({ name }) => name !== "<<EXTERNAL>>");
  const byName = {
    licenses: asChoice(named),
    source: inPom.length > 0 ? (displayPath ?? jarPath) : `the manifest of ${jarPath}`,
  };
  if (named.length > 1 || named.some(idOfPomLicense)) return byName;
  const byText = licensedBy(ownTextsOf(jar).map(({ name, text }) => [`${jarPath}!/${name}`, text]));
  if (named.length === 0) return byText;
  // A name such as "BSD License" stands for several licences. The jar's licence file may show which.
  const name = named[0]?.name ?? "";
  const meant = /^[a-z]+(?: style)?$/.test(nameKey(name)) ? licensesMentioned(name).map(({ id }) => id) : [];
  return !byText.unknownText && byText.licenses.length > 0 && byText.licenses.every(({ text }) => meant.includes(text))
    ? byText
    : byName;
}

export function mavenIdentity(coordinates: Coordinates): Pick<Dependency, "name" | "version" | "purl"> {
  const { group, artifact, version } = coordinates;
  return { ...identity("maven", `${group}/${artifact}`, version), name: mavenName(coordinates) };
}

/** An address that holds a property such as `${project.artifactId}` is left out. */
export const addressOfPom = ({ projects }: PomChain): string | undefined =>
  [textAt(projects[0], "url"), textAt(projects[0], "scm", "url")].find((url) => url && !url.includes("${"));

/** The path of a package's jar in the local repository. */
export function jarOf(
  coordinates: Coordinates,
  classifier: string | undefined,
  context: ReadContext,
): string | undefined {
  const endings = [".jar", ".aar", ".war"].map((ending) => (classifier ? `-${classifier}${ending}` : ending));
  return endings.map((ending) => repositoryFor(context).fileOf(coordinates, ending)).find(Boolean);
}

/** Gives a Maven package in a bill of materials the texts of its jar. */
export function withJarTexts(dependency: Dependency, context: ReadContext): Dependency {
  const [, group, artifact, version] = /^pkg:maven\/([^/]+)\/([^@]+)@([^?#]+)/.exec(dependency.purl ?? "") ?? [];
  const classifier = /[?&]classifier=([^&#]+)/.exec(dependency.purl ?? "")?.[1];
  const path =
    context.withTexts && group && artifact && version
      ? jarOf({ group, artifact, version: version.replaceAll("%2B", "+") }, classifier, context)
      : undefined;
  return path ? { ...dependency, readTexts: () => [...contentsOfFile(path, context).texts] } : dependency;
}
