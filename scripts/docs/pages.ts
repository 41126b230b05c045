// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readdirSync, readFileSync } from "node:fs";
import { CONFIG_SHAPE } from "../../src/config/keys.js";
import { toJsonSchema } from "../../src/config/shape.js";
import { inProject } from "../project.js";
import { TABLES } from "./tables.js";

const GENERATED = /(<!-- generated: ([\w-]+) -->\n)[\s\S]*?(<!-- end -->)/g;

/** The manual as it stands, by path. */
export function readPages(): Map<string, string> {
  const pagesIn = (folder: string): string[] =>
    readdirSync(inProject(folder)).flatMap((name) => (name.endsWith(".md") ? `${folder}/${name}` : []));
  const paths = ["README.md", "CONTRIBUTING.md", ...pagesIn("docs"), ...pagesIn("docs/how-to")];
  return new Map(paths.map((path) => [path, readFileSync(inProject(path), "utf8")]));
}

function withTables(path: string, text: string): string {
  return text.replace(GENERATED, (_, start: string, name: string, end: string) => {
    const table = TABLES[name];
    if (!table) throw new Error(`${path}: there is no table called ${name}`);
    return `${start}${table()}\n${end}`;
  });
}

/** Each page, and the config schema, as the code would have it. */
export function currentDocs(): Map<string, string> {
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "boilersuite.toml",
    ...toJsonSchema(CONFIG_SHAPE),
  };
  const pages = Array.from(readPages(), ([path, text]) => [path, withTables(path, text)] as const);
  return new Map([...pages, ["docs/config.schema.json", `${JSON.stringify(schema, null, 2)}\n`]]);
}
