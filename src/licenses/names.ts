// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../collections.js";
import { allLicenses, currentId, type License } from "./catalog.js";

/** Spellings that mean the same, tried in this order on lower-case text. */
const SAME: readonly (readonly [RegExp, string])[] = [
  [/\b(?:gnu )?affero (?:gpl|general public licen[cs]e)/g, "agpl"],
  [/\b(?:gnu )?(?:lesser|library) (?:gpl|general public licen[cs]e)/g, "lgpl"],
  [/\bgeneral public licen[cs]e/g, "gpl"],
  [/\bmozilla public licen[cs]e/g, "mpl"],
  [/\beclipse public licen[cs]e/g, "epl"],
  [/\bserver side public licen[cs]e/g, "sspl"],
  // This splits "GPLv3", "GPL3" and "Apache2" into a name and a version.
  [/(?<=[a-z]{3})v?(?=\d)/g, " "],
  [/\b(?:the|gnu|version|software|licen[cs]e|only)\b|\bv\.? ?(?=\d)|\.0(?![.\d])/g, ""],
  [/\+|\bor[ -](?:any[ -])?later\b/g, " later"],
  [/[\s,"-]+/g, " "],
];

const NICKNAMES: Readonly<Record<string, string>> = {
  "New BSD": "BSD-3-Clause",
  "Modified BSD": "BSD-3-Clause",
  "3-Clause BSD": "BSD-3-Clause",
  "Simplified BSD": "BSD-2-Clause",
  "2-Clause BSD": "BSD-2-Clause",
  Expat: "MIT",
};

/**
 * A key that is equal for all spellings of one licence, such as "The Apache Software License, Version 2.0" and
 * "Apache-2.0".
 */
export function nameKey(text: string): string {
  return SAME.reduce((key, [pattern, same]) => key.replace(pattern, same), text.toLowerCase()).trim();
}

let byKey: Map<string, License | undefined> | undefined;

/** The licence that all of `text` names, by its id, its name or a usual spelling. */
export function licenseNamed(text: string): License | undefined {
  if (!byKey) {
    const byId = new Map(allLicenses().map((one) => [one.id, one]));
    const all = allLicenses().toSorted((a, b) => Number(b.deprecated) - Number(a.deprecated));
    const labels = [
      ...all.map(({ name, id }) => [name, id] as const),
      ...Object.entries(NICKNAMES),
      ...all.map(({ id }) => [id, id] as const),
    ];
    byKey = new Map(labels.map(([label, id]) => [nameKey(label), byId.get(currentId(id)) ?? byId.get(id)]));
  }
  return byKey.get(nameKey(text)) ?? byKey.get(nameKey(text.replace(/\+$/, "")));
}

let byFamily: Map<string | undefined, License[]> | undefined;

/** Every licence that free text may mean. "GNU GPL" may mean each version, and "GPLv2 or BSD" many licences. */
export function licensesMentioned(text: string): License[] {
  const current = (): License[] => allLicenses().filter(({ deprecated }) => !deprecated);
  byFamily ??= groupBy(current(), ({ id }) => nameKey(id).split(" ")[0]);
  const words = nameKey(text).match(/[a-z]+|\d+(?:\.\d+)?/g) ?? [];
  return words.flatMap((word, index) => {
    const family = byFamily?.get(word === "affero" ? "agpl" : word) ?? [];
    const versioned = family.filter(({ id }) => nameKey(id).split(" ")[1] === words[index + 1]);
    return versioned.length > 0 ? versioned : family;
  });
}
