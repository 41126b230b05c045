// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { CODE, ENCODINGS, GO, mit } from "../testing/samples.js";
import { repository, scratch } from "../testing/scratch.js";

const BASE = 'license = "MIT"\nauthor = "Acme"\n';
const under = (license) => mit("#").replace("MIT", license);

test("configs are found upward, nest key by key, and yield to overrides and flags", async () => {
  const tree = repository({
    "boilersuite.toml": `${BASE}skip = ["gen/"]\nskip-from = ["skips"]\n[[overrides]]\npaths = ["tools/**"]\nlicense = "ISC"\n`,
    skips: "# generated\n*_pb.py\n",
    "a.py": mit("#"),
    "a_pb.py": CODE,
    "tools/a.py": under("ISC"),
    "sub/boilersuite.toml": 'license = "0BSD"\nskip = ["/own.py"]\n',
    "sub/deep/a.py": under("0BSD"),
    "sub/gen/a.py": CODE,
    "sub/own.py": CODE,
    "free/boilersuite.toml": "exempt = true\n",
    "free/a.py": CODE,
    "apart/boilersuite.toml": 'root = true\nauthor = "acme"\n',
    "apart/a.go": GO,
  });
  assert.is((await tree.cli(".")).err, "4 files checked, 0 failed, 8 skipped\n");
  assert.is((await tree.cli(".", { cwd: "sub/deep" })).code, 0);
  assert.equal((await tree.cli("--license ISC a.py tools sub")).failed, ["a.py", "sub/deep/a.py"]);
  assert.equal((await tree.cli("--config boilersuite.toml sub/deep")).failed, ["sub/deep/a.py"]);
  assert.equal((await tree.cli("--no-config a.py")).failed, ["a.py"]);
});

test("a config above the repository is not read", async () => {
  const tree = scratch({ "boilersuite.toml": "broken", "r/.git/HEAD": "", "r/a.go": GO });
  assert.is((await tree.cli("--author acme r")).code, 0);
});

test("encodings and line endings change nothing, in a config, a header file or a template", async () => {
  for (const encode of Object.values(ENCODINGS)) {
    const save = (text) => encode(text.replaceAll("\n", "\r\n"));
    const tree = scratch({
      "boilersuite.toml": save('author = "Société"\nheader-file = "h.py"\ntemplates = "t"\n'),
      "h.py": save("© <<YEAR>> <<AUTHOR>>\nTerms\n"),
      "t/boilerplate.xyz.boilertmpl": save("#!/bin/xyz\n; <<YEAR>> <<AUTHOR>>\n\n"),
      "a.rs": "// © 2020 Société\n// Terms\n\n",
      "a.xyz": "; 2020 Société\n\nx\n",
      "xyz.other": "x\n",
    });
    const { failed, err } = await tree.cli(".");
    assert.equal([failed, err.split(",")[0]], [["xyz.other"], "3 files checked"]);
  }
});

test("variables come from the config, --set and the environment that the config names", async () => {
  process.env.BOILERSUITE_TEST_TEAM = "Red";
  const tree = scratch({
    "boilersuite.toml":
      'header = "<<A>> <<B>> <<BOILERSUITE_TEST_TEAM>>"\nenvironment = ["BOILERSUITE_TEST_TEAM"]\n[variables]\nA = 1\nB = "b"\n',
  });
  assert.is((await tree.cli("--set B=x=y --print-header python")).out, "# 1 x=y Red\n");
});

// biome-ignore format: a table
const BROKEN = [
  ['\nautor = "x"', "boilersuite.toml:2: autor is not a known key; did you mean author?"],
  ['skip = "x"', "boilersuite.toml:1: skip must be a list"],
  ['[[overrides]]\npaths = ["a"]\n[[overrides]]\npaths = ["b"]\nmatch = "txt"', "boilersuite.toml:5: overrides.match must be"],
  ["author = ", "boilersuite.toml:1: invalid TOML"],
  ['license = "apache2"', "did you mean Apache-2.0?"],
  ['license = "GPL-3.0"', "did you mean GPL-3.0-only or GPL-3.0-or-later?"],
  ['header-file = "https://example.invalid/h.txt"', "which does not exist"],
  ['header = "<<PROJECT>> x"', "needs a value for <<PROJECT>>"],
  [`${BASE}languages = ["pyton"]`, "boilersuite.toml:3: languages is wrong: pyton is not a known language; did you mean python?"],
  [`${BASE}[language.pyton]\nedits = "all"`, "did you mean python?"],
  [`${BASE}style = "hsah"`, "did you mean hash?"],
  [`${BASE}years = "2099"`, "is in the future"],
  [`header = "${"word ".repeat(20_000)}"`, "larger than the limit of 64 KiB"],
  [`#${"x".repeat(1 << 20)}`, "larger than the limit of 1 MiB"],
];
for (const [config, message] of BROKEN) {
  test(`a broken config: ${message}`, async () => {
    const { code, err } = await scratch({ "sub/boilersuite.toml": config, "sub/a.py": CODE }).cli(".");
    assert.match(err, message);
    assert.is(code, 2);
  });
}

test("a config in an unknown encoding is refused, and Windows-1252 is read", async () => {
  const run = (name) =>
    scratch({ "boilersuite.toml": Buffer.from(`license = "MIT"\nauthor = "${name}"\n`, "latin1") }).cli(
      "--print-header py",
    );
  assert.match((await run("M\xfcller")).out, "Müller");
  assert.match((await run("\xc2\xe5\xec\xe0")).err, "boilersuite.toml:2: the encoding of this line is not known");
});

test("a template without its markers is refused", async () => {
  const { code, err } = await scratch({ "t/boilerplate.go.boilertmpl": "// <<YEAR>>\n", "a.go": "" }).cli(
    "--templates t .",
  );
  assert.equal([code, err], [2, "error: t/boilerplate.go.boilertmpl: a template needs the <<AUTHOR>> marker\n"]);
});

test.run();
