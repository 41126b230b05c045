// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { realPath } from "../../../files/git/location.js";
import { findPaths } from "../../../files/glob.js";
import { kindOf } from "../../../files/inspect.js";
import { asPrefix } from "../../../files/paths.js";
import { exists, readText } from "../../../files/read.js";
import { licensesClassified, namesLicense } from "../../../licenses/catalog.js";
import { licenseNamed } from "../../../licenses/names.js";
import { LIMITS } from "../../../limits.js";
import { type Dependency, declared, identity, type ReadContext } from "../dependency.js";
import { type Licensed, licensedBy, licensedByFiles, licenseFilesIn } from "./license-files.js";

const PLACES = ["", "{lib,lib64,local/lib}/{python,pypy}*/{site,dist}-packages/", "Lib/site-packages/"];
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

const normal = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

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
  const family = (id: string): string => id.replace(/-(?:only|or-later)$/, "");
  if (named && ![...meanings.flat(), ...texts].some((id) => family(id) === family(named))) texts.push(named);
  return { licenses: texts.map((text) => ({ text })), source: `classifiers in ${displayPath}` };
}

/** Each distribution that is installed in a Python environment, or in a folder of packages. */
export function readEnvironment(top: string, context: ReadContext): Dependency[] {
  const { toDisplayPath, reject, note } = context;
  const found = findPaths(
    top,
    PLACES.flatMap((place) => [`${place}*.{dist,egg}-info`, `${place}*.egg`, `${place}*.egg-link`]),
    { onlyFiles: false, deep: 5 },
  );
  const all = found.sort().map((path) => asPrefix(top) + path.replace(/\/$/, ""));
  const paths = [...new Map(all.map((path) => [realPath(path), path])).values()];
  const config = `${asPrefix(top)}pyvenv.cfg`;
  if (paths.length === 0 && !exists(config))
    reject(
      "this folder is not a Python environment. Name one such as .venv, or name a file such as go.mod or package.json.",
    );
  const isOpen =
    exists(config) &&
    /^include-system-site-packages ?= ?true/m.test(readText(config, LIMITS.config, toDisplayPath(config)));
  if (isOpen) note(`${toDisplayPath(top)} also uses the system's packages, which are not checked`);

  const distributions = paths.map((path) => {
    const isFolder = kindOf(path) === "folder";
    if (!isFolder && /\.egg(?:-link)?$/.test(path))
      reject(
        `${toDisplayPath(path)} holds no metadata that can be read: install that package again with a current pip`,
      );
    const file = isFolder
      ? `${path}/${path.endsWith("dist-info") ? "METADATA" : path.endsWith(".egg") ? "EGG-INFO/PKG-INFO" : "PKG-INFO"}`
      : path;
    const fields = fieldsIn(readText(file, LIMITS.licenseFile, toDisplayPath(file)));
    const [name = reject(`${toDisplayPath(file)} has no Name`), version] = [fields("name")[0], fields("version")[0]];
    const files = (): string[] => (isFolder ? licenseFilesIn(path, context, () => true) : []);
    return {
      fields,
      ...identity("pypi", normal(name), version),
      name,
      ...licensed(fields, toDisplayPath(file), files, context),
    };
  });
  const installed = new Set(distributions.map(({ name }) => normal(name)));
  // A requirement with a marker may be for another platform or an extra.
  const required = distributions.flatMap(({ fields }) =>
    fields("requires-dist")
      .filter((one) => !one.includes(";"))
      .map((one) => /^[\w.-]+/.exec(one)?.[0] ?? one),
  );
  const missing = isOpen ? undefined : required.find((name) => !installed.has(normal(name)));
  if (missing) reject(`${missing} is not installed: run python -m pip install ${missing}`);
  return distributions.map(({ fields: _, ...dependency }) => ({ ...dependency, development: false, searchText: "" }));
}
