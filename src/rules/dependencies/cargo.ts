// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { absolute, folderOf } from "../../files/paths.js";
import { isIn } from "../../files/snapshot.js";
import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { chainTo, type Dependency, identity, type ReadContext, reachedFrom } from "./dependency.js";
import { crateIn } from "./installed/crate.js";

function isForDevelopment(edge: unknown): boolean {
  const kinds = listAt(edge, "dep_kinds");
  return kinds.length > 0 && kinds.every((kind) => valueAt(kind, "kind") === "dev");
}

/** The packages that the workspace reaches without a development dependency, each with the one that first needed it. */
function shipped(members: readonly string[], nodes: readonly unknown[]): Map<string, string | undefined> {
  const byId = new Map(nodes.map((node) => [textAt(node, "id"), node]));
  return reachedFrom(members, (id) => {
    const edges = listAt(byId.get(id), "deps");
    const unshipped = edges.filter(isForDevelopment).map((edge) => textAt(edge, "pkg"));
    const all = [...textsAt(byId.get(id), "dependencies"), ...edges.flatMap((edge) => textsAt(edge, "pkg"))];
    return all.filter((next) => !unshipped.includes(next));
  });
}

/** The output of `cargo metadata`. */
export function readCargoMetadata(data: unknown, context: ReadContext): Dependency[] {
  const { reject } = context;
  if (valueAt(data, "resolve") === null)
    reject("this file lists no dependencies: run cargo metadata without --no-deps");
  if (!Array.isArray(valueAt(data, "packages"))) reject("this file has no list of packages");
  const members = textsAt(data, "workspace_members");
  const nodes = listAt(data, "resolve", "nodes");
  const [needed, resolved] = [shipped(members, nodes), new Set(nodes.map((node) => textAt(node, "id")))];
  const names = new Map(listAt(data, "packages").map((entry) => [textAt(entry, "id"), textAt(entry, "name")]));
  const needs = new Map(nodes.map((node) => [textAt(node, "id"), textsAt(node, "dependencies")]));
  const titles = new Map(
    listAt(data, "packages").map((entry) => [
      textAt(entry, "id"),
      `${textAt(entry, "name")}@${textAt(entry, "version")}`,
    ]),
  );
  return listAt(data, "packages").flatMap((entry): Dependency[] => {
    const name = textAt(entry, "name") ?? reject("a package has no name");
    const id = textAt(entry, "id") ?? name;
    if (members.includes(id)) return [];

    const one = identity("cargo", name, textAt(entry, "version"));
    const manifest = textAt(entry, "manifest_path");
    const folder = manifest && isIn(context.snapshot, manifest) ? folderOf(absolute(manifest, ".")) : undefined;
    return [
      {
        ...one,
        ...crateIn(folder, textAt(entry, "license"), textAt(entry, "license_file"), context),
        needs: needs.get(id)?.flatMap((other) => titles.get(other) ?? []),
        development: resolved.has(id) && !needed.has(id),
        chain: chainTo(id, needed, (other) => (members.includes(other) ? undefined : names.get(other))),
        address: textAt(entry, "repository") ?? textAt(entry, "homepage"),

        searchText: JSON.stringify(id),
      },
    ];
  });
}
