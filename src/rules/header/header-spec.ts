// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { remembered } from "../../collections.js";
import { BoilersuiteError } from "../../errors.js";
import { nameOf } from "../../files/paths.js";
import type { Syntax } from "../../header/comments.js";
import { problemInText, withOurMarkers } from "../../header/header-text-checks.js";
import { expand, type HeaderText, isFileVariable, markersIn, type RawText, type Values } from "../../header/markers.js";
import { matchPreambleRule } from "../../header/preamble.js";
import type { HeaderSpec } from "../../header/spec.js";
import { compile, compileBoilertmpl, type Template } from "../../header/template.js";
import type { PreambleRule } from "../../languages/preambles.js";
import { marksOf } from "../../languages/styles.js";
import { parseCopyrightWithMarkers } from "../../licenses/copyright.js";
import { skipBlankLines } from "../../text.js";
import { layoutsFor, marksIn, preambleRulesOf, syntaxOf } from "./comment-style.js";
import type { FileType } from "./file-type.js";
import { headerTextOf, valuesOf } from "./header-text.js";

/**
 * The values of the markers that differ from file to file, such as `<<FILENAME>>`. `get` is called only if the header
 * needs them.
 */
export interface FileValues {
  /**
   * True if the library's caller computes variables for each file, so that no two files can share a compiled header.
   */
  readonly always: boolean;
  readonly get: () => Values;
}

/** Compiles the header of one file type. */
interface SpecMaker {
  /** The spec that all files of the type share. Returns nothing if the header holds each file's own name or path. */
  readonly shared: () => HeaderSpec | undefined;
  readonly forFile: (file: FileValues) => HeaderSpec;
}

/**
 * Takes a shebang or `<?php` off the start of a `.boilertmpl`. Each file keeps its own, so the template's is not
 * compared.
 */
function withoutPreamble(raw: RawText, preambleRules: readonly PreambleRule[]): RawText {
  const end = Math.max(
    ...preambleRules.map((preamble) => matchPreambleRule(preamble, raw.text, skipBlankLines(raw.text, 0))),
  );
  const isHeader = markersIn(raw.text.slice(0, Math.max(0, end))).length > 0;
  return end < 0 || isHeader ? raw : withoutPreamble({ ...raw, text: raw.text.slice(end) }, preambleRules);
}

/** Throws if a marker's value would end the comment of a `.boilertmpl`, as a newline in the author's name would. */
function requireContained({ text, source }: RawText, values: Values, { marks }: Syntax): void {
  const breakers = ["\n", ...marks.flatMap(({ close }) => (close && text.includes(close) ? [close] : []))];
  for (const name of markersIn(text)) {
    const breaker = breakers.find((one) => values[name]?.includes(one));
    const cause = `its comment cannot hold the ${JSON.stringify(breaker)} in <<${name}>>`;
    if (breaker) throw new BoilersuiteError("config", cause, source);
  }
}

/** The words of a text in lower case, each with a space before and after it, so that `includes` finds only whole words. */
const spacedWords = (text: string): string => ` ${(text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" ")} `;

/**
 * True if a line of an accepted header is another party's copyright line. Its holder is written out, is not in the main
 * header, and has none of `authors` in its name. The year policy must not change the years on such a line.
 */
function isOtherPartysLine(line: string, main: RawText, authors: readonly string[]): boolean {
  const holder = parseCopyrightWithMarkers(line)?.holder ?? "";
  const name = spacedWords(holder).replace(/all rights reserved $/, "");
  if (name.trim() === "" || holder.includes("<<") || spacedWords(main.text).includes(name)) return false;
  return !authors.some((author) => name.includes(spacedWords(author)));
}

