// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Format, Result } from "../finding.js";
import { conciseReport, fullReport, type TextOptions, textReport } from "./text-report.js";

export interface ReportOptions extends TextOptions {
  /** Turns a path of the result into a path from the working directory. */
  readonly relativeOf: (path: string) => string;
}

type Report = (result: Result, options: ReportOptions) => Iterable<string> | Promise<Iterable<string>>;

/** Every format of `--format`. Those for programs are loaded only when they are used. */
export const REPORTS: Readonly<Record<Format, Report>> = {
  full: fullReport,
  concise: conciseReport,
  text: textReport,
  json: async (result) => (await import("./json-report.js")).jsonReport(result),
  sarif: async (result, { relativeOf }) => [(await import("./sarif-report.js")).sarifReport(result, relativeOf)],
  github: async (result) => (await import("./github-report.js")).githubReport(result),
  junit: async (result) => (await import("./junit-report.js")).junitReport(result),
};
