// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";

/** One line of a `go.mod` or `go.work`. A line inside `require ( … )` gets the verb of that block. */
export interface Directive {
  readonly verb: string;
  readonly words: readonly string[];
}

const VERBS = /^(?:module|go|toolchain|godebug|require|exclude|replace|retract|tool|ignore|use)$/;

export function parseGoMod(text: string, displayPath: string): Directive[] {
  const directives: Directive[] = [];
  let block: { verb: string; line: number } | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const tokens = line.match(/"[^"]*"|`[^`]*`|\/\/.*|[()]|(?:(?!\/\/)[^\s()])+/g) ?? [];
    const words = tokens.filter((token) => !token.startsWith("//")).map((token) => token.replace(/^["`]|["`]$/g, ""));
    const [first = "", ...rest] = words;
    if (first === "" || rest.join("") === "()") continue;
    if (first === ")") block = undefined;
    else if (!block && rest[0] === "(") block = { verb: first, line: index + 1 };
    else {
      const directive = block ? { verb: block.verb, words } : { verb: first, words: rest };
      const isWhole =
        directive.verb === "require"
          ? directive.words.length === 2
          : directive.verb !== "replace" || directive.words.slice(1, -1).includes("=>");
      if (!isWhole || !VERBS.test(directive.verb))
        throw new BoilersuiteError("input", "invalid go.mod: this line is not a directive", displayPath, index + 1);
      directives.push(directive);
    }
  }
  if (block) throw new BoilersuiteError("input", "invalid go.mod: the block is never closed", displayPath, block.line);
  return directives;
}
