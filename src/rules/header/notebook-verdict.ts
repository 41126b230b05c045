// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { insertCell, keepingCells, planInCell, readNotebook } from "../../header/edit/notebook-cell.js";
import { type Plan, refuse } from "../../header/edit/plan.js";
import type { YearRule } from "../../header/years.js";
import type { Language } from "../../languages/language.js";
import { languageNamed } from "../../languages/resolve.js";
import type { Mode } from "../rule-result.js";
import { findLanguage } from "./chosen-languages.js";
import type { FileType } from "./file-type.js";
import { type FileValues, specFor } from "./header-spec.js";
import { type Verdict, verdictOn } from "./verdict.js";

const KERNEL_NAMES: Readonly<Record<string, string>> = {
  "c#": "csharp",
  "f#": "fsharp",
  octave: "matlab",
  ipython: "python",
};

function kernelLanguage(kernel: string): Language | undefined {
  const name = kernel.toLowerCase().replace(/[\d.]+$/, "");
  return findLanguage(Object.hasOwn(KERNEL_NAMES, name) ? (KERNEL_NAMES[name] ?? name) : name);
}

/** Judges a notebook by its first cell, in the comments of its kernel's language. */
export function verdictOnNotebook(
  text: string,
  displayPath: string,
  type: FileType,
  file: FileValues,
  years: YearRule,
  mode: Mode,
): Verdict & { readonly cell: string } {
  const notebook = readNotebook(text);
  if (!notebook) throw new BoilersuiteError("input", "it is not a Jupyter notebook of format 4", displayPath);
  const kernel = kernelLanguage(notebook.kernel);
  const code: FileType = { ...type, language: { ...(kernel ?? type.language), name: type.language.name } };
  const first: FileType = notebook.isMarkdown
    ? { ...type, language: languageNamed("markdown") ?? type.language }
    : code;
  const verdictIn = (cell: string, as: FileType): Verdict =>
    verdictOn({ text: cell, complete: true }, as, specFor(as, false, file), years, mode);
  const { diagnosis, plan, evidence } = verdictIn(notebook.source, first);

  const planInNotebook = (): Plan => {
    const inCell = plan();
    if (inCell.kind !== "edit" || inCell.change !== "added") return planInCell(notebook, inCell);
    if (!kernel)
      return refuse(`the comments of its kernel's language, ${notebook.kernel}, are not known: add the header by hand`);
    const alone = verdictIn("", code).plan();
    if (alone.kind !== "edit") return alone;
    return {
      ...alone,
      edits: [insertCell(notebook, alone.edits[0]?.text.trim() ?? "", type.settings.notebookTags ?? [])],
    };
  };
  return {
    diagnosis: diagnosis && { ...diagnosis, at: notebook.at, tooShort: false },
    plan: () => keepingCells(notebook, planInNotebook()),
    evidence,
    cell: notebook.source,
  };
}
