// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Decides whether a Go build constraint keeps a file out of every program.

/** A constraint may hold for some build, may fail for some build, or both. */
interface Outcomes {
  readonly mayHold: boolean;
  readonly mayFail: boolean;
}

/** By convention, no program is built with these tags. Any other tag may be set or not. */
const NEVER_SET = new Set(["ignore", "tools"]);
const MOST_TOKENS = 500;

const not = ({ mayHold, mayFail }: Outcomes): Outcomes => ({ mayHold: mayFail, mayFail: mayHold });
const both = (a: Outcomes, b: Outcomes): Outcomes => ({
  mayHold: a.mayHold && b.mayHold,
  mayFail: a.mayFail || b.mayFail,
});
const either = (a: Outcomes, b: Outcomes): Outcomes => not(both(not(a), not(b)));

/** True if an expression such as `tools && !windows` holds for no build of a program. */
export function isNeverBuilt(expression: string): boolean {
  const tokens: string[] = expression.match(/&&|\|\||[!()]|[^\s&|!()]+/g) ?? [];
  if (tokens.length > MOST_TOKENS) return false;
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const operand = (): Outcomes => {
    if (take("!")) return not(operand());
    if (!take("(")) return { mayHold: !NEVER_SET.has(tokens.shift() ?? ""), mayFail: true };
    const inner = alternatives();
    take(")");
    return inner;
  };
  const conjunction = (): Outcomes => {
    const first = operand();
    return take("&&") ? both(first, conjunction()) : first;
  };
  const alternatives = (): Outcomes => {
    const first = conjunction();
    return take("||") ? either(first, alternatives()) : first;
  };
  return !alternatives().mayHold && tokens.length === 0;
}

/** Rewrites the old form, in which `a,b c` means `a && b || c`. */
export const fromPlusBuild = (line: string): string => line.trim().replace(/\s+/g, "||").replaceAll(",", "&&");
