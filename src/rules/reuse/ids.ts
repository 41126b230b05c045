// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import { allLicenses, exceptionTexts, spdxId } from "../../licenses/catalog.js";
import { DEPRECATED_EXCEPTIONS, exceptionId } from "../../licenses/exceptions.js";
import { leavesOf, parseExpression } from "../../licenses/expression.js";

/** The ids of the licences and exceptions in an expression. Returns nothing if the expression does not parse. */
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

/** True for an SPDX id or a LicenseRef. Letter case counts, since the id is also the name of a file in LICENSES. */
export const isKnownId = (id: string): boolean => spdxId(id) === id || isOwnId(id) || exceptionId(id) === id;

/** True if the executable holds the text of this licence or exception. */
export const hasBuiltInText = (id: string): boolean => spdxId(id) === id || exceptionTexts().has(id);

export function isDeprecated(id: string): boolean {
  return DEPRECATED_EXCEPTIONS.includes(id) || allLicenses().some((license) => license.id === id && license.deprecated);
}
