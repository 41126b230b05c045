// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { memoisedWeakly, remembered } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import { bytesIn, isIn } from "../../files/snapshot.js";
import type { LeftOutPackage } from "../../left-out.js";
import type { SourceFile } from "../../select/selected.js";
import type { RuleContext } from "../rule.js";
import { unlessUnreadable } from "../rule.js";
import type { Dependency, ReadContext, Reject } from "./dependency.js";
import { readDependencies } from "./sources.js";

/** What one source lists. `text` is the source's own text, in which findings are placed. */
export interface Listed {
  readonly file: SourceFile;
  readonly dependencies: readonly Dependency[];
  readonly text: string;
  readonly leftOut: readonly LeftOutPackage[];
}

/** The dependency rule and the third-party rule need the same sources, so each is read once in a run. */
const listedIn = memoisedWeakly((_: RuleContext) => new Map<string, Listed | undefined>());

function readNow(path: string, policies: readonly DependencyConfig[], context: RuleContext): Listed {
  const { toDisplayPath, note, withUntracked: snapshot } = context;
  const displayPath = toDisplayPath(path);
  const reject: Reject = (cause) => {
    throw new BoilersuiteError("input", cause, displayPath);
  };
  const withDevelopment = policies.some(({ development }) => development);
  const withTexts = policies.some(({ thirdParty }) => thirdParty !== undefined);
  const file = { path, displayPath, bytes: bytesIn(snapshot, path) };
  const leftOut: LeftOutPackage[] = [];
  const leaveOut: ReadContext["leaveOut"] = (one) => leftOut.push({ path: displayPath, ...one });
  return {
    file,
    leftOut,
    ...readDependencies(file, { leaveOut, snapshot, toDisplayPath, reject, note, withDevelopment, withTexts }),
  };
}

/** Reads a source for the policies that name it. If that fails, it records the error and returns nothing. */
export function readSource(
  path: string,
  policies: readonly DependencyConfig[],
  context: RuleContext,
): Listed | undefined {
  const fail: RuleContext["fail"] = (error) => context.fail(error, !isIn(context.withUntracked, path));
  return remembered(
    listedIn(context),
    path,
    () => unlessUnreadable({ ...context, fail }, () => [readNow(path, policies, context)])[0],
  );
}
