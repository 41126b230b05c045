// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { allLicenses, spdxId } from "../../licenses/catalog.js";
import { DEPRECATED_EXCEPTIONS, exceptionId } from "../../licenses/exceptions.js";
import { leavesOf, parseExpression } from "../../licenses/expression.js";

const parsed = new Map<string, readonly string[] | undefined>();

/** The licences and exceptions in an expression. Nothing, if it does not parse. */
export function idsIn(text: string): readonly string[] | undefined {
  if (!parsed.has(text)) {
    const expression = parseExpression(text);
    const leaves = expression ? leavesOf(expression) : [];
    const ids = leaves.flatMap(({ license, exception }) => [license, exception ?? []].flat());
    const isInPlace = leaves.every(
      ({ license, exception }) => !exceptionId(license) && !(exception && spdxId(exception)),
    );
    parsed.set(text, expression && isInPlace && ids.every((id) => /^[\w.:-]+\+?$/.test(id)) ? ids : undefined);
  }
  return parsed.get(text);
}

export const isOwnId = (id: string): boolean => /^LicenseRef-[A-Za-z0-9.-]+$/.test(id);

/** Letter case counts, since an id is also a file's name. */
export const isKnownId = (id: string): boolean => spdxId(id) === id || isOwnId(id) || exceptionId(id) === id;

export function isDeprecated(id: string): boolean {
  return DEPRECATED_EXCEPTIONS.includes(id) || allLicenses().some((license) => license.id === id && license.deprecated);
}
