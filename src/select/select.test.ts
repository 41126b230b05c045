// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../index.js";
import { CODE, GO, HASH, MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { IS_WINDOWS, repository, scratch } from "../testing/scratch.js";

const failing = (...names) => Object.fromEntries(names.map((name) => [name, CODE]));

// biome-ignore format: a table
const SELECTED = [
  ["built-in skips", ["x/_bin/a.go", "bin/a.go", "x/node_modules/a.go", "vendor/a.go", "third_party/a.go", "staging/a.go", "x/.git/a.go", "zz_generated.a.go", ".ci/a.sh"], ".", [".ci/a.sh"]],
  ["skip by name", ["x/fixture/a.go", "tmp/a.go", "fixtures/a.go"], ["--skip", "fixture tmp", "."], ["fixtures/a.go"]],
  ["skip by path and glob", ["x/old/a.go", "x/c.go", "y/k.pb.go", "y/old/a.go"], ["--skip", "./x/old/ x/c.go", "--skip", "*.pb.go", "."], ["y/old/a.go"]],
  ["a default taken back", ["vendor/a.go"], "--skip !vendor .", ["vendor/a.go"]],
  ["overlapping paths", ["d/a.go", "e/a.go", "f/a.go"], "d e d/a.go ./d", ["d/a.go", "e/a.go"]],
  ["a named folder or file, whatever its name", ["bin/a.sh", "zz_generated.go"], "bin zz_generated.go", ["bin/a.sh", "zz_generated.go"]],
  ["named paths under --force-skip", ["bin/a.sh", "vendor/x/a.go", "b.go"], "--force-skip bin vendor/x/a.go b.go", ["b.go"]],
  ["a glob", ["p/a.go", "p/q/b.go", "p/c.sh", "p/vendor/d.go"], "p/**/*.go", ["p/a.go", "p/q/b.go"]],
  ["a real name with glob characters", ["app/[id]/a.go", "app/i/a.go"], "app/[id]", ["app/[id]/a.go"]],
  ["a path that looks like a number", ["007/a.go"], "--verbose 007", ["007/a.go"]],
];
for (const [title, names, args, wanted] of SELECTED) {
  test(title, async () => {
    const { failed } = await scratch(failing(...names)).cli(args);
    assert.equal(failed, wanted);
  });
}

test("with a header text, bin holds source", async () => {
  assert.equal((await scratch(failing("src/bin/a.rs", "vendor/a.rs")).cli(`${MIT_FLAGS} .`)).failed, ["src/bin/a.rs"]);
});

test(".gitignore files count as git reads them", async () => {
  const names = [
    "out/a.go",
    "a.tmp.go",
    "own.go",
    "s/k.tmp.go",
    "s/own.go",
    "s/out/a.go",
    "s/t/own.go",
    "gen/a.go",
    "gen/keep/a.go",
    "b1.go",
    "sp ace.go",
    "UP.go",
    "#a.go",
  ];
  const tree = repository({
    ...failing(...names),
    ".gitignore": "out/\n*.tmp.go\ngen/*\n!gen/keep\n[ab][0-9].go\nsp\\ ace.go  \nup.go\n\\#a.go\n",
    "s/.gitignore": "!k.tmp.go\r\n/own.go\r\n!out\r\n",
  });
  const seenByGit = tree
    .git("-c", "core.ignoreCase=false", "ls-files", "--others", "--exclude-standard", "*.go")
    .trim()
    .split("\n");
  assert.equal((await tree.cli(".")).failed, seenByGit);
  assert.equal(
    (await tree.cli("s")).failed,
    seenByGit.filter((name) => name.startsWith("s/")),
  );
  assert.equal((await tree.cli("out")).failed, ["out/a.go"]);
  assert.is((await tree.cli("--no-gitignore .")).failed.length, names.length);
});

test("it fails closed, and checks the rest", async () => {
  const tree = scratch({ "a.go": CODE, "docs/a.md": "", "gen/a.go": "// DO NOT EDIT.\n", "mod/go.mod": "" });
  const missing = await tree.cli("nowhere a.go");
  assert.equal([missing.code, missing.failed], [2, ["a.go"]]);
  assert.match(missing.err, "nowhere: there is no such file or folder");
  for (const [args, code] of [
    ["docs", 2],
    ["*.sh", 2],
    ["--allow-empty docs", 0],
    ["gen", 0],
    ["mod", 0],
    ["", 2],
  ]) {
    assert.is((await tree.cli(args)).code, code, args);
  }
  assert.is((await tree.cli([""])).code, 2);
  const named = await tree.cli("docs/a.md");
  assert.equal(
    [named.code, named.err.split("\n")[0]],
    [
      0,
      "note: docs/a.md was not checked: no template for its type; add --license ID to check every programming language",
    ],
  );
});

(IS_WINDOWS ? test.skip : test)("links are not followed, and no name hides a file", async () => {
  const names = ["back\\slash.go", "line\nbreak/a.go", "x/line\nbreak.go"];
  const tree = scratch({ "a.go": GO, ...failing(...names) });
  symlinkSync("nowhere.go", tree.path("gone.go"));
  symlinkSync(".", tree.path("loop"));
  for (const path of [".", "**/*.go"]) assert.equal((await tree.cli(`--author acme ${path}`)).failed, names);
});

test("--files-from takes lines or NULs, applies skip rules and not .gitignore", async () => {
  const tree = scratch({ ...failing("-a b.go", "é.go", "vendor/a.go", "other.go"), ".gitignore": "é.go\n" });
  for (const ending of ["\n", "\r\n", "\0"]) {
    const input = ["-a b.go", "é.go", "vendor/a.go", ""].join(ending);
    assert.equal((await tree.cli("--files-from -", { input })).failed, ["-a b.go", "é.go"]);
  }
  assert.is((await tree.cli("--files-from -")).code, 0);
  assert.is((await tree.cli("--files-from -", { input: "gone.go\n" })).code, 2);
});

test("a large tree gets each verdict right, with bytes known from other files and a second thread", async () => {
  const variants = [
    [`${mit("#")}x\n`, true],
    [`${mit("#", "2019")}x\n`, true],
    [`${mit("#")}${mit("#")}x\n`, false],
    [`${mit("#")}\n#!/bin/sh\n`, false],
    [`${mit("#").trim()}\nx\n`, false],
    [HASH, false],
    ["", false],
  ];
  const files = Array.from({ length: 4500 }, (_, index) => [
    `d${index % 9}/f${index}.sh`,
    variants[index % variants.length],
  ]);
  const { dir } = scratch(Object.fromEntries(files.map(([name, [text]]) => [name, text])));
  const { findings, summary } = await check(".", { cwd: dir, license: "MIT", author: "Acme" });
  assert.is(summary.checked, files.length);
  assert.equal(
    findings.map(({ path }) => path),
    files
      .filter(([, [, passes]]) => !passes)
      .map(([name]) => name)
      .sort(),
  );
});

test("a ! pattern takes a file back from folder/**, and not from the folder itself", async () => {
  const tree = scratch({ "a.py": mit("#"), "gen/keep.py": "x\n", "gen/other.py": "x\n", "gen/deep/keep.py": "x\n" });
  const failed = async (...skip) =>
    (await check(".", { ...MIT, cwd: tree.dir, skip })).findings.map(({ path }) => path);
  assert.equal(await failed("gen/**", "!gen/keep.py"), ["gen/keep.py"]);
  assert.equal(await failed("gen/", "!gen/keep.py"), []);
  assert.equal(await failed("gen/**"), []);
});

test.run();
