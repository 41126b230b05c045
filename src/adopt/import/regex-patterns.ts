// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Turns the regular expressions with which other tools choose files into patterns of ours, where that is possible.
import { forFilesOnly } from "./translation.js";

const MOST_ALTERNATIVES = 200;
/** A group without a group in it, or a class of plain characters, and perhaps the `?` that makes it optional. */
const INNERMOST = /(?<!\\)(?:\((?:\?:)?((?:\\.|[^()\\])*)\)|\[(\w+)\]|(\w)(?=\?))(\?)?/;
const REPEATED = /(?<!\\)(\.|\[\^\/\])([*+])\??/g;
/** Stands for `.*`, which crosses folders, until the expression has become a glob. */
const ACROSS = "\0";
/** Writing out alternatives stops after this many steps, since each optional part doubles them. */
const MOST_STEPS = 5000;

/** Writes out every alternative: `a\.(c|h)` gives `a\.c` and `a\.h`. */
function alternativesOf(source: string): string[] | undefined {
  const pending = [`(${source})`];
  const done: string[] = [];
  for (let next = pending.pop(), steps = 0; next !== undefined; next = pending.pop()) {
    const found = INNERMOST.exec(next);
    if (++steps > MOST_STEPS) return undefined;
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

/** Writes out what each `ACROSS` can be: text within one name, or text that runs through any number of folders. */
function withoutAcross(glob: string): string[] {
  const at = glob.indexOf(ACROSS);
  if (at < 0) return [glob.replace(/(?<!\*)\*{2,}(?=[^/*])|(?<=[^/*])\*{2,}/g, "*")];
  const [before, after] = [glob.slice(0, at), glob.slice(at + 1)];
  // A pattern that matches a folder covers all that is in it, so at the end one star is enough.
  if (after === "") return withoutAcross(before.endsWith("/") ? `${before}**` : `${before}*`);
  const forms =
    before === "/" || before.endsWith("/")
      ? [`${after.startsWith("/") && before === "/" ? "*/**" : "**/*"}`]
      : ["*", "*/**/*"];
  return forms.flatMap((form) => withoutAcross(before + form + after));
}

function patternsOfOne(alternative: string): string[] | undefined {
  const body = alternative.replace(/^\^+|(?<!\\)\$+$/g, "");
  if (/\\\w|(?<!\\)[[\]{}()*+?^$|]|\\[*?[\]{}]/.test(body.replace(REPEATED, ""))) return undefined;
  const glob = body
    .replace(REPEATED, (_, what: string, times: string) => (times === "+" ? "?" : "") + (what === "." ? ACROSS : "*"))
    .replace(/(?<!\\)\./g, "?")
    .replace(/\\(.)/g, "$1");
  // A search may start and end anywhere in the path, unless the expression is anchored.
  const whole =
    `/${alternative.startsWith("^") ? "" : ACROSS}${glob}${/(?<!\\)\$$/.test(alternative) ? "" : ACROSS}`.replace(
      /\0+/g,
      ACROSS,
    );
  if (whole.split(ACROSS).length > 5) return undefined;
  return withoutAcross(whole)
    .map((pattern) => pattern.replace(/^\/\*\*\/(?=[^/]+$)/, "").replace(/^\/(?=\*\*\/)/, ""))
    .flatMap(forFilesOnly);
}

/** The patterns for a Python regular expression that is searched for in a path. Returns nothing if it is too rich. */
export function patternsOfRegex(source: string): string[] | undefined {
  const compact = /^\s*\(\?x\)/.test(source) ? source.replace("(?x)", "").replace(/#.*|\s/g, "") : source.trim();
  const patterns = alternativesOf(compact)
    ?.filter((one) => one !== "^$" && one !== "")
    .map(patternsOfOne);
  if (!patterns?.every((some) => some !== undefined)) return undefined;
  // A pattern that takes folders back goes first, so that it cannot undo another alternative.
  const [narrow, plain] = [
    patterns.filter((some) => some.some((one) => one.startsWith("!"))),
    patterns.filter((some) => !some.some((one) => one.startsWith("!"))),
  ];
  return [...new Set([...narrow, ...plain].flat())];
}
