// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import {
  ASTRO_BELOW_COMMENT,
  DJANGO_OPENING,
  JEKYLL_EXCERPT,
  JINJA_OVERRIDE,
  LATE_EXTENDS,
  MINIFIED,
  MIXED_FREEMARKER,
  RENDERED_MARKDOWN,
} from "./hazards.js";
import type { Row } from "./language.js";
import {
  byCustom,
  CHARSET,
  DJANGO_TAGS,
  DOCTYPE,
  ERB_MAGIC,
  encodingLines,
  FREEMARKER_HEADER,
  JSON_FRONT_MATTER,
  lineStarting,
  METADATA_BLOCK,
  ORG_DRAWER,
  PAGE_DIRECTIVE,
  PANDOC_TITLE,
  USER_STYLE,
  XML_DECLARATION,
  YAML_MARKERS,
} from "./preambles.js";

const C = ["slash", "block"] as const;
const XML = { keepFirst: [XML_DECLARATION, DOCTYPE] };
/** Sass and Less move `@charset` to the top themselves, so it works below a header too. */
const SHEET = { keepFirst: [byCustom(CHARSET), USER_STYLE] };
const isTemplate = true;
const TEMPLATE = { isTemplate };
/** In Pug, Haml and their like, an indented first line would become part of the comment above it. */
const INDENTED = /^\s*?(?:^|\n)[ \t]+\S/;
const OUTLINE = { isTemplate, unsafeBelowHeader: INDENTED };
/** An indented tag. Some engines remove its indentation only at the start of a line, which a header would take. */
const INDENTED_TAG = /^[ \t]+(?:\{[%#]|<%[-_]|<#)/;
const RAZOR_DIRECTIVE =
  /^\s*(?:@\*[\s\S]*?\*@\s*)?@(?:page|model|using|inject|inherits|implements|layout|namespace|attribute|typeparam|rendermode|preservewhitespace|\w*TagHelper\w*|code|functions|section|ModelType|Imports)\b/;

/** Markup, style sheets and templates. */
// biome-ignore format: one row a language
export const MARKUP: readonly Row[] = [
  ["html", ["xml"], "*.html *.htm *.xhtml", { keepFirst: [XML_DECLARATION, DOCTYPE],
    // Text without any tag, such as a mail's subject, would show the comment.
    contradictedBy: /^(?![\s\S]*<[A-Za-z!?/])\s*\S/, hazards: [JEKYLL_EXCERPT] }],
  ["xml", ["xml"], "*.xml *.xsd *.xsl *.xslt *.dtd *.wsdl *.pom *.fml *.kml *.mxml *.tld *.tagx *.jspx *.plist *.xaml *.fxml *.resx *.nuspec *.csproj *.vbproj *.fsproj *.vcxproj *.props *.targets *.wxs *.wxi *.wxl *.qrc *.xlf *.rng *.ts",
    { ...XML, provenBy: /^\s*<(?:\?xml|!DOCTYPE TS|TS\b|!--)/,
    contradictedBy: /^\s*(?:\{[{%]|<%)/ }],
  ["svg", ["xml"], "*.svg", XML],
  ["vue", ["xml"], "*.vue"],
  ["svelte", ["xml"], "*.svelte"],
  ["astro", C, "*.astro", 
    { keepFirst: [lineStarting(/(?<=^\s{0,80})---/)], dialect: { when: /^(?!\s{0,80}---)/, style: "jsx" }, hazards: [ASTRO_BELOW_COMMENT] }],
  ["css", ["block"], "*.css *.pcss *.qss", { keepFirst: [CHARSET, USER_STYLE], hazards: [MINIFIED] }],
  ["scss", C, "*.scss", SHEET],
  ["sass", C, "*.sass", { ...SHEET, unsafeBelowHeader: INDENTED }],
  ["less", C, "*.less", SHEET],
  ["stylus", C, "*.styl", SHEET],
  ["asp", ["asp-inline"], "*.asp", { isTemplate, keepFirst: [PAGE_DIRECTIVE] }],
  ["aspx", ["jsp"], "*.aspx *.ascx *.master", TEMPLATE],
  ["blade", ["blade"], "*.blade.php", TEMPLATE],
  ["cfml", ["cfml"], "*.cfm *.cfc", { isTemplate, commentsNest: true, dialect: { when: /^(?:component|interface)\b|^\/[/*]/m, style: "slash" } }],
  // Jinja and Twig have {% extends %} too. A comment on each line works in all three.
  ["django", ["liquid", "jinja-lines"], "*.djhtml", { isTemplate, keepFirst: [DJANGO_TAGS], unsafeInComment: /\{%|#\}/,
    hazards: [LATE_EXTENDS], dialect: { when: new RegExp(DJANGO_OPENING), style: "jinja-lines" } }],
  ["eex", ["eex"], "*.eex *.heex *.leex", TEMPLATE],
  ["ejs", ["ejs"], "*.ejs", { isTemplate, unsafeInComment: /<%|%>/, unsafeBelowHeader: INDENTED_TAG }],
  ["erb", ["erb"], "*.erb *.rhtml", { isTemplate, keepFirst: [ERB_MAGIC], unsafeBelowHeader: /^(?:%|[ \t]+<%-)/ }],
  ["freemarker", ["freemarker"], "*.ftl *.ftlh *.ftlx",
    { isTemplate, keepFirst: [FREEMARKER_HEADER], hazards: [MIXED_FREEMARKER],
      dialect: { when: /^\s*\[#(?:ftl|--)|^(?![\s\S]*<#)[\s\S]*?\[(?:#[a-z-]{2}|@\w)/, style: "freemarker-square" } }],
  ["fluent", ["hash"], "*.ftl", { provenBy: /^(?![\s\S]*(?:[<[]#|\$\{))(?:#+ |[\s\S]*?(?:^|\n)-?[a-z][\w-]{0,80} =)/ }],
  ["go-template", ["go-template"], "*.gotmpl *.gohtml *.tpl *.tmpl", { isTemplate, provenBy: /\{\{/ }],
  ["haml", ["haml"], "*.haml *.scaml", { ...OUTLINE, keepFirst: [lineStarting(/^-#[^\n]{0,80}coding:/)] }],
  ["handlebars", ["handlebars", "mustache"], "*.hbs *.handlebars", TEMPLATE],
  ["jinja", ["jinja"], "*.j2 *.jinja *.jinja2 *.njk", { keepFirst: [lineStarting(/#jinja2:/)],
    isTemplate, unsafeBelowHeader: INDENTED_TAG, hazards: [JINJA_OVERRIDE] }],
  ["jsp", ["jsp"], "*.jsp *.jspf *.gsp", TEMPLATE],
  ["liquid", ["liquid"], "*.liquid", { isTemplate, unsafeInComment: /\{%/ }],
  ["mako", ["mako", "double-hash"], "*.mako", { isTemplate, keepFirst: [lineStarting(/##[^\n]{0,80}coding[:=]/), ...encodingLines("#")] }],
  ["mustache", ["mustache"], "*.mustache", TEMPLATE],
  ["mvel", ["mvel-inline"], "*.mv", { isTemplate, unsafeInComment: /\{/ }],
  ["pug", ["pug", "slash"], "*.pug *.jade", OUTLINE],
  ["razor", ["razor"], "*.cshtml *.vbhtml *.razor",
    { isTemplate, dialect: { when: RAZOR_DIRECTIVE, style: "razor-line" } }],
  ["slim", ["slim"], "*.slim", OUTLINE],
  ["smarty", ["smarty"], "*.smarty *.tpl", { isTemplate, provenBy: /\{(?:\*|if |foreach |include |extends )/ }],
  ["twig", ["jinja"], "*.twig", { isTemplate, unsafeBelowHeader: INDENTED_TAG }],
  ["velocity", ["velocity", "double-hash"], "*.vm *.vtl", TEMPLATE],
];

/** Configuration and data. */
// biome-ignore format: one row a language
export const DATA: readonly Row[] = [
  // YAML that opens with `{{` is a Helm template. Its `{{-` would pull the first line of content up into a `#` comment.
  ["yaml", ["hash"], "*.yaml *.yml *.raml *.cff .clang-format .clang-tidy",
    { keepFirst: YAML_MARKERS, dialect: { when: /^\s*\{\{/, style: "go-template" } }],
  ["toml", ["hash"], "*.toml Pipfile", { keepFirst: [byCustom(lineStarting(/#:schema\s/))] }],
  ["ini", ["hash", "semicolon"], "*.ini *.cfg .editorconfig .gitconfig .gitmodules .pylintrc .flake8 .coveragerc .npmrc",
    { dialect: { when: /^(?:\[PHP\]|(?:zend_)?extension ?=)/m, orNamed: /^(?:php[\w.-]*|[\w.-]*[-_.]php|\.user)\.ini$/i, style: "semicolon" } }],
  ["properties", ["hash", "exclamation"], "*.properties spring.factories"],
  ["dotenv", ["hash"], "*.env .env .env.*"],
  ["ignore-file", ["hash"], "*.gitignore *.dockerignore *.npmignore *.prettierignore *.eslintignore *.helmignore .gitattributes CODEOWNERS"],
  ["requirements", ["hash"], "requirements.txt requirements.in constraints.txt requirements-dev.txt requirements-test.txt"],
  ["jsonc", C, "*.jsonc *.json5 *.code-workspace", { holdsJson: true }],
  ["cue", ["slash"], "*.cue", { holdsJson: true }],
  ["devicetree", C, "*.dts *.dtsi"],
  ["dhall", ["dash", "brace-dash"], "*.dhall", { commentsNest: true }],
  ["edn", ["double-semicolon", "semicolon"], "*.edn"],
  ["gettext", ["hash"], "*.po *.pot"],
  ["graphviz", [...C, "hash"], "*.gv *.dot"],
  ["hocon", ["hash", "slash"], "*.hocon", { holdsJson: true }],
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
  ["markdown", ["xml"], "*.md *.markdown *.rmd *.qmd", { keepFirst: [PANDOC_TITLE, METADATA_BLOCK, JSON_FRONT_MATTER], hazards: [JEKYLL_EXCERPT, RENDERED_MARKDOWN] }],
  ["mdx", ["jsx"], "*.mdx"],
  ["apt", ["tilde-framed"], "*.apt"],
  ["asciidoc", ["slash", "asciidoc"], "*.adoc *.asciidoc"],
  ["bibtex", ["percent"], "*.bib", { unsafeInComment: /@/ }],
  ["mermaid", ["double-percent"], "*.mmd *.mermaid"],
  ["org", ["hash"], "*.org", { keepFirst: [ORG_DRAWER] }],
  ["plantuml", ["apostrophe"], "*.puml *.plantuml"],
  ["restructuredtext", ["rst"], "*.rst", { keepFirst: [METADATA_BLOCK], unsafeInComment: /::|^[_[|]/m,
    unsafeBelowHeader: INDENTED }],
  ["roff", ["roff"], "*.man *.roff *.mdoc", { keepFirst: [lineStarting(/'\\" /)] }],
  ["tex", ["percent"], "*.tex *.sty *.ltx *.cls", { keepFirst: [lineStarting(/%&/), byCustom(lineStarting(/% ?!TeX/i))], provenBy: /^[%\\]/m }],
  ["texinfo", ["texinfo"], "*.texi *.texinfo", { keepFirst: [lineStarting(/\\input texinfo/)] }],
  ["typst", C, "*.typ", { commentsNest: true }],
];

export const PLAIN: readonly Row[] = [["text", ["text"], "*.txt"]];
