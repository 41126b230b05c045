// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { positionAt } from "../text.js";

const BLANK = /(?:\s+|(?:#|\/\/)[^\n]*|\/\*[\s\S]*?\*\/)*/y;
const TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w.-]+|[^\s]/y;
const DEEPEST = 32;

/** The literal part of HCL: blocks, and attributes that hold strings, numbers, booleans, lists and objects. */
export function parseHcl(text: string, displayPath: string): Record<string, unknown> {
  let at = 0;
  const fail = (cause: string): never => {
    throw new BoilersuiteError("config", `invalid HCL: ${cause}`, displayPath, positionAt(text, at).line);
  };
  const peek = (): string => {
    BLANK.lastIndex = at;
    at += BLANK.exec(text)?.[0].length ?? 0;
    TOKEN.lastIndex = at;
    return TOKEN.exec(text)?.[0] ?? "";
  };
  const takes = (...wanted: string[]): boolean => {
    const token = peek();
    if (wanted.includes(token)) at += token.length;
    return wanted.includes(token);
  };
  const expected = (what: string): never => fail(`expected ${what}, found ${peek() || "the end of the file"}`);

  const literal = (): unknown => {
    const token = peek();
    try {
      const parsed: unknown = JSON.parse(token.replaceAll("\t", "\\t"));
      at += token.length;
      return parsed;
    } catch {
      return expected("a value");
    }
  };

  const value = (depth: number): unknown => {
    if (depth > DEEPEST) fail("it is nested too deeply");
    if (takes("{")) return body("}", depth + 1);
    if (!takes("[")) return literal();
    const items: unknown[] = [];
    while (!takes("]")) {
      items.push(value(depth + 1));
      if (!takes(",") && peek() !== "]") expected(", or ]");
    }
    return items;
  };

  const body = (closer: string, depth: number): Record<string, unknown> => {
    const entries: [string, unknown][] = [];
    while (!takes(closer)) {
      const name = /^"?([A-Za-z_][\w.-]*)"?$/.exec(peek()) ?? expected(closer ? "a name or }" : "a name");
      at += name[0].length;
      if (!takes("=", ":")) {
        while (peek().length > 1 && peek().startsWith('"')) literal();
        if (peek() !== "{") expected("= or {");
      }
      entries.push([name[1] ?? "", value(depth)]);
      takes(",");
    }
    return Object.fromEntries(entries);
  };
  return body("", 0);
}
