// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { createHash } from "node:crypto";
import { symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BoilersuiteError, check, checkText, findLicenses, renderHeader } from "../index.js";
import { MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { repository, scratch } from "../testing/scratch.js";

const GOOD = `${mit("#")}x\n`;

test("absolute and ../ globs narrow a list", async () => {
  const tree = repository({ "src/a.py": "x\n", "lib/b.py": "x\n", "docs/c.py": GOOD });
  tree.git("add", ".");
  for (const glob of ["../src/*.py", `${tree.dir.replaceAll("\\", "/")}/src/*.py`])
    assert.equal((await tree.cli([...MIT_FLAGS.split(" "), "--staged", glob], { cwd: "docs" })).failed, [
      "../src/a.py",
    ]);
});

test("a listed folder is entered, and each file is judged once", async () => {
  const tree = scratch({ "src/a.py": "x\n", "src/b.py": "x\n" });
  assert.equal((await tree.cli(`${MIT_FLAGS} --files-from -`, { input: "src/a.py\nsrc\nsrc/b.py\n" })).failed, [
    "src/a.py",
    "src/b.py",
  ]);
});

test("the user's git settings change no verdict", async () => {
  const lock = (license) => JSON.stringify({ lockfileVersion: 3, packages: { "node_modules/a": { license } } });
  const tree = repository({ "package-lock.json": lock("Zlib"), ".ignore": "*.py\n" });
  tree.commit(2020);
  tree.write({ "package-lock.json": lock("MIT"), "a.py": "x\n" });
  tree.git("config", "core.excludesFile", tree.path(".ignore"));
  process.env.GIT_LITERAL_PATHSPECS = "1";
  const staged = await tree.cli("--staged --dependencies package-lock.json --allow MIT");
  delete process.env.GIT_LITERAL_PATHSPECS;
  assert.equal([staged.code, (await tree.cli(`${MIT_FLAGS} --since HEAD`)).failed], [1, ["a.py"]]);
});

test("git is asked about the real folder behind a link", async () => {
  const [real, other] = [repository({ "src/a.py": `${mit("#", "2020")}x\n` }), repository()];
  real.commit(2020);
  real.write({ "src/b.py": "x\n" });
  real.git("add", ".");
  symlinkSync(real.path("src"), other.path("link"), "junction");
  for (const flags of ["--staged", "--years git"])
    assert.equal((await other.cli(`${MIT_FLAGS} ${flags} link`)).failed, ["link/b.py"]);
});

test("a sparse checkout's absent files are judged from the index", async () => {
  const tree = repository({ "a/a.py": GOOD, "b/b.py": GOOD });
  tree.commit(2025);
  tree.commit(2026, { "b/b.py": "x\n" });
  tree.git("sparse-checkout", "set", "a");
  assert.equal((await tree.cli(`${MIT_FLAGS} --since HEAD~1`)).failed, ["b/b.py"]);
});

test("staged source in LFS is judged, or the run says that it cannot be", async () => {
  const id = createHash("sha256").update("x\n").digest("hex");
  const tree = repository({ "a.py": `version https://git-lfs.github.com/spec/v1\noid sha256:${id}\nsize 2\n` });
  tree.git("add", ".");
  assert.match((await tree.cli(`${MIT_FLAGS} --staged`)).err, "git lfs fetch");
  tree.write({ [`.git/lfs/objects/${id.slice(0, 2)}/${id.slice(2, 4)}/${id}`]: "x\n" });
  assert.equal((await tree.cli(`${MIT_FLAGS} --staged`)).failed, ["a.py"]);
});

test("an edit merged across a rename counts for the years", async () => {
  const body = `${mit("#", "2018-2021")}${"x\n".repeat(30)}`;
  const tree = repository({ "a.py": body });
  tree.commit(2018);
  tree.git("checkout", "-qb", "side");
  tree.git("mv", "a.py", "b.py");
  tree.commit(2021);
  tree.git("checkout", "-q", "main");
  tree.commit(2023, { "a.py": `${body}y\n` });
  tree.git("merge", "-q", "side", "-m", "Merge");
  assert.equal((await tree.cli(`${MIT_FLAGS} --years git .`)).failed, ["b.py"]);
});

test("a .gitignore is read as git reads its bytes", async () => {
  for (const rules of [Buffer.from("\ufeffa.py\n", "utf16le"), "b\ra.py\n", "a.py\t\n"])
    assert.equal(
      (await scratch({ ".gitignore": rules, "a.py": "x\n" }).cli(`${MIT_FLAGS} --skip .gitignore .`)).failed,
      ["a.py"],
    );
});

test("a flag that a mode cannot honour is an error", async () => {
  for (const flags of [
    "--stdin-filename a.py --license-file",
    "--remove --allow MIT .",
    "--init --staged",
    "--list styles --format json",
  ])
    assert.is((await scratch({ "a.py": GOOD }).cli(`${MIT_FLAGS} ${flags}`)).code, 2, flags);
});

test("the library throws only its own error at a bad argument", async () => {
  const cycle = {};
  cycle.self = cycle;
  const options = [
    null,
    { cwd: 1 },
    { files: "a" },
    { staged: "no" },
    { since: 1 },
    { config: true },
    { onProgress: 1 },
    { author: cycle },
    { year: 1n },
  ];
  const calls = [
    ...options.map((bad) => () => check(".", bad)),
    () => check(1),
    () => checkText(1, "a.py"),
    () => checkText("", "a.py", { ...MIT, variablesFor: () => ({ A: 1 }) }),
    () => renderHeader(),
    () => findLicenses(1),
  ];
  for (const call of calls)
    assert.instance(await (async () => call())().catch((error) => error), BoilersuiteError, String(call));
});

test("time is linear in the number of overrides", async () => {
  const names = Array.from({ length: 4000 }, (_, index) => `f${index}.py`);
  const { dir } = scratch(Object.fromEntries(names.map((name) => [name, ""])));
  const started = performance.now();
  const { summary } = await check(".", {
    ...MIT,
    cwd: dir,
    overrides: names.map((name) => ({ paths: [name], exempt: true })),
  });
  assert.equal([summary.skipped, performance.now() - started < 5000], [4000, true]);
});

test("the advice for a shallow clone of one branch works", async () => {
  const origin = repository();
  origin.commit(2025, { "old.py": "x\n" });
  origin.git("checkout", "-qb", "topic");
  origin.commit(2026, { "new.py": "x\n" });
  for (const ref of ["origin/main", "main"]) {
    const clone = scratch();
    clone.git("clone", "-q", "--depth=1", "--branch=topic", `file://${origin.dir}`, ".");
    const advice = /run git (fetch [^,]+),/.exec((await clone.cli(`--since ${ref}`)).err)[1];
    clone.git(...advice.split(" "));
    assert.equal((await clone.cli(`--since ${ref}`)).failed, ["new.py"]);
  }
});

test("a repository of another user is answered with safe.directory", async () => {
  const tree = repository({ "a.py": "x\n" });
  process.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = "1";
  const results = [await tree.cli("--staged"), await tree.cli("--since HEAD")];
  delete process.env.GIT_TEST_ASSUME_DIFFERENT_OWNER;
  for (const { err } of results) assert.match(err, "safe.directory");
});

test.run();
