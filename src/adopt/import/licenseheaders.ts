// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import type { PathConfig } from "../../config/config.js";
import { BoilersuiteError } from "../../errors.js";
import { textAt } from "../../formats/values.js";
import { isWellFormed } from "../../header/years.js";
import type { Style } from "../../languages/styles.js";
import { commonestHeader } from "../learn.js";
import type { Tree } from "../tree.js";
import { coverageOf, type TypeRow } from "./coverage.js";
import { learnedHeader } from "./learned.js";
import { type Call, firstCall, PRE_COMMIT, readOptions, SCRIPTS } from "./licenseheaders-arguments.js";
import { builtInTypes, type TypeTable, typesInFile } from "./licenseheaders-types.js";
import { callsIn } from "./shell-calls.js";
import {
  brokenConfig,
  filesMatching,
  fromFnmatch,
  type Importer,
  type LeftOut,
  literalPattern,
} from "./translation.js";

const BUILT_IN: Readonly<Record<string, string>> = {
  "agpl-v3": "AGPL-3.0-or-later",
  "apache-2": "Apache-2.0",
  "bsd-3": "BSD-3-Clause",
  cecill: "CECILL-2.1",
  "cecill-B": "CECILL-B",
  "cecill-C": "CECILL-C",
  "gpl-v3": "GPL-3.0-or-later",
  "lgpl-v2.1": "LGPL-2.1-or-later",
  "lgpl-v3": "LGPL-3.0-or-later",
  "mpl-2": "MPL-2.0",
  "mulanpsl-2": "MulanPSL-2.0",
};
/** The options of licenseheaders that shape the header, and so are carried over. */
const CARRIED =
  /^--(?:tmpl|years|current-year|owner|projname|projurl|dir|files|exclude|ext|settings|additional-extensions|safesubst)$/;
const KEPT_IN_PYTHON = ["# pylint*", "# flake8*", "# type*"];

type Fail = (cause: string, searchText?: string) => never;

function fromTemplate(text: string, { options }: Call, hasYearMarker: boolean, fail: Fail): PathConfig {
  const given = (name: string): string | undefined => options.get(name)?.[0];
  const [author, project, url] = [given("--owner"), given("--projname"), given("--projurl")];
  const values = new Map([
    ["years", hasYearMarker ? "<<YEAR>>" : given("--years")],
    ["owner", author && "<<AUTHOR>>"],
    ["projectname", project && "<<PROJECT>>"],
    ["projecturl", url && "<<PROJECT_URL>>"],
  ]);
  const header = text.replace(/\$(?:\$|(\w+)|\{(\w+)\})/g, (whole, bare?: string, braced?: string) => {
    const name = bare ?? braced;
    if (name === undefined) return "$";
    const value = values.get(name) ?? (options.has("--safesubst") ? whole : undefined);
    return value ?? fail(`the template's ${whole} has no value: give it with -y, -o, -n or -u after --`);
  });
  const variables = {
    ...(header.includes("<<PROJECT>>") && { PROJECT: project }),
    ...(header.includes("<<PROJECT_URL>>") && { PROJECT_URL: url }),
  };
  return { author, header: header.trimEnd(), variables: variables as Record<string, string> };
}

function typesOf(tree: Tree, { options, revision }: Call, fail: Fail): TypeTable {
  const settings = options.get("--settings")?.[0];
  if (settings) return typesInFile(tree, settings, tree.read(settings) ?? fail(`${settings} does not exist`, settings));
  const isRelease = !!revision && /^v?0\.\d/.test(revision);
  const python = tree.files.filter((path) => path.endsWith(".py"));
  const [sample] = isRelease ? [] : commonestHeader(tree, python);
  return builtInTypes(sample ? sample.style.first === "#" : !revision || isRelease);
}

function rowsOf({ rows }: TypeTable, { options }: Call, fail: Fail): TypeRow[] {
  const added = (options.get("--additional-extensions") ?? []).map((entry): TypeRow => {
    const [type = "", list = ""] = entry.split("=");
    const row =
      rows.get(type) ??
      [...rows.values()].find(([patterns]) => patterns.split(" ").includes(`*.${type}`)) ??
      fail(`the type ${type} is not known`, entry);
    const patterns = list.split(",").map((one) => `*${one.startsWith(".") ? "" : "."}${one}`);
    return [patterns.join(" "), row[1]];
  });
  const endings = options.get("--ext");
  const isWanted = (pattern: string): boolean => endings?.some((ending) => pattern.endsWith(ending)) ?? true;
  return [...rows.values(), ...added].map(([patterns, style]) => [
    patterns.split(" ").filter(isWanted).join(" "),
    style,
  ]);
}

/** pre-commit's `exclude` is a regular expression. One that only lists paths can be carried over. */
function excludedByHook(pattern: string): string[] | undefined {
  const flat = pattern.replace(/^\(\?x\)|\s/g, "");
  const [, start = "", list = flat, end = ""] = /^(\^?)\((?:\?:)?([^()]*)\)(\$?)$/.exec(flat) ?? [];
  const paths = list
    .split("|")
    .map((one) => /^(\^?)((?:[\w/-]|\\?\.(?![*+]))+)(?:\.[*+])?\$?$/.exec(start + one + end));
  if (!paths.every((match) => match !== null)) return undefined;
  return paths.map(
    ([whole, anchor, path = ""]) =>
      `${anchor ? "/" : "**/"}${path.startsWith("\\.") && !anchor ? "*" : ""}${path.replaceAll("\\", "")}${/\/$/.test(path) || /[^*+]\$$/.test(whole) ? "" : "*"}`,
  );
}

