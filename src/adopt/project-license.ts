// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds a project's licence: in its headers first, then in its manifests and its licence files.

import { spdxId } from "../licenses/catalog.js";
import { bareName } from "../licenses/copyright.js";
import { expressionProblem } from "../licenses/expression.js";
import { recognise } from "../licenses/recognise.js";
import { licensesDeclaredIn, MANIFESTS } from "../rules/license-file/manifest.js";
import { holdersInLicense } from "../rules/origin/license-files.js";
import { holderIn } from "./learn.js";
import type { Tree } from "./tree.js";

export const LICENSE_NAME = /^(?:(?:mit-|un)?licen[cs]e|copying)(?:[-.][\w.-]+)?$/i;

export interface ProjectLicense {
  readonly license: string | undefined;
  /** The holder that the licence file names. */
  readonly holder: string | undefined;
  /** Every holder that the licence files name. */
  readonly holders: readonly string[];
  /** A sentence for the user, if the headers and the licence files name different licences. */
  readonly disagreement: string | undefined;
}

/** The names under which headers mention a family of licences, and how the ids of that family start. */
const FAMILIES: readonly (readonly [name: RegExp, idStart: string])[] = [
  [/\bAffero\b|\bAGPL/i, "AGPL"],
  [/\b(?:Lesser|Library) General Public|\bLGPL/i, "LGPL"],
  [/\bGeneral Public Licen|\bGPL/i, "GPL"],
  [/\bApache Licen|\bApache[- ]2/i, "Apache"],
  [/\bMozilla Public|\bMPL\b/, "MPL"],
  [/\bEclipse Public|\bEPL\b/, "EPL"],
  [/\bMIT\b|Permission is hereby granted, free/, "MIT"],
  [/\bBSD\b|Redistribution and use in source/, "BSD"],
  [/\bISC\b/, "ISC"],
];

/** The ids that a header names by family and version. "version 2 or (at your option) version 3" names two. */
function idsNamedIn(header: string, family: string): string[] {
  const versions = Array.from(
    header.matchAll(/(?:\bversion |\bv\.? ?|(?:GPL|Apache|PL)[-v]?)(\d(?:\.\d)?)\b/gi),
    ([, number = ""]) => (number.includes(".") ? number : `${number}.0`),
  );
  const ending = family.endsWith("GPL") ? (/later version|or.later/i.test(header) ? "-or-later" : "-only") : "";
  const ids = [family, ...versions.map((version) => `${family}-${version}${ending}`)];
  return [...new Set(ids.flatMap((id) => spdxId(id) ?? []))];
}

function declaredLicense(tree: Tree): string | undefined {
  const found = Object.keys(MANIFESTS).flatMap((name) => {
    const text = tree.read(name);
    return text === undefined ? [] : licensesDeclaredIn(name, text, tree.toDisplayPath(name));
  });
  return found.find((license) => license && !expressionProblem(license));
}

/** The licence that a header names. `known` are the project's other statements, which tell one BSD licence from another. */
function licenseInHeader(header: string, known: readonly string[]): string | undefined {
  const tagged = /SPDX-License-Identifier: (.+)/.exec(header)?.[1];
  if (tagged && !expressionProblem(tagged)) return tagged;
  const words = header.replace(/\s+/g, " ");
  const family = FAMILIES.find(([name]) => name.test(words))?.[1];
  if (family === undefined) return known[0];
  const named = idsNamedIn(words, family);
  const choice = known.find((license) => license.includes(" ") && named.some((id) => license.includes(id)));
  return choice ?? (named.join(" OR ") || known.find((license) => license.startsWith(family)));
}

export function projectLicense(tree: Tree, header: string): ProjectLicense {
  const texts = tree.files.filter((path) => LICENSE_NAME.test(path)).map((path) => tree.read(path) ?? "");
  const readings = texts.map(recognise);
  const inFiles = [
    ...readings.flatMap((one) => ("ids" in one ? one.ids : [])),
    ...readings.flatMap((one) => ("ids" in one || !one.isExtra ? [] : (one.nearest ?? []))),
  ];
  const license = licenseInHeader(header, [declaredLicense(tree) ?? [], inFiles].flat());
  // The text of a GNU licence is the same for "-only" and "-or-later".
  const agrees = inFiles.length === 0 || inFiles.some((id) => license?.includes(id.replace(/-only$/, "")) ?? true);
  return {
    license,
    holder: texts.map(holderIn).find((name) => name !== undefined),
    holders: texts.flatMap(holdersInLicense).map(bareName),
    disagreement: agrees
      ? undefined
      : `The headers or the manifest say ${license}, but the licence file holds ${inFiles[0]}. The config uses ${license}. Check which is right.`,
  };
}
