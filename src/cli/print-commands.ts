// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { formatConfig } from "../adopt/config-text.js";
import type { Layer } from "../config/layer.js";
import { asList } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import { absolute, folderOf } from "../files/paths.js";
import { exists, isRegularFile } from "../files/read.js";
import { listLanguages, listStyles, type StyleInfo } from "../languages/list.js";
import type { Options } from "../options.js";
import { escapeForLog } from "../report/escape.js";
import { isRuleId, RULES, ruleAsText } from "../rule-docs.js";
import { explain } from "../run/explain.js";
import { findLicenses, renderHeader, renderLicense } from "../run/render.js";
import { createContext } from "../select/context.js";
import { didYouMean, kebabCase } from "../spelling.js";
import { type Arguments, usageError } from "./arguments.js";
import { settingsIn } from "./flags-to-options.js";
import { cwdOf, type Terminal } from "./terminal.js";

function columns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]?.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0))) ?? [];
  const padded = (row: readonly string[]): string[] =>
    row.map((cell, index) => escapeForLog(cell).padEnd(widths[index] ?? 0));
  return rows.map((row) => `${padded(row).join("  ").trimEnd()}\n`).join("");
}

export function sampleOf({ first, prefix = "", suffix = "", last }: StyleInfo): string {
  return [first?.trim(), `${prefix}text${suffix}`, last?.trimEnd().replace(/^\n/, "")].filter(Boolean).join(" ⏎ ");
}

function listing(what: "languages" | "styles" | "licenses", words: readonly string[], options: Options): string {
  const query = words.join(" ");
  const matches = (row: readonly string[]): boolean => row.join(" ").toLowerCase().includes(query.toLowerCase());
  const rows = {
    languages: () =>
      listLanguages()
        .map(({ name, group, styles, files }) => [name, group, styles[0] ?? "", files.join(" ")])
        .filter(matches),
    styles: () =>
      listStyles()
        .map((style) => [style.name, sampleOf(style), style.aliases.join(" ")])
        .filter(matches),
    licenses: () =>
      findLicenses(query, options).map(({ id, name, url, deprecated }) => [
        id,
        `${name}${deprecated ? " (deprecated)" : ""}  ${url}`,
      ]),
  }[what]();
  if (rows.length === 0) throw usageError(`none of the ${what} matches ${query}. Run --list ${what} to see them all.`);
  return columns(rows);
}

/** If several configs apply, this lists the keys that each of them sets. */
function originLines(layers: readonly Layer[]): string {
  const keysOf = ({ settings }: Layer): string[] =>
    Object.keys(settings.origins).flatMap((key) =>
      key === "dependencies" ? Object.keys(settings.dependencies ?? {}).map((inner) => `${key}.${inner}`) : key,
    );
  const setting = layers.filter((layer) => keysOf(layer).length > 0);
  if (setting.filter(({ path }) => path).length < 2) return "";
  const lines = setting.map(
    (layer) =>
      `# ${escapeForLog(layer.origin.displayPath ?? "The command")} sets ${keysOf(layer).map(kebabCase).join(", ")}.\n`,
  );
  return `${lines.join("")}# The last to set a key wins, except that skip and dependencies.deny add up.\n`;
}

function settingsText(given: string, options: Options): string {
  const { cwd, scopes, toDisplayPath } = createContext(options);
  const path = absolute(cwd, given);
  if (!exists(path)) throw new BoilersuiteError("io", "there is no such file or folder", given);
  const isFile = isRegularFile(path);
  const scope = scopes.at(isFile ? folderOf(path) : path);
  const settings = isFile ? scope.settingsFor(path) : scope.settings;
  const { pathRoot, dependencies, skipped } = settings;
  const config = {
    ...settings,
    skipFrom: undefined,
    skip: skipped.length > 0 ? skipped.toReversed().flatMap(({ sources }) => sources) : undefined,
    pathRoot: pathRoot && toDisplayPath(pathRoot),
    extends: undefined,
    dependencies: dependencies && {
      ...dependencies,
      from: dependencies.from && asList(dependencies.from).map(toDisplayPath),
      thirdParty: dependencies.thirdParty && asList(dependencies.thirdParty).map(toDisplayPath),
    },
    overrides: isFile
      ? undefined
      : scope.layers.flatMap(({ overrides }) =>
          overrides.map(({ paths, settings: own }) => ({ paths: paths.sources, ...own })),
        ),
  };
  const sources = scope.layers.map(({ origin }) => escapeForLog(origin.displayPath ?? "")).join(", then ");
  return `# ${sources ? `From ${sources}, then the flags.` : "From the flags: there is no config file."} Other keys have their defaults.\n${originLines([...scope.layers, scopes.flags])}${formatConfig(config)}`;
}

function explainRule(word: string): string {
  if (isRuleId(word)) return ruleAsText(word);
  throw new BoilersuiteError("io", `there is no such file or rule id${didYouMean(word, Object.keys(RULES))}`, word);
}

/** The output of the flags that print something and check nothing, such as --list. */
export async function lookUpText({ flags, paths }: Arguments, terminal: Terminal): Promise<string> {
  const options = { ...settingsIn(flags), cwd: terminal.cwd };
  if (flags.list) return listing(flags.list, paths, options);
  if (flags["print-header"]) return renderHeader(flags["print-header"], options);
  if (flags["print-license"])
    return renderLicense(flags["print-license"], { ...options, part: flags.notice ? "notice" : "text" });
  const isFile = exists(absolute(cwdOf(terminal), flags.explain ?? ""));
  if (flags.explain && !isFile) return explainRule(flags.explain);
  if (flags.explain)
    return columns((await explain(flags.explain, options)).map(([label, text]) => [label && `${label}:`, text]));
  return settingsText(paths[0] ?? ".", options);
}
