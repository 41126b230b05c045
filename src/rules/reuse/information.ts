// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoised } from "../../collections.js";
import { BoilersuiteError } from "../../errors.js";
import { asPrefix, foldersOn, nameOf } from "../../files/paths.js";
import { type Content, readText } from "../../files/read.js";
import { LIMITS } from "../../limits.js";
import { type Annotation, readDep5, readReuseToml } from "./annotations.js";
import { type Information, type Scanned, scanTags, type Tag } from "./tags.js";

/** A project's files, on disk or as git has them staged. Paths start from its top. */
export interface ProjectFiles {
  readonly files: ReadonlySet<string>;
  readonly content: (path: string) => Content;
  readonly isEmpty: (path: string) => boolean;
  readonly toDisplayPath: (path: string) => string;
}

const DEP5 = ".reuse/dep5";
const SIDECAR = ".license";
const NOT_COVERED =
  /^\.reuse\/|(?:^|\/)LICENSES\/|(?:^|\/)(?:(?:LICEN[CS]E|COPYING)(?:[-.][^/]*)?|REUSE\.toml)$|\.license$|\.spdx(?:\.(?:json|rdf|xml|ya?ml)(?:\.xml)?)?$/;

/** True if the REUSE specification requires a holder and a licence for a file of this name. */
export const isCovered = (path: string): boolean => !NOT_COVERED.test(path);

/** True if a change to this file, such as REUSE.toml, can change the findings in other files. */
export const speaksForOthers = (path: string): boolean =>
  /^(?:LICENSES|\.reuse)\/|(?:^|\/)REUSE\.toml$|\.license$/.test(path);

/**
 * The annotations of each REUSE.toml, or of dep5. The key is the folder that their paths start from, with its final
 * slash.
 */
function annotationsIn({ files, content, toDisplayPath }: ProjectFiles): Map<string, Annotation[]> {
  const read = (path: string): string => readText(content(path), LIMITS.licenseFile, toDisplayPath(path));
  const tomls = [...files].filter((path) => nameOf(path) === "REUSE.toml");
  if (!files.has(DEP5))
    return new Map(
      tomls.map((path) => [path.slice(0, -"REUSE.toml".length), readReuseToml(read(path), toDisplayPath(path))]),
    );
  if (tomls[0])
    throw new BoilersuiteError(
      "config",
      `a project cannot have both this file and ${toDisplayPath(tomls[0])}: keep one of them`,
      toDisplayPath(DEP5),
      1,
    );
  return new Map([["", readDep5(read(DEP5), toDisplayPath(DEP5))]]);
}

/** The holders and licences of one file, from all the places that declare them. */
export interface Resolved extends Scanned {
  /** True if the file's own text is read. It is not if a `.license` file or an override takes its place. */
  readonly speaksForItself: boolean;
}

const SILENT: Scanned = { holders: [], licenses: [] };

/** Returns a function that gives the annotations that cover a file, the outermost first. It stops at an override. */
function tablesIn(view: ProjectFiles): (path: string) => Annotation[] {
  const byFolder = annotationsIn(view);
  const sourcesAbove = memoised((folder: string) =>
    ["", ...foldersOn(folder).map(asPrefix)].filter((above) => byFolder.has(above)),
  );
  return (path) => {
    const tables: Annotation[] = [];
    for (const folder of sourcesAbove(path.slice(0, path.lastIndexOf("/") + 1))) {
      const rest = path.slice(folder.length);
      const table = byFolder.get(folder)?.findLast(({ covers }) => covers(rest));
      if (table) tables.push(table);
      if (table?.precedence === "override") break;
    }
    return tables;
  };
}

function gather(kind: keyof Information, own: Scanned, tables: readonly Annotation[]): readonly Tag[] {
  if (tables.length === 0) return own[kind];
  const always = tables.flatMap((table) => (table.precedence === "closest" ? [] : table[kind]));
  const closest = own[kind].every(({ isInSnippet }) => isInSnippet)
    ? tables.findLast((table) => table.precedence === "closest" && table[kind].length > 0)
    : undefined;
  return [...own[kind], ...always, ...(closest?.[kind] ?? [])];
}

/**
 * Returns a function that gives a file's holders and licences, in the specification's order of precedence. `content`
 * saves reading the file again.
 */
export function informationIn(view: ProjectFiles): (path: string, content?: Content) => Resolved {
  const tablesFor = tablesIn(view);
  const withSidecar = new Set(
    [...view.files].flatMap((path) => (path.endsWith(SIDECAR) ? path.slice(0, -SIDECAR.length) : [])),
  );
  return (path, content) => {
    const tables = tablesFor(path);
    const isOverridden = tables.at(-1)?.precedence === "override";
    const source = withSidecar.has(path) ? path + SIDECAR : path;
    const own = isOverridden
      ? SILENT
      : scanTags((source === path && content) || view.content(source), view.toDisplayPath(source));
    return {
      holders: gather("holders", own, tables),
      licenses: gather("licenses", own, tables),
      openSnippet: own.openSnippet,
      speaksForItself: source === path && !isOverridden,
    };
  };
}
