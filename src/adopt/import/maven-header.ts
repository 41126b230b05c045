// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { PathConfig } from "../../config/config.js";
import { listAt, textAt, textsAt, valueAt } from "../../formats/values.js";
import { isWellFormed } from "../../header/years.js";
import type { Tree } from "../tree.js";
import { learnedHeader } from "./learned.js";
import type { Module } from "./pom.js";
import { brokenConfig, type LeftOut } from "./translation.js";

/** The plugin's own templates, for a project in which no file has a header yet. */
// biome-ignore format: a table
const BUILT_IN: Readonly<Record<string, string>> = {
  "APACHE-2": "Apache-2.0", "APACHE-2-noemail": "Apache-2.0", MIT: "MIT", ISC: "ISC", "BSD-2": "BSD-2-Clause", "BSD-3": "BSD-3-Clause", "MPL-2": "MPL-2.0",
  "EPL-1": "EPL-1.0", "EPL-2": "EPL-2.0", "EUPL-1.1": "EUPL-1.1", "EUPL-1.2": "EUPL-1.2", "SSPL-1": "SSPL-1.0", "AGPL-3": "AGPL-3.0-or-later",
  "GPL-2": "GPL-2.0-or-later", "GPL-2-ONLY": "GPL-2.0-only", "GPL-3": "GPL-3.0-or-later", "GPL-3-ONLY": "GPL-3.0-only",
  "LGPL-21": "LGPL-2.1-or-later", "LGPL-21-ONLY": "LGPL-2.1-only", "LGPL-3": "LGPL-3.0-or-later", "LGPL-3-ONLY": "LGPL-3.0-only",
};
const PLACEHOLDER = /\$\{([^${}:]+)(?::([^${}]*))?\}/g;
const DEEPEST = 10;
const LONGEST = 64 * 1024;

/** Fills in `${name}` and `${name:default}`, innermost first. An unknown one stays as written. */
export function interpolate(text: string, valueFor: (name: string) => string | undefined): string {
  let result = text;
  for (let depth = 0; depth < DEEPEST && result.length < LONGEST; depth++) {
    result = result.replace(
      PLACEHOLDER,
      (whole, name: string, fallback?: string) => valueFor(name) ?? fallback ?? whole,
    );
  }
  return result;
}

/** A file that the configuration names, by its path from the tree's top. Nothing is fetched. */
export function readNamed(tree: Tree, module: Module, name: string): { path: string; text: string } | undefined {
  const place = interpolate(name, module.property);
  const folders = [module.folder, `${module.folder}/src/main/resources`, posix.dirname(module.source), "."];
  if (/^\w+:/.test(place)) return undefined;
  const paths = (place.startsWith("/") ? ["."] : folders).map((folder) => posix.join(folder, place));
  const path = paths.find((one) => tree.read(one) !== undefined);
  return path === undefined ? undefined : { path, text: tree.read(path) ?? "" };
}

interface Filler {
  readonly fill: (text: string) => string;
  /** The config keys that the markers written so far need, such as `author` for `<<AUTHOR>>`. */
  readonly settings: () => PathConfig;
  readonly plain: (name: string) => string | undefined;
}

