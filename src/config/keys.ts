// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import type { Style } from "../languages/styles.js";
import { type Config, type DependencyConfig, FORMATS, type LanguageConfig, type PathConfig } from "./config.js";
import type { Shape } from "./shape.js";

const anyText: Shape = { kind: "text" };
const text: Shape = { kind: "text", pattern: /\S/, like: "text that is not empty" };
const flag: Shape = { kind: "switch" };
const year: Shape = { kind: "integer", least: 1900, most: 2099 };
const list = (of: Shape): Shape => ({ kind: "list", of });
const map = (of: Shape): Shape => ({ kind: "map", of });
const choice = (...of: string[]): Shape => ({ kind: "choice", of });
const either = (...of: Shape[]): Shape => ({ kind: "either", of });
const table = (keys: Record<string, Shape>, ...required: string[]): Shape =>
  required.length > 0 ? { kind: "table", keys, required } : { kind: "table", keys };
const like = (pattern: RegExp, description: string): Shape => ({ kind: "text", pattern, like: description });
const key = (shape: Shape, about: string): Shape => ({ ...shape, about });
const blanks: Shape = { kind: "integer", least: 0, most: 9 };
const texts = list(text);
const file = table({ file: text }, "file");

export const STYLE_KEYS: Record<keyof Style, Shape> = {
  first: key(anyText, "The line, or lines, above the text."),
  prefix: key(like(/^[^\n]*$/, "text on one line"), "What begins each line of text."),
  suffix: key(like(/^[^\n]*$/, "text on one line"), "What ends each line of text."),
  last: key(anyText, "The line, or lines, below the text."),
  inlineFirst: key(flag, "The first line of text follows `first` on its line, in place of the prefix."),
  inlineLast: key(flag, "`last` follows the last line of text on its line."),
  pad: key(flag, "Pad the text so that suffixes line up: to `width`, else to the longest line."),
  rule: key(like(/^\S+$/, "text without spaces"), "A character to draw a line with, above and below the text."),
  width: key({ kind: "integer", least: 1, most: 1000 }, "The length of rule lines (80) and of padded lines."),
  blankBefore: key(
    flag,
    "Under a line that stays first, write a blank line (true) or none (false). Unset keeps what is there.",
  ),
  blankAfter: key(blanks, "Blank lines that must follow the header (1)."),
  finalNewline: key(flag, "With false, the file's content follows on the closing line, as template languages need."),
  place: key(
    choice("top", "highest", "after-package"),
    "Where a new header goes. `top` is below all that stays first, and `highest` is above a doctype or Go build constraints.",
  ),
};

const LANGUAGE_KEYS: Record<keyof LanguageConfig, Shape> = {
  style: key(either(text, texts), "Comment styles. The first is written and all are accepted."),
  bareMarks: key(
    list(choice("none", "above", "below", "both")),
    "Where a line with only the comment mark stands beside the text. The first is written and all are accepted.",
  ),
  blankAfter: key(
    either(blanks, list(blanks)),
    "Blank lines that must follow the header. Of a list, the first is written and all are accepted.",
  ),
  keepFirst: key(texts, "More lines that stay above the header, with `*` for any text."),
  emptyFiles: key(choice("check", "skip"), "Whether a file with only white space needs a header (`check`)."),
  edits: key(choice("all", "add-only", "update-only"), "Which edits `--fix` may make (`all`)."),
};

