// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { nameOf } from "../../files/paths.js";
import { parseToml } from "../../formats/toml.js";
import { isTable, textAt, textsAt, valueAt } from "../../formats/values.js";
import type { Tree } from "../tree.js";
import { roughOutcomeOf, trialOf } from "../trial.js";
import { asVersion6 } from "./hawkeye-7.js";
import { filesMatching, type Importer, type LeftOut, literalPattern, otherKeys } from "./translation.js";

const SOURCES = ["licenserc.toml", ".licenserc.toml"];

/** What hawkeye 6 leaves out by itself, as far as we would check it. Each is written only if the project has it. */
const DEFAULT_EXCLUDES = [
  ".editorconfig",
  ".yarn",
  ".mvn",
  ".gradle",
  ".idea",
  ".vscode",
  "target",
  "build",
  "node_modules",
  "mvnw",
  "mvnw.cmd",
  "gradlew",
  "gradlew.bat",
  "release.properties",
];
const KEYS = [
  "inlineHeader",
  "headerPath",
  "includes",
  "excludes",
  "properties",
  "git",
  "strictCheck",
  "useDefaultExcludes",
  "keywords",
  "baseDir",
];
/** `${name}` until version 5, and `{{ props["name"] }}` since. */
const PLACEHOLDER = /\$\{([\w.]+)\}|\{\{\s*props(?:\["(\w+)"\]|\.(\w+))\s*\}\}/g;

/** The file types that hawkeye 6 knows without a `[mapping]`. */
const EXTENSIONS =
  "adb adoc ads aj apt as asm asp bas bat c cc cfc cfm cjs clj cljs cls cmd cpp cs css dtd e el erl f fml ftl fx go gradle groovy gsp h haml hh hpp hrl htm html java js jsp jspx jsx kml kt kts lua mbt mustache mv mxml pas php pkl pl pm pom properties proto py pyi rb rs scala scaml scss sh sql sty sv svelte tagx tex tld toml ts tsx v vba vm vue wsdl xhtml xml xsd xsl xslt yaml yml zig";
const NAMES = ["CMakeLists.txt", "Containerfile", "Dockerfile", "Makefile", "PklProject", "spring.factories"];

/** Patterns for the file types that hawkeye checks: its own, and those of the config's `[mapping]`. */
function typesOf(keys: Record<string, unknown>): string[] {
  const mappings = Object.values(isTable(keys.mapping) ? keys.mapping : {});
  const added = (key: string): string[] => mappings.flatMap((mapping) => textsAt(mapping, key));
  return [
    ...[...EXTENSIONS.split(" "), ...added("extensions")].map((extension) => `*.${extension}`),
    ...NAMES,
    ...added("filenames"),
  ];
}

/** Patterns for the files that `includes` match, that we would check, and whose type hawkeye does not know. */
function otherTypes(tree: Tree, includes: readonly string[], types: readonly string[]): string[] {
  const trial = trialOf(tree, { header: "Copyright", languages: "all", defaultSkips: false }, roughOutcomeOf);
  const others = filesMatching(tree, [...includes, ...types.map((type) => `!${type}`)]).filter(
    (path) => trial(path) !== "skipped",
  );
  return [
    ...new Set(
      others.map((path) => (/.\.\w+$/.test(nameOf(path)) ? path.replace(/.*\./, "*.") : literalPattern(path))),
    ),
  ];
}

export const hawkeye: Importer = {
  detect: (tree) => SOURCES.find((path) => tree.files.includes(path)),
  translate: (tree, source) => {
    const written = parseToml(tree.read(source) ?? "", tree.toDisplayPath(source));
    const isVersion7 = isTable(written.header);
    const leftOut: LeftOut[] = isVersion7
      ? []
      : otherKeys(written, KEYS).map((key) => [key, "it has no counterpart; the files show their own comment styles"]);
    const keys = isVersion7 ? asVersion6(written, leftOut) : written;
    const base = posix.normalize(textAt(keys, "baseDir") ?? ".").replace(/\/$/, "");
    const inBase = (pattern: string): string =>
      base === "."
        ? pattern
        : pattern.replace(
            /^(!?)(\/|(?=.*\/.))?/,
            (_, not: string, slash?: string) => `${not}${literalPattern(base)}/${slash === undefined ? "**/" : ""}`,
          );
    const author = textAt(keys, "properties", "copyrightOwner");
    const path = textAt(keys, "headerPath");
    const fill = (whole: string, ...names: unknown[]): string => {
      const name = String(names.slice(0, 3).find(Boolean));
      if (/^inception_?year$/i.test(name)) return "<<YEAR>>";
      return /^copyright_?owner$/i.test(name) && author ? "<<AUTHOR>>" : (textAt(keys, "properties", name) ?? whole);
    };
    const text = (textAt(keys, "inlineHeader") ?? (path && tree.read(path)))?.replace(PLACEHOLDER, fill).trim();
    // If the text is built into hawkeye, or computes its values, it is learnt from the project's files instead.
    const header = text && !/\{[{%]|\$\{/.test(text) ? text : undefined;
    const includes = textsAt(keys, "includes").map(inBase);
    const defaults =
      keys.useDefaultExcludes === false
        ? []
        : DEFAULT_EXCLUDES.filter((pattern) => filesMatching(tree, [pattern]).length > 0);
    const types = typesOf(keys);
    const year = Number(textAt(keys, "properties", "inceptionYear"));
    return {
      config: {
        author,
        license: path?.startsWith("Apache-2.0") ? "Apache-2.0" : undefined,
        header,
        years:
          year >= 1900 && year <= new Date().getUTCFullYear() && valueAt(keys, "git", "attrs") === undefined
            ? year
            : undefined,
        languages: "all",
        include: includes.length > 0 ? includes : types.map(inBase),
        skip: [
          ...defaults,
          ...textsAt(keys, "excludes").map(inBase),
          ...(includes.length > 0 ? otherTypes(tree, includes, types) : isVersion7 ? [] : [literalPattern(source)]),
        ],
        defaultSkips: false,
        gitignore:
          textAt(keys, "git", "ignore") === "disable"
            ? false
            : tree.hidden.size > 0 && isVersion7
              ? "untracked"
              : undefined,
      },
      learns: header ? "layout" : "text",
      leftOut,
    };
  },
};
