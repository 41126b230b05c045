// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** CI runners read these as commands, wherever in a line they stand. */
const RUNNER_COMMAND = /(?<=##(?:vso)?)\[|(?<=:):(?=[a-z-]+(?: [^\n]{0,400})?::)|(?<=^\s*:):/g;

export const unitsOf = (char: string): string =>
  char
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Control characters, and those that are invisible or that reorder a line. The pattern is slow to build. */
function replaceUnseen(text: string, spell: (char: string) => string): string {
  return !/[^\n -~]/.test(text)
    ? text.replaceAll("\n", spell)
    : text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\uFDD0-\uFDEF\uFFFE\uFFFF]|(?! )\p{Zs}/gu, spell);
}

/** Spells out what would not show, or what a document format cannot hold. */
export function visible(text: string): string {
  return replaceUnseen(text, (char) => NAMED[char] ?? unitsOf(char));
}

/** Users' text as one line of a terminal or a log, on which it can do nothing but be read. */
export function escapeForLog(text: string): string {
  if (!/[^ -~]|::|##/.test(text)) return text;
  return visible(text).replace(RUNNER_COMMAND, unitsOf);
}

/** The same in double quotes. It is also a JSON string. */
export function quoted(text: string): string {
  return escapeForLog(JSON.stringify(text));
}

/** JSON that is as harmless in a log as it is exact to a parser. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${replaceUnseen(json, (char) => (char === "\n" ? char : unitsOf(char))).replace(/(?<=##(?:vso)?)\[/g, unitsOf)}\n`;
}
