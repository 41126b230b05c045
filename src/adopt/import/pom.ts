// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { modulesOfPom, parsePom } from "../../formats/pom.js";
import { isTable, listAt, textAt, valueAt } from "../../formats/values.js";
import type { Tree } from "../tree.js";
import { brokenConfig } from "./translation.js";

/** A Maven module, with what it inherits from the parents that are on disk. */
export interface Module {
  /** The module's folder, relative to the project's top: "." or a path. */
  readonly folder: string;
  /** The POM that configures the plugin for it. */
  readonly source: string;
  readonly version: string | undefined;
  /** The plugin's configuration. It is unset if the module does not use the plugin. */
  readonly configuration: unknown;
  /** The value of one of Maven's own properties. */
  readonly property: (name: string) => string | undefined;
  /** The artifact id of a parent POM that is not on disk. */
  readonly absentParent: string | undefined;
  readonly profiles: readonly string[];
}

interface Pom {
  readonly path: string;
  readonly project: unknown;
}

const MOST_PARENTS = 32;

/** Maven's merge: elements pair up by name and position, and the child's list replaces the parent's. */
function inherit(parent: unknown, child: unknown): unknown {
  if (child === undefined || child === "") return parent ?? child;
  if (!isTable(child) || !isTable(parent) || child["@combine.self"] === "override") return child;
  const appends = child["@combine.children"] === "append";
  const merge = (name: string): unknown => {
    const [above, own] = [listAt(parent, name), listAt(child, name)];
    const items = appends
      ? [...above, ...own]
      : own.length === 0
        ? above
        : own.map((item, index) => inherit(above[index], item));
    return items.length > 1 ? items : (items[0] ?? "");
  };
  return Object.fromEntries(
    Object.keys({ ...parent, ...child })
      .filter((name) => !name.startsWith("@combine"))
      .map((name) => [name, merge(name)]),
  );
}

function readPom(tree: Tree, place: string): Pom | undefined {
  const path = posix.normalize(place.endsWith(".xml") ? place : `${place}/pom.xml`);
  const text = tree.read(path);
  return text === undefined ? undefined : { path, project: parsePom(text, tree.toDisplayPath(path)) };
}

/** The POM, then its parents. */
function ancestry(tree: Tree, pom: Pom, depth = 0): Pom[] {
  const parent = valueAt(pom.project, "parent");
  if (!parent || valueAt(parent, "relativePath") === "") return [pom];
  if (depth > MOST_PARENTS) throw brokenConfig(tree, pom.path, "its parents form a circle", "<parent>");
  const above = readPom(tree, posix.join(posix.dirname(pom.path), textAt(parent, "relativePath") ?? ".."));
  return above && textAt(above.project, "artifactId") === textAt(parent, "artifactId")
    ? [pom, ...ancestry(tree, above, depth + 1)]
    : [pom];
}

const MYCILA_PLUGIN = "license-maven-plugin";

function pluginsIn(artifact: string, holder: unknown, ...keys: string[]): unknown[] {
  const isOurs = (plugin: unknown): boolean =>
    textAt(plugin, "artifactId") === artifact &&
    // MojoHaus has another plugin of the same name.
    (artifact !== MYCILA_PLUGIN || (textAt(plugin, "groupId") ?? "com.mycila").startsWith("com.mycila"));
  return listAt(holder, "build", ...keys, "plugins", "plugin").filter(isOurs);
}

function toModule(tree: Tree, pom: Pom, artifact: string): Module {
  const chain = ancestry(tree, pom);
  const folder = posix.dirname(pom.path);
  const profiles = chain.flatMap(({ project }) => listAt(project, "profiles", "profile"));
  const hasPlugin = (holder: unknown): boolean =>
    [...pluginsIn(artifact, holder), ...pluginsIn(artifact, holder, "pluginManagement")].length > 0;
  const isActive = (profile: unknown): boolean => textAt(profile, "activation", "activeByDefault") === "true";
  const direct = chain.some(({ project }) => hasPlugin(project));
  // If only a profile has the plugin, that profile is what the project runs.
  const holdersOf = ({ project }: Pom): unknown[] => [
    project,
    ...listAt(project, "profiles", "profile").filter((one) => !direct || isActive(one)),
  ];
  const found = [["pluginManagement"], []].flatMap((keys) =>
    chain.toReversed().flatMap((one) =>
      holdersOf(one).flatMap((holder) =>
        pluginsIn(artifact, holder, ...keys)
          .filter((plugin) => one === pom || textAt(plugin, "inherited") !== "false")
          .map((plugin) => ({ plugin, path: one.path })),
      ),
    ),
  );
  const layers = [
    ...found.map(({ plugin }) => plugin),
    ...found.flatMap(({ plugin }) => listAt(plugin, "executions", "execution")),
  ];

  const places: Readonly<Record<string, string>> = {
    basedir: folder,
    "project.basedir": folder,
    "project.parent.basedir": posix.dirname(chain[1]?.path ?? pom.path),
    "maven.multiModuleProjectDirectory": ".",
    "session.executionRootDirectory": ".",
    "project.rootDirectory": ".",
  };
  const property = (name: string): string | undefined => {
    const keys = /^project\./.test(name) ? name.split(".").slice(1) : [];
    const owners = /^project\.(?:name|artifactId)$/.test(name) ? [pom] : chain;
    const values = [
      Object.hasOwn(places, name) ? `/${places[name]}` : undefined,
      ...chain.map(({ project }) => textAt(project, "properties", name)),
      ...owners.map(({ project }) => (keys.length > 0 ? textAt(project, ...keys) : undefined)),
      name === "project.name"
        ? textAt(pom.project, "artifactId")
        : /^project\.(?:groupId|version)$/.test(name)
          ? textAt(pom.project, "parent", ...keys)
          : undefined,
    ];
    return values.find((value) => value !== undefined);
  };
  const top = chain.at(-1)?.project;
  return {
    folder,
    source: found.findLast(({ plugin }) => valueAt(plugin, "configuration"))?.path ?? pom.path,
    version: found.map(({ plugin }) => textAt(plugin, "version")).findLast((version) => version !== undefined),
    configuration:
      found.length > 0 ? layers.reduce((all, layer) => inherit(all, valueAt(layer, "configuration")), {}) : undefined,
    property,
    absentParent: textAt(top, "parent", "artifactId"),
    profiles: profiles
      .filter((one) => direct && !isActive(one) && hasPlugin(one))
      .map((one) => textAt(one, "id") ?? "default"),
  };
}

/** The top module and every module below it, each before its own modules, with its settings for the plugin `artifact`. */
export function readModules(tree: Tree, artifact = MYCILA_PLUGIN): Module[] {
  const poms = new Map<string, Pom>();
  const visit = (place: string): void => {
    const pom = readPom(tree, place);
    if (!pom || poms.has(pom.path) || pom.path.startsWith("../")) return;
    poms.set(pom.path, pom);
    for (const name of modulesOfPom(pom.project)) visit(posix.join(posix.dirname(pom.path), name));
  };
  visit(".");
  return [...poms.values()].map((pom) => toModule(tree, pom, artifact));
}