function createMaker({ settings, language, template }: FileType, inDialect: boolean): SpecMaker {
  const styles = layoutsFor(settings, language, inDialect);
  const used = styles.length > 0 || !template ? styles.map(marksOf) : [marksIn(template.text)];
  const syntax = syntaxOf(language, used, inDialect);
  const preambleRules = preambleRulesOf(settings, language, syntax);
  const { formers = [], formerAuthors = [] } = settings;
  const understood = (raw: RawText): RawText => withOurMarkers(raw, settings.author !== undefined);
  const given = template ? withoutPreamble(template, preambleRules) : headerTextOf(settings);
  const isUsersText = given === settings.headerText;
  const main = isUsersText ? understood(given) : given;
  // A file that has the text letter for letter, with `$YEAR` unfilled, passes too.
  const acceptedTexts = [
    ...new Set([given, ...(settings.acceptedTexts ?? []).flatMap((raw) => [understood(raw), raw])]),
  ].filter((raw) => raw !== main);
  const problem = isUsersText ? problemInText(main) : undefined;
  const formerTexts = formers.filter((former) => "text" in former);
  const commonValues = valuesOf(settings);

  const make = (values: Values): HeaderSpec => {
    const authors = [...(values.AUTHOR === undefined ? [] : [values.AUTHOR]), ...formerAuthors];
    const fill = (raw: RawText, author = values.AUTHOR, withYears = settings.years !== "none"): HeaderText =>
      expand(
        raw,
        { ...values, AUTHOR: author },
        withYears,
        (line) => acceptedTexts.includes(raw) && isOtherPartysLine(line, main, authors),
      );
    const spellings = (raw: RawText): HeaderText[] =>
      settings.years === "optional" && markersIn(raw.text).includes("YEAR")
        ? [fill(raw, values.AUTHOR, false), fill(raw)]
        : [fill(raw)];
    const inEachStyle = (raw: RawText): Template[] =>
      spellings(raw).flatMap((text) => styles.map((style) => compile(text, style, language)));
    if (template) requireContained(main, values, syntax);
    const written = template ? spellings(main).map(compileBoilertmpl) : inEachStyle(main);
    return {
      templates: [...written, ...acceptedTexts.flatMap(inEachStyle)] as [Template, ...Template[]],
      syntax,
      preambleRules,
      match: settings.match ?? "exact",
      otherHolders: settings.otherHolders ?? false,
      authors,
      license: settings.license,
      lacksLicense:
        settings.license !== undefined && isUsersText && !/licen[cs]|permission|redistribut|terms/i.test(main.text),
      formerTexts: [
        ...formerTexts.map((raw) => fill(raw)),
        ...formerAuthors.flatMap((author) => [main, ...formerTexts].map((raw) => fill(raw, author))),
      ],
      formerMarkers: formers.filter((former) => "start" in former),
      textProblem: problem === undefined ? undefined : { reason: problem, source: main.source },
    };
  };

  const namesFile = [main, ...acceptedTexts, ...formerTexts].some(({ text }) => markersIn(text).some(isFileVariable));
  let common: HeaderSpec | undefined;
  return {
    shared: () => {
      if (!namesFile) common ??= make(commonValues);
      return common;
    },
    forFile: (file) => make({ ...commonValues, ...file.get() }),
  };
}

const makers = new WeakMap<FileType, SpecMaker[]>();

/** True if this file needs its language's other comment style, as a PHP file that starts with HTML does. */
export function isInDialect({ language }: FileType, path: string, text: string): boolean {
  const { dialect } = language;
  return dialect !== undefined && (dialect.when.test(text) || !!dialect.orNamed?.test(nameOf(path)));
}

function makerFor(type: FileType, inDialect: boolean): SpecMaker {
  const known = remembered(makers, type, () => []);
  // A .boilertmpl has its comment marks built in, so a dialect cannot change them.
  const usesDialect = inDialect && !type.template;
  const index = Number(usesDialect);
  known[index] ??= createMaker(type, usesDialect);
  return known[index];
}

/** The header that every file of a type must have, unless it differs from file to file. */
export function sharedSpecFor(type: FileType): HeaderSpec | undefined {
  return makerFor(type, false).shared();
}

/** The header that one file must have. */
export function specFor(type: FileType, inDialect: boolean, file: FileValues): HeaderSpec {
  const maker = makerFor(type, inDialect);
  return (file.always ? undefined : maker.shared()) ?? maker.forFile(file);
}
