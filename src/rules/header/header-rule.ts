// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../collections.js";
import type { DecodedFile } from "../../files/decode.js";
import { type FileStat, readStat } from "../../files/file-stat.js";
import { nameOf } from "../../files/paths.js";
import { readDecodedFile, readHeaderZone, readPrefixBytes, readPrefixText } from "../../files/read.js";
import type { FilePrefix } from "../../files/read-ahead.js";
import { type Body, type Markers, markerNearTop, scanBody } from "../../files/scan.js";
import { passesAtOnce } from "../../header/diagnose.js";
import { findHeader } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import { headerlessByContent } from "../../languages/headerless.js";
import { LIMITS } from "../../limits.js";
import { noteGenerated, notePassed, outcomeByStart } from "../../run/shortcuts/proven-starts.js";
import { contentOf, PASSED, type RuleResult, type Skipped, type SourceFile, skipped } from "../rule-result.js";
import { asTemplate, type TemplateChoice } from "./as-template.js";
import { languageSetting } from "./comment-style.js";
import { conclude } from "./conclusion.js";
import { decide, type FileType, PROVEN_BY_CONFIG, type Typed } from "./file-type.js";
import { isInDialect, specFor } from "./header-spec.js";
import type { HeaderJob } from "./job.js";
import { verdictOnNotebook } from "./notebook-verdict.js";
import { verdictOn } from "./verdict.js";

function unknownType({ displayPath: path }: SourceFile): RuleResult {
  const [message, hint] = ["unknown file type", "map it under [types] in boilersuite.toml, or skip it"];
  return { findings: [{ rule: "unknown-type", path, line: 1, column: 1, message, hint, fixable: false }] };
}

const markers = new WeakMap<HeaderSpec, Markers>();

function markersOf({ settings: { generatedMarkers: generated = [] } }: FileType, spec: HeaderSpec): Markers {
  const headers = (): string => spec.templates.map(({ header }) => header.text).join("\n");
  return remembered(markers, spec, () => ({ generated, marks: spec.syntax.marks, headers: headers() }));
}

function stampFor({ path, bytes }: SourceFile): FileStat | undefined {
  return bytes ? undefined : readStat(path);
}

function reviewNotebook(job: HeaderJob, type: FileType): RuleResult | Skipped {
  const { subject } = job;
  const stat = stampFor(subject);
  const source = readDecodedFile(contentOf(subject), LIMITS.notebook, subject.displayPath);
  const verdict = verdictOnNotebook(source.text, subject.displayPath, type, job.values, job.years, job.mode);
  const inCell = { ...markersOf(type, specFor(type, false, job.values)), marks: [] };
  const { marker } = scanBody(contentOf(subject), { ...source, text: verdict.cell }, inCell);
  return marker ? skipped(marker) : conclude(job, type, source, stat, verdict);
}

function whyUnproven({ subject }: HeaderJob, { language }: FileType, doubt: NonNullable<Typed["doubt"]>): string {
  const line = `${JSON.stringify(nameOf(subject.path))} = "${language.name}"`;
  const others = doubt.others.map((other) => ` or "${other.language.name}"`).join("");
  return `its language is not proven, as ${doubt.reason}: skip it, or put ${line}${others} under [types] in boilersuite.toml`;
}

function whyUnsafe(type: FileType, inDialect: boolean, { hasNul, isSigned }: Body): string | undefined {
  if (hasNul) return "it holds binary data, whose offsets an edit would move: skip it";
  if (isSigned) return "it is signed, and an edit would break the signature: mend it by hand and sign it again";
  return inDialect && type.template
    ? "the template's comment would not be a comment in this file: skip it, or use a header text"
    : undefined;
}

function whyNoHeader({ language }: FileType, { text }: DecodedFile, { hasSourceMap }: Body): string | undefined {
  const reason = hasSourceMap
    ? "it has a source map, so a build has made it"
    : language.hazards?.find(({ when }) => when.test(text))?.reason;
  return reason && `${reason}: skip it, or add the header by hand`;
}

function whyHeaderless(
  { text, complete }: DecodedFile,
  { template, settings, language }: FileType,
): string | undefined {
  const isSparedEmpty = complete && !/\S/.test(text) && languageSetting(settings, language, "emptyFiles") === "skip";
  return isSparedEmpty ? "empty" : template ? undefined : headerlessByContent(text);
}

