// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../../collections.js";
import { parsedIn, textIn } from "../../../config/layer.js";
import { realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf, nameOf, upFrom } from "../../../files/paths.js";
import { isIn, namesIn } from "../../../files/snapshot.js";
import { parseJson } from "../../../formats/json.js";
import { isTable, textAt, textsAt, valueAt } from "../../../formats/values.js";
import { parseYaml } from "../../../formats/yaml.js";
import { LIMITS } from "../../../limits.js";
import { titleOf } from "../../../package-names.js";
import { examples, plural } from "../../../spelling.js";
import { fitsWildcard } from "../../../text.js";
import { chainTo, type Dependency, declared, identity, type ReadContext, reachedFrom } from "../dependency.js";
import { isForSomePlatforms, licenseOf, workspaceGlobs } from "../npm.js";
import { type Licensed, legalFilesIn, licensedByFiles, textReadersFor } from "./license-files.js";
import { adjustmentsAt } from "./node-adjustments.js";

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm install",
  "yarn.lock": "yarn install",
  "bun.lock": "bun install",
  "bun.lockb": "bun install",
};

/** pnpm takes the last two as well. */
const MANIFEST_NAMES = ["package.json", "package.yaml", "package.json5"];

const prefixesUpFrom = (start: string): string[] => upFrom(start).map(asPrefix);

const nearest = (start: string, names: readonly string[], context: ReadContext): string | undefined =>
  prefixesUpFrom(start).flatMap((prefix) => names.filter((name) => isIn(context.snapshot, prefix + name)))[0];

export function manifestIn(folder: string, context: ReadContext): unknown {
  const { toDisplayPath } = context;
  const found = MANIFEST_NAMES.map((name) => asPrefix(folder) + name).find((one) => isIn(context.snapshot, one));
  const path = found ?? `${asPrefix(folder)}package.json`;
  // YAML reads all of JSON5 but its comments, which then give an error.
  return (path.endsWith(".json") ? parseJson : parseYaml)(textIn(context, path, LIMITS.data), toDisplayPath(path));
}

/** The real folders of the workspaces that a folder's manifest or `pnpm-workspace.yaml` names. */
function workspacesIn(prefix: string, context: ReadContext): string[] {
  const manifest = isIn(context.snapshot, `${prefix}package.json`) ? manifestIn(prefix, context) : undefined;
  const list = `${prefix}pnpm-workspace.yaml`;
  const pnpm = isIn(context.snapshot, list) ? parsedIn(context, list, LIMITS.config, parseYaml) : undefined;
  const globs = [...workspaceGlobs(manifest), ...textsAt(pnpm, "packages")];
  const patterns = globs.map((glob) => `${glob.replace(/\/$/, "")}/package.{json,yaml,json5}`);
  const found = findPaths(context.snapshot, prefix, patterns, { ignore: ["**/node_modules/**"] });
  return found.map((path) => realPath(absolute(prefix, `${path}/..`)));
}

/** A folder, its workspaces, and theirs in turn. */
export function withNestedWorkspaces(top: string, context: ReadContext): string[] {
  const folders = new Set([top]);
  for (const folder of folders) for (const inner of workspacesIn(asPrefix(folder), context)) folders.add(inner);
  return [...folders];
}

/** pnpm links all that a package needs beside it, also what a hook in `.pnpmfile.cjs` has added. */
function linkedBeside(folder: string, { snapshot, toDisplayPath }: ReadContext): string[] {
  const store = /^.*\/\.pnpm\/[^/]+\/node_modules(?=\/(?:@[^/]+\/)?[^/]+$)/.exec(folder)?.[0];
  const namesAt = (path: string): string[] =>
    namesIn(snapshot, path, toDisplayPath(path)).filter((name) => !name.startsWith("."));
  if (!store) return [];
  return namesAt(store)
    .flatMap((name) => (name.startsWith("@") ? namesAt(`${store}/${name}`).map((inner) => `${name}/${inner}`) : name))
    .filter((name) => `${store}/${name}` !== folder);
}

