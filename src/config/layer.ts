// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { absolute, asPrefix, folderOf } from "../files/paths.js";
import { readConfigText, readText } from "../files/read.js";
import { contentIn, isIn, namesIn, type Snapshot } from "../files/snapshot.js";
import { lineOfKey, parseToml } from "../formats/toml.js";
import type { KeyPath } from "../formats/values.js";
import type { RawText } from "../header/markers.js";
import type { OwnLicenses } from "../licenses/catalog.js";
import { expressionProblem, inSpdxCase } from "../licenses/expression.js";
import { describeSize, LIMITS } from "../limits.js";
import { kebabCase } from "../spelling.js";
import type { Config, DependencyConfig, TextOrFile } from "./config.js";
import { CONFIG_SHAPE, DEPENDENCY_KEYS } from "./keys.js";
import { compilePatterns, type Patterns, patternLines } from "./patterns.js";
import { asList, type Origin, type Settings } from "./settings.js";
import { validate } from "./shape.js";
import { readTemplates } from "./templates.js";

/** A circle through symbolic links repeats no path. */
const LONGEST_EXTENDS = 20;

/** One config file, or the flags. */
export interface Layer {
  /** The absolute path of the config file. The flags have none. */
  readonly path?: string;
  readonly origin: Origin;
  readonly settings: Settings;
  readonly overrides: readonly { readonly paths: Patterns; readonly settings: Settings }[];
}

/** Turns an absolute path into the path that reports show. */
export type ToDisplayPath = (path: string) => string;

/** Where files are read from, and how errors and reports name them. */
export interface Reading {
  readonly snapshot: Snapshot;
  readonly toDisplayPath: ToDisplayPath;
}

function ownLicensesIn(folder: string, { snapshot, toDisplayPath }: Reading): OwnLicenses {
  const names = namesIn(snapshot, folder, toDisplayPath(folder));
  const path = (name: string): string => asPrefix(folder) + name;
  return {
    ids: () => names.filter((name) => /(?<!\.notice)\.txt$/.test(name)).map((name) => name.slice(0, -".txt".length)),
    read: (name) =>
      names.includes(name)
        ? readText(contentIn(snapshot, path(name)), LIMITS.licenseFile, toDisplayPath(path(name)))
        : undefined,
  };
}

