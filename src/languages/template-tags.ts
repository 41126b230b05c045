// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A file such as orders.sql or index.html may really be a template. A comment of its own language would then become
// part of the rendered output, so it needs the template engine's comment, and that needs proof of the engine.
import { escapeRegExp } from "../text.js";
import type { Language } from "./language.js";
import { languageNamed } from "./resolve.js";
import { marksOf, STYLES } from "./styles.js";

export type TemplateUse =
  | { readonly kind: "none" }
  /** `opensWithComment` says that the file already starts with a comment of this engine. */
  | { readonly kind: "proven"; readonly engine: Language; readonly opensWithComment: boolean }
  | { readonly kind: "unproven"; readonly tag: string };

const NONE: TemplateUse = { kind: "none" };
/** Most files have none of these. Three plain searches rule them out faster than the pattern does. */
const mayHoldTag = (text: string): boolean =>
  ["{{", "%", "#"].some((mark) => text.includes(mark)) && /\{[{%#]|<[%#]|\[#/.test(text);
/** These languages use such braces themselves. */
const HAS_OWN_TAGS = /^(?:astro|crystal|just|jupyter|powershell|svelte|vue|wolfram)$/;
const TEMPLATE_FOLDER = /\/(?:_?layouts|_?partials|_?shortcodes|templates)\/(?:[^/]+\/){0,3}[^/]+$/;

/** Tags that no ordinary code has: `{% if`, `{{- range`, `{{#each`, `<#list`, `[#if`, `<%=`. */
const STATEMENT = String.raw`\{%[-+~]? ?[a-z]{2,}\b|\{\{(?:[-~] |[#>!] ?[\w-]|\/\*| ?cookiecutter\.)|\{#-?\s|[<[]#(?:--|(?:if|list|assign|include|import|macro|ftl)\b)|<%[-=#]? `;
/** `{{ name }}`, `{{ .Name }}` or `{{ call(…) }}`, but not GitHub's `${{ … }}`. */
const EXPRESSION = String.raw`(?<!\$)\{\{ *[$.]?[A-Za-z_. ][^{}\n]{0,200}\}\}|(?<!\$)\{\{ *[a-z_.]+\(`;
const ANY_TAG = new RegExp(`${STATEMENT}|${EXPRESSION}`);
/** In C, JSX or a regular expression, such marks are code unless they start a line. */
const TAG_IN_CODE = new RegExp(String.raw`^[ \t]*(?:${STATEMENT})|^(?:${EXPRESSION})|\{\{ ?cookiecutter\.`, "m");
/** In YAML, a tag inside a value is just text, as in `msg: hello {{ name }}`. One that starts a value is not YAML. */
const TAG_IN_YAML = new RegExp(String.raw`(?<=^[ \t]*|: |- )(?:${STATEMENT}|${EXPRESSION})`, "m");
const OPENS_WITH_TAG = new RegExp(String.raw`^(?:#![^\n]*\n)?\s*(?:${STATEMENT}|${EXPRESSION})`);

/** For each engine: how its comment opens, and tags that only it has. */
const ENGINES: readonly (readonly [name: string, comment: RegExp, ownTags: RegExp])[] = [
  [
    "go-template",
    /\{\{-? ?\/\*/,
    /\{\{-? *(?:\$?\.[A-Za-z ]|\$\w+ :?=|(?:define|template|partial|partialCached|block|include) "|(?:range|with|if) [$.(]|end *-?\}\})/,
  ],
  // Django and Liquid have `{% if` too, but no comment that spans lines as Jinja's does.
  [
    "jinja",
    /\{#-?\s/,
    /\{%[-+]? ?(?:set|macro|import|from|call|do|snapshot|materialization) |\{\{-? *(?:(?:ref|config|source|var|env_var|url_for)\(|ansible_managed|cookiecutter\.)/,
  ],
  ["handlebars", /\{\{~?!/, /\{\{~?(?:#(?:if|each|with|unless) |> ?\w)/],
  ["freemarker", /[<[]#--/, /[<[]#(?:if|list|assign|include|import|macro|ftl)\b/],
];

/** `{% extends %}`, or a tag that only Django has. */
const DJANGO_TAG = /\{%-? ?(?:extends |load |url ["']|csrf_token|static ["']|blocktrans)/;

/** True if a template needs Django's comments. A `{# … #}` of several lines is none there, and so shows Jinja. */
function isDjango(text: string): boolean {
  return (
    DJANGO_TAG.test(text) && !/\{#(?![^\n]*#\})/.test(text) && !ENGINES.some(([, , ownTags]) => ownTags.test(text))
  );
}

/** Code without its strings, here-documents and comments, in which a tag is just text. */
function withoutStringsAndComments(text: string, language: Language): string {
  const comments = language.styles.map((name) => {
    const { open, close } = marksOf(STYLES[name]);
    return `(?<![{<[%])${escapeRegExp(open)}${close ? String.raw`[\s\S]*?(?:${escapeRegExp(close)}|$)` : ".*"}`;
  });
  const strings = [
    String.raw`<<[-~<]? ?["']?([A-Z_]{2,})\b[\s\S]*?(?:\n\s*\1\b|$)`,
    String.raw`("""|'''|\x60)[\s\S]*?(?:\2|$)`,
    String.raw`(["'])(?:\\[\s\S]|(?!\3)[^\\])*(?:\3|$)`,
  ];
  return text.replace(new RegExp([...strings, ...comments].join("|"), "g"), '""');
}

/** YAML without comments and without the further lines of a value, such as those below `script: |`. */
function withoutValueLines(text: string): string {
  let valueIndent = Number.POSITIVE_INFINITY;
  const lines = text.split("\n").filter((line) => {
    const indent = line.search(/\S/);
    if (indent < 0 || indent >= valueIndent || line[indent] === "#") return false;
    const [, dashes = "", key, value = ""] =
      /^((?:- +)*)((?:"[^"]*"|[^\s"'{][^:]*):(?: +|$))?(.*)/.exec(line.slice(indent)) ?? [];
    const opensValue = /^(?!\{[{%#]|#|[&!]\S*$)./.test(value);
    const column = key ? indent + dashes.length + 1 : indent + Number(dashes !== "");
    valueIndent = opensValue && !line.startsWith("---") ? column : Number.POSITIVE_INFINITY;
    return true;
  });
  return lines.join("\n").replace(/(?<=: |- )(["']).*\1/g, '""');
}

/** The first tag that shows the file as a whole to be a template. */
function firstTag(language: Language, text: string, isInTemplateFolder: boolean): string | undefined {
  if (language.name === "yaml")
    return (isInTemplateFolder ? ANY_TAG.exec(text) : TAG_IN_YAML.exec(withoutValueLines(text)))?.[0];
  if (language.name === "salt" || language.group === "markup") return ANY_TAG.exec(text)?.[0];
  const code = withoutStringsAndComments(text, language);
  const hasNoDoubleBraces = language.group === "data" || language.name === "sql" || language.name === "python";
  return (hasNoDoubleBraces ? ANY_TAG : TAG_IN_CODE).exec(code)?.[0];
}

/** Whether the tags are surely meant for the whole file. In a static page they could be an example. */
function isSurelyTemplate(language: Language, text: string, isInTemplateFolder: boolean): boolean {
  if (OPENS_WITH_TAG.test(text) || language.name === "sql" || language.name === "salt") return true;
  if (language.name !== "yaml") return isInTemplateFolder && language.group === "markup";
  return /^\{[{%]/m.test(text) || (isInTemplateFolder && /\{\{.*\.(?:Values|Release|Chart)\b/.test(text));
}

/** Whether a file of `language` is really a template, and for which engine. `text` is the start of the file. */
export function templateUseOf(language: Language, path: string, text: string): TemplateUse {
  const isProse = language.group === "documents" || language.group === "plain";
  if (language.isTemplate || isProse || !mayHoldTag(text) || HAS_OWN_TAGS.test(language.name)) return NONE;
  // Glimmer's components hold their templates, and are JavaScript all the same.
  if (/\.g[jt]s$/.test(path)) return NONE;
  const start = text.replace(/^(?:#!.*\n)?\s*/, "");
  const openingEngine = ENGINES.find(([, comment]) => comment.exec(start)?.index === 0);
  const isInTemplateFolder = TEMPLATE_FOLDER.test(path);
  const tag = firstTag(language, text, isInTemplateFolder);
  if (tag === undefined && !openingEngine) return NONE;

  const django =
    language.group === "markup" &&
    isDjango(text) &&
    isSurelyTemplate(language, text, isInTemplateFolder) &&
    languageNamed("django");
  if (django) return { kind: "proven", engine: django, opensWithComment: false };
  const fitting = openingEngine ? [openingEngine] : ENGINES.filter(([, , ownTags]) => ownTags.test(text));
  // Salt renders its states with Jinja, and dbt and Ansible write SQL and YAML with it.
  const isJinjaByCustom =
    (language.name === "salt" && !text.startsWith("#!") && /^\{/.test(tag ?? "")) ||
    (/^(?:sql|yaml)$/.test(language.name) && /^\{%/.test(tag ?? ""));
  const name = fitting.length === 0 && isJinjaByCustom ? "jinja" : fitting.length === 1 ? fitting[0]?.[0] : undefined;
  const engine = name && (openingEngine || isSurelyTemplate(language, text, isInTemplateFolder)) && languageNamed(name);
  return engine
    ? { kind: "proven", engine, opensWithComment: openingEngine !== undefined }
    : { kind: "unproven", tag: tag ?? "" };
}
