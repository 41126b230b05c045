// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { groupBy } from "../../collections.js";
import type { DependencyConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import { nameOf } from "../../files/paths.js";
import { isPipe, readAll } from "../../files/read.js";
import { bytesIn, isIn } from "../../files/snapshot.js";
import type { LeftOutPackage } from "../../left-out.js";
import { LIMITS } from "../../limits.js";
import { titleOf } from "../../package-names.js";
import type { SourceFile } from "../../select/selected.js";
import { fitsWildcard } from "../../text.js";
import { type RuleContext, unlessUnreadable } from "../rule.js";
import { type Dependency, type ReadContext, reachedFrom } from "./dependency.js";
import { withOwnLicenseFile } from "./own-license-file.js";
import { readDependencies } from "./sources.js";

/** What one source lists. `text` is the source's own text, in which findings are placed. */
export interface Listed {
  readonly file: SourceFile;
  readonly dependencies: readonly Dependency[];
  readonly text: string;
  readonly leftOut: readonly LeftOutPackage[];
}

/** The content of a source that can be read only once: standard input, which is named `-`, or a pipe. */
function streamed(path: string, { options, toDisplayPath }: RuleContext): Buffer | undefined {
  if (nameOf(path) === "-" && options.readInput) return options.readInput();
  return isPipe(path) ? readAll(path, LIMITS.data, toDisplayPath(path)) : undefined;
}

export function readContextFor(
  path: string,
  policies: readonly DependencyConfig[],
  context: RuleContext,
  leaveOut: ReadContext["leaveOut"],
): ReadContext {
  const { toDisplayPath, note, cwd, withUntracked: snapshot } = context;
  return {
    snapshot,
    toDisplayPath,
    note,
    cwd,
    leaveOut,
    reject: (cause) => {
      throw new BoilersuiteError("input", cause, toDisplayPath(path));
    },
    withDevelopment: policies.some(({ development }) => development),
    withTexts: policies.some(({ thirdParty }) => thirdParty !== undefined),
    bundled: policies.flatMap(({ bundled }) => bundled ?? []),
    pythonEnvironment: policies.findLast((policy) => policy.pythonEnvironment)?.pythonEnvironment,
    run: context,
  };
}

function readNow(path: string, policies: readonly DependencyConfig[], context: RuleContext): Listed {
  const displayPath = context.toDisplayPath(path);
  const file = { path, displayPath, bytes: streamed(path, context) ?? bytesIn(context.withUntracked, path) };
  const leftOut: LeftOutPackage[] = [];
  const reading = readContextFor(path, policies, context, (one) => leftOut.push({ path: displayPath, ...one }));
  const { dependencies, text } = readDependencies(file, reading);
  const checked = withBundled(dependencies, reading.bundled).map((one) =>
    one.development && !reading.withDevelopment ? one : withOwnLicenseFile(one),
  );
  return { file, leftOut, text, dependencies: checked };
}

/** Makes the development packages that `dependencies.bundled` names ship, with all that they need. */
function withBundled(dependencies: readonly Dependency[], patterns: readonly string[]): readonly Dependency[] {
  const named = dependencies.filter(({ name }) => patterns.some((pattern) => fitsWildcard(pattern, name)));
  if (named.length === 0) return dependencies;
  const byTitle = groupBy(dependencies, titleOf);
  const shipped = reachedFrom(
    named.map(titleOf),
    (title) => byTitle.get(title)?.flatMap(({ needs }) => needs ?? []) ?? [],
  );
  // If the source does not say what a package needs, it may need any other.
  const isUnknown = named.some(({ needs, development }) => development && !needs);
  return dependencies.map((one) => (isUnknown || shipped.has(titleOf(one)) ? { ...one, development: false } : one));
}

/** Reads a source for the policies that name it. If that fails, it records the error and returns nothing. */
export function readSource(
  path: string,
  policies: readonly DependencyConfig[],
  context: RuleContext,
): Listed | undefined {
  const fail: RuleContext["fail"] = (error) => context.fail(error, !isIn(context.withUntracked, path));
  return unlessUnreadable({ ...context, fail }, () => [readNow(path, policies, context)])[0];
}
