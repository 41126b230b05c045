// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** Single-character edits between two words; swapping two neighbours counts as one. */
export function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? 0) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}

/** The end of an error message that offers the nearest known name, or nothing if none is near. */
export function didYouMean(wrong: string, known: Iterable<string>): string {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_ .]/g, "");
  const word = fold(wrong.slice(0, 80));
  let best: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 3) + 1);
  for (const name of known) {
    const completes = word.length >= 3 && fold(name).startsWith(word);
    const distance = Math.min(editDistance(word, fold(name)), completes ? 1.2 + name.length / 100 : least);
    if (distance < least) [best, least] = [name, distance];
  }
  return best === undefined ? "" : `; did you mean ${best}?`;
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** The first few of a list. */
export function examples(items: readonly string[]): string {
  return items.slice(0, 3).join(", ") + (items.length > 3 ? ", …" : "");
}

/** The text with a capital first letter and a full stop. */
export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

/** A word as a POSIX shell must get it, for a command that the user may paste. */
export function forShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
