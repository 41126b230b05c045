// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the top of a Go source file: its build constraint and its imports.

export interface GoSource {
  readonly imports: readonly string[];
  /** True if only the tag `ignore` or `tools` builds the file, so that no program of the module holds it. */
  readonly isTool: boolean;
  /** False if the text ends before the first declaration, so that more imports may follow. */
  readonly isComplete: boolean;
}

const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|`[^`]*`|\b(?:func|type|var|const)\b/g;
const TOOL_CONSTRAINT = /^\/\/(?:go:build| \+build) (?:ignore|tools)\s*$/;

export function parseGoSource(text: string): GoSource {
  const imports: string[] = [];
  let isTool = false;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith("/")) isTool ||= TOOL_CONSTRAINT.test(token);
    else if (/^["`]/.test(token)) imports.push(token.slice(1, -1));
    else return { imports, isTool, isComplete: true };
  }
  return { imports, isTool, isComplete: false };
}
