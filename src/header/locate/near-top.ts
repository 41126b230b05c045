// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the notices that the search of the opening comments cannot account for: those in a doc string or below the
// first lines of code, and those that only mention a licence. They are reported, and no edit takes them out.
import { type DecodedText, lineStart, positionAt } from "../../text.js";
import { findHeaderBelowCode } from "../below-header.js";
import { type Comment, commentAt } from "../comments.js";
import { refuse } from "../edit/plan.js";
import type { Preamble } from "../preamble.js";
import type { HeaderSpec } from "../spec.js";
import { classifyComment, isForeign } from "./classify.js";
import { findLegalMention, linesNearTop, linesOutside, readNoticeLine } from "./notice-lines.js";
import { type Doubt, type ForeignNotice, isAnonymous, NEARLY_WHOLE, type SearchState } from "./search-state.js";
import type { TopLine } from "./top-lines.js";

/** The offset of a comment among `lines` that holds most of our header, though not exactly. */
function findInexactHeader(text: string, lines: readonly TopLine[], spec: HeaderSpec): number | undefined {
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

/** Our header stands at the offset `at`, which is the wrong place. Adding a header would double it. */
function misplacedHeader(text: string, preamble: Preamble, at: number, isInexact: boolean): Doubt {
  const place =
    at < preamble.end
      ? "inside the lines that must stay first"
      : "below code, in a doc string or in another kind of comment";
  const hasLinesAbove = text.slice(preamble.end, lineStart(text, at)).trim() !== "";
  const keepFirst = hasLinesAbove ? ["If the lines above it must stay there, list them under `keep-first`."] : [];
  const reason = `the header is ${place}, on line ${positionAt(text, at).line}`;
  const refusal = refuse(reason, "Move it to a comment of its own at the top of the file.", ...keepFirst);
  return { refusal, at, isInexact };
}

/** Adds a comment that mentions a licence, unless the file has a notice or a doubt already. */
function withMention(state: SearchState, lines: readonly TopLine[]): SearchState {
  if (state.foreign.length > 0 || state.doubt) return state;
  const at = findLegalMention(
    linesOutside(
      lines,
      state.pieces.map(({ cut }) => cut),
    ),
  );
  if (at === undefined) return state;
  return { ...state, foreign: [{ what: "license", at, cut: undefined, years: undefined, isMention: true }] };
}

/** `comments` are the opening comments, which `state` already accounts for. */
export function addNoticesNearTop(
  state: SearchState,
  decoded: DecodedText,
  preamble: Preamble,
  comments: readonly Comment[],
  spec: HeaderSpec,
): SearchState {
  // Once the opening comments have named our holder, the header has been found, and the rest of the file is its own business.
  if (!state.pieces.every(isAnonymous)) return state;
  const { text } = decoded;
  const lines = linesNearTop(text, comments.at(-1)?.end ?? preamble.end, spec);
  if (lines.length === 0 && !text.includes(spec.templates[0].keyword)) return state;
  const unreadLines = linesOutside(lines, comments);
  const notices = unreadLines.flatMap((line) => readNoticeLine(line, spec) ?? []);

  const theirs = notices
    .filter(({ isOurs }) => !isOurs)
    .map(({ what, at }): ForeignNotice => ({ what, at, cut: undefined, years: undefined }));
  const namesUs = notices.some(({ what, isOurs }) => what === "holder" && isOurs);
  if (theirs.length > 0 && !namesUs) return { ...state, foreign: [...state.foreign, ...theirs] };

  // Our SPDX tag alone counts as a misplaced header only if the opening comments held nothing at all.
  const hasFoundNothing = state.pieces.length + state.foreign.length === 0;
  const ours = notices.filter(({ isOurs, what }) => isOurs && (hasFoundNothing || what === "holder"));
  let headerAt = ours.find(({ isData }) => !isData || theirs.length > 0)?.at;
  if (hasFoundNothing) {
    headerAt ??= findHeaderBelowCode(decoded, preamble.end, spec.templates[0], spec);
    headerAt ??= findInexactHeader(text, unreadLines, spec);
  }
  if (headerAt !== undefined)
    return { ...state, doubt: state.doubt ?? misplacedHeader(text, preamble, headerAt, ours.length === 0) };
  return withMention(ours[0] ? { ...state, ownLineInData: ours[0].at } : state, lines);
}
