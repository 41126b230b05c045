// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Stage 2 of the header rule: does the file start with an accepted header? Most files end here, after one small read.

import { remembered } from "../../collections.js";
import type { DecodedFile } from "../../files/decode.js";
import { type FileStat, readStat } from "../../files/file-stat.js";
import { nameOf } from "../../files/paths.js";
import { readHeaderZone } from "../../files/read.js";
import { type Body, type Markers, markerNearTop, scanBody } from "../../files/scan.js";
import { findDuplicateHeader } from "../../header/below-header.js";
import { diagnoseMatch } from "../../header/diagnose.js";
import { OR_SKIP, type Refusal, refuse } from "../../header/edit/plan.js";
import { planRemoval } from "../../header/edit/plan-removal.js";
import { findHeader, type Match } from "../../header/match.js";
import type { HeaderSpec } from "../../header/spec.js";
import { requireWritableHeader } from "../../header/template.js";
import { checkYears, ownYearsInHeader } from "../../header/year-lines.js";
import { contentOf } from "../../select/selected.js";
import { type Skipped, skipped } from "../../select/skipped.js";
import type { DetectedFile } from "./detect-language.js";
import { chooseEngineComment } from "./engine-comment.js";
import { type FileType, PROVEN_BY_CONFIG } from "./file-type.js";
import { isInDialect, specFor } from "./header-spec.js";
import { ownHeaderOf, underOwnHeader } from "./holders.js";
import type { HeaderInput, HeaderJob } from "./job.js";

/** The type in which a file is judged, and any reason that follows from this choice not to edit it. */
interface TypeChoice {
  readonly type: FileType;
  /** Set if the language is only a guess. No edit at all is made then. */
  readonly cannotEdit?: Refusal | undefined;
  /** Set if a header that is there may be repaired, but none may be added. */
  readonly cannotAdd?: Refusal | undefined;
}

/** A file that needs work, with all that the later stages must know about it. */
export interface Mismatch extends HeaderInput, TypeChoice {
  readonly kind: "mismatch";
  /** The first 256 KiB of the file. `prefix` is the first 4 KiB. */
  readonly decoded: DecodedFile;
  readonly prefix: DecodedFile;
  readonly body: Body;
  /** The file's state from just before it was read. Content in memory has none. */
  readonly stat: FileStat | undefined;
}

const MATCH = { kind: "match" } as const;
const markersBySpec = new WeakMap<HeaderSpec, Markers>();

/** The markers, such as "DO NOT EDIT.", that exempt a file of this type. */
export function markersOf({ settings }: FileType, spec: HeaderSpec): Markers {
  return remembered(markersBySpec, spec, () => ({
    generated: settings.generatedMarkers ?? [],
    marks: spec.syntax.marks,
    headers: spec.templates.map(({ header }) => header.text).join("\n"),
  }));
}

/** The header, if it is right and --fix has no second copy to take out. */
function rightHeader({ decoded, spec, years, mode }: HeaderInput): Match | undefined {
  const match = findHeader(decoded, spec);
  if (!match || diagnoseMatch(decoded, match, spec, years)) return undefined;
  return mode === "fix" && findDuplicateHeader(decoded, match, spec) ? undefined : match;
}

/** True if the mode has nothing to report and nothing to change in this text. Under --remove, it throws if the header is broken. */
export function needsNothing(input: HeaderInput): boolean {
  const { decoded, spec, years, mode } = input;
  if (mode === "remove") {
    requireWritableHeader(spec.templates[0]);
    return planRemoval(decoded, spec).kind === "none";
  }
  if (spec.match === "years") return !checkYears(decoded.text, ownYearsInHeader(decoded, spec), years);
  return rightHeader(input) !== undefined;
}

/** The header, if the first 4 KiB alone prove that the file needs nothing. */
export function matchInPrefix(input: HeaderInput): Match | undefined {
  const { decoded, spec, mode } = input;
  const match = mode === "remove" || spec.match === "years" ? undefined : rightHeader(input);
  if (!match) return undefined;
  // Under a .boilertmpl a second copy is no finding, so a check need not look for one.
  if (match.template.isBoilertmpl && mode === "check") return match;
  const endOfSecondCopy = match.end + (match.end - match.start) + 64;
  return decoded.complete || endOfSecondCopy < decoded.text.length ? match : undefined;
}

function specOf({ file, values }: HeaderJob, type: FileType, prefix: DecodedFile): HeaderSpec {
  return specFor(type, isInDialect(type, file.path, prefix.text), values);
}

