// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { rmSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mit, seeded } from "../testing/samples.js";
import { repository } from "../testing/scratch.js";
import { renderLicense } from "./render.js";

const LICENSE = renderLicense("MIT", { author: "Acme", year: 2026, config: false });
const tags = (id) => `# SPDX-FileCopyrightText: 2026 Acme\n# SPDX-License-${"Identifier"}: ${id}\n`;
const needs = (name) => JSON.stringify({ dependencies: { [name]: "1" } });
const lock = (license) =>
  JSON.stringify({ lockfileVersion: 3, packages: { "": {}, "node_modules/p": { version: "1.0.0", license } } });

/** What each file may hold. `undefined` stands for no file. */
const CONTENTS = {
  "a.py": [mit("#"), "x\n", undefined],
  "package-lock.json": [lock("MIT"), lock("GPL-3.0-only"), lock("ISC")],
  "pkg/boilersuite.toml": ["license-file = true\n", 'license = "ISC"\n', undefined],
  "pkg/LICENSE": [LICENSE, "Other terms.\n", undefined],
  "pkg/package.json": ['{"license":"MIT"}', '{"license":"ISC"}', undefined],
  "pkg/deep/b.py": [mit("#"), "x\n", undefined],
  "web/boilersuite.toml": ['[dependencies]\nfrom = "../package-lock.json"\nallow = ["MIT"]\n', undefined],
  "api/boilersuite.toml": ['[dependencies]\nfrom = "package.json"\nallow = ["MIT"]\nthird-party = "../N.csv"\n'],
  "api/package.json": [needs("m"), needs("g"), "{}"],
  "free/boilersuite.toml": ["reuse = true\n"],
  "free/LICENSES/MIT.txt": [LICENSE, undefined],
  "free/LICENSES/ISC.txt": ["ISC text\n", undefined],
  "free/c.py": [tags("MIT"), tags("ISC"), "x\n", undefined],
  "free/c.py.license": [undefined, tags("ISC"), "nothing\n"],
  "free/d.py": [tags("MIT"), undefined],
};
const NAMES = Object.keys(CONTENTS);
// Most files start out right, so that a change has something to break.
const treeWith = (weightOfFirst) =>
  fc.record(
    Object.fromEntries(
      NAMES.map((name) => [name, fc.constantFrom(...Array(weightOfFirst).fill(CONTENTS[name][0]), ...CONTENTS[name])]),
    ),
  );

function layOut(tree, files) {
  for (const [name, content] of Object.entries(files))
    if (content === undefined) rmSync(tree.path(name), { force: true });
    else tree.write({ [name]: content });
}

async function run(tree, args) {
  const { findings, errors, notes } = JSON.parse((await tree.cli(`--format json ${args}`)).out);
  assert.equal(errors, []);
  return { found: findings.map(({ path, rule, message }) => `${path} ${rule} ${message}`), notes: notes.join("\n") };
}

test("--staged and --since report each finding that a change causes, also in a sparse checkout", async () => {
  const caused = new Set();
  const property = fc.asyncProperty(
    treeWith(4),
    treeWith(0),
    fc.subarray(NAMES, { minLength: 1, maxLength: 6 }),
    async (first, second, changed) => {
      const tree = repository({
        "boilersuite.toml": 'author = "Acme"\nlicense = "MIT"\n',
        ".gitignore": "node_modules\n",
        "kept/k.py": mit("#"),
        "node_modules/m/package.json": '{"name":"m","version":"1.0.0","license":"MIT"}',
        "node_modules/g/package.json": '{"name":"g","version":"1.0.0","license":"GPL-3.0-only"}',
      });
      layOut(tree, first);
      await tree.cli("--fix api");
      tree.commit(2026);
      const before = (await run(tree, ".")).found;
      layOut(tree, Object.fromEntries(changed.map((name) => [name, second[name]])));
      tree.git("add", "-A");
      const all = (await run(tree, ".")).found;
      const fresh = all.filter((one) => !before.includes(one));
      const hasNewConfig = changed.some((name) => name.endsWith(".toml") && first[name] !== second[name]);
      for (const isSparse of [false, true]) {
        if (isSparse) tree.git("sparse-checkout", "set", "kept");
        assert.equal((await run(tree, ".")).found, all);
        for (const args of ["--staged", "--since HEAD"]) {
          const { found, notes } = await run(tree, args);
          if (hasNewConfig) assert.match(notes, "The config has changed");
          else
            assert.equal(
              fresh.filter((one) => !found.includes(one)),
              [],
              args,
            );
        }
      }
      for (const one of fresh) caused.add(one.split(" ")[1].split("-")[0]);
    },
  );
  await fc.assert(property, seeded(40));
  for (const family of ["header", "license", "dependency", "third", "reuse"]) assert.ok(caused.has(family), family);
});

test.run();
