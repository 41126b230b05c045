// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { asList } from "./config/settings.js";
import type { Edit, Result } from "./finding.js";
import type { CheckOptions, EditOptions, Options } from "./options.js";
import type { Mode } from "./rules/rule-result.js";
import { runGate } from "./run/gate.js";
import { runOnBytes } from "./run/in-memory.js";
import { applyTextEdits } from "./text.js";

/** Text, or bytes in any encoding that the check reads. */
export type Content = string | Uint8Array;

export interface TextResult<T extends Content> extends Result {
  /** The content after the change, or as it was if there is none. */
  readonly output: T extends string ? string : Uint8Array;
}

/** Checks files, folders and globs. A file that cannot be read is in `errors`; a bad config or option is thrown. */
export function check(paths: string | readonly string[], options: CheckOptions = {}): Promise<Result> {
  return runGate("check", asList(paths), options);
}

/** Adds and repairs headers. `findings` holds what is left. */
export function fix(paths: string | readonly string[], options: EditOptions = {}): Promise<Result> {
  return runGate("fix", asList(paths), options);
}

/** Takes our header out. `findings` holds the files in which it had to stay. */
export function remove(paths: string | readonly string[], options: EditOptions = {}): Promise<Result> {
  return runGate("remove", asList(paths), options);
}

/** Applies the edits to the string itself. Going through bytes would destroy a lone surrogate in it. */
function withEdits(text: string, edits: readonly Edit[]): string {
  const bytes = Buffer.from(text);
  const offsetOf = (byte: number): number => bytes.toString("utf8", 0, byte).length;
  return applyTextEdits(
    text,
    edits.map((edit) => ({ start: offsetOf(edit.start), end: offsetOf(edit.end), text: edit.text })),
  );
}

async function onText<T extends Content>(
  mode: Mode,
  content: T,
  path: string,
  options: Options,
): Promise<TextResult<T>> {
  const { result, output } = await runOnBytes(mode, content, path, options);
  return {
    ...result,
    output: (typeof content === "string"
      ? withEdits(content, result.changes[0]?.edits ?? [])
      : output) as TextResult<T>["output"],
  };
}

/** Checks content as if it were the file at `path`, which need not exist. */
export async function checkText(content: Content, path: string, options: Options = {}): Promise<Result> {
  return (await runOnBytes("check", content, path, options)).result;
}

/** Like `fix`, and writes nothing. */
export function fixText<T extends Content>(content: T, path: string, options: Options = {}): Promise<TextResult<T>> {
  return onText("fix", content, path, options);
}

/** Like `remove`, and writes nothing. */
export function removeText<T extends Content>(content: T, path: string, options: Options = {}): Promise<TextResult<T>> {
  return onText("remove", content, path, options);
}