function refuseGuess({ file }: HeaderJob, { type, reason, others }: DetectedFile & { kind: "ambiguous" }): Refusal {
  const line = `${JSON.stringify(nameOf(file.path))} = "${type.language.name}"`;
  const alternatives = others.map((other) => ` or "${other.language.name}"`).join("");
  return refuse(
    `its language is not proven: ${reason}`,
    `Under [types] in boilersuite.toml, add the line ${line}${alternatives}.`,
    OR_SKIP,
  );
}

/** Where several languages are possible, a whole header in the comments of one of them settles it. */
function chooseAmongCandidates(job: HeaderJob, detected: DetectedFile): TypeChoice {
  const { type, prefix } = detected;
  if (detected.kind === "detected") return { type };
  const hasHeader = (candidate: FileType): boolean =>
    (candidate.template !== undefined || !type.template) &&
    findHeader(prefix, specOf(job, candidate, prefix)) !== undefined;
  const withHeader = [type, ...detected.others].find(hasHeader);
  if (withHeader) return { type: withHeader };
  // Changing only the years writes no comment marks, so a guess does no harm there.
  return type.settings.match === "years" ? { type } : { type, cannotEdit: refuseGuess(job, detected) };
}

/** A file without a header in its own language's comment may be a template, which takes its engine's comment. */
function chooseTemplateEngine(
  job: HeaderJob,
  detected: DetectedFile,
  choice: TypeChoice,
  spec: HeaderSpec,
): TypeChoice {
  const isSetByConfig = detected.kind === "detected" && detected.proof === PROVEN_BY_CONFIG;
  if (isSetByConfig || spec.match === "years" || findHeader(detected.prefix, spec)) return choice;
  const { type, cannotAdd } = chooseEngineComment(choice.type, spec, job.file.path, detected.prefix);
  return type === choice.type ? { type, cannotEdit: choice.cannotEdit, cannotAdd } : { type };
}

/** Reads as far as a header may reach, and looks through the rest of the file for a marker. */
function matchInWholeFile(
  job: HeaderJob,
  choice: TypeChoice,
  prefix: DecodedFile,
  prefixStat: FileStat | undefined,
): Mismatch | typeof MATCH | Skipped {
  const { file, years, mode } = job;
  const stat = prefixStat ?? (file.bytes ? undefined : readStat(file.path));
  // An edit must be planned on bytes that were read after the stat. Only then can the writer tell that they are unchanged.
  const canReusePrefix = prefix.complete && (prefixStat !== undefined || file.bytes !== undefined || mode === "check");
  const decoded = canReusePrefix ? prefix : readHeaderZone(contentOf(file), file.displayPath);
  if (!decoded) return skipped("needs-no-header", "binary");

  const { type, cannotEdit, cannotAdd } = choice;
  const spec = specOf(job, type, prefix);
  if (needsNothing({ decoded, type, spec, years, mode })) return MATCH;
  const body = scanBody(contentOf(file), decoded, markersOf(type, spec));
  if (body.marker) return skippedByMarker(body.marker);
  return { kind: "mismatch", decoded, type, spec, years, mode, prefix, body, stat, cannotEdit, cannotAdd };
}

/** `prefixStat` is the file's state from just before its first bytes were read, if the caller has it. */
export function matchHeader(
  job: HeaderJob,
  detected: DetectedFile,
  prefixStat: FileStat | undefined,
): Mismatch | typeof MATCH | Skipped {
  const { prefix } = detected;
  const choice = chooseAmongCandidates(job, detected);
  const spec = specOf(job, choice.type, prefix);
  if (matchInPrefix({ decoded: prefix, type: choice.type, spec, years: job.years, mode: job.mode })) return MATCH;

  const [ownJob, ownType] = underOwnHeader(job, ownHeaderOf(choice.type, spec, prefix)) ?? [];
  if (ownJob && ownType) return matchHeader(ownJob, { ...detected, type: ownType }, prefixStat);
  // Most files that get this far are generated, and say so near the top.
  const marker = markerNearTop(prefix, markersOf(choice.type, spec));
  if (marker) return skippedByMarker(marker);
  const inEngine = chooseTemplateEngine(job, detected, choice, spec);
  const ownInEngine =
    inEngine.type === choice.type ? undefined : ownHeaderOf(inEngine.type, specOf(job, inEngine.type, prefix), prefix);
  const [finalJob, type] = underOwnHeader(job, ownInEngine) ?? [job, inEngine.type];
  return matchInWholeFile(finalJob, { ...inEngine, type }, prefix, prefixStat);
}

/** The outcome for a file with a marker such as "DO NOT EDIT.". */
export function skippedByMarker(marker: string): Skipped {
  return skipped(marker === "generated" ? "generated" : "marker", marker);
}
