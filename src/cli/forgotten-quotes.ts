// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/**
 * Advice for a command such as `--author Acme Corp .`, in which the shell has split the holder's name so that "Corp"
 * became a path. Returns nothing if the word after the name is a flag, exists, or looks like a path.
 */
export function adviceOnQuotes(argv: readonly string[], exists: (path: string) => boolean): string | undefined {
  const flagAt = argv.findLastIndex((word) => /^--?author(?:=|$)/.test(word));
  if (flagAt < 0) return undefined;
  const [flag = "", ...rest] = argv.slice(flagAt);
  const [firstWord, ...following] = flag.includes("=") ? [flag.slice(flag.indexOf("=") + 1), ...rest] : rest;
  const isPartOfName = (word: string): boolean => !/^-|^$|[/\\*?]/.test(word) && !exists(word);
  const end = following.findIndex((word) => !isPartOfName(word));
  const strayWords = end < 0 ? following : following.slice(0, end);
  if (strayWords.length === 0) return undefined;
  const name = JSON.stringify([firstWord, ...strayWords].join(" "));
  return `If the holder's name has several words, put it in quotes: --author ${name}`;
}
