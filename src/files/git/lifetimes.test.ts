// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { renameSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { mit } from "../../testing/samples.js";
import { repository, scratch } from "../../testing/scratch.js";

const FLAGS = "--license MIT --author Acme --year 2026";
const GIT = `${FLAGS} --years git`;
const body = (word) => `${word}\n`.repeat(40);
const source = (years, word = "x") => mit("#", years) + body(word);
const yearsIn = (tree, ...names) => names.map((name) => /Copyright (.*) Acme/.exec(tree.read(name))[1]);

async function withEnvironment(variables, work) {
  const before = Object.keys(variables).map((name) => [name, process.env[name]]);
  Object.assign(process.env, variables);
  try {
    return await work();
  } finally {
    for (const [name, value] of before)
      value === undefined ? delete process.env[name] : Object.assign(process.env, { [name]: value });
  }
}

test("years run from the first commit to the last change, through renames, and an earlier start is kept", async () => {
  const tree = repository();
  tree.commit(2019, {
    "old.py": source("2019", "a"),
    "still.py": source("2019", "b"),
    "early.py": source("2001-2019", "c"),
    "stale.py": source("2019", "d"),
  });
  tree.git("mv", "old.py", "né w.py");
  tree.commit(2021, {
    "né w.py": source("2019-2021", "a"),
    "stale.py": source("2019", "e"),
    "late.py": source("2022", "f"),
  });
  tree.commit(2023, { "old.py": source("2023", "g") });
  assert.equal((await tree.cli(`${GIT} .`)).failed, ["late.py", "stale.py"]);
});

test("a file that a merge brought in, as a subtree does, starts with that merge", async () => {
  const [tree, library] = [repository(), repository()];
  library.commit(2015, { "kept.py": source("2020", "k"), "moved.py": source("2020-2022", "m") });
  library.commit(2016, { "late.py": source("2026", "l") });
  tree.commit(2019, { "a.py": source("2019") });
  tree.git("fetch", "-q", library.dir);
  tree.git("merge", "-s", "ours", "--no-commit", "--allow-unrelated-histories", "FETCH_HEAD");
  tree.git("read-tree", "--prefix=lib/", "-u", "FETCH_HEAD");
  tree.commit(2020);
  tree.git("mv", "lib/moved.py", "lib/renamed.py");
  tree.commit(2022);
  assert.equal((await tree.cli(`${GIT} .`)).failed, ["lib/late.py"]);
});

test("a file that one branch renamed and a merge kept has its past", async () => {
  const tree = repository();
  tree.commit(2019, { "a.py": source("2019-2020") });
  tree.git("switch", "-qc", "topic");
  tree.commit(2020, { "c.py": source("2020", "c") });
  tree.git("switch", "-q", "main");
  tree.git("mv", "a.py", "b.py");
  tree.commit(2020);
  tree.git("merge", "--no-commit", "topic");
  tree.git("checkout", "topic", "--", "a.py");
  tree.commit(2020);
  assert.equal((await tree.cli(`${GIT} .`)).failed, []);
});

test("the author's date counts, in UTC", async () => {
  const tree = repository();
  tree.commit("2020-12-31T23:30:00-02:00", { "a.py": source("2021"), "b.py": source("2020", "b") });
  assert.equal((await tree.cli(`${GIT} .`)).failed, ["b.py"]);
});

test("an uncommitted change counts as this year, and committing a fix keeps the check green", async () => {
  const tree = repository();
  tree.commit(2019, { "dirty.py": source("2019"), "stale.py": source("2018", "s") });
  tree.commit(2020, { "stale.py": source("2018", "t") });
  tree.write({ "dirty.py": source("2019", "y"), "new.py": "x\n" });
  assert.is((await tree.cli(`${GIT} --fix .`)).code, 0);
  assert.equal(yearsIn(tree, "dirty.py", "stale.py", "new.py"), ["2019-2026", "2018-2026", "2026"]);
  tree.commit(2026);
  assert.is((await tree.cli(`${GIT} .`)).code, 0);
});

