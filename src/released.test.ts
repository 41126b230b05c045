// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What version 1.0.0 offered, and what it wrote, must keep working. fixture/released holds its output, never edited.
import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FLAGS } from "./cli/flags.js";
import { CONFIG_KEYS, DEPENDENCY_KEYS, STYLE_KEYS } from "./config/keys.js";
import { RULES } from "./finding.js";
import * as library from "./index.js";
import { scratch } from "./testing/scratch.js";

const inFixture = (name) => fileURLToPath(new URL(`../fixture/released/${name}`, import.meta.url));
const readJson = (name) => JSON.parse(readFileSync(inFixture(name), "utf8"));

function copyOf(name) {
  const tree = scratch();
  cpSync(inFixture(name), tree.dir, { recursive: true });
  return tree;
}

test("every released flag, key, rule id, export, language and style is still there", () => {
  const named = (list) => Object.fromEntries(list.map((one) => [one.name, one]));
  const today = {
    flags: FLAGS,
    keys: CONFIG_KEYS,
    styleKeys: STYLE_KEYS,
    dependencyKeys: DEPENDENCY_KEYS,
    rules: RULES,
    exports: library,
    languages: named(library.listLanguages()),
    styles: named(library.listStyles()),
  };
  for (const [kind, names] of Object.entries(readJson("interface.json")))
    assert.equal(
      names.split(" ").filter((name) => !(name in today[kind])),
      [],
      kind,
    );
});

test("the JSON report keeps every released field and its value", async () => {
  const keeps = (was, is, path) => {
    if (typeof was !== "object" || was === null) return assert.is(is, was, path);
    for (const key of Object.keys(was)) keeps(was[key], is[key], `${path}.${key}`);
  };
  keeps(
    readJson("report.json"),
    JSON.parse((await copyOf("plain").cli("--author other --format json a.go")).out),
    "report",
  );
});

for (const [name, flags, count] of [
  ["plain", "--author acme", 3],
  ["spdx", "", 14],
  ["notice", "--year 2026", 4],
  ["learnt", "", 4],
]) {
  test(`the released headers in ${name} pass, need no fix, and come out`, async () => {
    const tree = copyOf(name);
    const summary = async (more) => JSON.parse((await tree.cli(`${flags} ${more} --format json .`)).out).summary;
    for (const [more, changed] of [
      ["", 0],
      ["--fix", 0],
      ["--remove", count],
    ]) {
      const { checked, failed, changed: found } = await summary(more);
      assert.equal([checked, failed, found], [count, 0, changed], more);
    }
    assert.is((await summary("")).failed, count);
    assert.is(tree.read("run.sh"), "#!/bin/sh\nls\n");
  });
}

test.run();
