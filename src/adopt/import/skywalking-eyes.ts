// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { currentId } from "../../licenses/catalog.js";
import { expressionProblem } from "../../licenses/expression.js";
import { readYaml } from "../tree.js";
import { brokenConfig, fromRootGlob, type Importer, type LeftOut, otherKeys } from "./translation.js";

const SOURCES = [".licenserc.yaml", ".licenserc.yml", ".github/licenserc.yml"];
const KEYS = ["license", "paths", "paths-ignore", "comment", "license-location-threshold"];

export const skywalkingEyes: Importer = {
  detect: (tree) =>
    SOURCES.find((path) => tree.files.includes(path)) ??
    tree.files.find((path) => /^\.github\/.*licenserc\.ya?ml$/.test(path)),
  translate: (tree, source) => {
    const keys = readYaml(tree, source);
    const [section, ...more] = listAt(keys, "header");
    if (!section) throw brokenConfig(tree, source, "it has no header section");
    const id = textAt(section, "license", "spdx-id");
    const author = textAt(section, "license", "copyright-owner");
    const content = textAt(section, "license", "content")
      ?.replaceAll("[year]", "<<YEAR>>")
      .replaceAll("[owner]", author ? "<<AUTHOR>>" : "[owner]");
    const paths = textsAt(section, "paths").filter((glob) => glob !== "**");
    // A pattern without a slash or a wildcard also matches a file of that name in any folder.
    const toPattern = (glob: string): string => (/^[^/*]+$/.test(glob) ? glob : fromRootGlob(glob));
    const leftOut: (LeftOut | false)[] = [
      ...otherKeys(section, KEYS).map((key): LeftOut => [`header.${key}`, "the files show their own comment styles"]),
      more.length > 0 && ["the header sections after the first", "write each as [[overrides]]"],
      valueAt(section, "license", "pattern") !== undefined && [
        "license.pattern",
        "the wordings that many files share are accepted in its place",
      ],
      keys.dependency !== undefined && ["dependency", "see [dependencies] in the manual"],
    ];
    return {
      config: {
        author,
        license: id && !expressionProblem(currentId(id)) ? currentId(id) : undefined,
        header: content?.trim(),
        languages: "all",
        include: paths.length > 0 ? paths.map(toPattern) : undefined,
        skip: textsAt(section, "paths-ignore").map(toPattern),
        defaultSkips: false,
      },
      learns: content ? "layout" : "text",
      leftOut: leftOut.filter((one) => one !== false),
    };
  },
};
