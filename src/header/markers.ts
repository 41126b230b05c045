// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import { didYouMean } from "../spelling.js";

// In a compiled header, each open place is one of the characters below. Unicode reserves them for a program's own use,
// so they cannot clash with a user's text.
/** The slot for our holder's years, which the year rule governs. */
export const YEAR = "\uFDD0";
/** The slot for the years on another holder's line, which we never change. */
const OTHER_YEAR = "\uFDD1";
export const ANY = "\uFDD2";
export const LINES = "\uFDD3";
export const PADDING = "\uFDD4";
/** Stands for the file's name or path, so that a header is still recognised after the file was renamed. */
export const PATH = "\uFDD5";

/** Matches any slot: a part of the header that differs from file to file, such as the years. */
export const SLOT = /[\uFDD0-\uFDD3]/g;
const FILE_VARIABLES = ["FILENAME", "FILEPATH", "FOLDER"] as const;

const MARKER = /<<([A-Za-z][\w.-]*)(?::([^\n<>]*))?>>/g;
const YEAR_WITH_ITS_SPACE = /(?<=[ \t]|^)<<YEAR>>,? |,? ?<<YEAR>>/gm;
/** Characters that end a line in some language, or that no header needs. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\x7f\x85\u2028\u2029\uFDD0-\uFDEF]/;

export type Values = Readonly<Record<string, string | undefined>>;

/** A header's text as the user wrote it. `source` names the file that it came from, for error messages. */
export interface RawText {
  readonly text: string;
  readonly source: string;
}

/** A header's text with its variables filled in and its slots left open. */
export interface HeaderText {
  readonly text: string;
  /** The same text with `PATH` in place of the file's name, path and folder. */
  readonly loose: string;
  /** For each slot, the value that a new header gets, if the marker gives one as in `<<ANY:text>>`. */
  readonly defaults: readonly (string | undefined)[];
  readonly author: string | undefined;
  readonly source: string;
}

export const withoutYearMarkers = (text: string): string => text.replace(YEAR_WITH_ITS_SPACE, "");

export function markersIn(text: string): string[] {
  return Array.from(text.matchAll(MARKER), (match) => match[1] ?? "");
}

export function isFileVariable(name: string): boolean {
  return (FILE_VARIABLES as readonly string[]).includes(name);
}

function valueOfMarker(name: string, values: Values, source: string): string {
  const value = Object.hasOwn(values, name) ? values[name] : undefined;
  if (value === undefined) {
    const flag = name === "AUTHOR" || name === "LICENSE" ? `--${name.toLowerCase()}` : `--set ${name}=VALUE`;
    const others = ["YEAR", ...Object.keys(values)].filter((known) => known !== name);
    const near = didYouMean(name, others);
    throw new BoilersuiteError(
      "config",
      `the header needs a value for <<${name}>>: give one with ${flag}${near}`,
      source,
    );
  }
  if (UNWRITABLE.test(value))
    throw new BoilersuiteError("config", `the value of <<${name}>> holds a control character`, source);
  return value;
}

/**
 * Replaces variables such as `<<AUTHOR>>` with their values, and markers such as `<<YEAR>>` with slots. A marker inside
 * a value stays as it is. `namesOtherHolder` recognises a line on which another party's name is written out.
 */
export function expand(
  { text: raw, source }: RawText,
  values: Values,
  withYears = true,
  namesOtherHolder: (line: string) => boolean = () => false,
): HeaderText {
  if (UNWRITABLE.test(raw)) throw new BoilersuiteError("config", "the header text holds a control character", source);
  const lines = (withYears ? raw : withoutYearMarkers(raw)).split("\n");
  const isOurs = (line: string): boolean => line.includes("<<YEAR>>") && line.includes("<<AUTHOR>>");
  const namesHolder = lines.some(isOurs);
  const defaults: (string | undefined)[] = [];

  const fillLine = (line: string, loose: boolean): string =>
    line.replace(MARKER, (marker, name: string, fallback: string | undefined) => {
      const year = (namesHolder && !isOurs(line)) || namesOtherHolder(line) ? OTHER_YEAR : YEAR;
      const slot = name === "YEAR" ? year : name === "ANY" ? ANY : name === "LINES" ? LINES : undefined;
      if (slot === undefined) return loose && isFileVariable(name) ? PATH : valueOfMarker(name, values, source);
      if (slot === LINES && (line !== marker || raw.indexOf("<<LINES") !== raw.lastIndexOf("<<LINES"))) {
        throw new BoilersuiteError(
          "config",
          "<<LINES>> may appear only once, and must be on a line of its own",
          source,
        );
      }
      if (!loose) defaults.push(slot === LINES ? (fallback ?? "") : fallback);
      return slot;
    });

  const fill = (loose: boolean): string => lines.map((line) => fillLine(line, loose)).join("\n");
  const author = raw.includes("<<AUTHOR>>") ? values.AUTHOR : undefined;
  return { text: fill(false), loose: fill(true), defaults, author, source };
}

export function isYearSlot(slot: string | undefined): boolean {
  return slot === YEAR || slot === OTHER_YEAR;
}

/** Puts `values` into the slots, in order. If the value for `<<LINES>>` is empty, its whole line is dropped. */
export function fillSlots(text: string, values: readonly string[]): string {
  let index = 0;
  const filled = text.replace(SLOT, (slot) => values[index++] || (slot === LINES ? LINES : ""));
  return filled.replace(/\uFDD3\n|\n?\uFDD3/, "");
}

let shown: readonly [text: string, spelled: string] = ["", ""];

/** Turns slots back into markers such as `<<YEAR>>`, for people to read. */
export function showSlots(text: string): string {
  if (text !== shown[0]) shown = [text, spellSlots(text)];
  return shown[1];
}

function spellSlots(text: string): string {
  const name = (slot: string): string => (isYearSlot(slot) ? "YEAR" : slot === ANY ? "ANY" : "LINES");
  return text.replace(SLOT, (slot) => `<<${name(slot)}>>`).replaceAll(PADDING, "");
}
