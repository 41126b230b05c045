// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** A shell line's words, as far as the next command. Nothing is run: a `$(shell …)` stays as text. */
function wordsIn(line: string): string[] {
  const words = line.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\$\$?\([^)]*\)|`[^`]*`|[^\s"';&|])+|[;&|"']/g) ?? [];
  const end = words.findIndex((word) => /^(?:[;&|"']$|#|\d?>)/.test(word));
  return words
    .slice(0, end < 0 ? undefined : end)
    .map((word) => word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'/g, "$1$2"));
}

/** The arguments of each call of `tool` in a Makefile or the like, with its plain variables filled in. */
export function callsIn(text: string, tool: string): string[][] {
  const joined = text.replace(/\\\n\s*/g, " ").replace(/^\s*#.*$/gm, "");
  const variables = new Map(
    Array.from(joined.matchAll(/^(\w+)[ \t]*[:?]?=[ \t]*(.*)$/gm), ([, name, value]) => [name, value?.trim()]),
  );
  const filled = joined.replace(/\$[({](\w+)[)}]/g, (whole, name: string) => variables.get(name) ?? whole);
  const command = new RegExp(String.raw`(?:^|[\s"'@/(])${tool}(?:\.py|@[\w.]+|:latest|\))?([ \t]+-[^\n]*)`, "gi");
  const calls = filled
    .split("\n")
    .filter((line) => !new RegExp(String.raw`\binstall\b.*${tool}`).test(line))
    .flatMap((line) => [...line.matchAll(command)]);
  return calls.map((match) => wordsIn(match[1] ?? ""));
}
