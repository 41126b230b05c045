// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Turns the regular expressions with which other tools choose files into patterns of ours, where that is possible.
import { fromFnmatch } from "./translation.js";

const MOST_ALTERNATIVES = 200;
/** A group without a group in it, or a class of plain characters, and perhaps the `?` that makes it optional. */
const INNERMOST = /(?<!\\)(?:\((?:\?:)?((?:\\.|[^()\\])*)\)|\[(\w+)\]|(\w)(?=\?))(\?)?/;
const ANY_TEXT = /(?<!\\)(?:\.|\[\^\/\])[*+]\??/g;

/** Writes out every alternative: `a\.(c|h)` gives `a\.c` and `a\.h`. */
function alternativesOf(source: string): string[] | undefined {
  const pending = [`(${source})`];
  const done: string[] = [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const found = INNERMOST.exec(next);
    if (pending.length + done.length > MOST_ALTERNATIVES * 10) return undefined;
    if (!found) {
      if (!done.includes(next)) done.unshift(next);
      continue;
    }
    const [whole, group, letters = "", letter, optional] = found;
    const options = [...(group?.split(/(?<!\\)\|/) ?? [...(letter ?? letters)]), ...(optional ? [""] : [])];
    const [before, after] = [next.slice(0, found.index), next.slice(found.index + whole.length)];
    if (/^[*+{]/.test(after)) return undefined;
    pending.push(...options.map((option) => before + option + after));
  }
  return done.length > MOST_ALTERNATIVES ? undefined : done;
}

function patternOf(alternative: string): string | undefined {
  const body = alternative.replace(/^\^+|(?<!\\)\$+$/g, "").replace(ANY_TEXT, "*");
  if (/\\\w|(?<!\\)[[\]{}()+?^$|]|\\[*?[\]{}]/.test(body)) return undefined;
  // A search may start and end anywhere in the path, unless the expression is anchored.
  const glob = `${alternative.startsWith("^") ? "" : "*"}${body.replace(/\\(.)/g, "$1")}${alternative.endsWith("$") ? "" : "*"}`;
  const pattern = fromFnmatch(glob);
  return /^\*[^/]/.test(glob) && pattern.startsWith("/") ? `**${pattern}` : pattern;
}

/** The patterns for a Python regular expression that is searched for in a path. Returns nothing if it is too rich. */
export function patternsOfRegex(source: string): string[] | undefined {
  const plain = /^\s*\(\?x\)/.test(source) ? source.replace("(?x)", "").replace(/#.*|\s/g, "") : source.trim();
  const patterns = alternativesOf(plain)
    ?.filter((one) => one !== "^$" && one !== "")
    .map(patternOf);
  return patterns?.every((pattern) => pattern !== undefined) ? [...new Set(patterns)] : undefined;
}
