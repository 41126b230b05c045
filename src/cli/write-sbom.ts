// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Writes the bill of materials for --sbom.

import { absolute, nameOf } from "../files/paths.js";
import { exists, readText } from "../files/read.js";
import { writeWholeFile } from "../files/write.js";
import type { Result } from "../finding.js";
import { parseJson } from "../formats/json.js";
import { coordinatesOfPom, parsePom } from "../formats/pom.js";
import { parseToml } from "../formats/toml.js";
import { textAt, valueAt } from "../formats/values.js";
import { VERSION } from "../generated/build.js";
import { LIMITS } from "../limits.js";
import { cycloneDxDocument } from "../report/sbom/cyclonedx-document.js";
import { type Inventory, inventoryOf } from "../report/sbom/inventory.js";
import { spdxDocument } from "../report/sbom/spdx-document.js";
import { usageError } from "./arguments.js";
import { cwdOf, type Terminal } from "./terminal.js";

type Project = Inventory["project"];

const namedIn = (table: unknown): Partial<Project> => ({
  name: textAt(table, "name"),
  version: textAt(table, "version"),
});

/** The manifests in which a project says what it is called. */
const PROJECT_READERS: Readonly<Record<string, (text: string, name: string) => Partial<Project>>> = {
  "go.mod": (text) => ({ name: /^module\s+"?([^\s"]+)/m.exec(text)?.[1] }),
  "Cargo.toml": (text, name) => namedIn(valueAt(parseToml(text, name), "package")),
  "pyproject.toml": (text, name) => {
    const pyproject = parseToml(text, name);
    return namedIn(valueAt(pyproject, "project") ?? valueAt(pyproject, "tool", "poetry"));
  },
  "pom.xml": (text, name) => {
    const found = coordinatesOfPom(parsePom(text, name, true));
    return {
      name: found && `${found.group}:${found.artifact}`,
      version: found?.version.includes("${") ? undefined : found?.version,
    };
  },
  "composer.json": (text, name) => namedIn(parseJson(text, name)),
  "package.json": (text, name) => namedIn(parseJson(text, name)),
};

/** Without a manifest that names the project, it has its folder's name and no version. */
function projectIn(folder: string): Project {
  const found = Object.entries(PROJECT_READERS)
    .filter(([name]) => exists(absolute(folder, name)))
    .map(([name, read]) => read(readText(absolute(folder, name), LIMITS.data, name), name))
    .find(({ name }) => name);
  return { name: found?.name ?? nameOf(folder), version: found?.version };
}

function timeOfDocument(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (epoch && !/^\d{1,11}$/.test(epoch))
    throw usageError(`SOURCE_DATE_EPOCH must be a number of seconds, not ${epoch}`);
  return epoch ? new Date(Number(epoch) * 1000) : new Date();
}

/** A bill of materials that lacks a source would look complete, so none is written after an error. */
export function writeSbom(names: readonly string[], result: Result, terminal: Terminal): void {
  if (result.errors.length > 0) {
    terminal.err("note: no bill of materials was written, because the run had an error\n");
    return;
  }
  if (result.summary.packages === undefined)
    throw usageError("--sbom needs a source of packages: add --dependencies ., or set dependencies.from");
  const cwd = cwdOf(terminal);
  const inventory = inventoryOf(result, projectIn(cwd), timeOfDocument(), VERSION);
  for (const name of names) {
    const document = /spdx/i.test(nameOf(name)) ? spdxDocument(inventory) : cycloneDxDocument(inventory);
    writeWholeFile(absolute(cwd, name), name, `${JSON.stringify(document, undefined, 2)}\n`, {});
  }
}
