// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { NOT_KNOWN } from "../../package-names.js";
import { asSpdx, type Inventory, joinedByAnd, PROJECT_ID, shortHash } from "./inventory.js";

const elementOf = (id: string): string => `SPDXRef-${id === PROJECT_ID ? "Project" : `Package-${shortHash(id)}`}`;

export function spdxDocument({ project, components, needs, created, urn, toolVersion }: Inventory): unknown {
  /** Each `LicenseRef-…` in the document must be defined, with its name. */
  const references = new Map<string, string>();
  const expressionOf = (texts: readonly string[]): string => {
    const named = texts
      .filter((text) => !asSpdx(text))
      .map((text) => [`LicenseRef-named-${shortHash(text)}`, text] as const);
    const expressions = texts.flatMap((text) => asSpdx(text) ?? []);
    for (const [id, name] of named) references.set(id, name);
    for (const id of expressions.join(" ").match(/LicenseRef-[\w.-]+/g) ?? [])
      references.set(id, id.slice("LicenseRef-".length));
    return joinedByAnd([...named.map(([id]) => id), ...expressions]) || NOT_KNOWN;
  };
  const unknown = { downloadLocation: NOT_KNOWN, filesAnalyzed: false, copyrightText: NOT_KNOWN };
  const packages = components.map(({ id, name, version, purl, address, hashes, declared, concluded }) => ({
    SPDXID: elementOf(id),
    name,
    versionInfo: version,
    ...unknown,
    homepage: address && /^https?:\/\/\S+$/.test(address) ? address : undefined,
    licenseDeclared: expressionOf(declared),
    licenseConcluded: expressionOf(concluded),
    checksums:
      hashes.length > 0
        ? hashes.map(({ algorithm, hex }) => ({ algorithm: algorithm.replace("-", ""), checksumValue: hex }))
        : undefined,
    externalRefs: purl && [{ referenceCategory: "PACKAGE-MANAGER", referenceType: "purl", referenceLocator: purl }],
  }));
  const relation = (from: string, relationshipType: string, to: string): unknown => ({
    spdxElementId: from,
    relationshipType,
    relatedSpdxElement: to,
  });
  return {
    spdxVersion: "SPDX-2.3",
    dataLicense: "CC0-1.0",
    SPDXID: "SPDXRef-DOCUMENT",
    name: project.name,
    documentNamespace: urn,
    creationInfo: { created, creators: [`Tool: boilersuite-${toolVersion}`] },
    packages: [
      {
        SPDXID: elementOf(PROJECT_ID),
        name: project.name,
        versionInfo: project.version,
        ...unknown,
        primaryPackagePurpose: "APPLICATION",
      },
      ...packages,
    ],
    hasExtractedLicensingInfos: Array.from(references, ([licenseId, name]) => ({
      licenseId,
      name,
      extractedText: NOT_KNOWN,
    })),
    relationships: [
      relation("SPDXRef-DOCUMENT", "DESCRIBES", elementOf(PROJECT_ID)),
      ...[...needs].flatMap(([id, others]) =>
        others.map((other) => relation(elementOf(id), "DEPENDS_ON", elementOf(other))),
      ),
    ],
  };
}
