// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import parse from "spdx-expression-parse";
import { idProblem, spdxId } from "./catalog.js";
import { exceptionId } from "./exceptions.js";

export interface Leaf {
  readonly license: string;
  readonly exception?: string;
}

/** An SPDX expression. A licence may be any text, since dependencies declare all sorts. */
export type Expression =
  Leaf | { readonly operator: "and" | "or"; readonly left: Expression; readonly right: Expression };

const OPERATOR = /(\(|\)|(?<![^\s)])(?:AND|OR|WITH)(?![^\s(]))/;
/** The commonest licence ids. With one of these, a run need not load the list of licences or the expression parser. */
const COMMONEST =
  /^(?:MIT|ISC|Apache-2\.0|MPL-2\.0|EPL-2\.0|BSD-[23]-Clause|(?:GPL-[23]\.0|LGPL-(?:2\.1|3\.0)|AGPL-3\.0)-(?:only|or-later))$/;
const LONGEST = 4096;
const ANY_EXCEPTION = "LLVM-exception";

/**
 * Parses an SPDX expression. The library accepts only ids that it knows, so each licence is swapped for a stand-in
 * first. Returns nothing if the text does not parse.
 */
export function parseExpression(text: string): Expression | undefined {
  if (text.length > LONGEST) return undefined;
  const isLowerCaseExpression = /^[\w.+()-]+(?: (?:and|or|with) [\w.+()-]+)+$/i.test(text) && !/ or later/i.test(text);
  const upper = isLowerCaseExpression ? text.replace(/ (?:and|or|with) /gi, (word) => word.toUpperCase()) : text;
  const tokens = upper.split(OPERATOR).flatMap((token) => token.trim() || []);
  const masked = tokens.map((token, index) =>
    OPERATOR.test(token) ? token : tokens[index - 1] === "WITH" ? ANY_EXCEPTION : `LicenseRef-${index}`,
  );
  const unmask = (node: parse.Info): Expression => {
    if ("conjunction" in node)
      return { operator: node.conjunction, left: unmask(node.left), right: unmask(node.right) };
    const index = Number(node.license.slice("LicenseRef-".length));
    const exception = tokens[index + 1] === "WITH" ? tokens[index + 2] : undefined;
    return { license: tokens[index] ?? "", ...(exception && { exception }) };
  };
  try {
    // The parser takes no exception after a LicenseRef, so WITH is checked in a pass of its own.
    const plain = masked.map((token, index) =>
      masked[index + 1] === "WITH" && token.startsWith("LicenseRef-") ? "MIT" : token,
    );
    parse(plain.join(" "));
    const bare = masked.filter((token) => token !== "WITH" && token !== ANY_EXCEPTION);
    return unmask(parse(bare.join(" ")));
  } catch {
    return undefined;
  }
}

/** Parses an SPDX expression. A text that does not parse counts as the name of one licence. */
export function readExpression(text: string): Expression {
  return parseExpression(text) ?? { license: text.trim() };
}

export function leavesOf(expression: Expression): Leaf[] {
  return "license" in expression ? [expression] : [...leavesOf(expression.left), ...leavesOf(expression.right)];
}

export function licensesIn(expression: Expression): string[] {
  return [...new Set(leavesOf(expression).map(({ license }) => license))];
}

/** One spelling for all expressions that differ only in order, brackets and letter case. */
export function canonical(expression: Expression, spell: (id: string) => string): string {
  if ("license" in expression) return `${spell(expression.license)} ${expression.exception ?? ""}`.toLowerCase();
  const terms = (node: Expression): string[] =>
    "operator" in node && node.operator === expression.operator
      ? [...terms(node.left), ...terms(node.right)]
      : [canonical(node, spell)];
  return `${expression.operator}(${terms(expression).sort().join()})`;
}

/** Why `text` is not a valid licence for a project. Returns nothing if it is valid. */
export function expressionProblem(text: string): string | undefined {
  if (COMMONEST.test(text)) return undefined;
  const ids = licensesIn(readExpression(text)).map((id) => (/^[AL]?GPL/.test(id) ? id : id.replace(/\+$/, "")));
  const problem = ids.map(idProblem).find((one) => one !== undefined);
  if (problem) return problem;
  const expression = parseExpression(text);
  const isValid = expression && leavesOf(expression).every(({ exception }) => !exception || exceptionId(exception));
  return isValid ? undefined : `${text} is not a valid SPDX expression: check its operators and its exception id`;
}

/** SPDX's ids ignore case, so `mit or apache-2.0` is `MIT OR Apache-2.0`. */
export function inSpdxCase(text: string): string {
  const spell = (word: string): string =>
    /^(?:and|or|with)$/.test(word)
      ? word.toUpperCase()
      : (spdxId(word) ?? exceptionId(word) ?? word.replace(/^licenseref-/i, "LicenseRef-"));
  return COMMONEST.test(text) ? text : text.replace(/[\w.-]+/g, spell);
}
