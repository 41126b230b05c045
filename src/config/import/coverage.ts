// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { headerlessByPath } from "../../languages/headerless.js";
import type { Language } from "../../languages/language.js";
import { candidatesFor } from "../../languages/resolve.js";
import type { Style } from "../../languages/styles.js";
import { fitsWildcard } from "../../text.js";
import type { Config, LanguageConfig, Override } from "../config.js";
import type { Tree } from "../tree.js";
import type { Dropped } from "./translation.js";

/** File name patterns, separated by spaces, and their style. A list's first style is written and all are accepted. */
export type TypeRow = readonly [patterns: string, style: string | readonly string[]];

export interface Coverage {
  readonly config: Pick<Config, "languages" | "include" | "types" | "language" | "styles" | "overrides">;
  readonly dropped: Dropped[];
}

/** Languages that a project may well gain. Rarer ones get a line in the config only if the tree has one already. */
const COMMON = new Set(
  "c cpp csharp css dockerfile go groovy html java javascript kotlin make markdown php properties python ruby rust scala scss shell sql terraform toml typescript xml yaml".split(
    " ",
  ),
);

const sampleName = (pattern: string): string => pattern.replace(/^.*\//, "").replaceAll("*", "x");

export function hasFile(tree: Tree, pattern: string): boolean {
  const anywhere = `*/${pattern}`;
  return tree.files.some((path) => fitsWildcard(anywhere, `/${path}`));
}

/** `"a b"` as `"*.a *.b"`. */
export const extensions = (list: string): string => list.replace(/\S+/g, "*.$&");

/** Says which files a tool covers, and in which styles, in as few of our keys as will do. */
export function coverageOf(
  tree: Tree,
  rows: readonly TypeRow[],
  styles: Readonly<Record<string, Style>>,
  keepsAll = false,
): Coverage {
  const include: string[] = [];
  const absent: string[] = [];
  const types: Record<string, string> = {};
  const language: Record<string, LanguageConfig> = {};
  const chosen = new Map<string, TypeRow[1]>();
  const exceptions = new Map<string, Override & { paths: string[] }>();
  let hasPlain = false;

  const add = (pattern: string, style: TypeRow[1]): void => {
    const known: Language | undefined = candidatesFor(sampleName(pattern)).usual;
    if (!(keepsAll || (known && COMMON.has(known.name)) || hasFile(tree, pattern))) {
      absent.push(pattern);
      return;
    }
    include.push(pattern);
    const name = known?.name ?? `${[style].flat()[0]}-files`;
    if (!known || headerlessByPath(sampleName(pattern)))
      types[pattern.includes("/") ? `**/${pattern}` : pattern] = name;
    hasPlain ||= known?.group === "plain";
    if (!chosen.has(name)) {
      chosen.set(name, style);
      if (!known || style !== known.styles[0] || Object.hasOwn(styles, style)) language[name] = { style };
    } else if (String(chosen.get(name)) !== String(style)) {
      // The tool tells extensions apart that are one language to us.
      const key = `${name} ${style}`;
      exceptions.set(key, { paths: [...(exceptions.get(key)?.paths ?? []), pattern], language: { [name]: { style } } });
    }
  };
  for (const [patterns, style] of rows) {
    for (const pattern of patterns.split(" "))
      if (pattern !== "" && !include.includes(pattern) && !absent.includes(pattern)) add(pattern, style);
  }

  const used = [
    ...Object.values(language),
    ...[...exceptions.values()].flatMap((one) => Object.values(one.language ?? {})),
  ].flatMap(({ style }) => style);
  return {
    config: {
      languages: hasPlain ? ["all", "text"] : "all",
      include: include.map((pattern) => (pattern.includes("/") ? `**/${pattern}` : pattern)),
      types,
      language,
      styles: Object.fromEntries(Object.entries(styles).filter(([name]) => used.includes(name))),
      overrides: [...exceptions.values()],
    },
    dropped:
      absent.length > 0
        ? [[`the file types ${absent.join(" ")}`, "the project has no such file; add one to include when it does"]]
        : [],
  };
}
