// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText, renderHeader } from "../../index.js";
import { ENCODINGS, GO, MIT, mit } from "../../testing/samples.js";

const [H, S] = [mit("#"), mit("//")];
const XML = "<!--\n  Copyright 2026 Acme\n  SPDX-License-Identifier: MIT\n-->\n\n";
const CSS = "/*\n * Copyright 2026 Acme\n * SPDX-License-Identifier: MIT\n */\n\n";
const fix = (name, content, options = {}) => fixText(content, name, { ...MIT, ...options });

/** What stays above the header, the header, and what goes below it. */
// biome-ignore format: a table
const ADDED = [
  ["a.c", "", S, "// (b) Read the value\n// (c) Return the value\n"],
  ["a.py", "", H, "copyright = load()\n"],
  ["a.py", "", H, 'S = """\n#!/bin/sh\n"""\n'],
  ["a.py", "#!/usr/bin/python\n# coding: cp1252\n", H, "x = 1\n"],
  ["a.sh", "#!/bin/sh\n\n", H, "ls\n"],
  ["a.rb", "# frozen_string_literal: true\n", H, "x\n"],
  ["cli.js", "#!/usr/bin/env node\n", S, "run()\n"],
  ["a.test.js", "/**\n * @jest-environment jsdom\n */\n", S, "it()\n"],
  ["a.ts", "", S, `${"let a\n".repeat(60)}// Copyright 2009 Other Org\nlet b\n`],
  ["a.go", "", S, "// Seats returns how many seats are licensed to the customer.\n"],
  ["a.go", "", S, "// Package a checks that code is licensed under the ISC license.\npackage a\n"],
  ["a.py", "", H, "# Parses SPDX-License-Identifier: tags.\n"],
  ["a.d", "#!/usr/bin/env dub\n/+ dub.sdl:\n  name \"x\"\n+/\n", S, "void main(){}\n"],
  ["a.rkt", '#!/bin/sh\n#|\nexec racket "$0"\n|#\n', mit(";;"), "(run)\n"],
  ["feed.xml", "---\n---\n", XML, "<a/>\n"],
  ["php.ini", "", mit(";"), "precision=5\n"],
  ["a.h", "", S, "#pragma once\n// Helpers for copyright lines.\nint a;\n"],
  ["a.py", "", H, '"""Reads the licence and copyright of a wheel."""\n'],
  ["lib.rs", "", S, "#![no_std]\n//! Crate docs.\n"],
  ["package-info.java", "", S, "/** Billing types. */\npackage b;\n"],
  ["a.go", "//go:build linux\n\n", S, "// Package a does things.\npackage a\n"],
  ["Package.swift", "// swift-tools-version:5.9\n", S, "import A\n"],
  ["Dockerfile", "# syntax = docker/dockerfile:1\n# escape=\\\n", H, "FROM scratch\n"],
  ["a.xml", '<?xml version="1.0"?>', XML, "<r/>"],
  ["a.html", "<!DOCTYPE html>\n", XML, "<p>\n"],
  ["a.md", "---\ntitle: Hi\n---\n", XML, "Text\n"],
  ["a.php", "<?php\n", S, "echo 1;\n"],
  ["a.php", "", "<?php /*\n * Copyright 2026 Acme\n * SPDX-License-Identifier: MIT\n */ ?>\n", "<p>Hi</p>\n"],
  ["a.php", "\n<?php\n", S, "echo 1;\n"],
  ["a.php", "", "<?php /*\n * Copyright 2026 Acme\n * SPDX-License-Identifier: MIT\n */ ?>\n", "<?php /*\n * A page.\n */ ?>\n<p>Hi</p>\n"],
  ["a.scala", '#!/bin/sh\nexec scala "$0"\n!#\n', S, "run()\n"],
  ["a.d", "", S, "import\nstd.stdio : writeln;\n"],
  ["a.c", "", S, "/* returns (a) | (b) | (c) as a mask */\nint x;\n"],
  ["a.go", "", S, "package a\n\n// Seats counts the seats that are licensed to the customer.\n"],
  ["a.d", "", H, "a.o: a.c\n"],
  ["a.pro", "", mit("%"), "a(X) :- b(X).\n"],
  ["a.go", "", S, "// Copyright returns the notice for a file.\nfunc Copyright()\n"],
  ["a.j2", "", "{#\n  Copyright 2026 Acme\n  SPDX-License-Identifier: MIT\n#}", "Hello\n"],
  ["u.yaml", "#cloud-config\n", H, "users: []\n"],
  ["a.css", '@charset "utf-8";\n', CSS, "a {}\n"],
  ["A.cs", "\ufeff", S, "class A {}\n"],
];
for (const [name, above, header, below] of ADDED) {
  test(`adds to ${name} ${JSON.stringify(above + below)}, and removes again`, async () => {
    const { output } = await fix(name, above + below);
    assert.is(output, above + header + below);
    assert.is((await removeText(output, name, MIT)).output, above + below);
  });
}

