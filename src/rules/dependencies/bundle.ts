// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the packages whose code is in a JavaScript bundle, from esbuild's metafile or from a source map.

import { absolute, nameOf, upFrom } from "../../files/paths.js";
import { isIn } from "../../files/snapshot.js";
import { entriesAt, isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { type Dependency, identity, type ReadContext } from "./dependency.js";
import { installedAt, licensedByManifest, manifestIn } from "./installed/node.js";

/** A file's path up to the folder of the innermost package that holds it. */
const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^./][^/]*(?=\/)/;

export const isMetafile = (data: unknown): boolean =>
  isTable(valueAt(data, "inputs")) && isTable(valueAt(data, "outputs"));

export const isSourceMap = (data: unknown): boolean =>
  valueAt(data, "version") === 3 &&
  (Array.isArray(valueAt(data, "sources")) || Array.isArray(valueAt(data, "sections")));

function inputsOfMetafile(data: unknown): string[] {
  const inputs = entriesAt(data, "outputs").flatMap(([, output]) => entriesAt(output, "inputs"));
  return inputs.flatMap(([path, share]) => (valueAt(share, "bytesInOutput") === 0 ? [] : path));
}

function inputsOfMap(map: unknown): string[] {
  const root = textAt(map, "sourceRoot")?.replace(/\/?$/, "/") ?? "";
  const maps = [map, ...listAt(map, "sections").map((section) => valueAt(section, "map"))];
  return maps.flatMap((one) => textsAt(one, "sources")).map((path) => root + path);
}

/** Bundlers write paths from various folders, and put a scheme such as `webpack://app/` in front. */
function installedFolder(place: string, from: string, context: ReadContext): string | undefined {
  const inProject = place.slice(place.indexOf("node_modules/"));
  const withoutScheme = place.replace(/^[\w-]{2,}:(?:\/\/[^/]*\/)?/, "");
  const starts = [...upFrom(from), context.cwd];
  const candidates = [withoutScheme, inProject].flatMap((path) => starts.map((start) => absolute(start, path)));
  return candidates.find((folder) => isIn(context.snapshot, `${folder}/package.json`));
}

/** `folder` is that of the metafile or the map. Every package in the bundle ships, even a development dependency. */
export function readBundle(data: unknown, folder: string, context: ReadContext): Dependency[] {
  const inputs = isMetafile(data) ? inputsOfMetafile(data) : inputsOfMap(data);
  const places = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path.replaceAll("\\", "/"))?.[0] ?? []));
  return [...places].map((place) => {
    const found =
      installedFolder(place, folder, context) ??
      context.reject(
        `the bundle holds code from ${place}, which is not installed: install the packages, and build again`,
      );
    const manifest = manifestIn(found, context);
    return {
      ...identity("npm", textAt(manifest, "name") ?? nameOf(found), textAt(manifest, "version")),
      ...licensedByManifest(manifest, found, context),
      ...installedAt(found, manifest, context),
      development: false,
      searchText: `${place}/`,
    };
  });
}
