// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix } from "../api.js";
import { scratch } from "../testing/scratch.js";

const LOCK = JSON.stringify({
  lockfileVersion: 3,
  packages: { "node_modules/g": { version: "1.0.0", license: "ISC" } },
});
const SHARED = {
  "org/policy.toml":
    'author = "Acme"\nheader-file = "H.txt"\nskip = ["/gen/"]\n[dependencies]\nfrom = "package-lock.json"\nallow = ["*"]\ndeny = ["ISC"]\n',
  "org/H.txt": "Owned by <<AUTHOR>>\n",
  "package-lock.json": LOCK,
  "gen/a.py": "x\n",
  "a.py": "# Owned by Acme\n\nx\n",
};

test("a shared config supplies its own files, and its patterns and sources are the project's", async () => {
  const tree = scratch({
    ...SHARED,
    "boilersuite.toml": 'extends = "org/policy.toml"\n[dependencies]\ndeny = ["package:other"]\n',
  });
  const { findings } = await check(["."], { cwd: tree.dir });
  assert.equal(
    findings.map(({ path, rule }) => `${path} ${rule}`),
    ["package-lock.json dependency-denied"],
  );
  assert.match(
    (await tree.cli("--print-config")).out,
    "# org/policy.toml sets author, header-file, skip, dependencies.from",
  );
  assert.is((await tree.cli("--deny package:x .")).code, 1);
});

test("a circle, a missing file and a URL are errors that say so", async () => {
  for (const [named, says] of [
    ["b.toml", "boilersuite.toml > b.toml > boilersuite.toml"],
    ["gone.toml", "names gone.toml"],
    ["https://a.test/b", "no URL"],
  ]) {
    const tree = scratch({ "boilersuite.toml": `extends = "${named}"\n`, "b.toml": 'extends = "boilersuite.toml"\n' });
    assert.match((await tree.cli(".")).err, says);
  }
});

test("a second --config and a second --third-party add to the first", async () => {
  const tree = scratch({
    "package-lock.json": LOCK,
    "a.toml": '[dependencies]\ndeny = ["ISC"]\n',
    "b.toml": '[dependencies]\nallow = ["*"]\n',
  });
  assert.match(
    (await tree.cli("--config a.toml --config b.toml --dependencies package-lock.json")).out,
    "denied by the rule ISC",
  );
  await tree.cli("--dependencies package-lock.json --third-party A.csv --third-party B.csv --fix");
  assert.is(tree.read("A.csv"), tree.read("B.csv"));
});

test("with a config from outside, the licence file is the project's own", async () => {
  const tree = scratch({ "org/p.toml": 'author = "Acme"\nlicense = "MIT"\nlicense-file = true\n', "app/a.py": "x\n" });
  const { changes } = await fix(["."], { cwd: `${tree.dir}/app`, config: "../org/p.toml" });
  assert.equal(
    changes.map(({ path }) => path),
    ["LICENSE", "a.py"],
  );
});

test.run();