const OTHER = "# Copyright 2011 Other Org\n";
// biome-ignore format: a table
const REPAIRED = [
  ["spacing and (c)", "a.py", "#  Copyright (c) 2016 Acme\n#\n#  SPDX-License-Identifier:MIT\n\nx\n", {}, `${mit("#", "2016")}x\n`],
  ["a missing line above code", "a.py", "# Copyright 2020 Acme\nimport os  # paths\n", {}, `${mit("#", "2020")}import os  # paths\n`],
  ["prose in the same comment", "a.py", "# Copyright 2020 Acme\n# Call init() first.\nx\n", {}, `${mit("#", "2020")}# Call init() first.\nx\n`],
  ["another style", "a.ts", "/* Copyright 2026 Acme\n * SPDX-License-Identifier: MIT */\nlet a\n", {}, `${S}let a\n`],
  ["a box", "a.py", `########\n${H.trim()}\n########\nx\n`, {}, `${H}x\n`],
  ["a typo", "a.py", `${H.replace("Identifier", "Identifer")}x\n`, {}, `${H}x\n`],
  ["a second copy", "a.py", `${mit("#", "2019")}${H}x\n`, {}, `${mit("#", "2019-2026")}x\n`],
  ...[["1998-02", "1998-2002"], ["(c) [2015]", "2015"], ["2015 & 2018", "2015-2018"], ["2015 to 2018", "2015-2018"]].map(([from, to]) =>
    [`the years ${from}`, "a.py", `${mit("#", from)}x\n`, {}, `${mit("#", to)}x\n`]),
  ["a near miss of an accepted header", "a.py", "# Copyright 2020 Acme. Proprietary.\nx\n", { acceptedHeaders: ["Copyright <<YEAR>> <<AUTHOR>>. Proprietary."] }, "# Copyright 2020 Acme. Proprietary.\n\nx\n"],
  ["their notice, and not prose on licences", "a.py", `${OTHER}# The parser reads each license key.\nx\n`, { foreign: "replace" }, `${mit("#", "2011")}# The parser reads each license key.\nx\n`],
  ["a buried encoding line", "a.py", `#!/bin/python\n${H}# coding: cp1252\nx\n`, {}, `#!/bin/python\n# coding: cp1252\n${H}x\n`],
  ["buried front matter", "a.md", `${XML}---\ntitle: a\n---\nText\n`, {}, `---\ntitle: a\n---\n${XML}Text\n`],
  ["accents in a string that declares another encoding", "a.py", "# coding: latin-1\n'\ud800'\n", { author: "Müller" }, `# coding: latin-1\n${H.replace("Acme", "Müller")}'\ud800'\n`],
  ["a notice in a long bracket", "a.lua", "--[=[ Copyright 2020 Acme\nDoes things.\n]=]\n", {}, `${mit("--", "2020")}--[=[\nDoes things.\n]=]\n`],
  ["a displaced shebang", "a.sh", `${H}#!/bin/sh\nls\n`, {}, `#!/bin/sh\n${H}ls\n`],
  ["a comment that closes beside content", "a.xml", "<!-- Copyright 2026\n Acme --><r>\n<!-- n -->\n</r>\n", {}, `${XML}<r>\n<!-- n -->\n</r>\n`],
  ["their notice, ours added", "a.py", `${OTHER}\nx\n`, { foreign: "add" }, `${H}${OTHER}\nx\n`],
  ["their notice, replaced", "a.py", `${OTHER}\nx\n`, { foreign: "replace" }, `${mit("#", "2011")}x\n`],
  ["their notice, replaced, and not the prose above it", "a.py", `# Reliable in terms of permissions.\n#\n${OTHER}\nx\n`, { foreign: "replace" }, `${mit("#", "2011")}# Reliable in terms of permissions.\n\nx\n`],
  ...["//go:build linux", "// @ts-nocheck", "// pylint: disable=all", "// eslint-disable"].map((line) =>
    [`their notice, and not ${line}`, "a.ts", `// Copyright 2011 Other Org\n// Licensed under the ISC License\n${line}\n\nx\n`, { foreign: "replace" }, `${mit("//", "2011")}${line}\n\nx\n`]),
  ["their notice, with its licence above their name", "a.c", "// SPDX-License-Identifier: MIT\n/* Copyright 2011 Other Org */\nx\n", { foreign: "replace" }, `${mit("//", "2011")}x\n`],
  ...[["2019 2020 Acme", "2019-2026 Acme"], ["2019/2020 Acme", "2019-2026 Acme"], ["2019 Acme; MIT", "2019-2026 Acme; MIT"], ["Acme (2019)", "Acme (2019-2026)"], ["2030-present Acme", "2026 Acme"]].map(([from, to]) =>
    [`the years of ${from}`, "a.py", `# Copyright ${from}\n`, { license: undefined, match: "years", years: "current" }, `# Copyright ${to}\n`]),
  ["a former holder", "a.py", `${mit("#", "2019").replace("Acme", "Ajax")}x\n`, { formerAuthors: ["Ajax"] }, `${mit("#", "2019")}x\n`],
  ["a former header", "a.py", "# Property of the lab.\n# Ask first.\n\nx\n", { formerHeaders: ["Property of the lab.\nAsk first."] }, `${H}x\n`],
  ["former markers", "a.py", "# BEGIN\n# anything\n# END\n# note\nx\n", { formerHeaders: [{ start: "BEGIN", end: "END" }] }, `${H}# note\nx\n`],
  ["a range that ends this year", "a.py", mit("#", "2024"), { years: "current" }, mit("#", "2024-2026")],
  ["a range with its own spelling", "a.py", mit("#", "2019-2024"), { years: "current", yearSeparator: ", " }, mit("#", "2019, 2026")],
  ["a project that began this year", "a.py", mit("#", "2025"), { years: "project", startYear: 2026 }, H],
  ["a start for new headers", "a.py", "x\n", { startYear: 2020 }, `${mit("#", "2020-2026")}x\n`],
  ["a new header without optional years", "a.py", "x\n", { years: "optional" }, `${H.replace("2026 ", "")}x\n`],
  ["a near miss with optional years", "a.py", `${mit("#", "(c) 2016")}x\n`, { years: "optional" }, `${mit("#", "2016")}x\n`],
  ["fixed years", "a.py", H, { years: "2001-2005" }, mit("#", "2001-2005")],
  ["only our years, whatever the text", "a.c", "/* Copyright 2019 Acme, 2020 Main Street\n * Copyright 2019 Other\n */\nint y = 2019;\n", { license: undefined, match: "years", years: "current" }, "/* Copyright 2019-2026 Acme, 2020 Main Street\n * Copyright 2019 Other\n */\nint y = 2019;\n"],
  ["a style with its marks on the text's lines", "a.css", "a {}\n", { style: "gnu", styles: { gnu: { first: "/* ", prefix: "   ", last: " */", inlineFirst: true, inlineLast: true } } }, "/* Copyright 2026 Acme\n   SPDX-License-Identifier: MIT */\n\na {}\n"],
  ["a place after the package line", "A.java", "package a.b;\n\nclass A {}\n", { style: "JAVAPKG_STYLE" }, "package a.b;\n\n/*-\n * Copyright 2026 Acme\n * SPDX-License-Identifier: MIT\n */\n\nclass A {}\n"],
  ["the embedded template", "a.go", "package a\n", { license: undefined, languages: undefined, author: "acme", year: 2023 }, `${GO}package a\n`],
];
for (const [title, name, before, options, after] of REPAIRED) {
  test(`fixes ${title}`, async () => {
    const { output, findings } = await fix(name, before, options);
    assert.is(output, after);
    assert.equal(findings, []);
  });
}

