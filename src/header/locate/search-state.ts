// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Refusal } from "../edit/plan.js";
import type { ClassifiedComment } from "./classify.js";
import type { Cut } from "./cut.js";

/** A notice that names another holder or another licence. */
export interface ForeignNotice {
  readonly what: "holder" | "license";
  /** The offset of the line that shows it to be foreign. */
  readonly at: number;
  /** The text to delete under --foreign replace. It is unset if we cannot tell where the notice ends. */
  readonly cut: Cut | undefined;
  readonly years: string | undefined;
  /** True if it only mentions a licence or a copyright, as in "# GPL v3, see COPYING". */
  readonly isMention?: boolean;
}

/** Something about the existing header that makes every edit unsafe. */
export interface Doubt {
  readonly refusal: Refusal;
  /** The offset of our header, if it stands elsewhere than in the opening comments. */
  readonly at?: number;
  /** True if the header there has no copyright line or SPDX tag, and was recognised only by its words. */
  readonly isInexact?: boolean;
}

/** The part of our header that one comment holds. A header may be spread over several comments. */
export interface HeaderPiece {
  readonly cut: Cut;
  readonly classified: ClassifiedComment;
  /** True if it stands between the `start` and `end` lines of an entry in `former-headers`. */
  readonly isMarked: boolean;
  readonly years: readonly string[];
  /** Other holders' copyright lines inside it, which `other-holders` allows. */
  readonly otherHolders: readonly string[];
}

/** What the search for the header has found so far. */
export interface SearchState {
  readonly pieces: readonly HeaderPiece[];
  readonly foreign: readonly ForeignNotice[];
  /** True if our copyright line shares a comment with another holder's. */
  readonly isShared?: boolean | undefined;
  readonly doubt?: Doubt | undefined;
  /** The offset of a copyright line of ours that is part of the file's data, and so is not a header. */
  readonly ownLineInData?: number | undefined;
}

/** A comment that holds this share of the header's words is taken to be the header. */
export const NEARLY_WHOLE = 0.6;

/** Adds a doubt. If there is one already, that first one stays. */
export const withDoubt = (state: SearchState, refusal: Refusal): SearchState => ({
  ...state,
  doubt: state.doubt ?? { refusal },
});

/** True for licence wording that does not name our holder, and so could be anybody's. */
export const isAnonymous = ({ isMarked, classified }: HeaderPiece): boolean => !isMarked && classified.lacksHolder;
