// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { projectRoot } from "../config/scopes.js";
import { BoilersuiteError } from "../errors.js";
import { nameOf, relative } from "../files/paths.js";
import { isRegularFile } from "../files/read.js";
import { isTable } from "../formats/values.js";
import type { Values } from "../header/markers.js";
import type { YearRule } from "../header/years.js";
import { checkHeader } from "../rules/header/header-rule.js";
import type { FileValues } from "../rules/header/header-spec.js";
import type { HeaderJob } from "../rules/header/job.js";
import type { Skipped } from "../rules/rule-result.js";
import { type Mode, type RuleResult, withStagedFindings } from "../rules/rule-result.js";
import { type Context, requireKind } from "./context.js";
import type { Target } from "./target.js";

export function fileValuesOf(
  { cwd, options }: Context,
  { path, displayPath, scope, settings }: Omit<Target, "byName" | "root">,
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

export function jobFor(context: Context, target: Target, years: YearRule, mode: Mode): HeaderJob {
  if (mode === "remove" && target.settings.match === "years")
    throw new BoilersuiteError("usage", '--remove needs a header text, and match = "years" has none');
  return {
    file: target,
    byName: target.byName,
    years,
    values: fileValuesOf(context, target),
    mode,
    writing: context.options,
    needsEdits: mode !== "check" || context.options.listEdits !== false,
    needsEvidence: target.settings.baseline !== undefined || !!context.options.updateBaseline,
  };
}

/** Checks a file's staged content. Under --fix, the change is planned for the file on disk. */
export function checkStagedHeader(job: HeaderJob): RuleResult | Skipped {
  const staged = checkHeader(job);
  if (!("findings" in staged)) return staged;
  const needsEdit = job.mode !== "check" && staged.findings.length > 0 && isRegularFile(job.file.path);
  const onDisk = needsEdit ? checkHeader({ ...job, file: { ...job.file, bytes: undefined } }) : undefined;
  return withStagedFindings(staged, onDisk && "findings" in onDisk ? onDisk : undefined);
}