/** Where the language is in doubt, the one in whose comments the file has a whole header. */
function typeWithHeader(job: HeaderJob, type: FileType, { doubt }: Typed, first: DecodedFile): FileType | undefined {
  const hasHeader = (one: FileType): boolean =>
    (one.template !== undefined || !type.template) &&
    findHeader(first, specFor(one, isInDialect(one, job.subject.path, first.text), job.values)) !== undefined;
  return doubt && [type, ...doubt.others].find(hasHeader);
}

/** A file that has not passed at once: reads as far as a header may reach, and plans the edit. */
function reviewClosely(
  job: HeaderJob,
  first: DecodedFile,
  type: FileType,
  spec: HeaderSpec,
  doubt: string | undefined,
  cannotAdd: string | undefined,
  known: FileStat | undefined,
): RuleResult | Skipped {
  const { subject, years, mode } = job;
  // An edit is planned on bytes read after the stamp, so that the writer can tell whether they are still there.
  const stat = known ?? stampFor(subject);
  const source =
    first.complete && (known || subject.bytes || mode === "check")
      ? first
      : readHeaderZone(contentOf(subject), subject.displayPath);
  if (!source) return skipped("binary");
  const verdict = verdictOn(source, type, spec, years, mode);
  if (!verdict.diagnosis && verdict.plan().kind !== "edit") return PASSED;
  const body = scanBody(contentOf(subject), source, markersOf(type, spec));
  if (body.marker) return skipped(body.marker);
  const isAddition = mode !== "remove" && verdict.diagnosis?.location?.own.length === 0;
  const unsafe =
    doubt ??
    whyUnsafe(type, isInDialect(type, subject.path, first.text), body) ??
    (isAddition ? (cannotAdd ?? whyNoHeader(type, first, body)) : undefined);
  return conclude(job, type, source, stat, verdict, unsafe);
}

/** The header rule. `start` is the file's first bytes, if the caller has read them already. */
export function checkHeader(job: HeaderJob, start?: FilePrefix): RuleResult | Skipped {
  const { subject, byName, years, mode } = job;
  const bytes = start?.bytes ?? readPrefixBytes(contentOf(subject));
  const isPlain = byName.onlyType && !byName.onlyType.language.dialect && byName.onlyType.language.name !== "jupyter";
  const onlyType = isPlain ? specFor(byName.onlyType, false, job.values) : undefined;
  const known = onlyType && outcomeByStart(bytes, onlyType, years, mode === "fix");
  if (known) return known;

  const first = readPrefixText(bytes, subject.displayPath);
  if (!first) return skipped("binary", decide(byName, "").kind === "checked");
  const typed = byName.settle(first.text);
  if (typed.type.kind !== "checked") return typed.type.kind === "unknown" ? unknownType(subject) : typed.type;
  const excuse = whyHeaderless(first, typed.type);
  if (excuse) return skipped(excuse);
  if (typed.type.language.name === "jupyter" && !typed.type.template) return reviewNotebook(job, typed.type);

  const headed = typeWithHeader(job, typed.type, typed, first);
  const type = headed ?? typed.type;
  const spec =
    (type === byName.onlyType && onlyType) || specFor(type, isInDialect(type, subject.path, first.text), job.values);
  const match = mode !== "remove" && spec.match !== "years" && passesAtOnce(first, spec, years, mode === "fix");
  if (match && spec === onlyType) notePassed(first, match, spec, years);
  if (match) return PASSED;
  // Most files that get this far are generated, and say so near the top.
  const marker = markerNearTop(first, markersOf(type, spec));
  if (marker && spec === onlyType) noteGenerated(first, markersOf(type, spec), spec, years);
  if (marker) return skipped(marker);
  // Changing years, or taking out a whole header, puts no comment of a guessed kind into the file.
  const doubt = headed || spec.match === "years" ? undefined : typed.doubt;
  const isSettled = typed.proof === PROVEN_BY_CONFIG || spec.match === "years" || findHeader(first, spec) !== undefined;
  const { type: finalType, cannotAdd }: TemplateChoice = isSettled
    ? { type }
    : asTemplate(type, spec, subject.path, first);
  const finalSpec =
    finalType === type ? spec : specFor(finalType, isInDialect(finalType, subject.path, first.text), job.values);
  const unproven = doubt && finalType === type ? whyUnproven(job, type, doubt) : undefined;
  return reviewClosely(job, first, finalType, finalSpec, unproven, cannotAdd, start?.stat);
}
