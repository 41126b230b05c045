// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { nameOf } from "../../files/paths.js";
import { parseToml } from "../../formats/toml.js";
import { isTable, textAt, textsAt, valueAt } from "../../formats/values.js";
import type { Tree } from "../tree.js";
import { trialOf } from "../trial.js";
import { filesMatching, type Importer, type LeftOut, literalPattern, otherKeys } from "./translation.js";

const SOURCE = "licenserc.toml";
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
  const trial = trialOf(tree, { header: "Copyright", languages: "all", defaultSkips: false });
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
  detect: (tree) => (tree.files.includes(SOURCE) ? SOURCE : undefined),
  translate: (tree, source) => {
    const keys = parseToml(tree.read(source) ?? "", tree.toDisplayPath(source));
    const author = textAt(keys, "properties", "copyrightOwner");
    const path = textAt(keys, "headerPath");
    const fill = (whole: string, ...names: unknown[]): string => {
      const name = String(names.slice(0, 3).find(Boolean));
      if (name === "inceptionYear") return "<<YEAR>>";
      return name === "copyrightOwner" && author ? "<<AUTHOR>>" : (textAt(keys, "properties", name) ?? whole);
    };
    const text = (textAt(keys, "inlineHeader") ?? (path && tree.read(path)))?.replace(PLACEHOLDER, fill).trim();
    // If the text is built into hawkeye, or computes its values, it is learnt from the project's files instead.
    const header = text && !/\{[{%]|\$\{/.test(text) ? text : undefined;
    const includes = textsAt(keys, "includes");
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
        include: includes.length > 0 ? includes : types,
        skip: [
          ...textsAt(keys, "excludes"),
          ...(includes.length > 0 ? otherTypes(tree, includes, types) : [".editorconfig", literalPattern(source)]),
        ],
        defaultSkips: false,
      },
      learns: header ? "layout" : "text",
      leftOut: otherKeys(keys, KEYS).map(
        (key): LeftOut => [key, "it has no counterpart; the files show their own comment styles"],
      ),
    };
  },
};
