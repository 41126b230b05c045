// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { STAMP_FIELDS, type Stamp, stampAt } from "../files/stamp.js";
import type { Change } from "../finding.js";
import type { Review, Reviews, Subject } from "../rules/review.js";

// No file is written until all are judged, so a run must keep its changes, and in little memory.

/** A file that is to change. A review too large to keep is made when its turn comes, with those of files like it. */
export type Pending = readonly [Subject, Review | (() => Iterable<Reviews[number]>)];

/** Files that get the very same edits. An object for each would take twice the memory of these lists. */
interface Alike {
  readonly first: Subject;
  readonly change: Change;
  readonly paths: string[];
  readonly shown: string[];
  readonly stamps: number[];
}

const MOST_WHOLE = 5000;

function* reviewsOf({ first: { settings }, change, paths, shown, stamps }: Alike): Generator<Reviews[number]> {
  for (const [index, path] of paths.entries()) {
    const subject = { path, shown: shown[index] ?? path, settings };
    yield [subject, { findings: [], change: { ...change, path: subject.shown }, stamp: stampAt(stamps, index) }];
  }
}

function join({ paths, shown, stamps }: Alike, subject: Subject, stamp: Stamp): void {
  paths.push(subject.path);
  shown.push(subject.shown);
  for (const field of STAMP_FIELDS) stamps.push(stamp[field]);
}

/**
 * Gives the step that adds a file to `pending`. The first reviews are kept whole. After those, a file that shares its
 * edits with one of them, as most do, keeps only its name and stamp. Any other is planned again when its turn comes.
 */
export function createHolder<T extends Subject>(
  pending: Pending[],
  planAgain: (subject: T) => Review | undefined,
): (subject: T, review: Review) => void {
  const groups = new Map<Change["edits"], Alike>();
  const again = (subject: T) => (): Reviews => {
    const review = planAgain(subject);
    return review ? [[subject, review]] : [];
  };
  return (subject, review) => {
    const { change, stamp, findings } = review;
    const group = change && groups.get(change.edits);
    const isAlike = group && group.first.settings === subject.settings && group.change.kind === change.kind;
    if (pending.length < MOST_WHOLE) {
      pending.push([subject, review]);
      if (change && !group) groups.set(change.edits, { first: subject, change, paths: [], shown: [], stamps: [] });
    } else if (isAlike && stamp && !subject.bytes && findings.every(({ fixable }) => fixable)) {
      if (group.paths.length === 0) pending.push([subject, () => reviewsOf(group)]);
      join(group, subject, stamp);
    } else pending.push([subject, again(subject)]);
  };
}

/** The reviews in lists of `size`. It empties `pending` as it goes. */
export function* batchesOf(pending: Pending[], size: number): Generator<Reviews> {
  const batch: Reviews = [];
  while (pending.length > 0)
    for (const [subject, held] of pending.splice(0, size))
      for (const one of typeof held === "function" ? held() : ([[subject, held]] as Reviews))
        if (batch.push(one) === size) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
