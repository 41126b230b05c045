// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Sorts the comments that open a file into pieces of our header, other parties' notices, and comments to leave alone.
import { firstYears, parseCopyright } from "../../licenses/copyright.js";
import type { Comment } from "../comments.js";
import { BY_HAND, refuse } from "../edit/plan.js";
import type { HeaderSpec } from "../spec.js";
import { type ClassifiedComment, classifyComment, isForeign } from "./classify.js";
import { cutOut } from "./cut.js";
import type { Role } from "./line-roles.js";
import { noticeLines } from "./notice-extent.js";
import { isPlainProse } from "./plain-prose.js";
import {
  type ForeignNotice,
  type HeaderPiece,
  isAnonymous,
  NEARLY_WHOLE,
  type SearchState,
  withDoubt,
} from "./search-state.js";

const NOTHING_FOUND: SearchState = { pieces: [], foreign: [] };

function holdMostOfHeader(pieces: readonly HeaderPiece[]): boolean {
  return (
    pieces.reduce((sum, { isMarked, classified }) => sum + (isMarked ? 1 : classified.coverage), 0) >= NEARLY_WHOLE
  );
}

/** With `other-holders = true`, another holder's line is part of a header that names us too. */
function isAllowedHolder(role: Role | undefined, { namesUs }: ClassifiedComment, spec: HeaderSpec): boolean {
  return role === "holder" && spec.otherHolders && namesUs;
}

/**
 * For each line, whether it belongs to a former header that the config describes by its `start` and `end` lines.
 * Returns nothing if the comment has no such start line, and an empty list if it is unclear where that header ends.
 */
function formerHeaderLines(classified: ClassifiedComment, text: string, spec: HeaderSpec): boolean[] | undefined {
  const { comment, roles, isOurHeader } = classified;
  const lineWith = (marker: string, from: number): number =>
    comment.lines.findIndex((line, index) => index >= from && text.slice(line.start, line.end).includes(marker));
  for (const { start, end } of spec.formerMarkers) {
    const first = lineWith(start, 0);
    if (first < 0) continue;
    if (end !== undefined) {
      const last = lineWith(end, first + 1);
      return last < 0 ? [] : comment.lines.map((_, index) => index >= first && index <= last);
    }
    // A start such as "Copyright" is in today's header too, and that header is repaired in the usual way.
    const isTodaysHeader =
      isOurHeader && roles[first] === "ours" && !roles.some((role) => isForeign(role) || role === "mixed");
    if (!isTodaysHeader) return noticeLines(comment, roles.with(first, "ours"));
  }
  return undefined;
}

/** The years on the first dated copyright line among the `taken` lines. */
function yearsOf(comment: Comment, taken: readonly boolean[]): string | undefined {
  const line = comment.lines.find(({ text }, index) => taken[index] && parseCopyright(text) && firstYears(text));
  return line && firstYears(line.text);
}

/** True if a line comment affects the code around it: PHP's `?>` ends it, and in C a final backslash extends it. */
function affectsCode(text: string, { block, start, end }: Comment, { syntax }: HeaderSpec): boolean {
  if (block) return false;
  // A backslash alone on its line is Forth's comment mark.
  const isContinued = text[end - 1] === "\\" && text[end - 2] !== "\n";
  return isContinued || syntax.forbids?.test(text.slice(start, end)) === true;
}

/** Licence wording that names nobody belongs to the holder who is named below it. These are those pieces. */
function piecesThatAreTheirs({ pieces }: SearchState, { roles }: ClassifiedComment): readonly HeaderPiece[] {
  return roles.includes("holder") && pieces.every(isAnonymous) ? pieces : [];
}

