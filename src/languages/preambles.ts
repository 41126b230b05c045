// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { escapeRegExp } from "../text.js";
import type { CommentMarks } from "./styles.js";

/**
 * Describes a line or block that stays above the header, such as a shebang. Every pattern is sticky and takes linear
 * time.
 */
export interface PreambleRule {
  readonly pattern: RegExp;
  /** Every match starts with one of these texts. This only saves time: without it, the pattern is always tried. */
  readonly startsWith?: readonly string[];
  /** A further test that the matched text must pass. */
  readonly holds?: (text: string) => boolean;
  /**
   * How a long block, such as front matter, begins. It shows that the block runs past the part of the file that was
   * read.
   */
  readonly opens?: RegExp;
  /** True if the header may follow on the same line, so that adding one needs no new line break. */
  readonly inline?: boolean;
  /** True if the line usually comes first but still works below a header. A file that has it there passes. */
  readonly worksBelow?: boolean;
  /** Below a header, the text is reported as buried only if it matches this too. `---` alone may be just a ruler. */
  readonly buriedAs?: RegExp;
  /** True if, in a template, the line is part of the output, so that a template comment above it does no harm. */
  readonly isOutput?: boolean;
}

const REST = String.raw`[^\n]*(?:\n|$)`;
const LINE_END = String.raw`(?:[ \t]*\n)?`;

/** A whole line that begins with `start`. */
export const lineStarting = (start: RegExp): PreambleRule => ({
  pattern: new RegExp(`(?:${start.source})${REST}`, `y${start.flags}`),
});

export const byCustom = (preamble: PreambleRule): PreambleRule => ({ ...preamble, worksBelow: true });

/** A tag that may share its line with what follows. */
const tag = (whole: RegExp): PreambleRule => ({
  pattern: new RegExp(`(?:${whole.source})${LINE_END}`, `y${whole.flags}`),
  inline: true,
});

