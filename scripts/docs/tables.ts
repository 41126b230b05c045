// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FLAG_GROUPS, type Flag } from "../../src/cli/flags.js";
import { synopsisOf } from "../../src/cli/help.js";
import { sampleOf } from "../../src/cli/print-commands.js";
import { CONFIG_KEYS, DEPENDENCY_KEYS, PATH_KEYS, STYLE_KEYS } from "../../src/config/keys.js";
import type { Shape } from "../../src/config/shape.js";
import { GROUPS } from "../../src/languages/language.js";
import { listLanguages, listStyles } from "../../src/languages/list.js";
import { allLicenses } from "../../src/licenses/catalog.js";
import { describeSize, LIMITS } from "../../src/limits.js";
import { RULES, type RuleId, ruleAsMarkdown } from "../../src/rule-docs.js";
import { kebabCase } from "../../src/spelling.js";

type Row = readonly string[];

const code = (text: string): string => `\`${text.replaceAll("\n", " ⏎ ")}\``;
/** Markdown would take a marker or a tag for HTML. */
const prose = (text: string): string => text.replace(/(?<!`)<<\w+>>/g, code);

function table(heads: Row, rows: readonly Row[]): string {
  const line = (cells: Row): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(heads), `|${"---|".repeat(heads.length)}`, ...rows.map(line)].join("\n");
}

function typeOf(shape: Shape): string {
  switch (shape.kind) {
    case "choice":
      return shape.of.map(code).join(", ");
    case "either":
      return [...new Set(shape.of.map(typeOf))].join(" or ");
    default:
      return { text: "text", switch: "boolean", integer: "number", list: "list", map: "table", table: "table" }[
        shape.kind
      ];
  }
}

function keyTable(keys: Readonly<Record<string, Shape>>, without: object = {}): string {
  const own = Object.entries(keys).filter(([key]) => !(key in without));
  return table(
    ["Key", "Type", "Meaning"],
    own.map(([key, shape]) => [code(kebabCase(key)), typeOf(shape), shape.about ?? ""]),
  );
}

function flagTable([title, flags]: [string, Readonly<Record<string, Flag>>]): string {
  const rows = Object.entries(flags).map(([name, flag]) => [
    code(synopsisOf(name, flag)),
    `${prose(flag.about)}${flag.repeats ? " (repeatable)" : ""}`,
  ]);
  return `### ${title}\n\n${table(["Flag", "Meaning"], rows)}`;
}

function languageTable(group: string): string {
  const rows = listLanguages()
    .filter((language) => language.group === group)
    .map(({ name, styles, files }) => [name, styles.join(", "), code(files.join(" "))]);
  return `### ${group}\n\n${table(["Language", "Styles", "Files"], rows)}`;
}

const LIMITED: Record<keyof typeof LIMITS, string> = {
  innerArchive: "A compressed jar inside another archive, which is unpacked in memory (archives may nest 4 deep)",
  firstRead: "The part of a file that is read to tell its language",
  head: "The part of a file within which the header must end",
  header: "A header text or a template",
  config: "A config of boilersuite or of another tool, or a file of patterns",
  licenseFile: "A licence file",
  notebook: "A Jupyter notebook",
  data: "A lock file, a bill of materials, a list of files or standard input",
};

/** What a page gets between `<!-- generated: NAME -->` and `<!-- end -->`. */
export const TABLES: Readonly<Record<string, () => string>> = {
  counts: () =>
    `It knows ${listLanguages().length} languages, ${listStyles().length} comment styles and ${allLicenses().length} SPDX licences.`,
  flags: () => Object.entries(FLAG_GROUPS).map(flagTable).join("\n\n"),
  "path-keys": () => keyTable(PATH_KEYS),
  "folder-keys": () => keyTable(CONFIG_KEYS, PATH_KEYS),
  "style-keys": () => keyTable(STYLE_KEYS),
  "dependency-keys": () => keyTable(DEPENDENCY_KEYS),
  rules: () => (Object.keys(RULES) as RuleId[]).map((id) => `## ${id}\n\n${ruleAsMarkdown(id)}`).join("\n\n"),
  languages: () => GROUPS.map(languageTable).join("\n\n"),
  styles: () =>
    table(
      ["Style", "Shape", "Aliases"],
      listStyles().map((style) => [style.name, code(sampleOf(style)), style.aliases.join(", ")]),
    ),
  limits: () =>
    table(
      ["What", "Limit"],
      Object.entries(LIMITED).map(([key, what]) => [what, describeSize(LIMITS[key as keyof typeof LIMITS])]),
    ),
};
