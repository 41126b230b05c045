// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import Ajv from "ajv";
import { parse } from "smol-toml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseArguments } from "../src/cli/arguments.js";
import { findLicenses, listLanguages, listStyles } from "../src/index.js";
import { scratch } from "../src/testing/scratch.js";
import { currentDocs, readPages } from "./docs/pages.js";
import { inProject } from "./project.js";

const read = (path) => readFileSync(inProject(path), "utf8");
const schema = (name) => new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(`docs/${name}.schema.json`)));
const blocks = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")), (match) => match[1]);
const everyBlock = (language) => [...readPages().values()].flatMap((text) => blocks(text, language));

test("the generated tables and the schema are current: run make docs", () => {
  for (const [path, text] of currentDocs()) assert.fixture(read(path), text, path);
});

test("the counts in the README are the tables'", () => {
  assert.match(read("README.md"), `${listLanguages().length} languages`);
  assert.match(read("README.md"), `${listStyles().length} comment styles`);
  assert.match(read("README.md"), `${findLicenses("", { config: false }).length} SPDX licences`);
});

test("each config in the manual fits the schema and loads", async () => {
  const fits = schema("config");
  const configs = everyBlock("toml");
  assert.ok(configs.length > 5);
  for (const text of configs) {
    assert.ok(fits(parse(text)), `${text}${JSON.stringify(fits.errors)}`);
    const { code, err } = await scratch({ "boilersuite.toml": text }).cli("--print-config");
    assert.is(code, 0, text + err);
  }
  for (const wrong of ['licence = "MIT"', "notice = 1", 'years = "soon"', "[[overrides]]"])
    assert.not(fits(parse(wrong)), wrong);
});

test("each command in the manual parses", () => {
  const commands = everyBlock("sh").flatMap((text) => text.match(/(?<=^|\| )boilersuite [^#<>|\n]*/gm) ?? []);
  assert.ok(commands.length > 20);
  for (const command of commands)
    assert.not.throws(() => parseArguments(command.match(/"[^"]*"|'[^']*'|\S+/g).slice(1)), command);
});

test("each link leads to a page and a heading", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, "")
      .replaceAll(" ", "-");
  for (const [path, text] of readPages()) {
    for (const [, file, anchor] of text.matchAll(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)) {
      const target = file ? `${dirname(path)}/${file}` : path;
      assert.ok(existsSync(inProject(target)), `${path}: ${file}`);
      if (anchor) assert.ok(read(target).match(/^#.*/gm).map(anchorOf).includes(anchor), `${path}: ${file}#${anchor}`);
    }
    if (path !== "README.md") assert.match(read("README.md"), `(${path})`);
  }
});

test("the README's example is what happens", async () => {
  const tree = scratch({ "src/net.py": "# Copyright 2021 Acme\n# SPDX-License-Identifer: MIT\n\nimport socket\n" });
  const [example] = blocks(read("README.md"), "console");
  let replayed = "";
  for (const [line, args] of example.matchAll(/^\$ boilersuite (.*)\n/gm)) {
    const { out, err } = await tree.cli(args);
    replayed += line + out + err;
  }
  assert.fixture(replayed, example);
});

test("JSON reports fit their schema, with every field present", async () => {
  const fits = schema("report");
  const tree = scratch({
    "a.py": "x\n",
    "b.py": "# Copyright 2020 Other\n\nx\n",
    "c.xyz": "",
    "utf32.py": Buffer.from([255, 254, 0, 0]),
    COPYING: "",
  });
  await tree.cli("--print-license MIT --author Acme").then(({ out }) => tree.write({ COPYING: out }));
  const { out } = await tree.cli("--license MIT --author Acme --license-file --fix --format json . c.xyz");
  const report = JSON.parse(out);
  assert.ok(fits(report), JSON.stringify(fits.errors));
  for (const list of ["findings", "changes", "errors", "notes"]) assert.ok(report[list].length > 0, list);
  const { findings, changes, errors } = fits.schema.properties;
  assert.equal(Object.keys(report), Object.keys(fits.schema.properties));
  for (const [name, { items }] of Object.entries({ findings, changes, errors }))
    assert.equal(Object.keys(report[name][0]), items.required);
  for (const example of everyBlock("json")
    .map(JSON.parse)
    .filter((one) => one.findings))
    assert.ok(fits(example));
});

test.run();