/** A shebang line. `#![` is not one: it opens a Rust attribute. */
export const SHEBANG: PreambleRule = {
  ...lineStarting(/#!(?![ \t]*\[)/),
  startsWith: ["#!"],
  buriedAs: /^#! ?\//,
  isOutput: true,
};
export const XML_DECLARATION: PreambleRule = { ...tag(/<\?xml\s[^>]*>/), isOutput: true };
/** A doctype. One with an internal subset in brackets does not match, so the header goes above it, which XML allows. */
export const DOCTYPE = byCustom(tag(/<!doctype\s(?:[^>["']|"[^"]*"|'[^']*'){0,2000}>/i));

/** Go reads constraints only when a blank line follows them. */
export const GO_CONSTRAINTS = byCustom({ pattern: /(?:\/\/(?:go:build| \+build)[^\n]*\n){1,99}\n/y });

export const FRONT_MATTER: PreambleRule = {
  pattern: /^(?:---[a-z]*[ \t]*(?=\n)[\s\S]*?\n(?:---|\.\.\.)|\+\+\+[ \t]*(?=\n)[\s\S]*?\n\+\+\+)[ \t]*(?:\n|$)/y,
  startsWith: ["---", "+++"],
  opens: /^(?:---|\+\+\+)[a-z]*[ \t]*\n/y,
  buriedAs: /^\S+[ \t]*\n(?:#.*\n)*(?:[\w-]+ ?[:=]|---)/,
};

/** Pandoc's title, author and date: `% My title`. */
export const PANDOC_TITLE: PreambleRule = { pattern: /^(?:% [^\n]*\n){1,3}/y };
/** Lines such as `Title: My page`, which Pelican, MultiMarkdown and Python's PEPs read only at the very start. */
export const METADATA_BLOCK: PreambleRule = {
  pattern: /^[A-Za-z][\w -]{0,30}:[ \t][^\n]*\n(?:(?:[A-Za-z][\w -]{0,30}:|[ \t]{2})[^\n]*\n){0,99}(?=\n|$)/y,
  buriedAs: /^(?:title|pep):/i,
};
/** Hugo's front matter in JSON. */
export const JSON_FRONT_MATTER: PreambleRule = { pattern: /^\{\s*"[\s\S]*?\n\}[ \t]*(?:\n|$)/y };

/**
 * An encoding line that names something other than UTF-8. UTF-8 is the default, so burying that line changes nothing.
 */
const NOT_UTF_8 = /^(?![^\n]*coding[:=][ \t]*utf-?8)[^\n]*\b(?:en)?coding[:=]/i;
/** Python, Erlang and others read the encoding from line 1, or from line 2 under any comment that opens with `mark`. */
export function encodingLines(mark: string): PreambleRule[] {
  const coding = String.raw`[ \t]{0,80}${mark}[^\n]{0,200}?coding[:=][ \t]*[-\w.]+${REST}`;
  const startsWith = [mark, " ", "\t"];
  return [
    { pattern: new RegExp(String.raw`(?<=^(?:[^\n]{0,400}\n)?)${coding}`, "y"), buriedAs: NOT_UTF_8, startsWith },
    { pattern: new RegExp(String.raw`^${mark}[^\n]*\n${coding}`, "y"), buriedAs: NOT_UTF_8, startsWith },
  ];
}

/** Jest and Prettier read these from a file's first comment only. */
const PRAGMA = /@(?:jest-environment|format|noformat|prettier|noprettier)(?![\w/.])/;
const READ_ANYWHERE = /@(?:vitest-environment|flow|noflow|jsx\w*)(?![\w/.])/;
export const SCRIPT_PRAGMAS: readonly PreambleRule[] = [
  { ...tag(/\/\*[\s\S]*?\*\//), startsWith: ["/*"], holds: (text) => PRAGMA.test(text) },
  byCustom({ ...tag(/\/\*[\s\S]*?\*\//), holds: (text) => READ_ANYWHERE.test(text) }),
  byCustom(lineStarting(/\/\/[ \t]*@(?:flow|noflow|(?:jest|vitest)-environment)\b/)),
  { ...lineStarting(/\/\/ @bun\b/), startsWith: ["// @bun"] },
  byCustom({ pattern: /\/\/ ==UserScript==[\s\S]*?\/\/ ==\/UserScript==[^\n]*(?:\n|$)/y }),
];

/** PHP's opening tag. It does not match the `php-tag` style, in which a tag holds only a comment and closes again. */
const PHP_OPENS = String.raw`(?!<\?php /\*\n(?: \*(?!/)[^\n]*\n)+ \*/ \?>)<\?(?:php|hh)?`;
export const PHP_TAG: PreambleRule = {
  pattern: new RegExp(String.raw`${PHP_OPENS}(?:[ \t]*(?:\n|$)|[ \t])`, "iy"),
  isOutput: true,
};
/** A PHP file that begins with output, such as HTML. A comment there must be inside its own `<?php … ?>` tag. */
export const OUTSIDE_PHP = new RegExp(String.raw`^(?!(?:#![^\n]*\n)?(?:[ \t]*\n)*${PHP_OPENS}(?:\s|$))`, "i");
export const CHARSET = tag(/@charset[ \t]+["'][^"'\n]*["'];?/i);
export const PAGE_DIRECTIVE = byCustom(tag(/<%@[\s\S]*?%>/));
export const FREEMARKER_HEADER = tag(/<#ftl\b[^>]*>|\[#ftl\b[^\]]*\]/);
export const REXX_COMMENT = tag(/\/\*[ *]{0,80}rexx[^*\n]*\*+\//i);
export const USER_STYLE = byCustom(tag(/\/\* ==UserStyle==[\s\S]*?\*\//));
export const WOLFRAM_CELL = tag(/\(\* ::Package:: \*\)/);
export const DOCKER_DIRECTIVE = lineStarting(/[ \t]*#[ \t]*(?:syntax|escape|check)[ \t]*=/i);
/** `// swift-tools-version:5.9` must be the first line. From version 6 on, it may stand lower. */
export const SWIFT_TOOLS: PreambleRule = {
  ...lineStarting(/\/\/[ \t]*swift-tools-version/i),
  buriedAs: /^[^\d\n]*[1-5]\b/,
};
export const DATABRICKS: PreambleRule = {
  ...lineStarting(/(?:#|--|\/\/) Databricks notebook source/),
  startsWith: ["# Data", "-- Data", "// Data"],
};
/** Build recipes and launch options, which their tools look for under the shebang. */
export const DUB_RECIPE = tag(/\/\+ ?dub\.(?:sdl|json):[\s\S]*?\+\//);
export const HASKELL_RECIPES: readonly PreambleRule[] = [
  lineStarting(/-- stack\b/),
  tag(/\{-\s*(?:stack\s|cabal:|project:)[\s\S]*?-\}/),
];
export const CARGO_MANIFEST: PreambleRule = { pattern: /(---+) ?(?:cargo)?[ \t]*\n[\s\S]*?\n\1[ \t]*(?:\n|$)/y };
/** Front matter in comments, as Jupytext and knitr read it. */
export const COMMENTED_FRONT_MATTER = byCustom({
  pattern: /(#'?) ---\n\1 \w+:[^\n]*\n(?:\1[^\n]*\n){0,200}?\1 ---\n/y,
});
export const ERB_MAGIC = tag(/<%#[^\n%]{0,80}(?:coding|frozen[_-]string[_-]literal)[:=][^\n%]{0,80}%>/);

const IN_SH = String.raw`#![^\n]{0,80}\b(?:ba|da|k|z)?sh\b[^\n]*\n`;
const RESTART = String.raw`[^\n]{0,200}?(?:\bexec\b|\$0|\$\{0)[^\n]*(?:\n|$)`;
/** A script that starts in sh, as far as the line on which it restarts itself in its own language. */
export const SH_LAUNCHER = new RegExp(String.raw`^${IN_SH}(?:[^\n]*\n){0,60}?${RESTART}`);
export const LAUNCHER: PreambleRule = { pattern: new RegExp(SH_LAUNCHER, "y") };
/**
 * Scripts that start in sh and restart themselves, in three forms whose end we can find: Lisp's block comment, Tcl's
 * continued comment, and JavaScript's single line.
 */
export const LISP_LAUNCHER = lineStarting(new RegExp(String.raw`(?<=^${IN_SH})#\|[\s\S]*?\|#`));
export const TCL_LAUNCHER = byCustom(
  lineStarting(new RegExp(String.raw`(?<=^${IN_SH})(?:#[^\n]*\n){0,3}?#[^\n]*\\\n[ \t]*exec `)),
);
export const SCRIPT_LAUNCHER: PreambleRule = {
  ...lineStarting(new RegExp(String.raw`(?<=^${IN_SH})(?:["']:["'] \/\/|\/\/[\w/]*bin\/)`)),
  startsWith: ['":', "':", "//"],
};
/** A line such as `///usr/bin/env go run`, which the shell runs as a command and the compiler skips as a comment. */
export const SLASH_SHEBANG: PreambleRule = {
  ...lineStarting(/\/{2,3}(?:usr\/)?bin\//),
  startsWith: ["///", "//usr", "//bin"],
};
/** Shell commands between `#!` and `!#`, which start the real interpreter. Scala and Guile skip them. */
export const SHELL_PROLOGUE = lineStarting(/#![^\n]*\n(?:[^\n]*\n){0,9}?!#/);
export const RUBY_MAGIC = byCustom(
  lineStarting(/#[ \t]*(?:frozen[_-]string[_-]literal|typed|warn_indent|shareable_constant_value|rbs_inline):|#\\ /),
);
export const YAML_MARKERS: readonly PreambleRule[] = [
  lineStarting(/#cloud-config|#%RAML|## ?template: ?jinja|#MANIFEST/),
  byCustom(lineStarting(/# ?@package\s|# ?yaml-language-server:/)),
];
export const VB_MODULE: readonly PreambleRule[] = [
  { pattern: /^VERSION \d[\s\S]*?\n(?=Attribute VB_)/y },
  lineStarting(/Attribute VB_/),
];

const MODELINE = /-\*-.{1,200}-\*-|\s(?:vim?|ex): ?(?:set?\s|\w+=)/;

/** An Emacs or Vim mode line that fills a one-line comment, such as `# -*- mode: ruby -*-`. */
export function modeline({ open, close }: CommentMarks): PreambleRule {
  const rest = close === undefined ? REST : String.raw`[^\n]*\n`;
  return {
    worksBelow: true,
    pattern: new RegExp(escapeRegExp(open) + rest, "y"),
    holds: (text) =>
      MODELINE.test(text.slice(0, 400)) &&
      (close === undefined || text.indexOf(close, open.length) === text.trimEnd().length - close.length),
  };
}

/** Django wants `{% extends %}` to be the first tag. Below it, text outside a block is not printed. */
export const DJANGO_TAGS = byCustom(tag(/\{%-? ?(?:extends|load) [^%\n]{0,400}%\}/));

/** The drawer with a whole Org file's properties, such as its id. */
export const ORG_DRAWER = byCustom({
  pattern: /:PROPERTIES:[ \t]*\n(?:[ \t]*:[^\n]*\n){0,200}?[ \t]*:END:[ \t]*(?:\n|$)/iy,
});
