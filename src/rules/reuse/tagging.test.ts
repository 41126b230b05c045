// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix } from "../../index.js";
import { scratch } from "../../testing/scratch.js";

const OPTIONS = { reuse: true, license: "MIT", author: "Acme", year: 2020 };
const TAGS = "SPDX-FileCopyrightText: 2020 Acme\nSPDX-License-Identifier: MIT\n";
const COMMENT = `${TAGS.replace(/^(?=.)/gm, "# ")}\n`;
const BODY = "x = 1\n".repeat(40);
const table = (more) => `version = 1\n[[annotations]]\npath = "a.py"\n${more}\n`;

/** Fixes a tree, and sees that a check then finds just what the fix said was left. */
async function fixed(files, more = {}) {
  const tree = scratch(files);
  const { findings } = await fix(".", { ...OPTIONS, ...more, cwd: tree.dir });
  const after = await check(".", { ...OPTIONS, ...more, cwd: tree.dir });
  assert.equal(after.findings, findings);
  return { ...tree, findings };
}

test("the word Copyright in code or prose is no notice", async () => {
  const files = {
    "a.py": `${BODY}class Copyright (Base):\n    title = "Copyright Text"\n`,
    "b.py": "x = 1\n# Copyright returns the notice for a file.\n",
    "c.json": `[${"1,\n".repeat(40)}"Copyright Text"]`,
  };
  const { read, findings } = await fixed(files);
  assert.equal(findings, []);
  assert.equal(
    [read("a.py"), read("b.py"), read("c.json.license")],
    [COMMENT + files["a.py"], COMMENT + files["b.py"], TAGS],
  );
});

// biome-ignore format: a table
const LEFT = [
  ["a notice on top", { "a.py": `# Copyright 2011 Other\n\n${BODY}` }, "line 1 has a notice"],
  ["an undated one", { "a.py": `x = 1\n# Copyright The Other Authors\n` }, "line 2 has a notice"],
  ["one far down", { "a.py": `${BODY}# Copyright (c) Other\n` }, "line 41 has a notice"],
  ["one behind many mentions", { "a.py": `${BODY}${"# Copyright text\n".repeat(10)}# Copyright 2011 Other\n` }, "many copyright lines"],
  ["a holder's tag", { "a.py": `${BODY}# SPDX-FileCopyrightText: Other\n` }, "line 41 has a notice"],
  ["an empty .license file", { "a.py": BODY, "a.py.license": "\n" }, "Add the tags there"],
  ["an override that says nothing", { "a.py": BODY, "REUSE.toml": table('precedence = "override"') }, "Add the tags there"],
  ["a holder in REUSE.toml", { "a.py": BODY, "REUSE.toml": table('SPDX-FileCopyrightText = "Other"') }, "Add its licence to the same table"],
];
for (const [title, files, advice] of LEFT) {
  test(`a fix leaves a file with ${title}, and says why`, async () => {
    const { read, findings } = await fixed(files);
    assert.is(read("a.py"), files["a.py"]);
    assert.match(findings.at(-1).hint, advice);
  });
}

test("tags do not fix a snippet that is never closed", async () => {
  const { findings } = await fix(".", { ...OPTIONS, cwd: scratch({ "a.py": "x = 1\n# SPDX-SnippetBegin\n" }).dir });
  assert.equal(
    findings.map(({ rule }) => rule),
    ["reuse-snippet"],
  );
});

test("--foreign add tags the files that have a notice and no licence tag, and keeps each notice", async () => {
  const files = {
    "a.py": `# Copyright 2011 Other\n\n${BODY}`,
    "b.txt": "Copyright 2011 Other\n",
    "c.py": `# Copyright 2011 Acme\n\n${BODY}`,
    "d.py": "# SPDX-License-Identifier: MIT\n",
  };
  const { read, path, findings } = await fixed(files, { foreign: "add" });
  assert.equal(
    findings.map(({ path }) => path),
    ["d.py"],
  );
  assert.equal([read("a.py"), read("c.py"), read("d.py")], [COMMENT + files["a.py"], files["c.py"], files["d.py"]]);
  assert.is(read("b.txt.license"), `SPDX-FileCopyrightText: 2011 Other\n${TAGS}`);
  assert.is(read("c.py.license"), `SPDX-FileCopyrightText: 2011 Acme\n${TAGS}`);
  assert.not(existsSync(path("d.py.license")));
});

test("--foreign replace deletes nothing", async () => {
  const text = `# Copyright 2011 Other\n\n${BODY}`;
  assert.is((await fixed({ "a.py": text }, { foreign: "replace" })).read("a.py"), text);
});

test("a fix asks for the text of a licence of your own, and not for that of a misspelled id", async () => {
  const tree = scratch({ "a.txt": TAGS.replace("MIT", "Nonsense"), "b.txt": TAGS.replace("MIT", "LicenseRef-Own") });
  const { notes } = await fix(".", { reuse: true, cwd: tree.dir });
  assert.equal(notes, [
    "LICENSES/LicenseRef-Own.txt must be added by hand, because boilersuite does not have that text",
  ]);
});

test("a fix writes the text of an exception too", async () => {
  const tag = (name, value) => `# SPDX-${name}: ${value}\n`;
  const tree = scratch({
    "a.py": tag("FileCopyrightText", "2020 Acme") + tag("License-Identifier", "Apache-2.0 WITH LLVM-exception"),
  });
  assert.is((await tree.cli("--reuse --fix .")).code, 0);
  assert.match(tree.read("LICENSES/LLVM-exception.txt"), "LLVM Exceptions to the Apache 2.0 License");
});

test.run();
