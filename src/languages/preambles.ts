// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { escapeRegExp } from "../text.js";
import type { CommentMarks } from "./styles.js";

/** Something that stops working when a header pushes it down. Every pattern is sticky and takes linear time. */
export interface PreambleRule {
  readonly pattern: RegExp;
  /** Every character that it can start with. This only saves time: without it, the pattern is always tried. */
  readonly startsWith?: string;
  /** A further test of the matched text. */
  readonly holds?: (text: string) => boolean;
  /** How it begins, for one that may run past the part of the file that was read. */
  readonly opens?: RegExp;
  /** A header may follow on its line, so adding one needs no new line break. */
  readonly inline?: boolean;
  /** It is first by custom, and still works under a header. */
  readonly worksBelow?: boolean;
  /** Under a header, only text that begins like this is surely one, and not a comment or a rule. */
  readonly buriedAs?: RegExp;
  /** In a template it is part of the output. */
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

/** `#![` opens a Rust attribute. */
export const SHEBANG: PreambleRule = {
  ...lineStarting(/#!(?![ \t]*\[)/),
  startsWith: "#",
  buriedAs: /^#! ?\//,
  isOutput: true,
};
export const XML_DECLARATION: PreambleRule = { ...tag(/<\?xml\s[^>]*>/), isOutput: true };
/** One with an internal subset may hold `>` anywhere, so the header goes above it, as XML allows. */
export const DOCTYPE = byCustom(tag(/<!doctype\s(?:[^>["']|"[^"]*"|'[^']*'){0,2000}>/i));

/** Go reads constraints only when a blank line follows them. */
export const GO_CONSTRAINTS = byCustom({ pattern: /(?:\/\/(?:go:build| \+build)[^\n]*\n){1,99}\n/y });

export const FRONT_MATTER: PreambleRule = {
  pattern: /^(?:---[a-z]*[ \t]*(?=\n)[\s\S]*?\n(?:---|\.\.\.)|\+\+\+[ \t]*(?=\n)[\s\S]*?\n\+\+\+)[ \t]*(?:\n|$)/y,
  startsWith: "-+",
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

/** UTF-8 is the default, so nothing changes when the line that declares it is not read. */
const NOT_UTF_8 = /^(?![^\n]*coding[:=][ \t]*utf-?8)[^\n]*\b(?:en)?coding[:=]/i;
/** Python, Erlang and others read the encoding from line 1, or from line 2 under any comment that opens with `mark`. */
export function encodingLines(mark: string): PreambleRule[] {
  const coding = String.raw`[ \t]{0,80}${mark}[^\n]{0,200}?coding[:=][ \t]*[-\w.]+${REST}`;
  const startsWith = `${mark} \t`;
  return [
    { pattern: new RegExp(String.raw`(?<=^(?:[^\n]{0,400}\n)?)${coding}`, "y"), buriedAs: NOT_UTF_8, startsWith },
    { pattern: new RegExp(String.raw`^${mark}[^\n]*\n${coding}`, "y"), buriedAs: NOT_UTF_8, startsWith },
  ];
}

/** Jest and Prettier read these from a file's first comment only. */
const PRAGMA = /@(?:jest-environment|format|noformat|prettier|noprettier)(?![\w/.])/;
const READ_ANYWHERE = /@(?:vitest-environment|flow|noflow|jsx\w*)(?![\w/.])/;
export const SCRIPT_PRAGMAS: readonly PreambleRule[] = [
  { ...tag(/\/\*[\s\S]*?\*\//), startsWith: "/", holds: (text) => PRAGMA.test(text) },
  byCustom({ ...tag(/\/\*[\s\S]*?\*\//), holds: (text) => READ_ANYWHERE.test(text) }),
  byCustom(lineStarting(/\/\/[ \t]*@(?:flow|noflow|(?:jest|vitest)-environment)\b/)),
  { ...lineStarting(/\/\/ @bun\b/), startsWith: "/" },
  byCustom({ pattern: /\/\/ ==UserScript==[\s\S]*?\/\/ ==\/UserScript==[^\n]*(?:\n|$)/y }),
];

/** An open tag. One that holds a comment and closes is itself a comment, and a header goes above it. */
const PHP_OPENS = String.raw`(?!<\?php /\*\n(?: \*(?!/)[^\n]*\n)+ \*/ \?>)<\?(?:php|hh)?`;
export const PHP_TAG: PreambleRule = {
  pattern: new RegExp(String.raw`${PHP_OPENS}(?:[ \t]*(?:\n|$)|[ \t])`, "iy"),
  isOutput: true,
};
/** A file that begins with output, where only a tag can hold a comment. */
export const OUTSIDE_PHP = new RegExp(String.raw`^(?!(?:#![^\n]*\n)?(?:[ \t]*\n)*${PHP_OPENS}(?:\s|$))`, "i");
export const CHARSET = tag(/@charset[ \t]+["'][^"'\n]*["'];?/i);
export const PAGE_DIRECTIVE = byCustom(tag(/<%@[\s\S]*?%>/));
export const FREEMARKER_HEADER = tag(/<#ftl\b[^>]*>|\[#ftl\b[^\]]*\]/);
export const REXX_COMMENT = tag(/\/\*[ *]{0,80}rexx[^*\n]*\*+\//i);
export const USER_STYLE = byCustom(tag(/\/\* ==UserStyle==[\s\S]*?\*\//));
export const WOLFRAM_CELL = tag(/\(\* ::Package:: \*\)/);
export const DOCKER_DIRECTIVE = lineStarting(/[ \t]*#[ \t]*(?:syntax|escape|check)[ \t]*=/i);
/** From version 6 on it may stand lower. */
export const SWIFT_TOOLS: PreambleRule = {
  ...lineStarting(/\/\/[ \t]*swift-tools-version/i),
  buriedAs: /^[^\d\n]*[1-5]\b/,
};
export const DATABRICKS: PreambleRule = {
  ...lineStarting(/(?:#|--|\/\/) Databricks notebook source/),
  startsWith: "#-/",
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
/** The launchers whose end is known: Lisp's in a block comment, Tcl's in a continued one, and JavaScript's one line. */
export const LISP_LAUNCHER = lineStarting(new RegExp(String.raw`(?<=^${IN_SH})#\|[\s\S]*?\|#`));
export const TCL_LAUNCHER = byCustom(
  lineStarting(new RegExp(String.raw`(?<=^${IN_SH})(?:#[^\n]*\n){0,3}?#[^\n]*\\\n[ \t]*exec `)),
);
export const SCRIPT_LAUNCHER: PreambleRule = {
  ...lineStarting(new RegExp(String.raw`(?<=^${IN_SH})(?:["']:["'] \/\/|\/\/[\w/]*bin\/)`)),
  startsWith: `"'/`,
};
/** The shell runs this as a command and the compiler skips it as a comment. */
export const SLASH_SHEBANG: PreambleRule = { ...lineStarting(/\/{2,3}(?:usr\/)?bin\//), startsWith: "/" };
/** Shell commands that start the real interpreter, which skips them. */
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

/** Emacs and Vim settings, when they fill a comment of one line. */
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
