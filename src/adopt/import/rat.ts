// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Apache RAT. It has no header text of its own, so only its excludes carry over, and the header is learnt from the files.

import { posix } from "node:path";
import { patternLines } from "../../config/patterns.js";
import { textsAt } from "../../formats/values.js";
import { escapeRegExp } from "../../text.js";
import type { Tree } from "../tree.js";
import { blocksOf, callsIn, type Script, scriptsWith } from "./gradle.js";
import { interpolate } from "./maven-header.js";
import { fromAnt, sharedExcludes } from "./maven-paths.js";
import { type Module, readModules } from "./pom.js";
import { patternsOfRegex } from "./regex-patterns.js";
import { filesMatching, type Importer, type LeftOut, literalPattern } from "./translation.js";

const EXCLUDES_FILE = /(?:^|\/)\.?rat[-_.]?(?:ignore|excludes?(?:[-_]files)?)(?:\.txt)?$/;
const RAT_TASK = /\b(?:rat|RatTask)\b/;
/** RAT leaves out the files of version control and build tools by itself. */
const DEFAULT_EXCLUDES = [".gitignore", ".gitattributes", "target/"];

/** Its other default excludes. They are written only if the project has such a file. */
const OCCASIONAL_EXCLUDES = [
  ".mvn",
  ".idea",
  ".settings",
  ".project",
  ".classpath",
  "*.iml",
  "release.properties",
  "release-pom.xml",
  "cobertura.ser",
  ".repository",
  "build.log",
  ".hgignore",
  ".gitmodules",
];

const IN_REGEX = /^%regex\[(.*)\]$/s;

const ratModules = (tree: Tree): Module[] =>
  tree.files.includes("pom.xml")
    ? readModules(tree, "apache-rat-plugin").filter(({ configuration }) => configuration !== undefined)
    : [];
const ratScripts = (tree: Tree): Script[] =>
  scriptsWith(tree, /\bexclude/).filter((script) => blocksOf(script).some(({ head }) => RAT_TASK.test(head)));

/** A line of an excludes file is a name, a glob or a regular expression for a whole name or path. */
function patternsInFile(tree: Tree, path: string, leftOut: LeftOut[]): string[] {
  const text = tree.read(path);
  if (text === undefined) leftOut.push([`the excludes file ${path}`, "it is not in the tree"]);
  return patternLines(text ?? "").flatMap((line) => {
    const isRegex = /\\|^\.\*|[^*/]\.\*.|[(^$]/.test(line);
    const patterns = isRegex
      ? patternsOfRegex(`^${line}$`)?.map((one) => (line.includes("/") ? one : one.replace(/^\//, "")))
      : [line];
    if (!patterns) leftOut.push([`${line} in ${path}`, "no pattern means the same; write it under skip"]);
    return patterns ?? [];
  });
}

function mavenExcludes(tree: Tree, leftOut: LeftOut[]): string[] {
  const modules = ratModules(tree);
  const valuesOf = ({ configuration, property }: Module, ...places: string[][]): string[] =>
    places.flatMap((keys) => textsAt(configuration, ...keys)).map((value) => interpolate(value, property));
  const excludesOf = (module: Module): string[] =>
    valuesOf(module, ["excludes", "exclude"], ["inputExcludes", "inputExclude"], ["inputExcludes", "exclude"]);
  const byFolder = new Map(
    modules.map((module) => [module.folder, excludesOf(module).filter((one) => !IN_REGEX.test(one))]),
  );
  const fromRegexes = modules.flatMap((module) =>
    excludesOf(module).flatMap((exclude) => {
      const source = IN_REGEX.exec(exclude)?.[1];
      const patterns =
        source === undefined
          ? []
          : patternsOfRegex(`^${module.folder === "." ? "" : `${escapeRegExp(module.folder)}/`}(${source})$`);
      if (!patterns) leftOut.push([exclude, "no pattern means the same; write it under skip"]);
      return patterns ?? [];
    }),
  );
  const files = modules.flatMap((module) =>
    valuesOf(module, ["excludesFile"], ["inputExcludeFile"]).map((file) =>
      posix.join(file.startsWith("/") ? "." : module.folder, file),
    ),
  );
  const absent = modules[0]?.absentParent;
  if (absent)
    leftOut.push([`the excludes that the parent ${absent} sets`, "it is not on disk, and nothing is fetched"]);
  return [
    ...sharedExcludes(tree, byFolder),
    ...fromRegexes,
    ...[...new Set(files)].flatMap((file) => patternsInFile(tree, file, leftOut)),
  ];
}

function gradleExcludes(script: Script, leftOut: LeftOut[]): string[] {
  const folder = /(?:^|\/)build\.gradle/.test(script.path) ? posix.dirname(script.path) : ".";
  return blocksOf(script)
    .filter(({ head }) => RAT_TASK.test(head))
    .flatMap((block) => callsIn(script, "excludes?", block))
    .flatMap(({ strings, written }) => {
      const globs = strings.filter((glob) => !glob.includes("$"));
      if (globs.length < Math.max(1, strings.length))
        leftOut.push([`exclude ${written} in ${script.path}`, "only a build can compute it"]);
      return globs.map((glob) => fromAnt(folder, glob));
    });
}

export const rat: Importer = {
  detect: (tree) =>
    ratScripts(tree)[0]?.path ??
    (ratModules(tree).length > 0 ? "pom.xml" : tree.files.find((path) => EXCLUDES_FILE.test(path))),
  translate: (tree, source) => {
    const leftOut: LeftOut[] = [
      ["the other licences that RAT approves", "boilersuite asks for one header, which is learnt from the files"],
    ];
    const isBuild = source.endsWith("pom.xml") || ratScripts(tree).some(({ path }) => path === source);
    const files = isBuild ? tree.files.filter((path) => EXCLUDES_FILE.test(path)) : [source];
    const skip = [
      ...DEFAULT_EXCLUDES,
      ...OCCASIONAL_EXCLUDES.filter((pattern) => filesMatching(tree, [pattern]).length > 0),
      ...mavenExcludes(tree, leftOut),
      ...ratScripts(tree).flatMap((script) => gradleExcludes(script, leftOut)),
      ...files.flatMap((path) => [literalPattern(path), ...patternsInFile(tree, path, leftOut)]),
    ];
    return {
      config: { languages: "all", skip: [...new Set(skip)], defaultSkips: false },
      learns: "text",
      leavesOut: ["generated"],
      leftOut: [...new Map(leftOut)],
    };
  },
};
