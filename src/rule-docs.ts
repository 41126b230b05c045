// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What each rule id means. This one table makes `--explain RULE-ID`, docs/rules.md and the help in a SARIF report.

export interface RuleDoc {
  readonly title: string;
  /** What the rule checks, and what --fix does about it. */
  readonly checks: string;
  readonly wrong: string;
  readonly right: string;
  /** The config keys that affect the rule. */
  readonly settings: string;
}

const HEADER = "# Copyright 2026 Acme\n# SPDX-License-Identifier: MIT";
const RIGHT_FILE = `${HEADER}\n\nimport os`;
// The tags are put together here so that a REUSE tool does not read this file's examples as its own licence.
const tag = (name: string, value: string): string => `# SPDX-${name}: ${value}`;
const HOLDER_TAG = tag("FileCopyrightText", "2026 Acme");
const licenseTag = (expression: string): string => tag("License-Identifier", expression);

/** Every rule id. Ids never change. The examples assume `license = "MIT"` and `author = "Acme"`. */
export const RULES = {
  "header-missing": {
    title: "The file has no licence header",
    checks:
      "Each checked file must start with the header. A shebang and other lines that must be first may stand above it. --fix adds the header.",
    wrong: "import os",
    right: RIGHT_FILE,
    settings: "author license header languages skip generated-markers empty-files",
  },
  "header-author": {
    title: "The header names another holder",
    checks:
      "The copyright line must name your holder. --fix does not change another party's notice. It replaces a name only if former-authors lists it.",
    wrong: HEADER.replace("Acme", "Other Ltd"),
    right: HEADER,
    settings: "author former-authors other-holders foreign skip overrides",
  },
  "header-license": {
    title: "The file has a notice for another licence",
    checks:
      "The comments that open a file must not name other terms in place of your header. Any mention of a licence there counts, also without a holder. --fix leaves such a file alone.",
    wrong: "# GNU General Public License v3 (see COPYING)",
    right: HEADER,
    settings: "license accepted-headers former-headers foreign skip overrides",
  },
  "header-year": {
    title: "The header's years are malformed or out of date",
    checks:
      "The years on your copyright line must follow the year policy. By default any well-formed year, range or list passes. --fix writes the right years.",
    wrong: "# Copyright 2026-2019 Acme",
    right: "# Copyright 2019-2026 Acme",
    settings: "years year start-year year-separator ignore-commits",
  },
  "header-text": {
    title: "The header's text differs",
    checks:
      "The header must match the required text, character for character. --fix repairs typos, spacing, wrapping and comment marks. It reports a real word that differs, because that word may change the meaning.",
    wrong: HEADER.replace("Identifier", "Identifer"),
    right: HEADER,
    settings: "header match style accepted-headers former-headers",
  },
  "header-spacing": {
    title: "No blank line follows the header",
    checks:
      "A blank line must separate the header from the rest of the file, so that no tool takes it for documentation. --fix adds the line.",
    wrong: `${HEADER}\nimport os`,
    right: RIGHT_FILE,
    settings: "blank-after match",
  },
  "header-duplicate": {
    title: "The header appears twice",
    checks:
      "A second copy of the header must not follow within twelve lines. --fix deletes a copy that is directly below the first, and keeps the years of both.",
    wrong: `${HEADER}\n\n${RIGHT_FILE}`,
    right: RIGHT_FILE,
    settings: "header",
  },
  "header-position": {
    title: "The header is in the wrong place",
    checks:
      "The header must be above all code and other comments, and below any line that works only at the top, such as a shebang. --fix moves it past comments and such lines. It does not move a header that is below code.",
    wrong: `${HEADER}\n\n#!/bin/sh`,
    right: `#!/bin/sh\n${HEADER}`,
    settings: "keep-first",
  },
  "header-present": {
    title: "The header could not be removed",
    checks:
      "--remove reports a file from which it cannot safely delete your header. One cause is a comment that your line shares with another holder's.",
    wrong: "# Copyright 2026 Acme\n# Copyright 2020 Other Ltd",
    right: "# Copyright 2020 Other Ltd",
    settings: "other-holders",
  },
  "unknown-type": {
    title: "The file is of no known type",
    checks:
      'With unknown-types = "report", each file must be in a known language or be skipped. That way no new kind of file goes unchecked by accident.',
    wrong: 'unknown-types = "report"   # and the project has a file rules.xyz',
    right: 'unknown-types = "report"\n[types]\n"*.xyz" = "shell"',
    settings: "unknown-types types skip",
  },
  "license-file-missing": {
    title: "The project has no licence file",
    checks: "The project's folder must have a file with the text of its licence. --fix creates it.",
    wrong: "README.md  src/",
    right: "LICENSE  README.md  src/",
    settings: "license-file license",
  },
  "license-file-duplicate": {
    title: "The project has several licence files",
    checks: "A project with one licence must have one licence file, so that no reader has to guess which one holds.",
    wrong: "COPYING  LICENSE",
    right: "LICENSE",
    settings: "license-file",
  },
  "license-file-name": {
    title: "The licence file has another name",
    checks:
      "The licence file must be called LICENSE, or the name that license-file gives. --fix renames it, unless a manifest refers to the old name.",
    wrong: "LICENCE.txt",
    right: "LICENSE",
    settings: "license-file",
  },
  "license-file-text": {
    title: "The licence file is not the configured licence",
    checks:
      "The file must hold the licence word for word. Wrapping, a title, copyright lines and credits may differ. Any other added or missing word is reported. --fix never overwrites a licence.",
    wrong: "…to deal in the Software for non-commercial purposes…",
    right: "…to deal in the Software without restriction…",
    settings: "license license-file-extra license-dir",
  },
  "license-file-copyright": {
    title: "The licence file's copyright line is missing or out of date",
    checks:
      "If the licence has a place for a copyright line, that line must name your holder, with years that follow the year policy. --fix writes it.",
    wrong: "Copyright (c) [year] [fullname]",
    right: "Copyright (c) 2026 Acme",
    settings: "author years license-file-copyright former-authors",
  },
  "manifest-license": {
    title: "A package manifest names another licence",
    checks: "If package.json, Cargo.toml, pyproject.toml or pom.xml names a licence, it must be the configured one.",
    wrong: '{ "license": "ISC" }',
    right: '{ "license": "MIT" }',
    settings: "license license-file",
  },
  "dependency-denied": {
    title: "The policy does not allow a dependency",
    checks: "An allow rule must approve each package that you ship, and no deny rule may match it.",
    wrong: 'allow = ["MIT"]   # and a package is under ISC',
    right: 'allow = ["MIT", "ISC"]',
    settings: "dependencies.allow dependencies.deny dependencies.development",
  },
  "third-party-missing": {
    title: "The file of third-party notices does not exist",
    checks: "If you name a file of third-party notices, it must exist. --fix writes it.",
    wrong: "boilersuite --dependencies go.mod --third-party NOTICES.md",
    right: "boilersuite --dependencies go.mod --third-party NOTICES.md --fix",
    settings: "dependencies.third-party dependencies.from",
  },
  "third-party-stale": {
    title: "The file of third-party notices is out of date",
    checks:
      "The file must be exactly what --fix would write for the packages that ship now. --fix replaces a file that boilersuite did not write only if you add --force.",
    wrong: "left-pad@1.2.0   # in the notices, while 1.3.0 is installed",
    right: "left-pad@1.3.0",
    settings: "dependencies.third-party dependencies.extra",
  },
  "third-party-text-missing": {
    title: "A package has no licence text for the third-party notices",
    checks:
      "Each package that ships needs a licence file, or a declared licence whose standard text boilersuite has. boilersuite never invents a text, so it does not write the notices until every package has one.",
    wrong: "[dependencies.texts]   # and left-pad has no licence file and declares no licence",
    right: '[dependencies.texts]\nleft-pad = "legal/left-pad.txt"',
    settings: "dependencies.texts dependencies.licenses",
  },
  "dependency-unlicensed": {
    title: "A dependency's licence is not declared, or its text is not understood",
    checks:
      "Each package must declare its licence, or have licence files that are understood word for word. For any other package, a person must read the terms and record the result.",
    wrong: '[dependencies]\nallow = ["MIT"]   # and left-pad 1.0.0 declares no licence',
    right: '[dependencies]\nallow = ["MIT"]\nlicenses = { "left-pad@1.0.0" = "MIT" }',
    settings: "dependencies.licenses dependencies.allow",
  },
  "reuse-copyright-missing": {
    title: "The file has no copyright notice",
    checks:
      "Under REUSE, each file needs a copyright notice: in the file, in a .license file beside it, or in REUSE.toml. --fix adds one if author and license are set.",
    wrong: licenseTag("MIT"),
    right: `${HOLDER_TAG}\n${licenseTag("MIT")}`,
    settings: "reuse author skip",
  },
  "reuse-license-missing": {
    title: "The file has no licence tag",
    checks:
      "Under REUSE, each file needs a licence tag: in the file, in a .license file beside it, or in REUSE.toml. --fix adds one if author and license are set.",
    wrong: HOLDER_TAG,
    right: `${HOLDER_TAG}\n${licenseTag("MIT")}`,
    settings: "reuse license skip",
  },
  "reuse-expression": {
    title: "A licence tag is not an SPDX expression",
    checks: "The value of a licence tag must be SPDX ids joined by AND, OR and WITH.",
    wrong: licenseTag("MIT, Apache 2"),
    right: licenseTag("MIT OR Apache-2.0"),
    settings: "reuse",
  },
  "reuse-snippet": {
    title: "A snippet is never closed",
    checks: "Each part of a file that has its own licence must be closed, so that it is clear where that licence ends.",
    wrong: "# SPDX-SnippetBegin\nx = 1",
    right: "# SPDX-SnippetBegin\nx = 1\n# SPDX-SnippetEnd",
    settings: "reuse",
  },
  "reuse-license-unknown": {
    title: "A licence tag has an unknown id",
    checks: "Each id must be on the SPDX list, in the same letter case, or start with LicenseRef-.",
    wrong: licenseTag("Apache2"),
    right: licenseTag("Apache-2.0"),
    settings: "reuse",
  },
  "reuse-license-deprecated": {
    title: "A licence id is deprecated",
    checks: "An id that SPDX has replaced must not be used. The old GNU ids do not say whether later versions apply.",
    wrong: licenseTag("GPL-3.0"),
    right: licenseTag("GPL-3.0-or-later"),
    settings: "reuse",
  },
  "reuse-license-denied": {
    title: "The policy does not allow a file's licence",
    checks:
      "Under REUSE, a [dependencies] table without a from key applies to the licences of the project's own files.",
    wrong: `${licenseTag("GPL-3.0-only")}   # under deny = ["GPL-*"]`,
    right: licenseTag("MIT"),
    settings: "reuse dependencies.allow dependencies.deny",
  },
  "reuse-text-missing": {
    title: "A licence in use has no text in LICENSES",
    checks: "For each id that a tag uses, the folder LICENSES must have that licence's text. --fix creates the file.",
    wrong: "LICENSES/   # is empty, and a file is tagged MIT",
    right: "LICENSES/MIT.txt",
    settings: "reuse",
  },
  "reuse-text-unused": {
    title: "LICENSES has the text of a licence that no file uses",
    checks: "Each text in LICENSES must be used by some file, so that the folder shows the project's real licences.",
    wrong: "LICENSES/ISC.txt  LICENSES/MIT.txt   # and no file is tagged ISC",
    right: "LICENSES/MIT.txt",
    settings: "reuse",
  },
  "reuse-text-name": {
    title: "A file in LICENSES is not named after an SPDX id",
    checks: "Each file in LICENSES must be named after the id of its licence, with an extension.",
    wrong: "LICENSES/mit-licence",
    right: "LICENSES/MIT.txt",
    settings: "reuse",
  },
} as const satisfies Record<string, RuleDoc>;

export type RuleId = keyof typeof RULES;

export const isRuleId = (text: string): text is RuleId => Object.hasOwn(RULES, text);

/** A rule's entry as plain text. */
export function ruleAsText(id: RuleId): string {
  const { title, checks, wrong, right, settings } = RULES[id];
  const indented = (text: string): string => text.replace(/^(?=.)/gm, "    ");
  const parts = [
    `${id}: ${title}`,
    checks,
    `Wrong:\n${indented(wrong)}`,
    `Right:\n${indented(right)}`,
    `Settings: ${settings.replaceAll(" ", ", ")}`,
  ];
  return `${parts.join("\n\n")}\n`;
}

/** The same entry in Markdown, without its heading. */
export function ruleAsMarkdown(id: RuleId): string {
  const { title, checks, wrong, right, settings } = RULES[id];
  const fenced = (text: string): string => `\`\`\`text\n${text}\n\`\`\``;
  const keys = settings.split(" ").map((key) => `\`${key}\``);
  const prose = checks.replace(/--[a-z-]+/g, "`$&`");
  return [
    `**${title}.** ${prose}`,
    "Wrong:",
    fenced(wrong),
    "Right:",
    fenced(right),
    `Settings: ${keys.join(", ")}`,
  ].join("\n\n");
}