test("a fix stays right when git then takes the file for a rename", async () => {
  const tree = repository();
  tree.commit(2019, { "a.py": body("a long line of code") });
  renameSync(tree.path("a.py"), tree.path("b.py"));
  await tree.cli(`${GIT} --fix .`);
  tree.commit(2026);
  assert.match(tree.git("show", "--name-status"), /^R0/m);
  assert.equal([yearsIn(tree, "b.py"), (await tree.cli(`${GIT} .`)).code], [["2026"], 0]);
});

test("commits can be ignored, in the config or in .git-blame-ignore-revs", async () => {
  const tree = repository();
  tree.commit(2019, { "a.py": source("2019") });
  const hash = tree.commit(2024, { "a.py": source("2019", "reformatted") });
  assert.is((await tree.cli(`${GIT} a.py`)).code, 1);
  for (const [name, text] of [
    ["boilersuite.toml", `ignore-commits = ["${hash.slice(0, 9)}"]`],
    [".git-blame-ignore-revs", `# format\n${hash}\n`],
  ]) {
    tree.write({ [name]: text });
    assert.is((await tree.cli(`${GIT} a.py`)).code, 0, name);
    rmSync(tree.path(name));
  }
});

test("project years start at the first commit", async () => {
  const tree = repository();
  tree.commit(2017);
  tree.commit(2020, { "a.py": source("2020") });
  await tree.cli(`${FLAGS} --years project --fix .`);
  assert.equal(yearsIn(tree, "a.py"), ["2017-2026"]);
});

test("a shallow clone is named, and nothing is rewritten from it", async () => {
  const origin = repository();
  origin.commit(2019, { "a.py": source("2019") });
  origin.commit(2024);
  const clone = scratch();
  clone.git("clone", "-q", "--depth=1", pathToFileURL(origin.dir).href, ".");
  const { code, err } = await clone.cli(`${GIT} --fix .`);
  assert.equal([code, clone.read("a.py")], [2, source("2019")]);
  assert.match(err, "git fetch --unshallow");
});

test("a linked worktree and a submodule each use their own history", async () => {
  const [tree, inner, linked] = [repository(), repository(), scratch()];
  inner.commit(2015, { "in.py": source("2015"), "wrong.py": source("2014", "w") });
  tree.commit(2019, { "a.py": source("2019") });
  tree.git("worktree", "add", "-q", linked.path("w"));
  assert.is((await linked.cli(`${GIT} w`)).code, 0);
  tree.git("submodule", "-q", "add", inner.dir, "sub");
  tree.commit(2022);
  assert.equal((await tree.cli(`${GIT} .`)).failed, ["sub/wrong.py"]);
});

test("with no commit every file is new", async () => {
  const tree = repository({ "a.py": source("2026"), "b.py": source("2025") });
  assert.equal((await tree.cli(`${GIT} .`)).failed, ["b.py"]);
});

test("no repository, no git and dubious ownership are each a clear error", async () => {
  const tree = repository({ "a.py": source("2026") });
  const run = () => tree.cli(`${GIT} .`);
  const otherOwner = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
  const results = [
    [await scratch({ "a.py": "" }).cli(`${GIT} .`), "not in a git repository"],
    [await withEnvironment({ PATH: tree.dir }, run), "this needs git"],
    [await withEnvironment(otherOwner, run), "safe.directory"],
  ];
  for (const [{ code, err }, cause] of results) assert.equal([code, err.includes(cause)], [2, true], err);
  assert.is((await withEnvironment({ PATH: tree.dir }, () => tree.cli(`${FLAGS} .`))).code, 0);
});

test("--staged judges the staged content, and --fix fixes the working tree", async () => {
  const tree = repository();
  tree.commit(2020, { "old.py": "x\n" });
  assert.is((await tree.cli(`${FLAGS} --staged`)).code, 0);
  tree.write({ "-é a.py": "x\n", "good.py": source("2026"), "vendor/v.py": "x\n" });
  tree.git("add", "-A");
  tree.write({ "good.py": "broken since\n" });
  assert.equal((await tree.cli(`${FLAGS} --staged`)).failed, ["-é a.py"]);
  const { code, out } = await tree.cli(`${FLAGS} --staged --fix`);
  assert.equal([code, tree.read("-é a.py"), tree.read("good.py")], [1, `${mit("#")}x\n`, "broken since\n"]);
  assert.match(out, "git add");
});

