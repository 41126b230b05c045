// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parse, TomlError } from "smol-toml";
import { BoilersuiteError } from "../errors.js";
import type { KeyPath } from "./values.js";

/** What to do about the two commonest mistakes: a key or a section that is there twice, and text without quotes. */
function adviceFor(cause: string, line: string): string {
  const name = /^\s*(\[[^\]]*\]|[\w.-]+)/.exec(line)?.[1];
  if (name && cause.includes("redefine")) return `. The file has ${name} twice: merge the two`;
  const [, key, word] = /^\s*([\w-]+)\s*=\s*([A-Za-z][^"'#\\]*?)\s*$/.exec(line) ?? [];
  return word === undefined ? "" : `. Text needs quotes: ${key} = "${word}"`;
}

export function parseToml(text: string, displayPath: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    const advice = adviceFor(cause ?? "", text.split("\n")[error.line - 1] ?? "");
    throw new BoilersuiteError("config", `invalid TOML: ${cause}${advice}`, displayPath, error.line);
  }
}

const keysIn = (dotted: string): string[] =>
  (dotted.match(/"[^"]*"|'[^']*'|[\w-]+/g) ?? []).map((key) => key.replace(/^["']|["']$/g, ""));

/**
 * The line that sets a key or, if there is none, the line of its table. The TOML parser keeps no positions, so this
 * scans the text.
 */
export function lineOfKey(text: string, path: KeyPath): number {
  const counts = new Map<string, number>();
  let table: KeyPath = [];
  let best = { line: 1, shared: 0 };
  let openQuotes: string | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const heading = openQuotes ? null : /^[ \t]*(\[\[?)([^\]]+)\]\]?[ \t]*(?:#.*)?$/.exec(line);
    const assignment = openQuotes ? null : /^([^=#[]+)=/.exec(line);
    for (const quotes of line.match(/"""|'''/g) ?? [])
      openQuotes = openQuotes === quotes ? undefined : (openQuotes ?? quotes);
    if (heading) {
      const [first = "", ...rest] = keysIn(heading[2] ?? "");
      if (heading[1] === "[[" && rest.length === 0) counts.set(first, (counts.get(first) ?? -1) + 1);
      const count = counts.get(first);
      table = count === undefined ? [first, ...rest] : [first, count, ...rest];
    } else if (!assignment) continue;
    const here = heading ? table : [...table, ...keysIn(assignment?.[1] ?? "")];
    const shared = Math.min(here.length, path.length);
    if (shared > best.shared && here.slice(0, shared).every((key, at) => key === path[at]))
      best = { line: index + 1, shared };
  }
  return best.line;
}
