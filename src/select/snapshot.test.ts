// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { existsSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mit } from "../testing/samples.js";
import { repository, scratch } from "../testing/scratch.js";

const CONFIG = 'author = "Acme"\nlicense = "MIT"\n';
const GPL = JSON.stringify({ name: "g", version: "1.0.0", license: "GPL-3.0-only" });

function sparse(files, kept) {
  const tree = repository();
  tree.commit(2026, files);
  tree.git("sparse-checkout", "set", kept);
  return tree;
}

test("a file and a config that a sparse checkout leaves out are read from git", async () => {
  const files = {
    "boilersuite.toml": CONFIG,
    "a/a.py": mit("#"),
    "b/c/b.py": mit("#"),
    "b/boilersuite.toml": 'license = "ISC"\n',
  };
  const tree = sparse(files, "a");
  for (const args of [".", "b", "b/c/b.py", "--fix ."]) assert.equal((await tree.cli(args)).failed, ["b/c/b.py"], args);
  assert.not.ok(existsSync(tree.path("b")));
  assert.is((await tree.cli("a")).code, 0);
});

test("--update-baseline keeps the entries of files that are not checked out", async () => {
  const tree = repository({ "boilersuite.toml": `${CONFIG}baseline = "known"\n`, "a/a.py": "x\n", "b/b.py": "x\n" });
  await tree.cli("--update-baseline .");
  tree.commit(2026);
  tree.git("sparse-checkout", "set", "a");
  await tree.cli("--update-baseline a");
  assert.match(tree.read("known"), "b/b.py");
});

test("a workspace's manifest counts although it is not checked out", async () => {
  const tree = sparse(
    {
      ".gitignore": "node_modules\n",
      "package.json": '{"workspaces":["apps/*"]}',
      "apps/web/package.json": '{"dependencies":{"g":"1"}}',
    },
    "other",
  );
  tree.write({ "node_modules/g/package.json": GPL });
  assert.match((await tree.cli("--dependencies package.json --allow MIT")).out, "g@1.0.0");
});

test("a Go file counts although it is not checked out", async () => {
  const importer = 'package main\n\nimport _ "e.test/g"\n';
  const tree = sparse(
    {
      "go.mod": "module e.test/app\n\ngo 1.22\n\nrequire e.test/g v1.0.0\n",
      "vendor/modules.txt": "# e.test/g v1.0.0\n## explicit\ne.test/g\n",
      "vendor/e.test/g/g.go": "package g\n",
      "a_test.go": importer,
      "cmd/main.go": importer,
    },
    "other",
  );
  assert.match((await tree.cli("--dependencies go.mod --allow MIT")).out, "e.test/g@v1.0.0");
});

test("an unreadable Go file is one error, and the headers are still reported", async () => {
  const tree = scratch({ "boilersuite.toml": CONFIG, "go.mod": "module a\n\ngo 1.22\n", "a.py": "x\n" });
  symlinkSync("nowhere", tree.path("x.go"));
  const { code, failed, err } = await tree.cli("--dependencies go.mod --allow MIT .");
  assert.equal([code, failed, err.includes("error: x.go: cannot read it")], [2, ["a.py"], true]);
});

test.run();
