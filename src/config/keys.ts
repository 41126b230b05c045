// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { FORMATS, ORIGIN_KINDS } from "../finding.js";
import type { Style } from "../languages/styles.js";
import type { Config, DependencyConfig, LanguageConfig, PathConfig } from "./config.js";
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
const originKinds = either(choice(...ORIGIN_KINDS, "all"), list(choice(...ORIGIN_KINDS, "all")));
const noticesName = like(
  /\.(?:md|txt|csv|json)$|(?:^|[/\\])[^.]+$/i,
  "a file name that ends in .md, .txt, .csv or .json",
);
const file = table({ file: text }, "file");

export const STYLE_KEYS: Record<keyof Style, Shape> = {
  first: key(anyText, "The line or lines that open the comment, such as `/*`."),
  prefix: key(like(/^[^\n]*$/, "text on one line"), "The text at the start of each line, such as `// `."),
  suffix: key(like(/^[^\n]*$/, "text on one line"), "The text at the end of each line."),
  last: key(anyText, "The line or lines that close the comment, such as ` */`."),
  inlineFirst: key(flag, "If true, the header text starts on the same line as `first`, as in `/* Copyright`."),
  inlineLast: key(flag, "If true, `last` stands at the end of the last line of text, and not on a line of its own."),
  pad: key(
    flag,
    "If true, spaces are added so that the suffixes line up. Each line is as long as `width`, or else as the longest line.",
  ),
  rule: key(
    like(/^\S+$/, "text without spaces"),
    "A character, such as `#`, that is repeated to draw a line above and below the text.",
  ),
  width: key(
    { kind: "integer", least: 1, most: 1000 },
    "The length of the lines that `rule` draws, which is 80 by default, and of lines under `pad`.",
  ),
  blankBefore: key(
    flag,
    "Whether `--fix` puts a blank line between a line such as a shebang and the header. If it is not set, the file keeps what it has.",
  ),
  blankAfter: key(blanks, "The number of blank lines that must follow the header. The default is 1."),
  finalNewline: key(
    flag,
    "If false, the file's content starts right after `last`, on the same line. In a template language, a line break there would appear in the output.",
  ),
  place: key(
    choice("top", "highest", "after-package"),
    "Where `--fix` puts a new header. With `top`, it goes below opening lines such as a shebang, a doctype or Go build constraints. With `highest`, it goes above the last two, but still below a shebang. With `after-package`, it goes below the `package` line.",
  ),
};

const LANGUAGE_KEYS: Record<keyof LanguageConfig, Shape> = {
  style: key(
    either(text, texts),
    "The comment style of the header. If you list several, all of them pass, and `--fix` writes the first.",
  ),
  bareMarks: key(
    list(choice("none", "above", "below", "both")),
    "Whether a line with only the comment mark, such as `#`, stands `above` the header text, `below` it, at `both` places or at `none`. All listed layouts pass, and `--fix` writes the first.",
  ),
  blankAfter: key(
    either(blanks, list(blanks)),
    "The number of blank lines that must follow the header. If you list several, all of them pass, and `--fix` writes the first.",
  ),
  keepFirst: key(texts, "Further lines that stay above the header, as a shebang does. A `*` stands for any text."),
  emptyFiles: key(
    choice("check", "skip"),
    "With `skip`, a file that holds only white space needs no header. The default is `check`.",
  ),
  edits: key(
    choice("all", "add-only", "update-only"),
    "Whether `--fix` may only add missing headers, only change existing ones, or do both. The default is `all`.",
  ),
};

