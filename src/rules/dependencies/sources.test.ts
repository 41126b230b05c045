// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../api.js";
import { scratch } from "../../testing/scratch.js";

const crate = (name, license) => `[package]\nname = "${name}"\nversion = "1.0.0"\nlicense = "${license}"\n`;
const locked = (name, needs = [], source = "registry+x") =>
  `[[package]]\nname = "${name}"\nversion = "1.0.0"\n${source ? `source = "${source}"\n` : ""}dependencies = ${JSON.stringify(needs)}\n`;
const RUST = {
  "Cargo.toml":
    '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nalias = { package = "tls", version = "1" }\n',
  "crates/app/Cargo.toml": `${crate("app", "X")}[target.'cfg(unix)'.dependencies]\nalias = { workspace = true, optional = true }\n[dev-dependencies]\nlint = "1"\n`,
  "Cargo.lock": locked("app", ["lint", "tls"], "") + locked("lint") + locked("tls", ["deep 1.0.0"]) + locked("deep"),
  "vendor/tls/Cargo.toml": crate("tls", "MIT/Apache-2.0"),
  "vendor/deep-1.0.0/Cargo.toml": crate("deep", "ISC"),
};
const packagesIn = async (tree, from) =>
  (await check([], { cwd: tree.dir, dependencies: { from, allow: ["*"] } })).packages.map(
    ({ name, licenses }) => `${name} ${licenses}`,
  );

test("Cargo.lock ships every feature, and no development crate", async () =>
  assert.equal(await packagesIn(scratch(RUST), "Cargo.lock"), ["deep ISC", "tls MIT OR Apache-2.0"]));

test("a crate that is not fetched, or not locked, is an error", async () => {
  assert.match(
    (await scratch(RUST).cli("--dependencies Cargo.lock --allow MIT --dev-dependencies")).err,
    "lint@1.0.0 is not on this machine",
  );
  const stale = scratch({ ...RUST, "crates/b/Cargo.toml": crate("b", "X") });
  assert.match(
    (await stale.cli("--dependencies Cargo.lock --allow MIT")).err,
    "b is in Cargo.toml but not in this file",
  );
});

test("composer.lock gives the licences, and vendor the texts", async () => {
  const lock = {
    packages: [{ name: "v/a", version: "1.0", license: ["MIT", "ISC"] }],
    "packages-dev": [{ name: "v/t", version: "1.0" }],
  };
  const tree = scratch({ "composer.lock": JSON.stringify(lock), "vendor/v/a/LICENSE": "Terms of a." });
  assert.equal(await packagesIn(tree, "composer.lock"), ["v/a MIT OR ISC"]);
  await tree.cli("--dependencies composer.lock --third-party N.md --fix");
  assert.match(tree.read("N.md"), "Terms of a.");
});

test("a bundle ships the packages whose code it holds", async () => {
  const inputs = { "node_modules/@s/a/i.js": { bytesInOutput: 5 }, "node_modules/shaken/i.js": { bytesInOutput: 0 } };
  const tree = scratch({
    "node_modules/@s/a/package.json": '{"name":"@s/a","version":"1.0.0","license":"ISC"}',
    "dist/meta.json": JSON.stringify({ inputs: {}, outputs: { "o.js": { inputs } } }),
    "dist/o.js.map": JSON.stringify({
      version: 3,
      sources: ["webpack://app/./node_modules/@s/a/lib/i.js", "../src/a.js"],
    }),
    "dist/gone.js.map": JSON.stringify({ version: 3, sources: ["../node_modules/gone/i.js"] }),
  });
  for (const source of ["dist/meta.json", "dist/o.js.map"]) assert.equal(await packagesIn(tree, source), ["@s/a ISC"]);
  assert.is((await tree.cli("--dependencies dist/gone.js.map --allow MIT")).code, 2);
});

test("the source named - is standard input", async () => {
  const lock = JSON.stringify({
    lockfileVersion: 3,
    packages: { "node_modules/g": { version: "1.0.0", license: "ISC" } },
  });
  const result = await check([], {
    cwd: scratch().dir,
    readInput: () => Buffer.from(lock),
    dependencies: { from: "-", allow: ["MIT"] },
  });
  assert.equal(
    result.findings.map(({ rule }) => rule),
    ["dependency-denied"],
  );
});

test.run();
