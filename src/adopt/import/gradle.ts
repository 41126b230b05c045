// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads calls and blocks from Gradle scripts, in Groovy or Kotlin. It evaluates nothing.
import type { Tree } from "../tree.js";

const BUILD_SCRIPT = /\.gradle(?:\.kts)?$|(?:^|\/)(?:buildSrc|build-?logic|gradle\/plugins)\/.*\.(?:kt|groovy|java)$/;
const STRING =
  /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\$\{[^}\n]*\}|\$(?!\{[^}\n]*\})|\\.|[^"\\\n$])*"|'(?:\\.|[^'\\\n])*'/g;
const STRING_OR_COMMENT = new RegExp(`${STRING.source}|//.*|/\\*[\\s\\S]*?\\*/`, "g");

export interface Script {
  readonly path: string;
  readonly text: string;
  /** The text with its comments blanked out and its strings filled with `_`, so that a search finds only code. */
  readonly code: string;
}

/** A call such as `target("a", "b")` or `target 'a', 'b'`. */
export interface Call {
  readonly name: string;
  readonly offset: number;
  /** The values of the string literals among its arguments. */
  readonly strings: readonly string[];
  /** The names of the calls that are chained to it, such as `named` in `licenseHeader(…).named("a")`. */
  readonly chained: readonly string[];
  /** Its arguments as they are written. */
  readonly written: string;
}

/** The code between two braces. */
export interface Block {
  /** What stands before the opening brace on its line, as in `format("xml")`. */
  readonly head: string;
  readonly start: number;
  readonly end: number;
}

/** The build scripts and convention plugins whose code matches `wanted`. */
export function scriptsWith(tree: Tree, wanted: RegExp): Script[] {
  const mask = (token: string): string =>
    token.replace(/[^\n]/g, token.startsWith("/") ? " " : "_").replaceAll("\n", token.startsWith("/") ? "\n" : "_");
  return tree.files
    .filter((path) => BUILD_SCRIPT.test(path))
    .map((path) => ({ path, text: tree.read(path) ?? "" }))
    .map(({ path, text }) => ({ path, text, code: text.replace(STRING_OR_COMMENT, mask) }))
    .filter(({ code }) => wanted.test(code));
}

function valueOfLiteral(literal: string): string {
  const quotes = /^(?:"""|''')/.test(literal) ? 3 : 1;
  const inside = literal.slice(quotes, -quotes).replaceAll(/\$\{'\$'\}/g, "$$");
  return inside.replace(/\\([n$"'\\])/g, (_, letter: string) => (letter === "n" ? "\n" : letter));
}

/** The offset at which the arguments that start at `start` end: at a line break or a brace outside all brackets. */
function endOfArguments(code: string, start: number): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    const character = code.charAt(at);
    if ("([".includes(character)) depth++;
    else if (")]".includes(character) && --depth <= 0 && code[start] === "(") return at + 1;
    else if (depth <= 0 && "\n};".includes(character) && !/[,+]\s*$/.test(code.slice(Math.max(start, at - 80), at)))
      return at;
  }
  return code.length;
}

/** The calls, within `block` or else the whole script, whose name matches the regular expression `names`. */
export function callsIn({ text, code }: Script, names: string, block?: Block): Call[] {
  return Array.from(code.matchAll(new RegExp(`\\b(${names})\\b`, "g")))
    .filter(({ index }) => !block || (index > block.start && index < block.end))
    .map(({ 0: name, index }) => {
      const end = endOfArguments(code, index + name.length);
      const written = text.slice(index + name.length, end);
      const chain = /^(?:\s*\.\w+\([^()]*\))*/.exec(code.slice(end))?.[0] ?? "";
      const literals = Array.from(written.matchAll(STRING_OR_COMMENT), ([token]) => token).filter(
        (token) => !token.startsWith("/"),
      );
      return {
        name,
        offset: index,
        chained: chain.match(/(?<=\.)\w+(?=\()/g) ?? [],
        written: written.trim(),
        strings: literals.map(valueOfLiteral),
      };
    });
}

/** Every block of a script. An inner block comes before the block that holds it. */
export function blocksOf({ text, code }: Script): Block[] {
  const open: number[] = [];
  return Array.from(code.matchAll(/[{}]/g)).flatMap(({ 0: brace, index }) => {
    const start = brace === "{" ? void open.push(index) : open.pop();
    if (start === undefined) return [];
    const from = Math.max(...["\n", "{", "}"].map((mark) => code.lastIndexOf(mark, start - 1))) + 1;
    return [{ head: text.slice(from, start).trim(), start, end: index }];
  });
}
