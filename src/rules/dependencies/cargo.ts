// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { type Dependency, declared, identity, type Reject } from "./dependency.js";

function isForDevelopment(edge: unknown): boolean {
  const kinds = listAt(edge, "dep_kinds");
  return kinds.length > 0 && kinds.every((kind) => valueAt(kind, "kind") === "dev");
}

/** The packages that the workspace reaches without a development dependency. */
function shipped(members: readonly string[], nodes: readonly unknown[]): Set<string> {
  const byId = new Map(nodes.map((node) => [textAt(node, "id"), node]));
  const reached = new Set(members);
  for (const id of reached) {
    const edges = listAt(byId.get(id), "deps");
    const unshipped = edges.filter(isForDevelopment).map((edge) => textAt(edge, "pkg"));
    const all = [...textsAt(byId.get(id), "dependencies"), ...edges.flatMap((edge) => textsAt(edge, "pkg"))];
    for (const next of all) if (!unshipped.includes(next)) reached.add(next);
  }
  return reached;
}

/** The output of `cargo metadata`. */
export function readCargoMetadata(data: unknown, reject: Reject): Dependency[] {
  if (valueAt(data, "resolve") === null)
    reject("this file lists no dependencies: run cargo metadata without --no-deps");
  if (!Array.isArray(valueAt(data, "packages"))) reject("this file has no list of packages");
  const members = textsAt(data, "workspace_members");
  const nodes = listAt(data, "resolve", "nodes");
  const [needed, resolved] = [shipped(members, nodes), new Set(nodes.map((node) => textAt(node, "id")))];
  return listAt(data, "packages").flatMap((entry): Dependency[] => {
    const name = textAt(entry, "name") ?? reject("a package has no name");
    const id = textAt(entry, "id") ?? name;
    if (members.includes(id)) return [];
    // Crates from before SPDX expressions write MIT/Apache-2.0.
    const licenses = declared(textAt(entry, "license")?.replace(/ ?\/ ?/g, " OR "));
    const one = identity("cargo", name, textAt(entry, "version"));
    return [{ ...one, licenses, development: resolved.has(id) && !needed.has(id), searchText: JSON.stringify(id) }];
  });
}