// biome-ignore format: a table
const REFUSED = [
  ["a.py", '"""\nBooks in the public domain.\n\nLicense: MIT\n"""\n', {}, "--foreign add"],
  ["a.py", "# Copyright 2026 Acme\n# See the README file in the project root for more.\nx\n", { header: "Copyright <<YEAR>> <<AUTHOR>>\nSee the LICENSE file in the project root for more." }, "altered line"],
  ["a.c", "/* Copyright 2020 Acme\nint a;\n", {}, "never closed"],
  ["a.c", "/* Copyright 2011 Other Org. BSD-3-Clause. */\nint z;\n", {}, "--foreign add"],
  ["a.py", "# Copyright 2026 Acme Labs\n# SPDX-License-Identifier: MIT\n\n", {}, "--foreign add"],
  ["a.py", H.replace("MIT", "GPL-3.0-only"), {}, "--foreign add"],
  ["a.c", "/* Based on code that is part of Tool,\n * which is under the MIT license.\n * Copyright 2011 Other Org\n */\n", { foreign: "replace" }, "where the other notice ends"],
  ["a.c", "/* table.c\n * Written by Other Org and released to the public domain.\n *\n * It uses C99. */\n", { foreign: "replace" }, "where the other notice ends"],
  ["a.java", `package a;\n${S}class A {}\n`, {}, "below code"],
  ["a.java", "package a;\n\n/*\n * Copyright 2020 Acme\n * SPDX-License-Identifier: MIT\n */\nclass A {}\n", {}, "below code"],
  ["a.js", `"use strict";\n${S.trimEnd()}\nx\n`, {}, "below code"],
  ["a.h", "#pragma once\n// Copyright 2011 Other Org\nint a;\n", {}, "--foreign add"],
  ["a.h", "// Tools.\n#ifndef A\n#define A\n\n// SPDX-License-Identifier: GPL-2.0-only\n", { foreign: "replace" }, "where the other notice ends"],
  ["a.py", '"""\nCopyright 2011 Other Org\n"""\n', {}, "--foreign add"],
  ["a.rb", "=begin\nCopyright 2011 Other Org\n=end\n", {}, "--foreign add"],
  ["a.php", "<?php // Copyright 2020 Acme ?>\n<b>Hi</b>\n", {}, "acts on"],
  ["a.c", "// Copyright 2020 Acme \\\nint hidden;\n", {}, "acts on"],
  ["a.c", "// SPDX-License-Identifier: MIT\n/* Copyright 2011 Other Org */\n", {}, "--foreign add"],
  ["a.c", "// License: GPLv3\n", {}, "--foreign add"],
  ["a.js", "/*! Tool v3 | (c) Other Org | example.invalid/terms */\n", {}, "--foreign add"],
  ["a.py", '"""\nCopyright 2020 Acme\nSPDX-License-Identifier: MIT\n"""\n', {}, "doc string"],
  ["a.h", "#pragma once\n\n// Copyright 2020 Acme\n// Licensed under the MIT License.\n", {}, "below code"],
  ["a.f", "C Copyright 1999 Other Org\n", {}, "--foreign add"],
  ["a.c", "// Copyright 2011 Other Org\n// Licensed under the ISC License\n// Helpers for parsing.\n", { foreign: "replace" }, "where the other notice ends"],
  ["a.go", "// Finds lines such as Copyright 2011 Other Org.\npackage a\n", { foreign: "replace" }, "where the other notice ends"],
  ["a.php", "<?php\n\ndeclare(strict_types=1);\n\n/*\n * Copyright 2011 Other Ltd\n */\n", {}, "--foreign add"],
  ["a.vue", "<script>\n// Copyright 2011 Other Ltd\n</script>\n", {}, "--foreign add"],
  ["a.js", "/*\n * This file is part of Anvil.\n *\n * (c) Jane Doe <jane@example.invalid>\n */\n", {}, "--foreign add"],
  ["a.py", "import a\n# (C) Other Ltd\n", {}, "--foreign add"],
  ["a.c", "// (c) Other Ltd, 2011\n", {}, "--foreign add"],
  ["a.md", "---\n# Copyright 2011 Other Ltd\ntitle: a\n---\n", {}, "--foreign add"],
  ["a.sql", "# Copyright 2011 Other Ltd\nselect 1;\n", {}, "--foreign add"],
  ["a.c", "// SPDX-License-Identifier: MIT\n#pragma once\n// Copyright 2011 Other Ltd\n", {}, "--foreign add"],
  ["a.j2", `${H}x\n`, {}, "another kind of comment"],
  ["a.sol", "pragma solidity ^0.8.0;\n// SPDX-License-Identifier: GPL-3.0-only\n", { foreign: "add" }, "one SPDX tag"],
  ["a.py", "# Copyright 2020 Acme\n# Do not distribute.\n", {}, "--foreign add"],
  ["a.py", "# Copyright 2020 Acme. All rights reserved.\n", {}, 'the word "all"'],
  ["a.py", "# Copyright 2020 Studio 1999 Ltd\n", { author: "Studio 2000 Ltd" }, "1999"],
  ["a.py", H.replace("Identifier: MIT", "Identifer: CC-BY-ND-4.0"), { license: "CC-BY-SA-4.0" }, "--foreign add"],
  ["a.py", renderHeader("python", { ...MIT, license: "BSD-2-Clause", notice: true }), { license: "BSD-3-Clause", notice: true }, "--foreign add"],
  ["a.js", "/*!\n * Copyright 2020 Acme\n * SPDX-License-Identifier: MIT\n */\nrun()\n", {}, "the mark /*!"],
  ["a.ps1", "ls\n\n# SIG # Begin signature block\n", {}, "signed"],
  ["a.m", "x=1;\n", {}, '"a.m" = '],
  ["tool", '#!/bin/sh\n#|\nexec racket "$0"\n|#\n', {}, "change the meaning"],
  ["a.c", Buffer.from("// \x83e\x83X\x83g\n", "latin1"), { author: "Müller" }, "not proven"],
  ["go.version", "1.21\n", { license: undefined, languages: undefined }, "its language is not proven"],
  ["a.c", Buffer.from("// \x93\xfa\x96\x7b\n", "latin1"), { author: "Müller" }, "encoding"],
  ["a.py", Buffer.from("s = 'é'\n", "latin1"), { author: "株式会社" }, "encoding"],
  ["a.sh", `ls\n${"x\n".repeat(5000)}\0\0`, {}, "binary data"],
  ["a.py", "x\n", { edits: "update-only" }, "update-only"],
  ["a.py", "# Copyright 2020 Acme\n", { language: { python: { edits: "add-only" } } }, "add-only"],
];
for (const [name, content, options, reason] of REFUSED) {
  test(`refuses ${name}: ${reason}`, async () => {
    const { output, findings } = await fix(name, content, options);
    assert.equal(output, content);
    assert.match(findings[0].hint, reason);
    assert.is((await checkText(content, name, { ...MIT, ...options })).findings[0].fixable, false);
  });
}

