// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The end of the header rule: a diagnosis and its edit become the public finding.
import type { FileStat } from "../../files/file-stat.js";
import type { Finding } from "../../finding.js";
import type { Diagnosis } from "../../header/diagnosis.js";
import { evidenceOf } from "../../header/evidence.js";
import { type Position, positionAt, shared, unsliced } from "../../text.js";
import { type EditResult, FIXABLE_HINT, type RuleResult, type SourceFile } from "../rule-result.js";
import type { Problem } from "./diagnose.js";
import type { HeaderInput, HeaderJob } from "./job.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

export function unknownTypeResult({ displayPath: path }: SourceFile): RuleResult {
  const [message, hint] = ["unknown file type", "map it under [types] in boilersuite.toml, or skip it"];
  return { findings: [{ rule: "unknown-type", path, line: 1, column: 1, message, hint, fixable: false }] };
}

/** A large run keeps one of these for each failing file, so it shares its strings and has no keys that are unset. */
function toFinding(job: HeaderJob, { line, column }: Position, diagnosis: Diagnosis, edit: EditResult): Finding {
  const { rule, message, expected, found, tooShort } = diagnosis;
  const finding: Writable<Finding> = {
    path: job.file.displayPath,
    line,
    column,
    rule,
    message,
    fixable: edit.kind === "edit",
  };
  if (edit.kind === "edit") finding.hint = FIXABLE_HINT;
  if (edit.kind === "refused")
    finding.hint = shared(`--${job.mode === "remove" ? "remove" : "fix"} leaves it alone: ${edit.reason}`);
  if (expected !== undefined) finding.expected = shared(expected);
  if (found !== undefined) finding.found = unsliced(found);
  if (tooShort !== undefined) finding.tooShort = tooShort;
  if (edit.kind === "edit" && job.needsEdits) finding.edits = edit.change.edits;
  return finding;
}

/** `position` is where to report the finding, if that is not the diagnosis's own place. A notebook reports at its cell. */
export function toRuleResult(
  job: HeaderJob,
  { decoded, spec, stat }: HeaderInput & { readonly stat: FileStat | undefined },
  problem: Problem,
  edit: EditResult,
  position?: Position,
): RuleResult {
  const change = edit.kind === "edit" ? edit.change : undefined;
  if (problem.kind === "second-copy") return { findings: [], change, stat };
  const { diagnosis } = problem;
  const finding = toFinding(job, position ?? positionAt(decoded.text, diagnosis.at), diagnosis, edit);
  const evidence = job.needsEvidence ? evidenceOf(decoded, diagnosis, spec) : undefined;
  return { findings: [finding], change, stat, evidence };
}