test("--staged judges the staged licence file and lock file too", async () => {
  const lock = (license) => JSON.stringify({ lockfileVersion: 3, packages: { "node_modules/a": { license } } });
  const tree = repository({ LICENSE: "All mine.\n", "d/lock.json": lock("GPL-3.0-only") });
  const run = (more = "") =>
    tree.cli(`${FLAGS} --staged --license-file --dependencies d/lock.json --allow MIT ${more}`);
  tree.git("add", "-A");
  tree.write({ LICENSE: (await tree.cli(`${FLAGS} --print-license MIT`)).out, "d/lock.json": lock("MIT") });
  assert.match((await run()).err, "2 files checked, 2 failed");
  tree.git("add", "-A");
  assert.is((await run()).code, 0);
  tree.git("rm", "-qf", "LICENSE");
  assert.is((await run("--fix")).code, 1);
  tree.git("add", "-A");
  assert.is((await run()).code, 0);
});

test("a staged check does not read the working tree's manifest", async () => {
  const tree = repository({ "package.json": '{"license": "MIT"}' });
  tree.write({ LICENSE: (await tree.cli(`${FLAGS} --print-license MIT`)).out });
  tree.git("add", "-A");
  tree.write({ "package.json": "{ half edited" });
  assert.is((await tree.cli(`${FLAGS} --staged --license-file`)).code, 0);
});

test("a patch for a file above the working directory applies", async () => {
  const tree = repository({ "top.py": "x\n", "sub/a.py": "x\n" });
  const { out, err } = await tree.cli(`${FLAGS} --diff ..`, { cwd: "sub" });
  tree.write({ patch: out });
  tree.git("apply", "patch");
  assert.equal([err.includes("apply the patch in ..\n"), (await tree.cli(`${FLAGS} .`)).code], [true, 0]);
});

test("--since starts at the merge base, and a ref is never an option", async () => {
  const tree = repository();
  tree.commit(2020, { "old.py": "x\n", "gone.py": "x\n", "touched.py": "x\n" });
  tree.git("branch", "topic");
  tree.commit(2021, { "old.py": "only on main\n" });
  tree.git("switch", "-q", "topic");
  rmSync(tree.path("gone.py"));
  tree.commit(2021, { "d/committed.py": "x\n" });
  tree.write({ "touched.py": "y\n", "untracked.py": "x\n" });
  assert.equal((await tree.cli(`${FLAGS} --since main`)).failed, ["d/committed.py", "touched.py", "untracked.py"]);
  assert.equal((await tree.cli(`${FLAGS} --since main d`)).failed, ["d/committed.py"]);
  const { code, err } = await tree.cli(`${FLAGS} --since=--output=x .`);
  assert.equal([code, err.includes('no commit "--output=x"')], [2, true]);
});

test("a rename that is on two branches keeps the file's start", async () => {
  const tree = repository();
  tree.commit(2015, { "a.py": source("2021") });
  for (const [branch, year] of [
    ["side", 2020],
    ["main", 2021],
  ]) {
    tree.git("checkout", "-qB", branch, "main");
    tree.git("mv", "a.py", "b.py");
    tree.commit(year);
  }
  tree.git("merge", "-q", "--no-edit", "side");
  await tree.cli(`${GIT} --fix .`);
  assert.equal(yearsIn(tree, "b.py"), ["2015-2026"]);
});

test("a new file does not inherit the start of a deleted one with the same path", async () => {
  const tree = repository();
  tree.commit(2015, { "a.py": source("2015"), "b.py": source("2015", "y") });
  tree.git("rm", "-q", "a.py", "b.py");
  tree.commit(2016);
  tree.commit(2024, { "a.py": source("2024", "new") });
  tree.write({ "b.py": source("2026", "untracked") });
  assert.equal((await tree.cli(`${GIT} .`)).failed, []);
});

test.run();
