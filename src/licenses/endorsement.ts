// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// The clause of the BSD licences that forbids using names for endorsement. Projects word its subject in many ways:
// "Neither the name of Acme nor the names of its contributors may", "The names of its contributors may not", "My name may not".
import { isListOfNames } from "./harmless.js";
import { indexOfRun, type Word } from "./words.js";

const VERB = "be used to endorse or promote".split(" ");
const USUAL_SUBJECT = ["no", "name", "may"];
const FRAME =
  /^(?:the|my|names?|of|nor|or|and|its|their|any|other|this|copyright|holders?|authors?|contributors?|organization|project|software)$/;
const LONGEST_SUBJECT = 32;
const MOST_UNKNOWN_WORDS = 5;

/** True if the words before the verb name some parties and say "no" exactly once. `isHolder` knows the file's holders. */
function forbids(subject: readonly string[], isHolder: (word: string) => boolean): boolean {
  const found = /^(neither )?(.*\bnames?\b.*) (?:may|shall)( not)?$/.exec(subject.join(" "));
  const [, neither, parties = "", not] = found ?? [];
  if (!found || !neither === !not) return false;
  const name = parties.split(" ").filter((word) => !FRAME.test(word));
  const unknown = name.filter((word) => !isHolder(word));
  // If "the copyright holder" is still there, other words are a name only if they come first and name another party.
  const namesFurtherParty = /^the names? of (?!the copyright).* (?:n?or|and) .*copyright holder/.test(parties);
  const most = /copyright holder/.test(parties) && !namesFurtherParty ? 0 : MOST_UNKNOWN_WORDS;
  return unknown.length <= most && isListOfNames(unknown.join(" ").toUpperCase());
}

/** Gives each such clause the same subject, so that all its wordings compare as equal. A clause that permits is left as it is. */
export function withUsualEndorsement(words: readonly Word[], isHolder: (word: string) => boolean): Word[] {
  const parts: (readonly Word[])[] = [];
  let done = 0;
  for (let verb = indexOfRun(words, VERB); verb >= 0; verb = indexOfRun(words, VERB, verb + 1)) {
    const before = words.slice(Math.max(done, verb - LONGEST_SUBJECT), verb).map(({ text }) => text);
    // The clause above ends in "distribution". In the four-clause licence, "neither" is the only sign of the start.
    const start = before.includes("distribution")
      ? before.lastIndexOf("distribution") + 1
      : before.lastIndexOf("neither");
    if (start < 0 || !forbids(before.slice(start), isHolder)) continue;
    const from = verb - before.length + start;
    parts.push(
      words.slice(done, from),
      USUAL_SUBJECT.map((text) => ({ text, line: words[from]?.line ?? 0 })),
    );
    done = verb;
  }
  // `flat` is many times slower than `concat` on long lists.
  return ([] as Word[]).concat(...parts, words.slice(done));
}
