// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { type Finding, withHelp } from "../../finding.js";
import { memberAt, parseJson } from "../../formats/json.js";
import { licensesOfPom, parsePom } from "../../formats/pom.js";
import { lineOfKey, parseToml } from "../../formats/toml.js";
import { isTable, listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { licensesClassified, namesLicense, spdxId } from "../../licenses/catalog.js";
import { canonical, licensesIn, readExpression } from "../../licenses/expression.js";
import { idOfPomLicense } from "../../licenses/java-names.js";
import { licenseNamed, licensesMentioned, nameKey } from "../../licenses/names.js";
import { positionAt } from "../../text.js";

/** Each package manifest, and the keys under which it may name a licence. */
export const MANIFESTS: Readonly<Record<string, readonly string[]>> = {
  "package.json": ["license", "licenses"],
  "Cargo.toml": [
    "package.license",
    "package.license-file",
    "workspace.package.license",
    "workspace.package.license-file",
  ],
  "pom.xml": ["licenses"],
  "pyproject.toml": ["project.license", "project.classifiers", "tool.poetry.license", "tool.poetry.classifiers"],
};

/** The project's licence, and ways to know its text. */
export interface Ours {
  readonly license: string;
  readonly isOurText: (text: string) => boolean;
  readonly isOurFile: (name: string) => boolean;
}

const spell = (name: string): string => licenseNamed(name)?.id ?? name;

/** True if `declared` is a less exact name for the licence `id`, as "BSD" is for BSD-3-Clause. */
function isLooseName(declared: string, id: string): boolean {
  const key = nameKey(declared);
  const isExact = spdxId(declared) !== undefined || (licenseNamed(declared) !== undefined && !/gpl/.test(key));
  return !isExact && key !== "" && `${nameKey(id)} `.startsWith(`${key} `);
}

/**
 * True if a manifest's licence is ours. `isFreeText` also allows a loose name or the whole text, as in Python's old
 * `license.text`.
 */
function agrees(declared: string, ours: Ours, isFreeText: boolean): boolean {
  const { license } = ours;
  const file = /^SEE LICEN[CS]E IN (.+)/.exec(declared)?.[1];
  if (file) return ours.isOurFile(file);
  if (declared === "UNLICENSED") return license.startsWith("LicenseRef-");
  const [found, wanted] = [declared.replace(/(?<=[\w+]) ?\/ ?(?=\w)/g, " OR "), license].map((text) =>
    canonical(readExpression(text), spell),
  );
  if (found === wanted || spell(declared) === license) return true;
  return isFreeText && ((!license.includes(" ") && isLooseName(declared, license)) || ours.isOurText(declared));
}

function classifierAgrees(classifier: string, { license }: Ours): boolean {
  if (!namesLicense(classifier)) return true;
  const ids = licensesIn(readExpression(license));
  if (ids.some((id) => id.startsWith("LicenseRef-")) && !classifier.includes("OSI")) return true;
  const exact = licensesClassified(classifier);
  // One classifier, such as "BSD License", may stand for several ids, and another names no version.
  const meant =
    exact.length > 0 && /\d|MIT/.test(classifier)
      ? exact
      : [...exact, ...licensesMentioned(classifier.split(" :: ").at(-1) ?? "")];
  return meant.length === 0
    ? !/Proprietary|non-commercial|Freeware/.test(classifier)
    : meant.some(({ id }) => ids.includes(id));
}

/** The licences that a manifest's key offers, in any of the forms that the ecosystems have had. */
function choicesIn(value: unknown): string[] {
  return listAt(value).flatMap(
    (one) => textAt(one) ?? textAt(one, "text") ?? textAt(one, "type") ?? textAt(one, "name") ?? [],
  );
}

function parseManifest(name: string, text: string, displayPath: string): unknown {
  if (name === "pom.xml")
    return {
      licenses: licensesOfPom([parsePom(text, displayPath, true)]).map((one) => idOfPomLicense(one) ?? one.name),
    };
  return name.endsWith(".json") ? parseJson(text, displayPath) : parseToml(text, displayPath);
}

/** The licences that a manifest names for its own package, each as an SPDX id where that is certain. */
export function licensesDeclaredIn(name: string, text: string, displayPath: string): string[] {
  const data = parseManifest(name, text, displayPath);
  const keys = MANIFESTS[name]?.filter((key) => /licenses?$/.test(key)) ?? [];
  return keys.flatMap(
    (key) =>
      choicesIn(valueAt(data, ...key.split(".")))
        .map(spell)
        .join(" OR ") || [],
  );
}

/** What a key declares, if that is not our licence. */
function disagreement(data: unknown, key: string, ours: Ours): string | undefined {
  const path = key.split(".");
  const value = valueAt(data, ...path);
  if (key.endsWith("classifiers")) return textsAt(data, ...path).find((one) => !classifierAgrees(one, ours));
  const file = key.endsWith("license-file") ? textAt(value) : textAt(value, "file");
  if (file !== undefined) return ours.isOurFile(file) ? undefined : file;
  const choices = choicesIn(value);
  const declared = choices.join(" OR ");
  const isFreeText = isTable(value) || key === "licenses" || key.includes("poetry");
  return choices.length === 0 || agrees(declared, ours, isFreeText) ? undefined : declared;
}

/** The findings on a manifest whose licence is not the configured one. */
export function checkManifest(name: string, text: string, displayPath: string, ours: Ours): Finding[] {
  const isJson = name.endsWith(".json");
  const data = parseManifest(name, text, displayPath);
  return (MANIFESTS[name] ?? []).flatMap((key): Finding[] => {
    const found = disagreement(data, key, ours);
    if (found === undefined) return [];
    const position = isJson
      ? positionAt(text, memberAt(text, 0, key)?.start ?? 0)
      : name === "pom.xml"
        ? positionAt(text, Math.max(0, text.indexOf("<licenses>")))
        : { line: lineOfKey(text, key.split(".")), column: 1 };
    const message = `The key ${key} names the licence ${found.slice(0, 80)}, not ${ours.license}`;
    const help = withHelp(
      `Change it to ${ours.license}.`,
      "If the manifest is right, correct boilersuite's license setting.",
    );
    const detail = { key: `${key} names another licence`, expected: ours.license, found, ...help, fixable: false };
    return [{ rule: "manifest-license", path: displayPath, ...position, message, ...detail }];
  });
}
