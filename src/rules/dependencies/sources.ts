// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf, nameOf } from "../../files/paths.js";
import { readDecodedFile } from "../../files/read.js";
import { parseJson } from "../../formats/json.js";
import { textAt, valueAt } from "../../formats/values.js";
import { parseXml } from "../../formats/xml.js";
import { LIMITS } from "../../limits.js";
import { contentOf, type SourceFile } from "../../select/selected.js";
import { isMetafile, isSourceMap, readBundle } from "./bundle.js";
import { readCargoMetadata } from "./cargo.js";
import { readComposerLock } from "./composer.js";
import { readCycloneDx } from "./cyclonedx.js";
import type { Dependency, ReadContext } from "./dependency.js";
import { withInstalledTexts } from "./installed/beside.js";
import { readCargoLock } from "./installed/cargo-lock.js";
import { readGoModules } from "./installed/go.js";
import { readNodeModules } from "./installed/node.js";
import { readEnvironment } from "./installed/python.js";
import { readPythonLock } from "./installed/python-lock.js";
import { ARCHIVE_NAME } from "./java/jar-contents.js";
import { readJar } from "./java/jars.js";
import { isMavenList, readGradleLock, readMavenList } from "./java/lists.js";
import { adviceInPlaceOf } from "./manifests.js";
import { readNpmLock } from "./npm.js";
import { readSpdx } from "./spdx.js";

/** A source that has been read. */
interface Source {
  readonly path: string;
  readonly text: string;
  /** The parsed text, if it is JSON or XML. */
  readonly data: unknown;
}

/** One kind of source. To read a new kind, write its reader and add a row to `KINDS`. */
interface SourceKind {
  /** What the error for a file of no known kind calls it. */
  readonly title: string;
  readonly matches: (source: Source) => boolean;
  readonly read: (source: Source, context: ReadContext) => Dependency[];
  /** True if the source names no folders, so that its packages are looked for beside it. */
  readonly isList?: boolean;
}

const named = (
  names: readonly string[],
  read: (path: string, text: string, context: ReadContext) => Dependency[],
): SourceKind => ({
  title: names.join(", "),
  matches: ({ path }) => names.includes(nameOf(path)),
  read: ({ path, text }, context) => read(path, text, context),
});

/** The first row that matches a source reads it. */
const KINDS: readonly SourceKind[] = [
  named(["go.mod", "go.work"], readGoModules),
  named(["package.json"], readNodeModules),
  named(["uv.lock", "poetry.lock"], readPythonLock),
  named(["Cargo.lock"], readCargoLock),
  named(["composer.lock"], readComposerLock),
  named(["gradle.lockfile"], readGradleLock),
  {
    title: "the output of mvn dependency:list",
    matches: ({ data, text }) => data === undefined && isMavenList(text),
    read: ({ path, text }, context) => readMavenList(path, text, context),
  },
  {
    title: "package-lock.json",
    matches: ({ data }) => valueAt(data, "lockfileVersion") !== undefined,
    read: ({ data }, { reject }) => readNpmLock(data, reject),
    isList: true,
  },
  {
    title: "the output of cargo metadata",
    matches: ({ data }) => valueAt(data, "workspace_members") !== undefined,
    read: ({ data }, context) => readCargoMetadata(data, context),
  },
  {
    title: "an esbuild metafile, a source map",
    matches: ({ data }) => isMetafile(data) || isSourceMap(data),
    read: ({ data, path }, context) => readBundle(data, folderOf(path), context),
  },
  {
    title: "CycloneDX (JSON or XML)",
    matches: ({ data }) => textAt(data, "bomFormat") === "CycloneDX" || valueAt(data, "bom") !== undefined,
    read: ({ data }, { reject }) => readCycloneDx(valueAt(data, "bom") ?? data, reject),
    isList: true,
  },
  {
    title: "SPDX 2 JSON",
    matches: ({ data }) => textAt(data, "spdxVersion")?.startsWith("SPDX-2") ?? false,
    read: ({ data }, { reject }) => readSpdx(data, reject),
    isList: true,
  },
];

function parse(text: string, displayPath: string): unknown {
  const opener = text.trimStart().charAt(0);
  const parsed =
    opener === "<" ? parseXml(text, displayPath) : opener === "{" ? parseJson(text, displayPath) : undefined;
  // GitHub's export wraps the document.
  return valueAt(parsed, "sbom") ?? parsed;
}

/** The dependencies that a file lists or a folder holds, and the text in which to place findings. */
export function readDependencies(file: SourceFile, context: ReadContext): { dependencies: Dependency[]; text: string } {
  const { path, displayPath } = file;
  if (context.snapshot.kindOf(path) === "folder") return { dependencies: readEnvironment(path, context), text: "" };
  if (ARCHIVE_NAME.test(path)) return { dependencies: readJar(file, context), text: "" };
  const advice = adviceInPlaceOf(nameOf(path));
  if (advice) context.reject(advice);
  const { text } = readDecodedFile(contentOf(file), LIMITS.data, displayPath);
  const source = { path, text, data: parse(text, displayPath) };
  const kind =
    KINDS.find(({ matches }) => matches(source)) ??
    context.reject(
      `the format of this file is not known. --dependencies takes a project's folder, a Python environment, jars, ${KINDS.map(({ title }) => title).join(", ")}.`,
    );
  const listed = kind.read(source, context);
  // A pipe is in no folder of the project.
  const top = /^\/(?:dev|proc)\//.test(path) ? context.cwd : folderOf(path);
  return { dependencies: kind.isList ? listed.map((one) => withInstalledTexts(one, top, context)) : listed, text };
}
