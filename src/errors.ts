// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** What was wrong: the call, a config or header file, reading or writing, git, or a file given as data. */
export type ErrorCode = "usage" | "config" | "io" | "git" | "input";

/** The one error that boilersuite throws on purpose. Its message names the file and the cause. */
export class BoilersuiteError extends Error {
  override readonly name = "BoilersuiteError";
  readonly code: ErrorCode;
  readonly path: string | undefined;
  readonly line: number | undefined;
  /** Further lines for the command line to print, each with one thing that the user can do. */
  help: readonly string[] = [];

  constructor(code: ErrorCode, cause: string, path?: string, line?: number) {
    super(path === undefined ? cause : `${path}${line === undefined ? "" : `:${line}`}: ${cause}`);
    this.code = code;
    this.path = path;
    this.line = line;
  }
}

export function errorWithHelp(error: BoilersuiteError, ...help: string[]): BoilersuiteError {
  error.help = help;
  return error;
}

/** Turns a failed system call into an error about `path`. Any other error is a bug, and is thrown again. */
export function ioError(error: unknown, action: string, path: string): BoilersuiteError {
  if (error instanceof BoilersuiteError) return error;
  if (!(error instanceof Error && "code" in error)) throw error;
  // Node puts U+FFFD in place of the bytes of a name that is not UTF-8, and then cannot open the file.
  if (error.code === "ENOENT" && path.includes("\uFFFD"))
    return new BoilersuiteError(
      "io",
      "this name is not UTF-8, so the file cannot be opened. Rename it, or add it to skip.",
      path,
    );
  const cause = /^E[A-Z0-9]+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
  return new BoilersuiteError("io", `cannot ${action}: ${cause}`, path);
}

/** Runs a file operation, and names `path` if it fails. */
export function attempt<T>(action: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw ioError(error, action, path);
  }
}

/** What `ask` gives, or nothing if a file or git cannot answer. */
export function ifPossible<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof BoilersuiteError) return undefined;
    throw error;
  }
}