export const PATH_KEYS: Record<keyof PathConfig, Shape> = {
  author: key(text, "The copyright holder. It fills the marker `<<AUTHOR>>`."),
  acceptedAuthors: key(texts, "Further holders that pass in place of `author`. A `*` stands for any text."),
  copyrightLine: key(
    choice("exact", "any-form"),
    'With `any-form`, the copyright line may differ in its sign, its punctuation, an address and "All rights reserved". The default is `exact`.',
  ),
  license: key(
    text,
    "The licence, as an SPDX id or expression. It fills the marker `<<LICENSE>>`. If you set no header text, the header is a copyright line and an SPDX tag.",
  ),
  notice: key(flag, "If true, the header is the notice that the licence itself prescribes."),
  noticePreamble: key(text, "With `notice` and several licences, this text stands above the first notice."),
  noticeSeparator: key(text, "With `notice` and several licences, this line stands between two notices."),
  header: key(text, "The header's text, without comment marks."),
  headerFile: key(text, "A file that holds the header's text."),
  acceptedHeaders: key(
    list(either(text, file)),
    'Further headers that also pass. Each entry is a text, or `{ file = "…" }` to read it from a file.',
  ),
  templates: key(text, "A folder of `.boilertmpl` files."),
  match: key(
    choice("exact", "text", "years"),
    "Whether to compare every character (`exact`, the default), only the words (`text`), or only the years on your copyright lines (`years`).",
  ),
  otherHolders: key(flag, "If true, a header may have other holders' copyright lines next to yours."),
  foreign: key(
    choice("report", "add", "replace"),
    "Whether `--fix` reports another party's notice (the default), adds your header above it, or replaces it.",
  ),
  formerAuthors: key(texts, "Your earlier names. `--fix` replaces them with `author`."),
  formerHeaders: key(
    list(either(text, file, table({ start: text, end: text }, "start"))),
    'Your earlier headers, which `--fix` replaces. Each entry is a text, `{ file = "…" }`, or `{ start = "…", end = "…" }` with text from the first and last lines.',
  ),
  years: key(
    either(
      like(
        /^(?:any|optional|single|current|project|git|none|\d{4}(?:(?: ?[-–] ?|, ?)\d{4})*)$/,
        "any, optional, single, current, project, git, none, a year or a range",
      ),
      year,
    ),
    "Which years a header must have. The default is `any`.",
  ),
  year: key(year, "The year to use as the current year, so that the result does not depend on the date."),
  startYear: key(
    either(year, choice("any")),
    "The year at which every range must start. With `any`, each header keeps its own first year.",
  ),
  yearSeparator: key(
    like(/^(?: ?[-–] ?|, ?)$/, 'a dash or a comma, as in "-", " - " or ", "'),
    "The text between the two years of a range. The default is `-`.",
  ),
  languages: key(
    either(text, texts),
    "The languages and groups to check, or `all`. Put `!` before a language to leave it out. If a licence or a header text is set, the default is `code`.",
  ),
  generatedMarkers: key(
    texts,
    "A file needs no header if a comment in its first 30 lines contains one of these texts.",
  ),
  autoSkip: key(
    originKinds,
    "The kinds of file that are not checked if there is evidence for them: `generated`, `vendored`, `test-data`, `submodules` or `all`.",
  ),
  fixAnyway: key(
    originKinds,
    "The kinds of file to which `--fix` adds your header in spite of such evidence. It takes the same values as `auto-skip`.",
  ),
  exempt: key(flag, "If true, the files need no header."),
  unknownTypes: key(
    choice("skip", "report"),
    "With `report`, a file of no known type is a finding. The default is `skip`.",
  ),
  notebookTags: key(texts, "The tags that `--fix` gives to the header's cell in a Jupyter notebook."),
  environment: key(texts, "The names of environment variables that the header may use as markers."),
  variables: key(map(either(anyText, { kind: "integer", least: 0, most: 1e9 })), "Values for markers of your own."),
  types: key(map(text), 'The language of the files that each pattern matches, as in `"*.inc" = "php"`.'),
  styles: key(map(table(STYLE_KEYS)), "Comment styles of your own, by name."),
  ...LANGUAGE_KEYS,
  language: key(
    map(table(LANGUAGE_KEYS)),
    "Sets `style`, `bare-marks`, `blank-after`, `keep-first`, `empty-files` or `edits` for one language. A name that boilersuite does not know defines a new language.",
  ),
};

