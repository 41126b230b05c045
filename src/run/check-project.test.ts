// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { rmSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mit } from "../testing/samples.js";
import { repository, scratch } from "../testing/scratch.js";

const CONFIG = 'author = "Acme"\nlicense = "MIT"\n';
const installed = (name, license = "MIT") => JSON.stringify({ name, version: "1.0.0", license });
const needs = (...names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "1"])) });
const part = (folder, more = "") => ({
  [`${folder}/a.py`]: mit("#"),
  [`${folder}/package.json`]: needs(`for-${folder}`),
  [`${folder}/node_modules/for-${folder}/package.json`]: installed(`for-${folder}`),
  [`${folder}/boilersuite.toml`]: `[dependencies]\nfrom = "package.json"\nthird-party = "../N.md"\n${more}`,
});

test("notices hold what every config gives them, whichever folder is named", async () => {
  const extra = '[[dependencies.extra]]\nname = "WebFont"\nlicense = "OFL-1.1"\n';
  const tree = scratch({ "boilersuite.toml": CONFIG, ...part("api"), ...part("web", extra) });
  for (const folder of ["web", "api", "."]) {
    assert.is((await tree.cli(`--fix ${folder}`)).code, 0);
    for (const name of ["for-api", "for-web", "WebFont"]) assert.match(tree.read("N.md"), name);
  }
});

test("a named lock file is held to the policy of an inner config", async () => {
  const tree = scratch({
    "boilersuite.toml": CONFIG,
    "package.json": needs("g"),
    "node_modules/g/package.json": installed("g", "GPL-3.0-only"),
    "web/boilersuite.toml": '[dependencies]\nfrom = "../package.json"\nallow = ["MIT"]\n',
  });
  assert.match((await tree.cli("package.json")).out, "dependency-denied");
});

test("--staged --fix fails until the rewritten notices are staged", async () => {
  const tree = repository({ "boilersuite.toml": CONFIG, ".gitignore": "node_modules\n", ...part("api") });
  for (const change of [{}, { "api/package.json": needs() }]) {
    tree.commit(2026);
    tree.write(change);
    tree.git("add", "-A");
    assert.is((await tree.cli("--staged --fix")).code, 1);
    assert.is((await tree.cli("--staged")).code, 1);
    tree.git("add", "-A");
    assert.is((await tree.cli("--staged")).code, 0);
  }
});

test("--only runs the rules that it names, and refuses one that is not set up", async () => {
  const tree = scratch({ "boilersuite.toml": CONFIG, "bare.py": "x\n", ...part("api", 'allow = ["MIT"]\n') });
  const codeOf = async (args) => (await tree.cli(`--only ${args}`)).code;
  assert.equal(
    [await codeOf("dependencies"), await codeOf("third-party"), await codeOf("headers,dependencies")],
    [0, 1, 1],
  );
  assert.equal([await codeOf("license-file"), await codeOf("header")], [2, 2]);
  rmSync(tree.path("api/node_modules"), { recursive: true });
  assert.equal([await codeOf("headers api/a.py"), await codeOf("dependencies")], [0, 2]);
});

test.run();
