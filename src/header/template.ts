// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../errors.js";
import type { Language } from "../languages/language.js";
import { marksOf, type Style } from "../languages/styles.js";
import { shared } from "../text.js";
import { compileLine, type Line } from "./line.js";
import { fillSlots, type HeaderText, markersIn, PADDING, type RawText, SLOT } from "./markers.js";

/**
 * A header as it looks in a file of one language, with its comment marks. Header texts and `.boilertmpl` files both
 * compile to this.
 */
export interface Template {
  readonly header: HeaderText;
  readonly style: Style;
  readonly lines: readonly Line[];
  /**
   * The header's longest word. Every copy of the header has it, however it is wrapped, so searching for it rules copies
   * out quickly.
   */
  readonly keyword: string;
  /** The kind of each slot, in order. */
  readonly slots: readonly string[];
  /** The number of blank lines that --fix writes above a new header. */
  readonly blankLinesBefore: number;
  /** The number of blank lines that must follow the header. */
  readonly blankLinesAfter: number;
  /**
   * True if the file's content follows on the header's last line. Template languages need that, since a newline would
   * be rendered.
   */
  readonly sharesLineWithContent: boolean;
  /** True if it came from a `.boilertmpl`, whose text already holds its comment marks. */
  readonly isBoilertmpl: boolean;
  /** Set if the header's text would end or break its own comment, as `--` does in XML. It holds the error message. */
  readonly flaw?: string;
}

const RULE_WIDTH = 80;

/** The text inside a style's comment marks. With `hasOpenSlots` the lines' lengths are not known yet, so any padding matches. */
function comment(text: string, style: Style, hasOpenSlots: boolean): string {
  const { prefix = "", suffix = "" } = style;
  const lines = text.split("\n");
  const room = style.width ? style.width - prefix.length - suffix.length : Math.max(...lines.map((l) => l.length));
  const pad = (line: string): string => (!style.pad ? line : hasOpenSlots ? line + PADDING : line.padEnd(room));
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

/**
 * The part of `text` that would end or break a comment of this style, such as `--` in XML. Returns nothing if there is
 * none.
 */
function unholdable(text: string, style: Style, language: Language): string | undefined {
  const { open, close } = marksOf(style);
  const breakers = [close, close && language.commentsNest && open.slice(0, 2), /^<!--(?!-)/.test(open) && "--"];
  // A closing mark such as Go's star, slash and two braces is broken by its first half alone.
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

/**
 * Throws if the header would break its own comment. A file that has such a header still passes, but we never write,
 * repair or remove one.
 */
export function requireWritableHeader({ flaw, header }: Template): void {
  if (flaw) throw new BoilersuiteError("config", `${flaw}: reword the header, or choose another style`, header.source);
}

export function requireMarkers({ text, source }: RawText): void {
  const missing = ["YEAR", "AUTHOR"].find((name) => !markersIn(text).includes(name));
  if (missing) throw new BoilersuiteError("config", `a template needs the <<${missing}>> marker`, source);
}

/**
 * Compiles a `.boilertmpl`. Its text has its comment marks already, and its final blank lines are those that must
 * follow the header.
 */
export function compileBoilertmpl(header: HeaderText): Template {
  const trim = (text: string): string => text.replace(/^\n+/, "").replace(/\n{1,99}$/, "");
  const blankAfter = Math.max(0, (/\n{0,99}$/.exec(header.text)?.[0].length ?? 0) - 1);
  return build({ ...header, text: trim(header.text), loose: trim(header.loose) }, { blankAfter }, true);
}

/** The last header that was rendered, kept because one file after another gets the same one. */
let latest: { readonly template: Template; readonly key: string; readonly header: string } | undefined;

/**
 * The header's text in its comment, with `values` in its slots and without a final newline. `edit` may change the text
 * before it is commented.
 */
export function render(template: Template, values: readonly string[], edit?: (text: string) => string): string {
  const key = values.join("\0");
  if (!edit && latest?.template === template && latest.key === key) return latest.header;
  const filled = fillSlots(template.header.text, values);
  const text = edit?.(filled) ?? filled;
  const header = shared(template.isBoilertmpl ? text : withoutOuterBlanks(comment(text, template.style, false)));
  if (!edit) latest = { template, key, header };
  return header;
}

/** The newlines that follow a header when the file has content below it. */
export function ending(template: Template): string {
  return template.sharesLineWithContent ? "" : "\n".repeat(1 + template.blankLinesAfter);
}
