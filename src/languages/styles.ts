// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

/** How a header text becomes a comment. Each line is `prefix + text + suffix`, trimmed on the right. */
export interface Style {
  /** What stands above the text. It may hold newlines. */
  readonly first?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  /** What stands below the text. It may hold newlines. */
  readonly last?: string;
  /** The first line of text follows `first` on its line, in place of the prefix. */
  readonly inlineFirst?: boolean;
  /** `last` follows the last line of text on its line. */
  readonly inlineLast?: boolean;
  /** Pad the text so that suffixes line up: to `width`, else to the longest line. */
  readonly pad?: boolean;
  /** A character to draw a line with, above and below the text. */
  readonly rule?: string;
  /** The length of rule lines and of padded lines. Rule lines default to 80. */
  readonly width?: number;
  /**
   * Whether a blank line goes between a preamble and the header. If unset, the file keeps the blank lines that it has.
   */
  readonly blankBefore?: boolean;
  /** Blank lines after the header. The default is 1. */
  readonly blankAfter?: number;
  /** False lets the file's content follow on the closing line, so that a template renders no extra newline. */
  readonly finalNewline?: boolean;
  readonly place?: "top" | "highest" | "after-package";
}

const line = (marker: string): Style => ({ prefix: `${marker} ` });
const block = (first: string, prefix: string, last: string): Style => ({ first, prefix, last });
const silent = (first: string, last: string): Style => ({ first, prefix: "  ", last, finalNewline: false });
const framed = (marker: string): Style => ({ ...block(marker, `${marker} `, marker), blankBefore: false });
const tight = (first: string, prefix: string, last: string): Style => ({
  ...block(first, prefix, last),
  blankBefore: false,
  blankAfter: 0,
});
const airy = (first: string, last: string): Style => tight(`${first}\n`, "    ", `\n${last}`);

const BUILT_IN = {
  slash: line("//"),
  hash: line("#"),
  dash: line("--"),
  semicolon: line(";"),
  "double-semicolon": line(";;"),
  percent: line("%"),
  "double-percent": line("%%"),
  apostrophe: line("'"),
  quote: line('"'),
  exclamation: line("!"),
  backslash: line("\\"),
  star: line("*"),
  rem: line("@REM"),
  "plain-rem": line("REM"),
  "double-colon": line("::"),
  "double-hash": line("##"),
  cobol: line("      *>"),
  rst: line(".."),
  texinfo: line("@c"),
  apl: line("⍝"),
  pug: line("//-"),
  slim: line("/"),
  haml: line("-#"),
  dnl: { ...line("dnl"), blankAfter: 0 },
  mako: { ...line("##"), blankAfter: 0 },
  roff: { ...line('.\\"'), blankAfter: 0 },
  block: block("/*", " * ", " */"),
  "bare-block": block("/*", "", "*/"),
  xml: block("<!--", "  ", "-->"),
  "paren-star": block("(*", "  ", "*)"),
  brace: block("{", "  ", "}"),
  "brace-dash": block("{-", "  ", "-}"),
  "angle-hash": block("<#", "  ", "#>"),
  "hash-bracket": block("#[[", "", "]]"),
  "hash-equals": block("#=", "  ", "=#"),
  "hash-bar": block("#|", "  ", "|#"),
  "percent-brace": block("%{", "  ", "%}"),
  "dash-bracket": block("--[[", "  ", "]]"),
  "double-quote": block('"', "  ", '"'),
  xquery: block("(:", "  ", ":)"),
  jsx: block("{/*", "  ", "*/}"),
  // These three engines drop the newline after a comment that is alone on its line, so the header may end in one.
  handlebars: { ...block("{{!--", "  ", "--}}"), blankAfter: 0 },
  mustache: tight("{{!", "    ", "}}"),
  "php-tag": { ...block("<?php /*", " * ", " */ ?>"), blankAfter: 0 },
  // Razor's directives, such as `@page`, must start their line.
  "razor-line": { ...block("@*", "  ", "*@"), blankAfter: 0 },
  jinja: silent("{#", "#}"),
  "jinja-lines": { prefix: "{# ", suffix: " #}" },
  erb: silent("<%#", "%>"),
  ejs: silent("<%/*", "*/%>"),
  eex: silent("<%!--", "--%>"),
  jsp: silent("<%--", "--%>"),
  razor: silent("@*", "*@"),
  blade: silent("{{--", "--}}"),
  "go-template": silent("{{/*", "*/}}"),
  liquid: silent("{% comment %}", "{% endcomment %}"),
  smarty: silent("{*", "*}"),
  velocity: silent("#*", "*#"),
  freemarker: silent("<#--", "-->"),
  "freemarker-square": silent("[#--", "--]"),
  cfml: silent("<!---", "--->"),
  "asp-inline": { ...silent("<%", "%>"), prefix: "' " },
  "mvel-inline": silent("@comment{", "}"),
  javadoc: tight("/**", " * ", " */"),
  "slash-star": tight("/*", " * ", " */"),
  scaladoc: tight("/**", "  * ", "  */"),
  "java-package": { ...tight("\n/*-", " * ", " */"), place: "after-package" },
  php: tight("/*", " * ", " */"),
  "hash-framed": framed("#"),
  "haml-framed": framed("-#"),
  "xml-airy": { ...airy("<!--", "-->"), place: "highest" },
  "xml-per-line": {
    first: "\n",
    prefix: "<!-- ",
    suffix: " -->",
    pad: true,
    blankBefore: false,
    place: "highest",
  },
  "slash-framed": framed("//"),
  "slash-tight": { ...line("//"), blankBefore: false, blankAfter: 0 },
  "triple-slash-framed": framed("///"),
  "dash-framed": framed("--"),
  "semicolon-framed": framed(";"),
  "apostrophe-framed": framed("'"),
  "exclamation-framed": framed("!"),
  "triple-exclamation-framed": framed("!!!"),
  "tilde-framed": framed("~~"),
  "triple-percent-framed": framed("%%%"),
  batch: framed("@REM"),
  "brace-star": tight("{*", " * ", " *}"),
  "hash-star": tight("#*", " * ", " *#"),
  "jsp-airy": airy("<%--", "--%>"),
  "cfml-airy": airy("<!---", "--->"),
  asp: tight("<%", "' ", "%>"),
  lua: airy("--[[", "]]"),
  ftl: airy("<#--", "-->"),
  "ftl-alt": airy("[#--", "--]"),
  text: { ...block("====", "    ", "===="), blankBefore: false },
  mvel: tight("@comment{", "  ", "}"),
  asciidoc: { ...block("////", "  // ", "////"), blankBefore: false },
} as const satisfies Record<string, Style>;

