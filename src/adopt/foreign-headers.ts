// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Accepts another party's header, but only in the files or the folder that have it now.

import type { Override } from "../config/config.js";
import { foldersOn } from "../files/paths.js";
import { grantsRights } from "../header/locate/license-traits.js";
import { byWording, isWritable, repeatsText, spellingOf, termsKey, wordingOf } from "./choices.js";
import { literalPattern } from "./import/translation.js";
import { holdersOf, type Sample } from "./learn.js";
import { hasUnfilledBlank, isOurLicense, isOurWording } from "./ownership.js";
import type { Tree } from "./tree.js";
import { passingUnder, roughOutcomeOf, trialOf } from "./trial.js";
import { type Draft, files, withComment } from "./variants.js";

type OverrideSettings = Omit<Override, "paths">;

/** A header that fewer files have stays a finding, because a person should look at it. */
const FEWEST_FILES = 3;
/** An override with more patterns than this is harder to read than entries in the baseline. */
const MOST_PATTERNS = 40;
const VENDORED_FOLDER = /(?:^|\/)(?:third[-_]?party|3rd[-_]?party|vendor(?:ed)?|_vendor|extern(?:al)?|deps)(?:\/|$)/i;

/** True if the name of a folder on the path says that it holds other people's code. */
export const isVendored = (path: string): boolean => VENDORED_FOLDER.test(path);

/** Names the group's files: a whole folder if all its source files are in the group, and otherwise each file. */
function patternsFor(group: readonly Sample[], sources: readonly string[]): string[] {
  const inGroup = new Set(group.map(({ path }) => path));
  const shared = new Set(sources.flatMap((path) => (inGroup.has(path) ? [] : foldersOn(path))));
  const patternOf = (path: string): string => {
    const folder = foldersOn(path).find((one) => !shared.has(one));
    const isWorthIt = folder !== undefined && group.filter((one) => one.path.startsWith(`${folder}/`)).length > 1;
    return isWorthIt ? `${literalPattern(folder)}/` : literalPattern(path);
  };
  return [...new Set([...inGroup].map(patternOf))];
}

/** Adds an override for each header of another party that several files share. */
export function withForeignHeaders(tree: Tree, draft: Draft, samples: readonly Sample[]): Draft {
  const { config } = draft;
  const trial = trialOf(tree, config, roughOutcomeOf);
  const sources = tree.files.filter((path) => trial(path) !== "skipped");
  const isForeign = (sample: Sample): boolean =>
    !isVendored(sample.path) &&
    !/^(?:passed|skipped)$/.test(trial(sample.path)) &&
    !isOurWording(wordingOf(sample, config), config);
  let next = draft;
  for (const group of byWording(samples.filter(isForeign), config)) {
    const wording = spellingOf(group, config);
    // Our own name under another licence is a finding for a person, and a holder's line alone would pass with any licence.
    const isAcceptable =
      isWritable(wording) && !hasUnfilledBlank(wording) && !wording.includes("<<AUTHOR>>") && grantsRights(wording);
    if (group.length < FEWEST_FILES || !isAcceptable) continue;
    // Setting `author` would be shorter, but the year policy would then rewrite that party's years.
    const hasOurTerms = termsKey(wording) === termsKey(config.header ?? "") && !!config.header?.includes("<<AUTHOR>>");
    if (!hasOurTerms && repeatsText(wording, config) && isOurLicense(wording, config)) continue;
    // The star keeps the year policy away from that party's years too.
    const exact: OverrideSettings = hasOurTerms
      ? {
          acceptedAuthors: [...(config.acceptedAuthors ?? []), `${holdersOf(group[0] as Sample)[0]}*`],
          copyrightLine: "any-form",
          edits: "update-only",
        }
      : { acceptedHeaders: [wording], edits: "update-only" };
    // Another party lays its comment out in its own way.
    const isExactEnough = passingUnder(tree, { ...config, ...exact }, group).length === group.length;
    const settings: OverrideSettings = isExactEnough ? exact : { ...exact, match: "text" };
    const accepted = passingUnder(tree, { ...config, ...settings }, group);
    const paths = patternsFor(accepted, sources);
    if (accepted.length < FEWEST_FILES || paths.length > MOST_PATTERNS) continue;
    const about = `${files(accepted.length)} another party's header, such as ${accepted[0]?.path}.`;
    next = withComment(next, "overrides", about, {
      overrides: [...(next.config.overrides ?? []), { paths, ...settings }],
    });
  }
  return next;
}
