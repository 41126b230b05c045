// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../../../collections.js";
import { textIn } from "../../../config/layer.js";
import { placeInGit, realPath } from "../../../files/git/location.js";
import { absolute, asPrefix, below, nameOf, upFrom } from "../../../files/paths.js";
import { isIn, namesIn } from "../../../files/snapshot.js";
import { LIMITS } from "../../../limits.js";
import { examples, plural } from "../../../spelling.js";
import { chainTo, type Dependency, identity, type ReadContext } from "../dependency.js";
import { assetsOf } from "./go-assets.js";
import { inCacheSpelling, moduleCache } from "./go-cache.js";
import { followImports, type ImportGraph, type Reached } from "./go-imports.js";
import { compareVersions, type Requirement, readWorkspace, type Workspace } from "./go-workspace.js";
import { isAtTop, legalFilesIn, licensedByFiles, textsOf, withoutNotices } from "./license-files.js";
import { isPlainFolderOf, licenseFilesAbove } from "./own-code.js";

/** A module whose code is on this machine. */
interface Module {
  readonly name: string;
  readonly version: string | undefined;
  readonly folder: string;
  /** The name under which it is required. */
  readonly searchText: string;
  /** The folder that a `replace` line names. Under `vendor`, the code is a copy of it. */
  readonly replacement?: string;
  readonly isOfOtherMember?: boolean | undefined;
  /** The packages that `vendor/modules.txt` lists for it. It is unset for a module that is not vendored. */
  readonly vendoredPackages?: readonly string[];
}

function moduleOf({ name, version, actual, isOfOtherMember }: Requirement, folder: string): Module {
  const place = { folder, searchText: name, isOfOtherMember };
  return "folder" in actual ? { name, version, replacement: actual.folder, ...place } : { ...actual, ...place };
}

/** `vendor/modules.txt` lists every module, each with the packages that the build takes from it. */
function vendored({ top, requirements, isWorkspace }: Workspace, context: ReadContext): Module[] {
  const { reject } = context;
  const list = `${asPrefix(top)}vendor/modules.txt`;
  const stale = (name: string): never =>
    reject(`${name} is not in vendor at the version that is required: run go ${isWorkspace ? "work" : "mod"} vendor`);
  const listed = textIn(context, list, LIMITS.data)
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [heading = "", ...lines] = section.trim().split("\n");
      const [name = "", version = "", , target, targetVersion] = heading.split(" ");
      const actual = !target
        ? { name, version }
        : targetVersion
          ? { name: target, version: targetVersion }
          : { folder: absolute(top, target) };
      return { name, version, actual, packages: lines.filter((line) => !line.startsWith("#")) };
    });
  const isSame = (a: Requirement, b: Requirement): boolean =>
    a.version === b.version &&
    ("folder" in a.actual ? "folder" in b.actual : JSON.stringify(a.actual) === JSON.stringify(b.actual));
  // In a workspace, a dependency may have raised the version above all that the members ask for.
  const fits = (one: Requirement, wanted: Requirement): boolean =>
    isSame(one, wanted) || (isWorkspace && compareVersions(one.version, wanted.version) > 0);
  const listedByName = groupBy(listed, ({ name }) => name);
  for (const wanted of requirements)
    if (!listedByName.get(wanted.name)?.some((one) => fits(one, wanted))) stale(wanted.name);
  return listed
    .filter(({ packages }) => packages.length > 0)
    .map((one) => {
      const folder = `${asPrefix(top)}vendor/${one.name}`;
      return isIn(context.snapshot, folder)
        ? { ...moduleOf(one, folder), vendoredPackages: one.packages }
        : stale(one.name);
    });
}

function downloaded({ requirements, listsAll }: Workspace, context: ReadContext): Module[] {
  const { reject } = context;
  if (!listsAll)
    reject("a go.mod from before Go 1.17 does not list every module: run go mod vendor, or go mod tidy -go=1.17");
  const cache = moduleCache();
  return requirements.map((requirement) => {
    const { actual } = requirement;
    const folder =
      "folder" in actual ? actual.folder : `${cache}/${inCacheSpelling(`${actual.name}@${actual.version}`)}`;
    return moduleOf(requirement, folder);
  });
}

function requireInstalled({ searchText, folder, replacement }: Module, { snapshot, reject }: ReadContext): void {
  const remedy = replacement ? "the folder in its replace line does not exist" : "run go mod download";
  if (!isIn(snapshot, folder)) reject(`${searchText} is not installed: ${remedy}`);
}

/** The licence and NOTICE files that cover `packages`: those in their folders, and in the folders above them in the module. */
function legalFilesFor(
  module: Module,
  packages: readonly string[],
  graph: ImportGraph,
  context: ReadContext,
): string[] {
  const folderOfPackage = (importPath: string): string => module.folder + importPath.slice(module.searchText.length);
  const onTheWay = new Set(packages.flatMap((one) => upFrom(folderOfPackage(one))));
  const withAssets = packages.filter((one) => graph.withAssets.has(one)).map(folderOfPackage);
  const holdsGo = (folder: string): boolean =>
    namesIn(context.snapshot, folder, context.toDisplayPath(folder)).some((name) => /\.go$|^go\.mod$/.test(name));
  const isAsset = (folder: string): boolean =>
    withAssets.some((above) => folder.startsWith(`${above}/`)) && nameOf(folder) !== "testdata" && !holdsGo(folder);
  const named = withAssets.flatMap((folder) => assetsOf(folder, context));
  const isNamed = (folder: string): boolean =>
    named.some((path) => (below(path, folder) ?? below(folder, path)) !== undefined);
  return legalFilesIn(module.folder, context, (folder) => onTheWay.has(folder) || isNamed(folder) || isAsset(folder));
}

