// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { type Dependency, declared, type Reject } from "./dependency.js";

const FOR_DEVELOPMENT = /^(?:DEV|TEST)_(?:DEPENDENCY|TOOL)_OF$/;

/** An SPDX 2 bill of materials in JSON. */
export function readSpdx(data: unknown, reject: Reject): Dependency[] {
  if (!Array.isArray(valueAt(data, "packages"))) reject("the bill of materials has no list of packages");
  const described = new Set(textsAt(data, "documentDescribes"));
  const [forDevelopment, forUse] = [new Set<string>(), new Set<string>()];
  for (const relation of listAt(data, "relationships")) {
    const [from = "", type = "", to = ""] = ["spdxElementId", "relationshipType", "relatedSpdxElement"].map((key) =>
      textAt(relation, key),
    );
    if (type === "DESCRIBES") described.add(to);
    else if (type === "DESCRIBED_BY") described.add(from);
    else if (type.endsWith("_OF")) (FOR_DEVELOPMENT.test(type) ? forDevelopment : forUse).add(from);
    else forUse.add(to);
  }

  const extracted = listAt(data, "hasExtractedLicensingInfos");
  const names = new Map(extracted.map((one) => [textAt(one, "licenseId"), textAt(one, "name")]));
  const packages = listAt(data, "packages");
  return packages.flatMap((entry): Dependency[] => {
    const name = textAt(entry, "name") ?? reject("a package has no name");
    const id = textAt(entry, "SPDXID") ?? name;
    // The one package that the document describes is the project. Some tools describe every package.
    if (described.size === 1 && described.has(id) && packages.length > 1) return [];
    const license = ["licenseConcluded", "licenseDeclared"]
      .map((key) => textAt(entry, key))
      .find((text) => text && !/^(?:NOASSERTION|NONE)$/.test(text));
    const purl = listAt(entry, "externalRefs")
      .map((ref) => textAt(ref, "referenceLocator"))
      .find((locator) => locator?.startsWith("pkg:"));
    const development = forDevelopment.has(id) && !forUse.has(id);
    return [
      {
        name,
        version: textAt(entry, "versionInfo"),
        purl,
        licenses: declared(license).map((one) => ({ ...one, names })),
        development,
        landmark: JSON.stringify(name),
      },
    ];
  });
}
