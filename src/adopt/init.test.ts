// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { renderLicense } from "../index.js";
import { HASH } from "../testing/samples.js";
import { repository, scratch } from "../testing/scratch.js";

const header = (year) => `/*\n * Part of Anvil.\n * Copyright (C) ${year} Acme Ltd.\n *\n *   See LICENSE.\n */\n`;

test("--init learns the commonest header, its style and the licence", async () => {
  const tree = scratch({
    LICENSE: renderLicense("BSD-3-Clause", { author: "Acme Ltd.", config: false }),
    "a.c": `${header(2019)}int a;\n`,
    "b.c": `${header("2020-2022")}int b;\n`,
    "c.c": "/* Copyright 2011 Other Org */\nint c;\n",
    "d.c": "int d;\n",
  });
  assert.is((await tree.cli("--init")).code, 0);
  for (const line of ['author = "Acme Ltd."', 'license = "BSD-3-Clause"', 'c = { style = "block" }', "blank-after = 0"])
    assert.match(tree.read("boilersuite.toml"), line);
  assert.equal((await tree.cli(".")).failed, ["c.c", "d.c"]);
  await tree.cli("--fix --year 2019 d.c");
  assert.is(tree.read("d.c"), `${header(2019)}int d;\n`);
});

test("with no header it gives the SPDX one, and it never overwrites", async () => {
  const tree = scratch({ LICENSE: renderLicense("MIT", { author: "Acme", config: false }), "a.py": "" });
  await tree.cli("--init");
  assert.is(
    (await tree.cli("--year 2026 --print-header py")).out,
    "# Copyright 2026 Acme\n# SPDX-License-Identifier: MIT\n",
  );
  const before = tree.read("boilersuite.toml");
  assert.equal([(await tree.cli("--init --author Other")).code, tree.read("boilersuite.toml")], [2, before]);
});

test("it says what the tree does not show", async () => {
  const tree = scratch({ "a.py": "" });
  assert.match((await tree.cli("--init")).out, "does not show the author");
  assert.equal([(await tree.cli("--fix .")).code, tree.read("a.py")], [2, ""]);
});

test("it takes in markup whose files have a notice, and says what would accept the findings", async () => {
  const xml = (indent) => `<!--\n${indent}Copyright 2020 Acme\n${indent}  Part of Anvil.\n-->\n\n<a/>\n`;
  const other = "<!--\n  Copyright 2020 Acme\n  Part of Anvil.\n-->\n\n<a/>\n";
  const c = "// Copyright 2020 Acme\n//   Part of Anvil.\n\nint a;\n";
  const tree = scratch({ "a.c": c, "b.c": c, "a.xml": xml("  "), "b.xml": other, "c.xml": other });
  const { code, out } = await tree.cli("--init");
  assert.equal([code, out.includes("5 files checked, 2 failed"), out.includes('match = "text"')], [0, true, true], out);
});

const NOTICE = "Copyright 2020 Acme\nLicensed under the Anvil licence.";
const commented = (text, mark = "//") => `${text.replace(/^/gm, `${mark} `).replace(/ $/gm, "")}\n`;
const several = (count, name, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [name.replace("#", index), content]));
const USUAL = several(30, "src/a#.go", `${commented(NOTICE)}\npackage a\n`);

async function afterInit(files, make = scratch) {
  const tree = make({ ...USUAL, ...files });
  if (make === repository) tree.git("add", "--force", ".");
  const { out } = await tree.cli("--init");
  return { tree, out, config: tree.read("boilersuite.toml"), failed: (await tree.cli(".")).failed };
}

/** What a variant's files hold, and the key that accepts it once many have it. */
const VARIANTS = [
  [`${commented(NOTICE)}package a\n`, "blank-after = [1, 0]"],
  [`${commented(`\n${NOTICE}`)}\npackage a\n`, 'bare-marks = ["none", "above"]'],
  [`/*\n${commented(NOTICE, " *")} */\n\npackage a\n`, 'style = ["slash", "block"]'],
  [`${commented(NOTICE.replace("2020 ", ""))}\npackage a\n`, 'years = "optional"'],
  [`${commented(NOTICE.replace("\n", "\nCopyright 2011 Other Ltd\n"))}\npackage a\n`, "other-holders = true"],
  [`${commented(`Part of the Anvil tools.\n${NOTICE}`)}\npackage a\n`, "accepted-headers"],
  [`package a\n\n${commented(NOTICE)}\nvar a int\n`, 'keep-first = ["package a"]'],
];
for (const [content, key] of VARIANTS) {
  test(`${key} is learnt from many files, and not from two`, async () => {
    const many = await afterInit(several(6, "src/b#.go", content));
    assert.equal(
      [many.failed, many.config.includes(key), many.config.includes("6 files have")],
      [[], true, true],
      many.config,
    );
    assert.equal((await afterInit(several(2, "src/b#.go", content))).failed, ["src/b0.go", "src/b1.go"]);
  });
}

