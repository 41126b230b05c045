// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { Tree } from "../tree.js";
import { filesMatching, literalPattern } from "./translation.js";

/** The plugin's default excludes that a build or an IDE creates. They are written even if they do not exist yet. */
const GENERATED = "target build node node_modules .github .idea .settings .vscode dependency-reduced-pom.xml".split(
  " ",
);
/** The plugin's other default excludes. They are written only if the project has such a file. */
const OCCASIONAL = (
  ".circleci .gradle .metadata .repository .angular .kotlin .mule .clover test-output unlicensed **/META-INF/services release.properties release-pom.xml " +
  "nb-configuration.xml *.pmdruleset.xml .travis.yml .appveyor.yml appveyor.yml .build.yml gradlew gradlew.bat gradle-wrapper.properties mvnw mvnw.cmd " +
  "maven-wrapper.properties MavenWrapperDownloader.java .editorconfig .gitignore .gitattributes *.md *.json *.svg"
).split(" ");

/** The plugin's default excludes. As in the plugin, an include that is spelled exactly like one cancels it. */
export function defaultExcludes(tree: Tree, includes: readonly string[]): string[] {
  const isCancelled = (pattern: string): boolean =>
    includes.includes(`**/${pattern}`) || includes.includes(`**/${pattern}/**`);
  return [...GENERATED, ...OCCASIONAL.filter((pattern) => filesMatching(tree, [pattern]).length > 0)].filter(
    (pattern) => !isCancelled(pattern),
  );
}

/**
 * Turns an Ant pattern, which starts from a module's folder, into a pattern of ours that starts from the project's top.
 */
export function fromAnt(folder: string, pattern: string): string {
  const path = pattern
    .trim()
    .replaceAll("\\", "/")
    .replace(/^\.?\//, "")
    .replace(/\/$/, "/**");
  if (folder !== ".") return `${literalPattern(posix.normalize(folder))}/${path}`;
  return path.startsWith("**/") ? path : `/${path}`;
}

/** Modules inherit their excludes, so one pattern often stands in fifty. It is written once if that changes nothing. */
export function sharedExcludes(tree: Tree, byFolder: ReadonlyMap<string, readonly string[]>): string[] {
  if (byFolder.size === 1)
    return [...byFolder].flatMap(([folder, list]) => list.map((pattern) => fromAnt(folder, pattern)));
  const patterns = new Set([...byFolder.values()].flat());
  const folders = [...byFolder.keys()].sort((a, b) => b.length - a.length);
  const moduleOf = (path: string): string => folders.find((folder) => path.startsWith(`${folder}/`)) ?? ".";
  return [...patterns].flatMap((pattern) => {
    const having = [...byFolder].filter(([, list]) => list.includes(pattern)).map(([folder]) => folder);
    const exact = having.map((folder) => fromAnt(folder, pattern));
    const anywhere = fromAnt(".", pattern.startsWith("**/") ? pattern : `**/${pattern}`);
    const matched = filesMatching(tree, [anywhere]);
    const meant = new Set(filesMatching({ ...tree, files: matched }, exact));
    if (having.length > 1 && having.length === byFolder.size && meant.size === matched.length) return [anywhere];
    const used = exact.filter(
      (one, index) => index === 0 || filesMatching({ ...tree, files: matched }, [one]).length > 0,
    );
    // A module's excludes do not apply to the modules inside it, so those are taken back.
    const exceptions = [...new Set([...meant].map(moduleOf))].filter((folder) => !having.includes(folder));
    return [...used, ...exceptions.map((folder) => `!${fromAnt(folder, pattern)}`)];
  });
}
