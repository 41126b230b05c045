// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { posix } from "node:path";
import { textAt, textsAt } from "../../formats/values.js";
import { isOn } from "../../formats/yaml.js";
import { markersIn } from "../../header/markers.js";
import type { Style } from "../../languages/styles.js";
import { readYaml } from "../tree.js";
import { coverageOf, type TypeRow } from "./coverage.js";
import { brokenConfig, fromFnmatch, type Importer, type LeftOut, literalPattern, otherKeys } from "./translation.js";

const NAMES = ["addheader.cfg", "addheader.yml", "addheader.yaml"];
const KEYS = ["root", "text", "pattern", "patterns", "path_exclude", "comment", "sep", "sep-len", "empty", "jupyter"];
const ABOUT_OUTPUT = ["verbose", "quiet", "no-progress"];
const DEFAULT_RULE_LENGTH = 78;

/** addheader counts the final newline of its text file as one more line of the header. */
function styleOf(comment: string, separator: string, length: number, endsInNewline: boolean): Style {
  const rule = comment + separator.repeat(length);
  const frame = endsInNewline ? { first: rule, last: `${comment}\n${rule}` } : { rule: separator, width: rule.length };
  return { prefix: `${comment} `, ...frame, blankAfter: 0 };
}

export const addheader: Importer = {
  detect: (tree) => NAMES.find((name) => tree.files.includes(name)),
  translate: (tree, source) => {
    const keys = readYaml(tree, source);
    const textPath = textAt(keys, "text");
    const text = textPath && tree.read(textPath);
    const cause = textPath ? `text names ${textPath}, which is missing or empty` : "text names no file";
    if (!textPath || !text) throw brokenConfig(tree, source, cause, "text");
    const length = keys["sep-len"] ?? DEFAULT_RULE_LENGTH;
    if (typeof length !== "number" || !Number.isInteger(length) || length < 10 || length > 900)
      throw brokenConfig(tree, source, "sep-len must be a number of at least 10", "sep-len");

    const given = [...textsAt(keys, "pattern"), ...textsAt(keys, "patterns")];
    const patterns = given.length > 0 ? given : ["*.py", "~__init__.py"];
    const withSlash = patterns.find((pattern) => pattern.includes("/"));
    if (withSlash) throw brokenConfig(tree, source, `the pattern ${withSlash} holds a slash`, withSlash);
    const notebooks = isOn(keys.jupyter)
      ? `*${textAt(keys, "jupyter")?.replace(/^(?:yes|on)$/i, "") || ".ipynb"}`
      : undefined;
    const styles = {
      addheader: styleOf(textAt(keys, "comment") ?? "#", textAt(keys, "sep") ?? "#", length, text.endsWith("\n")),
      "addheader-notebook": styleOf("#", "#", DEFAULT_RULE_LENGTH, text.endsWith("\n")),
    };
    const wanted = patterns
      .filter((pattern) => !pattern.startsWith("~"))
      .map((pattern): TypeRow => [pattern, "addheader"]);
    const config = coverageOf([...(notebooks ? [[notebooks, "addheader-notebook"] as const] : []), ...wanted], styles);

    const root = posix.normalize(textAt(keys, "root") ?? ".").replace(/\/$/, "");
    const names = [
      ...(config.include ?? []),
      ...patterns.filter((pattern) => pattern.startsWith("~")).map((pattern) => `!${pattern.slice(1)}`),
    ];
    const header = text.replace(/[^\n]+/g, (line) => line.trim()).trim();
    const excluded = keys.path_exclude === undefined ? [".?*"] : textsAt(keys, "path_exclude");
    const reasonFor = (key: string): string =>
      ABOUT_OUTPUT.includes(key) ? "it only shapes addheader's output" : "addheader itself ignores this key";
    return {
      config: {
        ...(header === text.trimEnd() ? { headerFile: textPath } : { header }),
        // addheader has no placeholders, so a value in its config is literal text.
        variables: Object.fromEntries(markersIn(text).map((name) => [name, `<<${name}>>`])),
        ...config,
        include: names.map((name) =>
          root === "." || name.startsWith("!") ? name : `${literalPattern(root)}/**/${name}`,
        ),
        skip: excluded.length > 0 ? excluded.map(fromFnmatch) : undefined,
        defaultSkips: false,
        gitignore: false,
        emptyFiles: isOn(keys.empty) ? undefined : "skip",
        notebookTags: notebooks ? ["header", "hide-cell"] : undefined,
      },
      comments: { header: `${textPath}, with each line trimmed as addheader trims it.` },
      leftOut: otherKeys(keys, KEYS).map((key): LeftOut => [key, reasonFor(key)]),
    };
  },
};
