// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../api.js";
import { MIT } from "../testing/samples.js";
import { repository } from "../testing/scratch.js";

test("what a package manager or git has installed is not entered, whatever its name", async () => {
  const installed = [
    "tools/lib/w.py",
    "base/lib/w.py",
    "lib/python3.12/site-packages/w.py",
    ".yarn/releases/yarn.cjs",
    ".pnp.cjs",
    "trees/x/n.py",
  ];
  const tree = repository();
  tree.commit(2026, { "env/settings.py": "x\n" });
  tree.git("worktree", "add", "-q", "trees/x");
  tree.write({
    "tools/pyvenv.cfg": "home = /usr/bin\n",
    "base/conda-meta/history": "",
    ...Object.fromEntries(installed.map((name) => [name, "x\n"])),
  });
  const failed = async (options) =>
    (await check(options.files ? [] : ".", { ...MIT, languages: "code", cwd: tree.dir, ...options })).findings.map(
      ({ path }) => path,
    );
  assert.equal(await failed({}), ["env/settings.py"]);
  assert.equal(await failed({ files: installed }), []);
  assert.equal(await failed({ skip: ["!tools"] }), ["env/settings.py", "tools/lib/w.py"]);
  assert.is((await failed({ defaultSkips: false })).length, installed.length + 2);
});

test.run();