test("--foreign replace takes out the whole of each common notice, and not the prose below it", async () => {
  const licenses =
    "Apache-2.0 GPL-2.0-only GPL-3.0-or-later LGPL-2.1-or-later AGPL-3.0-only MPL-2.0 EPL-2.0 MIT BSD-2-Clause BSD-3-Clause ISC SSPL-1.0";
  for (const license of licenses.split(" ")) {
    for (const author of license === "MIT" ? ["Other Org"] : ["Other Org", "Acme"]) {
      const theirs = renderHeader("python", { ...MIT, license, author, notice: true });
      const { output } = await fix("a.py", `${theirs}#\n# Parses the input.\n\nx\n`, { foreign: "replace" });
      assert.is(output, `${H}# Parses the input.\n\nx\n`, `${license} of ${author}`);
    }
  }
});

test("the header takes the file's encoding and line ending", async () => {
  const preamble = "# coding: cp1252\r\n";
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    const above = name === "windows-1252" ? preamble : "";
    const { output } = await fix("a.py", encode(`${above}é\r\nb\n`), { author: "Société" });
    assert.equal(output, encode(`${above}${H.replace("Acme", "Société").replaceAll("\n", "\r\n")}é\r\nb\n`));
  }
});

test("a text that would close the comment is an error", async () => {
  const error = await fix("a.css", "a {}\n", { header: "See docs/*/TERMS" }).catch((thrown) => thrown);
  assert.equal([error.code, /cannot hold "\*\/"/.test(error.message)], ["config", true]);
});

