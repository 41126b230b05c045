// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../../api.js";
import { scratch } from "../../../testing/scratch.js";

const installed = (name, version = "1.0") => ({
  [`.venv/lib/python3.12/site-packages/${name}-${version}.dist-info/METADATA`]: `Name: ${name}\nVersion: ${version}\nLicense-Expression: MIT\n`,
});
const locked = (name, rest = "") => `[[package]]\nname = "${name}"\nversion = "1.0"\n${rest}\n`;
const ENVIRONMENT = {
  ".venv/pyvenv.cfg": "version_info = 3.12.1\n",
  ...installed("web"),
  ...installed("lint"),
  ...installed("fast"),
};
const UV =
  locked(
    "app",
    'source = { editable = "." }\ndependencies = [{ name = "web", extra = ["speed"] }, { name = "old", marker = "python_full_version < \'3.9\'" }]\n[package.optional-dependencies]\ntest = [{ name = "lint" }]',
  ) +
  locked("web", '[package.optional-dependencies]\nspeed = [{ name = "fast" }]') +
  ["fast", "old", "lint"].map((name) => locked(name)).join("");
const POETRY = locked("web", '[package.dependencies]\nfast = "*"') + locked("fast") + locked("lint");

for (const [lock, files] of [
  ["uv.lock", { "uv.lock": UV }],
  ["poetry.lock", { "poetry.lock": POETRY, "pyproject.toml": '[tool.poetry.dependencies]\npython = "*"\nweb = "*"\n' }],
]) {
  const run = (all) =>
    check([], { cwd: scratch(all).dir, dependencies: { from: lock, allow: ["MIT"], pythonEnvironment: ".venv" } });

  test(`${lock} ships what this platform needs, and no tools`, async () =>
    assert.equal(
      (await run({ ...ENVIRONMENT, ...files })).packages.map(({ name }) => name),
      ["fast", "web"],
    ));

  test(`${lock} refuses an environment with another version`, async () => {
    const { errors } = await run({
      ".venv/pyvenv.cfg": "",
      ...installed("web"),
      ...installed("fast", "2.0"),
      ...files,
    });
    assert.match(errors[0].message, "fast@1.0 is not installed in .venv, which has fast@2.0");
  });
}

test("an environment that lacks what pyproject.toml asks for is an error", async () => {
  const tree = scratch({ ".venv/pyvenv.cfg": "", "pyproject.toml": '[project]\ndependencies = ["Web_Kit>=1"]\n' });
  assert.match((await tree.cli("--dependencies .venv --allow MIT")).err, "web-kit is not installed");
});

test.run();
