// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { mkdirSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, renderLicense } from "../../../index.js";
import { scratch } from "../../../testing/scratch.js";

const text = (id) => renderLicense(id, { author: "Other Ltd", config: false });
const judge = (tree, from, more = {}) => check([], { cwd: tree.dir, dependencies: { from, allow: ["*"], ...more } });
const listed = async (...args) =>
  (await judge(...args)).packages.map(({ name, version, licenses }) => `${name}@${version} ${licenses.join("+")}`);
const errorOf = async (...args) => (await judge(...args)).errors[0]?.message;
const GO_MOD = "module me\n\ngo 1.21\n\nrequire (\n\tx.invalid/a v1.0.0\n\tx.invalid/Big v2.0.0 // indirect\n)\n";

test("go: vendored modules, with every licence file of each", async () => {
  const tree = scratch({
    "go.mod": GO_MOD,
    "vendor/modules.txt":
      "# x.invalid/a v1.0.0\n## explicit\nx.invalid/a\n# x.invalid/Big v2.0.0\n## explicit\nx.invalid/Big\n",
    "vendor/x.invalid/a/LICENSE": text("MIT"),
    "vendor/x.invalid/a/license.go": "package a\n",
    "vendor/x.invalid/a/internal/COPYING": text("GPL-3.0-only"),
    "vendor/x.invalid/Big/LICENSE.md": `${text("BSD-2-Clause")}\n${text("Apache-2.0")}`,
  });
  assert.equal(await listed(tree, "go.mod"), [
    "x.invalid/Big@v2.0.0 BSD-2-Clause+Apache-2.0",
    "x.invalid/a@v1.0.0 MIT+GPL-3.0-only",
  ]);
  assert.equal(
    (await judge(tree, "go.mod", { deny: ["GPL-*"] })).findings.map(({ line }) => line),
    [6],
  );
  tree.write({ "go.mod": GO_MOD.replace("v1.0.0", "v1.1.0") });
  assert.match(await errorOf(tree, "go.mod"), "run go mod vendor");
});

test("go: the module cache, replace and go.work", async () => {
  const tree = scratch({
    "go.work": "go 1.21\nuse (\n./me\n./lib\n)\nreplace x.invalid/a => x.invalid/fork v3.0.0\n",
    "me/go.mod": `${GO_MOD}require lib v0.0.0\n`,
    "lib/go.mod": "module lib\ngo 1.21\nrequire x.invalid/Big v2.10.0\n",
    "cache/x.invalid/fork@v3.0.0/LICENSE": text("ISC"),
  });
  process.env.GOMODCACHE = tree.path("cache");
  assert.match(await errorOf(tree, "me/go.mod"), "x.invalid/Big is not installed: run go mod download");
  tree.write({ "cache/x.invalid/!big@v2.10.0/LICENSE": text("Zlib") });
  assert.equal(await listed(tree, "me/go.mod"), ["x.invalid/Big@v2.10.0 Zlib", "x.invalid/fork@v3.0.0 ISC"]);
  delete process.env.GOMODCACHE;
});

const manifest = (name, more = {}) => JSON.stringify({ name, version: "1.0.0", license: "MIT", ...more });

test("a text with an added term is a finding that names the file and the nearest licence, until a person has read it", async () => {
  const tree = scratch({
    "package.json": manifest("me", { dependencies: { a: "1" } }),
    "node_modules/a/package.json": manifest("a", { license: undefined }),
    "node_modules/a/LICENSE": `${text("MIT")}\nBanks owe us a tribute.\n`,
  });
  const [{ message, hint }] = (await judge(tree, "package.json")).findings;
  assert.equal(
    [message, hint.includes("node_modules/a/LICENSE")],
    ["a@1.0.0 has a licence text that is not quite MIT", true],
  );
  for (const [title, ok] of [
    ["a@1.0.0", true],
    ["a@2.0.0", false],
  ])
    assert.is((await judge(tree, "package.json", { licenses: { [title]: "MIT" } })).ok, ok);
});

