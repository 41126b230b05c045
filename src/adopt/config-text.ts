// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config } from "../config/config.js";
import { CONFIG_KEYS } from "../config/keys.js";
import { isTable } from "../formats/values.js";
import { kebabCase } from "../spelling.js";

/** Comments for a written config, by key. */
export type Comments = Partial<Record<keyof Config, string>>;

export const ABOUT_FORMAT = 'Show each finding with its evidence and help, also in CI. "concise" prints one line each.';

const WIDTH = 100;
const TABLES = ["variables", "types", "language", "dependencies"] as const;

const keyOf = (name: string): string => (/^[\w-]+$/.test(name) ? name : JSON.stringify(name));
const defined = (table: object): [string, unknown][] =>
  Object.entries(table).filter(([, value]) => value !== undefined);

/** Writes a TOML string. TOML's basic strings take the same escapes as JSON's. */
function stringOf(text: string, block: boolean): string {
  const escaped = (line: string): string => JSON.stringify(line).slice(1, -1).replaceAll("\x7f", "\\u007f");
  if (!block || !text.includes("\n")) return `"${escaped(text)}"`;
  const spell = (line: string): string => (/"""|\\/.test(line) ? escaped(line) : escaped(line).replaceAll('\\"', '"'));
  return `"""\n${text.trimEnd().split("\n").map(spell).join("\n")}\n"""`;
}

function tomlOf(value: unknown, block = false): string {
  if (typeof value === "string") return stringOf(value, block);
  if (isTable(value)) return `{ ${assignments(value, kebabCase).join(", ")} }`;
  if (!Array.isArray(value)) return String(value);
  const items = value.map((item) => tomlOf(item, block));
  if (items.join(", ").length <= WIDTH - 24 || items.length === 1) return `[${items.join(", ")}]`;
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + item.length + 2 <= WIDTH) lines[lines.length - 1] = `${last} ${item},`;
    else lines.push(`  ${item},`);
  }
  return `[\n${lines.join("\n")}\n]`;
}

function assignments(table: object, spell: (key: string) => string): string[] {
  return defined(table).map(([key, value]) => `${keyOf(spell(key))} = ${tomlOf(value)}`);
}

export function commentLines(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => `# ${line.replace(/\p{Cc}/gu, " ")}`.trimEnd());
}

function sectionsOf(config: Config, parent: string, comments: Comments): string[] {
  const about = (key: keyof Config): string[] => (comments[key] ? commentLines(comments[key]) : []);
  const isSection = (key: string): boolean => [...TABLES, "styles", "overrides"].includes(key);

  const plain = defined(config)
    .filter(
      ([key]) =>
        !isSection(key) && String(config[key as keyof Config]) !== "" && (key in CONFIG_KEYS || key === "paths"),
    )
    .flatMap(([key, value]) => [
      ...about(key as keyof Config),
      `${kebabCase(key)} = ${tomlOf(value, /header/i.test(key))}`,
    ]);
  const tables = TABLES.flatMap((key) => {
    const lines = assignments(config[key] ?? {}, (name) => name);
    return lines.length > 0 ? ["", ...about(key), `[${parent}${key}]`, ...lines] : [];
  });
  const styles = Object.entries(config.styles ?? {}).flatMap(([name, style], index) => [
    "",
    ...(index === 0 ? about("styles") : []),
    `[${parent}styles.${keyOf(name)}]`,
    ...assignments(style, kebabCase),
  ]);
  const overrides = (config.overrides ?? []).flatMap((override, index) => [
    "",
    ...(index === 0 ? about("overrides") : []),
    "[[overrides]]",
    ...sectionsOf(override, "overrides.", {}),
  ]);
  return [...plain, ...tables, ...styles, ...overrides];
}

/** The text of a config file, laid out as a person would write it. */
export function formatConfig(config: Config, comments: Comments = {}): string {
  return `${sectionsOf(config, "", comments).join("\n").trimStart()}\n`;
}