test("a removal leaves another party's notice", async () => {
  assert.is((await removeText(`${OTHER}\nx\n`, "a.py", MIT)).output, `${OTHER}\nx\n`);
});

test("a notebook gains one cell in its own layout, and loses it again", async () => {
  const cell = { cell_type: "code", id: "a", metadata: {}, source: ["%%time\n", "é = 1.0"] };
  for (const [indent, cells] of [
    [1, [cell]],
    [4, []],
    [0, [cell]],
  ]) {
    const notebook = { cells, metadata: { kernelspec: { language: "scala" } }, nbformat: 4, nbformat_minor: 5 };
    const before = `${JSON.stringify(notebook, null, indent)}\n`;
    const { output } = await fix("a.ipynb", before);
    const after = JSON.parse(output);
    assert.equal([after.cells[0].source.join(""), after.cells.slice(1)], [S.trim(), cells]);
    assert.is(output, `${JSON.stringify(after, null, indent)}\n`);
    assert.ok((await checkText(output, "a.ipynb", MIT)).ok);
    assert.is((await fix("a.ipynb", output.replace("Copyright 2026", "Copyright (c) 2026"))).output, output);
    assert.is((await removeText(output, "a.ipynb", MIT)).output, before);
  }
});

test("a removal leaves another holder's licence line, and reports our header when it must stay", async () => {
  const theirs = await removeText("// SPDX-License-Identifier: MIT\n/* Copyright 2011 Other Org */\n", "a.c", MIT);
  assert.equal([theirs.changes, theirs.ok], [[], true]);
  const shared = await removeText(OTHER + H, "a.py", MIT);
  assert.equal([shared.changes, shared.findings[0].rule], [[], "header-present"]);
});

