// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { projectRoot } from "../../config/scopes.js";
import { BoilersuiteError } from "../../errors.js";
import { nameOf, relative } from "../../files/paths.js";
import { isTable } from "../../formats/values.js";
import type { Values } from "../../header/markers.js";
import type { YearRule } from "../../header/years.js";
import { type Context, requireKind } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import type { Mode } from "../rule-result.js";
import type { NeedsContent } from "./detect-by-name.js";
import type { FileValues } from "./header-spec.js";
import type { HeaderJob } from "./job.js";

export function fileValuesOf(
  { cwd, options }: Context,
  { path, displayPath, scope, settings }: Omit<SelectedFile, "root">,
): FileValues {
  const get = (): Values => {
    const inProject = relative(settings.pathRoot ?? projectRoot(scope) ?? cwd, path);
    const folder = inProject.slice(0, Math.max(0, inProject.lastIndexOf("/"))) || ".";
    const own = options.variablesFor?.(displayPath) ?? {};
    requireKind("what variablesFor gives", own, [
      "an object of texts",
      (all) => isTable(all) && Object.values(all).every((one) => one === undefined || typeof one === "string"),
    ]);
    return { FILENAME: nameOf(path), FILEPATH: inProject, FOLDER: folder, ...own };
  };
  return { always: options.variablesFor !== undefined, get };
}

export function jobFor(
  context: Context,
  file: SelectedFile,
  byName: NeedsContent,
  years: YearRule,
  mode: Mode,
): HeaderJob {
  if (mode === "remove" && file.settings.match === "years")
    throw new BoilersuiteError("usage", '--remove needs a header text, and match = "years" has none');
  return {
    file,
    byName,
    years,
    values: fileValuesOf(context, file),
    mode,
    writing: context.options,
    needsEdits: mode !== "check" || context.options.listEdits !== false,
    needsEvidence: file.settings.baseline !== undefined || !!context.options.updateBaseline,
  };
}
