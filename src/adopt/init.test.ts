// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { renderLicense } from "../index.js";
import { scratch } from "../testing/scratch.js";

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
  for (const line of ['author = "Acme Ltd."', 'license = "BSD-3-Clause"', 'c = { style = "slash-star" }'])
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

test.run();