function fillerFor(module: Module, set: unknown, leftOut: LeftOut[]): Filler {
  const aliases: Readonly<Record<string, string>> = {
    year: "project.inceptionYear",
    owner: "project.organization.name",
  };
  const raw = (name: string): string | undefined =>
    textAt(set, "properties", name) ??
    textAt(module.configuration, "properties", name) ??
    module.property(name) ??
    module.property(textAt(aliases, name) ?? "");
  const plain = (name: string): string | undefined => raw(name) && interpolate(raw(name) ?? "", raw);
  const inception = Number(plain("project.inceptionYear")) || undefined;
  let settings: PathConfig = {};
  const marker = (text: string, more: PathConfig): string => {
    settings = { ...settings, ...more };
    return text;
  };

  const valueFor = (name: string): string | undefined => {
    const value = plain(name);
    if (name === "file.name") return "<<FILENAME>>";
    if (name === "owner" && value && !value.includes("${")) return marker("<<AUTHOR>>", { author: value });
    if (name === "year" && value && isWellFormed(value)) return marker("<<YEAR>>", { years: value });
    if (name.startsWith("env."))
      return marker(`<<${name.slice(4)}>>`, { environment: [...(settings.environment ?? []), name.slice(4)] });
    const provided = /^license\.(git|fs)\.(\w+)$/.exec(name);
    if (!provided) return raw(name);
    const yearSeparator =
      textAt(module.configuration, "properties", "license.git.copyrightYearRangeSeparator")?.replace(/^-$/, "") ||
      undefined;
    if (name === "license.git.copyrightYears")
      return marker("<<YEAR>>", { years: "git", startYear: inception, yearSeparator });
    if (name === "license.git.copyrightExistenceYears") return marker("<<YEAR>>", { years: "git", yearSeparator });
    leftOut.push([`\${${name}}`, "no year policy says the same, so any value passes"]);
    return /Years?$/.test(name) ? "<<YEAR>>" : "<<ANY>>";
  };

  const withSections = (text: string): string =>
    listAt(set, "headerSections", "headerSection").reduce((result: string, section) => {
      const [key, fallback] = [textAt(section, "key") ?? "\0", textAt(section, "defaultValue")];
      const isLines = textAt(section, "multiLineMatch") === "true" && result.split("\n").includes(key);
      if (textAt(section, "ensureMatch"))
        leftOut.push([`ensureMatch of the section ${key}`, "a wildcard takes any text"]);
      return result.replaceAll(
        key,
        () => `<<${isLines ? "LINES" : "ANY"}${fallback ? `:${fallback.replace(/[<>\n]/g, " ")}` : ""}>>`,
      );
    }, text);
  // "2019-${license.git.copyrightLastYear}" is how projects spell a range with a start of their own.
  const withRanges = (text: string): string =>
    text.replace(
      /(\d{4}|\$\{project\.inceptionYear\})( ?- ?)\$\{license\.git\.copyrightLastYear\}/g,
      (_, start: string, yearSeparator: string) =>
        marker("<<YEAR>>", { years: "git", startYear: Number(start) || inception, yearSeparator }),
    );
  return {
    fill: (text) =>
      withSections(interpolate(withRanges(text), valueFor))
        .replace(/^\n+/, "")
        .trimEnd(),
    settings: () => settings,
    plain,
  };
}

/** The header of one licence set, and the files that hold its text. `covered` gives the files that should have it. */
export function headerOf(
  tree: Tree,
  module: Module,
  set: unknown,
  covered: () => readonly string[],
  leftOut: LeftOut[],
): { settings: PathConfig; files: string[] } {
  const { fill, settings, plain } = fillerFor(module, set, leftOut);
  const multi = valueAt(set, "multi");
  const inline = textsAt(multi ?? set, "inlineHeader").map((text) => text.trim());
  const names = inline.length > 0 ? [] : textsAt(multi ?? set, "header");
  const valid = textsAt(set, "validHeaders", "validHeader");
  const [named, accepted] = [names, valid].map((list) => list.map((name) => readNamed(tree, module, name)));
  const files = [...(named ?? []), ...(accepted ?? [])].flatMap((file) => file?.path ?? []);
  for (const [index, name] of valid.entries())
    if (!accepted?.[index]) leftOut.push([`the valid header ${name}`, "its text is not in the project"]);
  const acceptedHeaders = accepted?.flatMap((file) => (file ? [fill(file.text)] : []));
  const extra = acceptedHeaders?.length ? { acceptedHeaders } : {};

  const absent = names.find((_, index) => !named?.[index]);
  if (absent !== undefined) {
    const license = multi ? undefined : textAt(BUILT_IN, posix.basename(absent, ".txt"));
    const learned = learnedHeader(tree, covered(), absent, plain("owner"), license);
    const cause = `the header ${absent} is not in the project, and no file shows its wording`;
    if (!learned) throw brokenConfig(tree, module.source, cause, absent);
    leftOut.push(...learned.leftOut);
    const isBuiltIn = absent.includes("com/mycila/");
    if (isBuiltIn) fill(`$\{year}`);
    return { settings: { ...learned.settings, ...settings(), ...extra }, files };
  }
  const texts = [...inline, ...(named ?? []).map((file) => file?.text.trimEnd() ?? "")];
  const separators = textsAt(multi, "separator");
  const joined = texts.reduce(
    (all, text, index) => `${all}\n\n${separators[index - 1] ?? separators[0] ?? "-".repeat(69)}\n\n${text}`,
  );
  const header = fill([...textsAt(multi, "preamble").map((text) => text.trim()), joined].join("\n\n"));
  return { settings: { ...settings(), header, ...extra }, files };
}