function withForeignNotice(
  state: SearchState,
  text: string,
  classified: ClassifiedComment,
  spec: HeaderSpec,
): SearchState {
  const { comment, roles, namesUs } = classified;
  const taken = affectsCode(text, comment, spec) ? [] : noticeLines(comment, roles);
  const what = roles.includes("holder") && !isAllowedHolder("holder", classified, spec) ? "holder" : "license";
  const notice: ForeignNotice = {
    what,
    at: comment.lines[roles.indexOf(what)]?.textStart ?? comment.start,
    cut: cutOut(text, comment, roles, taken, spec.templates[0].sharesLineWithContent),
    years: yearsOf(comment, taken),
  };
  const theirWording = piecesThatAreTheirs(state, classified).map(
    ({ cut }): ForeignNotice => ({ what: "license", at: cut.start, cut, years: undefined }),
  );
  return {
    ...state,
    pieces: theirWording.length > 0 ? [] : state.pieces,
    foreign: [...state.foreign, notice, ...theirWording],
    isShared: state.isShared || (namesUs && !roles.includes("license")),
  };
}

/** `formerLines` marks the lines of a former header, if the comment holds one. */
function withHeaderPiece(
  state: SearchState,
  text: string,
  classified: ClassifiedComment,
  formerLines: boolean[] | undefined,
  spec: HeaderSpec,
): SearchState {
  const { comment, roles } = classified;
  const isMarked = formerLines !== undefined;
  if (affectsCode(text, comment, spec))
    return withDoubt(state, refuse("the comment holds text that the language acts on", BY_HAND));
  if (!isMarked && roles.includes("mixed"))
    return withDoubt(
      state,
      refuse(
        "the copyright line holds other text too",
        "Move that text to a line of its own below the header, then run --fix again.",
      ),
    );

  const taken = formerLines ?? roles.map((role) => role === "ours" || isAllowedHolder(role, classified, spec));
  const cut = cutOut(text, comment, roles, taken, spec.templates[0].sharesLineWithContent);
  if (!cut && isMarked) return withDoubt(state, refuse("it is not clear where the former header ends", BY_HAND));
  if (!cut)
    return withDoubt(
      state,
      refuse("other text lies between the header's lines", "Move that text below the header, then run --fix again."),
    );

  const formerYears = yearsOf(comment, formerLines ?? []);
  const years = classified.years.length > 0 || formerYears === undefined ? classified.years : [formerYears];
  const otherHolders = comment.lines
    .filter((_, index) => isAllowedHolder(roles[index], classified, spec))
    .map((line) => line.text);
  return { ...state, pieces: [...state.pieces, { cut, classified, isMarked, years, otherHolders }] };
}

/** Whose a comment is. `followsOurs` says that the comment above it was ours, so that a single line of the header counts. */
function ownerOf(
  classified: ClassifiedComment,
  state: SearchState,
  followsOurs: boolean,
  spec: HeaderSpec,
): "us" | "others" | "nobody" {
  const { roles, namesUs, isOurHeader } = classified;
  if (roles.some((role) => isForeign(role) && !isAllowedHolder(role, classified, spec))) return "others";
  // Below another party's notice, licence wording is theirs unless it names us.
  const isEnough = state.foreign.length > 0 ? namesUs : isOurHeader || followsOurs;
  return (isEnough && roles.includes("ours")) || roles.includes("mixed") ? "us" : "nobody";
}

export function searchOpeningComments(text: string, comments: readonly Comment[], spec: HeaderSpec): SearchState {
  let state = NOTHING_FOUND;
  let followsOurs = false;
  for (const comment of comments) {
    if (!followsOurs && isPlainProse(text.slice(comment.start, comment.end), spec)) continue;
    const classified = classifyComment(comment, spec, followsOurs);
    const formerLines = formerHeaderLines(classified, text, spec);
    const owner: ReturnType<typeof ownerOf> = formerLines ? "us" : ownerOf(classified, state, followsOurs, spec);
    followsOurs = owner === "us" || (owner === "nobody" && classified.namesUs);
    if (owner === "nobody") continue;
    if (!comment.closed) return withDoubt(state, refuse("the comment is never closed", "Close the comment."));

    if (owner === "us") state = withHeaderPiece(state, text, classified, formerLines, spec);
    // Another party's notice below our nearly whole header is no obstacle, and nothing further down matters.
    else if (holdMostOfHeader(state.pieces) && piecesThatAreTheirs(state, classified).length === 0) break;
    else state = withForeignNotice(state, text, classified, spec);
  }
  return state;
}
