// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Row } from "./language.js";
import {
  CHARSET,
  DOCTYPE,
  FREEMARKER_HEADER,
  FRONT_MATTER,
  lineStarting,
  PAGE_DIRECTIVE,
  USER_STYLE,
  XML_DECLARATION,
  YAML_MARKER,
} from "./preambles.js";

const C = ["slash", "block"] as const;
const XML = { keepFirst: [XML_DECLARATION, DOCTYPE] };
const SHEET = { keepFirst: [CHARSET, FRONT_MATTER, USER_STYLE] };
const PAGE = { keepFirst: [FRONT_MATTER] };

/** Markup, style sheets and templates. */
// biome-ignore format: one row a language
export const MARKUP: readonly Row[] = [
  ["html", ["xml"], "*.html *.htm *.xhtml", { keepFirst: [FRONT_MATTER, XML_DECLARATION, DOCTYPE] }],
  ["xml", ["xml"], "*.xml *.xsd *.xsl *.xslt *.dtd *.wsdl *.pom *.fml *.kml *.mxml *.tld *.tagx *.jspx *.plist *.xaml *.fxml *.resx *.nuspec *.csproj *.vbproj *.fsproj *.vcxproj *.props *.targets *.wxs *.wxi *.wxl *.qrc *.xlf *.rng *.ts",
    { ...XML, provenBy: /^\s*<(?:\?xml|!DOCTYPE TS|TS\b|!--)/ }],
  ["svg", ["xml"], "*.svg", XML],
  ["vue", ["xml"], "*.vue"],
  ["svelte", ["xml"], "*.svelte"],
  ["astro", C, "*.astro", { keepFirst: [lineStarting(/^---/)], dialect: { when: /^(?!---)/, style: "jsx" } }],
  ["css", ["block"], "*.css *.pcss *.qss", SHEET],
  ["scss", C, "*.scss", SHEET],
  ["sass", C, "*.sass", SHEET],
  ["less", C, "*.less", SHEET],
  ["stylus", C, "*.styl", SHEET],
  ["asp", ["asp-inline"], "*.asp", { keepFirst: [PAGE_DIRECTIVE] }],
  ["aspx", ["jsp"], "*.aspx *.ascx *.master"],
  ["blade", ["blade"], "*.blade.php"],
  ["cfml", ["cfml"], "*.cfm *.cfc", { commentsNest: true, dialect: { when: /^(?:component|interface)\b|^\/[/*]/m, style: "slash" } }],
  ["eex", ["eex"], "*.eex *.heex *.leex"],
  ["ejs", ["ejs"], "*.ejs", { ...PAGE, unsafeInComment: /<%|%>/ }],
  ["erb", ["erb"], "*.erb *.rhtml"],
  ["freemarker", ["freemarker"], "*.ftl *.ftlh *.ftlx",
    { keepFirst: [FREEMARKER_HEADER], dialect: { when: /^\s*\[#(?:ftl|--)/, style: "freemarker-square" } }],
  ["fluent", ["hash"], "*.ftl", { provenBy: /^(?![\s\S]*(?:[<[]#|\$\{))(?:#+ |[\s\S]*?(?:^|\n)-?[a-z][\w-]{0,80} =)/ }],
  ["go-template", ["go-template"], "*.gotmpl *.gohtml *.tpl *.tmpl", { provenBy: /\{\{/ }],
  ["haml", ["haml"], "*.haml *.scaml"],
  ["handlebars", ["handlebars", "mustache"], "*.hbs *.handlebars", PAGE],
  ["jinja", ["jinja"], "*.j2 *.jinja *.jinja2 *.njk", { keepFirst: [FRONT_MATTER, lineStarting(/#jinja2:/)] }],
  ["jsp", ["jsp"], "*.jsp *.jspf *.gsp"],
  ["liquid", ["liquid"], "*.liquid", { ...PAGE, unsafeInComment: /\{%/ }],
  ["mako", ["double-hash"], "*.mako", { keepFirst: [lineStarting(/##[^\n]{0,80}coding[:=]/)] }],
  ["mustache", ["mustache"], "*.mustache"],
  ["mvel", ["mvel-inline"], "*.mv", { unsafeInComment: /\{/ }],
  ["pug", ["pug", "slash"], "*.pug *.jade"],
  ["razor", ["razor"], "*.cshtml *.vbhtml *.razor"],
  ["slim", ["slim"], "*.slim"],
  ["smarty", ["smarty"], "*.smarty *.tpl", { provenBy: /\{(?:\*|if |foreach |include |extends )/ }],
  ["twig", ["jinja"], "*.twig"],
  ["velocity", ["velocity", "double-hash"], "*.vm *.vtl"],
];

/** Configuration and data. */
// biome-ignore format: one row a language
export const DATA: readonly Row[] = [
  // A template's `{{-` would pull the first line of content up into a `#` comment.
  ["yaml", ["hash"], "*.yaml *.yml *.raml *.cff .clang-format .clang-tidy",
    { keepFirst: [YAML_MARKER], dialect: { when: /^\s*\{\{/, style: "go-template" } }],
  ["toml", ["hash"], "*.toml Pipfile", { keepFirst: [lineStarting(/#:schema\s/)] }],
  ["ini", ["hash", "semicolon"], "*.ini *.cfg .editorconfig .gitconfig .gitmodules .pylintrc .flake8 .coveragerc .npmrc"],
  ["properties", ["hash", "exclamation"], "*.properties spring.factories"],
  ["dotenv", ["hash"], "*.env .env .env.*"],
  ["ignore-file", ["hash"], "*.gitignore *.dockerignore *.npmignore *.prettierignore *.eslintignore *.helmignore .gitattributes CODEOWNERS"],
  ["requirements", ["hash"], "requirements.txt requirements.in constraints.txt requirements-dev.txt requirements-test.txt"],
  ["jsonc", C, "*.jsonc *.json5 *.code-workspace"],
  ["cue", ["slash"], "*.cue"],
  ["devicetree", C, "*.dts *.dtsi"],
  ["dhall", ["dash", "brace-dash"], "*.dhall", { commentsNest: true }],
  ["edn", ["double-semicolon", "semicolon"], "*.edn"],
  ["gettext", ["hash"], "*.po *.pot"],
  ["graphviz", [...C, "hash"], "*.gv *.dot"],
  ["hocon", ["hash", "slash"], "*.hocon"],
  ["kdl", C, "*.kdl", { commentsNest: true }],
  ["nginx", ["hash"], "nginx.conf *.nginx"],
  ["registry", ["semicolon"], "*.reg", { keepFirst: [lineStarting(/Windows Registry Editor|REGEDIT4/)] }],
  ["ron", C, "*.ron", { commentsNest: true }],
  ["systemd", ["hash", "semicolon"], "*.service *.socket *.timer *.mount *.desktop"],
  ["textproto", ["hash"], "*.textproto *.txtpb *.pbtxt"],
  ["turtle", ["hash"], "*.ttl"],
  ["txtar", ["hash"], "*.txtar"],
  ["xcconfig", ["slash"], "*.xcconfig"],
];

// biome-ignore format: one row a language
export const DOCUMENTS: readonly Row[] = [
  ["markdown", ["xml"], "*.md *.markdown *.rmd *.qmd", { keepFirst: [FRONT_MATTER, { pattern: /^(?:% [^\n]*\n){1,3}/y }] }],
  ["mdx", ["jsx"], "*.mdx", PAGE],
  ["apt", ["tilde-framed"], "*.apt"],
  ["asciidoc", ["slash", "asciidoc"], "*.adoc *.asciidoc", PAGE],
  ["bibtex", ["percent"], "*.bib", { unsafeInComment: /@/ }],
  ["mermaid", ["double-percent"], "*.mmd *.mermaid", PAGE],
  ["org", ["hash"], "*.org"],
  ["plantuml", ["apostrophe"], "*.puml *.plantuml"],
  ["restructuredtext", ["rst"], "*.rst", { unsafeInComment: /::|^[_[|]/m }],
  ["roff", ["roff"], "*.man *.roff *.mdoc", { keepFirst: [lineStarting(/'\\" /)] }],
  ["tex", ["percent"], "*.tex *.sty *.ltx *.cls", { keepFirst: [lineStarting(/%&|% ?!TeX/i)], provenBy: /^[%\\]/m }],
  ["texinfo", ["texinfo"], "*.texi *.texinfo", { keepFirst: [lineStarting(/\\input texinfo/)] }],
  ["typst", C, "*.typ", { commentsNest: true }],
];

export const PLAIN: readonly Row[] = [["text", ["text"], "*.txt"]];
