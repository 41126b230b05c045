// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Maps the names and links that POMs and jar manifests give a licence to SPDX ids, where that is certain.

import type { PomLicense } from "../formats/pom.js";
import { spdxId } from "./catalog.js";
import { expressionProblem } from "./expression.js";
import { licenseNamed, nameKey } from "./names.js";

/** Names that mean one licence, and that are no spelling of SPDX's name for it. They are matched in the form of `nameKey`. */
// biome-ignore format: a table
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:asf|asl|al|apache public|apache s) ?2$/, "Apache-2.0"],
  [/^(?:edl|eclipse distribution) 1$|^(?:bsd 3|bsd new|revised bsd|bsd 3 clause new|3 clause bsd)$/, "BSD-3-Clause"],
  [/^bsd 2$|^two clause bsd$/, "BSD-2-Clause"],
  [/^(?:gpl 2 w\/ cpe|gpl 2 with (?:the )?classpath exception)$/, "GPL-2.0-only WITH Classpath-exception-2.0"],
  [/^common development and distribution (?:\(cddl\) )?1$/, "CDDL-1.0"],
  [/^common development and distribution (?:\(cddl\) )?1\.1$/, "CDDL-1.1"],
  [/^cc ?0$|^public domain per creative commons cc0$/, "CC0-1.0"],
];

/** Links that name one version of one licence. A link such as gnu.org/licenses/lgpl.html leads to whichever is the newest. */
// biome-ignore format: a table
const LINKS: readonly (readonly [RegExp, string])[] = [
  [/^apache\.org\/licenses\/license-2\.0$/, "Apache-2.0"],
  [/^eclipse\.org\/(?:legal|org\/documents)\/epl-v10$/, "EPL-1.0"],
  [/^eclipse\.org\/(?:legal|org\/documents)\/epl-(?:v20|2\.0)(?:\/epl-2\.0)?$/, "EPL-2.0"],
  [/^eclipse\.org\/org\/documents\/edl-v10$/, "BSD-3-Clause"],
  [/^opensource\.org\/licenses\/mit-license$/, "MIT"],
  [/^mozilla\.org\/(?:en-us\/)?mpl\/2\.0(?:\/index)?$/, "MPL-2.0"],
  [/^mozilla\.org\/mpl\/mpl-1\.1$/, "MPL-1.1"],
  [/^gnu\.org\/licenses\/(?:old-licenses\/)?lgpl-2\.1$/, "LGPL-2.1-only"],
  [/^gnu\.org\/licenses\/lgpl-3\.0$/, "LGPL-3.0-only"],
  [/^creativecommons\.org\/publicdomain\/zero\/1\.0(?:\/legalcode)?$/, "CC0-1.0"],
];

function idOfLink(url: string): string | undefined {
  const plain = url
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/(?:www\.)?|\/$|(?:\.en)?\.(?:txt|html?|php)$/g, "");
  const id = /^(?:opensource|spdx)\.org\/licenses?\/([^/]+)$/.exec(plain)?.[1];
  return LINKS.find(([pattern]) => pattern.test(plain))?.[1] ?? (id && spdxId(id) && licenseNamed(id)?.id);
}

/** A name may repeat itself in brackets, as in "The MIT License (MIT)". */
function idOfName(name: string): string | undefined {
  const known = (text: string): string | undefined =>
    licenseNamed(text)?.id ?? NAMES.find(([pattern]) => pattern.test(nameKey(text)))?.[1];
  const [, long = "", short = ""] = /^(.+) \((.+)\)$/.exec(name) ?? [];
  const isExpression = / (?:OR|AND|WITH) /.test(name) && expressionProblem(name) === undefined;
  return isExpression
    ? name
    : (known(name) ?? (known(long) === known(short) ? known(long) : undefined) ?? idOfLink(name));
}

/** The link counts only if the name says no more than the link does, as "BSD" beside a link to BSD-3-Clause. */
export function idOfPomLicense({ name, url }: PomLicense): string | undefined {
  const [named, linked] = [name && idOfName(name), url && idOfLink(url)];
  if (named || !linked || !name) return named || linked || undefined;
  const wordsOf = (text: string): string[] => nameKey(text).match(/[a-z]+|\d+(?:\.\d+)?/g) ?? [];
  const known = new Set(
    wordsOf(`${linked} ${licenseNamed(linked)?.name} new style public eclipse distribution mozilla edl 1 txt`),
  );
  return wordsOf(name).every((word) => known.has(word)) ? linked : undefined;
}

/** The licences in an OSGi `Bundle-License` value, such as `"Apache-2.0";link="https://…", MIT`. */
export function bundleLicenses(value: string): PomLicense[] {
  if (idOfName(value)) return [{ name: value, url: undefined }];
  return (value.match(/(?:"[^"]*"|[^,"]|, Version)+/g) ?? []).map((clause) => {
    const [, quoted, bare] = /^\s*(?:"([^"]*)"|([^;]*))/.exec(clause) ?? [];
    return { name: (quoted ?? bare)?.trim(), url: /;\s*link="?([^";]+)/.exec(clause)?.[1] };
  });
}
