// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../collections.js";
import type { Config } from "../config/config.js";
import { plural } from "../spelling.js";
import {
  bareMarksOf,
  byWording,
  type Choice,
  MATCH_TEXT,
  repeatsText,
  settingsThatAcceptVariants,
  shapeOf,
  spellingOf,
  termsKey,
  withoutYears,
  withStyle,
  wordingOf,
  wordKey,
} from "./choices.js";
import type { Comments } from "./config-text.js";
import { byLanguage, recentAmong, type Sample } from "./learn.js";
import { isOurWording } from "./ownership.js";
import type { Tree } from "./tree.js";
import { passingUnder } from "./trial.js";

/** A config, and the reason for each of its keys. */
export interface Draft {
  readonly config: Config;
  readonly comments: Comments;
}

/** In a larger tree, choices are tried on this many files, evenly spread. */
const MOST_TRIED = 5000;

export const files = (count: number): string => plural(count, "file has", "files have");

export function withComment({ config, comments }: Draft, key: keyof Config, comment: string, keys: Config = {}): Draft {
  return {
    config: { ...config, ...keys },
    comments: { ...comments, [key]: [comments[key] ?? [], comment].flat().join("\n") },
  };
}

/** The header that most of the recent files have, written as most of them write it. */
export function withCommonestHeader(tree: Tree, draft: Draft, samples: readonly Sample[]): Draft {
  const keyOf = (sample: Sample): string => termsKey(wordingOf(sample, draft.config));
  const [commonest = []] = grouped(samples, keyOf);
  const usual = spellingOf(commonest, draft.config);
  const isOurs = (sample: Sample): boolean =>
    isOurWording(wordingOf(sample, draft.config), { ...draft.config, header: usual });
  const [recent = []] = grouped(recentAmong(tree, samples.filter(isOurs)), keyOf);
  // A new wording of a long text would need a second copy of it, so it takes the place of the old one only if it is common.
  const isNewUsual = recent[0] && !repeatsText(spellingOf(recent, draft.config), { header: usual });
  const [group = []] = byWording(isNewUsual ? recent : recentAmong(tree, commonest), draft.config);
  const header = spellingOf(group, draft.config);
  const dated = group.filter((sample) => wordingOf(sample, draft.config).includes("<<YEAR>>")).length;
  const isSlip = 20 * dated < group.length && dated < 3;
  const about = `The header of most recent files, such as ${group[0]?.path}.`;
  return withComment(draft, "header", about, { header: isSlip ? withoutYears(header) : header });
}

/** Each language's commonest style, and the commonest layout, which new headers get. */
export function withWrittenLayout(draft: Draft, all: readonly Sample[]): Draft {
  const closing = (text: string): string => wordKey(text).split(" ").slice(-6).join(" ");
  const ours = all.filter((sample) =>
    wordKey(wordingOf(sample, draft.config)).includes(closing(draft.config.header ?? "")),
  );
  const samples = ours.length > 0 ? ours : all;
  const firsts = byLanguage(samples).flatMap((group) => grouped(group, shapeOf)[0]?.[0] ?? []);
  const config = firsts.reduce((styled, sample) => withStyle(styled, sample, true), draft.config);
  let next: Draft = { ...draft, config };
  if (next.config.language) next = withComment(next, "language", "The comment styles that the files use now.");
  const [framed] = grouped(samples, bareMarksOf);
  if (framed && bareMarksOf(framed[0]) !== "none")
    next = withComment(next, "bareMarks", `${files(framed.length)} the first layout.`, {
      bareMarks: [bareMarksOf(framed[0])],
    });
  const tight = samples.filter(({ style }) => style.blankAfter === 0).length;
  return 2 * tight > samples.length
    ? withComment(next, "blankAfter", `${files(tight)} no blank line after it.`, { blankAfter: 0 })
    : next;
}

/** Leaves out each choice that few files need, and gives the rest with those files' count. */
function prune(
  tree: Tree,
  base: Config,
  all: readonly Choice[],
  samples: readonly Sample[],
  many: number,
): { kept: Map<Choice, number>; passed: number } {
  const passing = (choices: readonly Choice[], among: readonly Sample[]): Sample[] => {
    const config = choices.reduce((chosen, { apply }) => apply(chosen), base);
    return passingUnder(tree, config, among);
  };
  const kept = new Map(all.map((choice) => [choice, 0]));
  let passed = passing(all, samples);
  for (const choice of all.toReversed()) {
    const others = [...kept.keys()].filter((one) => one !== choice);
    const still = passing(others, passed);
    // A layout is no slip either if every file of a language has it.
    const isOfLanguage =
      /^(?:bareMarks|blankAfter)$/.test(choice.key) &&
      byLanguage(passed).some(
        (group) => group.length > 1 && !still.some(({ language }) => language === group[0].language),
      );
    if (passed.length - still.length >= many || isOfLanguage) kept.set(choice, passed.length - still.length);
    else {
      kept.delete(choice);
      passed = still;
    }
  }
  return { kept, passed: passed.length };
}

/** Accepts each layout and wording that many files share, and none that only a few have. */
export function withVariants(tree: Tree, draft: Draft, all: readonly Sample[]): Draft {
  const step = Math.max(1, all.length / MOST_TRIED);
  const samples = all.filter((_, index) => index % step < 1);
  const many = Math.max(3, Math.min(5, Math.ceil(samples.length / 100)));
  const choices = settingsThatAcceptVariants(samples, draft.config, many);
  const exact = prune(tree, draft.config, choices, samples, many);
  // Comparing words alone is the last resort: for many more files, or in place of several spellings of one text.
  const loose = draft.config.match ? undefined : prune(tree, draft.config, [MATCH_TEXT, ...choices], samples, many);
  const wordings = ({ kept }: typeof exact): number =>
    [...kept.keys()].filter(({ key }) => key === "acceptedHeaders").length;
  const isBetter =
    loose &&
    (loose.passed - exact.passed >= Math.max(many, samples.length / 100) || wordings(exact) - wordings(loose) > 2);
  return [...(isBetter ? loose : exact).kept].reduce(
    (next, [{ key, what, apply }, count]) =>
      withComment(next, key, `${files(Math.round(count * step))} ${what}.`, apply(next.config)),
    draft,
  );
}
