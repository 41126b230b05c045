// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, listLanguages, listStyles, renderHeader } from "../index.js";
import { FILES, MIT } from "../testing/samples.js";
import { candidatesFor, LANGUAGES, settle } from "./resolve.js";
import { builtInStyleName, STYLE_ALIASES } from "./styles.js";

const languageOf = (name, text = "") => settle(candidatesFor(name), text)?.name;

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

test.run();
