// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { rmSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mit } from "../testing/samples.js";
import { repository } from "../testing/scratch.js";

const CONFIG = 'author = "Acme"\nlicense = "MIT"\nbaseline = "known"\nskip-from = ["skips"]\n';

function withStagedFault() {
  const tree = repository();
  tree.commit(2026, { "boilersuite.toml": CONFIG, known: "", skips: "", "a.py": mit("#"), "src/boilersuite.toml": "" });
  tree.write({ "src/lib/b.py": "x\n" });
  tree.git("add", "-A");
  return tree;
}

for (const [file, change] of [
  ["boilersuite.toml", (tree) => tree.write({ "boilersuite.toml": `${CONFIG}exempt = true\n` })],
  ["known", (tree) => tree.cli("--update-baseline .")],
  ["skips", (tree) => tree.write({ skips: "b.py\n" })],
  ["src/lib/boilersuite.toml", (tree) => tree.write({ "src/lib/boilersuite.toml": "exempt = true\n" })],
  ["src/boilersuite.toml", (tree) => rmSync(tree.path("src/boilersuite.toml"))],
]) {
  test(`--staged refuses while ${file} differs from the index`, async () => {
    const tree = withStagedFault();
    assert.is((await tree.cli("--staged")).code, 1);
    await change(tree);
    const { code, err } = await tree.cli("--staged");
    assert.equal([code, err.startsWith(`error: ${file}: `)], [2, true]);
    tree.git("add", "-A");
    assert.is.not((await tree.cli("--staged")).code, 2);
  });
}

test("--since says when the config has changed", async () => {
  const tree = withStagedFault();
  assert.not.match((await tree.cli("--since HEAD")).err, "config has changed");
  tree.write({ "boilersuite.toml": CONFIG.replace("MIT", "ISC") });
  assert.match((await tree.cli("--since HEAD")).err, "The config has changed since HEAD (boilersuite.toml)");
});

test.run();
