// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { positionAt, type Span } from "../text.js";

export function parseJson(text: string, displayPath: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const at = /position (\d+)/.exec(message)?.[1];
    const cause = message.replace(/(?: in JSON)? at position.*|, (?:\.{3})?".*/s, "");
    const line = at ? positionAt(text, Number(at)).line : undefined;
    throw new BoilersuiteError("input", `invalid JSON: ${cause}`, displayPath, line);
  }
}

// The functions below find where a value stands in a JSON text. They expect text that JSON.parse has accepted.

function skipBlanks(text: string, start: number): number {
  let at = start;
  while (at < text.length && " \t\n,:".includes(text.charAt(at))) at++;
  return at;
}

function valueEnd(text: string, start: number): number {
  let depth = 0;
  let at = start;
  do {
    const char = text.charAt(at++);
    if (char === '"') {
      while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
      at++;
    } else if (char === "{" || char === "[") depth++;
    else if (char === "}" || char === "]") depth--;
    else if (depth === 0) while (/[\w.+-]/.test(text.charAt(at))) at++;
  } while (depth > 0);
  return at;
}

/** The items of the array at `start`. For an object, its keys and values in turn. */
export function itemsAt(text: string, start: number): Span[] {
  const items: Span[] = [];
  for (let at = skipBlanks(text, start + 1); !"]}".includes(text.charAt(at)); ) {
    const end = valueEnd(text, at);
    items.push({ start: at, end });
    at = skipBlanks(text, end);
  }
  return items;
}

/** The value of `key` in the object that begins at or after `start`. */
export function memberAt(text: string, start: number, key: string): Span | undefined {
  const items = itemsAt(text, skipBlanks(text, start));
  const index = items.findLastIndex((item, at) => at % 2 === 0 && JSON.parse(text.slice(item.start, item.end)) === key);
  return index < 0 ? undefined : items[index + 1];
}
