// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { fitsWildcard } from "../../text.js";
import { type Dependency, declared, purlOf, type Reject } from "./dependency.js";

const INSTALLED = "node_modules/";

/** Old packages give an object, or a list from which the user may choose. */
function licenseOf(entry: unknown): string | undefined {
  const choices = [...listAt(entry, "license"), ...listAt(entry, "licenses")].flatMap(
    (one) => textAt(one) ?? textAt(one, "type") ?? [],
  );
  return choices.length > 1 ? choices.map((one) => `(${one})`).join(" OR ") : choices[0];
}

/** The folders that the project depends on with `file:`, as on a vendored copy. Its workspaces are not among them. */
function localDependencies(packages: Readonly<Record<string, unknown>>): string[] {
  const workspaces = [...textsAt(packages[""], "workspaces"), ...textsAt(packages[""], "workspaces", "packages")];
  const specs = ["dependencies", "optionalDependencies", "devDependencies"].flatMap((key) => {
    const table = valueAt(packages[""], key);
    return isTable(table) ? Object.values(table) : [];
  });
  const tidy = (path: string): string => path.replace(/^(?:file:)?(?:\.\/)?|\/$/g, "");
  const paths = specs.flatMap((spec) => (typeof spec === "string" && spec.startsWith("file:") ? [tidy(spec)] : []));
  return paths.filter((path) => path !== "" && !workspaces.some((glob) => fitsWildcard(tidy(glob), path)));
}

/** `package-lock.json`. The project and its workspaces are not dependencies, but all that they install is. */
export function readNpmLock(data: unknown, reject: Reject): Dependency[] {
  const version = valueAt(data, "lockfileVersion");
  if (version !== 2 && version !== 3)
    reject(`lockfileVersion ${version} is not supported: run npm install --lockfile-version 3`);
  const packages = valueAt(data, "packages");
  if (!isTable(packages)) return reject("the lock file has no packages table");
  const local = localDependencies(packages);
  return Object.entries(packages).flatMap(([path, entry]): Dependency[] => {
    if (!isTable(entry)) reject(`the entry for ${path} is not an object`);
    const at = path.lastIndexOf(INSTALLED);
    if (valueAt(entry, "link") === true || (at < 0 && !path.startsWith("..") && !local.includes(path))) return [];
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
