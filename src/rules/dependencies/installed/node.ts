// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../../collections.js";
import { realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf, upFrom } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { parseJson } from "../../../formats/json.js";
import { isTable, textAt, textsAt, valueAt } from "../../../formats/values.js";
import { parseYaml } from "../../../formats/yaml.js";
import { LIMITS } from "../../../limits.js";
import { examples, plural } from "../../../spelling.js";
import { type Dependency, declared, identity, type ReadContext } from "../dependency.js";
import { licenseOf, workspaceGlobs } from "../npm.js";
import { type Licensed, licensedByFiles, licenseFilesIn } from "./license-files.js";

const INSTALLERS = {
  "pnpm-lock.yaml": "pnpm install",
  "yarn.lock": "yarn install",
  "bun.lock": "bun install",
  "bun.lockb": "bun install",
};

const prefixesUpFrom = (start: string): string[] => upFrom(start).map(asPrefix);

const nearest = (start: string, names: readonly string[]): string | undefined =>
  prefixesUpFrom(start).flatMap((prefix) => names.filter((name) => exists(prefix + name)))[0];

function manifestIn(folder: string, { toDisplayPath }: ReadContext): unknown {
  const path = `${asPrefix(folder)}package.json`;
  return parseJson(readText(path, LIMITS.data, toDisplayPath(path)), toDisplayPath(path));
}

/** The real folders of the workspaces that a folder's manifest or `pnpm-workspace.yaml` names. */
function workspacesIn(prefix: string, context: ReadContext): string[] {
  const manifest = exists(`${prefix}package.json`) ? manifestIn(prefix, context) : undefined;
  const list = `${prefix}pnpm-workspace.yaml`;
  const pnpm = exists(list)
    ? parseYaml(readText(list, LIMITS.config, context.toDisplayPath(list)), context.toDisplayPath(list))
    : undefined;
  const globs = [...workspaceGlobs(manifest), ...textsAt(pnpm, "packages")];
  const patterns = globs.map((glob) => `${glob.replace(/\/$/, "")}/package.json`);
  const found = findPaths(prefix, patterns, { ignore: ["**/node_modules/**"] });
  return found.map((path) => realPath(absolute(prefix, `${path}/..`)));
}

/** Finds a package as Node does: in the nearest `node_modules` above the real folder of the package that needs it. */
function resolve(name: string, from: string): string | undefined {
  for (const prefix of prefixesUpFrom(from))
    if (exists(`${prefix}node_modules/${name}/package.json`)) return realPath(`${prefix}node_modules/${name}`);
  return undefined;
}

function licensed(manifest: unknown, folder: string, context: ReadContext): Licensed {
  const license = licenseOf(manifest);
  const named = /^SEE LICEN[CS]E IN (.+)/.exec(license ?? "")?.[1];
  const file = named && absolute(folder, named);
  if (file && below(folder, file) && exists(file)) {
    const read = licensedByFiles([file], context);
    // If the text is not understood, the declared "SEE LICENSE IN …" is kept, since an allow rule may name those words.
    if (!read.unknownText) return read;
  }
  if (license) return { licenses: declared(license), source: context.toDisplayPath(`${folder}/package.json`) };
  return licensedByFiles(licenseFilesIn(folder, context), context);
}

/** The packages that a `package.json` and its workspaces depend on, followed through `node_modules`. */
export function readNodeModules(path: string, text: string, context: ReadContext): Dependency[] {
  const { reject, note, withDevelopment } = context;
  const top = realPath(folderOf(path));
  if (nearest(top, [".pnp.cjs", ".pnp.js", "node_modules"])?.startsWith(".pnp"))
    reject(
      "Yarn's Plug'n'Play keeps packages in archives: set nodeLinker: node-modules in .yarnrc.yml, then run yarn install",
    );
  const lock = nearest(top, ["package-lock.json", ...Object.keys(INSTALLERS)]);
  const install = textAt(INSTALLERS, lock ?? "") ?? "npm install";
  const starts = [top, ...workspacesIn(asPrefix(top), context)];
  const above = prefixesUpFrom(top).slice(1);
  const outer = above.map((prefix) => workspacesIn(prefix, context));
  const own = new Set([...starts, ...outer.filter((all) => all.includes(top)).flat()]);

  const manifests = new Map<string, unknown>([[top, parseJson(text, context.toDisplayPath(path))]]);
  const manifestOf = (folder: string): unknown => remembered(manifests, folder, () => manifestIn(folder, context));
  const absent = new Set<string>();
  /** Each folder that is reached, with the name in our own manifest that leads to it. */
  const reach = (withTools: boolean): Map<string, string> => {
    const reached = new Map(starts.map((folder) => [folder, ""]));
    for (const [folder, via] of reached) {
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
        ...(withTools && starts.includes(folder) ? namesUnder("devDependencies") : []),
      ];
      for (const name of new Set([...required, ...optional, ...bundled, ...namesUnder("peerDependencies")])) {
        const found = resolve(name, folder);
        if (found && !reached.has(found)) reached.set(found, via || name);
        if (!found && optional.includes(name)) absent.add(name);
        else if (!found && required.includes(name)) reject(`${name} is not installed: run ${install}`);
      }
    }
    return reached;
  };

  const shipped = reach(false);
  const all = withDevelopment ? reach(true) : shipped;
  if (absent.size > 0)
    note(
      `${plural(absent.size, "optional package")} not installed, probably for another platform, and so not checked: ${examples([...absent].sort())}`,
    );
  return [...all]
    .filter(([folder]) => !own.has(folder))
    .map(([folder, via]) => {
      const manifest = manifestOf(folder);
      const one = identity("npm", textAt(manifest, "name") ?? via, textAt(manifest, "version"));
      const searchText = JSON.stringify(via);
      return { ...one, ...licensed(manifest, folder, context), development: !shipped.has(folder), searchText };
    });
}
