// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// When no accepted header matches exactly, this finds what stands in the header's place: our header with mistakes in
// it, another party's notice, or nothing. The check, the fix and the removal all use the same answer.
import { type DecodedText, skipBlankLines } from "../../text.js";
import { type Comment, commentAt, leadingComments } from "../comments.js";
import { showSlots, withoutYearMarkers, YEAR } from "../markers.js";
import { type Preamble, readPreamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import type { Template } from "../template.js";
import { classifyComment, isForeign } from "./classify.js";
import type { Cut } from "./cut.js";
import { withFragmentDoubt } from "./fragments.js";
import { addNoticesNearTop } from "./near-top.js";
import { searchOpeningComments } from "./opening-comments.js";
import type { HeaderPiece, SearchState } from "./search-state.js";

export interface HeaderLocation extends Omit<SearchState, "pieces"> {
  readonly preamble: Preamble;
  /** The spans of our own header, however wrong or doubled it is. */
  readonly own: readonly Cut[];
  /** The accepted header that ours is nearest to. A repair writes this one. */
  readonly template: Template;
  /** The values that our header has in the template's slots, by the slot's index. */
  readonly slots: ReadonlyMap<number, string>;
  /** The years on each of our copyright lines. */
  readonly years: readonly string[];
  readonly otherHolders: readonly string[];
}

const NO_SLOTS: HeaderLocation["slots"] = new Map();

/** The comments that open the file. Failing those, our header in another language's marks, such as `//` in Python. */
function openingComments(text: string, start: number, spec: HeaderSpec): Comment[] {
  const comments = leadingComments(text, start, spec.syntax);
  if (comments.length > 0) return comments;
  const stray = commentAt(text, skipBlankLines(text, start), { ...spec.syntax, marks: spec.syntax.stray });
  if (!stray) return [];
  const { namesUs, roles } = classifyComment(stray, spec, false);
  return namesUs && !roles.some(isForeign) ? [stray] : [];
}

/** The first accepted header, unless a piece is nearer to another one. */
function nearestTemplate(pieces: readonly HeaderPiece[], { templates }: HeaderSpec): Template {
  const [usual] = templates;
  const other = pieces.map(({ classified }) => classified.template).find((template) => template && template !== usual);
  if (other || usual.slots.includes(YEAR) || pieces.every(({ years }) => years.length === 0)) return other ?? usual;
  // Under `years = "optional"` the first header has no years. A former header with years gets the form that has them.
  return (
    templates.find(
      ({ header, slots }) =>
        slots.includes(YEAR) && withoutYearMarkers(showSlots(header.text)) === showSlots(usual.header.text),
    ) ?? usual
  );
}

/** If the header is there twice, the first copy's value for each slot wins. */
function slotValuesIn(pieces: readonly HeaderPiece[], template: Template): HeaderLocation["slots"] {
  if (pieces.length === 0) return NO_SLOTS;
  return new Map(
    pieces.flatMap(({ classified }) => (classified.template === template ? classified.slots : [])).reverse(),
  );
}

export function locate(decoded: DecodedText, spec: HeaderSpec): HeaderLocation {
  const preamble = readPreamble(decoded, spec, false);
  const comments = openingComments(decoded.text, preamble.end, spec);
  const inComments = withFragmentDoubt(searchOpeningComments(decoded.text, comments, spec), comments);
  const { pieces, foreign, isShared, doubt, ownLineInData } = addNoticesNearTop(
    inComments,
    decoded,
    preamble,
    comments,
    spec,
  );
  const template = nearestTemplate(pieces, spec);
  return {
    preamble,
    template,
    foreign,
    isShared,
    doubt,
    ownLineInData,
    own: pieces.map(({ cut }) => cut),
    slots: slotValuesIn(pieces, template),
    years: pieces.flatMap(({ years }) => years),
    otherHolders: pieces.flatMap(({ otherHolders }) => otherHolders),
  };
}
