// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { NOT_KNOWN } from "../../package-names.js";
import { asSpdx, type Component, type Inventory, joinedByAnd, PROJECT_ID } from "./inventory.js";

/** CycloneDX takes one expression, or a list of single licences. */
function licensesOf({ declared, concluded }: Component): unknown[] | undefined {
  const [texts, acknowledgement] = concluded.length > 0 ? [concluded, "concluded"] : [declared, "declared"];
  const expressions = texts.flatMap((text) => asSpdx(text) ?? []);
  if (texts.length === 0) return undefined;
  if (expressions.length === texts.length) return [{ expression: joinedByAnd(expressions), acknowledgement }];
  return texts.map((name) => ({ license: { name, acknowledgement } }));
}

function componentOf(component: Component): unknown {
  const { id, name, version, purl, address, hashes, declared, concluded } = component;
  const [, group, artifact] = (purl?.startsWith("pkg:maven/") && /^(.+):(.+)$/.exec(name)) || [];
  const properties = [
    ...(concluded.length > 0 ? declared.map((value) => ({ name: "boilersuite:declared-license", value })) : []),
    ...(concluded.length + declared.length === 0 ? [{ name: "boilersuite:license", value: NOT_KNOWN }] : []),
  ];
  return {
    type: "library",
    "bom-ref": id,
    group,
    name: artifact ?? name,
    version,
    purl,
    hashes: hashes.length > 0 ? hashes.map(({ algorithm, hex }) => ({ alg: algorithm, content: hex })) : undefined,
    licenses: licensesOf(component),
    externalReferences: address && /^https?:\/\/\S+$/.test(address) ? [{ type: "website", url: address }] : undefined,
    properties: properties.length > 0 ? properties : undefined,
  };
}

export function cycloneDxDocument({ project, components, needs, created, urn, toolVersion }: Inventory): unknown {
  return {
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    serialNumber: urn,
    version: 1,
    metadata: {
      timestamp: created,
      tools: { components: [{ type: "application", name: "boilersuite", version: toolVersion }] },
      component: { type: "application", "bom-ref": PROJECT_ID, ...project },
    },
    components: components.map(componentOf),
    dependencies: Array.from(needs, ([ref, dependsOn]) => ({ ref, dependsOn })),
  };
}
