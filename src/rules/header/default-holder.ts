// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Without --author, the check uses the Go tool's default holder, cert-manager. A fix must not write that name into
// somebody else's project, so it first looks at whose headers the project has.

import { memoised, memoisedWeakly } from "../../collections.js";
import { hasHeaderText } from "../../config/settings.js";
import { BoilersuiteError } from "../../errors.js";
import { nameOf } from "../../files/paths.js";
import { exists, readPrefixBytes } from "../../files/read.js";
import type { Change } from "../../finding.js";
import { candidatesFor } from "../../languages/resolve.js";
import { YEAR_DIGITS } from "../../licenses/vocabulary.js";
import { type Context, createContext } from "../../select/context.js";
import type { SelectedFile } from "../../select/selected.js";
import { isSkippedFolderByDefault, SKIPPED_BY_DEFAULT } from "../../select/skip.js";
import type { Skipped } from "../../select/skipped.js";
import { listFiles } from "../../select/walk.js";
import { projectOfFile } from "../origin/origin.js";
import type { RuleContext } from "../rule.js";
import { DEFAULT_AUTHOR } from "./header-text.js";

/** This many copyright lines are enough to tell whose project it is. */
const SAMPLE_SIZE = 200;
/** A dated copyright line in a comment, such as "# Copyright 2021 The cert-manager Authors." */
const COPYRIGHT_LINE = new RegExp(String.raw`^\W{0,8}Copyright\b.{0,8}\b${YEAR_DIGITS}\b.*`, "im");

function copyrightLineOf(path: string): string | undefined {
  try {
    return COPYRIGHT_LINE.exec(readPrefixBytes(path).toString("latin1"))?.[0];
  } catch {
    // A file that cannot be read says nothing about the holder. The run reports it if it is to be checked.
    return undefined;
  }
}

/** True if at least half of the copyright lines in the folder's source files name the default holder. */
function usesDefaultHolder(folder: string, { cwd }: Context): boolean {
  if (!exists(folder)) return false;
  // This walk enters skipped folders too. With the run's own context, their configs would join the run.
  const context = createContext({ cwd, config: false });
  const skipFolder = (path: string): Skipped | undefined =>
    isSkippedFolderByDefault(nameOf(path)) ? SKIPPED_BY_DEFAULT : undefined;
  const lines: string[] = [];
  for (const path of listFiles(context, folder, { usesSkipRules: false, gitignore: true, skipFolder })) {
    const line = candidatesFor(nameOf(path)).usual?.group === "code" ? copyrightLineOf(path) : undefined;
    if (line !== undefined) lines.push(line);
    if (lines.length === SAMPLE_SIZE) break;
  }
  const count = lines.filter((line) => line.includes(DEFAULT_AUTHOR)).length;
  return count > 0 && 2 * count >= lines.length;
}

/** Each project is looked at once in a run. */
const answersFor = memoisedWeakly((context: Context) =>
  memoised((folder: string) => usesDefaultHolder(folder, context)),
);

/** True if the file is held to the default holder only because nobody has chosen one. */
function lacksChosenHolder(context: Context, file: SelectedFile): boolean {
  const { settings } = file;
  return (
    settings.author === undefined && !hasHeaderText(settings) && !answersFor(context)(projectOfFile(context, file))
  );
}

/** Tells a user whose check has failed that it used the default holder, if the project does not use that. */
export function noteDefaultHolder(context: RuleContext, file: SelectedFile): void {
  if (!file.settings.templates && lacksChosenHolder(context, file))
    context.note(
      `No holder is set, so the header must name "The ${DEFAULT_AUTHOR} Authors". Name yours with --author NAME, or run boilersuite --init.`,
    );
}

/** Throws if `change` would write the default holder into a project that does not use it. */
export function requireChosenHolder(context: Context, target: SelectedFile, change: Change): void {
  if (!change.edits.some(({ text }) => text.includes(DEFAULT_AUTHOR)) || !lacksChosenHolder(context, target)) return;
  throw new BoilersuiteError(
    "usage",
    `--fix does not know whose name to write. The default holder is "The ${DEFAULT_AUTHOR} Authors", and this ` +
      "project does not use it. Name the holder with --author NAME, or run --init to learn it from your files.",
  );
}
