// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Most files of a tree begin with the very same bytes: the header, or a generator's "DO NOT EDIT." line. Once such a
// start has decided one file, it decides the others without their being decoded.

import { remembered } from "../../collections.js";
import type { DecodedFile } from "../../files/decode.js";
import { readPrefixText } from "../../files/read.js";
import { markerNearTop, SKIP } from "../../files/scan.js";
import { buriesPreamble } from "../../header/below-header.js";
import { LINES } from "../../header/markers.js";
import { type Match, matchExactly } from "../../header/match.js";
import { readPreamble } from "../../header/preamble.js";
import type { HeaderSpec } from "../../header/spec.js";
import type { Template } from "../../header/template.js";
import type { YearRule } from "../../header/years.js";
import type { FileType } from "../../rules/header/file-type.js";
import { sharedSpecFor } from "../../rules/header/header-spec.js";
import type { HeaderJob } from "../../rules/header/job.js";
import { markersOf, matchInPrefix } from "../../rules/header/match-header.js";
import { PASSED, type RuleResult } from "../../rules/rule-result.js";
import { isSkipped, type Skipped, skipped } from "../../select/skipped.js";
import { nextLine } from "../../text.js";

const MOST_STARTS = 32;
/** Learning costs a second look at a file. After this many files that taught nothing, it stops for their type. */
const MOST_FAILED_ATTEMPTS = 200;
const LONGEST_PREAMBLE_START = 16;
const MOST_BYTES_IN_LOOP = 80;
const SPACE = 0x20;
const GENERATED = skipped("generated", "generated");

/** What has been learnt about the files of one type, under one year rule. */
interface KnownStarts {
  readonly type: FileType;
  readonly spec: HeaderSpec;
  readonly years: YearRule;
  /** A word of the header. If it does not appear again below the header, there is no second copy. */
  readonly keyword: Buffer;
  /** A line that must be first starts with one of these. It is unset if such a line can start with anything. */
  readonly preambleStarts: readonly Buffer[] | undefined;
  /** Headers that passed, with the blank line below them. */
  readonly headers: Buffer[];
  /** The openings of generated files, up to and including the line that says so. */
  readonly generated: Buffer[];
  failedAttempts: number;
}

const startsByType = new WeakMap<FileType, KnownStarts | undefined>();

/** Returns nothing for a type whose header depends on more than its name and its first bytes. */
function createKnownStarts(type: FileType, { years }: HeaderJob): KnownStarts | undefined {
  const { dialect, name } = type.language;
  const spec = dialect || name === "jupyter" ? undefined : sharedSpecFor(type);
  // Below a header that names no licence, the next comment matters too.
  if (!spec || spec.lacksLicense) return undefined;
  const mustBeFirst = spec.preambleRules.filter(({ worksBelow }) => !worksBelow).map(({ startsWith }) => startsWith);
  const preambleStarts = mustBeFirst.includes(undefined)
    ? undefined
    : mustBeFirst.flatMap((starts) => starts ?? []).map((start) => Buffer.from(start));
  const keyword = Buffer.from(spec.templates[0].keyword);
  return { type, spec, years, keyword, preambleStarts, headers: [], generated: [], failedAttempts: 0 };
}

function knownStartsFor(job: HeaderJob): KnownStarts | undefined {
  const type = job.byName.onlyType;
  if (!type || job.values.always || job.mode === "remove") return undefined;
  const known = startsByType.get(type) ?? remembered(startsByType, type, () => createKnownStarts(type, job));
  return known?.years === job.years ? known : undefined;
}

/** The one of `starts` that `bytes` have at `offset`, if more follows it. */
function findStart(starts: readonly Buffer[], bytes: Buffer, offset = 0): Buffer | undefined {
  for (const start of starts) {
    if (bytes.length <= offset + start.length) continue;
    // A plain loop is faster than Buffer.compare for a short start, and for one that differs early, as in its year.
    const quick = Math.min(start.length, MOST_BYTES_IN_LOOP);
    let at = 0;
    while (at < quick && bytes[offset + at] === start[at]) at++;
    if (at === start.length || (at === quick && start.compare(bytes, offset, offset + start.length) === 0))
      return start;
  }
  return undefined;
}

