// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { CODE, GO, MIT_FLAGS, mit } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";
import { parseArguments } from "./arguments.js";
import { FLAGS } from "./flags.js";
import { progressOn } from "./progress.js";

test("flags take one dash or two, and mri's surprises stay out", () => {
  const { flags, paths } = parseArguments([
    "-author=0x10",
    "-verbose",
    "007",
    "--fix",
    "true",
    "-skip",
    "",
    "--skip=-x",
    "--no-gitignore",
    "--force=false",
    "--",
    "-p",
  ]);
  assert.equal(paths, ["007", "true", "-p"]);
  assert.equal(flags, {
    author: "0x10",
    verbose: true,
    fix: true,
    skip: ["", "-x"],
    "no-gitignore": true,
    force: undefined,
  });
});

// biome-ignore format: a table
const MISUSED = [
  ["--autor x .", "unknown flag --autor; did you mean --author?"], ["--constructor .", "unknown flag"], ["--author= .", "--author is empty"],
  [". --author", "--author needs a value"], ["--author --fix .", "--author needs a value"], ["--fix=yes .", "--fix takes no value"],
  ["--fix --remove .", "cannot go together"], ["--format jsno .", "did you mean json?"], ["--year soon .", "year must be a whole number"],
  ["--years latest .", "years must be"], ["--set X .", "KEY=VALUE"], ["--notice .", "needs a licence"], ["--allow MIT .", "--dependencies"],
  ["--diff --format json .", "needs --output"], ["--print-license MITT", "did you mean MIT?"], ["--print-header pyton", "did you mean python?"],
];
for (const [args, message] of MISUSED) {
  test(`${args} is refused`, async () => {
    const { code, err, out } = await scratch({ "a.go": GO }).cli(args);
    assert.match(err, message);
    assert.equal([code, out], [2, ""]);
  });
}

test("the help and each completion script have every flag", async () => {
  for (const args of ["--help", "--completions bash", "--completions zsh", "--completions fish"]) {
    const { out } = await scratch().cli(args);
    for (const name of Object.keys(FLAGS)) assert.match(out, new RegExp(`(?:--|-l )${name}(?![\\w-])`));
  }
});

test("standard input is checked, and with --fix printed whole even when it is refused", async () => {
  const run = (more, input) => scratch().cli(`${MIT_FLAGS} --stdin-filename x/a.py ${more}`, { input });
  assert.equal((await run("", "x\n")).failed, ["x/a.py"]);
  const [fixed, refused] = [await run("--fix", "x\n"), await run("--fix", "# Copyright 2011 Other\n")];
  assert.equal(
    [fixed.code, fixed.out, refused.code, refused.out],
    [0, `${mit("#")}x\n`, 1, "# Copyright 2011 Other\n"],
  );
});

test("--explain names the config, language, style and skip rule", async () => {
  const config = 'license = "MIT"\nauthor = "Acme"\nskip = ["gen"]\n[[overrides]]\npaths = ["*.m"]\nyears = "single"\n';
  const tree = scratch({
    "boilersuite.toml": config,
    "gen/a.m": "function y = f(x)\n",
    ".gitignore": "b.py\n",
    "b.py": CODE,
  });
  const { out } = await tree.cli("--explain gen/a.m");
  for (const part of [
    "its override for *.m",
    "matlab (code), proven by its content",
    "percent, the language's default",
    "skip has gen",
    "fails: The file has no licence header",
  ])
    assert.match(out, part);
  assert.match((await tree.cli("--explain b.py")).out, "ignored by .gitignore");
});

test("--print-config prints a config that gives the same settings", async () => {
  const tree = scratch({
    "boilersuite.toml":
      'header = """\na "b" \\\\ c\nd\n"""\nskip = ["x"]\n[styles.s]\nprefix = "#~ "\n[[overrides]]\npaths = ["y"]\nstyle = "s"\n',
  });
  const first = (await tree.cli("--print-config --author Acme")).out;
  assert.match(first, 'author = "Acme"');
  tree.write({ "boilersuite.toml": first });
  assert.is((await tree.cli("--print-config")).out, first);
});

test("--list searches licences by id, name or classifier, and one's own come first", async () => {
  const tree = scratch({
    "boilersuite.toml": 'license-dir = "l"\nauthor = "Acme"\nyear = 2026\n',
    "l/LicenseRef-Own.txt": "Own terms, <<YEAR>> <<AUTHOR>>\n",
  });
  const first = async (query) => (await tree.cli(["--list", "licenses", query])).out.split(" ")[0];
  assert.equal(
    [await first("mit"), await first("License :: OSI Approved :: Apache Software License"), await first("own")],
    ["MIT", "Apache-2.0", "LicenseRef-Own"],
  );
  assert.is((await tree.cli("--print-license LicenseRef-Own")).out, "Own terms, 2026 Acme\n");
  assert.match((await tree.cli("--list languages gleam")).out, /^gleam +code +slash +\*\.gleam\n$/);
});

test("progress shows after a second, on a terminal and outside CI", () => {
  const written = [];
  let now = 0;
  const on = (env, isTerminal) =>
    progressOn({ env, isTerminal: () => isTerminal, err: (text) => written.push(text) }, () => now);
  const piped = on({}, false);
  now = 1000;
  piped.update({ phase: "checking", done: now });
  assert.equal([on({ CI: "true" }, true), written], [undefined, []]);
  now = 0;
  const { update, finish } = on({}, true);
  for (now of [999, 1000, 1001]) update({ phase: "checking", done: now });
  now = 1100;
  update({ phase: "writing", done: 5, total: 9 });
  finish();
  assert.equal(written, ["\r\x1b[KChecking: 1000 files so far", "\r\x1b[KWriting: 5 of 9 files", "\r\x1b[K"]);
});

test("with --dash-paths, a file named like a flag is a path", async () => {
  const tree = scratch({ "-a.py": "x\n", "--fix": "x\n" });
  const { failed } = await tree.cli("--dash-paths --license MIT --author Acme -a.py --fix");
  assert.equal([failed, tree.read("-a.py")], [["-a.py"], "x\n"]);
});

test("a licence id may be typed in any case", async () => {
  const { out } = await scratch().cli(["--license", "mit or apache-2.0", "--author", "Acme", "--print-header", "py"]);
  assert.match(out, "SPDX-License-Identifier: MIT OR Apache-2.0\n");
});

test.run();
