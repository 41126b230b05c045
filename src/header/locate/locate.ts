// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { firstYears, parseCopyright } from "../../licenses/copyright.js";
import { type DecodedText, lineStart, positionAt, skipBlankLines } from "../../text.js";
import { findHeaderBelowCode } from "../below-header.js";
import { type Comment, commentAt, leadingComments } from "../comments.js";
import { type Preamble, readPreamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import type { Template } from "../template.js";
import { type ClassifiedComment, classifyComment, isForeign } from "./classify.js";
import { type Cut, cutOut, noticeLines } from "./cut.js";
import { findFragment } from "./fragments.js";
import type { Role } from "./line-roles.js";
import { findLegalMention, linesNearTop, linesOutside, readNoticeLine } from "./near-top.js";
import { isPlainProse } from "./plain-prose.js";
import type { TopLine } from "./top-lines.js";

/** Another holder's notice, or another licence's. */
export interface Foreign {
  readonly what: "holder" | "license";
  /** The line that shows it. */
  readonly at: number;
  /** Absent when its extent is in doubt. */
  readonly cut: Cut | undefined;
  readonly years: string | undefined;
  /** It only mentions a licence or a copyright, as in "# GPL v3, see COPYING". */
  readonly isMention?: boolean;
}

/** Why no edit is safe, and the way out. */
interface Doubt {
  readonly reason: string;
  /** Where our header is, if that is not among the opening comments. */
  readonly at?: number;
  /** The header there has no copyright line or tag, and was known only by its words. */
  readonly isInexact?: boolean;
}

/** One comment's share of our header. */
interface Piece {
  readonly cut: Cut;
  readonly classified: ClassifiedComment;
  /** It stands between a former header's markers. */
  readonly isMarked: boolean;
  readonly years: readonly string[];
  readonly otherHolders: readonly string[];
}

/** What the opening comments have shown so far. */
interface Findings {
  readonly pieces: readonly Piece[];
  readonly foreign: readonly Foreign[];
  /** Our copyright stands in one comment with another holder's. */
  readonly isShared?: boolean | undefined;
  readonly doubt?: Doubt | undefined;
  /** Where the file's data holds a copyright line of ours, which is not a header. */
  readonly ownLineInData?: number | undefined;
}

/** What stands where a header should be. */
export interface HeaderLocation extends Omit<Findings, "pieces"> {
  readonly preamble: Preamble;
  /** Our header, however mangled or doubled, and the accepted header that it is nearest to. */
  readonly own: readonly Cut[];
  readonly template: Template;
  /** What our header has in its slots, the years on its copyright lines, and other holders' lines inside it. */
  readonly slots: ReadonlyMap<number, string>;
  readonly years: readonly string[];
  readonly otherHolders: readonly string[];
}

const NOTHING: Findings = { pieces: [], foreign: [] };
const NO_SLOTS: HeaderLocation["slots"] = new Map();
/** A notice below this much of our header is a neighbour, not a rival. */
const NEARLY_WHOLE = 0.6;

const withDoubt = (found: Findings, reason: string): Findings => ({ ...found, doubt: found.doubt ?? { reason } });
const isAnonymous = ({ isMarked, classified }: Piece): boolean => !isMarked && classified.lacksHolder;
const isNearlyWhole = (pieces: readonly Piece[]): boolean =>
  pieces.reduce((sum, { isMarked, classified }) => sum + (isMarked ? 1 : classified.coverage), 0) >= NEARLY_WHOLE;
/** With `other-holders`, their lines are part of a header that names us. */
const isWelcome = (role: Role | undefined, { owned }: ClassifiedComment, spec: HeaderSpec): boolean =>
  role === "holder" && spec.otherHolders && owned;

/** The lines between a former header's markers. Empty if it opens and never closes. */
function markedLines(
  { comment, roles, convincing }: ClassifiedComment,
  text: string,
  spec: HeaderSpec,
): boolean[] | undefined {
  const holds = (marker: string, from: number): number =>
    comment.lines.findIndex((line, index) => index >= from && text.slice(line.start, line.end).includes(marker));
  for (const { start, end } of spec.formerMarkers) {
    const first = holds(start, 0);
    if (first < 0) continue;
    if (end === undefined) {
      if (convincing && roles[first] === "ours" && !roles.some((role) => isForeign(role) || role === "mixed")) continue;
      return noticeLines(comment, roles.with(first, "ours"));
    }
    const last = holds(end, first + 1);
    return last < 0 ? [] : comment.lines.map((_, index) => index >= first && index <= last);
  }
  return undefined;
}

function yearsOf(comment: Comment, taken: readonly boolean[]): string | undefined {
  const line = comment.lines.find(({ text }, index) => taken[index] && parseCopyright(text) && firstYears(text));
  return line && firstYears(line.text);
}

/** PHP's `?>` ends a line comment, and a final backslash carries one on, unless it is Forth's mark on an empty line. */
function isActive(text: string, { block, start, end }: Comment, { syntax }: HeaderSpec): boolean {
  return (
    !block && ((text[end - 1] === "\\" && text[end - 2] !== "\n") || !!syntax.forbids?.test(text.slice(start, end)))
  );
}

function withForeign(found: Findings, text: string, classified: ClassifiedComment, spec: HeaderSpec): Findings {
  const { comment, roles, owned } = classified;
  // Licence wording that names no one belongs to the holder who is named below it.
  const disowned = roles.includes("holder") && found.pieces.every(isAnonymous) ? found.pieces : [];
  if (disowned.length === 0 && isNearlyWhole(found.pieces)) return found;
  const taken = isActive(text, comment, spec) ? [] : noticeLines(comment, roles);
  const what = roles.includes("holder") && !isWelcome("holder", classified, spec) ? "holder" : "license";
  const at = comment.lines[roles.indexOf(what)]?.textStart ?? comment.start;
  const theirs: Foreign[] = [
    {
      what,
      at,
      cut: cutOut(text, comment, roles, taken, spec.templates[0].sharesLineWithContent),
      years: yearsOf(comment, taken),
    },
    ...disowned.map(({ cut }): Foreign => ({ what: "license", at: cut.start, cut, years: undefined })),
  ];
  return {
    ...found,
    pieces: disowned.length > 0 ? [] : found.pieces,
    foreign: [...found.foreign, ...theirs],
    isShared: found.isShared || (owned && !roles.includes("license")),
  };
}

function withOurs(
  found: Findings,
  text: string,
  classified: ClassifiedComment,
  marked: boolean[] | undefined,
  spec: HeaderSpec,
): Findings {
  const { comment, roles } = classified;
  if (isActive(text, comment, spec))
    return withDoubt(found, "the comment holds text that the language acts on: mend it by hand");
  if (!marked && roles.includes("mixed"))
    return withDoubt(found, "the copyright line holds other text too: mend it by hand");
  const taken = marked ?? roles.map((role) => role === "ours" || isWelcome(role, classified, spec));
  const cut = cutOut(text, comment, roles, taken, spec.templates[0].sharesLineWithContent);
  if (!cut) {
    const cause = marked ? "the former header's extent is in doubt" : "other text lies between the header's lines";
    return withDoubt(found, `${cause}: mend it by hand`);
  }
  const years = classified.years.length > 0 ? classified.years : [yearsOf(comment, marked ?? []) ?? []].flat();
  const otherHolders = comment.lines.flatMap((line, index) =>
    isWelcome(roles[index], classified, spec) ? line.text : [],
  );
  return { ...found, pieces: [...found.pieces, { cut, classified, isMarked: !!marked, years, otherHolders }] };
}

/** Sorts the opening comments into ours, other parties' and the rest. */
function sortComments(text: string, comments: readonly Comment[], spec: HeaderSpec): Findings {
  let found = NOTHING;
  let continues = false;
  for (const comment of comments) {
    if (!continues && isPlainProse(text.slice(comment.start, comment.end), spec)) continue;
    const classified = classifyComment(comment, spec, continues);
    const { roles, owned } = classified;
    const marked = markedLines(classified, text, spec);
    const isTheirs = !marked && roles.some((role) => isForeign(role) && !isWelcome(role, classified, spec));
    // Below another party's notice, licence wording is theirs unless it names us.
    const counts: boolean = found.foreign.length > 0 ? owned : classified.convincing || continues;
    const isOurs: boolean = !!marked || (counts && roles.includes("ours")) || roles.includes("mixed");
    continues = !isTheirs && (isOurs || owned);
    if (!isTheirs && !isOurs) continue;
    if (!comment.closed) return withDoubt(found, "the comment is never closed: close it");
    const next = isTheirs
      ? withForeign(found, text, classified, spec)
      : withOurs(found, text, classified, marked, spec);
    if (next === found) break;
    found = next;
  }
  return found;
}

/** Our header in another language's comment. */
function strayHeader(text: string, start: number, spec: HeaderSpec): Comment[] {
  const comment = commentAt(text, skipBlankLines(text, start), { ...spec.syntax, marks: spec.syntax.stray });
  const classified = comment && classifyComment(comment, spec, false);
  return comment && classified?.owned && !classified.roles.some(isForeign) ? [comment] : [];
}

/** Refuses a repair that would leave an altered line of our header beside the fresh copy. */
function withFragmentDoubt(found: Findings, comments: readonly Comment[]): Findings {
  const [first] = found.pieces;
  if (!first || first.isMarked) return found;
  const lines = comments.flatMap((comment) => comment.lines).filter(({ kind }) => kind === "text");
  const isOwn = lines.map(({ textStart }) =>
    found.pieces.some(({ cut }) => cut.start <= textStart && textStart < cut.end),
  );
  const ownLines = lines.filter((_, index) => isOwn[index]).map(({ text }) => text);
  const neighbours = lines.filter((_, index) => !isOwn[index] && (isOwn[index - 1] || isOwn[index + 1]));
  const fragment = findFragment(
    ownLines,
    neighbours.map(({ text }) => text),
    first.classified.wording,
  );
  if (fragment === undefined) return found;
  const quoted = JSON.stringify(fragment.slice(0, 80));
  return withDoubt(found, `the line ${quoted} looks like an altered line of the header: mend it by hand`);
}

/** The offset of a comment below the opening ones that holds most of our header, though not exactly. */
function mangledHeaderBelow(text: string, lines: readonly TopLine[], spec: HeaderSpec): number | undefined {
  let readUpTo = 0;
  for (const { start, kind } of lines) {
    const comment = kind === "comment" && start >= readUpTo ? commentAt(text, start, spec.syntax) : undefined;
    if (!comment) continue;
    readUpTo = comment.end;
    const { coverage, lacksHolder, roles } = classifyComment(comment, spec, false);
    if (coverage >= NEARLY_WHOLE && !lacksHolder && !roles.some(isForeign)) return start;
  }
  return undefined;
}

/** Adds the notices that stand outside the opening comments, from where no edit can take them. */
function withNoticesNearTop(
  found: Findings,
  decoded: DecodedText,
  preamble: Preamble,
  comments: readonly Comment[],
  spec: HeaderSpec,
): Findings {
  if (!found.pieces.every(isAnonymous)) return found;
  const { text } = decoded;
  const lines = linesNearTop(text, comments.at(-1)?.end ?? preamble.end, spec);
  const unread = linesOutside(lines, comments);
  const notices = unread.flatMap((line) => readNoticeLine(line, spec) ?? []);
  const isNamed = notices.some(({ what, isOurs }) => what === "holder" && isOurs);
  const theirs = notices
    .filter(({ isOurs }) => !isOurs)
    .map(({ what, at }): Foreign => ({ what, at, cut: undefined, years: undefined }));
  if (theirs.length > 0 && !isNamed) return { ...found, foreign: [...found.foreign, ...theirs] };
  const isBare = found.pieces.length + found.foreign.length === 0;
  const ours = notices.filter(({ isOurs, what }) => isOurs && (isBare || what === "holder"));
  const at =
    ours.find(({ isData }) => !isData || theirs.length > 0)?.at ??
    (isBare
      ? (findHeaderBelowCode(decoded, preamble.end, spec.templates[0], spec) ?? mangledHeaderBelow(text, unread, spec))
      : undefined);
  if (at === undefined) {
    const ownCuts = found.pieces.map(({ cut }) => cut);
    const mention =
      found.foreign.length > 0 || found.doubt ? undefined : findLegalMention(linesOutside(lines, ownCuts));
    const foreign: readonly Foreign[] =
      mention === undefined
        ? found.foreign
        : [{ what: "license", at: mention, cut: undefined, years: undefined, isMention: true }];
    return { ...found, foreign, ownLineInData: ours[0]?.at };
  }
  const place =
    at < preamble.end
      ? "inside the lines that must stay first"
      : "below code, in a doc string or in another kind of comment";
  const above = text.slice(preamble.end, lineStart(text, at)).trim();
  const keeping = above === "" ? "" : ", or list the lines above it under keep-first";
  const reason = `the header is ${place}, on line ${positionAt(text, at).line}: move it to a comment of its own at the top${keeping}`;
  return { ...found, doubt: found.doubt ?? { reason, at, isInexact: ours.length === 0 } };
}

/** Finds the header tolerantly, below the lines that stay first. The check, the fix and the removal all ask here. */
export function locate(decoded: DecodedText, spec: HeaderSpec): HeaderLocation {
  const { text } = decoded;
  const preamble = readPreamble(decoded, spec, false);
  const native = leadingComments(text, preamble.end, spec.syntax);
  const comments = native.length > 0 ? native : strayHeader(text, preamble.end, spec);
  const sorted = sortComments(text, comments, spec);
  const whole = withFragmentDoubt(sorted, comments);
  const { pieces, foreign, isShared, doubt, ownLineInData } = withNoticesNearTop(
    whole,
    decoded,
    preamble,
    comments,
    spec,
  );
  if (pieces.length === 0)
    return {
      foreign,
      isShared,
      doubt,
      ownLineInData,
      preamble,
      template: spec.templates[0],
      own: [],
      slots: NO_SLOTS,
      years: [],
      otherHolders: [],
    };
  const template =
    pieces.find(({ classified }) => classified.template && classified.template !== spec.templates[0])?.classified
      .template ?? spec.templates[0];
  const slots = pieces.flatMap(({ classified }) => (classified.template === template ? classified.slots : []));
  return {
    foreign,
    isShared,
    doubt,
    ownLineInData,
    preamble,
    template,
    own: pieces.map(({ cut }) => cut),
    // The first value of each slot wins.
    slots: new Map(slots.reverse()),
    years: pieces.flatMap(({ years }) => years),
    otherHolders: pieces.flatMap(({ otherHolders }) => otherHolders),
  };
}
