// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isTable, listAt, textAt, valueAt } from "../../data.js";
import { type Dependency, declared, purlOf, type Reject } from "./dependency.js";

const INSTALLED = "node_modules/";

/** Old packages give an object, or a list from which the user may choose. */
function licenseOf(entry: unknown): string | undefined {
  const choices = [...listAt(entry, "license"), ...listAt(entry, "licenses")].flatMap(
    (one) => textAt(one) ?? textAt(one, "type") ?? [],
  );
  return choices.length > 1 ? choices.map((one) => `(${one})`).join(" OR ") : choices[0];
}

/** `package-lock.json`. The project and its workspaces are not dependencies, but all that they install is. */
export function readNpmLock(data: unknown, reject: Reject): Dependency[] {
  const version = valueAt(data, "lockfileVersion");
  if (version !== 2 && version !== 3)
    reject(`lockfileVersion ${version} is not supported: run npm install --lockfile-version 3`);
  const packages = valueAt(data, "packages");
  if (!isTable(packages)) return reject("the lock file has no packages table");
  return Object.entries(packages).flatMap(([path, entry]): Dependency[] => {
    if (!isTable(entry)) reject(`the entry for ${path} is not an object`);
    const at = path.lastIndexOf(INSTALLED);
    if (valueAt(entry, "link") === true || (at < 0 && !path.startsWith(".."))) return [];
    const name = textAt(entry, "name") ?? path.slice(at < 0 ? 0 : at + INSTALLED.length);
    const development = valueAt(entry, "dev") === true;
    return [
      {
        name,
        version: textAt(entry, "version"),
        purl: purlOf("npm", name, textAt(entry, "version")),
        licenses: declared(licenseOf(entry)),
        development,
        landmark: `${JSON.stringify(path)}:`,
      },
    ];
  });
}
