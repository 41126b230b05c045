// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Finds the files that nobody gives a header: generated files, build-tool wrappers and empty files.

import { nameOf } from "../files/paths.js";
import type { OriginKind } from "../finding.js";
import type { Tree } from "./tree.js";
import { originsUnder, roughOutcomeOf, trialOf } from "./trial.js";
import { type Draft, files, withComment } from "./variants.js";

const SIGNS_OF: Readonly<Record<OriginKind, string>> = {
  generated: "generated",
  vendored: "another party's",
  "test-data": "test data",
  submodules: "in another repository",
};

const WRAPPER =
  /^(?:mvnw(?:\.cmd)?|gradlew(?:\.bat)?|MavenWrapperDownloader\.java|(?:maven|gradle)-wrapper\.properties)$/;
function withSkips(draft: Draft, about: string, patterns: readonly string[]): Draft {
  if (patterns.length === 0) return draft;
  return withComment(draft, "skip", about, { skip: [...(draft.config.skip ?? []), ...patterns] });
}

/** Sets `auto-skip` to those of `kinds` that some failing file among `paths` proves to be. */
export function withAutoSkip(tree: Tree, draft: Draft, paths: readonly string[], kinds: readonly OriginKind[]): Draft {
  const [trial, originsOf] = [trialOf(tree, draft.config, roughOutcomeOf), originsUnder(tree, draft.config)];
  const found = paths
    .filter((path) => !/^(?:passed|skipped)$/.test(trial(path)))
    .map((path) => originsOf(path).find((kind) => kinds.includes(kind)));
  const autoSkip = kinds.filter((kind) => found.includes(kind));
  const about = autoSkip.map(
    (kind) =>
      `${files(found.filter((one) => one === kind).length)} no header of yours, and signs of being ${SIGNS_OF[kind]}.`,
  );
  return autoSkip.length > 0 ? withComment(draft, "autoSkip", about.join("\n"), { autoSkip }) : draft;
}

/** Spares the wrappers and empty files among `paths` that do not have our header. */
export function withSkipReasons(tree: Tree, draft: Draft, paths: readonly string[]): Draft {
  const trial = trialOf(tree, draft.config, roughOutcomeOf);
  const failing = paths.filter((path) => !/^(?:passed|skipped)$/.test(trial(path)));
  const wrappers = [...new Set(failing.map(nameOf).filter((name) => WRAPPER.test(name)))];
  const next = withSkips(draft, "A build tool writes its wrapper.", wrappers);
  const empty = failing.filter((path) => tree.head(path).trim() === "").length;
  return empty > 1 && !draft.config.emptyFiles
    ? withComment(next, "emptyFiles", `${files(empty)} no content.`, { emptyFiles: "skip" })
    : next;
}
