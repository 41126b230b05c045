// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Reads the top of a Go source file: its build constraint and its imports.

import { fromPlusBuild, isNeverBuilt } from "./go-constraint.js";

export interface GoSource {
  readonly imports: readonly string[];
  /** True if only the tag `ignore` or `tools` builds the file, so that no program of the module holds it. */
  readonly isTool: boolean;
  /** False if the text ends before the first declaration, so that more imports may follow. */
  readonly isComplete: boolean;
}

/** A lone quotation mark opens a string that the text breaks off in. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|`[^`]*`|["`]|\b(?:package|func|type|var|const)(?=\W)/g;

/** `above` is the text above the package clause, and `comments` are those in it. Go obeys a `+build` line only if a blank line follows its block. */
function isKeptOutOfBuilds(comments: readonly string[], above: string): boolean {
  const line = comments.find((comment) => /^\/\/go:build\s/.test(comment));
  if (line) return isNeverBuilt(line.slice("//go:build".length));
  const obeyed = above.slice(0, Math.max(0, above.lastIndexOf("\n\n")));
  return comments.some(
    (comment) =>
      /^\/\/\s*\+build\s/.test(comment) &&
      obeyed.includes(comment) &&
      isNeverBuilt(fromPlusBuild(comment.replace(/.*\+build/, ""))),
  );
}

export function parseGoSource(text: string): GoSource {
  const imports: string[] = [];
  const comments: string[] = [];
  let isTool = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith("/")) comments.push(token);
    else if (token === "package") isTool = isKeptOutOfBuilds(comments, text.slice(0, index).replaceAll("\r\n", "\n"));
    else if (token.length === 1) break;
    else if (/^["`]/.test(token)) imports.push(token.slice(1, -1));
    else return { imports, isTool, isComplete: true };
  }
  return { imports, isTool, isComplete: false };
}
