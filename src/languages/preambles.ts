// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { escapeRegExp } from "../text.js";
import type { CommentMarks } from "./styles.js";

/** Something that stops working when a header pushes it down. Every pattern is sticky and takes linear time. */
export interface Preamble {
  readonly pattern: RegExp;
  /** A further test of the matched text. */
  readonly holds?: (text: string) => boolean;
  /** How it begins, for one that may run past the part of the file that was read. */
  readonly opens?: RegExp;
  /** A header may follow on its line, so adding one needs no new line break. */
  readonly inline?: boolean;
}

const REST = String.raw`[^\n]*(?:\n|$)`;
const LINE_END = String.raw`(?:[ \t]*\n)?`;

/** A whole line that begins with `start`. */
export const lineStarting = (start: RegExp): Preamble => ({
  pattern: new RegExp(`(?:${start.source})${REST}`, `y${start.flags}`),
});

/** A tag that may share its line with what follows. */
const tag = (whole: RegExp): Preamble => ({
  pattern: new RegExp(`(?:${whole.source})${LINE_END}`, `y${whole.flags}`),
  inline: true,
});

/** `#![` opens a Rust attribute. */
export const SHEBANG = lineStarting(/#!(?![ \t]*\[)/);
export const XML_DECLARATION = tag(/<\?xml\s[^>]*>/);
/** One with an internal subset may hold `>` anywhere, so the header goes above it, as XML allows. */
export const DOCTYPE = tag(/<!doctype\s(?:[^>["']|"[^"]*"|'[^']*'){0,2000}>/i);

/** Go reads constraints only when a blank line follows them. */
export const GO_CONSTRAINTS: Preamble = { pattern: /(?:\/\/(?:go:build| \+build)[^\n]*\n){1,99}\n/y };

export const FRONT_MATTER: Preamble = {
  pattern: /^(?:---[a-z]*[ \t]*(?=\n)[\s\S]*?\n(?:---|\.\.\.)|\+\+\+[ \t]*(?=\n)[\s\S]*?\n\+\+\+)[ \t]*(?:\n|$)/y,
  opens: /^(?:---|\+\+\+)[a-z]*[ \t]*\n/y,
};

const CODING = String.raw`[ \t]{0,80}#[^\n]{0,200}?coding[:=][ \t]*[-\w.]+${REST}`;
/** Python reads the encoding from line 1, or from line 2 under any comment. */
export const ENCODING_LINES: readonly Preamble[] = [
  { pattern: new RegExp(String.raw`(?<=^(?:[^\n]{0,400}\n)?)${CODING}`, "y") },
  { pattern: new RegExp(String.raw`^#[^\n]*\n${CODING}`, "y") },
];

const PRAGMA = /@(?:(?:jest|vitest)-environment|flow|noflow|jsx\w*|format|noformat|prettier|noprettier)(?![\w/.])/;
/** Jest, Flow, Prettier and TypeScript read these from a file's first comment only. */
export const SCRIPT_PRAGMAS: readonly Preamble[] = [
  { ...tag(/\/\*[\s\S]*?\*\//), holds: (text) => PRAGMA.test(text) },
  lineStarting(/\/\/[ \t]*@(?:flow|noflow|(?:jest|vitest)-environment|bun)\b/),
  { pattern: /\/\/ ==UserScript==[\s\S]*?\/\/ ==\/UserScript==[^\n]*(?:\n|$)/y },
];

/** An open tag. One that holds a comment and closes is itself a comment, and a header goes above it. */
const PHP_OPENS = String.raw`(?!<\?php /\*\n(?: \*(?!/)[^\n]*\n)+ \*/ \?>)<\?(?:php|hh)?`;
export const PHP_TAG: Preamble = { pattern: new RegExp(String.raw`${PHP_OPENS}(?:[ \t]*(?:\n|$)|[ \t])`, "iy") };
/** A file that begins with output, where only a tag can hold a comment. */
export const OUTSIDE_PHP = new RegExp(String.raw`^(?!(?:#![^\n]*\n)?(?:[ \t]*\n)*${PHP_OPENS}(?:\s|$))`, "i");
export const CHARSET = tag(/@charset[ \t]+["'][^"'\n]*["'];?/i);
export const PAGE_DIRECTIVE = tag(/<%@[\s\S]*?%>/);
export const FREEMARKER_HEADER = tag(/<#ftl\b[^>]*>|\[#ftl\b[^\]]*\]/);
export const REXX_COMMENT = tag(/\/\*[ *]{0,80}rexx[^*\n]*\*+\//i);
export const USER_STYLE = tag(/\/\* ==UserStyle==[\s\S]*?\*\//);
export const WOLFRAM_CELL = tag(/\(\* ::Package:: \*\)/);
export const DOCKER_DIRECTIVE = lineStarting(/[ \t]*#[ \t]*(?:syntax|escape|check)[ \t]*=/i);
export const DATABRICKS = lineStarting(/(?:#|--|\/\/) Databricks notebook source/);
/** The shell runs this as a command and the compiler skips it as a comment. */
export const SLASH_SHEBANG = lineStarting(/\/{2,3}(?:usr\/)?bin\//);
/** Shell commands that start the real interpreter, which skips them. */
export const SHELL_PROLOGUE = lineStarting(/#![^\n]*\n(?:[^\n]*\n){0,9}?!#/);
export const RUBY_MAGIC = lineStarting(
  /#[ \t]*(?:frozen[_-]string[_-]literal|typed|warn_indent|shareable_constant_value|rbs_inline):|#\\ /,
);
export const YAML_MARKER = lineStarting(
  /#cloud-config|#%RAML|## ?template: ?jinja|# ?@package\s|# ?yaml-language-server:|#MANIFEST/,
);
export const VB_MODULE: readonly Preamble[] = [
  { pattern: /^VERSION \d[\s\S]*?\n(?=Attribute VB_)/y },
  lineStarting(/Attribute VB_/),
];

const MODELINE = /-\*-.{1,200}-\*-|\s(?:vim?|ex): ?(?:set?\s|\w+=)/;

/** Emacs and Vim settings, when they fill a comment of one line. */
export function modeline({ open, close }: CommentMarks): Preamble {
  const rest = close === undefined ? REST : String.raw`[^\n]*\n`;
  return {
    pattern: new RegExp(escapeRegExp(open) + rest, "y"),
    holds: (text) =>
      MODELINE.test(text.slice(0, 400)) &&
      (close === undefined || text.indexOf(close, open.length) === text.trimEnd().length - close.length),
  };
}
