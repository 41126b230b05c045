// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { withoutEmpty } from "../../collections.js";
import { parseJson } from "../../formats/json.js";
import { isTable, textAt, textsAt } from "../../formats/values.js";
import type { Style } from "../../languages/styles.js";
import type { Tree } from "../tree.js";
import { extensions, type TypeRow } from "./coverage.js";

export interface TypeTable {
  /** The file types, under the names that licenseheaders gives them. */
  readonly rows: ReadonlyMap<string, TypeRow>;
  readonly styles: Readonly<Record<string, Style>>;
}

const frame = (first: string, prefix: string, last: string): Style => ({
  ...withoutEmpty({ first, prefix, last }),
  blankBefore: false,
  blankAfter: 0,
});

const FRAMES: Readonly<Record<string, Style>> = {
  "framed-hash": frame("#", "# ", "#"),
  "framed-hashes": frame("##", "## ", "##"),
  "framed-dashes": frame("--", "-- ", "--"),
  "framed-colons": frame("::", ":: ", "::"),
  "framed-zig": frame("//!", "//! ", "//!"),
  "starred-block": frame("/*", " * ", " */"),
  "starred-parens": frame("(*", " * ", " *)"),
  "plain-block": frame("/*", "", "*/"),
  "plain-markup": frame("<!--", "", "-->"),
  "plain-brackets": frame("#[[", "", "]]"),
  "dashed-xml": frame("<!--", "-- ", "  -->"),
  "dashed-html": frame("<!--", "-- ", "-->"),
  "plain-slashes": frame("", "// ", ""),
  "plain-hash": frame("", "# ", ""),
  "plain-apostrophe": frame("", "' ", ""),
  "erlang-frame": frame("%% -*- erlang -*-\n%% %CopyrightBegin%\n%%", "%% ", "%%\n%% %CopyrightEnd%"),
};

const LIKE_JAVA =
  "js cjs mjs ts tsx c cc h cpp hpp cxx hxx ixx cs csx d go groovy java jape kt kts ktm m mm rs scala swift";

/** `framesPython` is true of the last release. The development version writes Python's header without a frame. */
export function builtInTypes(framesPython: boolean): TypeTable {
  const rows: [string, TypeRow][] = [
    ["python", ["*.py", framesPython ? "framed-hash" : "hash"]],
    ["script", [`${extensions("sh csh pl rb yaml yml tf dockerfile")} Dockerfile`, "framed-hashes"]],
    ["java", [extensions(LIKE_JAVA), "starred-block"]],
    ["css", [extensions("css scss sass"), "plain-block"]],
    // The XML comment that licenseheaders writes is not well formed, so we accept it and never write it.
    ["xml", ["*.xml", ["xml", "dashed-xml"]]],
    ["html", ["*.html", "dashed-html"]],
    ["markdown", ["*.md", "plain-markup"]],
    ["sql", ["*.sql", "framed-dashes"]],
    ["bat", ["*.bat", "framed-colons"]],
    ["zig", ["*.zig", "framed-zig"]],
    ["proto", ["*.proto", "plain-slashes"]],
    ["robot", ["*.robot", "plain-hash"]],
    ["vb", ["*.vb", "plain-apostrophe"]],
    ["cmake", ["CMakeLists.txt", "plain-brackets"]],
    ["ocaml", [extensions("ml mli mlg v"), "starred-parens"]],
    ["erlang", [extensions("erl src config schema"), "erlang-frame"]],
  ];
  return { rows: new Map(rows), styles: FRAMES };
}

/** A `--settings` file, which replaces the whole table. */
export function typesInFile(tree: Tree, path: string, text: string): TypeTable {
  const data = parseJson(text, tree.toDisplayPath(path));
  const types = Object.entries(isTable(data) ? data : {});
  const line = (type: unknown, key: string): string => (textAt(type, key) ?? "").replace(/\n$/, "");
  const patterns = (type: unknown): string =>
    [...textsAt(type, "extensions").map((one) => `*${one}`), ...textsAt(type, "filenames")].join(" ");
  const styleOf = (type: unknown): Style => ({
    ...frame(line(type, "headerStartLine"), line(type, "headerLinePrefix"), line(type, "headerEndLine")),
    ...(line(type, "headerLineSuffix") && { suffix: line(type, "headerLineSuffix") }),
  });
  return {
    rows: new Map(types.map(([name, type]) => [name, [patterns(type), `${name}-frame`]])),
    styles: Object.fromEntries(types.map(([name, type]) => [`${name}-frame`, styleOf(type)])),
  };
}
