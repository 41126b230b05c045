// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { Override, PathConfig } from "../../config/config.js";
import { textAt } from "../../formats/values.js";
import { isOn } from "../../formats/yaml.js";
import type { Style } from "../../languages/styles.js";
import { isYear } from "../../licenses/vocabulary.js";
import { readYaml, type Tree } from "../tree.js";
import { coverageOf, extensions } from "./coverage.js";
import { brokenConfig, type Importer, literalPattern, otherKeys } from "./translation.js";

const CONFIG = /(?:^|\/)\.header\.ya?ml$/;
const KEYS = ["owner", "template", "start_year", "substring", "root"];
const MARKS = { hash: ["#", "#", ""], slash: ["//", "//", ""], block: ["/*", " *", " */"] } as const;

type Keys = Readonly<Record<string, unknown>>;
type Fail = (cause: string, searchText: string) => never;

/**
 * unbeheader's template holds its own comment marks. They become three styles, and the rest becomes the header's text.
 */
function takeApart(template: string, fail: Fail): { text: string; styles: Record<string, Style> } {
  const lines = template
    .trim()
    .split("\n")
    .map((line) => line.trimEnd());
  const endsAlone = lines.at(-1)?.trim() === "{comment_end}";
  const startsAlone = lines[0] === "{comment_start}";
  const closer = endsAlone ? "" : (/\s*\{comment_end\}$/.exec(lines.at(-1) ?? "")?.[0] ?? "");
  const body = lines.slice(startsAlone ? 1 : 0, endsAlone ? -1 : undefined).map((line, index) => {
    const mark = index === 0 && !startsAlone ? "{comment_start}" : "{comment_middle}";
    return line.startsWith(mark)
      ? line.slice(mark.length).replace(/\s*\{comment_end\}$/, "")
      : fail(`this line of the template does not begin with ${mark}`, line);
  });
  const gap = body.every((line) => line === "" || line.startsWith(" ")) ? " " : "";
  const styleOf = ([start, middle, end]: readonly [string, string, string]): Style => ({
    ...(startsAlone ? { first: start } : start !== middle && { first: start + gap, inlineFirst: true }),
    prefix: middle + gap,
    ...(end && { last: closer ? closer.replace("{comment_end}", end) : end }),
    ...(end && closer && { inlineLast: true }),
    blankBefore: false,
  });
  const styles = Object.fromEntries(
    Object.entries(MARKS).map(([name, marks]) => [`unbeheader-${name}`, styleOf(marks)]),
  );
  return { text: body.map((line) => line.slice(gap.length)).join("\n"), styles };
}

function settingsOf(keys: Keys, fail: Fail): PathConfig {
  const template = textAt(keys, "template") ?? fail("there is no template", "");
  const start = textAt(keys, "start_year");
  if (start && !isYear(start)) fail("start_year is not a year", "start_year");
  const { text, styles } = takeApart(template, fail);
  const now = "<<THIS_YEAR>>";
  const values = new Map([
    ["owner", "<<AUTHOR>>"],
    ["dates", start ? "<<YEAR>>" : now],
    ["start_year", start ?? now],
    ["end_year", now],
  ]);
  const header = text.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (whole, name?: string) =>
    name === undefined
      ? whole.slice(1)
      : (values.get(name) ?? fail(`the template has the unknown placeholder ${whole}`, whole)),
  );
  return {
    author: header.includes("<<AUTHOR>>") ? (textAt(keys, "owner") ?? fail("there is no owner", "{owner}")) : undefined,
    header,
    ...(header.includes("<<YEAR>>") && { years: "project", startYear: Number(start), yearSeparator: " - " }),
    formerHeaders: [{ start: textAt(keys, "substring") ?? "This file is part of" }],
    styles,
  };
}

/** The settings in each folder that has a config, the outermost first. The nearest value of each key wins. */
function settingsByFolder(tree: Tree): Map<string, PathConfig> {
  const paths = tree.files
    .filter((path) => CONFIG.test(path))
    .sort((a, b) => a.split("/").length - b.split("/").length);
  const merged = new Map<string, Keys>();
  const inherited = (folder: string): Keys =>
    merged.get(folder) ?? (folder === "." ? {} : inherited(posix.dirname(folder)));
  const settings = new Map<string, PathConfig>();
  for (const path of paths) {
    const fail: Fail = (cause, searchText) => {
      throw brokenConfig(tree, path, cause, searchText);
    };
    const [folder, own] = [posix.dirname(path), readYaml(tree, path)];
    const [unknown] = otherKeys(own, KEYS);
    if (unknown) fail(`${unknown} is not one of unbeheader's keys`, unknown);
    if (merged.has(folder)) fail("its folder has both .header.yaml and .header.yml", "");
    const keys = { ...(isOn(own.root) ? {} : inherited(folder)), ...own };
    merged.set(folder, keys);
    // A parent may leave the template to the folders below it.
    const isParent = paths.some((other) => other !== path && (folder === "." || other.startsWith(`${folder}/`)));
    if (keys.template !== undefined || !isParent) settings.set(folder, settingsOf(keys, fail));
  }
  return settings;
}

export const unbeheader: Importer = {
  detect: (tree) => [".header.yaml", ...tree.files].find((path) => CONFIG.test(path) && tree.files.includes(path)),
  translate: (tree) => {
    const byFolder = settingsByFolder(tree);
    const top = byFolder.get(".");
    const base = top ?? ([...byFolder.values()][0] as PathConfig);
    const parentOf = (folder: string): PathConfig =>
      folder === "." ? base : (byFolder.get(posix.dirname(folder)) ?? parentOf(posix.dirname(folder)));
    const overrides = [...byFolder]
      .filter(([folder]) => folder !== ".")
      .map(([folder, own]): Override => {
        const parent: Record<string, unknown> = { ...parentOf(folder) };
        const changed = Object.entries(own).filter(
          ([key, value]) => JSON.stringify(value) !== JSON.stringify(parent[key]),
        );
        return {
          paths: [`${literalPattern(folder)}/`],
          ...(!top && { exempt: false }),
          ...Object.fromEntries(changed),
        };
      });
    const exempt = tree.files
      .filter((path) => posix.basename(path) === ".no-header")
      .map((path) => posix.dirname(path));
    const rows = [
      [extensions("py pyi wsgi sh"), "unbeheader-hash"],
      [extensions("js mjs jsx ts tsx scss"), "unbeheader-slash"],
      ["*.css", "unbeheader-block"],
    ] as const;
    const config = coverageOf(rows, base.styles ?? {});
    return {
      config: {
        ...base,
        ...config,
        include: [...(config.include ?? []), "!.*"],
        skip:
          exempt.length > 0 ? exempt.map((folder) => (folder === "." ? "*" : `${literalPattern(folder)}/`)) : undefined,
        exempt: top ? undefined : true,
        defaultSkips: false,
        emptyFiles: "skip",
        overrides,
      },
      comments: {
        skip: "The folders that hold a .no-header file.",
        formerHeaders: "--fix replaces a notice that holds this text.",
        overrides: "From the nested .header.yaml files.",
      },
      leftOut: [],
    };
  },
};
