// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { decode } from "../../files/decode.js";
import { nameOf } from "../../files/paths.js";
import type { Hash } from "../../finding.js";
import { isTable, listAt, textAt, valueAt } from "../../formats/values.js";
import { bundleLicenses } from "../../licenses/java-names.js";
import type { Declared, Dependency, PackageText, Reject } from "./dependency.js";
import { isNoticeName, type Licensed, licensedBy, packageText } from "./installed/license-files.js";
import { asChoice } from "./java/maven-package.js";

/** XML wraps a list's items in one more element, and JSON does not. */
const itemsOf = (data: unknown, list: string, item: string): unknown[] =>
  Array.isArray(valueAt(data, list)) ? listAt(data, list) : listAt(data, list, item);
/** In XML a field may be an attribute, or an element that has attributes of its own. */
const fieldOf = (data: unknown, key: string): string | undefined =>
  textAt(data, key) ?? textAt(data, key, "#text") ?? textAt(data, `@${key}`);

/** The keys that may stand beside a licence in a component's list, and that name no licence themselves. */
const DETAILS = /^(?:@.*|acknowledgement|bom-ref|expressionDetails|licensing|properties)$/;
const DEEPEST = 64;

function licenseIn(kind: string, one: unknown): Declared {
  const url = fieldOf(one, "url");
  const name = fieldOf(one, "name") ?? "";
  const [fromOsgi] = /;\s*link=/.test(name) ? asChoice(bundleLicenses(name)) : [];
  if (fromOsgi) return fromOsgi;
  if (kind === "license")
    return { text: fieldOf(one, "id") ?? fieldOf(one, "name") ?? url ?? "an unnamed licence", url };
  const text =
    kind === "expression"
      ? (textAt(one) ?? textAt(one, "#text"))
      : kind === "expression-detailed"
        ? fieldOf(one, "expression")
        : undefined;
  return { text: text ?? `a licence element that is not understood, ${kind}` };
}

const choicesOf = (component: unknown): unknown[] => [
  ...listAt(component, "licenses"),
  ...listAt(component, "evidence", "licenses"),
];

/** cyclonedx-npm attaches each licence file as if it were a licence with the name "file: LICENSE". */
const attachedName = (license: unknown): string | undefined =>
  valueAt(license, "text") === undefined ? undefined : /^file: (.+)/.exec(fieldOf(license, "name") ?? "")?.[1];

/** The licence texts that the bill of materials holds for a component. */
function textsHeld(component: unknown): PackageText[] {
  return choicesOf(component)
    .flatMap((choice) => listAt(choice, "license"))
    .flatMap((license) => {
      const held = valueAt(license, "text");
      const content = textAt(held) ?? textAt(held, "content") ?? textAt(held, "#text");
      const name = attachedName(license) ?? "LICENSE";
      const decoded =
        content && decode(Buffer.from(content, fieldOf(held, "encoding") === "base64" ? "base64" : "utf8"), true, name);
      return decoded ? packageText(name, decoded, "the bill of materials") : [];
    });
}

function licensedIn(component: unknown): Licensed & Pick<Dependency, "readTexts" | "readOwnTexts"> {
  const [licenses, texts] = [licensesOf(component), textsHeld(component)];
  if (texts.length === 0) return { licenses };
  const own = texts.filter(({ name }) => !isNoticeName(nameOf(name)));
  const licensed = licenses.length > 0 ? { licenses } : licensedBy(own.map(({ name, text }) => [name, text]));
  return { ...licensed, readTexts: () => texts, readOwnTexts: () => own };
}

function propertyOf(component: unknown, name: string): string | undefined {
  const property = itemsOf(component, "properties", "property").find((one) => fieldOf(one, "name") === name);
  return fieldOf(property, "value") ?? textAt(property, "#text");
}

function hashesOf(component: unknown): Hash[] {
  return itemsOf(component, "hashes", "hash").flatMap((hash) => {
    const [algorithm, hex] = [fieldOf(hash, "alg"), fieldOf(hash, "content") ?? textAt(hash, "#text")];
    return hex && (algorithm === "SHA-1" || algorithm === "SHA-256" || algorithm === "SHA-512")
      ? { algorithm, hex }
      : [];
  });
}

function licensesOf(component: unknown): Declared[] {
  return choicesOf(component).flatMap((choice) =>
    isTable(choice)
      ? Object.keys(choice).flatMap((kind) =>
          DETAILS.test(kind)
            ? []
            : listAt(choice, kind)
                .filter((one) => !attachedName(one))
                .map((one) => licenseIn(kind, one)),
        )
      : [licenseIn("expression", choice)],
  );
}

/**
 * True for an entry that is a lock file and not a package. Trivy lists each lock file that it reads as an application.
 */
function isLockFile(component: unknown): boolean {
  const isClass = (property: unknown): boolean => fieldOf(property, "name") === "aquasecurity:trivy:Class";
  return (
    fieldOf(component, "type") === "application" &&
    !fieldOf(component, "purl") &&
    itemsOf(component, "properties", "property").some(isClass)
  );
}

function isForDevelopment(component: unknown): boolean {
  const isSet = (property: unknown): boolean =>
    /^cdx:.*:(?:development|isDevRequirement)$/.test(fieldOf(property, "name") ?? "") &&
    (fieldOf(property, "value") ?? textAt(property, "#text")) === "true";
  return fieldOf(component, "scope") === "excluded" || itemsOf(component, "properties", "property").some(isSet);
}

function componentsIn(parent: unknown, reject: Reject, depth = 0): Dependency[] {
  if (depth > DEEPEST) reject(`its components nest more than ${DEEPEST} deep`);
  return itemsOf(parent, "components", "component").flatMap((component) => {
    const own = fieldOf(component, "name") ?? reject("a component has no name");
    const [group, purl] = [fieldOf(component, "group"), fieldOf(component, "purl")];
    const dependency: Dependency = {
      name: group
        ? `${group}${purl?.startsWith("pkg:maven/") || (!purl && group.includes(".")) ? ":" : "/"}${own}`
        : own,
      version: fieldOf(component, "version"),
      purl,
      ...licensedIn(component),
      place: propertyOf(component, "cdx:npm:package:path"),
      hashes: hashesOf(component),
      development: isForDevelopment(component),
      searchText: purl?.split("?")[0] ?? own,
    };
    const isBareFile =
      (fieldOf(component, "type") === "file" || isLockFile(component)) && dependency.licenses.length === 0;
    return [...(isBareFile ? [] : [dependency]), ...componentsIn(component, reject, depth + 1)];
  });
}

/** A CycloneDX bill of materials, from JSON or from the `bom` element of XML. */
export function readCycloneDx(bom: unknown, reject: Reject): Dependency[] {
  const listed = valueAt(bom, "components");
  const project = valueAt(bom, "metadata", "component");
  // cargo-cyclonedx lists the project's programs inside it. Each has the project's package URL, with a path after "#".
  const isTarget = ({ purl }: Dependency): boolean =>
    !!purl?.includes("#") && purl.split(/[?#]/)[0] === fieldOf(project, "purl")?.split(/[?#]/)[0];
  const found = [...componentsIn(project, reject).filter((one) => !isTarget(one)), ...componentsIn(bom, reject)];
  const isEmptyList = listed === "" || Array.isArray(listed) || valueAt(listed, "component") !== undefined;
  return found.length > 0 || isEmptyList ? found : reject("the bill of materials has no list of components");
}
