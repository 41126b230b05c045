// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the lists of packages that Maven and Gradle write. The licences come from the local repository.

import { groupBy } from "../../../collections.js";
import { type Coordinates, licensesOfPom } from "../../../formats/pom.js";
import { textAt } from "../../../formats/values.js";
import type { Dependency, ReadContext } from "../dependency.js";
import { contentsOfFile } from "./jar-contents.js";
import { addressOfPom, jarOf, licensedByPom, mavenIdentity, ownTextsOf } from "./maven-package.js";
import { isOwnModule } from "./own-modules.js";
import { mavenName, repositoryFor } from "./repository.js";

interface ListedPackage extends Coordinates {
  readonly classifier?: string | undefined;
  readonly development: boolean;
  readonly searchText: string;
}

const LIST_OPENING = "The following files have been resolved:";
/** group:artifact:type[:classifier]:version:scope */
const MAVEN_LINE = /^([^\s:]+):([^\s:]+):[^\s:]+:(?:([^\s:]+):)?([^\s:]+):(compile|runtime|system|provided|test)\b/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: Maven colours its output
const COLOUR = /\x1b\[[\d;]*m/g;

export const isMavenList = (text: string): boolean =>
  text.includes(LIST_OPENING) || text.includes("Scanning for projects");

function toDependencies(listed: readonly ListedPackage[], path: string, context: ReadContext): Dependency[] {
  // In a list for many modules, a package ships if any module ships it.
  const byTitle = groupBy(listed, (one) => `${mavenName(one)}:${one.version}:${one.classifier}`);
  return [...byTitle.values()].flatMap((all): Dependency[] => {
    const [one] = all;
    const known = {
      ...mavenIdentity(one),
      development: all.every(({ development }) => development),
      searchText: one.searchText,
    };
    if (isOwnModule(one, path, context)) {
      context.leaveOut({ name: known.name, version: known.version, reason: "own" });
      return [];
    }
    if (known.development && !context.withDevelopment) return [{ ...known, licenses: [] }];
    const chain = repositoryFor(context).chainOf(one);
    if (chain.missing && licensesOfPom(chain.projects).length === 0) {
      const wanted = `${mavenName(chain.missing)}:${chain.missing.version}`;
      context.reject(
        `the POM of ${wanted}, which holds the licence of ${known.name}, is not on this machine: run mvn dependency:get -Dartifact=${wanted}:pom`,
      );
    }
    const jarPath = jarOf(one, one.classifier, context);
    // A platform, or BOM, only sets the versions of other packages. It has no code.
    if (!jarPath && textAt(chain.projects[0], "packaging") === "pom") return [];
    const jar = jarPath === undefined ? undefined : contentsOfFile(jarPath, context);
    // A Kotlin library for many platforms has no jar of its own. Its code is in a package such as NAME-jvm.
    const hasNoJar = listed.some(
      ({ group, artifact }) => group === one.group && /^-(?:jvm|android)$/.test(artifact.replace(one.artifact, "")),
    );
    const texts = jar
      ? { readTexts: () => [...jar.texts], readOwnTexts: () => ownTextsOf(jar) }
      : hasNoJar && { readTexts: () => [] };
    return [
      {
        ...known,
        ...licensedByPom(chain, jar, context.toDisplayPath(jarPath ?? path)),
        ...texts,
        address: addressOfPom(chain),
      },
    ];
  });
}

/** The output of `mvn dependency:list`, from its log or from its `outputFile`, for one module or many. */
export function readMavenList(path: string, coloured: string, context: ReadContext): Dependency[] {
  const text = coloured.replace(COLOUR, "");
  const isLog = text.includes("Scanning for projects");
  // A pipe passes on the output of a failed command too, and a part of the list must not pass for the whole.
  if (/^\[ERROR\]/m.test(text) || !text.includes(LIST_OPENING) || (isLog && !text.includes("BUILD SUCCESS")))
    context.reject("Maven did not finish its list of dependencies: run mvn dependency:list by itself to see why");
  const modules = new Set(Array.from(text.matchAll(/-< (\S+) >-/g), (match) => match[1]));
  const lines = text.split("\n").map((line) => line.replace(/^.*?\[INFO\]/, "").trim());
  const listed = lines.flatMap((line): ListedPackage[] => {
    const [searchText, group = "", artifact = "", classifier, version = "", scope] = MAVEN_LINE.exec(line) ?? [];
    if (!searchText && /^[\w.-]+(?::[\w.-]+){3,}/.test(line))
      context.reject(`the line "${line}" has no scope that is known`);
    if (!searchText || modules.has(`${group}:${artifact}`)) return [];
    return [
      { group, artifact, version, classifier, development: scope === "test" || scope === "provided", searchText },
    ];
  });
  return toDependencies(listed, path, context);
}

/** True for a configuration whose jars are packed, such as runtimeClasspath or Android's releaseRuntimeClasspath. */
const ships = (configuration: string): boolean =>
  /runtimeClasspath$|^(?:runtime|default|coreLibraryDesugaring)$/i.test(configuration) &&
  !/^(?:test|debug)(?![a-z])|(?:Test|Debug)(?![a-z])/.test(configuration);

export function readGradleLock(path: string, text: string, context: ReadContext): Dependency[] {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  const configurationsIn = (line: string): string[] => line.replace(/^[^=]*=/, "").split(",");
  const listed = lines
    .filter((line) => !line.startsWith("empty="))
    .map((line): ListedPackage => {
      const [searchText = "", group = "", artifact = "", version = ""] =
        /^([^:]+):([^:]+):([^=]+)=/.exec(line) ?? context.reject(`the line "${line}" is not understood`);
      return { group, artifact, version, development: !configurationsIn(line).some(ships), searchText };
    });
  if (listed.length > 0 && !lines.flatMap(configurationsIn).some(ships))
    context.reject(
      "no runtime configuration is locked in this file: use lockAllConfigurations(), and run ./gradlew dependencies --write-locks",
    );
  return toDependencies(listed, path, context);
}