/** Reads the files that a config names, and makes its paths absolute. */
function load(config: Config, origin: Origin, reading: Reading): Settings {
  const { snapshot, toDisplayPath } = reading;
  const ownFiles: string[] = [];
  const inputs: string[] = [];
  const resolve = (key: keyof Config, path: string): string => {
    const full = absolute((key !== "pathRoot" && origin.sharedFrom) || origin.folder, path);
    if (!isIn(snapshot, full)) throw origin.error([key], `names ${toDisplayPath(full)}, which does not exist`);
    if (key !== "pathRoot") inputs.push(full);
    return full;
  };
  const read = (key: keyof Config, path: string, limit: number): string =>
    readConfigText(contentIn(snapshot, resolve(key, path)), limit, toDisplayPath(resolve(key, path)));
  const header = (key: keyof Config, entry: TextOrFile): RawText => {
    const isInline = typeof entry === "string";
    if (!isInline) ownFiles.push(resolve(key, entry.file));
    const whole = isInline ? entry.replace(/\r\n?/g, "\n") : read(key, entry.file, LIMITS.header);
    if (whole.length > LIMITS.header)
      throw origin.error([key], `is larger than the limit of ${describeSize(LIMITS.header)}`);
    const text = whole.replace(/^\n+/, "").trimEnd();
    if (!/[\p{L}\p{N}]/u.test(text))
      throw origin.error([key], isInline ? "has no words in it" : `names ${entry.file}, which has no words`);
    return { text, source: isInline ? (origin.displayPath ?? "the header") : toDisplayPath(resolve(key, entry.file)) };
  };
  const patterns = (key: "skipFrom" | "includeFrom", listed: readonly string[] = []): Patterns => {
    const filed = (config[key] ?? []).flatMap((path) => patternLines(read(key, path, LIMITS.config)));
    return compilePatterns([...filed, ...listed], origin.folder);
  };

  const sources = (["header", "headerFile", "notice"] as const).filter((key) => config[key]);
  if (sources[1])
    throw origin.error(
      [sources[1]],
      "cannot go with another header: keep only one of the keys header, header-file and notice",
    );
  const license = config.license && inSpdxCase(config.license);
  const problem = license && expressionProblem(license);
  if (problem) throw origin.error(["license"], `is wrong: ${problem}`);
  for (const [title, text] of Object.entries(config.dependencies?.licenses ?? {})) {
    if (Object.keys(DEPENDENCY_KEYS).map(kebabCase).includes(title))
      throw origin.error(
        ["dependencies", "licenses", title],
        "is in the wrong section: move it up, below [dependencies]",
      );
    const cause = /.@./.test(title) ? expressionProblem(inSpdxCase(text)) : "it needs a version, as in name@1.0.0";
    if (cause) throw origin.error(["dependencies", "licenses", title], `is wrong: ${cause}`);
  }
  const { headerFile, acceptedHeaders, formerHeaders, templates, licenseDir, pathRoot, dependencies } = config;
  const entry = headerFile ? { file: headerFile } : config.header;
  return {
    ...config,
    ...(entry && { headerText: header(headerFile ? "headerFile" : "header", entry) }),
    ...(acceptedHeaders && { acceptedTexts: acceptedHeaders.map((one) => header("acceptedHeaders", one)) }),
    ...(formerHeaders && {
      formers: formerHeaders.map((one) =>
        typeof one === "object" && "start" in one ? one : header("formerHeaders", one),
      ),
    }),
    ...(config.licenseFileExtra && {
      licenseFileExtras: config.licenseFileExtra.map((one) =>
        typeof one === "string" ? one : read("licenseFileExtra", one.file, LIMITS.licenseFile),
      ),
    }),
    ...(license && { license }),
    ...(templates && { templateTexts: readTemplates(snapshot, resolve("templates", templates), toDisplayPath) }),
    ...(licenseDir && { ownLicenses: ownLicensesIn(resolve("licenseDir", licenseDir), reading) }),
    ...(config.baseline && { baseline: absolute(origin.folder, config.baseline) }),
    ...(pathRoot && { pathRoot: resolve("pathRoot", pathRoot) }),
    ...(dependencies && { dependencies: withAbsolutePaths(dependencies, origin) }),
    ...((config.include || config.includeFrom) && { included: patterns("includeFrom", config.include) }),
    skipped: config.skip || config.skipFrom ? [patterns("skipFrom", config.skip)] : [],
    origins: Object.fromEntries(Object.keys(config).map((key) => [key, origin])),
    ownFiles: [...ownFiles, ...asList(dependencies?.thirdParty).map((path) => absolute(origin.folder, path))],
    inputs,
  };
}

function toLayer(input: unknown, origin: Origin, spell: (key: string) => string, reading: Reading): Layer {
  const fail = (path: KeyPath, cause: string): never => {
    throw origin.error(path, cause);
  };
  const { overrides = [], ...config } = validate(CONFIG_SHAPE, input, [], { spell, fail }) as Config;
  return {
    origin,
    settings: load(config, origin, reading),
    overrides: overrides.map(({ paths, ...rest }, index) => ({
      paths: compilePatterns(paths, origin.folder),
      settings: load(
        rest,
        { ...origin, error: (path, cause) => origin.error(["overrides", index, ...path], cause) },
        reading,
      ),
    })),
  };
}

