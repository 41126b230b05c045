// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// Kinds of file in which even a correct comment at the top would do harm. --fix reports them and leaves them alone.
import type { Hazard } from "./language.js";

/** A batch file that another interpreter reads too, for which `@REM` is no comment. */
export const BATCH_POLYGLOT: readonly Hazard[] = [
  // The first line is made for two languages: ":; echo hi", "@if (@X)==(@Y)", "<# :", "@rem = '".
  /^\s*(?:[^\w\s@:%#]|#(?! [a-z])|:[^\w:]|::?\S*[;'"<]|@?(?:if \(@|set @|rem ?[=^(])|\d[<>]|.*(?:\/dev\/null|(?:2>nul|goto :?\w+) ?(?:#|\/\*)))/i,
  // The file hands itself to another program: perl -x "%~f0".
  /\b(?:[cw]script|mshta|powershell|pwsh|perl|python3?|ruby|node|php|tclsh|bash)\b[^\n]{0,200}%(?:~(?:f|dpnx|n)?)?0(?![\w.\\])/i,
].map((when) => ({ when, reason: "it is a script in another language too, for which a batch comment is an error" }));

/** Nobody writes a line of this length by hand, and the next build would take the header out again. */
export const MINIFIED: Hazard = {
  when: /^(?![^\n]{0,999}(?:base64|<path|<svg))[^\n]{1000}/m,
  reason: "it is minified, and so was probably made by a build",
};

/** Ansible's first line can change what a comment or a statement looks like: `#jinja2: line_statement_prefix:"%"`. */
export const JINJA_OVERRIDE: Hazard = {
  when: /^#jinja2:.*(?:line_\w+_prefix|comment_\w+_string)/,
  reason: "its #jinja2: line changes the template's syntax",
};

export const MIXED_FREEMARKER: Hazard = {
  when: /^(?!\s*[<[]#ftl)(?=[\s\S]*?<#[a-z])[\s\S]*?\[#[a-z]/,
  reason: "it has FreeMarker tags with both kinds of bracket",
};

export const ASTRO_BELOW_COMMENT: Hazard = {
  when: /^\s*<!--[\s\S]*?\n---[ \t]*\n/,
  reason: "a comment stands above its front matter",
};

/** Jekyll takes the first paragraph of a post, or of any document in a collection, for its excerpt. */
export const JEKYLL_EXCERPT: Hazard = {
  when: /^---[ \t]*\n(?!(?:(?!---).*\n)*excerpt:)/,
  inPath: /\/_(?:posts|drafts)\/|\/_(?!layouts|includes|site|_)[a-z]+\/(?:[^/]+\/){0,2}[^/]+$/,
  reason: "Jekyll would take the header for the page's excerpt",
};

/** A program renders such a page, and may take its first line for a title or a subject. */
export const RENDERED_MARKDOWN: Hazard = {
  when: /^/,
  inPath: /\/templates\/(?:[^/]+\/){0,3}(?!readme)[^/]+$/i,
  reason: "it is in a folder of templates, so a comment may reach a page or a mail",
};

/** The tags that may stand above the header in a Django template. */
export const DJANGO_OPENING = String.raw`^(?:\s*\{%-? ?load [^%]*%\})*\s*\{%-? ?extends `;

export const LATE_EXTENDS: Hazard = {
  when: new RegExp(String.raw`^(?!${DJANGO_OPENING})[\s\S]*?\{%-? ?extends `),
  reason: "its {% extends %} tag is not at the top, and no other tag may stand above that",
};
