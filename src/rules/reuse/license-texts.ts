// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { nameOf } from "../../files/paths.js";
import type { Finding, RuleId } from "../../finding.js";
import { currentId, licenseText, spdxId } from "../../licenses/catalog.js";
import { isDeprecated, isKnownId } from "./ids.js";
import type { ProjectFiles } from "./information.js";

/** The files in `LICENSES/`, each with the id that its name gives. */
export function textsIn({ files }: ProjectFiles): Map<string, string> {
  const paths = [...files].filter((path) => path.startsWith("LICENSES/") && !path.endsWith(".license")).sort();
  const idOf = (name: string): string =>
    isKnownId(name) && !/^LicenseRef-.*\.[a-z]+$/.test(name) ? name : name.replace(/\.[^.]*$/, "");
  return new Map(paths.map((path) => [path, idOf(nameOf(path))]));
}

/** The text for a missing file, if the executable has it. */
export function textFor(id: string): string | undefined {
  return spdxId(id) === id && !isDeprecated(id) ? `${licenseText(id).trimEnd()}\n` : undefined;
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
  const successor = currentId(id) === id ? "its successor" : currentId(id);
  const faults: (readonly [isFault: boolean, rule: RuleId, message: string, hint: string])[] = [
    [
      !isKnownId(id),
      "reuse-text-name",
      `${id} is no SPDX id`,
      `name it ${spdxId(id) ?? "after its id"}, or for a licence of your own LicenseRef-NAME.txt`,
    ],
    [isKnownId(id) && nameOf(path) === id, "reuse-text-name", "its name has no extension", `rename it to ${id}.txt`],
    [first !== path, "reuse-text-name", `${first} is the text of ${id} too`, "keep one of them"],
    [view.isEmpty(path), "reuse-text-missing", "it is empty", "delete it, then run with --fix"],
    [
      isDeprecated(id),
      "reuse-license-deprecated",
      `SPDX has deprecated ${id}`,
      `use ${successor}, here and in the tags`,
    ],
    [
      isKnownId(id) && !!used && !used.has(id) && !used.has(`${id}+`),
      "reuse-text-unused",
      `no file is under ${id}`,
      "delete it",
    ],
  ];
  return faults.flatMap(([isFault, rule, message, hint]) =>
    isFault ? { rule, path: view.toDisplayPath(path), line: 1, column: 1, message, hint, fixable: false } : [],
  );
}
