// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { BoilersuiteError } from "../../errors.js";
import { lineOfKey, parseToml } from "../../formats/toml.js";
import { isTable, type KeyPath } from "../../formats/values.js";
import { idsIn } from "./ids.js";
import type { Information, Tag } from "./tags.js";

/** What a `REUSE.toml` or `.reuse/dep5` says of some paths. */
export interface Annotation extends Information {
  /** Paths start from the folder of the `REUSE.toml`, or from the project's top. */
  readonly covers: (path: string) => boolean;
  readonly precedence: "closest" | "aggregate" | "override";
}

/**
 * The wildcards of a glob: `name` is any text without a slash, `all` is any text, `folders` is any number of folders,
 * and `one` is one character.
 */
const WILDCARDS = { name: Symbol(), all: Symbol(), folders: Symbol(), one: Symbol() };
type Step = string | symbol;

/**
 * True if a glob matches a path. It tracks every place that the steps so far can end at, so that it never backtracks.
 */
function fits(steps: readonly Step[], path: string): boolean {
  let ends = [0];
  for (const step of steps) {
    const next = new Set<number>();
    for (const end of ends) {
      if (typeof step === "string") {
        if (path.startsWith(step, end)) next.add(end + step.length);
      } else if (step === WILDCARDS.one) next.add(end + 1);
      else {
        const slash = step === WILDCARDS.name ? path.indexOf("/", end) : -1;
        for (let at = end; at <= (slash < 0 ? path.length : slash); at++)
          if (step !== WILDCARDS.folders || at === end || path[at - 1] === "/") next.add(at);
        if (step === WILDCARDS.all) break;
      }
    }
    ends = [...next].sort((a, b) => a - b);
    if (ends.length === 0) return false;
  }
  return ends.includes(path.length);
}

function coveredBy(
  globs: readonly string[],
  token: RegExp,
  wildcard: (text: string) => symbol | undefined,
): Annotation["covers"] {
  const compiled = globs.map((glob) =>
    (glob.match(token) ?? []).map((text) => wildcard(text) ?? text.replace(/^\\(?=.)/s, "")),
  );
  const plain = new Set(
    compiled.flatMap((steps) => (steps.every((step) => typeof step === "string") ? steps.join("") : [])),
  );
  const wild = compiled.filter((steps) => steps.some((step) => typeof step !== "string"));
  return (path) => plain.has(path) || wild.some((steps) => fits(steps, path));
}

const tomlPaths = (globs: readonly string[]): Annotation["covers"] =>
  coveredBy(globs, /\\.?|\*{2,}\/?|\*|[^\\*]+/gs, (text) =>
    text === "*"
      ? WILDCARDS.name
      : text.startsWith("**")
        ? text.endsWith("/")
          ? WILDCARDS.folders
          : WILDCARDS.all
        : undefined,
  );

const dep5Paths = (globs: readonly string[]): Annotation["covers"] =>
  coveredBy(globs, /\\.?|[*?]|[^\\*?]+/gs, (text) =>
    text === "*" ? WILDCARDS.all : text === "?" ? WILDCARDS.one : undefined,
  );

const notAnExpression = (text: string): string => `${JSON.stringify(text)} is not an SPDX expression`;

export function readReuseToml(text: string, source: string): Annotation[] {
  const fail = (path: KeyPath, cause: string): never => {
    throw new BoilersuiteError("config", `${path.at(-1)} ${cause}`, source, lineOfKey(text, path));
  };
  const { version, annotations = [] } = parseToml(text, source);
  if (version !== 1) fail(["version"], version === undefined ? "is missing: set version = 1" : "must be 1");
  if (!Array.isArray(annotations) || !annotations.every(isTable))
    return fail(["annotations"], "must be a list of tables: write [[annotations]]");
  const headings = text
    .split("\n")
    .flatMap((line, index) => (/^\s*\[\[\s*annotations\s*\]\]/.test(line) ? index + 1 : []));

  return annotations.map((table, index): Annotation => {
    const at = (key: string): KeyPath => ["annotations", index, key];
    const textsOf = (key: string): string[] => {
      const values = [table[key] ?? []].flat();
      return values.every((value): value is string => typeof value === "string")
        ? values
        : fail(at(key), "must be a text or a list of texts");
    };
    const tagsOf = (key: string): Tag[] =>
      textsOf(key).flatMap((value) =>
        value.trim() === "" ? [] : { text: value.trim(), source, line: headings[index] ?? 1 },
      );
    const { precedence = "closest" } = table;
    if (precedence !== "closest" && precedence !== "aggregate" && precedence !== "override")
      return fail(at("precedence"), 'must be "closest", "aggregate" or "override"');
    if (textsOf("path").length === 0) fail(at("path"), "is missing");
    const licenses = tagsOf("SPDX-License-Identifier");
    const broken = licenses.find((tag) => !idsIn(tag.text));
    if (broken) fail(at("SPDX-License-Identifier"), `is wrong: ${notAnExpression(broken.text)}`);
    return { covers: tomlPaths(textsOf("path")), precedence, holders: tagsOf("SPDX-FileCopyrightText"), licenses };
  });
}

interface Field {
  readonly line: number;
  readonly values: string[];
}

function paragraphsIn(text: string, source: string): Map<string, Field>[] {
  const paragraphs = [new Map<string, Field>()];
  let field: Field | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    const [, name, value = ""] = /^([^\s:#][^\s:]*):(.*)$/.exec(line) ?? [];
    if (line.trim() === "") {
      field = undefined;
      paragraphs.push(new Map());
    } else if (name) {
      field = { line: index + 1, values: [value.trim()] };
      paragraphs.at(-1)?.set(name.toLowerCase(), field);
    } else if (field && /^\s/.test(line)) field.values.push(line.trim());
    else if (!line.startsWith("#"))
      throw new BoilersuiteError(
        "config",
        "this line is neither a field nor the continuation of one. If it continues the line above, indent it.",
        source,
        index + 1,
      );
  }
  return paragraphs.filter((paragraph) => paragraph.size > 0);
}

export function readDep5(text: string, source: string): Annotation[] {
  const fail = (line: number | undefined, cause: string): never => {
    throw new BoilersuiteError("config", cause, source, line ?? 1);
  };
  const [header, ...paragraphs] = paragraphsIn(text, source);
  if (!header?.has("format")) fail(1, "the first paragraph needs a Format field");
  return paragraphs.flatMap((fields): Annotation[] => {
    const [files, copyright, license] = ["files", "copyright", "license"].map((name) => fields.get(name));
    // A paragraph with a License alone holds that licence's text.
    if (!files && license && !copyright) return [];
    if (!files || !copyright || !license)
      return fail([...fields.values()][0]?.line, "a paragraph needs the fields Files, Copyright and License");
    const [expression = ""] = license.values;
    if (!idsIn(expression)) fail(license.line, notAnExpression(expression));
    const holders = copyright.values
      .filter((value) => value !== "")
      .map((value) => ({ text: value, source, line: copyright.line }));
    const covers = dep5Paths(files.values.join(" ").trim().split(/\s+/));
    return [{ covers, precedence: "aggregate", holders, licenses: [{ text: expression, source, line: license.line }] }];
  });
}
