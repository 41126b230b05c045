// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { fileURLToPath } from "node:url";
import { once } from "../../../collections.js";
import { parsedIn, textIn } from "../../../config/layer.js";
import { placeInGit, realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { parseJson } from "../../../formats/json.js";
import { textAt, textsAt, valueAt } from "../../../formats/values.js";
import { LIMITS } from "../../../limits.js";
import { titleOf } from "../../../package-names.js";
import { fitsWildcard } from "../../../text.js";
import { chainTo, type Dependency, identity, type ReadContext } from "../dependency.js";
import { readCondaPackages } from "./conda.js";
import { isAtTop, legalFilesIn, textsOf, withoutNotices } from "./license-files.js";
import { isPlainFolderOf, licenseFilesAbove } from "./own-code.js";
import { addressIn, declaredFiles, fieldsIn, licensedByMetadata } from "./python-metadata.js";
import { nameInRequirement, normalName, pyprojectIn, requiredByProject } from "./python-project.js";
import { recordedTexts } from "./python-record.js";

/** No braces hold a slash here, because tinyglobby would then have to enter every folder. */
const PLACES = [
  "",
  "{lib,lib64}/{python,pypy}*/{site,dist}-packages/",
  "local/lib/{python,pypy}*/{site,dist}-packages/",
  "Lib/site-packages/",
];
/** True if a distribution is an editable install of the project: of the folder around the environment, or one inside that. */
function isOwnProject(path: string, top: string, context: ReadContext): boolean {
  const file = `${path}/direct_url.json`;
  const origin = isIn(context.snapshot, file) ? parsedIn(context, file, LIMITS.config, parseJson) : undefined;
  const url = textAt(origin, "url");
  if (valueAt(origin, "dir_info", "editable") !== true || !url?.startsWith("file:///")) return false;
  const folder = absolute(fileURLToPath(url), ".");
  // pip puts an editable checkout of another party's repository inside the environment.
  if (!isIn(context.snapshot, folder) || below(realPath(top), realPath(folder)) !== undefined) return false;
  const isTheProject = [realPath(folderOf(top)), context.toDisplayPath(folder)].some(
    (one) => one === realPath(folder) || one === ".",
  );
  const project = placeInGit(folderOf(top))?.repository;
  if (isTheProject || project === undefined) return isTheProject;
  const members = textsAt(pyprojectIn(folderOf(top), context), "tool", "uv", "workspace", "members");
  if (members.some((glob) => fitsWildcard(absolute(realPath(folderOf(top)), glob), realPath(folder)))) return true;
  // A folder of the project with a licence file that is not the project's may be a copy of another party's package.
  const textsOfFiles = (files: readonly string[]): string[] =>
    withoutNotices(files).map((one) => textIn(context, one, LIMITS.licenseFile));
  const ours = textsOfFiles(legalFilesIn(project, context));
  return (
    isPlainFolderOf(project, folder) &&
    textsOfFiles(licenseFilesAbove(folder, project, context)).every((text) => ours.includes(text))
  );
}

/** One installed distribution. */
export interface Distribution {
  readonly name: string;
  readonly version: string | undefined;
  /** The names of the packages that it needs on every platform. */
  readonly requires: readonly string[];
  readonly isOwn: boolean;
  readonly read: () => Omit<Dependency, "development" | "searchText">;
}

const METADATA_NAMES = ["*.{dist,egg}-info", "*.egg", "*.egg-link"];

/** The folders that `.pth` files add to an environment. */
function addedFolders(top: string, context: ReadContext): string[] {
  const files = findPaths(
    context.snapshot,
    top,
    PLACES.map((place) => `${place}*.pth`),
    { deep: 5 },
  ).map((path) => absolute(top, path));
  return files
    .flatMap((file) =>
      textIn(context, file, LIMITS.config)
        .split("\n")
        .flatMap((line) => (/^(?:#|import\s|\s*$)/.test(line) ? [] : absolute(folderOf(file), line.trim()))),
    )
    .filter((folder) => context.snapshot.kindOf(folder) === "folder");
}

function distributionAt(path: string, top: string, context: ReadContext): Distribution {
  const { toDisplayPath, reject } = context;
  const isFolder = context.snapshot.kindOf(path) === "folder";
  if (!isFolder && /\.egg(?:-link)?$/.test(path))
    reject(`${toDisplayPath(path)} holds no metadata that can be read: install that package again with a current pip`);
  const file = isFolder
    ? `${path}/${path.endsWith("dist-info") ? "METADATA" : path.endsWith(".egg") ? "EGG-INFO/PKG-INFO" : "PKG-INFO"}`
    : path;
  const fields = fieldsIn(textIn(context, file, LIMITS.licenseFile));
  const [name = reject(`${toDisplayPath(file)} has no Name`), version] = [fields("name")[0], fields("version")[0]];
  const files = once((): string[] => (isFolder ? legalFilesIn(path, context, () => true) : []));
  return {
    name,
    version,
    // A requirement with a marker may be for another platform or an extra.
    requires: fields("requires-dist")
      .filter((one) => !one.includes(";"))
      .map(nameInRequirement),
    isOwn: isFolder && isOwnProject(path, top, context),
    read: () => ({
      ...identity("pypi", normalName(name), version),
      name,
      ...licensedByMetadata(fields, toDisplayPath(file), files, context),
      address: addressIn(fields),
      readOwnTexts: () =>
        textsOf(
          path,
          withoutNotices(files()).filter((one) => isAtTop(path, one)),
          context,
        ),
      readTexts: () => [
        ...textsOf(path, [...files(), ...declaredFiles(path, fields, context)], context),
        ...recordedTexts(path, context),
      ],
    }),
  };
}

/** Each distribution that is installed in a Python environment, or in a folder of packages. */
export function distributionsIn(top: string, context: ReadContext): Distribution[] {
  const find = (folder: string, patterns: readonly string[]): string[] =>
    findPaths(context.snapshot, folder, patterns, { onlyFiles: false, deep: 5 })
      .sort()
      .map((path) => absolute(folder, path));
  const installed = find(
    top,
    PLACES.flatMap((place) => METADATA_NAMES.map((name) => place + name)),
  );
  // An editable project's folder is added too. Its own .egg-info there is a leftover of the build.
  const added = addedFolders(top, context).flatMap((folder) => find(folder, ["*.dist-info"]));
  const paths = new Map([...installed, ...added].map((path) => [realPath(path), path]));
  return [...paths.values()].map((path) => distributionAt(path, top, context));
}

/** Every package in a Python environment. Without a lock file, nothing shows which of them are for development. */
export function readEnvironment(top: string, context: ReadContext): Dependency[] {
  const { toDisplayPath, reject, note } = context;
  const [distributions, fromConda] = [distributionsIn(top, context), readCondaPackages(top, context)];
  const config = `${asPrefix(top)}pyvenv.cfg`;
  const hasConfig = isIn(context.snapshot, config);
  if (distributions.length === 0 && fromConda.length === 0 && !hasConfig)
    reject("this folder is not a Python environment, or has no package in it");
  const isOpen = hasConfig && /^include-system-site-packages ?= ?true/m.test(textIn(context, config, LIMITS.config));
  if (isOpen) note(`${toDisplayPath(top)} also uses the system's packages, which are not checked`);

  const installed = new Map(distributions.map((one) => [normalName(one.name), one]));
  const condaNames = new Set(fromConda.map(({ name }) => normalName(name)));
  const required = [
    ...distributions.flatMap(({ requires }) => requires),
    ...(hasConfig ? requiredByProject(pyprojectIn(folderOf(top), context)) : []),
  ];
  const missing = isOpen ? undefined : required.find((name) => !installed.has(name) && !condaNames.has(name));
  if (missing) reject(`${missing} is not installed: run python -m pip install ${missing}`);

  const others = distributions.filter(({ isOwn }) => !isOwn);
  const neededBy = new Map(
    others.flatMap(({ requires, name }) => requires.map((one) => [one, normalName(name)] as const)),
  );
  return [
    ...others.map(({ name, requires, read }) => ({
      ...read(),
      chain: chainTo(normalName(name), neededBy, String),
      needs: requires.flatMap((one) => installed.get(one) ?? []).map(titleOf),
      development: false,
      searchText: "",
    })),
    ...fromConda.filter(({ name }) => !installed.has(normalName(name))),
  ];
}
