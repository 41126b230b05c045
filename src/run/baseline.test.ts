// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { chmodSync, lstatSync, rmSync, statSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { MIT_FLAGS, mit } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";

const TYPO = mit("#").replace("Identifier", "Identifer");

async function baselined() {
  const tree = scratch({
    "b.py": "x\n",
    "a.py": `${TYPO}# Docs.\nx\n`,
    "c.py": `${mit("#")}x\n`,
    "d.py": "# Copyright 2011 Other\n",
  });
  const run = (more = ".") => tree.cli(`${MIT_FLAGS} --baseline known ${more}`);
  assert.is((await run("--update-baseline .")).code, 0);
  return { tree, run };
}

test("a baseline is a sorted text that makes the tree green, and each report counts what it tolerates", async () => {
  const { tree, run } = await baselined();
  assert.match(
    tree.read("known"),
    /^# .*\n"a.py" header-text \w+\n"b.py" header-missing \w+\n"d.py" header-author \w+\n$/,
  );
  const counts = {
    text: "3 tolerated",
    json: '"tolerated": 3',
    sarif: '"tolerated": 3',
    github: "tolerates 3",
    junit: '"tolerated" value="3"',
  };
  for (const [format, count] of Object.entries(counts)) {
    const { code, out, err } = await run(`--format ${format} .`);
    assert.equal([code, (format === "text" ? err : out).includes(count)], [0, true], format);
  }
});

test("code may change, and a new file or a header that gets worse fails", async () => {
  const { tree, run } = await baselined();
  tree.write({ "a.py": `${TYPO}# Other docs.\ny\n`, "b.py": "import y\n" });
  assert.is((await run()).code, 0);
  tree.write({
    "a.py": TYPO.replace("Copyright", "Copyrigth"),
    "c.py": "x\n",
    "d.py": "# Copyright 2011 Other\n# No resale.\n",
    "e.py": "x\n",
  });
  assert.equal((await run()).failed, ["a.py", "c.py", "d.py", "e.py"]);
});

test("--fix still fixes, needless entries are noted, and a partial update keeps the rest", async () => {
  const { tree, run } = await baselined();
  assert.equal([(await run("--fix a.py")).code, tree.read("a.py")], [0, `${mit("#")}# Docs.\nx\n`]);
  rmSync(tree.path("d.py"));
  assert.match((await run()).err, "1 entry is no longer needed (d.py)");
  await run("--update-baseline a.py");
  assert.match(tree.read("known"), /^# .*\n"b.py" [^\n]*\n$/);
});

test("a missing or broken baseline is an error that names its line", async () => {
  const { tree, run } = await baselined();
  assert.equal([(await tree.cli(`${MIT_FLAGS} --baseline none --fix b.py`)).code, tree.read("b.py")], [2, "x\n"]);
  tree.write({ known: "# title\n<<<<<<< HEAD\n" });
  assert.match((await run()).err, "known:2: this line is not a baseline entry");
});

test("past 20 findings the text report ends with the way out, on standard error", async () => {
  const files = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`src/${index}.py`, "x\n"]));
  const [few, many] = await Promise.all([20, 21].map((count) => scratch(files(count)).cli(`${MIT_FLAGS} .`)));
  assert.match(many.err, "21 files: the file has no licence header (21 in src/)\n    Run boilersuite again with --fix");
  assert.equal([few.err.includes("no licence header"), many.failed.length], [false, 21]);
});

test("a baseline does not hide a notice that arrives in a bare file", async () => {
  const { tree, run } = await baselined();
  tree.write({ "b.py": "# Part of Foo, released under GPLv3\n\nx\n" });
  assert.equal((await run()).failed, ["b.py"]);
});

test("--fix deletes the entries that it has fixed and keeps comments, so a header that is lost again fails", async () => {
  const { tree, run } = await baselined();
  tree.write({ known: `${tree.read("known")}# Ask the lawyers.\n` });
  const before = tree.read("known");
  await run("--diff .");
  assert.is(tree.read("known"), before);
  await run("--fix .");
  assert.match(tree.read("known"), /^# .*\n"d.py" [^\n]*\n# Ask the lawyers.\n$/);
  tree.write({ "b.py": "x\n" });
  assert.equal((await run()).failed, ["b.py"]);
});

test("--explain knows that the baseline lists a file", async () => {
  const tree = scratch({ "boilersuite.toml": 'author = "Acme"\nlicense = "MIT"\nbaseline = "known"\n', "a.py": "x\n" });
  await tree.cli("--update-baseline .");
  assert.match((await tree.cli("--explain a.py")).out, "only because the baseline lists its finding");
});

const ACME = 'author = "Acme"\nlicense = "MIT"\nbaseline = "known"\n';
const withPackage = (manifest) =>
  scratch({
    "package.json": '{"license":"ISC","dependencies":{"a":"1"}}',
    "node_modules/a/package.json": JSON.stringify({ name: "a", version: "1.0.0", ...manifest }),
    "node_modules/a/LICENSE": "Terms one.\n",
  });

test("an entry for a licence in a doc string covers that doc string and no other", async () => {
  const source = (terms) => `"""Tool.\n\nCopyright 2020 Other Ltd\n\n${terms}\n"""\nx = 1\n`;
  const tree = scratch({ "boilersuite.toml": ACME, "a.py": source("Do as you like.") });
  await tree.cli("--update-baseline .");
  tree.write({ "a.py": `${source("Do as you like.")}y = 2\n` });
  assert.is((await tree.cli(".")).code, 0);
  tree.write({ "a.py": source("Nobody may sell it.") });
  assert.is((await tree.cli(".")).code, 1);
});

for (const [what, manifest, flags] of [
  ["an unknown licence text", {}, "--allow MIT"],
  ["stale notices", { license: "MIT" }, "--third-party N.md"],
])
  test(`an entry for ${what} does not cover a later text`, async () => {
    const tree = withPackage(manifest);
    const run = async (more, text) => {
      tree.write({ "node_modules/a/LICENSE": text });
      return (await tree.cli(`--dependencies package.json ${flags} ${more}`)).code;
    };
    await run("--fix", "Terms zero.\n");
    await run("--baseline known --update-baseline", "Terms one.\n");
    assert.equal(
      [await run("--baseline known", "Terms one.\n"), await run("--baseline known", "Terms two.\n")],
      [0, 1],
    );
  });

test("two rules that report on one file each keep their entries", async () => {
  const tree = withPackage({});
  const flags = "--license MIT --author Acme --license-file --dependencies package.json --allow MIT --baseline known";
  await tree.cli(`${flags} --update-baseline`);
  const { code, err } = await tree.cli(flags);
  assert.equal([code, err.includes("no longer needed")], [0, false]);
});

test("a rewrite keeps a link, the mode and the line endings, and any path can be read again", async () => {
  const tree = scratch({ "boilersuite.toml": ACME, real: "# Old.\r\n", "don\u0080\u0099t.py": "x\n" });
  chmodSync(tree.path("real"), 0o640);
  symlinkSync("real", tree.path("known"));
  await tree.cli("--update-baseline .");
  assert.equal(
    [lstatSync(tree.path("known")).isSymbolicLink(), statSync(tree.path("real")).mode & 0o777],
    [true, 0o640],
  );
  assert.match(tree.read("real"), /header-missing \w+\r\n$/);
  assert.is((await tree.cli(".")).code, 0);
});

test.run();