/** True unless the text at `end`, just below the header, is surely not a line that must be first, such as a shebang. */
function mayBuryPreamble(bytes: Buffer, end: number, { spec, preambleStarts }: KnownStarts): boolean {
  const isWhiteSpace = (bytes[end] ?? 0) <= SPACE;
  const isNearEnd = bytes.length - end < LONGEST_PREAMBLE_START;
  if (!isWhiteSpace && !isNearEnd && preambleStarts && !findStart(preambleStarts, bytes, end)) return false;
  const text = bytes.toString("utf8", end);
  const emptyHeader: Match = { kind: "match", start: 0, end: 0, template: spec.templates[0], slots: [], exact: true };
  return text.includes("\r") || buriesPreamble({ text, complete: false }, emptyHeader, spec);
}

/** The outcome for a file that begins as an earlier one did. Returns nothing if the file needs the whole rule. */
export function outcomeOfKnownStart(job: HeaderJob, bytes: Buffer): RuleResult | Skipped | undefined {
  const known = knownStartsFor(job);
  if (!known) return undefined;
  const header = findStart(known.headers, bytes);
  const isKnown = header !== undefined || findStart(known.generated, bytes) !== undefined;
  // A NUL byte makes a file binary, however it starts.
  if (!isKnown || bytes.includes(0)) return undefined;
  if (!header) return bytes.includes(SKIP) ? undefined : GENERATED;

  // Under a .boilertmpl, a check does not look below the header at all.
  const { isBoilertmpl } = known.spec.templates[0];
  if (isBoilertmpl && job.mode === "check") return PASSED;
  if (!isBoilertmpl && mayBuryPreamble(bytes, header.length, known)) return undefined;
  return bytes.includes(known.keyword, header.length) ? undefined : PASSED;
}

/** True if the header stands at the very top, and has no `<<LINES>>` that could take more lines in another file. */
const hasFixedExtent = ({ slots, style }: Template): boolean =>
  style.place !== "after-package" && !slots.includes(LINES);

/** Where the header ends, if nothing but its own bytes made it pass. */
function endOfProvenHeader(
  job: HeaderJob,
  decoded: DecodedFile,
  { type, spec, years }: KnownStarts,
): number | undefined {
  const match = matchInPrefix({ decoded, type, spec, years, mode: job.mode });
  if (!match?.exact || match.start !== 0 || match.template !== spec.templates[0]) return undefined;
  const includesBlankLines = decoded.text.endsWith("\n".repeat(match.template.blankLinesAfter + 1), match.end);
  return includesBlankLines && hasFixedExtent(match.template) ? match.end : undefined;
}

/** Where the "DO NOT EDIT." line ends, if the text up to there shows both that marker and that the header is missing. */
function endOfGeneratedOpening(decoded: DecodedFile, { type, spec }: KnownStarts): number | undefined {
  const { text } = decoded;
  const opensAtOnce = /^\S/.test(text) && readPreamble(decoded, spec, false).parts.length === 0;
  if (spec.match !== "exact" || !opensAtOnce) return undefined;
  const end = nextLine(text, Math.max(0, text.indexOf("DO NOT EDIT.")));
  const differsBeforeEnd = (template: Template): boolean => {
    const match = matchExactly(decoded, 0, template, spec);
    return match.kind === "mismatch" && match.at < end && hasFixedExtent(template);
  };
  const marker = markerNearTop({ ...decoded, text: text.slice(0, end), complete: false }, markersOf(type, spec));
  return marker === GENERATED.reason && spec.templates.every(differsBeforeEnd) ? end : undefined;
}

/** Remembers the start of a file that passed or was generated, if that start alone decided the outcome. */
export function learnStart(job: HeaderJob, bytes: Buffer, outcome: RuleResult | Skipped): void {
  const isGenerated = isSkipped(outcome) && outcome.reason === GENERATED.reason;
  const known = outcome === PASSED || isGenerated ? knownStartsFor(job) : undefined;
  if (!known || known.failedAttempts >= MOST_FAILED_ATTEMPTS) return;
  const starts = isGenerated ? known.generated : known.headers;
  if (starts.length === MOST_STARTS || findStart(starts, bytes)) return;

  const decoded = readPrefixText(bytes, job.file.displayPath);
  const end = decoded && (isGenerated ? endOfGeneratedOpening(decoded, known) : endOfProvenHeader(job, decoded, known));
  const start = Buffer.from(decoded?.text.slice(0, end ?? 0) ?? "");
  // The bytes differ from the text if the file has a byte-order mark or CRLF line endings.
  if (start.length > 0 && findStart([start], bytes)) starts.push(start);
  else known.failedAttempts++;
}