test("the scope is where files have the header, and a new file without one fails", async () => {
  const { tree, out, failed } = await afterInit({
    ...several(4, "docs/#.sql", "select 1;\n"),
    ...several(4, "testdata/#.go", "package a\n"),
    ...several(3, "ci/#.yaml", `${commented(NOTICE, "#")}\na: 1\n`),
    ...several(9, "#.toml", "a = 1\n"),
    "one.toml": `${commented(NOTICE, "#")}\na = 1\n`,
    "src/gen.go": "// @generated\npackage a\n",
    "src/forgotten.go": "package a\n",
  });
  assert.equal(failed, ["src/forgotten.go"]);
  assert.match(out, "1 file has a header, and will not be checked:\n  one.toml");
  tree.write({ "ci/new.yaml": "a: 1\n", "new.py": "x\n" });
  assert.equal((await tree.cli(".")).failed, ["ci/new.yaml", "new.py", "src/forgotten.go"]);
});

test("tracked source that .gitignore hides is checked, and untracked files stay hidden", async () => {
  const { tree } = await afterInit({ ".gitignore": "build/\n", "build/a.go": "package a\n" }, repository);
  tree.write({ "build/b.go": "package a\n" });
  assert.equal((await tree.cli(".")).failed, ["build/a.go"]);
});

test("the licence file is checked under the name that it has", async () => {
  assert.match(
    (await afterInit({ COPYING: renderLicense("MIT", { author: "Acme", config: false }) })).config,
    'license-file = "COPYING"',
  );
});

const headed = (holder, count, folder) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${folder}/f${index}.py`,
      `${holder && `# Copyright 2020 ${holder}\n# SPDX-License-Identifier: MIT\n\n`}x = 1\n`,
    ]),
  );

test("under the config, --fix neither updates another party's years nor adds a header to its folder", async () => {
  const tree = scratch({ ...headed("Acme", 9, "src"), ...headed("Other Ltd", 3, "lib") });
  await tree.cli("--init .");
  tree.write({ "lib/new.py": "x = 1\n" });
  const { failed } = await tree.cli("--years current --year 2026 --fix .");
  assert.match(tree.read("src/f0.py"), "2020-2026 Acme");
  assert.match(tree.read("lib/f0.py"), "Copyright 2020 Other Ltd");
  assert.equal([failed, tree.read("lib/new.py")], [["lib/new.py"], "x = 1\n"]);
});

test("in a tree without headers, generated and empty files are spared, so that --fix leaves no finding", async () => {
  const tree = scratch({ "a.py": "x\n", "b.py": "# This file is generated by x\ny\n", "c.py": "", "d.py": "" });
  await tree.cli("--init --author Acme --license MIT .");
  assert.equal([(await tree.cli("--fix .")).code, tree.read("c.py")], [0, ""]);
});

test("if hardly any file has a header, no folder is skipped, and the user is warned", async () => {
  const tree = scratch({ ...headed("Acme", 3, "src"), ...headed("", 40, "lib") });
  assert.match((await tree.cli("--init .")).out, "Only 3 of 43 source files have a header.");
  assert.is((await tree.cli(".")).failed.length, 40);
});

const signed = (prefix, count, holder, line = "Copyright 2023") =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `${prefix}${index}.py`,
      `${HASH.replace("Copyright 2023 The acme Authors.", `${line} ${holder}`)}x = 1\n`,
    ]),
  );

test("several names and forms of one holder cost settings, and no copy of the licence's text", async () => {
  const tree = scratch({
    ...signed("src/a", 9, "Acme Inc."),
    ...signed("src/b", 4, "Acme LLC"),
    ...signed("src/c", 4, "Acme Inc.", "Copyright (C) 2023"),
    ...signed("ext/d", 3, "Other Corp"),
  });
  assert.match((await tree.cli("--init .")).out, "4 files have the holder Acme LLC.");
  assert.not.match(tree.read("boilersuite.toml"), "WITHOUT WARRANTIES");
  tree.write({ ...signed("src/new", 1, "Acme LLC"), ...signed("src/other", 1, "Other Corp") });
  assert.equal((await tree.cli(".")).failed, ["src/other0.py"]);
});

test("new files get the holder of recent files", async () => {
  const tree = repository();
  tree.commit(2014, signed("src/a", 12, "Old Owner, Inc."));
  tree.commit(2025, signed("src/b", 6, "Anvil contributors"));
  await tree.cli("--init .");
  assert.match((await tree.cli("--print-header a.py")).out, "Anvil contributors");
  assert.is((await tree.cli(".")).code, 0);
});

test("a source folder without headers goes to the baseline, and only examples are skipped", async () => {
  const bare = (folder) => Object.fromEntries([0, 1, 2].map((index) => [`${folder}/${index}.py`, "x\n"]));
  const tree = scratch({
    ...signed("src/a", 12, "Acme"),
    ...bare("src/clock"),
    ...bare("examples"),
    ...bare("testdata"),
  });
  await tree.cli("--init --update-baseline .");
  assert.match(tree.read("boilersuite.toml"), 'auto-skip = ["test-data"]');
  tree.write({ "src/clock/new.py": "x\n", "examples/new.py": "x\n" });
  assert.equal((await tree.cli(".")).failed, ["src/clock/new.py"]);
});

test("the licence comes from the manifest's own table", async () => {
  const tree = scratch({
    "a.py": "x\n",
    "pyproject.toml": '[tool.other]\nlicense = "GPL-3.0-only"\n[project]\nlicense = "MIT"\n',
  });
  await tree.cli("--init .");
  assert.match(tree.read("boilersuite.toml"), 'license = "MIT"');
});

test.run();
