// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import picomatch from "picomatch";
import { foldersOn } from "../../files/paths.js";
import type { Hash } from "../../finding.js";
import { isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { titleOf } from "../../package-names.js";
import { chainTo, type Dependency, declared, identity, type Reject, reachedFrom } from "./dependency.js";

const INSTALLED = "node_modules/";

/** Old packages give an object, or a list from which the user may choose. Where both keys are there, both apply. */
export function licenseOf(entry: unknown): string | undefined {
  const joined = (texts: readonly string[], operator: string): string[] =>
    new Set(texts).size > 1 ? [texts.map((one) => `(${one})`).join(operator)] : texts.slice(0, 1);
  const choicesAt = (key: string): string[] =>
    listAt(entry, key).flatMap((one) => textAt(one) ?? textAt(one, "type") ?? []);
  const choices = ["license", "licenses"].flatMap((key) => joined(choicesAt(key), " OR "));
  return joined(choices, " AND ")[0];
}

/** True if a manifest, or an entry of a lock file, limits its package to some operating systems or processors. */
export const isForSomePlatforms = (entry: unknown): boolean =>
  ["os", "cpu", "libc"].some((key) => listAt(entry, key).length > 0);

export const workspaceGlobs = (manifest: unknown): string[] =>
  textsAt(manifest, "workspaces").concat(textsAt(manifest, "workspaces", "packages"));

/** Returns a function that tells whether a folder is one of the workspaces that the manifest lists. */
function workspacesOf(manifest: unknown): (folder: string) => boolean {
  const rules = workspaceGlobs(manifest).map((glob) => ({
    isNegated: glob.startsWith("!"),
    matches: picomatch(glob.replaceAll("\\", "/").replace(/^!?(?:\.?\/)?|\/$/g, "") || ".", { windows: false }),
  }));
  return (folder) =>
    !folder.includes(INSTALLED) && rules.findLast(({ matches }) => matches(folder))?.isNegated === false;
}

/** The entries of a lock file that one entry needs. With `everyPlatform`, an optional package for only some platforms is left out. */
function neededBy(packages: Record<string, unknown>, path: string, everyPlatform: boolean): string[] {
  const needsUnder = (key: string): string[] => {
    const table = valueAt(packages[path], key);
    const prefixes = [
      ...foldersOn(`${path}/x`)
        .toReversed()
        .map((folder) => `${folder}/`),
      "",
    ];
    const placeOf = (name: string): string | undefined =>
      prefixes.map((prefix) => prefix + INSTALLED + name).find((place) => Object.hasOwn(packages, place));
    const isLeftOut = (place: string): boolean =>
      everyPlatform && key === "optionalDependencies" && isForSomePlatforms(packages[place]);
    return Object.keys(isTable(table) ? table : {})
      .flatMap((name) => placeOf(name) ?? [])
      .filter((place) => !isLeftOut(place));
  };
  return ["dependencies", "optionalDependencies", "peerDependencies"].flatMap(needsUnder);
}

function hashesIn(integrity = ""): Hash[] {
  return (["SHA-512", "SHA-256", "SHA-1"] as const).flatMap((algorithm) => {
    const base64 = new RegExp(`\\bsha${algorithm.slice("SHA-".length)}-(\\S+)`).exec(integrity)?.[1];
    return base64 ? { algorithm, hex: Buffer.from(base64, "base64").toString("hex") } : [];
  });
}

/** `package-lock.json`. The project and its workspaces are not dependencies, but all that they install is. */
export function readNpmLock(data: unknown, reject: Reject): Dependency[] {
  const version = valueAt(data, "lockfileVersion");
  if (version !== 2 && version !== 3)
    reject(`lockfileVersion ${version} is not supported: run npm install --lockfile-version 3`);
  const packages = valueAt(data, "packages");
  if (!isTable(packages)) return reject("the lock file has no packages table");
  const isWorkspace = workspacesOf(packages[""]);
  const nameAt = (path: string): string =>
    path.slice(path.includes(INSTALLED) ? path.lastIndexOf(INSTALLED) + INSTALLED.length : path.lastIndexOf("/") + 1);
  const targetOf = (entry: unknown): string | undefined =>
    valueAt(entry, "link") === true ? (textAt(entry, "resolved") ?? "") : undefined;
  const linkedAs = new Map(Object.entries(packages).map(([path, entry]) => [targetOf(entry), nameAt(path)]));
  const own = Object.keys(packages).filter((path) => path === "" || isWorkspace(path));
  const anywhere = reachedFrom(own, (path) => neededBy(packages, path, false));
  const everywhere = reachedFrom(own, (path) => neededBy(packages, path, true));
  const identityAt = (path: string): Pick<Dependency, "name" | "version" | "purl"> =>
    identity(
      "npm",
      textAt(packages[path], "name") ?? linkedAs.get(path) ?? nameAt(path),
      textAt(packages[path], "version"),
    );
  return Object.entries(packages).flatMap(([path, entry]): Dependency[] => {
    if (!isTable(entry)) reject(`the entry for ${path} is not an object`);
    const target = targetOf(entry);
    if (path === "" || isWorkspace(path) || (target !== undefined && Object.hasOwn(packages, target))) return [];
    const development = valueAt(entry, "dev") === true;
    return [
      {
        ...identityAt(path),
        needs: neededBy(packages, path, false).map((other) => titleOf(identityAt(other))),
        hashes: hashesIn(textAt(entry, "integrity")),
        licenses: declared(licenseOf(entry)),
        development,
        searchText: `${JSON.stringify(path)}:`,
        place: path,
        chain: chainTo(path, anywhere, (other) => (own.includes(other) ? undefined : nameAt(other))),
        variesByMachine: valueAt(entry, "optional") === true && !everywhere.has(path),
      },
    ];
  });
}
