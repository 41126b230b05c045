// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseToml } from "../../formats/toml.js";
import { textAt, textsAt, valueAt } from "../../formats/values.js";
import { type Importer, type LeftOut, otherKeys } from "./translation.js";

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

export const hawkeye: Importer = {
  detect: (tree) => (tree.files.includes(SOURCE) ? SOURCE : undefined),
  translate: (tree) => {
    const keys = parseToml(tree.read(SOURCE) ?? "", tree.toDisplayPath(SOURCE));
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
        include: includes.length > 0 ? includes : undefined,
        skip: [
          ...textsAt(keys, "excludes"),
          ...(includes.length > 0 ? [] : [".gitignore", ".gitattributes", ".editorconfig", "*.svg", `/${SOURCE}`]),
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
