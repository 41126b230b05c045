// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Evaluates the environment markers of Python requirements, such as `sys_platform == "win32"`.

import { compareText } from "../text.js";

/** A marker that uses a variable which is not known has no answer. */
export type Answer = boolean | undefined;

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]=+|[<>]|not\s+in\b|[\w.]+/g;
const MOST_TOKENS = 2000;

/** Returns nothing if `actual` is too short to tell, as "3.12" is beside "3.12.4". */
function orderOf(actual: string, wanted: string, isFull: boolean): number | undefined {
  const [have = [], want = []] = [actual, wanted].map((version) => version.split("."));
  for (let index = 0; index < Math.max(have.length, want.length) && want[index] !== "*"; index++) {
    if (isFull && have[index] === undefined) return undefined;
    const difference = Number.parseInt(have[index] ?? "0", 10) - Number.parseInt(want[index] ?? "0", 10);
    if (difference !== 0) return Number.isNaN(difference) ? undefined : difference;
  }
  return 0;
}

function compare(name: string, actual: string | undefined, operator: string, wanted: string | undefined): Answer {
  if (actual === undefined || wanted === undefined) return undefined;
  if (operator.endsWith("in")) return wanted.includes(actual) === (operator === "in");
  const order = name.endsWith("version")
    ? orderOf(actual, wanted, name === "python_full_version")
    : compareText(actual, wanted);
  if (order === undefined) return undefined;
  const answers: Record<string, boolean> = {
    "==": order === 0,
    "!=": order !== 0,
    "<": order < 0,
    "<=": order <= 0,
    ">": order > 0,
    ">=": order >= 0,
  };
  return answers[operator];
}

export function evaluateMarker(marker: string, facts: ReadonlyMap<string, string | undefined>): Answer {
  const tokens: string[] = marker.match(TOKEN) ?? [];
  if (tokens.length === 0 || tokens.length > MOST_TOKENS) return tokens.length === 0 || undefined;
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const value = (token: string): string | undefined => (/^["']/.test(token) ? token.slice(1, -1) : facts.get(token));
  const operand = (): Answer => {
    if (take("(")) {
      const inner = joined("or");
      take(")");
      return inner;
    }
    const [left = "", operator = "", right = ""] = tokens.splice(0, 3);
    return right.endsWith("version") ? undefined : compare(left, value(left), operator, value(right));
  };
  const joined = (word: "and" | "or"): Answer => {
    const next = word === "or" ? (): Answer => joined("and") : operand;
    const answers = [next()];
    while (take(word)) answers.push(next());
    const deciding = word === "or";
    return answers.includes(deciding) ? deciding : answers.includes(undefined) ? undefined : !deciding;
  };
  return joined("or");
}