/** The same files for a module that no import leads to. Any of its folders may then be in use, except another module's. */
function allLegalFiles(module: Module, moduleFolders: ReadonlySet<string>, context: ReadContext): string[] {
  // `go mod vendor` copies only the folders that are in use, whatever their names.
  const mayBeUsed = (name: string): boolean =>
    module.vendoredPackages !== undefined || !/^(?:[._]|testdata$|vendor$)/.test(name);
  return legalFilesIn(
    module.folder,
    context,
    (folder) => mayBeUsed(nameOf(folder)) && !moduleFolders.has(folder) && !isIn(context.snapshot, `${folder}/go.mod`),
  );
}

/** The modules that a `go.mod` or `go.work` requires, from `vendor/` or else the module cache. */
export function readGoModules(path: string, text: string, context: ReadContext): Dependency[] {
  const workspace = readWorkspace(path, text, context);
  const required = (isIn(context.snapshot, `${asPrefix(workspace.top)}vendor/modules.txt`) ? vendored : downloaded)(
    workspace,
    context,
  );
  const folders = new Map([
    ...required.map(({ searchText, folder }) => [searchText, folder] as const),
    ...workspace.members,
  ]);
  const listed = new Map(
    required.flatMap(({ searchText, vendoredPackages = [] }) =>
      vendoredPackages.map((one) => [one, searchText] as const),
    ),
  );
  const moduleFolders = new Set(folders.values());
  const graph = followImports([...workspace.own.values()], workspace.tools, folders, listed, context);
  const byModule = (reached: Reached): Map<string | undefined, string[]> => groupBy(reached.keys(), graph.moduleNameOf);
  const [shipped, forDevelopment] = [byModule(graph.shipped), byModule(graph.development)];
  const modules = required.filter(
    ({ searchText, isOfOtherMember }) => !isOfOtherMember || shipped.has(searchText) || forDevelopment.has(searchText),
  );
  for (const module of modules) requireInstalled(module, context);
  const foreignModuleOf = (importPath: string): string | undefined => {
    const name = graph.moduleNameOf(importPath);
    return name !== undefined && workspace.members.has(name) ? undefined : name;
  };
  const project = placeInGit(workspace.top)?.repository ?? realPath(workspace.top);
  const isForDevelopment = ({ searchText }: Module): boolean =>
    !shipped.has(searchText) && forDevelopment.has(searchText);
  const isLeftOut = (module: Module): boolean => !context.withDevelopment && isForDevelopment(module);
  const leftOut = modules.filter(isLeftOut);
  for (const { name, version } of leftOut) context.leaveOut({ name, version, reason: "development" });
  if (leftOut.length > 0)
    context.note(
      `Only tests and tools import ${plural(leftOut.length, "Go module")}, which ${leftOut.length > 1 ? "are" : "is"} not checked (${examples(leftOut.map(({ name }) => name))}). To check such modules, add --dev-dependencies.`,
    );
  return modules
    .filter((module) => !isLeftOut(module))
    .flatMap((module): Dependency[] => {
      const { name, version, folder, searchText, replacement } = module;
      const development = isForDevelopment(module);
      const packages = [
        ...(shipped.get(searchText) ?? []),
        ...((context.withDevelopment && forDevelopment.get(searchText)) || []),
      ];
      const inside =
        packages.length > 0
          ? legalFilesFor(module, packages, graph, context)
          : allLegalFiles(module, moduleFolders, context);
      const hasOwnFile = withoutNotices(inside).some((file) => isAtTop(folder, file));
      const above = replacement && !hasOwnFile ? licenseFilesAbove(replacement, project, context) : [];
      const files = [...above, ...inside];
      if (replacement && withoutNotices(files).length === 0 && isPlainFolderOf(project, replacement)) {
        context.leaveOut({ name, version, reason: "own" });
        context.note(
          `${name} is a folder of this project with no licence file of its own, so it is not checked as a dependency`,
        );
        return [];
      }
      return [
        {
          ...identity("golang", name, version),
          ...licensedByFiles(files, context),
          lacksOwnLicense: !hasOwnFile && above.length === 0,
          development,
          searchText,
          chain:
            packages[0] === undefined
              ? undefined
              : chainTo(packages[0], development ? graph.development : graph.shipped, foreignModuleOf),
          address: `https://${name}`,
          readTexts: () => textsOf(folder, files, context),
          // The module cache holds the modules that nothing imports, and vendor/ does not.
          variesByMachine: graph.hasSource && !graph.hasGap && !module.vendoredPackages && packages.length === 0,
        },
      ];
    });
}
