// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import * as linguist from "linguist-languages";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, listLanguages, listStyles, renderHeader } from "../index.js";
import { FILES, MIT, MIT_FLAGS, mit } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";
import { identify } from "./identify.js";
import { candidatesFor, LANGUAGES } from "./resolve.js";
import { SHARED_EXTENSIONS } from "./shared-extensions.js";
import { builtInStyleName, STYLE_ALIASES } from "./styles.js";

const languageOf = (name, text = "") => identify(candidatesFor(name), text).language?.name;

test("the table is as large as promised, and names each language once", () => {
  const files = new Set(
    listLanguages()
      .flatMap((one) => one.files)
      .filter((file) => !file.startsWith("#!")),
  );
  assert.ok(LANGUAGES.length >= 150 && files.size >= 350 && listStyles().length >= 35);
  assert.is(new Set(LANGUAGES.map(({ name }) => name)).size, LANGUAGES.length);
  const maven = [...Object.keys(STYLE_ALIASES), "ASP", "BATCH", "FTL", "LUA", "PHP", "TEXT"];
  assert.is(maven.filter(builtInStyleName).length, 33);
});

test("each language's header passes in each of its styles, and fails with one word changed", async () => {
  for (const { language, name, options } of FILES) {
    for (const style of language.styles) {
      const all = { ...MIT, ...options, language: { [language.name]: { style } } };
      const opener = { php: "<?php\n", astro: "---\n" }[language.name] ?? "";
      const text = `${opener}${renderHeader(language.name, all)}\nbody\n`;
      const failed = async (content) => (await checkText(content, name, all)).files[0].status;
      assert.is(await failed(text), "passed", `${language.name} in ${style}`);
      assert.is(await failed(text.replace("Identifier", "Name")), "failed", `${language.name} in ${style}`);
    }
  }
});

test("no default style is a documentation comment", () => {
  for (const { language } of FILES)
    assert.not.match(renderHeader(language.name, MIT), /^(?:\/\*\*|\/\/[/!]|\(\*\*|---|#')/);
});

// biome-ignore format: a table
const RESOLVED = [
  ["A.CPP", "", "cpp"], ["CMakeLists.txt", "", "cmake"], ["x.cmake.in", "", "cmake"], ["a.blade.php", "", "blade"], ["a.d.ts", "", "typescript"],
  ["BUILD", "", "starlark"], ["build", "#!/bin/bash\n", "shell"], ["tool", "#!/usr/bin/env -S python3.11 -u\n", "python"], ["notes", "text\n", undefined],
  ["a.js", "#!/usr/bin/env osascript -l JavaScript\n", "javascript"], ["a.ts", "#!/usr/bin/env node\n", "typescript"],
  ["a.ts", '<?xml version="1.0"?>\n<TS/>\n', "xml"], ["a.m", "#import <A.h>\n", "objective-c"], ["a.m", "function y = f(x)\n", "matlab"],
  ["a.v", "module m;\nendmodule\n", "verilog"], ["a.v", "Require Import List.\n", "rocq"], ["a.v", "fn main() {}\n", "v"],
  ["a.pl", "use strict;\n", "perl"], ["a.pl", ":- module(a, []).\n", "prolog"], ["a.h", "int f(void);\n", "c"], ["a.h", "namespace a {}\n", "cpp"],
  ["Dockerfile.java", "FROM scratch\n", "dockerfile"], ["Dockerfile.md", "", "markdown"],
];
for (const [name, text, wanted] of RESOLVED) {
  test(`${name} with ${JSON.stringify(text)} is ${wanted}, before and after a fix`, async () => {
    assert.is(languageOf(name, text), wanted);
    assert.is(languageOf(name, (await fixText(text, name, MIT)).output), wanted);
  });
}

test("each extension that linguist gives to several languages is marked", () => {
  const claims = Object.values(linguist).flatMap(({ extensions = [] }) => [
    ...new Set(extensions.map((one) => one.toLowerCase())),
  ]);
  const ours = new Set(LANGUAGES.flatMap(({ files }) => files.filter((file) => file.startsWith("*."))));
  const shared = [...ours].filter((file) => claims.filter((claim) => claim === file.slice(1)).length > 1);
  assert.ok(shared.length > 70);
  assert.equal(
    shared.filter((file) => !SHARED_EXTENSIONS[file.slice(2)]),
    [],
  );
  for (const name of ["rs", "cs", "h"]) assert.is(SHARED_EXTENSIONS[name].isDominated, true);
  for (const name of ["m", "pl", "v", "s", "d", "cl", "do"]) assert.is(SHARED_EXTENSIONS[name].isDominated, false);
});

// biome-ignore format: a table
const PROVEN = [
  ["a.sls", "port: 80\n", "salt"], ["a.m", "x=1;\nfor i=1:3\nend\n", "matlab"], ["a.pl", "use strict;\nprint <<E;\n/* x */\nE\n", "perl"],
  ["a.pl", "main :- write(hi), nl.\n", "prolog"], ["a.bb", "#!/usr/bin/env bb\n(println 1)\n", "clojure"], ["a.tsx", '<?xml version="1.0"?>\n', "xml"],
  ["a.hh", "<?hh\n", "hack"], ["a.fs", "module A\n", "fsharp"], ["a.fs", "#version 300 es\n", "glsl"], ["a.rs", "mod a;\n", "rust"],
  ["a.js", "#!/usr/bin/env python3\n", "python"], ["a.ts", "#!/usr/bin/env node\n", "typescript"], ["a.sh.j2", "#!/bin/sh\n", "jinja"],
  ["a.rkt", '#!/bin/sh\n#|\nexec racket "$0"\n|#\n', "racket"], ["makefile.go", "package a\n", "go"],
];
// biome-ignore format: a table
const UNPROVEN = [
  ["a.m", "hello ; MUMPS\n"], ["a.pkl", "(dp0\n."], ["a.s", "move.l d0,d1\n"], ["a.do", "redo-ifchange a\n"], ["Makefile.frag", "all:\n\t@echo\n"],
  ["a.js", '{"a": 1}\n'], ["a.mm", '<map version="1">\n'], ["a.r", "/* Rez */\n"], ["a.bas", "10 PRINT 1\n"], ["a.xml", "{{ header }}\n<a/>"],
];

test("a language is proven by a name, a shebang or content", () => {
  for (const [name, text, wanted] of PROVEN) {
    const { language, proof } = identify(candidatesFor(name), text);
    assert.equal([language.name, typeof proof], [wanted, "string"], name);
  }
});

test("without proof a fix is refused, and gives the line to paste", async () => {
  for (const [name, text] of UNPROVEN) {
    const { output, findings } = await fixText(text, name, MIT);
    assert.is(output, text);
    const [, language] = findings[0].hint.split(`add the line "${name}" = "`)[1].match(/([\w-]+)"/);
    assert.is((await fixText(text, name, { ...MIT, types: { [name]: language } })).changes.length, 1, name);
  }
});

test("without proof any candidate's comment passes, and --explain says why", async () => {
  const tree = scratch({ "a.m": `${mit("//")}x\n`, "Makefile.frag": `${mit("#")}x\n`, "b.m": "#import <A.h>\n" });
  assert.equal((await tree.cli(`${MIT_FLAGS} .`)).failed, ["b.m"]);
  assert.match((await tree.cli(`${MIT_FLAGS} --explain a.m`)).out, "not proven");
  assert.match((await tree.cli(`${MIT_FLAGS} --explain b.m`)).out, "objective-c (code), proven by its content");
});

test.run();
