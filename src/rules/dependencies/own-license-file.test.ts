// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { renderLicense } from "../../index.js";
import { scratch } from "../../testing/scratch.js";

const text = (id) => renderLicense(id, { author: "Other", config: false });

for (const [license, files, allow, code] of [
  ["MIT", { LICENSE: text("AGPL-3.0-only") }, "MIT", 1],
  ["MIT", { LICENSE: text("AGPL-3.0-only") }, "MIT,AGPL-3.0-only", 0],
  ["MIT", { "terms.txt": text("GPL-3.0-only") }, "MIT", 1],
  ["MIT", { LICENSE: "Ask us for the terms.\n" }, "MIT", 0],
  ["MIT", { LICENSE: text("MIT"), "LICENSE-other": text("ISC") }, "MIT", 0],
  ["GPL-3.0-or-later", { COPYING: text("GPL-3.0-only") }, "GPL-3.0-or-later", 0],
  ["GPL-3.0-only", { COPYING: text("AGPL-3.0-only") }, "GPL-3.0-only", 1],
  ["BSD-2-Clause", { LICENSE: text("BSD-3-Clause") }, "BSD-2-Clause", 1],
  ["BSD-3-Clause", { LICENSE: text("BSD-3-Clause-Clear") }, "BSD-3-Clause", 1],
  ["BSD-3-Clause", { LICENSE: text("BSD-3-Clause-No-Military-License") }, "BSD-3-Clause", 1],
  ["BSD-3-Clause", { LICENSE: text("BSD-3-Clause-No-Nuclear-License-2014") }, "BSD-3-Clause", 1],
  ["MIT", { LICENSE: `Frobnicate is a tool, and these are its terms.\n\n${text("GPL-2.0-only")}` }, "MIT", 1],
  ["MIT", { LICENSE: text("MIT").replace("any person", "anyone") }, "MIT", 0],
  ["MPL-2.0-no-copyleft-exception", { LICENSE: text("MPL-2.0") }, "MPL-2.0-no-copyleft-exception", 0],
  ["BSD-2-Clause", { LICENSE: text("BSD-2-Clause-Views") }, "BSD-2-Clause", 0],
  ["MIT", { LICENSE: text("MIT-0") }, "MIT", 0],
  ["MIT-0", { LICENSE: text("MIT") }, "MIT-0", 1],
  ["BSD", { LICENSE: text("BSD-2-Clause") }, "BSD", 0],
  [undefined, { LICENSE: text("MIT"), LICENSE2: text("ISC") }, "MIT", 1],
])
  test(`a package that declares ${license}, has ${Object.keys(files)} and meets ${allow} gives ${code}`, async () => {
    const tree = scratch({
      "package.json": '{"dependencies":{"a":"1"}}',
      "node_modules/a/package.json": JSON.stringify({ name: "a", version: "1.0.0", license }),
      ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`node_modules/a/${name}`, content])),
    });
    assert.is((await tree.cli(`--dependencies package.json --allow ${allow}`)).code, code);
  });

test("the help names each licence that is not allowed, and the file that holds it", async () => {
  const tree = scratch({
    "package.json": '{"dependencies":{"a":"1"}}',
    "node_modules/a/package.json": '{"name":"a","version":"1.0.0","license":"MIT AND Zlib AND ISC"}',
    "node_modules/a/LICENSE": text("MPL-2.0"),
  });
  const { out } = await tree.cli("--dependencies package.json --allow MIT");
  assert.match(out, "is denied: no rule allows Zlib\n");
  assert.match(out, "help: No rule allows ISC or MPL-2.0 either.");
  assert.match(out, "help: It does not declare MPL-2.0, but its LICENSE holds that text");
});

test("a locked package without a licence is said to declare none only once it is installed", async () => {
  const lock = { lockfileVersion: 3, packages: { "": {}, "node_modules/a": { version: "1.0.0" } } };
  const tree = scratch({ "package-lock.json": JSON.stringify(lock) });
  const run = (rules) => tree.cli(`--dependencies package-lock.json${rules}`);
  assert.match((await run(" --allow MIT")).out, "a@1.0.0 is not installed, and this file does not give its licence");
  assert.match((await run("")).out, "run npm ci");
  tree.write({ "node_modules/a/package.json": '{"name":"a","version":"1.0.0"}' });
  assert.match((await run(" --allow MIT")).out, "a@1.0.0 declares no licence");
});

test("an optional peer does not ship, and a bundled development package ships with what it needs", async () => {
  const manifest = {
    peerDependencies: { a: "*" },
    peerDependenciesMeta: { a: { optional: true } },
    devDependencies: { a: "1" },
  };
  const tree = scratch({
    "package.json": JSON.stringify(manifest),
    "node_modules/a/package.json": '{"name":"a","version":"1.0.0","license":"MIT","dependencies":{"b":"1"}}',
    "node_modules/b/package.json": '{"name":"b","version":"1.0.0","license":"ISC"}',
  });
  assert.is((await tree.cli("--dependencies package.json --allow MIT")).code, 0);
  tree.write({ "boilersuite.toml": '[dependencies]\nbundled = ["a"]\n' });
  assert.match((await tree.cli("--dependencies package.json --allow MIT")).out, "b@1.0.0 (ISC)");
});

test("a licence file with one very long line is read", async () => {
  const tree = scratch({
    "package.json": '{"dependencies":{"a":"1"}}',
    "node_modules/a/package.json": '{"name":"a","version":"1.0.0"}',
    "node_modules/a/LICENSE": `${"-".repeat(3_800_000)}\n${text("MIT")}`,
  });
  assert.is((await tree.cli("--dependencies package.json --allow MIT")).code, 0);
});

test.run();
