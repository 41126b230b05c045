// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import Ajv from "ajv";
import { parse } from "smol-toml";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseArguments } from "../src/cli/arguments.js";

import { scratch } from "../src/testing/scratch.js";
import { currentDocs, readPages } from "./docs/pages.js";
import { CAN_REPLAY, withRealOutput } from "./docs/replay.js";
import { inProject } from "./project.js";

const read = (path) => readFileSync(inProject(path), "utf8");
const schema = (name) => new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read(`docs/${name}.schema.json`)));
const blocks = (text, language) =>
  Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")), (match) => match[1]);
const everyBlock = (language) => [...readPages().values()].flatMap((text) => blocks(text, language));

test("the generated tables and the schema are current: run make docs", () => {
  for (const [path, text] of currentDocs()) assert.fixture(read(path), text, path);
});

test("each config in the manual fits the schema and loads", async () => {
  const fits = schema("config");
  const configs = everyBlock("toml");
  assert.ok(configs.length > 5);
  const named = {
    "legal/LicenseRef-Acme.txt": "Terms.\n",
    "legal/go.txt": "Terms.\n",
    "policy/acme.toml": "",
    "legal/left-pad.txt": "Terms.\n",
  };
  for (const text of configs) {
    assert.ok(fits(parse(text)), `${text}${JSON.stringify(fits.errors)}`);
    const { code, err } = await scratch({ ...named, "boilersuite.toml": text }).cli("--print-config");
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
    if (/^docs\/(?!README)/.test(path)) assert.match(read("docs/README.md"), `(${path.slice("docs/".length)})`);
  }
});

const guides = [...readPages()].filter(([path]) => /^README|tutorial|how-to/.test(path));
for (const [path, text] of guides) {
  (CAN_REPLAY ? test : test.skip)(`${path} shows what its commands print: run make docs`, () => {
    assert.match(text, "```console\n$ ");
    assert.fixture(withRealOutput(text), text);
  });
}

(CAN_REPLAY ? test : test.skip)("a guide with wrong output is corrected", () => {
  const page = (output) => `<!-- example: typo -->\n\`\`\`console\n$ false\n$ echo $?\n${output}\n\`\`\`\n`;
  assert.is(withRealOutput(page("0")), page("1"));
});

test("each command of a guide that is not run says why", () => {
  for (const [path, text] of guides) assert.not.match(text, /(?<!<!-- not run: .+ -->\n)^```(?:sh|vim)$/m, path);
});

test("the VS Code task's pattern reads the concise report", async () => {
  const [task] = JSON.parse(blocks(read("docs/how-to/editors.md"), "json")[0]).tasks;
  const { regexp, file, line, column, code, message } = task.problemMatcher.pattern;
  const tree = scratch({ "boilersuite.toml": 'author = "Acme"\nlicense = "MIT"\n', "my src/a.py": "x\n" });
  const match = new RegExp(regexp).exec((await tree.cli(task.args)).out.trimEnd());
  assert.equal(
    [file, line, column, code, message].map((group) => match[group]),
    ["my src/a.py", "1", "1", "header-missing", "The file has no licence header"],
  );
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
