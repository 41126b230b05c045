// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import { allLicenses, spdxId } from "../../licenses/catalog.js";
import { DEPRECATED_EXCEPTIONS, exceptionId } from "../../licenses/exceptions.js";
import { leavesOf, parseExpression } from "../../licenses/expression.js";

/** The licences and exceptions in an expression. Nothing, if it does not parse. */
export const idsIn = memoised((text: string): readonly string[] | undefined => {
  const expression = parseExpression(text);
  const leaves = expression ? leavesOf(expression) : [];
  const ids = leaves.flatMap(({ license, exception }) => [license, exception ?? []].flat());
  const isInPlace = leaves.every(
    ({ license, exception }) => !exceptionId(license) && !(exception && spdxId(exception)),
  );
  return expression && isInPlace && ids.every((id) => /^[\w.:-]+\+?$/.test(id)) ? ids : undefined;
});

export const isOwnId = (id: string): boolean => /^LicenseRef-[A-Za-z0-9.-]+$/.test(id);

/** Letter case counts, since an id is also a file's name. */
export const isKnownId = (id: string): boolean => spdxId(id) === id || isOwnId(id) || exceptionId(id) === id;

export function isDeprecated(id: string): boolean {
  return DEPRECATED_EXCEPTIONS.includes(id) || allLicenses().some((license) => license.id === id && license.deprecated);
}