function headerOf(
  tree: Tree,
  call: Call,
  covered: readonly string[],
  hasYearMarker: boolean,
  fail: Fail,
): { settings: PathConfig; leftOut: LeftOut[]; runsOn?: boolean } {
  const name = call.options.get("--tmpl")?.[0];
  const author = call.options.get("--owner")?.[0];
  if (name === undefined) {
    const owner = author ?? fail("without a template, only an owner's years can be kept: add -o");
    return { settings: { author: owner, match: "years" }, leftOut: [] };
  }
  const matching = Object.hasOwn(BUILT_IN, name) ? [name] : Object.keys(BUILT_IN).filter((one) => one.includes(name));
  if (matching.length > 1) fail(`the template ${name} could be ${matching.join(" or ")}`, name);
  if (matching[0])
    return (
      learnedHeader(tree, covered, matching[0], author, BUILT_IN[matching[0]]) ??
      fail(`no file shows the wording of ${name}`, name)
    );
  const text = tree.read(name) ?? fail(`the template ${name} does not exist`, name);
  return { settings: fromTemplate(text, call, hasYearMarker, fail), leftOut: [], runsOn: !text.endsWith("\n") };
}

export const licenseheaders: Importer = {
  detect: (tree) => {
    const isHooked = tree.read(PRE_COMMIT)?.includes("licenseheaders") && firstCall(tree, PRE_COMMIT);
    return isHooked
      ? PRE_COMMIT
      : SCRIPTS.find(
          (name) => tree.files.includes(name) && callsIn(tree.read(name) ?? "", "licenseheaders").length > 0,
        );
  },
  translate: (tree, source, args) => {
    const fail: Fail = (cause, searchText = "licenseheaders") => {
      throw args.length > 0 ? new BoilersuiteError("usage", cause) : brokenConfig(tree, source, cause, searchText);
    };
    const call: Call =
      args.length > 0
        ? { options: readOptions(args), others: 0 }
        : (firstCall(tree, source) ?? fail("it does not call licenseheaders"));
    const { options, hook } = call;
    const years = options.get("--years")?.[0];
    const isFixed = years !== undefined && isWellFormed(years);
    const isCurrent = options.has("--current-year") || /[$`]/.test(years ?? "");
    const table = typesOf(tree, call, fail);
    const rows = rowsOf(table, call, fail);

    const folder = posix.normalize(options.get("--dir")?.[0] ?? ".").replace(/\/$/, "");
    const listed = (hook ? [] : (options.get("--files") ?? [])).filter((path) => !/[$`]/.test(path));
    const narrow = (patterns: readonly string[] = []): string[] =>
      listed.length > 0
        ? listed.map((path) => `/${posix.normalize(path)}`)
        : patterns.map((one) => (folder === "." ? one : `${literalPattern(folder)}/**/${one}`));
    const hookExclude = textAt(hook, "exclude");
    const hookSkips = hookExclude === undefined ? [] : excludedByHook(hookExclude);
    const skip = [...(options.get("--exclude") ?? []).map(fromFnmatch), ...(hookSkips ?? [])];
    const wanted = narrow(rows.flatMap(([patterns]) => patterns.split(" ")).filter(Boolean));
    const covered = filesMatching(tree, [...wanted, ...skip.map((one) => `!${one}`)]);
    const header = headerOf(tree, call, covered, isFixed || isCurrent, fail);

    // If the template has no final newline, licenseheaders joins its last line to the line that closes the comment.
    const styles = Object.entries(table.styles).map(([name, style]): [string, Style] => [
      name,
      header.runsOn && style.last ? { ...style, inlineLast: true } : style,
    ]);
    const config = coverageOf(rows, Object.fromEntries(styles));
    const python = config.include?.includes("*.py") && {
      python: { ...config.language?.python, keepFirst: KEPT_IN_PYTHON },
    };
    const notes: (LeftOut | false | undefined)[] = [
      isCurrent &&
        !!options.has("--tmpl") && [
          "rewriting every year to this one",
          'a new header takes this year and an old one keeps its own; years = "current" extends them',
        ],
      !hookSkips && [
        `the hook's exclude, ${hookExclude}`,
        "a regular expression is no pattern: list its paths under skip",
      ],
      ...["files", "types", "types_or", "exclude_types"].map(
        (key): LeftOut | false =>
          Object.hasOwn(hook ?? {}, key) && [`the hook's ${key}`, "narrow include by hand if it leaves files out"],
      ),
      call.others > 0 && [
        `${call.others} more calls of licenseheaders`,
        "only the first is read: add an override for each",
      ],
      ...[...options.keys()].map(
        (name): LeftOut | false => !CARRIED.test(name) && [name, "it does not shape the header"],
      ),
    ];
    return {
      config: {
        ...header.settings,
        years: isFixed ? years : isCurrent && header.settings.match ? "current" : undefined,
        ...config,
        language: { ...config.language, ...python },
        include: narrow(config.include),
        skip: skip.length > 0 ? skip : undefined,
        defaultSkips: false,
        gitignore: hook ? undefined : false,
      },
      leftOut: [...notes.filter((note) => !!note), ...header.leftOut],
    };
  },
};
