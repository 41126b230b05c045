// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { groupBy } from "../../collections.js";
import type { PathConfig } from "../../config/config.js";
import { nameOf } from "../../files/paths.js";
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
  protobuf: ["**/*.proto"],
  pom: ["pom.xml"],
};

/** Spotless never gives these a header. */
const ALWAYS_EXCLUDED = ["package-info.java", "module-info.java", "package-info.groovy"];

/** The options of a header step that change nothing about which header a file needs. */
const HARMLESS_OPTIONS = ["named", "updateYearWithLatest", "delimiter"];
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
    const comments = language ? leadingComments(`${text}\n`, 0, syntaxOf(language, [], false)) : [];
    const header = withYearMarkers(comments.map((comment) => takeApart(`${text}\n`, comment).text).join("\n"));
    // A style is one comment, so a header of several can be compared only word for word.
    if (comments.length > 0) return comments.length > 1 ? { header, match: "text" } : { header };
  }
  return undefined;
}

/** The header of a Gradle call. A file's name is looked up beside the script, then at the top, then anywhere. */
function headerOfCall(tree: Tree, script: Script, { name, strings, written }: Call): string | undefined {
  const [first] = strings;
  const isJoined = /["']\s*\+\s*["']/.test(written);
  if (first === undefined || name === "licenseHeader")
    return (isJoined ? strings.join("") : first)?.replace(/^[ \t]*\|/gm, "");
  const file = first.replace(FOLDER_VARIABLE, "");
  const places = [posix.join(posix.dirname(script.path), file), posix.normalize(file)];
  const path =
    (/\broot(?:Project|Dir)\b/.test(written) ? places.toReversed() : places).find((one) => tree.files.includes(one)) ??
    tree.files.find((one) => one.endsWith(`/${file}`));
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
    const project = around.map(({ head }) => /\bproject\(\s*["']:([\w:-]+)["']/.exec(head)?.[1]).find(Boolean);
    const folder = project?.replaceAll(":", "/") ?? posix.dirname(script.path);
    // A project may keep its sources anywhere, so a pattern that matches nothing is widened to every folder.
    const toPattern = (glob: string): string => {
      const inFolder = fromAnt(folder, glob);
      return isShared ||
        (!glob.startsWith("**/") && !tree.files.some((path) => `/${path}`.startsWith(inFolder.replace(/[*?[].*/, ""))))
        ? `**/${glob.replace(/^\*\*\//, "")}`
        : inFolder;
    };
    const globsOf = (name: string): string[] =>
      // Each call replaces what an earlier one has set.
      callsIn(script, name, block)
        .slice(-1)
        .flatMap(({ strings, written }) => {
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
    const format = formatOf(block?.head ?? "");
    const targets = named.length > 0 ? named : (DEFAULT_TARGETS[format] ?? ["**/*.java", "**/*.kt"]);
    if (named.length === 0 && !DEFAULT_TARGETS[format])
      leftOut.push([
        `the files of ${format || "a header"} in ${script.path}`,
        "they are not known, so all Java and Kotlin files are checked",
      ]);
    for (const option of call.chained.filter((one) => !HARMLESS_OPTIONS.includes(one)))
      leftOut.push([
        `${option} in ${script.path}`,
        "it has no counterpart, so each header of the block passes in all its files",
      ]);
    return [
      { targets: targets.map(toPattern), excludes: globsOf("targetExclude").map(toPattern), settings: settings ?? {} },
    ];
  });
}

/** Several headers for the very same files are a choice, so any of them passes. */
function withChoicesJoined(sets: readonly HeaderSet[]): HeaderSet[] {
  return Array.from(
    groupBy(sets, ({ targets, excludes }) => JSON.stringify([targets, excludes])).values(),
    ([first, ...others]) => {
      const acceptedHeaders = others.flatMap(({ settings: { header } }) =>
        header && header !== first.settings.header ? header : [],
      );
      return acceptedHeaders.length > 0 ? { ...first, settings: { ...first.settings, acceptedHeaders } } : first;
    },
  );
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
    const config = configOfSets(withChoicesJoined(sets));
    const skip = [
      ...(config.skip ?? []),
      ...ALWAYS_EXCLUDED.filter((name) => tree.files.some((path) => nameOf(path) === name)),
    ];
    return { config: { ...config, skip }, learns: config.header ? "layout" : "text", leftOut: [...new Map(leftOut)] };
  },
};
