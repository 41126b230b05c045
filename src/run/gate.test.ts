// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { chmodSync, readdirSync, statSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { threads } from "../files/second-thread/start.js";
import { check, fix } from "../index.js";
import { MIT, mit } from "../testing/samples.js";
import { IS_WINDOWS, scratch } from "../testing/scratch.js";

const KINDS = [
  (index) => `x = ${index}\n`,
  (index) => `${mit("#")}x = ${index}\n`,
  (index) => `#!/bin/python\n${mit("#", `(c) ${2000 + (index % 20)}`)}x = ${index}\r\n`,
  (index) => `# Copyright 2011 Other\nx = ${index}\n`,
  (index) => `${"x\n".repeat(3000)}x = ${index}\n`,
];

async function outcomeFrom(worthFrom) {
  const names = Array.from({ length: 3000 }, (_, index) => `${index % 30}/${index}.py`);
  const tree = scratch(Object.fromEntries(names.map((name, index) => [name, KINDS[index % KINDS.length](index)])));
  for (const [index, name] of names.entries())
    if (index % 7 === 0) chmodSync(tree.path(name), index % 2 ? 0o444 : 0o750);
  const usual = threads.worthFrom;
  threads.worthFrom = worthFrom;
  const results = [await check(".", { ...MIT, cwd: tree.dir }), await fix(".", { ...MIT, cwd: tree.dir })];
  threads.worthFrom = usual;
  const files = names.map((name) => [tree.read(name), statSync(tree.path(name)).mode]);
  return { results: JSON.stringify(results), files, count: readdirSync(tree.dir, { recursive: true }).length };
}

test("a check and a fix give the same result with the second thread and without it", async () => {
  const alone = await outcomeFrom(Number.POSITIVE_INFINITY);
  assert.ok(JSON.parse(alone.results)[1].summary.changed > 1500);
  assert.equal(await outcomeFrom(0), alone);
});

test("a check that lists no edits gives the same findings", async () => {
  const { dir } = scratch({
    "a.py": "x\n",
    "b.py": "",
    "c.sh": "#!/bin/sh\nls\n",
    "d.m": "x=1;\n",
    "e.pug": "  p\n",
    "f.py": KINDS[3](0),
  });
  const [full, brief] = await Promise.all(
    [true, false].map((listEdits) => check(".", { ...MIT, cwd: dir, listEdits })),
  );
  assert.equal(
    brief.findings,
    full.findings.map(({ edits: _, ...finding }) => finding),
  );
});

test("a fix that holds few of its edits fixes all files, and none under a bad config", async () => {
  const names = Array.from({ length: 5100 }, (_, index) => `a/${index}.py`);
  const tree = scratch({
    ...Object.fromEntries(names.map((name) => [name, "x\n"])),
    "a/z/boilersuite.toml": "colour = 1\n",
  });
  const options = { ...MIT, config: undefined, cwd: tree.dir, header: "Copyright <<AUTHOR>>, <<FILENAME>>" };
  assert.is(await fix(".", options).catch((error) => error.code), "config");
  assert.ok(names.every((name) => tree.read(name) === "x\n"));
  assert.is((await fix(".", { ...options, config: false, skip: ["z"] })).summary.changed, names.length);
  assert.ok(names.every((name) => tree.read(name) === `# Copyright Acme, ${name.slice(2)}\n\nx\n`));
});

test("a file that begins like one that passed is still judged for what lies under its header", async () => {
  const under = ["#!/bin/python\n", "# coding: cp1252\n", `x\n${mit("#")}`];
  const names = under.map((_, index) => `${index}.py`);
  const { dir } = scratch({
    "good.py": `${mit("#")}x\n`,
    ...Object.fromEntries(under.map((text, index) => [names[index], mit("#") + text])),
  });
  const { findings } = await check(["good.py", ...names], { ...MIT, cwd: dir });
  assert.equal(
    findings.map(({ path }) => path),
    names,
  );
});

test("past the files that a fix holds whole, each still gets its own edit, mode and entry in the result", async () => {
  const names = Array.from(
    { length: 6300 },
    (_, index) => `${index % 3}/${1000 + index}.${index % 2 ? "py" : "go"}`,
  ).sort();
  const tree = scratch({
    ...Object.fromEntries(names.map((name) => [name, `a = "${name}"\n`])),
    "0/boilersuite.toml": 'skip = ["none"]\n',
  });
  const modeOf = (index) => (index % 5 ? 0o640 : 0o750);
  for (const [index, name] of names.entries()) chmodSync(tree.path(name), modeOf(index));
  const { changes } = await fix(".", { ...MIT, config: undefined, cwd: tree.dir });
  assert.equal(
    changes.map(({ path }) => path),
    names,
  );
  for (const [index, name] of names.entries()) {
    assert.is(tree.read(name), `${mit(name.endsWith("py") ? "#" : "//")}a = "${name}"\n`);
    if (!IS_WINDOWS) assert.is(statSync(tree.path(name)).mode & 0o777, modeOf(index));
  }
});

test.run();
