// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Tells the project's own names from other parties', and finds the one that new files should get.

import { groupBy, grouped } from "../collections.js";
import { folderOf } from "../files/paths.js";
import { namesHolder } from "../licenses/copyright.js";
import { holdersOf, recentAmong, type Sample } from "./learn.js";
import type { Tree } from "./tree.js";
import { type Draft, files, withComment } from "./variants.js";

/** A name, and the files that have it and no commoner name. */
export interface Holder {
  readonly name: string;
  readonly samples: readonly Sample[];
}

export interface Holders {
  /** The holder of recent files. */
  readonly author: string | undefined;
  /** The project's own names, the commonest first. */
  readonly own: readonly Holder[];
  /** The people who sign their own files, if there are too many of them to list. */
  readonly contributors: readonly Holder[];
}

/** Words that many unrelated names have. */
const COMMON_WORD =
  /^(?:the|and|other|inc|llc|ltd|gmbh|corp|corporation|company|team|project|authors?|contributors?|developers|foundation|software|university|group|labs?|systems|technologies|research|open|source|its|affiliates)$/;
const FEWEST_FILES = 3;
/** With this many further names among the project's files, each contributor signs their own. */
const MANY_CONTRIBUTORS = 8;

const distinctiveWords = (name: string): string[] =>
  name
    .toLowerCase()
    .match(/\p{L}{3,}/gu)
    ?.filter((word) => !COMMON_WORD.test(word)) ?? [];

/** Each name with its files. A file with several copyright lines counts for the commonest of its names. */
function byHolder(samples: readonly Sample[]): Holder[] {
  const counts = groupBy(samples.flatMap(holdersOf), String);
  const countOf = (name: string): number => counts.get(name)?.length ?? 0;
  const mainName = (sample: Sample): string => holdersOf(sample).toSorted((a, b) => countOf(b) - countOf(a))[0] ?? "";
  return grouped(samples.filter(mainName), mainName).map((group) => ({ name: mainName(group[0]), samples: group }));
}

/** `samples` have the project's licence, and `inLicense` are the holders that its licence file names. */
export function projectHolders(tree: Tree, samples: readonly Sample[], inLicense: readonly string[]): Holders {
  const [main, ...others] = byHolder(samples);
  if (!main) return { author: undefined, own: [], contributors: [] };
  const ownWords = new Set([main.name, ...inLicense].flatMap((name) => distinctiveWords(name).slice(0, 1)));
  const isSecondName = ({ name }: Holder): boolean =>
    inLicense.some((one) => namesHolder(one, name)) || ownWords.has(distinctiveWords(name)[0] ?? "");
  const ownFolders = new Set(
    [main, ...others.filter(isSecondName)].flatMap((one) => one.samples.map(({ path }) => folderOf(path))),
  );
  const amongOurs = (holder: Holder): string[] =>
    holder.samples.map(({ path }) => folderOf(path)).filter((folder) => ownFolders.has(folder));
  const isSpread = (holder: Holder): boolean => {
    const folders = amongOurs(holder);
    return (
      folders.length >= FEWEST_FILES && (new Set(folders).size >= FEWEST_FILES || 4 * folders.length >= samples.length)
    );
  };
  const own = [main, ...others.filter((one) => isSecondName(one) || isSpread(one))];
  const rest = others.filter((one) => !own.includes(one) && amongOurs(one).length > 0);
  const isEachOwn = rest.length >= MANY_CONTRIBUTORS && 10 * rest.flatMap(amongOurs).length >= samples.length;
  const recent = new Set(
    recentAmong(
      tree,
      own.flatMap((one) => one.samples),
    ),
  );
  const recentCount = (holder: Holder): number => holder.samples.filter((sample) => recent.has(sample)).length;
  const [author] = own.toSorted((a, b) => recentCount(b) - recentCount(a));
  return { author: author?.name, own, contributors: isEachOwn ? rest : [] };
}

/** Accepts the project's other names, and says how many files have each, so that the user can strike one out. */
export function withAcceptedAuthors(draft: Draft, { own, contributors }: Holders): Draft {
  const { author = "" } = draft.config;
  const others = own.filter(({ name }) => !namesHolder(name, author));
  const lines = others.map(({ name, samples }) => `${files(samples.length)} the holder ${name}.`);
  const signed = contributors.flatMap(({ samples }) => samples).length;
  if (signed > 0) lines.push(`${files(signed)} one of ${contributors.length} other holders, so any holder passes.`);
  const acceptedAuthors = [...others.map(({ name }) => name), ...(signed > 0 ? ["*"] : [])];
  return lines.length > 0 ? withComment(draft, "acceptedAuthors", lines.join("\n"), { acceptedAuthors }) : draft;
}
