// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../../collections.js";
import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { type Dependency, declared, type Reject } from "./dependency.js";

const FOR_DEVELOPMENT = /^(?:DEV|TEST)_(?:DEPENDENCY_OF|TOOL_OF|CASE_OF|OF)$/;
/** In these, the second element needs the first: "A DEPENDENCY_OF B", "A PREREQUISITE_FOR B", "A CONTAINED_BY B". */
const BACKWARDS = /_(?:OF|FOR)$|^CONTAINED_BY$|^GENERATES$/;

interface Edge {
  readonly user: string;
  readonly type: string;
  readonly used: string;
}

function edgesIn(data: unknown): Edge[] {
  return listAt(data, "relationships").map((relation) => {
    const [from = "", type = "", to = ""] = ["spdxElementId", "relationshipType", "relatedSpdxElement"].map((key) =>
      textAt(relation, key),
    );
    return BACKWARDS.test(type) || type === "DESCRIBED_BY"
      ? { user: to, type, used: from }
      : { user: from, type, used: to };
  });
}

function reached(starts: Iterable<string>, edges: readonly Edge[]): Set<string> {
  const uses = groupBy(edges, ({ user }) => user);
  const found = new Set(starts);
  for (const id of found) for (const { used } of uses.get(id) ?? []) found.add(used);
  return found;
}

/**
 * The packages that ship. A package ships unless every chain of dependencies to it includes a development dependency.
 */
function shipped(ids: readonly string[], roots: ReadonlySet<string>, edges: readonly Edge[]): Set<string> {
  const forUse = edges.filter(({ type }) => !FOR_DEVELOPMENT.test(type) && !type.startsWith("DESCRIBE"));
  const firstTools = edges.flatMap(({ type, used }) => (FOR_DEVELOPMENT.test(type) ? used : []));
  const tools = reached(firstTools, forUse);
  const starts = ids.filter((id) => !tools.has(id) || (roots.size === 1 && roots.has(id)));
  return reached(starts, forUse);
}

/** An SPDX 2 bill of materials in JSON. */
export function readSpdx(data: unknown, reject: Reject): Dependency[] {
  if (!Array.isArray(valueAt(data, "packages"))) reject("the bill of materials has no list of packages");
  const edges = edgesIn(data);
  const described = new Set([
    ...textsAt(data, "documentDescribes"),
    ...edges.flatMap(({ type, used }) => (type.startsWith("DESCRIBE") ? used : [])),
  ]);
  const ids = listAt(data, "packages").flatMap((entry) => textAt(entry, "SPDXID") ?? textAt(entry, "name") ?? []);
  const ships = shipped(ids, described, edges);
  const extracted = listAt(data, "hasExtractedLicensingInfos");
  const names = new Map(extracted.map((one) => [textAt(one, "licenseId"), textAt(one, "name")]));
  const packages = listAt(data, "packages");
  return packages.flatMap((entry): Dependency[] => {
    const name = textAt(entry, "name") ?? reject("a package has no name");
    const id = textAt(entry, "SPDXID") ?? name;
    // If the document describes exactly one package, that is the project itself. Some tools describe every package.
    if (described.size === 1 && described.has(id) && (packages.length > 1 || id === "SPDXRef-Project")) return [];
    const license = ["licenseConcluded", "licenseDeclared"]
      .map((key) => textAt(entry, key))
      .find((text) => text && !/^(?:NOASSERTION|NONE)$/.test(text));
    const purl = listAt(entry, "externalRefs")
      .map((ref) => textAt(ref, "referenceLocator"))
      .find((locator) => locator?.startsWith("pkg:"));
    // --sbom writes a licence that has no SPDX id as a reference to its name. A policy knows it by that name.
    const refs = license?.match(/LicenseRef-named-\w+/g) ?? [];
    const rest = license?.replace(/^(?:LicenseRef-named-\w+(?: AND |$))+/, "") || undefined;
    const licenses = [
      ...refs.map((ref) => ({ text: names.get(ref) ?? ref })),
      ...declared(rest).map((one) => ({ ...one, names })),
    ];
    const version = textAt(entry, "versionInfo");
    return [{ name, version, purl, licenses, development: !ships.has(id), searchText: JSON.stringify(name) }];
  });
}
