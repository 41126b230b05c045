// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// What counts as a notice at the top of a file, and what is only prose or data. Each row is a file and its rule id.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText } from "../../index.js";
import { MIT, mit } from "../../testing/samples.js";

// biome-ignore format: a table
const FILES = [
  ["header-license", "a.py", "# GNU General Public License v3.0+ (see COPYING)\nx = 1\n"],
  ["header-license", "a.py", "#!/usr/bin/python\n# Tools.\n# Simplified BSD License (see licenses/bsd.txt)\n"],
  ["header-license", "a.py", '"""Tools.\n\n:license: BSD, see LICENSE for details.\n"""\n'],
  ["header-license", "a.py", "# The author disclaims copyright to this source code.\n"],
  ["header-license", "a.rb", "=begin\nThis is in the public domain.\n=end\n"],
  ["header-license", "a.js", "/*! tiny.js v1 | MIT | by Jo */var a;\n"],
  ["header-license", "a.js", "/*\n * tiny.js\n * Licensed MIT © Jo\n */\n"],
  ["header-license", "a.js", '"use strict";\n// Terms: https://example.org/eula\n'],
  ["header-license", "a.js", "// Written by Jo, (c) 2012\n"],
  ["header-license", "a.c", "// For conditions of distribution, see the\n// licence in the top folder.\n"],
  ["header-license", "a.pl", "use strict;\n# You may copy it under the same terms as Perl itself.\n"],
  ["header-license", "a.yaml", "---\n# GPLv2\na: 1\n"],
  ["header-license", "a.j2", "# This file is under CC0.\n{{ a }}\n"],
  ["header-license", "a.cs", "// Licensed to the .NET Guild under one or more agreements.\n"],
  ["header-author", "a.py", "# Copyright 2020 Acme Labs\n# SPDX-License-Identifier: MIT\n\n"],
  ["header-author", "a.py", "import os\n# Copyright 2020 Other Ltd\n"],
  ["header-position", "a.py", '"""\nCopyright 2020 Acme\n"""\n'],
  ["header-position", "a.go", `package a\n\n${mit("//")}`],
  ["header-missing", "a.py", "# Parses licence files.\n"],
  ["header-missing", "a.py", '"""Parses the MIT license text."""\n'],
  ["header-missing", "a.go", "// Package keys stores a license key for each customer.\npackage keys\n"],
  ["header-missing", "a.c", '// Wraps BSD sockets for MIT Kerberos.\n#include "license.h"\n'],
  ["header-missing", "a.md", "# License\n\nWe use the GPL.\n"],
  ["header-missing", "a.py", 'LINES = [\n  "Copyright 2020 Acme",\n]\n'],
  ["header-missing", "a.py", 'ABOUT = """\nCopyright 2020 Acme\n"""\n'],
  ["header-missing", "a.yaml", "copyright: 2020 Acme\n"],
];

for (const [rule, name, text] of FILES) {
  test(`${rule} for ${name} ${JSON.stringify(text)}`, async () => {
    const [finding] = (await checkText(text, name, MIT)).findings;
    assert.equal([finding.rule, finding.fixable], [rule, rule === "header-missing"]);
  });
}

const HEADER =
  "Copyright <<YEAR>> <<AUTHOR>>\nUse is subject to the limitations under the Agreement.\nAll rights reserved.";
const WHOLE =
  "# Copyright 2020 Acme\n# Use is subject to the limitations under the Agreement.\n# All rights reserved.\n\nx\n";

// biome-ignore format: a table
for (const [from, to, isRepaired] of [
  ["All rights", "All\n# rights", true],
  ["rights reserved", "rights\n# reserved", true],
  ["the Agreement", "the\n# Agreement", true],
  ["rights reserved", "rights are reserved", false],
  ["All rights reserved", "Some rights reserved", false],
]) {
  test(`a header with ${JSON.stringify(to)} is ${isRepaired ? "repaired" : "reported"}, and leaves no fragment`, async () => {
    const text = WHOLE.replace(from, to);
    assert.is((await fixText(text, "a.py", { ...MIT, header: HEADER })).output, isRepaired ? WHOLE : text);
  });
}

test("our header below an XML stylesheet instruction is not doubled", async () => {
  const text =
    '<?xml version="1.0"?>\n<?xml-stylesheet href="a"?>\n<!--\nMade by the people of Acme.\nAsk them first.\n-->\n<a/>\n';
  const { output, findings } = await fixText(text, "a.xml", {
    ...MIT,
    header: "Made by the people of Acme.\nAsk them first.",
  });
  assert.equal([output, findings[0].rule], [text, "header-position"]);
});

for (const holder of [
  "Acme Labs",
  "Acme (UK) Ltd",
  "Acme - Labs",
  "Acme. Labs",
  "Acme, Inc.",
  "Acme-Labs",
  "Acme & Sons",
]) {
  test(`the years of ${holder} are not Acme's`, async () => {
    const text = `# Copyright 2019 ${holder}\n`;
    assert.is((await fixText(text, "a.py", { ...MIT, match: "years", years: "current" })).output, text);
  });
}

// biome-ignore format: a table
for (const [name, first] of [
  ["a.erl", "%% -*- mode: erlang -*-\n%% coding: latin-1\n"],
  ["a.scm", ";; A note.\n;; coding: iso-8859-1\n"],
  ["a.mako", "## vim: set ft=mako\n## coding: latin-1\n"],
  ["a.md", "Title: A page\nDate: 2020-01-01\n\n"],
  ["a.md", '{\n  "title": "A page",\n  "draft": true\n}\n'],
  ["a.rst", "PEP: 8\nTitle: Style\n\n"],
]) {
  test(`${JSON.stringify(first)} stays at the top of ${name}`, async () => {
    const { output, changes } = await fixText(`${first}x\n`, name, MIT);
    assert.equal([changes.length, output.startsWith(first)], [1, true]);
  });
}

test("a file that is only a shebang without a newline comes back after --remove", async () => {
  const { output } = await fixText("#!/bin/sh", "a.sh", MIT);
  assert.match(output, "Acme");
  assert.is((await removeText(output, "a.sh", MIT)).output, "#!/bin/sh");
});

for (const filler of ["A-", "a", "a ", " ", "-", "2020 ", "license ", "Copyright ", "(c) ", "this ", "http://"]) {
  test(`one very long line of ${JSON.stringify(filler)} in a notice takes little time`, async () => {
    const line = filler.repeat(200_000 / filler.length);
    const started = performance.now();
    for (const text of [
      `# Copyright 2011 Other ${line}x\n`,
      `# Copyright 2011 Other\n# Licensed under ${line} x\n# More\n`,
    ])
      for (const foreign of ["report", "add", "replace"]) await fixText(text, "a.py", { ...MIT, foreign });
    assert.ok(performance.now() - started < 5000, `${performance.now() - started} ms`);
  });
}

test.run();
