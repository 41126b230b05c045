// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { grouped } from "../collections.js";
import type { Cause } from "../finding.js";
import { examples, plural } from "../spelling.js";
import { escapeForLog } from "./escape.js";

const MOST_EXAMPLES = 3;

const folderOf = (path: string): string => /^(?:\.{0,2}\/)*(?:[^/]+\/){1,2}/.exec(path)?.[0] ?? "./";

/** Says where the files are: up to three by name, and more by their commonest folders. */
function whereOf(paths: readonly string[]): string {
  if (paths.length <= MOST_EXAMPLES) return paths.join(", ");
  return examples(grouped(paths, folderOf).map((group) => `${group.length} in ${folderOf(group[0])}`));
}

/** Each cause with its count, its commonest folders and the next step. */
export function causesReport(causes: readonly Cause[]): string {
  const lines = causes.flatMap(({ paths, what, next }) => {
    const files = paths.filter((path, index) => path !== paths[index - 1]);
    const count = plural(paths.length, files.length < paths.length ? "finding" : "file");
    return [`  ${count}: ${what} (${whereOf(files)})`, `    ${next}`];
  });
  const last =
    lines.length > 0 ? ["  To accept these for now and fail only on new findings, run with --update-baseline."] : [];
  return [...lines, ...last].map((line) => `${escapeForLog(line)}\n`).join("");
}

/** The largest cause with the step that deals with it, if it accounts for more than half of `total` findings. */
export function mainCauseReport([cause]: readonly Cause[], total: number): string {
  if (!cause || 2 * cause.paths.length <= total) return "";
  const share =
    cause.paths.length === total ? `All ${total} problems have` : `${cause.paths.length} of the ${total} problems have`;
  return `${escapeForLog(`${share} one cause: ${cause.what}.`)}\n${escapeForLog(`help: ${cause.next}`)}\n`;
}
