// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Config, PathConfig } from "../../config/config.js";
import { optionsLayer } from "../../config/layer.js";
import { BoilersuiteError } from "../../errors.js";
import { nameOf } from "../../files/paths.js";
import { DISK } from "../../files/snapshot.js";
import { candidatesFor } from "../../languages/resolve.js";
import { withYearMarkers } from "../../licenses/copyright.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "../../licenses/notices.js";
import { withoutUnusedStyles } from "../choices.js";
import { withForeignHeaders } from "../foreign-headers.js";
import { withAutoSkip, withSkipReasons } from "../headerless-files.js";
import { commonestHeader, type Sample, samplesOf } from "../learn.js";
import type { Tree } from "../tree.js";
import { roughOutcomeOf, trialOf } from "../trial.js";
import { type Draft, withCommonestHeader, withVariants, withWrittenLayout } from "../variants.js";
import { filesMatching, type LeftOut, type Translation } from "./translation.js";

const hasNotice = (license: string): boolean => Object.hasOwn(NOTICES, license) || WHOLE_TEXT_NOTICES.includes(license);

/**
 * Finds a header whose text is built into another tool or behind a URL. It is read from the project's own files. If no
 * file has it, our notice for `license` stands in. Returns nothing if there is no such notice either.
 */
export function learnedHeader(
  tree: Tree,
  paths: readonly string[],
  name: string,
  author: string | undefined,
  license: string | undefined,
): { settings: PathConfig; leftOut: LeftOut[] } | undefined {
  const [sample] = commonestHeader(tree, paths);
  if (sample) {
    const text = withYearMarkers(sample.text);
    const isNamed = author !== undefined && text.includes(author);
    return {
      settings: isNamed ? { author, header: text.replaceAll(author, "<<AUTHOR>>") } : { header: text },
      leftOut: [],
    };
  }
  if (!license || !hasNotice(license)) return undefined;
  return {
    settings: { author, license, notice: true },
    leftOut: [[`the wording of ${name}`, `no file has it yet, so the standard ${license} notice stands in`]],
  };
}

function requireValid(tree: Tree, source: string, config: Config): void {
  try {
    optionsLayer(config, tree.top, { snapshot: DISK, toDisplayPath: tree.toDisplayPath });
  } catch (error) {
    throw error instanceof BoilersuiteError
      ? new BoilersuiteError("config", `it cannot be carried over: ${error.message}`, tree.toDisplayPath(source))
      : error;
  }
}

/** Takes the header text from the files. If no file has a header, it uses the licence's standard notice. */
function withText(tree: Tree, draft: Draft, samples: readonly Sample[]): Draft {
  const { author = "", license = "" } = draft.config;
  const named = samples.filter(({ text }) => text.includes(author));
  if (samples.length > 0) return withCommonestHeader(tree, draft, named.length > 0 ? named : samples);
  return { ...draft, config: { ...draft.config, notice: hasNotice(license) || undefined } };
}

/** Completes a translation as `--init` would: it adds the layouts that many files share, and drops unused styles. */
export function withWhatFilesShow(tree: Tree, source: string, translation: Translation): Translation {
  const { config, comments = {}, learns, leavesOut = [] } = translation;
  requireValid(tree, source, config);
  const trial = trialOf(tree, { ...config, ...(learns === "text" && { header: "Copyright" }) }, roughOutcomeOf);
  const covered = tree.files.filter((path) => trial(path) !== "skipped");
  const samples = samplesOf(tree, covered);
  let draft: Draft = { config, comments };
  if (learns === "text") draft = withText(tree, draft, samples);
  if (learns) draft = withSkipReasons(tree, withWrittenLayout(draft, samples), covered);
  if (leavesOut.length > 0) draft = withAutoSkip(tree, draft, covered, leavesOut);
  // If modules or nested configs have headers of their own, a variant learnt for the whole tree would mix them up.
  if (!config.overrides?.some((one) => one.header ?? one.headerFile ?? one.author))
    draft = withForeignHeaders(tree, withVariants(tree, draft, samples), samples);
  const used = languagesIn(tree, draft.config);
  return { ...translation, ...draft, config: withoutUnusedStyles(draft.config, used) };
}

/** The languages of the tree's files, under a config's `[types]`. */
function languagesIn(tree: Tree, { types = {} }: Config): Set<string> {
  const mapped = Object.entries(types).flatMap(([pattern, name]) =>
    filesMatching(tree, [pattern]).length > 0 ? name : [],
  );
  const candidates = tree.files.map((path) => candidatesFor(nameOf(path)));
  return new Set([
    ...mapped,
    ...candidates.flatMap(({ usual, rivals }) => [usual ?? [], rivals].flat().map(({ name }) => name)),
  ]);
}