/** `project` is the folder of the config that extends this one, if any does. */
function readLayer(path: string, reading: Reading, project?: string): Layer {
  const displayPath = reading.toDisplayPath(path);
  const text = readConfigText(contentIn(reading.snapshot, path), LIMITS.config, displayPath);
  const error = (keys: KeyPath, cause: string): BoilersuiteError => {
    // A key that the user misspelled is shown as written.
    const spelled = keys.map((key) => (typeof key === "string" && !text.includes(key) ? kebabCase(key) : key));
    const name = spelled.filter((key) => typeof key === "string").join(".");
    return new BoilersuiteError("config", `${name} ${cause}`, displayPath, lineOfKey(text, spelled));
  };
  return {
    ...toLayer(
      parseToml(text, displayPath),
      { displayPath, folder: project ?? folderOf(path), sharedFrom: project && folderOf(path), error },
      kebabCase,
      reading,
    ),
    path,
  };
}

/** The configs that a layer extends, each after those that it extends in turn. `chain` holds the files that have led here. */
export function extendedBy(layer: Layer, reading: Reading, chain: readonly string[] = []): Layer[] {
  const { origin } = layer;
  const way = layer.path ? [...chain, layer.path] : chain;
  return asList(layer.settings.extends).flatMap((named) => {
    if (/^\w{2,}:\/\//.test(named))
      throw origin.error(
        ["extends"],
        "takes a path, and no URL: share the config as a git submodule or an npm package",
      );
    const path = absolute(origin.sharedFrom ?? origin.folder, named);
    if (reading.snapshot.kindOf(path) !== "file")
      throw origin.error(["extends"], `names ${reading.toDisplayPath(path)}, which is not a file that exists`);
    if (way.includes(path) || way.length > LONGEST_EXTENDS)
      throw origin.error(["extends"], `goes in a circle: ${[...way, path].map(reading.toDisplayPath).join(" > ")}`);
    const shared = readLayer(path, reading, origin.folder);
    return [...extendedBy(shared, reading, way), shared];
  });
}

/** A config file as layers: those that it extends, and then its own. */
export function readLayers(path: string, reading: Reading): Layer[] {
  const own = readLayer(path, reading);
  return [...extendedBy(own, reading), own];
}

/** The library's options, which are also the command line's flags. */
export function optionsLayer(config: Config, cwd: string, reading: Reading): Layer {
  const error = (keys: KeyPath, cause: string): BoilersuiteError =>
    new BoilersuiteError("usage", `${kebabCase(keys.filter((key) => typeof key === "string").join("."))} ${cause}`);
  return toLayer(config, { displayPath: undefined, folder: cwd, error }, (key) => key, reading);
}

function withAbsolutePaths(policy: DependencyConfig, { folder, sharedFrom }: Origin): DependencyConfig {
  const { from, thirdParty, texts, extra } = policy;
  const resolve = (path: string): string => absolute(folder, path);
  const supplied = (path: string): string => absolute(sharedFrom ?? folder, path);
  return {
    ...policy,
    ...(from && { from: asList(from).map(resolve) }),
    ...(thirdParty && { thirdParty: asList(thirdParty).map(resolve) }),
    ...(policy.pythonEnvironment && { pythonEnvironment: resolve(policy.pythonEnvironment) }),
    ...(texts && { texts: Object.fromEntries(Object.entries(texts).map(([name, file]) => [name, supplied(file)])) }),
    ...(extra && { extra: extra.map((one) => (one.file ? { ...one, file: supplied(one.file) } : one)) }),
  };
}

/** The text of a whole file, of at most `limit` bytes. */
export function textIn({ snapshot, toDisplayPath }: Reading, path: string, limit: number): string {
  return readText(contentIn(snapshot, path), limit, toDisplayPath(path));
}

/** A whole file, parsed. An error of the parser names the file as reports do. */
export function parsedIn<T>(
  reading: Reading,
  path: string,
  limit: number,
  parse: (text: string, displayPath: string) => T,
): T {
  return parse(textIn(reading, path, limit), reading.toDisplayPath(path));
}
