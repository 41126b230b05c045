// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parsedIn } from "../../config/layer.js";
import { absolute, folderOf } from "../../files/paths.js";
import { isIn } from "../../files/snapshot.js";
import { parseJson } from "../../formats/json.js";
import { keysAt, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { LIMITS } from "../../limits.js";
import { titleOf } from "../../package-names.js";
import { chainTo, type Dependency, declared, identity, type ReadContext, reachedFrom } from "./dependency.js";
import { legalFilesIn, licensedByFiles, textReadersFor } from "./installed/license-files.js";

/** A name without a vendor, such as `php` or `ext-json`, is the platform and not a package. */
const requiredBy = (manifest: unknown): string[] =>
  keysAt(manifest, "require")
    .filter((name) => name.includes("/"))
    .map((name) => name.toLowerCase());

function readJson(path: string, context: ReadContext): unknown {
  return isIn(context.snapshot, path) ? parsedIn(context, path, LIMITS.data, parseJson) : undefined;
}

/** `composer.lock` holds the licences. The texts are in `vendor`, if the same versions are installed there. */
export function readComposerLock(path: string, text: string, context: ReadContext): Dependency[] {
  const { reject } = context;
  const data = parseJson(text, context.toDisplayPath(path));
  if (!Array.isArray(valueAt(data, "packages"))) reject("the lock file has no list of packages");
  const manifest = readJson(absolute(path, "../composer.json"), context);
  const vendor = absolute(folderOf(path), textAt(manifest, "config", "vendor-dir") ?? "vendor");
  const record = readJson(`${vendor}/composer/installed.json`, context);
  const nameOfEntry = (entry: unknown): string =>
    textAt(entry, "name")?.toLowerCase() ?? reject("a package has no name");
  const installed = new Map(
    (Array.isArray(record) ? record : listAt(record, "packages")).map((entry) => [nameOfEntry(entry), entry]),
  );

  const shipped = new Set(listAt(data, "packages"));
  const entries = [...shipped, ...listAt(data, "packages-dev")];
  const byName = new Map(entries.map((entry) => [nameOfEntry(entry), entry]));
  const provided = new Set(
    [manifest, ...entries].flatMap((entry) => [...keysAt(entry, "provide"), ...keysAt(entry, "replace")]),
  );
  const missing = requiredBy(manifest).find((name) => !byName.has(name) && !provided.has(name));
  if (missing) reject(`${missing} is in composer.json but not in this file: run composer update ${missing}`);
  const parents = reachedFrom(requiredBy(manifest), (name) => requiredBy(byName.get(name)));

  return entries.map((entry): Dependency => {
    const [name, version] = [nameOfEntry(entry), textAt(entry, "version")];
    const folder = absolute(`${vendor}/composer`, textAt(installed.get(name), "install-path") ?? `../${name}`);
    const isInstalled =
      isIn(context.snapshot, folder) && (record === undefined || textAt(installed.get(name), "version") === version);
    // In Composer's schema, several licences are a choice.
    const licenses = declared(textsAt(entry, "license").join(" OR ") || undefined);
    const sha1 = textAt(entry, "dist", "shasum");
    return {
      ...identity("composer", name, version),
      ...(licenses.length === 0 && isInstalled
        ? licensedByFiles(legalFilesIn(folder, context), context)
        : { licenses }),
      ...(isInstalled
        ? textReadersFor(folder, context)
        : textAt(entry, "type") === "metapackage" && { readTexts: () => [] }),
      development: !shipped.has(entry),
      address: textAt(entry, "source", "url")?.replace(/\.git$/, "") ?? textAt(entry, "homepage"),
      chain: parents.has(name) ? chainTo(name, parents, String) : undefined,
      needs: requiredBy(entry).flatMap((other) =>
        byName.has(other) ? titleOf({ name: other, version: textAt(byName.get(other), "version") }) : [],
      ),
      hashes: sha1 ? [{ algorithm: "SHA-1", hex: sha1 }] : [],
      searchText: `"name": ${JSON.stringify(textAt(entry, "name"))}`,
    };
  });
}
