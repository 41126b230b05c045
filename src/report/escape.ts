// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** The characters that make a CI runner read a line as a command, as in `::error::` or `##[group]`. */
const RUNNER_COMMAND = /(?<=##(?:vso)?)\[|(?<=:):(?=[a-z-]+(?: [^\n]{0,400})?::)|(?<=^\s*:):/g;

export const unitsOf = (char: string): string =>
  char
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/**
 * Replaces control characters, invisible ones and those that reorder a line. ASCII text skips the slow Unicode pattern.
 */
function replaceUnseen(text: string, spell: (char: string) => string): string {
  return !/[^\n -~]/.test(text)
    ? text.replaceAll("\n", spell)
    : text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\uFDD0-\uFDEF\uFFFE\uFFFF]|(?! )\p{Zs}/gu, spell);
}

/** Writes characters that would not show, or that XML and Markdown cannot hold, as escapes such as `\u200b`. */
export function visible(text: string): string {
  return replaceUnseen(text, (char) => NAMED[char] ?? unitsOf(char));
}

/** Makes a user's text safe to print as one line: it cannot move the cursor, start a new line or run a CI command. */
export function escapeForLog(text: string): string {
  if (!/[^ -~]|::|##/.test(text)) return text;
  return visible(text).replace(RUNNER_COMMAND, unitsOf);
}

/** The same as `escapeForLog`, in double quotes. The result is also a valid JSON string. */
export function quoted(text: string): string {
  return escapeForLog(JSON.stringify(text));
}

/** JSON in which the characters that could harm a log are escaped. A parser still reads the exact same values. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2);
  return `${replaceUnseen(json, (char) => (char === "\n" ? char : unitsOf(char))).replace(/(?<=##(?:vso)?)\[/g, unitsOf)}\n`;
}
