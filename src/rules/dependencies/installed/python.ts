// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { fileURLToPath } from "node:url";
import { textIn } from "../../../config/layer.js";
import { placeInGit, realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { absolute, asPrefix, below, folderOf } from "../../../files/paths.js";
import { isIn } from "../../../files/snapshot.js";
import { parseJson } from "../../../formats/json.js";
import { textAt, valueAt } from "../../../formats/values.js";
import { restrictsUse } from "../../../header/locate/license-traits.js";
import { licensesClassified, namesLicense, withoutOnlyOrLater } from "../../../licenses/catalog.js";
import { isCopyrightLine } from "../../../licenses/harmless.js";
import { licenseNamed, licensesMentioned } from "../../../licenses/names.js";
import { recognise } from "../../../licenses/recognise.js";
import { LIMITS } from "../../../limits.js";
import { chainTo, type Dependency, declared, identity, type ReadContext } from "../dependency.js";
import { readCondaPackages } from "./conda.js";
import { type Licensed, legalFilesIn, licensedBy, licensedByFiles, textsOf } from "./license-files.js";
import { recordedTexts } from "./python-record.js";

/** No braces hold a slash here, because tinyglobby would then have to enter every folder. */
const PLACES = [
  "",
  "{lib,lib64}/{python,pypy}*/{site,dist}-packages/",
  "local/lib/{python,pypy}*/{site,dist}-packages/",
  "Lib/site-packages/",
];
/** Longer than this, the License field holds the licence's text and not its name. */
const LONGEST_NAME = 200;

type Fields = (name: string) => string[];

/** Parses a METADATA file, which has the form of an email's headers. Returns a function that gives a field's values. */
function fieldsIn(text: string): Fields {
  const entries = (text.split(/\n\n(?![ \t])/)[0] ?? "").split(/\n(?=[\w-]+:)/);
  const unfolded = (entry: string): string => entry.replace(/^[^:]*:/, "").replace(/\n[ \t]+\|?/g, "\n");
  const isNamed = (entry: string, name: string): boolean => entry.toLowerCase().startsWith(`${name}:`);
  return (name) => entries.filter((entry) => isNamed(entry, name)).map((entry) => unfolded(entry).trim());
}

function addressIn(fields: Fields): string | undefined {
  const links = fields("project-url").filter((one) => /^(?:source|repository|home ?page|code|github)/i.test(one));
  return [...links.map((one) => one.replace(/^[^,]*, */, "")), ...fields("home-page")].find((one) =>
    one.startsWith("http"),
  );
}

/** The files that `License-File` fields name, which may have any name. */
function declaredFiles(path: string, fields: Fields, context: ReadContext): string[] {
  const places = fields("license-file").flatMap((name) => [absolute(`${path}/licenses`, name), absolute(path, name)]);
  return places.filter(
    (file) => below(path, file) && isIn(context.snapshot, file) && context.snapshot.kindOf(file) === "file",
  );
}

const normal = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

const isSameLicense = (a: string, b: string): boolean => withoutOnlyOrLater(a) === withoutOnlyOrLater(b);

/** Words with which a License field only repeats or points to what the classifiers say. */
const FILLER =
  /^(?:the|a|see|in|file|for|details|or|and|under|dual|licen[cs]e[ds]?|software|version|v|new|revised|modified|simplified|style|like|clause|osi|approved|expat|txt|md|rst|only|later|gnu|general|public|lesser|library|foundation|python|psfl?|domain|https?|www|org|opensource|html)$/;

/** What a License field says that the classifiers, which mean the licences `ids`, do not. The list is empty if they agree. */
function contradictionIn(field: string, isText: boolean, ids: readonly string[]): string[] {
  if (isText) {
    const reading = recognise(field);
    const found = "ids" in reading ? reading.ids : [reading.nearest ?? []].flat();
    const others = found.filter((id) => !ids.some((one) => isSameLicense(one, id)));
    return "ids" in reading ||
      !restrictsUse(reading.found ?? (reading.nearest ? "" : field.replace(/all rights reserved/gi, "")))
      ? others
      : [...others, "terms in the License field"];
  }
  if (isCopyrightLine(field, [])) return [];
  const names = ids
    .flatMap((id) => [id, licenseNamed(id)?.name ?? ""])
    .join(" ")
    .toLowerCase()
    .match(/[a-z]+/g);
  const words =
    field
      .toLowerCase()
      .replace(/(?<=gpl)v(?=\d)/g, " ")
      .match(/\p{L}+/gu) ?? [];
  const mentioned = licensesMentioned(field);
  const isOtherVersion =
    mentioned.length > 0 &&
    !mentioned.some(({ id }) => ids.some((one) => isSameLicense(one, id) || !licenseNamed(one)));
  return !isOtherVersion && words.every((word) => FILLER.test(word) || names?.some((name) => name === word))
    ? []
    : [field];
}

/** True if a distribution is an editable install of the project: of the folder around the environment, or one inside that. */
function isOwnProject(path: string, top: string, context: ReadContext): boolean {
  const { toDisplayPath } = context;
  const file = `${path}/direct_url.json`;
  const origin = isIn(context.snapshot, file)
    ? parseJson(textIn(context, file, LIMITS.config), toDisplayPath(file))
    : undefined;
  const url = textAt(origin, "url");
  if (valueAt(origin, "dir_info", "editable") !== true || !url?.startsWith("file:///")) return false;
  const folder = absolute(fileURLToPath(url), ".");
  // pip puts an editable checkout of another party's repository inside the environment.
  if (!isIn(context.snapshot, folder) || below(realPath(top), realPath(folder)) !== undefined) return false;
  const project = placeInGit(folderOf(top))?.repository;
  const isInRepository = project !== undefined && placeInGit(folder)?.repository === project;
  return (
    isInRepository ||
    [realPath(folderOf(top)), toDisplayPath(folder)].some((one) => one === realPath(folder) || one === ".")
  );
}

function licensed(fields: Fields, displayPath: string, files: () => string[], context: ReadContext): Licensed {
  const [expression] = fields("license-expression");
  if (expression) return { licenses: declared(expression), source: `License-Expression in ${displayPath}` };
  const classifiers = fields("classifier").filter(namesLicense);
  const meanings = classifiers.map((classifier) => licensesClassified(classifier).map(({ id }) => id));
  const field = fields("license").find((text) => text !== "" && text !== "UNKNOWN");
  const isText = !!field && field.length > LONGEST_NAME;
  const byText = (): Licensed => (isText ? licensedBy([[displayPath, field]]) : licensedByFiles(files(), context));
  if (classifiers.length === 0)
    return field && !isText ? { licenses: declared(field), source: `License in ${displayPath}` } : byText();

  // "BSD License" stands for several ids. The License field or the text may show which.
  const narrowed = (ids: readonly string[]): string[] => {
    if (ids.length < 2) return [...ids];
    const named = licenseNamed(field ?? "")?.id;
    const read = named && ids.includes(named) ? undefined : byText();
    return ids.filter((id) => id === named || (!read?.unknownText && read?.licenses.some(({ text }) => text === id)));
  };
  const texts = classifiers.flatMap((classifier, index) => {
    const ids = narrowed(meanings[index] ?? []);
    return ids.length > 0 ? ids : (classifier.split(" :: ").at(-1) ?? classifier);
  });
  // A field that names a licence which no classifier means is not passed over.
  const named = licenseNamed(field ?? "")?.id;
  if (named && ![...meanings.flat(), ...texts].some((id) => isSameLicense(id, named))) texts.push(named);
  else if (!named && field) texts.push(...contradictionIn(field, isText, [...meanings.flat(), ...texts]));
  return { licenses: texts.map((text) => ({ text })), source: `classifiers in ${displayPath}` };
}

/** Each distribution that is installed in a Python environment, or in a folder of packages. */
export function readEnvironment(top: string, context: ReadContext): Dependency[] {
  const { toDisplayPath, reject, note } = context;
  const found = findPaths(
    context.snapshot,
    top,
    PLACES.flatMap((place) => [`${place}*.{dist,egg}-info`, `${place}*.egg`, `${place}*.egg-link`]),
    { onlyFiles: false, deep: 5 },
  );
  const all = found.sort().map((path) => asPrefix(top) + path.replace(/\/$/, ""));
  const paths = [...new Map(all.map((path) => [realPath(path), path])).values()];
  const config = `${asPrefix(top)}pyvenv.cfg`;
  const fromConda = readCondaPackages(top, context);
  if (paths.length === 0 && fromConda.length === 0 && !isIn(context.snapshot, config))
    reject(
      "this folder is not a Python environment. Name one such as .venv, or name a file such as go.mod or package.json.",
    );
  const isOpen =
    isIn(context.snapshot, config) &&
    /^include-system-site-packages ?= ?true/m.test(textIn(context, config, LIMITS.config));
  if (isOpen) note(`${toDisplayPath(top)} also uses the system's packages, which are not checked`);

  const distributions = paths.map((path) => {
    const isFolder = context.snapshot.kindOf(path) === "folder";
    if (!isFolder && /\.egg(?:-link)?$/.test(path))
      reject(
        `${toDisplayPath(path)} holds no metadata that can be read: install that package again with a current pip`,
      );
    const file = isFolder
      ? `${path}/${path.endsWith("dist-info") ? "METADATA" : path.endsWith(".egg") ? "EGG-INFO/PKG-INFO" : "PKG-INFO"}`
      : path;
    const fields = fieldsIn(textIn(context, file, LIMITS.licenseFile));
    const [name = reject(`${toDisplayPath(file)} has no Name`), version] = [fields("name")[0], fields("version")[0]];
    const files = (): string[] => (isFolder ? legalFilesIn(path, context, () => true) : []);
    return {
      fields,
      ...identity("pypi", normal(name), version),
      name,
      ...licensed(fields, toDisplayPath(file), files, context),
      address: addressIn(fields),
      readTexts: () => [
        ...textsOf(path, [...files(), ...declaredFiles(path, fields, context)], context),
        ...recordedTexts(path, context),
      ],
      isOwn: isFolder && isOwnProject(path, top, context),
    };
  });
  const installed = new Set(distributions.map(({ name }) => normal(name)));
  // A requirement with a marker may be for another platform or an extra.
  const requirementsIn = (fields: Fields): string[] =>
    fields("requires-dist")
      .filter((one) => !one.includes(";"))
      .map((one) => /^[\w.-]+/.exec(one)?.[0] ?? one);
  const required = distributions.flatMap(({ fields }) => requirementsIn(fields));
  const condaNames = new Set(fromConda.map(({ name }) => normal(name)));
  const missing = isOpen
    ? undefined
    : required.find((name) => !installed.has(normal(name)) && !condaNames.has(normal(name)));
  if (missing) reject(`${missing} is not installed: run python -m pip install ${missing}`);
  const others = distributions.filter(({ isOwn }) => !isOwn);
  const neededBy = new Map(
    others.flatMap(({ fields, name }) => requirementsIn(fields).map((one) => [normal(one), normal(name)] as const)),
  );
  return [
    ...others.map(({ fields: _, isOwn: __, ...one }) => ({
      ...one,
      chain: chainTo(normal(one.name), neededBy, String),
      development: false,
      searchText: "",
    })),
    ...fromConda.filter(({ name }) => !installed.has(normal(name))),
  ];
}
