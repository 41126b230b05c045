// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readFileSync } from "node:fs";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CODE, GO, MIT_FLAGS, mit } from "../testing/samples.js";
import { IS_WINDOWS, scratch } from "../testing/scratch.js";

const tree = scratch({ "good.py": mit("#"), "d/b a.py": `${mit("#").replace("Acme", "Acme ")}x\n`, "a.md.txt": "" });
const report = (format) => tree.cli(`${MIT_FLAGS} --format ${format} .`);

test("text keeps the Go tool's lines, and shows what is invisible", async () => {
  const files = {
    "short.py": "x\n",
    "b.go": GO.replace("acme", "Acme") + CODE,
    "c.go": GO.replace("The acme", "The\u00a0acme").replace("Authors.", "Authors.\t ") + CODE,
  };
  const { out, err, code } = await scratch(files).cli("--author acme .");
  assert.match(
    out,
    'invalid boilerplate in "b.go": does not start with expected template type\n  b.go:2:20: header-author The header names The Acme Authors, not The acme Authors\n    expected: Copyright 2023 The acme Authors.\n    found:    Copyright 2023 The Acme Authors.\n',
  );
  assert.match(out, "found:    Copyright 2023 The\\u00a0acme Authors.\\t·\n");
  assert.match(out, '"short.py": file is shorter than the boilerplate header; cannot have correct boilerplate');
  assert.equal(
    [code, out.endsWith("at least one file had errors\n"), err],
    [1, true, "3 files checked, 3 failed, 0 skipped; --fix can fix 3\n"],
  );
});

test("colour needs a terminal and no NO_COLOR", async () => {
  const isColoured = async (options) => (await tree.cli(`${MIT_FLAGS} .`, options)).out.includes("\x1b[");
  assert.equal(
    [
      await isColoured({ isTerminal: true }),
      await isColoured({ isTerminal: true, env: { NO_COLOR: "1" } }),
      await isColoured({}),
    ],
    [true, false, false],
  );
});

test("--verbose gives each skip's reason, and --quiet only findings", async () => {
  assert.match(
    (await tree.cli(`${MIT_FLAGS} --verbose --skip d .`)).out,
    'skipping directory "d": skip has d\nvalidated "good.py" successfully\n',
  );
  assert.equal(Object.values(await tree.cli(`${MIT_FLAGS} --quiet good.py`)).slice(2, 4), ["", ""]);
});

test("json", async () => {
  const { version, summary, findings } = JSON.parse((await report("json")).out);
  assert.equal(
    [version, summary],
    [1, { checked: 2, failed: 1, skipped: 1, changed: 0, leftOut: [{ reason: "other-type", unit: "file", count: 1 }] }],
  );
  const [expected, found] = ["# Copyright 2026 Acme", "# Copyright 2026 Acme "];
  assert.equal(findings, [
    {
      path: "d/b a.py",
      line: 1,
      column: 22,
      rule: "header-text",
      message: "The licence header differs from the required text",
      expected,
      found,
      fixable: true,
      hint: "Run boilersuite again with --fix.",
    },
  ]);
});

test("sarif has relative URIs, rule help, a fix and a fingerprint that a moved line keeps", async () => {
  const read = async (from, path) =>
    JSON.parse((await from.cli([...MIT_FLAGS.split(" "), "--format=sarif", path])).out).runs[0];
  const {
    tool,
    results: [result],
  } = await read(tree, tree.dir);
  assert.is(result.locations[0].physicalLocation.artifactLocation.uri, "d/b%20a.py");
  assert.ok(
    tool.driver.rules[result.ruleIndex].id === result.ruleId && tool.driver.rules.every(({ help }) => help.text),
  );
  assert.equal(result.fixes[0].artifactChanges[0].replacements, [
    {
      deletedRegion: { startLine: 1, startColumn: 1, endLine: 2, endColumn: 1 },
      insertedContent: { text: "# Copyright 2026 Acme\n" },
    },
  ]);
  const moved = await read(scratch({ "d/b a.py": `\n\n${tree.read("d/b a.py")}` }), ".");
  assert.equal(moved.results[0].partialFingerprints, result.partialFingerprints);
});

test("junit has a case for each checked file", async () => {
  const { testsuite } = new XMLParser({ ignoreAttributes: false }).parse((await report("junit")).out).testsuites;
  assert.equal(
    testsuite.testcase.map((one) => [one["@_name"], one.failure?.["@_type"]]),
    [
      ["d/b a.py", "header-text"],
      ["good.py", undefined],
    ],
  );
  assert.equal([testsuite["@_tests"], testsuite["@_failures"]], ["2", "1"]);
});

test("the exit code does not depend on the format, and --output leaves the text in the log", async () => {
  for (const format of ["json", "sarif", "github", "junit"]) {
    const [direct, path] = [await report(format), scratch().path("report")];
    const filed = await tree.cli([...MIT_FLAGS.split(" "), "--format", format, "--output", path, "."]);
    assert.equal([direct.code, filed.code, filed.failed, readFileSync(path, "utf8")], [1, 1, ["d/b a.py"], direct.out]);
  }
});

(IS_WINDOWS ? test.skip : test)("names and lines stay text in every format", async () => {
  const name = '::error::<a href="x">&,%\n::warning::\x1b[2J##[error]\u202e.py';
  const hostile = scratch({ [name]: "::error::]]>\x1b[31m\x07\n" });
  const out = async (format) => (await hostile.cli(`${MIT_FLAGS} --verbose --format ${format} .`)).out;
  for (const format of ["text", "json", "sarif", "junit"]) {
    const text = await out(format);
    for (const raw of ["\x1b", "\x07", "\u202e", "##["])
      assert.not.ok(text.includes(raw), `${format} ${JSON.stringify(raw)}`);
    assert.not.match(text, /^\s*::/m);
  }
  assert.equal((await hostile.cli(`${MIT_FLAGS} .`)).failed, [name]);
  assert.is(JSON.parse(await out("json")).findings[0].path, name);
  assert.is(XMLValidator.validate(await out("junit")), true);
  assert.match(
    await out("github"),
    /^::error file=%3A%3Aerror%3A%3A<a href="x">&%2C%25%0A%3A%3Awarning[^\n:]*,line=1,col=1,title=header-missing::[^\n]*\.py:1:1: The file has no licence header%0A[^\n]*\n$/,
  );
});

test("every finding has fingerprints of its own", async () => {
  const components = ["my lib", "my app", "my app"].map((name, index) => ({
    name,
    licenses: [{ expression: `X${index}` }],
  }));
  const listed = scratch({ "bom.json": JSON.stringify({ bomFormat: "CycloneDX", components }) });
  const { results } = JSON.parse((await listed.cli("--dependencies bom.json --allow MIT --format sarif")).out).runs[0];
  for (const key of ["boilersuite/v1", "primaryLocationLineHash"])
    assert.is(new Set(results.map(({ partialFingerprints }) => partialFingerprints[key])).size, 3);
});

test("--summary adds a table in which users' text stays text", async () => {
  const named = scratch({ "[a](b) @c `d`.py": "x\n", "summary.txt": "Before\n" });
  await named.cli(`${MIT_FLAGS} --summary summary.txt .`);
  assert.match(
    named.read("summary.txt"),
    /^Before\n### boilersuite\n.*\| <code>&#91;a&#93;&#40;b&#41; &#64;c &#96;d[^|]*\| <code>header&#45;missing/s,
  );
});

test.run();
