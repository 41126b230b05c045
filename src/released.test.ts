// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What a release offered, and what it wrote, must keep working. fixture/released holds that output, never edited: at
// its top from the release b4c7fec, and in each folder that is named after a commit from that release.
import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FLAGS } from "./cli/flags.js";
import { CONFIG_KEYS, DEPENDENCY_KEYS, STYLE_KEYS } from "./config/keys.js";
import * as library from "./index.js";
import { RULES } from "./rule-docs.js";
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
  for (const [kind, names] of ["interface.json", "e32a557/interface.json", "dae2041/interface.json"].flatMap((name) =>
    Object.entries(readJson(name)),
  ))
    assert.equal(
      names.split(" ").filter((name) => !(name in today[kind])),
      [],
      kind,
    );
});

test("the JSON report keeps every released field and its value", async () => {
  const keeps = (was, is, path) => {
    // These three are for people, and the manual tells programs to match on `rule`.
    if (was !== null && /\.(?:message|hint|expected)$/.test(path)) return assert.type(is, "string", path);
    if (typeof was !== "object" || was === null) return assert.is(is, was, path);
    for (const key of Object.keys(was)) keeps(was[key], is[key], `${path}.${key}`);
  };
  keeps(
    readJson("report.json"),
    JSON.parse((await copyOf("plain").cli("--author other --format json a.go")).out),
    "report",
  );
  const packages = await copyOf("dae2041/notices").cli("--dependencies environment --allow MIT --format json");
  keeps(readJson("dae2041/report.json"), JSON.parse(packages.out), "report");
});

for (const [name, flags, count] of [
  ["plain", "--author acme", 3],
  ["spdx", "", 14],
  ["notice", "--year 2026", 4],
  ["learnt", "", 4],
  ["e32a557/headers", "", 9],
  ["e32a557/learnt", "", 9],
  ["dae2041/headers", "", 6],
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

test("a released baseline covers the same files, also where the finding now has another rule id", async () => {
  const tree = copyOf("e32a557/baseline");
  const entries = tree.read("boilersuite.baseline").trimEnd().split("\n").length - 1;
  const { ok, summary, notes } = JSON.parse((await tree.cli("--format json .")).out);
  assert.equal([ok, summary.tolerated, notes], [true, entries, []]);
  tree.write({ "bare.py": "# Copyright 2020 Other\n", "typo.py": "# Copyright 2020 Acme\n# Other words.\n" });
  assert.equal((await tree.cli(".")).failed, ["bare.py", "typo.py"]);
});

test("the released REUSE tags pass", async () => {
  const { ok, summary } = JSON.parse((await copyOf("e32a557/reuse").cli("--reuse --format json .")).out);
  assert.equal([ok, summary.checked], [true, 4]);
});

test("a baseline of format 2 covers the same findings of every rule", async () => {
  const tree = copyOf("dae2041/baseline");
  const entries = tree.read("boilersuite.baseline").trimEnd().split("\n").length - 1;
  const { ok, summary, notes } = JSON.parse((await tree.cli("--format json .")).out);
  assert.equal([ok, summary.tolerated, notes], [true, entries, []]);
});

for (const extension of ["md", "txt", "csv", "json"])
  test(`released notices in .${extension} are still up to date`, async () => {
    assert.is(
      (await copyOf("dae2041/notices").cli(`--dependencies environment --third-party NOTICES.${extension}`)).code,
      0,
    );
  });

test.run();
