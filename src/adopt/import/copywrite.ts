// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { parseHcl } from "../../formats/hcl.js";
import { textAt, textsAt, valueAt } from "../../formats/values.js";
import type { Style } from "../../languages/styles.js";
import { currentId } from "../../licenses/catalog.js";
import { expressionProblem } from "../../licenses/expression.js";
import { isYear } from "../../licenses/vocabulary.js";
import { commonestHeader } from "../learn.js";
import { coverageOf, extensions, type TypeRow } from "./coverage.js";
import { brokenConfig, type Importer, type LeftOut, otherKeys } from "./translation.js";

const SOURCE = ".copywrite.hcl";
const [DEFAULT_HOLDER, FORMER_HOLDER] = ["IBM Corp.", "HashiCorp, Inc."];
const KEYS = ["license", "copyright_holder", "copyright_year", "ignore_year1", "header_ignore"];
const ALWAYS_IGNORED = ["/.github/workflows/", "/.github/dependabot.yml", "node_modules", `/${SOURCE}`];

const line = (prefix: string): Style => ({ prefix, blankBefore: false });
const block = (first: string, prefix: string, last: string): Style => ({ first, prefix, last, blankBefore: false });
// biome-ignore format: one row a style
const TYPES: readonly (readonly [name: string, style: Style, patterns: string])[] = [
  ["hashes", line("# "), `${extensions("py sh bash zsh yaml yml rb ru tcl hcl tf tfvars nomad bzl pl pp ps1 psd1 psm1 txtar sentinel cmake cmake.in dockerfile")} Dockerfile Gemfile CMakeLists.txt`],
  ["slashes", { ...line("// "), place: "highest" }, extensions("go cc cpp cs hh hpp m mm proto rs swift dart groovy v sv lr php")],
  ["doc-block", block("/**", " * ", " */"), extensions("js mjs cjs jsx ts tsx gjs gts css scss sass")],
  ["star-block", block("/*", " * ", " */"), extensions("c h gv java scala kt kts")],
  ["markup", block("<!--", " ", "-->"), extensions("xml html htm vue wxi wxl wxs")],
  ["semicolons", line(";; "), "*.el *.lisp"],
  ["percents", line("% "), "*.erl"],
  ["dashes", line("-- "), "*.hs *.sql *.sdl"],
  ["hbs-block", block("{{!", "  ", "}}"), "*.hbs"],
  ["ejs-block", block("<%/*", "  ", "*/%>"), "*.ejs"],
  ["ocaml-block", block("(**", "   ", "*)"), extensions("ml mli mll mly")],
];

export const copywrite: Importer = {
  detect: (tree) => (tree.files.includes(SOURCE) ? SOURCE : undefined),
  translate: (tree, source) => {
    const keys = parseHcl(tree.read(source) ?? "", tree.toDisplayPath(source));
    const project = valueAt(keys, "project");
    const given = textAt(project, "license");
    const problem = given && expressionProblem(currentId(given));
    if (problem) throw brokenConfig(tree, source, problem, given);
    const year = textAt(project, "copyright_year")?.replace(/^0$/, "") || undefined;
    if (year && !isYear(year)) throw brokenConfig(tree, source, "copyright_year is not a year", "copyright_year");

    // Releases before v0.23 wrote no year. The files show which one the project runs.
    const commonest = commonestHeader(tree, tree.files)[0]?.text ?? "";
    const holder = textAt(project, "copyright_holder");
    const isOld = commonest.split("\n")[0] === `Copyright (c) ${holder ?? FORMER_HOLDER}`;
    const author = holder ?? (isOld ? FORMER_HOLDER : DEFAULT_HOLDER);
    const license = given && currentId(given);
    const tag = given ? `\nSPDX-License-Identifier: ${given === license ? "<<LICENSE>>" : given}` : "";
    const [dated, undated] = [`Copyright <<AUTHOR>> <<YEAR>>${tag}`, `Copyright (c) <<AUTHOR>>${tag}`];
    const firstCommit = tree.firstCommitYear();
    const keepsStart = valueAt(project, "ignore_year1") === true;
    const start = year ? Number(year) : firstCommit;
    const followsGit = !isOld && firstCommit !== undefined;
    const migrates = !isOld && !author.startsWith("HashiCorp");

    const styles = Object.fromEntries(TYPES.map(([name, style]) => [name, style]));
    const rows = TYPES.map(([name, , patterns]): TypeRow => [patterns, name]);
    const config = coverageOf(rows, styles);
    const notes: (LeftOut | false)[] = [
      ...otherKeys(keys, ["schema_version", "project"]).map((key): LeftOut => [key, "it is not about headers"]),
      ...otherKeys(project, KEYS).map(
        (key): LeftOut => [`project.${key}`, "it has no counterpart; to ask no file for a header, set exempt = true"],
      ),
      !isOld &&
        !followsGit && [
          "updating end years from git",
          'git\'s whole history is not at hand; where it is, set years = "git"',
        ],
      keepsStart &&
        followsGit && [
          "copyright_year in new headers",
          "with ignore_year1 each header keeps its own start, so a new one starts this year",
        ],
      tree.files.some((path) => path.endsWith(".sentinel")) && [
        "a Sentinel policy's opening comment above the header",
        "the header goes first; list the comment's lines under keep-first",
      ],
    ];
    return {
      config: {
        author,
        license,
        header: isOld ? undated : dated,
        acceptedHeaders: [isOld ? dated : undated],
        ...(migrates && { formerAuthors: [FORMER_HOLDER], formerHeaders: [undated] }),
        years: followsGit ? "git" : undefined,
        startYear: keepsStart && followsGit ? "any" : start,
        yearSeparator: ", ",
        licenseFile: license ? true : undefined,
        licenseFileCopyright: license && (isOld ? undefined : "Copyright <<AUTHOR>> <<YEAR>>"),
        ...config,
        skip: [
          ...ALWAYS_IGNORED,
          ...textsAt(project, "header_ignore").map((pattern) =>
            /^\*\*\/|^\//.test(pattern) ? pattern : `/${pattern}`,
          ),
        ],
        defaultSkips: false,
        gitignore: false,
      },
      comments: {
        acceptedHeaders: "copywrite's other spelling.",
        years: "A range ends no earlier than the file's last commit. CI needs the whole history.",
      },
      leavesOut: ["generated"],
      leftOut: notes.filter((note) => !!note),
    };
  },
};
