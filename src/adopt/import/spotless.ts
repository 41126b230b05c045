// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { PathConfig } from "../../config/config.js";
import { isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { leadingComments } from "../../header/comments.js";
import { languageNamed } from "../../languages/resolve.js";
import { withYearMarkers } from "../../licenses/copyright.js";
import { syntaxOf } from "../../rules/header/comment-style.js";
import { takeApart } from "../learn.js";
import type { Tree } from "../tree.js";
import { blocksOf, type Call, callsIn, type Script, scriptsWith } from "./gradle.js";
import { configOfSets, type HeaderSet } from "./header-sets.js";
import { interpolate } from "./maven-header.js";
import { fromAnt } from "./maven-paths.js";
import { readModules } from "./pom.js";
import type { Importer, LeftOut } from "./translation.js";

const HEADER_CALLS = "licenseHeaderFile|licenseHeader";
const MAVEN_PLUGIN = "spotless-maven-plugin";
/** The files that Spotless checks in each of its formats if no target is given. */
const DEFAULT_TARGETS: Readonly<Record<string, readonly string[]>> = {
  java: ["src/**/*.java"],
  kotlin: ["src/**/*.kt"],
  scala: ["src/**/*.scala"],
  groovy: ["src/**/*.groovy"],
  kotlinGradle: ["*.gradle.kts"],
  groovyGradle: ["*.gradle"],
  antlr4: ["src/**/*.g4"],
  pom: ["pom.xml"],
};
/** A folder at the start of a path, as in `$rootDir/` or `${project.rootDir}/`. */
const FOLDER_VARIABLE = /^\$(?:\{[^}]*\}|[\w.]+)\//;

/** Spotless holds a header with its comment marks. This takes the marks off, and turns `$YEAR` into our marker. */
function settingsOf(comment: string | undefined): PathConfig | undefined {
  const text = (comment ?? "")
    .replace(/^<\?xml.*\n/, "")
    .replace(/\$YEAR|\$today\.year/g, "<<YEAR>>")
    .replaceAll("$FILE", "<<FILENAME>>")
    .trim();
  for (const name of ["java", "xml", "python", "sql"]) {
    const language = languageNamed(name);
    const [first] = language ? leadingComments(`${text}\n`, 0, syntaxOf(language, [], false)) : [];
    if (first) return { header: withYearMarkers(takeApart(`${text}\n`, first).text) };
  }
  return undefined;
}

/** The header of a Gradle call. A file's name is looked up beside the script, then at the top, then anywhere. */
function headerOfCall(tree: Tree, script: Script, { name, strings }: Call): string | undefined {
  const [first] = strings;
  if (first === undefined || name === "licenseHeader") return first?.replace(/^[ \t]*\|/gm, "");
  const file = first.replace(FOLDER_VARIABLE, "");
  const places = [posix.join(posix.dirname(script.path), file), posix.normalize(file)];
  const path = places.find((one) => tree.files.includes(one)) ?? tree.files.find((one) => one.endsWith(`/${file}`));
  return path === undefined ? undefined : tree.read(path);
}

