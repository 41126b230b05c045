// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config, LanguageConfig, Override } from "../../config/config.js";
import { nameOf } from "../../files/paths.js";
import { headerlessByPath } from "../../languages/headerless.js";
import type { Language } from "../../languages/language.js";
import { candidatesFor } from "../../languages/resolve.js";
import type { Style } from "../../languages/styles.js";

/** File name patterns, separated by spaces, and their style. A list's first style is written and all are accepted. */
export type TypeRow = readonly [patterns: string, style: string | readonly string[]];

export type Coverage = Pick<Config, "languages" | "include" | "types" | "language" | "styles" | "overrides">;

const sampleName = (pattern: string): string => nameOf(pattern).replaceAll("*", "x");

/** Turns `"a b"` into `"*.a *.b"`. */
export const extensions = (list: string): string => list.replace(/\S+/g, "*.$&");

/** Says which files a tool covers, and in which styles, in as few of our keys as will do. */
export function coverageOf(rows: readonly TypeRow[], styles: Readonly<Record<string, Style>>): Coverage {
  const include: string[] = [];
  const types: Record<string, string> = {};
  const language: Record<string, LanguageConfig> = {};
  const chosen = new Map<string, TypeRow[1]>();
  const exceptions = new Map<string, Override & { paths: string[] }>();
  let hasPlain = false;

  const add = (pattern: string, style: TypeRow[1]): void => {
    const known: Language | undefined = candidatesFor(sampleName(pattern)).usual;
    include.push(pattern);
    const name = known?.name ?? `${[style].flat()[0]}-files`;
    if (!known || headerlessByPath(sampleName(pattern)))
      types[pattern.includes("/") ? `**/${pattern}` : pattern] = name;
    hasPlain ||= known?.group === "plain";
    if (!chosen.has(name)) {
      chosen.set(name, style);
      if (!known || style !== known.styles[0] || Object.hasOwn(styles, style)) language[name] = { style };
    } else if (String(chosen.get(name)) !== String(style)) {
      // The old tool gives two extensions different styles although they are one language to us, so an override is
      // needed.
      const key = `${name} ${style}`;
      exceptions.set(key, { paths: [...(exceptions.get(key)?.paths ?? []), pattern], language: { [name]: { style } } });
    }
  };
  for (const [patterns, style] of rows) {
    for (const pattern of patterns.split(" ")) if (pattern !== "" && !include.includes(pattern)) add(pattern, style);
  }

  const used = [
    ...Object.values(language),
    ...[...exceptions.values()].flatMap((one) => Object.values(one.language ?? {})),
  ].flatMap(({ style }) => style);
  return {
    languages: hasPlain ? ["all", "text"] : "all",
    include: include.map((pattern) => (pattern.includes("/") ? `**/${pattern}` : pattern)),
    types,
    language,
    styles: Object.fromEntries(Object.entries(styles).filter(([name]) => used.includes(name))),
    overrides: [...exceptions.values()],
  };
}