export const PATH_KEYS: Record<keyof PathConfig, Shape> = {
  author: key(text, "The copyright holder: `<<AUTHOR>>`."),
  license: key(text, "An SPDX expression: `<<LICENSE>>`. Alone, it gives the two-line SPDX header."),
  notice: key(flag, "Use the licence's standard notice as the header."),
  noticePreamble: key(text, "The text above the notices of several licences."),
  noticeSeparator: key(text, "The line between the notices of several licences."),
  header: key(text, "The header's text, without comment marks."),
  headerFile: key(text, "A file that holds the header's text."),
  acceptedHeaders: key(list(either(text, file)), 'Further headers that pass: texts, or `{ file = "…" }`.'),
  templates: key(text, "A folder of `.boilertmpl` files."),
  match: key(
    choice("exact", "text", "years"),
    "What is compared: every character (`exact`), the words, or only the author's years.",
  ),
  otherHolders: key(flag, "Allow other holders' copyright lines beside ours."),
  foreign: key(choice("report", "add", "replace"), "What `--fix` does about another party's notice (`report`)."),
  formerAuthors: key(texts, "Holders that `--fix` replaces with `author`."),
  formerHeaders: key(
    list(either(text, file, table({ start: text, end: text }, "start"))),
    'Headers that `--fix` replaces: texts, `{ file = "…" }` or `{ start = "…", end = "…" }`.',
  ),
  years: key(
    either(
      like(
        /^(?:any|optional|single|current|project|git|none|\d{4}(?:(?: ?[-–] ?|, ?)\d{4})*)$/,
        "any, optional, single, current, project, git, none, a year or a range",
      ),
      year,
    ),
    "The year policy (`any`).",
  ),
  year: key(year, "This year, for runs that must not depend on the date."),
  startYear: key(either(year, choice("any")), "The year at which ranges start, or `any` to keep each header's own."),
  yearSeparator: key(
    like(/^(?: ?[-–] ?|, ?)$/, 'a dash or a comma, as in "-", " - " or ", "'),
    "How a range is spelled (`-`).",
  ),
  languages: key(
    either(text, texts),
    "Languages and groups to check, or `all`; `!` before a language leaves it out. With a header text the default is `code`.",
  ),
  generatedMarkers: key(texts, "Text that marks a file as generated, in a comment in its first 30 lines."),
  exempt: key(flag, "Ask no file here for a header."),
  unknownTypes: key(choice("skip", "report"), "Whether a file of no known type is a finding (`skip`)."),
  notebookTags: key(texts, "Tags for a notebook's header cell."),
  environment: key(texts, "Environment variables that the header may use as markers."),
  variables: key(map(either(anyText, { kind: "integer", least: 0, most: 1e9 })), "Values for markers of your own."),
  types: key(map(text), "File name patterns, each with the language that it is."),
  styles: key(map(table(STYLE_KEYS)), "Comment styles of your own, by name."),
  ...LANGUAGE_KEYS,
  language: key(map(table(LANGUAGE_KEYS)), "The six keys above, for one language. A new name defines a language."),
};

export const DEPENDENCY_KEYS: Record<keyof DependencyConfig, Shape> = {
  from: key(either(text, texts), "Manifests, lock files, bills of materials or Python environments."),
  allow: key(texts, "Rules that approve a dependency."),
  deny: key(texts, "Rules that refuse one, whatever approves it."),
  licenses: key(
    map(text),
    "A person's verdicts: the licence of each `name@version`, or of each `name@sha256:…` for as long as its licence files stay the same.",
  ),
  development: key(flag, "Judge development dependencies too."),
  message: key(text, "Your own advice, added to each finding."),
  thirdParty: key(
    like(/\.(?:md|txt|csv|json)$|(?:^|[/\\])[^.]+$/i, "a file name that ends in .md, .txt, .csv or .json"),
    "The file of third-party notices to check and to write.",
  ),
  texts: key(map(text), "For the notices: a file with the licence text of each `name` or `name@version`."),
  extra: key(
    list(table({ name: text, version: text, license: text, address: text, file: text }, "name", "license")),
    "For the notices: things that ship and that no manifest lists.",
  ),
};

export const CONFIG_KEYS: Record<keyof Config, Shape> = {
  ...PATH_KEYS,
  root: key(flag, "Read no config above this one."),
  format: key(
    choice(...FORMATS),
    "The format of the report. The default is `full` in a terminal and `text` elsewhere.",
  ),
  reuse: key(flag, "Check against the REUSE specification, in place of one header."),
  include: key(texts, "Check only what these patterns match."),
  includeFrom: key(texts, "Files of `include` patterns, one a line."),
  skip: key(texts, "Names, paths and globs to leave out."),
  skipFrom: key(texts, "Files of `skip` patterns, one a line."),
  defaultSkips: key(flag, "With false, enter `vendor` and the other folders that are skipped by default."),
  gitignore: key(
    either(flag, choice("untracked")),
    "With false, do not read `.gitignore` files. With `untracked`, they spare what git tracks.",
  ),
  baseline: key(text, "A file of findings that are known and tolerated for now."),
  forceSkip: key(flag, "Apply skip rules to paths named on the command line too."),
  allowEmpty: key(flag, "Pass when a folder or glob holds no file to check."),
  pathRoot: key(text, "The folder that `<<FILEPATH>>` starts from."),
  ignoreCommits: key(list(like(/^[0-9a-fA-F]{7,64}$/, "a commit hash")), "Commits that do not count as a change."),
  licenseDir: key(text, "A folder of your own licences: `ID.txt` and `ID.notice.txt`."),
  licenseFile: key(
    either(flag, like(/^[^/\\]+$/, "a file name")),
    "Check the licence file: true for `LICENSE`, or its name.",
  ),
  licenseFileCopyright: key(text, "A copyright line that the licence file must hold, with markers."),
  licenseFileExtra: key(
    list(either(text, file)),
    'Further text that the licence file may hold, once a person has read it: texts, or `{ file = "…" }`.',
  ),
  dependencies: key(table(DEPENDENCY_KEYS), "The dependency policy."),
  overrides: key(
    list(table({ paths: texts, ...PATH_KEYS }, "paths")),
    "Other settings for some `paths`. Later ones win.",
  ),
};

export const CONFIG_SHAPE: Shape = table(CONFIG_KEYS);
