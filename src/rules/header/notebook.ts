// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A Jupyter notebook is JSON, and its header lives in the first cell. The stages of the header rule run on that
// cell's text, and the edit is then carried over to the JSON.

import { BoilersuiteError } from "../../errors.js";
import { readStat } from "../../files/file-stat.js";
import { readDecodedFile } from "../../files/read.js";
import { scanBody } from "../../files/scan.js";
import { guard } from "../../header/edit/guard.js";
import { insertCell, keepingCells, type Notebook, planInCell, readNotebook } from "../../header/edit/notebook-cell.js";
import { ADD_BY_HAND, type Plan, refuse } from "../../header/edit/plan.js";
import type { Language } from "../../languages/language.js";
import { languageNamed } from "../../languages/resolve.js";
import { LIMITS } from "../../limits.js";
import { contentOf } from "../../select/selected.js";
import type { Skipped } from "../../select/skipped.js";
import { positionAt } from "../../text.js";
import { PASSED, type RuleResult, toChange } from "../rule-result.js";
import { findLanguage } from "./chosen-languages.js";
import { diagnose, type Problem } from "./diagnose.js";
import type { FileType } from "./file-type.js";
import { guardContextFor } from "./guard-context.js";
import { specFor } from "./header-spec.js";
import { ownHeaderOf, underOwnHeader } from "./holders.js";
import type { HeaderInput, HeaderJob } from "./job.js";
import { markersOf, needsNothing, skippedByMarker } from "./match-header.js";
import { planEdit } from "./plan-edit.js";
import { toRuleResult } from "./to-rule-result.js";

/** Kernels that go by another name than our language does. */
const KERNEL_NAMES = new Map([
  ["c#", "csharp"],
  ["f#", "fsharp"],
  ["octave", "matlab"],
  ["ipython", "python"],
]);

function kernelLanguage({ kernel }: Notebook): Language | undefined {
  const name = kernel.toLowerCase().replace(/[\d.]+$/, "");
  return findLanguage(KERNEL_NAMES.get(name) ?? name);
}

/** A cell takes Markdown's comments or the kernel's. A code cell keeps the name jupyter, so that `[language.jupyter]` applies. */
function cellInput(
  job: HeaderJob,
  type: FileType,
  notebook: Notebook,
  cell: { text: string; isMarkdown: boolean },
): HeaderInput {
  const language = cell.isMarkdown
    ? (languageNamed("markdown") ?? type.language)
    : { ...(kernelLanguage(notebook) ?? type.language), name: type.language.name };
  const decoded = { text: cell.text, complete: true };
  const usual = { ...type, language };
  const [{ years, mode, values }, cellType] = underOwnHeader(
    job,
    ownHeaderOf(usual, specFor(usual, false, job.values), decoded),
  ) ?? [job, usual];
  return { decoded, type: cellType, spec: specFor(cellType, false, values), years, mode };
}

function guardedPlan(input: HeaderInput, problem: Problem): Plan {
  return guard(planEdit(input, problem), input.decoded.text, guardContextFor(input));
}

/** A header that is missing gets a new code cell of its own. */
function planNewCell(job: HeaderJob, type: FileType, notebook: Notebook): Plan {
  if (!kernelLanguage(notebook))
    return refuse(`the comment marks of its kernel's language, ${notebook.kernel}, are not known`, ADD_BY_HAND);
  const emptyCell = cellInput(job, type, notebook, { text: "", isMarkdown: false });
  const plan = guardedPlan(emptyCell, diagnose(emptyCell));
  if (plan.kind !== "edit") return plan;
  const header = plan.edits[0]?.text.trim() ?? "";
  return { ...plan, edits: [insertCell(notebook, header, type.settings.notebookTags ?? [])] };
}

export function checkNotebook(job: HeaderJob, type: FileType): RuleResult | Skipped {
  const { file } = job;
  const stat = file.bytes ? undefined : readStat(file.path);
  const decoded = readDecodedFile(contentOf(file), LIMITS.notebook, file.displayPath);
  const notebook = readNotebook(decoded.text);
  if (!notebook)
    throw new BoilersuiteError(
      "input",
      "this is not a Jupyter notebook of format 4. Save it again with Jupyter, or add it to skip.",
      file.displayPath,
    );

  const markers = { ...markersOf(type, specFor(type, false, job.values)), marks: [] };
  const { marker } = scanBody(contentOf(file), { ...decoded, text: notebook.source }, markers);
  if (marker) return skippedByMarker(marker);
  const cell = cellInput(job, type, notebook, { text: notebook.source, isMarkdown: notebook.isMarkdown });
  if (needsNothing(cell)) return PASSED;

  const problem = diagnose(cell);
  const inCell = guardedPlan(cell, problem);
  const isAddition = inCell.kind === "edit" && inCell.change === "added";
  const plan = keepingCells(notebook, isAddition ? planNewCell(job, type, notebook) : planInCell(notebook, inCell));
  const edit = toChange(plan, file, decoded, stat, job.writing);
  // A cell may be shorter than the header, and the file is not.
  const reported: Problem =
    problem.kind === "finding" ? { ...problem, diagnosis: { ...problem.diagnosis, tooShort: false } } : problem;
  return toRuleResult(job, { ...cell, stat }, reported, edit, positionAt(decoded.text, notebook.at));
}