export type StyleName = keyof typeof BUILT_IN;
export const STYLES: Readonly<Record<StyleName, Style>> = BUILT_IN;

/**
 * The Maven licence plugin's names for styles. Its ASP, BATCH, FTL, LUA, PHP and TEXT need no alias: ours have those
 * names.
 */
export const STYLE_ALIASES: Readonly<Record<string, StyleName>> = {
  JAVADOC_STYLE: "javadoc",
  SLASHSTAR_STYLE: "slash-star",
  SCALA_STYLE: "scaladoc",
  JAVAPKG_STYLE: "java-package",
  SCRIPT_STYLE: "hash-framed",
  HAML_STYLE: "haml-framed",
  XML_STYLE: "xml-airy",
  XML_PER_LINE: "xml-per-line",
  DOUBLESLASH_STYLE: "slash-framed",
  SINGLE_LINE_DOUBLESLASH_STYLE: "slash-tight",
  TRIPLESLASH_STYLE: "triple-slash-framed",
  DOUBLEDASHES_STYLE: "dash-framed",
  SEMICOLON_STYLE: "semicolon-framed",
  APOSTROPHE_STYLE: "apostrophe-framed",
  EXCLAMATION_STYLE: "exclamation-framed",
  EXCLAMATION3_STYLE: "triple-exclamation-framed",
  DOUBLETILDE_STYLE: "tilde-framed",
  PERCENT_STYLE: "percent",
  PERCENT3_STYLE: "triple-percent-framed",
  BRACESSTAR_STYLE: "brace-star",
  SHARPSTAR_STYLE: "hash-star",
  DYNASCRIPT_STYLE: "jsp-airy",
  DYNASCRIPT3_STYLE: "cfml-airy",
  FTL_ALT: "ftl-alt",
  MUSTACHE_STYLE: "mustache",
  MVEL_STYLE: "mvel",
  ASCIIDOC_STYLE: "asciidoc",
};

/** A built-in style's own name, from that name or an alias in any letter case. */
export function builtInStyleName(name: string): StyleName | undefined {
  const lower = name.toLowerCase();
  return Object.hasOwn(STYLES, lower) ? (lower as StyleName) : STYLE_ALIASES[name.toUpperCase()];
}

/** One way to write a comment. Without `close` it runs to the end of the line. */
export interface CommentMarks {
  readonly open: string;
  readonly close?: string;
  /**
   * If this character follows `open`, it is not this kind of comment. In CoffeeScript, `####` does not open a block.
   */
  readonly notBefore?: string;
}

export function marksOf(style: Style): CommentMarks {
  const [first, prefix, suffix, last] = [style.first, style.prefix, style.suffix, style.last].map((s) => s?.trim());
  if (first && last && !(prefix && first.startsWith(prefix) && first !== "////")) {
    return { open: first.split("\n")[0] ?? first, close: last.split("\n").at(-1)?.trim() ?? last };
  }
  return prefix && suffix && suffix !== prefix ? { open: prefix, close: suffix } : { open: prefix ?? "" };
}

/**
 * Where the header has a line that holds only the comment mark, such as a lone `#`: above its text, below it, or both.
 */
export type BareMarks = "none" | "above" | "below" | "both";

/** Takes one such line off each side of a style. Returns the new style, and the sides that had one. */
export function withoutBareMarks(style: Style): [Style, BareMarks] {
  const mark = (style.prefix ?? "").trimEnd();
  const [top, bottom] = [style.first?.split("\n") ?? [], style.last?.split("\n") ?? []];
  const isAbove = !style.inlineFirst && top.at(-1)?.trimEnd() === mark;
  const isBelow = !style.inlineLast && bottom[0]?.trimEnd() === mark;
  const first = top.slice(0, isAbove ? -1 : undefined).join("\n") || undefined;
  const last = bottom.slice(Number(isBelow)).join("\n") || undefined;
  return [{ ...style, first, last }, isAbove ? (isBelow ? "both" : "above") : isBelow ? "below" : "none"];
}

export function withBareMarks(style: Style, where: BareMarks): Style {
  const mark = (style.prefix ?? "").trimEnd();
  const isAbove = (where === "above" || where === "both") && !style.inlineFirst;
  const isBelow = (where === "below" || where === "both") && !style.inlineLast;
  return {
    ...style,
    first: isAbove ? [style.first ?? [], mark].flat().join("\n") : style.first,
    last: isBelow ? [mark, style.last ?? []].flat().join("\n") : style.last,
  };
}
