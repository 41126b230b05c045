// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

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
import { skipBlankLines } from "../../text.js";
import { layoutsFor, marksIn, preambleRulesOf, syntaxOf } from "./comment-style.js";
import type { FileType } from "./file-type.js";
import { headerTextOf, valuesOf } from "./header-text.js";

/** What one file adds to the markers' values. It is called only if the header needs it. */
export interface FileValues {
  /** The caller computes variables of its own, so no two files can share a header. */
  readonly always: boolean;
  readonly get: () => Values;
}

type SpecMaker = (file: FileValues) => HeaderSpec;

/** A file keeps its own shebang or `<?php`, so a template's does not count. */
function withoutPreamble(raw: RawText, preambleRules: readonly PreambleRule[]): RawText {
  const end = Math.max(
    ...preambleRules.map((preamble) => matchPreambleRule(preamble, raw.text, skipBlankLines(raw.text, 0))),
  );
  const isHeader = markersIn(raw.text.slice(0, Math.max(0, end))).length > 0;
  return end < 0 || isHeader ? raw : withoutPreamble({ ...raw, text: raw.text.slice(end) }, preambleRules);
}

/** A template's comment marks are fixed, so a value must not step outside them. */
function requireContained({ text, source }: RawText, values: Values, { marks }: Syntax): void {
  const breakers = ["\n", ...marks.flatMap(({ close }) => (close && text.includes(close) ? [close] : []))];
  for (const name of markersIn(text)) {
    const breaker = breakers.find((one) => values[name]?.includes(one));
    const cause = `its comment cannot hold the ${JSON.stringify(breaker)} in <<${name}>>`;
    if (breaker) throw new BoilersuiteError("config", cause, source);
  }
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
  const shared = valuesOf(settings);

  const make = (values: Values): HeaderSpec => {
    const fill = (raw: RawText, author = values.AUTHOR, withYears = settings.years !== "none"): HeaderText =>
      expand(raw, { ...values, AUTHOR: author }, withYears);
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
      authors: [...(values.AUTHOR === undefined ? [] : [values.AUTHOR]), ...formerAuthors],
      license: settings.license,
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
  return (file) => {
    if (namesFile || file.always) return make({ ...shared, ...file.get() });
    common ??= make(shared);
    return common;
  };
}

const makers = new WeakMap<FileType, SpecMaker[]>();

/** Whether the usual comment would not be one in a file that begins with `text`. */
export function isInDialect({ language }: FileType, path: string, text: string): boolean {
  const { dialect } = language;
  return dialect !== undefined && (dialect.when.test(text) || !!dialect.orNamed?.test(nameOf(path)));
}

/** The header that a file must have. */
export function specFor(type: FileType, inDialect: boolean, file: FileValues): HeaderSpec {
  const known = makers.get(type) ?? [];
  const index = Number(inDialect && !type.template);
  if (!known[index]) makers.set(type, known);
  known[index] ??= createMaker(type, index === 1);
  return known[index](file);
}
