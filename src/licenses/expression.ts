// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import parse from "spdx-expression-parse";
import { idProblem } from "./catalog.js";

/** An SPDX expression. A licence may be any text, since dependencies declare all sorts. */
export type Expression =
  | { readonly license: string; readonly exception?: string }
  | { readonly operator: "and" | "or"; readonly left: Expression; readonly right: Expression };

const OPERATOR = /(\(|\)|(?<![^\s)])(?:AND|OR|WITH)(?![^\s(]))/;
const LONGEST = 4096;

/** Text that is no expression counts as the name of one licence. */
export function readExpression(text: string): Expression {
  // The parser takes only ids that it knows, so each operand is swapped for a stand-in.
  const operands: string[] = [];
  const exceptions = new Map<number, string>();
  const isLowerCaseExpression = /^[\w.+()-]+(?: (?:and|or|with) [\w.+()-]+)+$/i.test(text) && !/ or later/i.test(text);
  const upper = isLowerCaseExpression ? text.replace(/ (?:and|or|with) /gi, (word) => word.toUpperCase()) : text;
  const tokens = upper
    .slice(0, LONGEST)
    .split(OPERATOR)
    .map((token) => token.trim())
    .filter((token) => token !== "");
  const masked = tokens.map((token, index) => {
    if (tokens[index - 1] === "WITH") exceptions.set(operands.length - 1, token);
    if (token === "WITH" || tokens[index - 1] === "WITH") return "";
    return OPERATOR.test(token) ? token : `LicenseRef-${operands.push(token) - 1}`;
  });
  const unmask = (node: parse.Info): Expression => {
    if ("conjunction" in node)
      return { operator: node.conjunction, left: unmask(node.left), right: unmask(node.right) };
    const index = Number(node.license.slice("LicenseRef-".length));
    const exception = exceptions.get(index);
    return { license: operands[index] ?? "", ...(exception && { exception }) };
  };
  try {
    return text.length > LONGEST ? { license: text } : unmask(parse(masked.join(" ")));
  } catch {
    return { license: text.trim() };
  }
}

export function licensesIn(expression: Expression): string[] {
  if ("license" in expression) return [expression.license];
  return [...new Set([...licensesIn(expression.left), ...licensesIn(expression.right)])];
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

/** Why a project cannot declare `text` as its licence. Nothing, if it can. */
export function expressionProblem(text: string): string | undefined {
  const ids = licensesIn(readExpression(text)).map((id) => (/^[AL]?GPL/.test(id) ? id : id.replace(/\+$/, "")));
  const problem = ids.map(idProblem).find((one) => one !== undefined);
  if (problem) return problem;
  try {
    parse(text);
    return undefined;
  } catch {
    return `${text} is not a valid SPDX expression: check its operators and its exception id`;
  }
}
