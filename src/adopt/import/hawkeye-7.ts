// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// hawkeye 7 has a config of other keys than version 6. A table `[header]` proves it.

import { isTable, listAt, textAt, textsAt } from "../../formats/values.js";
import { type LeftOut, otherKeys } from "./translation.js";

const KNOWN_KEYS: Readonly<Record<string, readonly string[]>> = {
  header: ["builtin", "path", "text", "keywords"],
  files: ["root", "includes", "excludes"],
  git: ["ignore", "file_attrs"],
};

/** Gives a config of version 7 the keys that version 6 has for the same settings. */
export function asVersion6(keys: Record<string, unknown>, leftOut: LeftOut[]): Record<string, unknown> {
  for (const key of otherKeys(keys, [...Object.keys(KNOWN_KEYS), "props", "rules"]))
    leftOut.push([key, "the files show their own comment styles"]);
  for (const [table, known] of Object.entries(KNOWN_KEYS))
    for (const key of otherKeys(keys[table], known)) leftOut.push([`${table}.${key}`, "it has no counterpart"]);
  const builtIn = textAt(keys, "header", "builtin");
  const rules = listAt(keys, "rules");
  const usesGitYears = /^(?:auto|enable)$/.test(textAt(keys, "git", "file_attrs") ?? "");
  return {
    inlineHeader: textAt(keys, "header", "text"),
    headerPath: textAt(keys, "header", "path") ?? (builtIn && `${builtIn}.txt`),
    baseDir: textAt(keys, "files", "root"),
    includes: textsAt(keys, "files", "includes"),
    excludes: textsAt(keys, "files", "excludes"),
    useDefaultExcludes: false,
    properties: {
      ...(isTable(keys.props) && keys.props),
      copyrightOwner: textAt(keys, "props", "copyright_owner"),
      inceptionYear: textAt(keys, "props", "inception_year"),
    },
    git: { ignore: textAt(keys, "git", "ignore"), attrs: usesGitYears || undefined },
    mapping: { ...rules, ownTypes: { filenames: ["go.mod", ".editorconfig"] } },
  };
}
