// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Compares what a package declares with the licence file that it ships.

import { memoised } from "../../collections.js";
import { nameOf } from "../../files/paths.js";
import { spdxId, withoutOnlyOrLater } from "../../licenses/catalog.js";
import { leavesOf, readExpression } from "../../licenses/expression.js";
import { licenseNamed, licensesMentioned } from "../../licenses/names.js";
import { licensesHeldIn } from "../../licenses/recognise.js";
import type { Dependency } from "./dependency.js";
import { licensedBy } from "./installed/license-files.js";

const MAIN_FILE = /^(?:licen[cs]e|copying(?:\.lesser|\.lib)?)(?:\.(?:txt|md|rst|markdown))?$/i;

/** A licence's text does not show "only" or "or later". The "Views" sentence is a disclaimer, and sets no condition. */
const versionOf = (id: string): string => withoutOnlyOrLater(id.replace(/ WITH .*|-Views$/, ""));
/** A package under the LGPL ships the GPL's text too. */
const isCoveredBy = (found: string, declared: string): boolean =>
  versionOf(found) === versionOf(declared) || (found.startsWith("GPL-") && declared.startsWith("LGPL-"));

/** Whoever keeps to the declared licence keeps to these too. */
const WITHOUT_CONDITIONS = ["0BSD", "MIT-0"];

/** Each licence that a declared text may mean. "BSD" may mean many. */
const meaningsOf = memoised((text: string): string[] =>
  leavesOf(readExpression(text)).flatMap(
    ({ license }) => licenseNamed(license)?.id ?? licensesMentioned(license).map(({ id }) => id),
  ),
);

/**
 * If the package's licence file holds another licence word for word, and not the one that it declares, both apply. A
 * text that is reworded or not known changes nothing.
 */
export function withOwnLicenseFile(dependency: Dependency): Dependency {
  const { licenses, readOwnTexts, digest } = dependency;
  if (licenses.length === 0 || digest || !readOwnTexts) return dependency;
  const texts = readOwnTexts();
  const main = texts.filter(({ name }) => MAIN_FILE.test(nameOf(name)));
  const deciding = main.length > 0 ? main : texts;
  const meant = licenses.flatMap(({ text }) => meaningsOf(text));
  const held = deciding.flatMap(({ text }) => licensesHeldIn(text, meant.filter(spdxId)));
  const holdsDeclared = held.some((found) => meant.some((id) => isCoveredBy(found, id)));
  if (holdsDeclared || held.every((id) => WITHOUT_CONDITIONS.includes(id))) return dependency;
  // Only the full reading knows the exceptions, and that the LGPL comes with the GPL's text.
  const read = licensedBy(deciding.map(({ name, text }) => [name, text]));
  const others = read.unknownText ? [...new Set(held)].map((text) => ({ text, isConcluded: true })) : read.licenses;
  return {
    ...dependency,
    licenses: [...licenses, ...others],
    contradictingFiles: read.source,
    source: `${dependency.source ?? "its metadata"}, and its ${read.source}`,
  };
}
