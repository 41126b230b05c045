// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fs from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { fix } from "../index.js";
import { MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { IS_WINDOWS, repository, scratch } from "../testing/scratch.js";
import { replace } from "./write.js";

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
    if (String(bytes) === "full\n")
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

test.run();
