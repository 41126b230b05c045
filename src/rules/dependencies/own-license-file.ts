// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Compares what a package declares with the licence file that it ships.

import { memoised } from "../../collections.js";
import { nameOf } from "../../files/paths.js";
import { licenseText, spdxId, withoutOnlyOrLater } from "../../licenses/catalog.js";
import { leavesOf, readExpression } from "../../licenses/expression.js";
import { licenseNamed, licensesMentioned } from "../../licenses/names.js";
import { holdsBodyOf, resembles } from "../../licenses/resemblance.js";
import type { Dependency } from "./dependency.js";
import { licensedBy } from "./installed/license-files.js";

const MAIN_FILE = /^(?:licen[cs]e|copying(?:\.lesser|\.lib)?)(?:\.(?:txt|md|rst|markdown))?$/i;

/** A licence's text does not show "only" or "or later". A package under the LGPL ships the GPL's text too. */
const versionOf = (id: string): string => withoutOnlyOrLater(id.replace(/ WITH .*/, ""));
const isCoveredBy = (found: string, declared: string): boolean =>
  versionOf(found) === versionOf(declared) || (found.startsWith("GPL-") && declared.startsWith("LGPL-"));

/** Each licence that a declared text may mean. "BSD" may mean many. */
const meaningsOf = memoised((text: string): string[] =>
  leavesOf(readExpression(text)).flatMap(
    ({ license }) => licenseNamed(license)?.id ?? licensesMentioned(license).map(({ id }) => id),
  ),
);

/** Each of these has a stricter relative with nearly the same text, as the GPL has the AGPL. A clause then tells them apart. */
const STRICTER_RELATIVE =
  /affero|server side public|advertising materials|good, not evil|nuclear|military|neither the name/i;

/** Naming a licence from its text is slow. Most files are plainly the declared licence, so they need no such search. */
function isPlainly(text: string, id: string): boolean {
  if (!spdxId(id)) return false;
  const clause = STRICTER_RELATIVE.exec(text)?.[0].toLowerCase();
  const isOfRelative = clause !== undefined && (id.includes("GPL") || !licenseText(id).toLowerCase().includes(clause));
  return isOfRelative ? holdsBodyOf(text, id) : resembles(text, id);
}

/**
 * If the package's licence file is word for word another licence than it declares, both apply. A text that is reworded
 * or not known changes nothing.
 */
export function withOwnLicenseFile(dependency: Dependency): Dependency {
  const { licenses, readOwnTexts, digest } = dependency;
  if (licenses.length === 0 || digest || !readOwnTexts) return dependency;
  const texts = readOwnTexts();
  const main = texts.filter(({ name }) => MAIN_FILE.test(nameOf(name)));
  const deciding = main.length > 0 ? main : texts;
  const meant = licenses.flatMap(({ text }) => meaningsOf(text));
  if (deciding.some(({ text }) => meant.some((id) => isPlainly(text, id)))) return dependency;
  const read = licensedBy(deciding.map(({ name, text }) => [name, text]));
  const agrees = read.licenses.some(({ text }) => meant.some((id) => isCoveredBy(text, id)));
  if (agrees || read.licenses.length === 0 || read.unknownText) return dependency;
  return {
    ...dependency,
    licenses: [...licenses, ...read.licenses],
    source: `${dependency.source ?? "its metadata"}, and its ${read.source}`,
  };
}
