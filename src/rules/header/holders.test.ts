// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText } from "../../api.js";
import { CODE } from "../../languages/code.js";
import { GO, MIT } from "../../testing/samples.js";
import { scratch } from "../../testing/scratch.js";

const tag = (id) => `# SPDX-License-${"Identifier"}: ${id}\n\nx = 1\n`;
const file = (line, id = "MIT") => `# ${line}\n${tag(id)}`;
const passes = async (text, options) => (await checkText(text, "a.py", { ...MIT, ...options })).ok;

for (const [options, right, wrong] of [
  [
    { acceptedAuthors: ["Acme Labs", "Anvil *"] },
    ["Copyright 2020 Acme", "Copyright 2020 Acme Labs", "Copyright 2020 Anvil Ltd"],
    ["Copyright 2020 Other", "Copyright (c) 2020 Acme Labs", "Copyright 2020 Acme Labs Two"],
  ],
  [
    { acceptedAuthors: ["*"] },
    ["Copyright 2020 Bea Ray"],
    [
      "Copyright 2020",
      "Copyright 2020 [fullname]",
      "Copyright 2020 TODO",
      "Copyright 2020 <<AUTHOR>>",
      "Copyright 2020 Bea, under the GPL",
      "Copyright 2020 Bea, do not distribute",
    ],
  ],
  [
    { copyrightLine: "any-form" },
    ["Copyright (C) 2020, Acme. All rights reserved.", "© 2020 Acme <jo@acme.example>", "Copyright Acme 2020"],
    ["Copyright Acme", "Copyright 2020 Acme Labs", "Copyright 2020 Acme. Licensed under the GPL."],
  ],
])
  test(JSON.stringify(options), async () => {
    for (const line of right)
      assert.equal(
        [await passes(file(line), options), await passes(file(line, "GPL-3.0-only"), options)],
        [true, false],
        line,
      );
    for (const line of wrong) assert.not.ok(await passes(file(line), options), line);
  });

test("a new header names author, and a repair keeps the file's holder", async () => {
  const options = { ...MIT, acceptedAuthors: ["Acme Labs", "*"] };
  const fixed = async (text) => (await fixText(text, "a.py", options)).output;
  assert.is(await fixed("x = 1\n"), file("Copyright 2026 Acme"));
  for (const line of ["Copyright 2020 Acme Labs", "Copyright 2020 Bea Ray"])
    assert.is(await fixed(file(line).replace("Identifier", "Identifer")), file(line));
  assert.is(await fixed("# Copyright 2020 Bea Ray\n\nx = 1\n"), "# Copyright 2020 Bea Ray\n\nx = 1\n");
});

test("a year policy and --remove touch only the holders that are listed by their full name", async () => {
  const options = { ...MIT, acceptedAuthors: ["Acme Labs", "*"], years: "current" };
  assert.is(
    (await fixText(file("Copyright 2020 Acme Labs"), "a.py", options)).output,
    file("Copyright 2020-2026 Acme Labs"),
  );
  assert.ok(await passes(file("Copyright 2020 Bea Ray"), options));
  assert.is((await removeText(file("Copyright 2020 Acme Labs"), "a.py", options)).output, "x = 1\n");
  assert.is((await removeText(file("Copyright 2020 Bea Ray"), "a.py", options)).output, file("Copyright 2020 Bea Ray"));
});

test("an accepted holder fills the marker of a template", async () => {
  const options = { author: "anvil", acceptedAuthors: ["acme"], config: false };
  assert.ok((await checkText(GO + CODE, "a.go", options)).ok);
});

test("a header that names only the holder does not pass with another licence below it", async () => {
  const options = { header: "Copyright <<YEAR>> <<AUTHOR>>" };
  const below = (text) => passes(`# Copyright 2020 Acme\n\n${text}`, options);
  assert.equal(
    [
      await below("# Parses files.\nx\n"),
      await below(tag("MIT")),
      await below(tag("GPL-3.0-only")),
      await below("# This file is licensed under the GNU GPL.\nx\n"),
    ],
    [true, true, false, false],
  );
  const { output, ok } = await fixText(`# Copyright 2020 Acme\n\n${tag("ISC")}`, "a.py", { ...MIT, ...options });
  assert.equal([output.includes("ISC"), ok], [true, false]);
});

test("a failing check says that no holder is set, unless the project uses the default one", async () => {
  const tree = scratch({ "a.py": "x\n" });
  assert.match((await tree.cli(".")).err, "note: No holder is set");
  assert.not.match((await tree.cli("--author acme .")).err, "No holder is set");
  await tree.cli("--author cert-manager --fix .");
  tree.write({ "b.py": "x\n" });
  const { code, err } = await tree.cli(".");
  assert.equal([code, err.includes("No holder is set")], [1, false]);
});

test("the search for the default holder does not read the config of a skipped folder", async () => {
  const tree = scratch({ "a.py": "x\n", "sub/boilersuite.toml": "not a config" });
  assert.is((await tree.cli("--skip sub .")).code, 1);
});

for (const [author, holder, years] of [
  ["Acme", "华为技术有限公司", "2020"],
  ["株式会社アクメ", "Other Ltd", "2020"],
  ["Acme", "Acmeville Ltd", "2020"],
  ["Acme", "Acme, Inc. All rights reserved.", "2020-2026"],
])
  test(`under the author ${author}, an accepted header of ${holder} gets the years ${years}`, async () => {
    const tree = scratch({
      "boilersuite.toml": `author = "${author}"\nlicense = "MIT"\naccepted-headers = ["Copyright <<YEAR>> ${holder}\\nSee LICENSE."]\n`,
      "a.py": `# Copyright 2020 ${holder}\n# See LICENSE.\n\nx = 1\n`,
    });
    assert.is((await tree.cli("--years current --year 2026 --fix .")).code, 0);
    assert.match(tree.read("a.py"), `# Copyright ${years} ${holder}\n`);
  });

test.run();
