// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { listAt, textAt, valueAt } from "../../formats/values.js";
import { type Declared, type Dependency, declared, type Reject } from "./dependency.js";

/** XML wraps a list's items in one more element, and JSON does not. */
const itemsOf = (data: unknown, list: string, item: string): unknown[] =>
  Array.isArray(valueAt(data, list)) ? listAt(data, list) : listAt(data, list, item);
/** In XML a field may be an attribute, or an element that has attributes of its own. */
const fieldOf = (data: unknown, key: string): string | undefined =>
  textAt(data, key) ?? textAt(data, key, "#text") ?? textAt(data, `@${key}`);

function licensesOf(component: unknown): Declared[] {
  return listAt(component, "licenses").flatMap((choice) => [
    ...listAt(choice, "expression").flatMap((one) => declared(textAt(one) ?? textAt(one, "#text"))),
    ...listAt(choice, "license").map((one) => {
      const url = fieldOf(one, "url");
      return { text: fieldOf(one, "id") ?? fieldOf(one, "name") ?? url ?? "an unnamed licence", url };
    }),
  ]);
}

function isForDevelopment(component: unknown): boolean {
  const isSet = (property: unknown): boolean =>
    /^cdx:.*:(?:development|isDevRequirement)$/.test(fieldOf(property, "name") ?? "") &&
    (fieldOf(property, "value") ?? textAt(property, "#text")) === "true";
  return fieldOf(component, "scope") === "excluded" || itemsOf(component, "properties", "property").some(isSet);
}

function componentsIn(parent: unknown, reject: Reject): Dependency[] {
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
      landmark: purl?.split("?")[0] ?? own,
    };
    const isBareFile = fieldOf(component, "type") === "file" && dependency.licenses.length === 0;
    return [...(isBareFile ? [] : [dependency]), ...componentsIn(component, reject)];
  });
}

/** A CycloneDX bill of materials, from JSON or from the `bom` element of XML. */
export function readCycloneDx(bom: unknown, reject: Reject): Dependency[] {
  const listed = valueAt(bom, "components");
  const found = [...componentsIn(valueAt(bom, "metadata", "component"), reject), ...componentsIn(bom, reject)];
  const isEmptyList = listed === "" || Array.isArray(listed);
  return found.length > 0 || isEmptyList ? found : reject("the bill of materials has no list of components");
}
