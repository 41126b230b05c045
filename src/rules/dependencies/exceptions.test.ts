// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix } from "../../api.js";
import { scratch } from "../../testing/scratch.js";

const project = (license, version = "1.0.0") => ({
  "package.json": '{"dependencies":{"@acme/x":"1"}}',
  "node_modules/@acme/x/package.json": '{"name":"@acme/x","version":"1.0.0","dependencies":{"a":"1"}}',
  "node_modules/a/package.json": JSON.stringify({ name: "a", version, license }),
});
const policy = (tree, more) => ({ cwd: tree.dir, dependencies: { from: "package.json", own: ["@acme/*"], ...more } });

test("an exception holds only while the package keeps its licence", async () => {
  for (const [license, isAllowed] of [
    ["MPL-2.0", true],
    ["MIT AND MPL-2.0", true],
    ["BUSL-1.1", false],
    [undefined, false],
  ])
    assert.is(
      (await check([], policy(scratch(project(license)), { allow: ["MIT", "package:a under MPL-2.0"] }))).ok,
      isAllowed,
    );
  assert.not.ok((await check([], policy(scratch(project("MPL-2.0")), { allow: ["package:b under MPL-2.0"] }))).ok);
});

test("notices without versions survive an update, and leave out own packages", async () => {
  const tree = scratch(project("MIT"));
  const options = policy(tree, { thirdParty: "N.md", versions: false });
  await fix([], options);
  assert.not.match(tree.read("N.md"), "@acme/x");
  tree.write(project("MIT", "1.0.1"));
  assert.ok((await check([], options)).ok);
});

test("settings that match no package get a note, and do not fail the run", async () => {
  const { ok, notes } = await check(
    [],
    policy(scratch(project("MIT")), { allow: ["MIT", "package:a", "package:gone"], licenses: { "old@1": "MIT" } }),
  );
  assert.ok(ok);
  assert.equal(
    notes.map((note) => note.split(" matches")[0]),
    ["the allow rule package:gone", "the recorded licence of old@1"],
  );
});

test.run();