function gradleSets(tree: Tree, script: Script, leftOut: LeftOut[]): HeaderSet[] {
  const blocks = blocksOf(script);
  return callsIn(script, HEADER_CALLS).flatMap((call): HeaderSet[] => {
    const around = blocks.filter(({ start, end }) => start < call.offset && call.offset < end);
    const formatOf = (head: string): string => /(\w+)\W*$/.exec(head.replace(/\(.*/, ""))?.[1] ?? "";
    const block =
      around.find(({ head }) => formatOf(head) === "format" || Object.hasOwn(DEFAULT_TARGETS, formatOf(head))) ??
      around[0];
    // A convention plugin, a shared script and a `subprojects` block apply to projects anywhere in the tree.
    const isShared =
      !/(?:^|\/)build\.gradle(?:\.kts)?$/.test(script.path) ||
      around.some(({ head }) => /(?:sub|all)projects/.test(head));
    const toPattern = (glob: string): string =>
      isShared && !glob.startsWith("**/") ? `**/${glob}` : fromAnt(isShared ? "." : posix.dirname(script.path), glob);
    const globsOf = (name: string): string[] =>
      callsIn(script, name, block).flatMap(({ strings, written }) => {
        const globs = strings.map((glob) =>
          glob.replace(/^\$\S*?build\w*\W*\//i, "**/build/").replace(FOLDER_VARIABLE, ""),
        );
        const isPlain = globs.length > 0 && !globs.some((glob) => glob.includes("$")) && !/fileTree/.test(written);
        if (!isPlain) leftOut.push([`${name} ${written} in ${script.path}`, "only a build can compute it"]);
        return isPlain ? globs : [];
      });
    const settings = settingsOf(headerOfCall(tree, script, call));
    if (!settings)
      leftOut.push([
        `${call.name} ${call.written} in ${script.path}`,
        "only a build can compute it, so the header is learnt from the files",
      ]);
    const named = globsOf("target");
    const targets =
      named.length > 0 ? named : (DEFAULT_TARGETS[formatOf(block?.head ?? "")] ?? ["**/*.java", "**/*.kt"]);
    return [
      { targets: targets.map(toPattern), excludes: globsOf("targetExclude").map(toPattern), settings: settings ?? {} },
    ];
  });
}

function mavenSets(tree: Tree, leftOut: LeftOut[]): HeaderSet[] {
  const modules = tree.files.includes("pom.xml") ? readModules(tree, MAVEN_PLUGIN) : [];
  return modules.flatMap(({ folder, configuration, property, absentParent }) => {
    const formats: (readonly [string, unknown])[] = [
      ...Object.entries(isTable(configuration) ? configuration : {}),
      ...listAt(configuration, "formats", "format").map((format) => ["format", format] as const),
    ];
    return formats.flatMap(([name, format]): HeaderSet[] => {
      const step =
        valueAt(format, "licenseHeader") ??
        (Object.hasOwn(DEFAULT_TARGETS, name) ? valueAt(configuration, "licenseHeader") : undefined);
      if (step === undefined) return [];
      const file = interpolate(textAt(step, "file") ?? "", property);
      const places = [posix.join(".", file), posix.join(folder, file)].filter((path) => tree.files.includes(path));
      const settings = settingsOf(
        textAt(step, "content")?.replace(/^\s+\*/gm, " *") ?? (places[0] && tree.read(places[0])),
      );
      const why = absentParent
        ? `it may come from the parent ${absentParent}, which is not on disk`
        : "it is not in the tree";
      if (!settings) leftOut.push([`the header file ${file}`, `${why}, so the header is learnt from the files`]);
      const [includes = [], excludes = []] = ["include", "exclude"].map((key) => textsAt(format, `${key}s`, key));
      const sourceFolders = (DEFAULT_TARGETS[name] ?? []).flatMap((glob) =>
        glob.startsWith("src/") ? ["main", "test"].map((set) => glob.replace("src/", `src/${set}/${name}/`)) : glob,
      );
      const toPattern = (glob: string): string =>
        fromAnt(glob.startsWith("**/") && modules.length === 1 ? "." : folder, glob);
      return [
        {
          targets: (includes.length > 0 ? includes : sourceFolders).map(toPattern),
          excludes: excludes.map(toPattern),
          settings: settings ?? {},
        },
      ];
    });
  });
}

const gradleScripts = (tree: Tree): Script[] =>
  scriptsWith(tree, new RegExp(`\\b(?:${HEADER_CALLS})\\b`)).filter(({ text }) => /spotless/i.test(text));

export const spotless: Importer = {
  detect: (tree) => gradleScripts(tree)[0]?.path ?? (mavenSets(tree, []).length > 0 ? "pom.xml" : undefined),
  translate: (tree) => {
    const leftOut: LeftOut[] = [];
    const sets = [
      ...gradleScripts(tree).flatMap((script) => gradleSets(tree, script, leftOut)),
      ...mavenSets(tree, leftOut),
    ];
    const config = configOfSets(sets);
    return { config, learns: config.header ? "layout" : "text", leftOut: [...new Map(leftOut)] };
  },
};
