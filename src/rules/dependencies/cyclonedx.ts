// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { isTable, listAt, textAt, valueAt } from "../../formats/values.js";
import type { Declared, Dependency, Reject } from "./dependency.js";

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

function licensesOf(component: unknown): Declared[] {
  return [...listAt(component, "licenses"), ...listAt(component, "evidence", "licenses")].flatMap((choice) =>
    isTable(choice)
      ? Object.keys(choice).flatMap((kind) =>
          DETAILS.test(kind) ? [] : listAt(choice, kind).map((one) => licenseIn(kind, one)),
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
      licenses: licensesOf(component),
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
  const found = [...componentsIn(valueAt(bom, "metadata", "component"), reject), ...componentsIn(bom, reject)];
  const isEmptyList = listed === "" || Array.isArray(listed) || valueAt(listed, "component") !== undefined;
  return found.length > 0 || isEmptyList ? found : reject("the bill of materials has no list of components");
}
