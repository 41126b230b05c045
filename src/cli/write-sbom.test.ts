// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../api.js";
import { scratch } from "../testing/scratch.js";

const entry = (license, more) => ({ version: "1.0.0", license, ...more });
const FILES = {
  "package.json": '{"name":"app","version":"2.0.0"}',
  "boilersuite.toml": '[dependencies]\nallow = ["MIT", "BSD"]\nlicenses = { "recorded@1.0.0" = "MIT" }\n',
  "package-lock.json": JSON.stringify({
    lockfileVersion: 3,
    packages: {
      "": { dependencies: { a: "1" } },
      "node_modules/a": entry("MIT OR ISC", {
        dependencies: { vague: "1" },
        integrity: `sha1-${Buffer.alloc(20).toString("base64")}`,
      }),
      "node_modules/vague": entry("BSD"),
      "node_modules/recorded": entry("Custom"),
      "node_modules/strong": entry("GPL-3.0-only"),
      "node_modules/silent": entry(),
      "node_modules/tool": entry("MIT", { dev: true }),
    },
  }),
};
const WRITE = "--dependencies package-lock.json --sbom a.cdx.json --sbom a.spdx.json";

test("both documents are written in spite of findings, and get the verdict of their source", async () => {
  const tree = scratch(FILES);
  assert.is((await tree.cli(WRITE)).code, 1);
  const keysFor = async (from) =>
    (await check([], { cwd: tree.dir, dependencies: { from } })).findings.map(({ key }) => key).sort();
  const expected = await keysFor("package-lock.json");
  assert.is(expected.length, 2);
  for (const name of ["a.cdx.json", "a.spdx.json"]) assert.equal(await keysFor(name), expected);
});

test("a document keeps declared and concluded licences apart, and has the graph and the hashes", async () => {
  const tree = scratch(FILES);
  await tree.cli(WRITE);
  const { packages } = JSON.parse(tree.read("a.spdx.json"));
  assert.equal(packages.map(({ name, licenseConcluded }) => `${name} ${licenseConcluded}`).slice(1, 4), [
    "a NOASSERTION",
    "recorded MIT",
    "silent NOASSERTION",
  ]);
  const { metadata, components, dependencies } = JSON.parse(tree.read("a.cdx.json"));
  assert.equal(
    [metadata.component.version, components.length, components[0].hashes[0].content],
    ["2.0.0", 5, "0".repeat(40)],
  );
  assert.equal(dependencies[0], { ref: "pkg:npm/a@1.0.0", dependsOn: ["pkg:npm/vague@1.0.0"] });
});

test("SOURCE_DATE_EPOCH fixes the bytes", async () => {
  const trees = [scratch(FILES), scratch(FILES)];
  process.env.SOURCE_DATE_EPOCH = "86400";
  for (const tree of trees) await tree.cli(WRITE);
  delete process.env.SOURCE_DATE_EPOCH;
  assert.is(trees[0].read("a.cdx.json"), trees[1].read("a.cdx.json"));
  assert.match(trees[0].read("a.spdx.json"), "1970-01-02T00:00:00Z");
});

test("no document is written if a source cannot be read", async () => {
  const tree = scratch(FILES);
  assert.is((await tree.cli(`${WRITE} --dependencies gone.json`)).code, 2);
  assert.throws(() => tree.read("a.cdx.json"));
});

test.run();
