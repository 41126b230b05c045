// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Source } from "../../files/decode.js";
import { firstBytesOf, readFirst, readHead, readSource } from "../../files/read.js";
import { type Body, markerNearTop, scanBody } from "../../files/scan.js";
import { type Stamp, stampOf, type WriteOptions } from "../../files/write.js";
import type { Finding } from "../../finding.js";
import { refuse } from "../../header/edit/plan-fix.js";
import { passesAtOnce } from "../../header/judge.js";
import type { YearRule } from "../../header/years.js";
import { headerlessByContent } from "../../languages/headerless.js";
import { LIMITS } from "../../limits.js";
import { detached, positionAt } from "../../text.js";
import { changeFor, contentOf, type Mode, PASSED, type Review, remedyOf, type Subject } from "../review.js";
import { languageSetting } from "./comment-style.js";
import { decide, type FileType, type Skipped, skipped, type Typing } from "./file-type.js";
import { type FileValues, isInDialect, specFor } from "./header-spec.js";
import { verdictOnNotebook } from "./notebook-verdict.js";
import { hasProvenStart, noteProvenStart } from "./proven-starts.js";
import { type Verdict, verdictOn } from "./verdict.js";

/** One file, and all that the header rule needs to know about it. */
export interface HeaderJob {
  readonly subject: Subject;
  readonly typing: Exclude<Typing, Skipped>;
  readonly years: YearRule;
  readonly values: FileValues;
  readonly mode: Mode;
  readonly writing: WriteOptions;
}

function unknownType({ shown }: Subject): Review {
  const hint = "map it under [types] in boilersuite.toml, or skip it";
  return {
    findings: [
      { rule: "unknown-type", path: shown, line: 1, column: 1, message: "unknown file type", hint, fixable: false },
    ],
  };
}

/** `unsafe` is a reason that no edit may be made, whatever the plan. */
function conclude(
  job: HeaderJob,
  source: Source,
  stamp: Stamp | undefined,
  { fault, plan }: Verdict,
  unsafe?: string,
): Review {
  const planned = plan();
  const change = changeFor(
    unsafe && planned.kind === "edit" ? refuse(unsafe) : planned,
    job.subject,
    source,
    stamp,
    job.writing,
  );
  const made = typeof change === "object" ? change : undefined;
  if (!fault) return { findings: [], change: made, stamp };
  const { at, ...what } = detached(fault);
  const remedy =
    job.mode === "remove" && !made ? { fixable: false, hint: `--remove leaves it alone: ${change}` } : remedyOf(change);
  const finding: Finding = { path: job.subject.shown, ...positionAt(source.text, at), ...what, ...remedy };
  return { findings: [finding], change: made, stamp };
}

function stampFor({ path, bytes }: Subject): Stamp | undefined {
  return bytes ? undefined : stampOf(path);
}

function reviewNotebook(job: HeaderJob, type: FileType): Review | Skipped {
  const { subject } = job;
  const stamp = stampFor(subject);
  const source = readSource(contentOf(subject), LIMITS.notebook, subject.shown);
  const verdict = verdictOnNotebook(source.text, subject.shown, type, job.values, job.years, job.mode);
  const { marker } = scanBody(contentOf(subject), { ...source, text: verdict.cell }, []);
  return marker ? skipped(marker) : conclude(job, source, stamp, verdict);
}

function whyUnsafe(type: FileType, inDialect: boolean, { hasNul }: Body): string | undefined {
  if (hasNul) return "it holds binary data, whose offsets an edit would move";
  if (type.isGuess) return "its type is a guess from its name: skip it, or map it under [types]";
  return inDialect && type.template ? "the template's comment would not be a comment in this file" : undefined;
}

/** The header rule. `start` is the file's first bytes, if the caller has read them already. */
export function reviewHeader(job: HeaderJob, start?: Buffer): Review | Skipped {
  const { subject, typing, years, mode } = job;
  const bytes = start ?? firstBytesOf(contentOf(subject));
  const byName =
    typing.kind === "checked" && !typing.language.dialect && typing.language.name !== "jupyter"
      ? specFor(typing, false, job.values)
      : undefined;
  if (byName && hasProvenStart(bytes, byName, years)) return PASSED;

  const first = readFirst(bytes, subject.shown);
  if (!first) return skipped("binary", decide(typing, "").kind === "checked");
  const type = decide(typing, first.text);
  if (type.kind !== "checked") return type.kind === "unknown" ? unknownType(subject) : type;

  const excuse = !type.template && headerlessByContent(first.text);
  if (excuse) return skipped(excuse);
  if (
    first.complete &&
    !/\S/.test(first.text) &&
    languageSetting(type.settings, type.language, "emptyFiles") === "skip"
  )
    return skipped("empty");
  if (type.language.name === "jupyter" && !type.template) return reviewNotebook(job, type);

  const inDialect = isInDialect(type, first.text);
  const spec = byName ?? specFor(type, inDialect, job.values);
  const match = mode !== "remove" && spec.match !== "years" && passesAtOnce(first, spec, years, mode === "fix");
  if (match && byName) noteProvenStart(first, match, spec, years);
  if (match) return PASSED;

  // Most files that get this far are generated, and say so near the top.
  const marker = markerNearTop(first, spec.syntax.marks);
  if (marker) return skipped(marker);

  // An edit is planned on bytes read after the stamp, so that the writer can tell whether they are still there.
  const stamp = stampFor(subject);
  const source = first.complete && mode === "check" ? first : readHead(contentOf(subject), subject.shown);
  if (!source) return skipped("binary");
  const verdict = verdictOn(source, type, spec, years, mode);
  if (!verdict.fault && verdict.plan().kind !== "edit") return PASSED;
  const body = scanBody(contentOf(subject), source, spec.syntax.marks);
  return body.marker ? skipped(body.marker) : conclude(job, source, stamp, verdict, whyUnsafe(type, inDialect, body));
}
