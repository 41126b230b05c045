// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Turns the result of a run into what both formats of a bill of materials need.

import { createHash } from "node:crypto";
import { groupBy } from "../../collections.js";
import type { PackageFacts, Result } from "../../finding.js";
import { expressionProblem, inSpdxCase } from "../../licenses/expression.js";
import { licenseNamed } from "../../licenses/names.js";
import { ecosystemOf } from "../../package-names.js";
import { compareText } from "../../text.js";

export interface Component extends PackageFacts {
  readonly name: string;
  readonly version: string | undefined;
  /** Its name in the document, which is the same in every run. */
  readonly id: string;
}

export interface Inventory {
  readonly project: { readonly name: string; readonly version: string | undefined };
  readonly components: readonly Component[];
  /** The ids of what each component needs. A component whose source does not say has no entry. */
  readonly needs: ReadonlyMap<string, readonly string[]>;
  /** As in 2026-01-31T12:00:00Z. */
  readonly created: string;
  readonly urn: string;
  readonly toolVersion: string;
}

export const PROJECT_ID = "project";

export const shortHash = (text: string, length = 16): string =>
  createHash("sha256").update(text).digest("hex").slice(0, length);

/** The SPDX expression that a licence text stands for. It is unset for free text such as "BSD". */
export function asSpdx(text: string): string | undefined {
  const expression = licenseNamed(text)?.id ?? inSpdxCase(text);
  return expressionProblem(expression) === undefined ? expression : undefined;
}

export const joinedByAnd = (expressions: readonly string[]): string =>
  expressions.map((text) => (expressions.length > 1 && text.includes(" OR ") ? `(${text})` : text)).join(" AND ");

export function inventoryOf(
  { packages, leftOutPackages }: Result,
  project: Inventory["project"],
  time: Date,
  toolVersion: string,
): Inventory {
  const all = [...packages, ...leftOutPackages].flatMap(({ name, version, facts }) =>
    facts?.isShipped ? { name, version, ...facts, id: facts.purl ?? `${name}@${version ?? ""}` } : [],
  );
  const byId = groupBy(all, ({ id }) => id);
  // Two sources may list one package, and each may have read other licences for it.
  const components = [...byId.values()]
    .map((same) => ({
      ...same[0],
      declared: [...new Set(same.flatMap(({ declared }) => declared))],
      concluded: same.some(({ concluded }) => concluded.length > 0)
        ? [...new Set(same.flatMap(({ concluded, declared }) => (concluded.length > 0 ? concluded : declared)))]
        : [],
      isDirect: same.some(({ isDirect }) => isDirect),
    }))
    .sort((a, b) => compareText(a.id, b.id));

  const ids = new Map(components.map((one) => [`${ecosystemOf(one)} ${one.name}@${one.version}`, one.id]));
  const needs = new Map(
    components.flatMap((one) =>
      one.needs
        ? [
            [
              one.id,
              [...new Set(one.needs.flatMap((title) => ids.get(`${ecosystemOf(one)} ${title}`) ?? []))].sort(),
            ] as const,
          ]
        : [],
    ),
  );
  const needed = new Set([...needs.values()].flat());
  needs.set(
    PROJECT_ID,
    components.filter(({ id, isDirect }) => isDirect || !needed.has(id)).map(({ id }) => id),
  );
  const created = time.toISOString().replace(/\.\d+Z$/, "Z");
  // A UUID of version 8 is one that is made from content.
  const urn = shortHash(JSON.stringify([project, components, created]), 30).replace(
    /(.{8})(.{4})(.{3})(.{3})/,
    "urn:uuid:$1-$2-8$3-8$4-",
  );
  return { project, components, needs, created, urn, toolVersion };
}