test("the year policy leaves another party's line in an accepted header alone", async () => {
  const options = (holder) => ({
    years: "current",
    year: 2026,
    acceptedHeaders: [`Copyright <<YEAR>> ${holder}. All rights reserved.`],
  });
  const file = (years, holder) => `# Copyright ${years} ${holder}. All rights reserved.\n\nx\n`;
  for (const [holder, years] of [
    ["The Go Authors", "2013"],
    ["Acme", "2013-2026"],
    ["Acme, Inc", "2013-2026"],
    ["<<AUTHOR>>", "2013-2026"],
  ]) {
    const name = holder.replace("<<AUTHOR>>", "Acme");
    const { output, ok } = await fix("a.py", file("2013", name), options(holder));
    assert.equal([output, ok], [file(years, name), true]);
  }
});

test("under optional years, a new name or text keeps the years that a header has, and adds none", async () => {
  const file = (holder, license = "MIT") => `# Copyright ${holder}\n# SPDX-License-Identifier: ${license}\n\nx\n`;
  const formerHeaders = ["Copyright <<YEAR>> <<AUTHOR>>\nSPDX-License-Identifier: ISC"];
  const options = { years: "optional", formerAuthors: ["Old Ltd"], formerHeaders };
  for (const years of ["2020 ", ""])
    for (const before of [file(`${years}Old Ltd`), file(`${years}Acme`, "ISC")])
      assert.is((await fix("a.py", before, options)).output, file(`${years}Acme`));
});

test("a former header is replaced by the main one, not by an accepted header with the same words", async () => {
  const old = (indent) => `Copyright <<YEAR>> <<AUTHOR>>\nThe terms are at\n${indent}https://example.invalid/terms`;
  const before = "# Copyright 2020 Acme\n# The terms are at\n# https://example.invalid/terms\n\nx\n";
  const { output } = await fix("a.py", before, { formerHeaders: [old("")], acceptedHeaders: [old("    ")] });
  assert.is(output, "# Copyright 2020 Acme\n# SPDX-License-Identifier: MIT\n\nx\n");
});

test.run();
