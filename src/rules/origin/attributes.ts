// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads linguist-generated and linguist-vendored from .gitattributes files. It needs no git, which a container may lack.

import { memoised } from "../../collections.js";
import { type Reading, textIn } from "../../config/layer.js";
import { compilePatterns, decidingRule, type Patterns } from "../../config/patterns.js";
import { asPrefix, below, folderOf, nameOf } from "../../files/paths.js";
import type { OriginKind } from "../../finding.js";
import { LIMITS } from "../../limits.js";
import type { Evidence } from "./origin.js";

const KINDS = ["generated", "vendored"] as const;

/** A line of a .gitattributes file, as far as it is about one of the two attributes. */
interface Rule {
  readonly kind: (typeof KINDS)[number];
  readonly patterns: Patterns;
  /** It is unset for `!linguist-generated`, which takes back what an earlier line said. */
  readonly isSet: boolean | undefined;
  readonly displayPath: string;
}

export interface Attributed {
  readonly evidence: readonly Evidence[];
  /** The kinds that the project says this file is not, as with `-linguist-vendored`. */
  readonly denied: readonly OriginKind[];
}

const NOTHING_SAID: Attributed = { evidence: [], denied: [] };

function rulesInLine(line: string, folder: string, displayPath: string): Rule[] {
  const [, quoted, plain, attributes = ""] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))(\s.*)/.exec(line) ?? [];
  return Array.from(
    attributes.matchAll(/\s([-!]?)linguist-(generated|vendored)(?:=(\S*))?(?!\S)/g),
    ([, sign, kind, value]) => ({
      kind: kind as Rule["kind"],
      patterns: compilePatterns([quoted ?? plain ?? ""], folder),
      isSet: sign === "!" ? undefined : sign === "" && value !== "false",
      displayPath,
    }),
  );
}

function attributedBy(rules: readonly Rule[], path: string): Attributed {
  if (rules.length === 0) return NOTHING_SAID;
  const matching = rules.filter(({ patterns }) => decidingRule(patterns, path, nameOf(path), false));
  const deciding = KINDS.flatMap((kind) => matching.findLast((rule) => rule.kind === kind) ?? []);
  return {
    evidence: deciding.flatMap(({ kind, isSet, displayPath }) =>
      isSet ? { kind, reason: `${displayPath} marks it as linguist-${kind}` } : [],
    ),
    denied: deciding.flatMap(({ kind, isSet }) => (isSet === false ? kind : [])),
  };
}

/** Gives, for a folder in the repository at `top`, the function that says what the attributes of its files are. */
export function attributesReader(
  reading: Reading,
  namesOf: (folder: string) => ReadonlySet<string>,
): (top: string, folder: string) => (path: string) => Attributed {
  /** The rules in force in a folder, the outermost first. */
  const rulesBelow = memoised((top: string) => {
    const rulesIn: (folder: string) => Rule[] = memoised((folder) => {
      const path = `${asPrefix(folder)}.gitattributes`;
      const isThere = namesOf(folder).has(".gitattributes") && reading.snapshot.kindOf(path) === "file";
      const lines = isThere ? textIn(reading, path, LIMITS.data).split("\n") : [];
      const own = lines.flatMap((line) => rulesInLine(line, folder, reading.toDisplayPath(path)));
      return below(top, folder) ? [...rulesIn(folderOf(folder)), ...own] : own;
    });
    return rulesIn;
  });
  return (top, folder) => {
    const rules = rulesBelow(top)(folder);
    return (path) => attributedBy(rules, path);
  };
}
