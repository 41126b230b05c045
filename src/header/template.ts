// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import type { Language } from "../languages/language.js";
import { marksOf, type Style } from "../languages/styles.js";
import { shared } from "../text.js";
import { compileLine, type Line } from "./line.js";
import { fillSlots, type HeaderText, markersIn, PADDING, type RawText, SLOT } from "./markers.js";

/** A header as it stands in a file of one language. Header texts and `.boilertmpl` files both compile to this. */
export interface Template {
  readonly header: HeaderText;
  readonly style: Style;
  readonly lines: readonly Line[];
  /** Its longest word, which every copy of it holds however it is wrapped. */
  readonly keyword: string;
  /** The kind of each slot, in order. */
  readonly slots: readonly string[];
  /** Blank lines that a new header brings above itself. */
  readonly blankLinesBefore: number;
  /** Blank lines that must follow. */
  readonly blankLinesAfter: number;
  /** The file's content follows on the header's last line. */
  readonly sharesLineWithContent: boolean;
  /** It came from a `.boilertmpl`, whose text already holds its comment marks. */
  readonly isBoilertmpl: boolean;
  /** Why its text would end or break its own comment. */
  readonly flaw?: string;
}

const RULE_WIDTH = 80;

function comment(text: string, style: Style, openPadding: boolean): string {
  const { prefix = "", suffix = "" } = style;
  const lines = text.split("\n");
  const room = style.width ? style.width - prefix.length - suffix.length : Math.max(...lines.map((l) => l.length));
  const pad = (line: string): string => (!style.pad ? line : openPadding ? line + PADDING : line.padEnd(room));
  const rule = style.rule && prefix.trimEnd().padEnd(style.width ?? RULE_WIDTH, style.rule);
  const frame = (edge: string | undefined): string[] => (edge ? [edge === "\n" ? "" : edge] : []);
  const dress = (line: string, index: number): string => {
    const before = style.inlineFirst && index === 0 ? (style.first ?? "") : prefix;
    const after = style.inlineLast && index === lines.length - 1 ? (style.last ?? "") : suffix;
    return (before + pad(line) + after).trimEnd();
  };
  const above = style.inlineFirst ? [] : [...frame(style.first), ...frame(rule)];
  const below = style.inlineLast ? [] : [...frame(rule), ...frame(style.last)];
  return [...above, ...lines.map(dress), ...below].join("\n");
}

const withoutOuterBlanks = (text: string): string => text.replace(/^\n+/, "").trimEnd();

function build(header: HeaderText, style: Style, isBoilertmpl: boolean): Template {
  const slots = header.text.match(SLOT) ?? [];
  const whole = isBoilertmpl ? header.text : comment(header.text, style, slots.length > 0);
  const sharesLineWithContent = style.finalNewline === false;
  const sources = (isBoilertmpl ? whole : withoutOuterBlanks(whole)).split("\n");
  const lines = sources.map((source, index) =>
    compileLine(source, sharesLineWithContent && index === sources.length - 1 ? "" : "$"),
  );
  const blankLinesBefore = /^\n*/.exec(whole)?.[0].length ?? 0;
  const keyword = header.text.split(/[\s\uFDD0-\uFDD5]+/).reduce((a, b) => (b.length > a.length ? b : a));
  return {
    header,
    style,
    lines,
    keyword,
    slots,
    blankLinesBefore,
    blankLinesAfter: sharesLineWithContent ? 0 : (style.blankAfter ?? 1),
    sharesLineWithContent,
    isBoilertmpl,
  };
}

/** What in `text` would end or break a comment of this style, if anything. */
function unholdable(text: string, style: Style, language: Language): string | undefined {
  const { open, close } = marksOf(style);
  const breakers = [close, close && language.commentsNest && open.slice(0, 2), /^<!--(?!-)/.test(open) && "--"];
  // A closer such as `*/}}` fails at its inner or its outer half alone.
  const halves = close?.match(/\*\/|%>|\?>/g) ?? [];
  const broken = [...breakers, ...halves].find((breaker) => breaker && text.includes(breaker));
  return broken || language.unsafeInComment?.exec(text)?.[0].slice(-24);
}

/** Applies a language's comment style to a header text. */
export function compile(header: HeaderText, style: Style, language: Language): Template {
  const values = header.defaults.map((value) => value ?? "x");
  const breaker = unholdable(fillSlots(header.text, values), style, language);
  const flaw = breaker && `a ${language.name} comment cannot hold ${JSON.stringify(breaker)}`;
  return { ...build(header, style, false), ...(flaw && { flaw }) };
}

/** A file that has a flawed header already may keep it, but no such header is written, repaired or removed. */
export function requireWritableHeader({ flaw, header }: Template): void {
  if (flaw) throw new BoilersuiteError("config", `${flaw}: reword the header, or choose another style`, header.source);
}

export function requireMarkers({ text, source }: RawText): void {
  const missing = ["YEAR", "AUTHOR"].find((name) => !markersIn(text).includes(name));
  if (missing) throw new BoilersuiteError("config", `a template needs the <<${missing}>> marker`, source);
}

/** A `.boilertmpl` is already commented, and ends with the blank lines that must follow it. */
export function compileBoilertmpl(header: HeaderText): Template {
  const trim = (text: string): string => text.replace(/^\n+/, "").replace(/\n{1,99}$/, "");
  const blankAfter = Math.max(0, (/\n{0,99}$/.exec(header.text)?.[0].length ?? 0) - 1);
  return build({ ...header, text: trim(header.text), loose: trim(header.loose) }, { blankAfter }, true);
}

/** One file after another gets the same header. */
let latest: { readonly template: Template; readonly key: string; readonly header: string } | undefined;

/** The header's lines with `values` in its slots, without a final newline. `edit` may change the text first. */
export function render(template: Template, values: readonly string[], edit?: (text: string) => string): string {
  const key = values.join("\0");
  if (!edit && latest?.template === template && latest.key === key) return latest.header;
  const filled = fillSlots(template.header.text, values);
  const text = edit?.(filled) ?? filled;
  const header = shared(template.isBoilertmpl ? text : withoutOuterBlanks(comment(text, template.style, false)));
  if (!edit) latest = { template, key, header };
  return header;
}

/** What ends a header when more of the file follows. */
export function ending(template: Template): string {
  return template.sharesLineWithContent ? "" : "\n".repeat(1 + template.blankLinesAfter);
}
