// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Finding } from "../../finding.js";
import { memberAt } from "../../formats/json-spans.js";
import { lineOfKey, parseToml } from "../../formats/toml.js";
import { isTable, parseJson, valueAt } from "../../formats/values.js";
import { allLicenses, currentId } from "../../licenses/catalog.js";
import { canonical, readExpression } from "../../licenses/expression.js";
import { positionAt } from "../../text.js";

/** Each package manifest, and the keys under which it may name a licence. */
export const MANIFESTS: Readonly<Record<string, readonly string[]>> = {
  "package.json": ["license"],
  "Cargo.toml": ["package.license", "workspace.package.license"],
  "pyproject.toml": ["project.license", "tool.poetry.license"],
};

const fold = (name: string): string =>
  name.toLowerCase().replace(/\b(?:the|software|licen[cs]e|version)\b|\bv(?=\d)|\.0\b|[^a-z\d]/g, "");

function spell(name: string): string {
  return (
    allLicenses().find((one) => !one.deprecated && one.name.toLowerCase() === name.toLowerCase())?.id ?? currentId(name)
  );
}

/** `isFreeText` allows the loose spellings of Python's old `license.text`, such as "Apache 2.0" and "BSD". */
function agrees(declared: string, license: string, isFreeText: boolean): boolean {
  if (/^SEE LICENSE IN /.test(declared) || (declared === "UNLICENSED" && license.startsWith("LicenseRef-")))
    return true;
  const [found, wanted] = [declared.replace(/(?<=[\w+]) ?\/ ?(?=\w)/g, " OR "), license].map((text) =>
    canonical(readExpression(text), spell),
  );
  if (found === wanted) return true;
  return isFreeText && fold(declared) !== "" && !license.includes(" ") && fold(license).startsWith(fold(declared));
}

/** The findings on a manifest whose licence is not the configured one. */
export function reviewManifest(name: string, text: string, shown: string, license: string): Finding[] {
  const isJson = name.endsWith(".json");
  const data = isJson ? parseJson(text, shown) : parseToml(text, shown);
  return (MANIFESTS[name] ?? []).flatMap((key): Finding[] => {
    const value = valueAt(data, ...key.split("."));
    const declared = isTable(value) ? (value.text ?? value.type) : Array.isArray(value) ? value.join(" OR ") : value;
    if (typeof declared !== "string" || agrees(declared, license, isTable(value))) return [];
    const position = isJson
      ? positionAt(text, memberAt(text, 0, key)?.start ?? 0)
      : { line: lineOfKey(text, key.split(".")), column: 1 };
    const hint = "make the manifest and the configured licence agree";
    return [
      {
        rule: "manifest-license",
        path: shown,
        ...position,
        message: `${key} names another licence`,
        expected: license,
        found: declared,
        hint,
        fixable: false,
      },
    ];
  });
}
