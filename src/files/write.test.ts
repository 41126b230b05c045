// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { Worker } from "node:worker_threads";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fix } from "../index.js";
import { MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { IS_WINDOWS, repository, scratch } from "../testing/scratch.js";
import { readStat } from "./file-stat.js";
import { replace, writeEdits } from "./write.js";
import { writeMany } from "./write-many.js";

const FIX = `${MIT_FLAGS} --fix .`;
const posix = IS_WINDOWS ? test.skip : test;
const namesIn = (tree) => fs.readdirSync(tree.dir).sort();

async function withStandIn(name, standIn, work) {
  const real = fs[name];
  fs[name] = (...args) => standIn(real, ...args);
  try {
    return await work();
  } finally {
    fs[name] = real;
  }
}

test("a file that is right is not rewritten", async () => {
  const tree = scratch({ "a.py": `${mit("#")}x\n`, "b.py": "x\n" });
  const before = fs.statSync(tree.path("a.py"));
  const { code, out } = await tree.cli(FIX);
  assert.equal([code, out], [0, 'added the header to "b.py"\n']);
  assert.equal(
    [fs.statSync(tree.path("a.py")).mtimeMs, fs.statSync(tree.path("a.py")).ino],
    [before.mtimeMs, before.ino],
  );
});

posix("mode and owner stay, and a large body is copied whole", async () => {
  const body = Array.from({ length: 99_999 }, (_, index) => `${index}\n`).join("");
  const tree = scratch({ "a.sh": body });
  if (process.getuid() === 0) fs.chownSync(tree.path("a.sh"), 1234, 5678);
  fs.chmodSync(tree.path("a.sh"), 0o2751);
  const state = () => ["mode", "uid", "gid"].map((key) => fs.statSync(tree.path("a.sh"))[key]);
  const before = state();
  await tree.cli(FIX);
  assert.equal([state(), tree.read("a.sh") === mit("#") + body], [before, true]);
});

posix("links are refused, and read-only files need --force", async () => {
  const tree = scratch({ "hard.py": "x\n", "locked.py": "x\n", "real/a.txt": "x\n", "real/b.py": "x\n" });
  fs.linkSync(tree.path("hard.py"), tree.path("twin.txt"));
  fs.symlinkSync("real/a.txt", tree.path("soft.py"));
  fs.symlinkSync("real", tree.path("linked"));
  fs.chmodSync(tree.path("locked.py"), 0o444);
  const { code, failed } = await tree.cli(`${MIT_FLAGS} --fix hard.py locked.py soft.py linked`);
  assert.equal([code, failed], [1, ["hard.py", "linked/b.py", "locked.py", "soft.py"]]);
  for (const name of ["hard.py", "locked.py", "real/a.txt", "real/b.py"]) assert.is(tree.read(name), "x\n");
  await tree.cli(`${MIT_FLAGS} --fix --force locked.py`);
  assert.equal([tree.read("locked.py"), fs.statSync(tree.path("locked.py")).mode & 0o777], [`${mit("#")}x\n`, 0o444]);
});

test("--backup keeps the old file and never overwrites one", async () => {
  const tree = scratch({ "a.py": "x\n", "b.py": "y\n", "b.py.bak": "older" });
  assert.equal((await tree.cli(`--backup ${FIX}`)).failed, ["b.py"]);
  assert.equal(["a.py.bak", "b.py", "b.py.bak"].map(tree.read), ["x\n", "y\n", "older"]);
});

test("a write that fails leaves the file whole, and the others are still fixed", async () => {
  const tree = scratch({ "a.py": "full\n", "b.py": "x\n" });
  const failing = (real, file, bytes, ...rest) => {
    if (String(bytes).endsWith("full\n"))
      throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
    return real(file, bytes, ...rest);
  };
  const { code, err } = await withStandIn("writeSync", failing, () => tree.cli(FIX));
  assert.match(err, "a.py: cannot write it: no space left on device");
  assert.equal(
    [code, tree.read("a.py"), tree.read("b.py"), namesIn(tree)],
    [2, "full\n", `${mit("#")}x\n`, ["a.py", "b.py"]],
  );
});

test("a file that changed since it was read is refused", async () => {
  const tree = scratch({ "a.py": "x\n" });
  const { errors } = await fix("a.py", {
    ...MIT,
    cwd: tree.dir,
    onProgress: () => tree.write({ "a.py": "edited meanwhile\n" }),
  });
  assert.match(errors[0].message, "changed after it was read");
  assert.is(tree.read("a.py"), "edited meanwhile\n");
});

test("a stale temporary file is never reported, and a fix clears it", async () => {
  const tree = scratch({ "a.py": mit("#"), ".boilersuite-99999999.tmp": "half" });
  assert.not.match((await tree.cli(`${MIT_FLAGS} --verbose .`)).out, "tmp");
  await tree.cli(FIX);
  assert.equal(namesIn(tree), ["a.py"]);
});

test("nothing is written if one language cannot hold the header", async () => {
  const tree = scratch({ "a.py": "x\n", "z.css": "a {}\n", "h.txt": "See docs/*/TERMS\n" });
  assert.equal([(await tree.cli("--header h.txt --languages all --fix .")).code, tree.read("a.py")], [2, "x\n"]);
});

test("on Windows a rename is tried again while a scanner holds the file", async () => {
  const tree = scratch({ new: "new", old: "old" });
  let refusals = 3;
  const busy = (real, ...args) => {
    if (refusals-- > 0) throw Object.assign(new Error("busy"), { code: "EBUSY" });
    return real(...args);
  };
  await withStandIn("renameSync", busy, () =>
    replace(tree.path("new"), tree.path("old"), fs.statSync(tree.path("old")), "win32"),
  );
  assert.is(tree.read("old"), "new");
});

test("--diff writes nothing, and git applies it to give what --fix gives", async () => {
  const files = {
    "a b.py": "x",
    "é.py": Buffer.from("s = 'é'\r\n", "latin1"),
    "empty.py": "",
    "long.ts": `/* Copyright 2020 Acme */\n${"let a\n".repeat(40)}`,
    "wide.ps1": Buffer.from("\ufeffls\r\n", "utf16le"),
  };
  const [patched, fixed] = [repository(files), scratch(files)];
  for (const mode of ["--fix --license-file", "--remove"]) {
    const { code, bytes } = await patched.cli(`${MIT_FLAGS} ${mode} --diff .`);
    assert.is(code, 1);
    patched.write({ "change.patch": bytes });
    patched.git("apply", "--whitespace=nowarn", "change.patch");
    await fixed.cli(`${MIT_FLAGS} ${mode} .`);
    for (const name of [...Object.keys(files), "LICENSE"]) assert.equal(patched.bytes(name), fixed.bytes(name), name);
    assert.is((await patched.cli(`${MIT_FLAGS} ${mode} --diff .`)).code, 0);
  }
});

test("two fixes at once, with one process id, leave each file its own content", async () => {
  const names = Array.from({ length: 600 }, (_, index) => `${index % 2 ? "a" : "b"}${index}.py`);
  const tree = scratch(Object.fromEntries(names.map((name) => [name, `print("${name}")\n`])));
  const code = `
    const { workerData: { api, glob, options, gate } } = require("node:worker_threads");
    import("tsx/esm/api").then(({ tsImport }) => tsImport(api, api)).then(async ({ fix }) => {
      Atomics.add(gate, 0, 1);
      while (Atomics.load(gate, 0) < 2);
      if (!(await fix(glob, options)).ok) throw new Error("the fix failed");
    });`;
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const shared = { api: new URL("../api.ts", import.meta.url).href, options: { ...MIT, cwd: tree.dir }, gate };
  const start = (glob) => new Worker(code, { eval: true, execArgv: [], workerData: { ...shared, glob } });
  await Promise.all(["a*.py", "b*.py"].map((glob) => once(start(glob), "exit")));
  assert.equal(namesIn(tree), names.toSorted());
  for (const name of names) assert.is(tree.read(name), `${mit("#")}print("${name}")\n`);
});

posix("of many files, one that cannot be replaced stays as it was, and leaves no temporary file", async () => {
  const tree = scratch({ "a/x.py": "x\n", "a/y.py": "y\n", "b/x.py": "x\n", "b/y.py": "y\n" });
  const edits = [{ start: 0, end: 0, bytes: Buffer.from("#\n") }];
  const names = ["a/x.py", "a/y.py", "b/x.py", "b/y.py"];
  const rewrites = names
    .map(tree.path)
    .map((path) => ({ path, displayPath: path, stat: readStat(path), edits, hasNoAccessList: true }));
  tree.write({ "a/y.py": "changed since\n" });
  const { rename } = fs.promises;
  fs.promises.rename = (from, to) => (to.endsWith("b/x.py") ? Promise.reject(new Error("EIO")) : rename(from, to));
  const written = await writeMany(rewrites).finally(() => Object.assign(fs.promises, { rename }));
  assert.equal([...written].sort(), ["a/x.py", "b/y.py"].map(tree.path));
  assert.equal(names.map(tree.read), ["#\nx\n", "changed since\n", "x\n", "#\ny\n"]);
  assert.equal(fs.readdirSync(tree.dir, { recursive: true }).sort(), [
    "a",
    "a/x.py",
    "a/y.py",
    "b",
    "b/x.py",
    "b/y.py",
  ]);
});

test("a temporary file stays while its run may be alive", async () => {
  const [fresh, old] = [".boilersuite-0123456789abcdef-1.tmp", ".boilersuite-0123456789abcdef-2.tmp"];
  const [samePid, oldPid] = [`.boilersuite-${process.pid}.tmp`, ".boilersuite-1.tmp"];
  const tree = scratch({ "a.py": "x\n", [fresh]: "", [old]: "", [samePid]: "", [oldPid]: "" });
  for (const name of [old, oldPid]) fs.utimesSync(tree.path(name), 1e9, 1e9);
  await tree.cli(FIX);
  assert.equal(namesIn(tree), [fresh, samePid, "a.py"].sort());
});

test("a --backup run that failed or was killed can be repeated", async () => {
  const tree = scratch({ "a.py": "x\n", "b.py": "y\n", "b.py.bak": "y\n" });
  const failing = (real, from, to) => {
    if (to.endsWith(".py")) throw Object.assign(new Error("EIO: i/o error, rename"), { code: "EIO" });
    return real(from, to);
  };
  assert.is((await withStandIn("renameSync", failing, () => tree.cli(`--backup ${FIX}`))).code, 2);
  assert.is((await tree.cli(`--backup ${FIX}`)).code, 0);
  assert.equal(["a.py.bak", "b.py.bak", "a.py"].map(tree.read), ["x\n", "y\n", `${mit("#")}x\n`]);
});

posix("a file whose access is not proven plain stays the same file, and its backup is private", () => {
  const tree = scratch({ "a.py": "long line\n" });
  const path = tree.path("a.py");
  fs.chmodSync(path, 0o454);
  const stat = fs.lstatSync(path);
  const edits = [{ start: 0, end: 5, bytes: Buffer.from("a ") }];
  writeEdits({ path, displayPath: "a.py", stat, edits, hasNoAccessList: false }, { backup: true });
  const { ino, mode, nlink } = fs.lstatSync(path);
  assert.equal([tree.read("a.py"), ino, mode, nlink], ["a line\n", stat.ino, stat.mode, 1]);
  assert.equal([namesIn(tree), fs.statSync(`${path}.bak`).mode & 0o777], [["a.py", "a.py.bak"], 0o400]);
});

const setsLists = spawnSync("setfacl", ["-m", "u:1234:r", scratch().dir]).status === 0;
(setsLists ? test : test.skip)("an access control list stays, and a folder's default one is not gained", async () => {
  const tree = scratch({ "a.py": "x\n", "d/b.py": "x\n" });
  const acl = (command, ...args) => spawnSync(command, args, { cwd: tree.dir, encoding: "utf8" }).stdout;
  acl("setfacl", "-m", "u:1234:rw,g::-", "a.py");
  acl("setfacl", "-d", "-m", "u:1234:rw", "d");
  const before = acl("getfacl", "a.py", "d/b.py");
  assert.is((await tree.cli(FIX)).code, 0);
  assert.equal([acl("getfacl", "a.py", "d/b.py"), tree.read("a.py")], [before, `${mit("#")}x\n`]);
});

test.run();