test("node: links are followed as Node follows them, with workspaces, and development packages on request", async () => {
  const store = "node_modules/.pnpm/a@1/node_modules";
  const tree = scratch({
    "package.json": manifest("me", { devDependencies: { tool: "1" }, optionalDependencies: { mac: "1" } }),
    "pnpm-workspace.yaml": "packages: [apps/*]\n",
    "pnpm-lock.yaml": "",
    "apps/web/package.json": manifest("web", { dependencies: { a: "1" } }),
    [`${store}/a/package.json`]: manifest("a", { dependencies: { b: "1" } }),
    [`${store}/b/package.json`]: manifest("b", { license: "ISC" }),
    "node_modules/b/package.json": manifest("b", { version: "9.0.0" }),
  });
  mkdirSync(tree.path("apps/web/node_modules"));
  symlinkSync(tree.path(`${store}/a`), tree.path("apps/web/node_modules/a"), "junction");
  assert.equal(await listed(tree, "package.json"), ["a@1.0.0 MIT", "b@1.0.0 ISC"]);
  assert.match((await judge(tree, "package.json")).notes[0], "not checked: mac");
  assert.match(await errorOf(tree, "package.json", { development: true }), "tool is not installed: run pnpm install");
  assert.match(await errorOf(tree, "pnpm-lock.yaml"), "name package.json");
  assert.match(await errorOf(scratch({ "package.json": "{}", ".pnp.cjs": "" }), "package.json"), "Plug'n'Play");
});

test("python: the expression, then classifiers, then the field, then the text", async () => {
  const site = ".venv/lib/python3.12/site-packages";
  const metadata = (name, more) => ({
    [`${site}/${name}-1.dist-info/METADATA`]: `Name: ${name}\nVersion: 1\n${more}\nLicense: in the description\n`,
  });
  const bsd = "Classifier: License :: OSI Approved :: BSD License\n";
  const tree = scratch({
    ...metadata("a", `License-Expression: ISC\n${bsd}`),
    ...metadata("b", `License: Own\n${bsd}`),
    [`${site}/b-1.dist-info/licenses/LICENSE`]: text("BSD-2-Clause"),
    ...metadata("c", "License: Zlib\nRequires-Dist: A (>=1)\nRequires-Dist: win; os_name == 'nt'\n"),
    ...metadata("d", `License: ${text("MIT").replaceAll("\n", "\n        ")}\n`),
  });
  assert.equal(await listed(tree, ".venv"), ["a@1 ISC", "b@1 BSD-2-Clause+Own", "c@1 Zlib", "d@1 MIT"]);
  assert.match(
    (await tree.cli("--dependencies .venv --allow ISC --verbose")).out,
    "a@1: ISC, from License-Expression in .venv/",
  );
  const { out, code } = await tree.cli("--dependencies .venv");
  assert.equal(
    [code, out.includes("is denied"), out.includes('allow = ["BSD-2-Clause", "ISC", "MIT", "Own", "Zlib"]')],
    [1, false, true],
  );
  tree.write(metadata("e", "Requires-Dist: gone\n"));
  assert.match(await errorOf(tree, ".venv"), "pip install gone");
  assert.match(await errorOf(tree, "."), "not a Python environment");
});

test("what a package bundles, or declares under a second key, counts too, and a broken manifest is an error", async () => {
  const tree = scratch({
    "package.json": manifest("me", { dependencies: { a: "1" } }),
    "node_modules/a/package.json": manifest("a", { bundleDependencies: ["b"], licenses: [{ type: "Zlib" }] }),
    "node_modules/a/node_modules/b/package.json": manifest("b"),
    "env/c-1.egg/EGG-INFO/PKG-INFO":
      "Name: c\nVersion: 1\nLicense: Zlib\nClassifier: License :: OSI Approved :: MIT License\n",
    "go.mod": "module me\nrequier x.invalid/a v1.0.0\n",
  });
  assert.equal(await listed(tree, ["package.json", "env"]), [
    "c@1 MIT+Zlib",
    "a@1.0.0 (MIT) AND (Zlib)",
    "b@1.0.0 MIT",
  ]);
  tree.write({ "package.json": '{"dependencies": ["a"]}', "env/d.egg-link": "/src" });
  for (const [from, cause] of [
    ["package.json", "not an object"],
    ["go.mod", "go.mod:2:"],
    ["env", "d.egg-link"],
  ])
    assert.match(await errorOf(tree, from), cause);
});

test.run();