/** The file that a licence such as "SEE LICENSE IN terms.txt" names, if the package has it. */
function namedLicenseFile(manifest: unknown, folder: string, context: ReadContext): string | undefined {
  const named = /^SEE LICEN[CS]E IN (.+)/.exec(licenseOf(manifest) ?? "")?.[1];
  const file = named && absolute(folder, named);
  return file && below(folder, file) && isIn(context.snapshot, file) ? file : undefined;
}

/** What only an installed package can tell: its address and its texts. */
export function installedAt(
  folder: string,
  manifest: unknown,
  context: ReadContext,
): Pick<Dependency, "address" | "readTexts" | "readOwnTexts"> {
  const repository = textAt(manifest, "repository", "url") ?? textAt(manifest, "repository");
  const address = repository
    ?.replace(
      /^(?:github:)?(?=[\w.-]+\/[\w.-]+$)|^(?:git\+)?(?:\w+:\/\/)?(?:git@)?github\.com[:/]/,
      "https://github.com/",
    )
    .replace(/^git\+|\.git$/g, "");
  return {
    address: address ?? textAt(manifest, "homepage"),
    ...textReadersFor(folder, context, [namedLicenseFile(manifest, folder, context) ?? []].flat()),
  };
}

/** Finds a package as Node does: in the nearest `node_modules` above the real folder of the package that needs it. */
function resolve(name: string, from: string, context: ReadContext): string | undefined {
  for (const prefix of prefixesUpFrom(from))
    if (isIn(context.snapshot, `${prefix}node_modules/${name}/package.json`))
      return realPath(`${prefix}node_modules/${name}`);
  return undefined;
}

export function licensedByManifest(manifest: unknown, folder: string, context: ReadContext): Licensed {
  const license = licenseOf(manifest);
  const file = namedLicenseFile(manifest, folder, context);
  if (file) {
    const read = licensedByFiles([file], context);
    // If the text is not understood, the declared "SEE LICENSE IN …" is kept, since an allow rule may name those words.
    if (!read.unknownText) return read;
  }
  if (license) return { licenses: declared(license), source: context.toDisplayPath(`${folder}/package.json`) };
  return licensedByFiles(legalFilesIn(folder, context), context);
}

