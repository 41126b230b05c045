// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A repair takes out the lines that it knows as ours and writes a fresh header. A line of the old header that was
// altered too much to be known would stay behind as a fragment. This file finds such lines.
import type { Comment } from "../comments.js";
import { BY_HAND, refuse } from "../edit/plan.js";
import { type SearchState, withDoubt } from "./search-state.js";
import type { Wording } from "./wording.js";

const wordsIn = (line: string): string[] => line.toLowerCase().match(/\p{L}+/gu) ?? [];

/** How many words two lines share in the same order. */
function sharedWordCount(left: readonly string[], right: readonly string[]): number {
  let previous: number[] = [];
  for (const word of left) {
    const row = [0];
    for (const [index, other] of right.entries())
      row.push(word === other ? (previous[index] ?? 0) + 1 : Math.max(previous[index + 1] ?? 0, row[index] ?? 0));
    previous = row;
  }
  return previous.at(-1) ?? 0;
}

function resembles(line: readonly string[], headerLine: readonly string[]): boolean {
  if (line.length === 0) return false;
  // "License." below "limitations under the" is the end of a line that was broken in two.
  const isItsEnd = ` ${headerLine.join(" ")}`.endsWith(` ${line.join(" ")}`);
  const shared = sharedWordCount(line, headerLine);
  const holdsMostOfIt = shared >= 3 && 4 * shared >= 3 * headerLine.length;
  const isMostlyTheSame = shared >= 2 && 2 * shared > line.length && 2 * shared >= headerLine.length;
  return isItsEnd || holdsMostOfIt || isMostlyTheSame;
}

/** The first of `neighbours` that resembles a line of the header which `ownLines` lack. */
function findFragment(
  ownLines: readonly string[],
  neighbours: readonly string[],
  wording: Wording,
): string | undefined {
  if (neighbours.length === 0) return undefined;
  const present = ` ${wordsIn(ownLines.join(" ")).join(" ")} `;
  const headerLines = wording.text.split("\n").map(wordsIn);
  const missing = headerLines.filter((words) => words.length > 0 && !present.includes(` ${words.join(" ")} `));
  return neighbours.find((line) => missing.some((headerLine) => resembles(wordsIn(line.slice(0, 400)), headerLine)));
}

/** Adds a doubt if a repair would leave an altered line of our header just above or below the fresh copy. */
export function withFragmentDoubt(state: SearchState, comments: readonly Comment[]): SearchState {
  const [first] = state.pieces;
  if (!first || first.isMarked) return state;
  const lines = comments.flatMap((comment) => comment.lines).filter(({ kind }) => kind === "text");
  const isOwn = lines.map(({ textStart }) =>
    state.pieces.some(({ cut }) => cut.start <= textStart && textStart < cut.end),
  );
  const ownLines = lines.filter((_, index) => isOwn[index]).map(({ text }) => text);
  const neighbours = lines
    .filter((_, index) => !isOwn[index] && (isOwn[index - 1] || isOwn[index + 1]))
    .map(({ text }) => text);
  const fragment = findFragment(ownLines, neighbours, first.classified.wording);
  if (fragment === undefined) return state;
  const quoted = JSON.stringify(fragment.slice(0, 80));
  return withDoubt(state, refuse(`the line ${quoted} looks like an altered line of the header`, BY_HAND));
}
