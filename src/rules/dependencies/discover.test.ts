// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../api.js";
import { scratch } from "../../testing/scratch.js";

const lock = (name, license, root = {}) =>
  JSON.stringify({
    lockfileVersion: 3,
    packages: { "": root, [`node_modules/${name}`]: { version: "1.0.0", license } },
  });
const sourcesIn = async (files, more = {}) => {
  const result = await check([], { cwd: scratch(files).dir, dependencies: { from: ".", allow: ["MIT"] }, ...more });
  return { ...result, read: result.files.map(({ path }) => path), failed: result.errors.map(({ path }) => path) };
};

test("each project is read once, and installed packages, test data and skipped folders are not", async () => {
  const { read, failed, notes } = await sourcesIn(
    {
      "package.json": '{"workspaces":["apps/*"]}',
      "package-lock.json": lock("a", "MIT"),
      "apps/web/package.json": '{"dependencies":{"a":"1"}}',
      "go.work": "go 1.24\nuse ./svc\n",
      "svc/go.mod": "module x.test/svc\ngo 1.24\n",
      "ui/package-lock.json": lock("b", "MIT"),
      "pyproject.toml": "[tool.ruff]\n",
      "gradle/wrapper/gradle-wrapper.jar": "x",
      ...Object.fromEntries(["node_modules/a", "testdata", "examples"].map((folder) => [`${folder}/Gemfile.lock`, ""])),
    },
    { skip: ["examples"], include: ["*.go"] },
  );
  assert.equal([read, failed], [["go.work", "package-lock.json", "ui/package-lock.json"], []]);
  assert.match(notes.join(), "testdata/Gemfile.lock");
});

test("a manifest without a source fails until a bill of materials covers it", async () => {
  const component = { name: "g", version: "1", purl: "pkg:gem/g@1", licenses: [{ expression: "MIT" }] };
  const files = {
    "Gemfile.lock": "",
    "z/Cargo.toml": "[dependencies]\n",
    "bom.json": JSON.stringify({ bomFormat: "CycloneDX", components: [component] }),
  };
  assert.equal((await sourcesIn(files)).failed, ["Gemfile.lock", "z/Cargo.toml"]);
  assert.equal((await sourcesIn(files, { dependencies: { from: [".", "bom.json"], allow: ["MIT"] } })).failed, [
    "z/Cargo.toml",
  ]);
});

test("a lock file that is older than its manifest is an error", async () =>
  assert.equal(
    (await sourcesIn({ "package.json": '{"dependencies":{"new":"1"}}', "package-lock.json": lock("a", "MIT") })).failed,
    ["package-lock.json"],
  ));

test("with named sources, a note names the other lock files", async () => {
  const tree = scratch({ "package-lock.json": lock("a", "MIT"), "ui/yarn.lock": "" });
  assert.match(
    (await tree.cli("--dependencies package-lock.json --allow MIT")).err,
    "No source covers 1 lock file (ui/yarn.lock)",
  );
});

test("a manifest that skip hides is named", async () => {
  const tree = scratch({
    "boilersuite.toml": 'skip = ["Gemfile", "/site/", "/images/"]\n',
    "package.json": '{"dependencies":{"a":"1"}}',
    "node_modules/a/package.json": '{"name":"a","version":"1.0.0","license":"MIT"}',
    Gemfile: 'gem "rake"\n',
    "site/package.json": '{"dependencies":{"b":"1"}}',
    "images/a.txt": "x\n",
  });
  const { code, err } = await tree.cli("--dependencies . --allow MIT");
  assert.is(code, 0);
  assert.match(err, "note: The packages of Gemfile, site were not checked, because of `skip`");
});

test.run();