/** The packages that a `package.json` and its workspaces depend on, followed through `node_modules`. */
export function readNodeModules(path: string, text: string, context: ReadContext): Dependency[] {
  const { reject, note, withDevelopment } = context;
  const top = realPath(folderOf(path));
  if (nearest(top, [".pnp.cjs", ".pnp.js", "node_modules"], context)?.startsWith(".pnp"))
    reject(
      "Yarn's Plug'n'Play keeps packages in archives: set nodeLinker: node-modules in .yarnrc.yml, then run yarn install",
    );
  const lock = nearest(top, ["package-lock.json", ...Object.keys(INSTALLERS)], context);
  const install = textAt(INSTALLERS, lock ?? "") ?? "npm install";
  const starts = withNestedWorkspaces(top, context);
  const outer = prefixesUpFrom(top)
    .slice(1)
    .map((prefix) => withNestedWorkspaces(prefix, context).slice(1));
  const own = new Set([...starts, ...outer.filter((all) => all.includes(top)).flat()]);
  const { addedTo, isRemoved } = adjustmentsAt(top, context);

  const manifests = new Map<string, unknown>([[top, parseJson(text, context.toDisplayPath(path))]]);
  const manifestOf = (folder: string): unknown => remembered(manifests, folder, () => manifestIn(folder, context));
  const nameAt = (folder: string): string => textAt(manifestOf(folder), "name") ?? nameOf(folder);
  const ownNames = new Set([...own].map(nameAt));
  // pnpm installs an injected workspace as a copy.
  const isOwn = (folder: string): boolean =>
    own.has(folder) || (/\/\.pnpm\/[^/]*file\+/.test(folder) && ownNames.has(nameAt(folder)));
  const absent = new Set<string>();
  /** The config says that the build puts this development package into what ships. */
  const isBundled = (name: string): boolean => context.bundled.some((pattern) => fitsWildcard(pattern, name));

  /** The folders of the packages that one package needs, each with the name under which it is needed. */
  const needsOf = (folder: string, withTools: boolean): [folder: string, name: string, isOptional: boolean][] => {
    const manifest = manifestOf(folder);
    const namesUnder = (key: string): string[] => {
      const table = valueAt(manifest, key) ?? {};
      // Some old packages have an empty list.
      if (isTable(table) || (Array.isArray(table) && table.length === 0)) return Object.keys(table);
      return reject(`${key} is not an object in ${context.toDisplayPath(`${asPrefix(folder)}package.json`)}`);
    };
    const bundled = [...textsAt(manifest, "bundleDependencies"), ...textsAt(manifest, "bundledDependencies")];
    const optional = namesUnder("optionalDependencies");
    const required = [
      ...namesUnder("dependencies"),
      ...(starts.includes(folder) ? namesUnder("devDependencies").filter((name) => withTools || isBundled(name)) : []),
    ];
    // Whoever installs the project decides on its optional peers. Here, they are installed only for development.
    const peers = namesUnder("peerDependencies").filter(
      (name) => !own.has(folder) || valueAt(manifest, "peerDependenciesMeta", name, "optional") !== true,
    );
    const names = new Set([
      ...required,
      ...optional,
      ...bundled,
      ...peers,
      ...linkedBeside(folder, context),
      ...addedTo(nameAt(folder)),
    ]);
    return [...names].flatMap((name) => {
      const found = resolve(name, folder, context);
      // In place of a package for another platform, Yarn installs an empty one that is marked as mocked.
      if (found && valueAt(manifestOf(found), "mocked") !== true) return [[found, name, optional.includes(name)]];
      if (found || optional.includes(name)) absent.add(name);
      else if (required.includes(name) && !isRemoved(nameAt(folder), name))
        reject(`${name} is not installed: run ${install}`);
      return [];
    });
  };
  const firstNames = new Map<string, string>();
  /** Each folder that is reached, with the folder of the package that first needed it. */
  const reach = (withTools: boolean, everyPlatform = false): Map<string, string | undefined> =>
    reachedFrom(starts, (folder) =>
      needsOf(folder, withTools).flatMap(([found, name, isOptional]) => {
        if (starts.includes(found) || (everyPlatform && isOptional && isForSomePlatforms(manifestOf(found)))) return [];
        if (!firstNames.has(found)) firstNames.set(found, firstNames.get(folder) ?? name);
        return found;
      }),
    );

  const shipped = reach(false);
  const all = withDevelopment ? reach(true) : shipped;
  const everywhere = [...shipped.keys()].some((folder) => isForSomePlatforms(manifestOf(folder)))
    ? reach(false, true)
    : shipped;
  const tools = starts.flatMap((folder) => Object.keys(valueAt(manifestOf(folder), "devDependencies") ?? {}));
  const reachedNames = new Set([...all.keys()].map(nameAt));
  for (const name of new Set(withDevelopment ? [] : tools))
    if (!reachedNames.has(name)) context.leaveOut({ name, version: undefined, reason: "development" });
  for (const name of absent) context.leaveOut({ name, version: undefined, reason: "other-platform" });
  if (absent.size > 0)
    note(
      `${plural(absent.size, "optional package")} not installed, probably for another platform, and so not checked: ${examples([...absent].sort())}`,
    );
  return [...all.keys()]
    .filter((folder) => !isOwn(folder))
    .map((folder) => {
      const manifest = manifestOf(folder);
      return {
        ...identity("npm", nameAt(folder), textAt(manifest, "version")),
        ...licensedByManifest(manifest, folder, context),
        needs: needsOf(folder, false).flatMap(([found]) =>
          isOwn(found) ? [] : titleOf({ name: nameAt(found), version: textAt(manifestOf(found), "version") }),
        ),
        ...installedAt(folder, manifest, context),
        development: !shipped.has(folder),
        variesByMachine: !everywhere.has(folder),
        chain: chainTo(folder, all, (one) => (isOwn(one) ? undefined : nameAt(one))),
        searchText: JSON.stringify(firstNames.get(folder)),
      };
    });
}