export const DEPENDENCY_KEYS: Record<keyof DependencyConfig, Shape> = {
  from: key(
    either(text, texts),
    "The sources that list your packages: manifests, lock files, bills of materials or Python environments.",
  ),
  allow: key(texts, "Rules that approve a dependency."),
  deny: key(
    texts,
    "Rules that refuse a dependency, even if an allow rule approves it. They add to those of outer and shared configs.",
  ),
  licenses: key(
    map(text),
    "Licences that you have determined yourself. A key `name@version` holds for that version, and a key `name@sha256:…` holds until the package's licence files change.",
  ),
  development: key(flag, "If true, development dependencies are checked too."),
  bundled: key(
    texts,
    "The development packages that your build puts into what ships. They ship with all that they need. A `*` stands for any text.",
  ),
  pythonEnvironment: key(
    text,
    "The Python environment that holds the packages of `uv.lock` or `poetry.lock`, if it is not where those tools put it.",
  ),
  own: key(
    texts,
    "The names of your company's packages. They need no licence and are not in the notices, but what they depend on is checked. A `*` stands for any text.",
  ),
  versions: key(flag, "If false, the third-party notices leave out the packages' versions."),
  message: key(text, "Your own advice, which is added to each finding."),
  thirdParty: key(
    either(noticesName, list(noticesName)),
    "The file or files of third-party notices to check and to write.",
  ),
  texts: key(
    map(text),
    "For a package that has no licence text, the file that holds it. The key is `name` or `name@version`.",
  ),
  extra: key(
    list(table({ name: text, version: text, license: text, address: text, file: text }, "name", "license")),
    "Further entries for the notices, for things that you ship and that no manifest lists.",
  ),
};

export const CONFIG_KEYS: Record<keyof Config, Shape> = {
  ...PATH_KEYS,
  extends: key(
    either(text, texts),
    "Configs to build on, by path. They apply first. Their patterns and the project's own files start at this config's folder.",
  ),
  root: key(flag, "If true, configs in the folders above this one are not read."),
  format: key(
    choice(...FORMATS),
    "The format of the report. The default is `full` in a terminal and `text` elsewhere.",
  ),
  reuse: key(flag, "If true, files are checked against the REUSE specification, and not for one header."),
  include: key(texts, "If set, only the files that these patterns match are checked."),
  includeFrom: key(texts, "Files that hold more `include` patterns, one on each line."),
  skip: key(texts, "Patterns for the files and folders that are not checked."),
  skipFrom: key(texts, "Files that hold more `skip` patterns, one on each line."),
  defaultSkips: key(flag, "If false, `vendor` and the other folders that are skipped by default are checked too."),
  gitignore: key(
    either(flag, choice("untracked")),
    "If false, `.gitignore` files are not read. With `untracked`, they hide only the files that git does not track.",
  ),
  baseline: key(text, "A file that lists known findings. The check does not fail on those."),
  forceSkip: key(flag, "If true, the skip rules also apply to paths that you name on the command line."),
  allowEmpty: key(flag, "If true, a folder or glob with no file to check is not an error."),
  pathRoot: key(text, "The folder that `<<FILEPATH>>` starts from."),
  ignoreCommits: key(
    list(like(/^[0-9a-fA-F]{7,64}$/, "a commit hash")),
    'With `years = "git"`, these commits do not count as a change to a file.',
  ),
  licenseDir: key(
    text,
    "A folder with your own licences. Each has its text in `ID.txt`, and may have a notice in `ID.notice.txt`.",
  ),
  licenseFile: key(
    either(flag, like(/^[^/\\]+$/, "a file name")),
    "Turns on the check of the licence file. Write `true` if the file is called `LICENSE`, or else write its name.",
  ),
  licenseFileCopyright: key(
    text,
    "A copyright line that the licence file must hold. It may contain markers such as `<<YEAR>>`.",
  ),
  licenseFileExtra: key(
    list(either(text, file)),
    'Text that the licence file may hold besides the licence. Each entry is a text, or `{ file = "…" }` to read it from a file.',
  ),
  dependencies: key(table(DEPENDENCY_KEYS), "The settings for checking dependencies and for third-party notices."),
  overrides: key(
    list(table({ paths: texts, ...PATH_KEYS }, "paths")),
    "Entries that each have `paths` and other settings for those paths. If two entries set the same key for a file, the later one wins.",
  ),
};

export const CONFIG_SHAPE: Shape = table(CONFIG_KEYS);
