// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { asPrefix, foldersOn, nameOf } from "../../files/paths.js";
import { type Content, readText } from "../../files/read.js";
import { LIMITS } from "../../limits.js";
import { type Annotation, readDep5, readReuseToml } from "./annotations.js";
import { type Scanned, scanTags } from "./tags.js";

/** A project's files, on disk or as git has them staged. Paths start from its top. */
export interface View {
  readonly files: ReadonlySet<string>;
  readonly content: (path: string) => Content;
  readonly isEmpty: (path: string) => boolean;
  readonly show: (path: string) => string;
}

const DEP5 = ".reuse/dep5";
const NOT_COVERED =
  /^\.reuse\/|(?:^|\/)LICENSES\/|(?:^|\/)(?:(?:LICEN[CS]E|COPYING)(?:[-.][^/]*)?|REUSE\.toml)$|\.license$|\.spdx(?:\.(?:json|rdf|xml|ya?ml)(?:\.xml)?)?$/;

/** Whether the specification asks a file of this name for a holder and a licence. */
export const isCovered = (path: string): boolean => !NOT_COVERED.test(path);

/** Whether a change to this file can change the verdict on others. */
export const speaksForOthers = (path: string): boolean =>
  /^(?:LICENSES|\.reuse)\/|(?:^|\/)REUSE\.toml$|\.license$/.test(path);

/** By the folder that they start from, with its final slash. */
function annotationsIn({ files, content, show }: View): Map<string, Annotation[]> {
  const read = (path: string): string => readText(content(path), LIMITS.licenseFile, show(path));
  const tomls = [...files].filter((path) => nameOf(path) === "REUSE.toml");
  if (!files.has(DEP5))
    return new Map(tomls.map((path) => [path.slice(0, -"REUSE.toml".length), readReuseToml(read(path), show(path))]));
  if (tomls[0])
    throw new BoilersuiteError("config", `it cannot go with ${show(tomls[0])}: keep one of them`, show(DEP5), 1);
  return new Map([["", readDep5(read(DEP5), show(DEP5))]]);
}

/** Tells each file's holders and licences, by the specification's order of precedence. `content` is the file's, if it is at hand. */
export function informationIn(view: View): (path: string, content?: Content) => Scanned {
  const byFolder = annotationsIn(view);
  return (path, content) => {
    const folders = ["", ...foldersOn(path).map(asPrefix)];
    const all = folders.flatMap(
      (folder) => byFolder.get(folder)?.findLast(({ covers }) => covers(path.slice(folder.length))) ?? [],
    );
    // The outermost override hides all that is nearer to the file.
    const override = all.findIndex(({ precedence }) => precedence === "override");
    const tables = override < 0 ? all : all.slice(0, override + 1);
    const source = view.files.has(`${path}.license`) ? `${path}.license` : path;
    const own: Scanned =
      override < 0
        ? scanTags((source === path && content) || view.content(source), view.show(source))
        : { holders: [], licenses: [] };
    const gather = (kind: "holders" | "licenses"): Scanned["holders"] => {
      const always = tables.flatMap((table) => (table.precedence === "closest" ? [] : table[kind]));
      const needsClosest = own[kind].every(({ isInSnippet }) => isInSnippet);
      const closest = needsClosest
        ? tables.findLast((table) => table.precedence === "closest" && table[kind].length > 0)
        : undefined;
      return [...own[kind], ...always, ...(closest?.[kind] ?? [])];
    };
    return { ...own, holders: gather("holders"), licenses: gather("licenses") };
  };
}
