// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { homedir } from "node:os";
import { delimiter } from "node:path";
import { placeInGit, realPath } from "../../../files/git/location.js";
import { absolute, asPrefix, below, nameOf } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { LIMITS } from "../../../limits.js";
import { type Dependency, identity, type ReadContext } from "../dependency.js";
import { type Requirement, readWorkspace, type Workspace } from "./go-workspace.js";
import { licensedByFiles, licenseFilesIn } from "./license-files.js";

/** A module whose code is on this machine. */
interface Module {
  readonly name: string;
  readonly version: string | undefined;
  readonly folder: string;
  /** The name under which it is required. */
  readonly searchText: string;
  readonly isLocal: boolean;
}

function moduleOf({ name, version, actual }: Requirement, folder: string): Module {
  return "folder" in actual
    ? { name, version, folder, searchText: name, isLocal: true }
    : { ...actual, folder, searchText: name, isLocal: false };
}

/** `vendor/modules.txt` lists every module, each with the packages that the build takes from it. */
function vendored({ top, requirements, isWorkspace }: Workspace, { toDisplayPath, reject }: ReadContext): Module[] {
  const list = `${asPrefix(top)}vendor/modules.txt`;
  const stale = (name: string): never =>
    reject(`${name} is not in vendor at the version that is required: run go ${isWorkspace ? "work" : "mod"} vendor`);
  const listed = readText(list, LIMITS.data, toDisplayPath(list))
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [heading = "", ...lines] = section.trim().split("\n");
      const [name = "", version = "", , target, targetVersion] = heading.split(" ");
      const actual = !target
        ? { name, version }
        : targetVersion
          ? { name: target, version: targetVersion }
          : { folder: target };
      return { name, version, actual, hasCode: lines.some((line) => !line.startsWith("#")) };
    });
  const isSame = (a: Requirement, b: Requirement): boolean =>
    a.version === b.version &&
    ("folder" in a.actual ? "folder" in b.actual : JSON.stringify(a.actual) === JSON.stringify(b.actual));
  for (const wanted of requirements)
    if (!listed.some((one) => one.name === wanted.name && isSame(one, wanted))) stale(wanted.name);
  return listed
    .filter(({ hasCode }) => hasCode)
    .map((one) => {
      const folder = `${asPrefix(top)}vendor/${one.name}`;
      return exists(folder) ? moduleOf(one, folder) : stale(one.name);
    });
}

/** Where Go keeps its downloads: by the environment, then by the file that `go env -w` writes. */
function moduleCache(): string {
  const { env, platform } = process;
  const config =
    platform === "win32"
      ? env.APPDATA
      : platform === "darwin"
        ? `${homedir()}/Library/Application Support`
        : env.XDG_CONFIG_HOME || `${homedir()}/.config`;
  const file = env.GOENV || `${config}/go/env`;
  const written = exists(file) ? readText(file, LIMITS.config, file) : "";
  const setting = (name: string): string | undefined =>
    env[name] || new RegExp(`^${name}=(.+)`, "m").exec(written)?.[1];
  const goPath = setting("GOPATH")?.split(delimiter)[0] ?? `${homedir()}/go`;
  return absolute(setting("GOMODCACHE") ?? `${goPath}/pkg/mod`, ".");
}

function downloaded({ requirements, listsAll }: Workspace, { reject }: ReadContext): Module[] {
  if (!listsAll)
    reject("a go.mod from before Go 1.17 does not list every module: run go mod vendor, or go mod tidy -go=1.17");
  const cache = moduleCache();
  return requirements.map((requirement) => {
    const { actual } = requirement;
    // The cache spells a capital as "!" and the small letter.
    const folder =
      "folder" in actual
        ? actual.folder
        : `${cache}/${`${actual.name}@${actual.version}`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`)}`;
    const remedy = "folder" in actual ? "the folder in its replace line does not exist" : "run go mod download";
    if (!exists(folder)) reject(`${requirement.name} is not installed: ${remedy}`);
    return moduleOf(requirement, folder);
  });
}

/** The modules that a `go.mod` or `go.work` requires, from `vendor/` or else the module cache. */
export function readGoModules(path: string, text: string, context: ReadContext): Dependency[] {
  const workspace = readWorkspace(path, text, context);
  const modules = (exists(`${asPrefix(workspace.top)}vendor/modules.txt`) ? vendored : downloaded)(workspace, context);
  const folders = new Set(modules.map(({ folder }) => folder));
  const project = placeInGit(workspace.top)?.repository ?? realPath(workspace.top);
  // Go builds nothing from these, and a nested module is judged by itself.
  const enters = (folder: string): boolean =>
    !/^(?:[._]|testdata$|vendor$)/.test(nameOf(folder)) && !folders.has(folder) && !exists(`${folder}/go.mod`);
  return modules.flatMap(({ name, version, folder, searchText, isLocal }): Dependency[] => {
    const files = licenseFilesIn(folder, context, enters);
    if (isLocal && files.length === 0 && below(project, realPath(folder)) !== undefined) {
      context.note(
        `${name} is a folder of this project with no licence file of its own, so it is not checked as a dependency`,
      );
      return [];
    }
    return [
      { ...identity("golang", name, version), ...licensedByFiles(files, context), development: false, searchText },
    ];
  });
}
