// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { folderOf, nameOf } from "../../files/paths.js";
import { readDecodedFile } from "../../files/read.js";
import { parseJson } from "../../formats/json.js";
import { textAt, valueAt } from "../../formats/values.js";
import { parseXml } from "../../formats/xml.js";
import { LIMITS } from "../../limits.js";
import type { SourceFile } from "../../select/selected.js";
import { contentOf } from "../../select/selected.js";
import { readCargoMetadata } from "./cargo.js";
import { readCycloneDx } from "./cyclonedx.js";
import type { Dependency, ReadContext } from "./dependency.js";
import { withInstalledTexts } from "./installed/beside.js";
import { readGoModules } from "./installed/go.js";
import { readNodeModules } from "./installed/node.js";
import { readEnvironment } from "./installed/python.js";
import { readNpmLock } from "./npm.js";
import { readSpdx } from "./spdx.js";

const FORMATS =
  "go.mod, package.json, package-lock.json, a Python environment's folder, cargo metadata output, CycloneDX (JSON or XML) or SPDX 2 JSON";

/** Files that hold no licences, and what to name in their place. */
const NO_LICENSES: readonly (readonly [name: RegExp, instead: string])[] = [
  [/^(?:pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/, "package.json"],
  [/^go\.sum$/, "go.mod"],
  [/^(?:requirements.*\.txt|pyproject\.toml|(?:poetry|uv|Pipfile)\.lock)$/, "the environment's folder, such as .venv,"],
];

function readList(text: string, displayPath: string, context: ReadContext): Dependency[] {
  const { reject } = context;
  const opener = text.trimStart().charAt(0);
  const bom = opener === "<" ? valueAt(parseXml(text, displayPath), "bom") : undefined;
  if (bom !== undefined) return readCycloneDx(bom, reject);
  const parsed = opener === "{" ? parseJson(text, displayPath) : undefined;
  // GitHub's export wraps the document.
  const data = valueAt(parsed, "sbom") ?? parsed;
  if (valueAt(data, "lockfileVersion") !== undefined) return readNpmLock(data, reject);
  if (valueAt(data, "workspace_members") !== undefined) return readCargoMetadata(data, context);
  if (textAt(data, "bomFormat") === "CycloneDX") return readCycloneDx(data, reject);
  if (textAt(data, "spdxVersion")?.startsWith("SPDX-2")) return readSpdx(data, reject);
  return reject(`the format of this file is not known. --dependencies takes ${FORMATS}.`);
}

/** The dependencies that a file lists or a folder holds, and the text in which to place findings. */
export function readDependencies(
  subject: SourceFile,
  context: ReadContext,
): { dependencies: Dependency[]; text: string } {
  const { path, displayPath } = subject;
  if (context.snapshot.kindOf(path) === "folder") return { dependencies: readEnvironment(path, context), text: "" };
  const name = nameOf(path);
  const instead = NO_LICENSES.find(([pattern]) => pattern.test(name))?.[1];
  if (instead) context.reject(`this file holds no licences: name ${instead} to read them from the installed packages`);
  const { text } = readDecodedFile(contentOf(subject), LIMITS.data, displayPath);
  if (name === "go.mod" || name === "go.work") return { dependencies: readGoModules(path, text, context), text };
  if (name === "package.json") return { dependencies: readNodeModules(path, text, context), text };
  const listed = readList(text, displayPath, context);
  return {
    dependencies: listed.map((one) => withInstalledTexts(one, folderOf(path), context)),
    text,
  };
}
