// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The end of the header rule: a diagnosis and its edit become the public finding.
import { memoisedWeakly } from "../../collections.js";
import { hasHeaderText } from "../../config/settings.js";
import type { FileStat } from "../../files/file-stat.js";
import { nameOf } from "../../files/paths.js";
import { type Finding, withHelp } from "../../finding.js";
import type { Diagnosis } from "../../header/diagnosis.js";
import { OR_SKIP, type Refusal } from "../../header/edit/plan.js";
import { evidenceOf } from "../../header/evidence.js";
import type { SourceFile } from "../../select/selected.js";
import { type Position, positionAt, shared, unsliced } from "../../text.js";
import { type EditResult, helpForRefusal, RUN_FIX, type RuleResult } from "../rule-result.js";
import type { Problem } from "./diagnose.js";
import type { FileType } from "./file-type.js";
import type { HeaderInput, HeaderJob } from "./job.js";

type Help = Pick<Finding, "help" | "hint">;
type Writable<T> = { -readonly [K in keyof T]: T[K] };

export function unknownTypeResult({ path, displayPath }: SourceFile): RuleResult {
  const pattern = JSON.stringify(nameOf(path).replace(/^.+(?=\.[^.]*$)/, "*"));
  const help = withHelp(`Under [types] in boilersuite.toml, name its language, as in ${pattern} = "shell".`, OR_SKIP);
  const message = "The language of this file is not known";
  return {
    findings: [{ rule: "unknown-type", path: displayPath, line: 1, column: 1, message, ...help, fixable: false }],
  };
}

const helpToFix = memoisedWeakly((refusal: Refusal) => helpForRefusal(refusal));

/** A user who forgot --author gets the Go tool's default holder. That is then the likeliest cause of a wrong holder. */
function withAuthorAdvice(help: Help, { found = "" }: Diagnosis): Help {
  const name = /Copyright .*\bThe (.+) Authors/.exec(found)?.[1];
  const advice =
    name === undefined
      ? "No holder and no licence are set, so the Go tool's header is required. Run boilersuite --init to learn your own."
      : `No holder is set, so the default is used. If this holder is yours, pass --author ${JSON.stringify(name)}.`;
  return withHelp(advice, ...(help.help ?? []));
}

function helpFor({ mode }: HeaderJob, { settings }: FileType, diagnosis: Diagnosis, edit: EditResult): Help {
  if (edit.kind !== "refused") return edit.kind === "edit" ? RUN_FIX : {};
  if (mode === "remove") return helpForRefusal(edit, "--remove");
  const usesDefaultHolder = settings.author === undefined && !hasHeaderText(settings);
  return usesDefaultHolder && diagnosis.rule === "header-author"
    ? withAuthorAdvice(helpToFix(edit), diagnosis)
    : helpToFix(edit);
}

/** A large run keeps one of these for each failing file, so it shares its strings and has no keys that are unset. */
function toFinding(
  job: HeaderJob,
  type: FileType,
  { line, column }: Position,
  diagnosis: Diagnosis,
  edit: EditResult,
): Finding {
  const { rule, expected, found, tooShort } = diagnosis;
  const { help, hint } = helpFor(job, type, diagnosis, edit);
  const message = shared(diagnosis.message);
  const finding: Writable<Finding> = {
    path: job.file.displayPath,
    line,
    column,
    rule,
    message,
    fixable: edit.kind === "edit",
    help,
    hint,
  };
  if (type.template) finding.usesTemplate = true;
  if (expected !== undefined) finding.expected = shared(expected);
  if (found !== undefined) finding.found = unsliced(found);
  if (tooShort !== undefined) finding.tooShort = tooShort;
  if (edit.kind === "edit" && job.needsEdits) finding.edits = edit.change.edits;
  return finding;
}

/** `position` is where to report the finding, if that is not the diagnosis's own place. A notebook reports at its cell. */
export function toRuleResult(
  job: HeaderJob,
  { decoded, type, spec, stat }: HeaderInput & { readonly stat: FileStat | undefined },
  problem: Problem,
  edit: EditResult,
  position?: Position,
): RuleResult {
  const change = edit.kind === "edit" ? edit.change : undefined;
  if (problem.kind === "second-copy") return { findings: [], change, stat };
  const { diagnosis } = problem;
  const finding = toFinding(job, type, position ?? positionAt(decoded.text, diagnosis.at), diagnosis, edit);
  const evidence = job.needsEvidence ? evidenceOf(decoded, diagnosis, spec) : undefined;
  return { findings: [finding], change, stat, evidence };
}
