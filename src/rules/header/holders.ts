// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Under `accepted-authors` and `copyright-line = "any-form"`, a file is judged as if the config had named that file's
// own holder and its own form of the copyright line. All later stages, such as a repair, then keep both.

import { memoised, memoisedWeakly } from "../../collections.js";
import type { Settings } from "../../config/settings.js";
import { leadingComments } from "../../header/comments.js";
import { mentionsTerms } from "../../header/locate/legal-mentions.js";
import { restrictsUse } from "../../header/locate/license-traits.js";
import type { RawText } from "../../header/markers.js";
import { readPreamble } from "../../header/preamble.js";
import type { HeaderSpec } from "../../header/spec.js";
import {
  bareName,
  namesHolder,
  parseCopyright,
  parseCopyrightWithMarkers,
  withYearMarkers,
} from "../../licenses/copyright.js";
import { hasCopyrightMark, hasPlaceholder, MARK } from "../../licenses/vocabulary.js";
import { type DecodedText, fitsWildcard } from "../../text.js";
import type { FileType } from "./file-type.js";
import { headerTextOf } from "./header-text.js";
import type { HeaderJob } from "./job.js";

/** The header that one file is held to. */
export interface OwnHeader {
  readonly type: FileType;
  /** True if only a `*` accepts the holder. Such a holder's years are not ours to change, nor its header to remove. */
  readonly isWildcard: boolean;
}

interface Holder {
  readonly name: string;
  readonly line: string;
  readonly isWildcard: boolean;
}

/** What may stand on a copyright line beside the years and the holder. */
const DECORATION = new RegExp(
  String.raw`^(?:${MARK}|<<YEAR>>|<<AUTHOR>>|all rights reserved|\b(?:by|the)\b|<[^<>\s]+>|\([^()\s]*[@/][^()\s]*\)|[\s.,:;-])+$`,
  "i",
);
const NO_NAME =
  /^(?:the )?(?:todo|tbd|unknown|x+|company|(?:company |your )?name|(?:copyright )?(?:author|holder|owner)s?)$/i;
const MOST_VARIANTS = 500;

/** True if a text can be a holder: it is no blank that someone forgot to fill in, and it sets no terms. */
export function isHolderName(name: string): boolean {
  return (
    /\p{L}/u.test(name) &&
    !/<<|\p{Cc}/u.test(name) &&
    !NO_NAME.test(name) &&
    !hasPlaceholder(name) &&
    !mentionsTerms(name) &&
    !restrictsUse(name)
  );
}

const isAuthorLine = (line: string): boolean => line.includes("<<AUTHOR>>") && hasCopyrightMark(line);

/** The text that fills `<<AUTHOR>>` in a holder. Under "The <<AUTHOR>> Authors." that is "acme" for "The acme Authors." */
function nameIn(holder: string, authorLine: string): string {
  const [before = "", after = ""] = (parseCopyrightWithMarkers(authorLine)?.holder ?? "").split("<<AUTHOR>>");
  const fits = /\p{L}/u.test(before + after) && holder.startsWith(before) && holder.endsWith(after);
  return fits ? holder.slice(before.length, holder.length - after.length) : bareName(holder);
}

/** Our own holder if any line names it, and otherwise the first accepted one. */
function acceptedHolder(
  lines: readonly string[],
  authorLine: string,
  { author, acceptedAuthors = [] }: Settings,
): Holder | undefined {
  const statements = lines.flatMap((line) => {
    const holder = parseCopyright(line)?.holder;
    return holder ? { line, holder, name: nameIn(holder, authorLine) } : [];
  });
  for (const name of [author ?? [], acceptedAuthors].flat()) {
    const found = statements.find(({ holder }) => namesHolder(holder, name));
    if (found) return { name, line: found.line, isWildcard: false };
  }
  const patterns = acceptedAuthors.filter((pattern) => pattern.includes("*"));
  const found = statements.find(
    ({ name }) => patterns.some((pattern) => fitsWildcard(pattern, name)) && isHolderName(name),
  );
  return found && { name: found.name, line: found.line, isWildcard: true };
}

/** A copyright line with markers for its years and its holder. Returns nothing if the line says anything more. */
function formOfLine(line: string, name: string): string | undefined {
  const form = withYearMarkers(line).replace(name, "<<AUTHOR>>");
  return form.includes("<<AUTHOR>>") && DECORATION.test(form) ? form : undefined;
}

function withLine(raw: RawText, form: string): RawText {
  const lines = raw.text.split("\n");
  const index = lines.findIndex(isAuthorLine);
  return index < 0
    ? raw
    : { ...raw, text: lines.with(index, (/^\s*/.exec(lines[index] ?? "")?.[0] ?? "") + form).join("\n") };
}

const variantsOf = memoisedWeakly((type: FileType) =>
  memoised((key: string): FileType => {
    const [author = "", form] = key.split("\n");
    const { settings } = type;
    const texts = form !== undefined && {
      headerText: withLine(headerTextOf(settings), form),
      acceptedTexts: (settings.acceptedTexts ?? []).map((raw) => withLine(raw, form)),
    };
    return { ...type, settings: { ...settings, ...texts, author, acceptedAuthors: [], copyrightLine: "exact" } };
  }, MOST_VARIANTS),
);

/** The header that a file's own copyright line asks for. Returns nothing if that is the config's header. */
export function ownHeaderOf(type: FileType, spec: HeaderSpec, decoded: DecodedText): OwnHeader | undefined {
  const { settings, template } = type;
  const takesAnyForm = settings.copyrightLine === "any-form" && !template;
  if (!takesAnyForm && !settings.acceptedAuthors?.length) return undefined;
  const header = (template ?? headerTextOf(settings)).text;
  const authorLine = header.split("\n").find(isAuthorLine)?.replace(/^\W+/, "") ?? "";
  const starts = [0, ...readPreamble(decoded, spec, false).parts.map(({ end }) => end)];
  const lines = starts
    .flatMap((start) => leadingComments(decoded.text, start, spec.syntax))
    .flatMap((comment) => comment.lines.map(({ text }) => text));
  const holder = acceptedHolder(lines, authorLine, settings);
  if (!holder) return undefined;
  // A stranger's copyright line alone is no header of ours that a repair could complete with our licence.
  if (
    holder.isWildcard &&
    (spec.match === "years" || (/licen/i.test(header) && !/licen|permission/i.test(lines.join(" "))))
  )
    return undefined;
  const needsYears = authorLine.includes("<<YEAR>>") && settings.years !== "optional" && settings.years !== "none";
  const form = takesAnyForm ? formOfLine(holder.line, holder.name) : undefined;
  const takesForm = form !== undefined && form !== authorLine && (!needsYears || form.includes("<<YEAR>>"));
  if (!takesForm && holder.name === settings.author) return undefined;
  return { type: variantsOf(type)(takesForm ? `${holder.name}\n${form}` : holder.name), isWildcard: holder.isWildcard };
}

/** The job and the type under which a file is judged, if its own copyright line changes them. */
export function underOwnHeader(job: HeaderJob, own: OwnHeader | undefined): readonly [HeaderJob, FileType] | undefined {
  if (!own || (own.isWildcard && job.mode === "remove")) return undefined;
  const { now, separator, kind } = job.years;
  const leavesYears = own.isWildcard && kind !== "any" && kind !== "none";
  return [leavesYears ? { ...job, years: { kind: "any", now, separator } } : job, own.type];
}
