// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { nameOf } from "../../files/paths.js";
import type { Finding } from "../../finding.js";
import { licenseText } from "../../licenses/catalog.js";
import { hasBuiltInText, isDeprecated, isKnownId } from "./ids.js";
import type { ProjectFiles } from "./information.js";
import * as problems from "./problems.js";

/** The files in `LICENSES/`, each with the id that its name gives. */
export function textsIn({ files }: ProjectFiles): Map<string, string> {
  const paths = [...files].filter((path) => path.startsWith("LICENSES/") && !path.endsWith(".license")).sort();
  const idOf = (name: string): string =>
    isKnownId(name) && !/^LicenseRef-.*\.[a-z]+$/.test(name) ? name : name.replace(/\.[^.]*$/, "");
  return new Map(paths.map((path) => [path, idOf(nameOf(path))]));
}

/** The text for a missing file, if the executable has it. */
export function textFor(id: string): string | undefined {
  return hasBuiltInText(id) && !isDeprecated(id) ? `${licenseText(id).trimEnd()}\n` : undefined;
}

/** What is wrong with one file in `LICENSES/`. `used` is absent when not every file was read. */
export function checkLicenseText(
  view: ProjectFiles,
  path: string,
  texts: ReadonlyMap<string, string>,
  used: ReadonlySet<string> | undefined,
): Finding[] {
  const id = texts.get(path) ?? "";
  const first = [...texts].find(([, other]) => other === id)?.[0];
  const isUnused = isKnownId(id) && used !== undefined && !used.has(id) && !used.has(`${id}+`);
  const found = [
    !isKnownId(id) && problems.textWithUnknownName(id),
    isKnownId(id) && nameOf(path) === id && problems.textWithoutExtension(id),
    first !== path && problems.secondText(id, first ?? ""),
    view.isEmpty(path) && problems.EMPTY_TEXT,
    isDeprecated(id) && problems.deprecatedText(id),
    isUnused && problems.unusedText(id),
  ];
  return found.flatMap((problem) =>
    problem ? { ...problem, path: view.toDisplayPath(path), line: 1, column: 1 } : [],
  );
}
