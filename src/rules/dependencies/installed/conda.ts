// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { asPrefix } from "../../../files/paths.js";
import { readText } from "../../../files/read.js";
import { isIn, namesIn } from "../../../files/snapshot.js";
import { parseJson } from "../../../formats/json.js";
import { textAt } from "../../../formats/values.js";
import { LIMITS } from "../../../limits.js";
import { type Dependency, declared, identity, type ReadContext } from "../dependency.js";
import { legalFilesIn, textsOf } from "./license-files.js";

/** The packages that conda has installed in an environment. Many are C libraries, which have no Python metadata. */
export function readCondaPackages(top: string, context: ReadContext): Dependency[] {
  const { toDisplayPath, reject } = context;
  const folder = `${asPrefix(top)}conda-meta`;
  const names = isIn(context.snapshot, folder)
    ? namesIn(context.snapshot, folder, toDisplayPath(folder)).filter((name) => name.endsWith(".json"))
    : [];
  return names.sort().map((name) => {
    const source = toDisplayPath(`${folder}/${name}`);
    const record = parseJson(readText(`${folder}/${name}`, LIMITS.data, source), source);
    // The licence files stay in conda's package cache.
    const texts = `${textAt(record, "extracted_package_dir")}/info/licenses`;
    return {
      ...identity("conda", textAt(record, "name") ?? reject(`${source} has no name`), textAt(record, "version")),
      licenses: declared(textAt(record, "license") || undefined),
      source,
      readTexts: () =>
        isIn(context.snapshot, texts)
          ? textsOf(
              texts,
              legalFilesIn(texts, context, () => true),
              context,
            )
          : [],
      development: false,
      searchText: "",
    };
  });
}
