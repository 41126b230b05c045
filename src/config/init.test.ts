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
  assert.match((await scratch({ "a.py": "" }).cli("--init")).out, "does not show the author");
});

test.run();
