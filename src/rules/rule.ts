// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The two shapes that a rule can have. The gate calls every rule through one of them.

import type { Scope } from "../config/scopes.js";
import type { Settings } from "../config/settings.js";
import { BoilersuiteError } from "../errors.js";
import type { FilePrefix } from "../files/read.js";
import type { RuleName } from "../rule-names.js";
import type { Context } from "../select/context.js";
import type { CheckRequest } from "../select/request.js";
import type { Coverage, PathArgument, SelectedFile } from "../select/selected.js";
import type { Skipped } from "../select/skipped.js";
import type { Mode, RuleResult, RuleResults } from "./rule-result.js";
import type { YearRules } from "./year-rules.js";

/** What every rule is given. */
export interface RuleContext extends Context {
  readonly mode: Mode;
  readonly years: YearRules;
  /** Adds a note to the report, unless it is there already. */
  readonly note: (text: string) => void;
  /** Records that something could not be read. The run goes on, and ends with exit code 2. */
  readonly fail: (error: BoilersuiteError, isBadArgument?: boolean) => void;
}

/** The project, as far as the request reaches it. */
export interface Project {
  readonly request: CheckRequest;
  readonly roots: readonly PathArgument[];
  /** The scope of each path argument, and of each config that the request reaches. */
  readonly scopes: readonly Scope[];
  /** Those, and the scope of every other config in the project. The first call searches the project. */
  readonly allScopes: () => readonly Scope[];
}

/** A rule that checks files one by one: the header rule, or REUSE. */
export interface FileRule {
  readonly coverage: Coverage;
  /** True if the rule can check this file only after `prepare`. */
  readonly mustWait: (file: SelectedFile) => boolean;
  /** Runs once all files have been selected. Returns the files to check now: those that waited, and any that they affect. */
  readonly prepare: (waiting: readonly SelectedFile[], project: Project) => Promise<readonly SelectedFile[]>;
  /**
   * Checks one file. `prefix` is its start, if that has been read already. Returns nothing for a file that only
   * speaks for others, such as REUSE.toml.
   */
  readonly check: (file: SelectedFile, prefix?: FilePrefix) => RuleResult | Skipped | undefined;
  /** The results that depend on all the files, such as a licence text that no file uses. */
  readonly finish?: () => RuleResults;
}

/** A rule about a whole project: its licence file, its dependencies or its third-party notices. */
export interface ProjectRule {
  readonly name: RuleName;
  readonly isWanted: (settings: Settings) => boolean;
  readonly check: (project: Project, context: RuleContext) => Promise<RuleResults>;
}

/** Runs one part of a rule. If a file cannot be read, that is recorded as an error, and the other parts still run. */
export function unlessUnreadable<T>({ fail }: RuleContext, part: () => T[]): T[] {
  try {
    return part();
  } catch (error) {
    if (!(error instanceof BoilersuiteError) || error.code === "usage" || error.code === "config") throw error;
    fail(error);
    return [];
  }
}
