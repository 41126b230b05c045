// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText } from "../../index.js";
import { CODE, ENCODINGS, GO, HASH, MIT, mit } from "../../testing/samples.js";

async function verdict(name, content, options = {}) {
  const { files, findings } = await checkText(content, name, { author: "acme", config: false, ...options });
  return findings[0]?.rule ?? files[0].reason ?? "passed";
}

// biome-ignore format: a table
const WITH_TEMPLATES = [
  ["a header that ends the file", "a.py", HASH.slice(0, -1), "passed"],
  ["blank lines above", "a.go", `\n\n${GO}package a\n`, "passed"],
  ["a shebang straight under the header", "a.sh", `${HASH.slice(0, -1)}#!/bin/sh\n\nls\n`, "passed"],
  ["a build constraint straight under the header", "a.go", `${GO.slice(0, -1)}//go:build linux\n\npackage a\n`, "passed"],
  ["a list of years", "a.go", GO.replace("2023", "1998, 2004 - 2023"), "passed"],
  ["a range to the present", "a.go", GO.replace("2023", "2009-Present"), "passed"],
  ["a range of three parts", "a.go", GO.replace("2023", "2009-2012-present"), "header-year"],
  ["Latin-1 in the body", "a.py", Buffer.from(`${HASH}s = 'café'\n`, "latin1"), "passed"],
  ["no header", "a.go", CODE, "header-missing"],
  ["no header, in UTF-16", "a.py", ENCODINGS["utf-16le"](CODE), "header-missing"],
  ["an empty file", "__init__.py", "", "header-missing"],
  ["the header below code", "a.go", `package a\n\n${GO}`, "header-position"],
  ["a comment above the header", "a.sh", `# builds it\n\n${HASH}`, "header-position"],
  ["another language's comments", "a.go", HASH + CODE, "header-text"],
  ["the author in another case", "a.go", GO.replace("acme", "Acme"), "header-author"],
  ["another author", "a.go", GO.replace("acme", "Kubernetes"), "header-author"],
  ["no year", "a.go", GO.replace("2023 ", ""), "header-year"],
  ["an unfilled year", "a.go", GO.replace("2023", "<<YEAR>>"), "header-year"],
  ["a range that runs backwards", "a.go", GO.replace("2023", "2023-2019"), "header-year"],
  ["a space at a line's end", "a.sh", HASH.replace("Authors.", "Authors. "), "header-text"],
  ["no blank line", "a.go", GO.slice(0, -1) + CODE, "header-spacing"],
  ["the skip marker", "a.go", "// +skip_license_check\r\npackage a\r\n", "it has the skip marker"],
  ["the skip marker in a string", "a.go", `s := "// +skip_license_check"\n${CODE}`, "header-missing"],
  ["the generated marker", "a.py", "# Made by protoc.  DO NOT EDIT.\n", "generated"],
  ["the generated marker far down", "a.go", `${CODE.repeat(3000)}// Code generated. DO NOT EDIT.\n`, "generated"],
  ["a marker that the first read cuts off", "a.go", `${"x".repeat(4080)}\n// DO NOT EDIT. Unless you must.\n`, "header-missing"],
  ["binary data", "a.go", Buffer.from([0x7f, 0x45, 0, 1, 2]), "binary"],
  ["a prefix type", "Dockerfile.ci", CODE, "header-missing"],
  ["a prefix type with a code suffix", "Dockerfile.java", CODE, "header-missing"],
  ["a suffix over a prefix", "Dockerfile.go", GO, "passed"],
  ["a prefix under another known type", "go.yml", CODE, "no template for its type; add --license ID to check every programming language"],
  ["a name that only ends like a type", "MyDockerfile", CODE, "no template for its type; add --license ID to check every programming language"],
  ["a module file", "go.work.sum", "", "a Go module file"],
];
for (const [title, name, content, wanted] of WITH_TEMPLATES) {
  test(`templates: ${title}`, async () => assert.is(await verdict(name, content), wanted));
}

const OTHER = "# Copyright 2011 Other Org\n";
const [first, second] = mit("#").split(/(?<=Acme\n)/);
// biome-ignore format: a table
const WITH_TEXT = [
  ["the default style", "a.rs", mit("//"), {}, "passed"],
  ["another style", "a.rs", "/* Copyright 2026 Acme\n   SPDX-License-Identifier: MIT */\n", {}, "header-text"],
  ["another style, by words", "a.rs", "/* Copyright 2026\n * Acme SPDX-License-Identifier: MIT */\n", { match: "text" }, "passed"],
  ["a changed word, by words", "a.rs", mit("//").replace("MIT", "MIT-0"), { match: "text" }, "header-license"],
  ["a longer expression, by words", "a.rs", mit("//").replace("MIT", "MIT OR GPL-2.0-only"), { match: "text" }, "header-license"],
  ["a second copy", "a.py", mit("#") + mit("#") + CODE, {}, "header-duplicate"],
  ["a displaced shebang", "a.sh", `${mit("#")}#!/bin/sh\n`, {}, "header-position"],
  ["another holder's line", "a.py", first + OTHER + second, {}, "header-author"],
  ["another holder's line, allowed", "a.py", first + OTHER + second, { otherHolders: true }, "passed"],
  ["only another holder's line", "a.py", OTHER + second, { otherHolders: true }, "header-author"],
  ["an accepted header", "a.py", "# Public sample.\n\n", { acceptedHeaders: ["Public sample."] }, "passed"],
  ["a wildcard", "a.py", "# By Ada, for Acme\n", { header: "By <<ANY>>, for <<AUTHOR>>" }, "passed"],
  ["an empty wildcard", "a.py", "# By , for Acme\n", { header: "By <<ANY>>, for <<AUTHOR>>" }, "header-text"],
  ["wildcard lines", "a.py", "# Start\n# a\n# b\n# End\n", { header: "Start\n<<LINES>>\nEnd" }, "passed"],
  ["the file's name and path", "d/a.py", "# a.py in d/a.py\n", { header: "<<FILENAME>> in <<FILEPATH>>", pathRoot: "." }, "passed"],
  ["a marker inside a value", "a.py", "# <<YEAR>> $&\n", { header: "<<X>>", variables: { X: "<<YEAR>> $&" } }, "passed"],
  ["a line of one's own that stays first", "a.py", `# lint: off\n${mit("#")}`, { keepFirst: ["# lint:*"] }, "passed"],
  ["an empty file that may be", "a.py", " \n", { language: { python: { emptyFiles: "skip" } } }, "empty"],
  ["an unknown type", "a.xyz", "x", { unknownTypes: "report" }, "unknown-type"],
  ["a mapped type", "a.xyz", mit("--"), { types: { "*.xyz": "lua" } }, "passed"],
  ["a language of one's own", "a.xyz", mit(";;"), { types: { "*.xyz": "xyz" }, language: { xyz: { style: "double-semicolon" } } }, "passed"],
  ["a group that is not chosen", "a.yaml", CODE, { languages: undefined }, "yaml is not among the languages; add it with --languages"],
  ["a lock file", "pnpm-lock.yaml", CODE, {}, "a lock file"],
  ["minified code", "a.min.js", CODE, {}, "minified"],
  ["a migration", "db/V1__init.sql", CODE, {}, "a checksummed migration"],
  ["plain JSON", "a.json", "{}", {}, "its format has no comments"],
  ["a licence", "LICENSE.md", CODE, {}, "a licence file"],
  ["a class named like a licence", "NOTICE.java", CODE, {}, "header-missing"],
  ["one year wanted", "a.py", mit("#", "2019-2023"), { years: "single" }, "header-year"],
  ["a year in the future", "a.py", mit("#", "2020-2027"), { years: "current" }, "header-year"],
  ["no years", "a.py", mit("#").replace("2026 ", ""), { years: "none" }, "passed"],
];
for (const [title, name, content, options, wanted] of WITH_TEXT) {
  test(`header text: ${title}`, async () => assert.is(await verdict(name, content, { ...MIT, ...options }), wanted));
}

test("an author is literal text, also when it holds a year", async () => {
  assert.is(
    await verdict(
      "a.go",
      GO.replace("acme", () => "R&D $& (EU)"),
      { author: "R&D $& (EU)" },
    ),
    "passed",
  );
  assert.is(await verdict("a.go", GO.replace("acme", "Team 2050"), { author: "Team 2049" }), "header-author");
});

test("the default author goes with the templates only", async () => {
  assert.is(await verdict("a.go", GO.replace("acme", "cert-manager"), { author: undefined }), "passed");
  assert.match(
    await verdict("a.go", "", { license: "MIT", author: undefined }).catch(String),
    "needs a value for <<AUTHOR>>",
  );
});

test("a long line takes linear time", async () => {
  const started = Date.now();
  for (const unit of ["a", " ", "# ", "Copyright ", "2020, ", "/*", "<!-- ", "(c) ", "-", "\\"]) {
    for (const name of ["a.py", "a.js", "a.html", "a.php", "a.m", "a.ftl", "a.ml"]) {
      const opener = { "a.py": "# ", "a.html": "<!-- " }[name] ?? "/* ";
      for (const options of [{ match: "text" }, { header: "By <<ANY>> and <<ANY>> <<YEAR>> end" }]) {
        assert.is.not(
          await verdict(name, `${opener + unit.repeat(200_000 / unit.length)}\n`, { ...MIT, ...options }),
          "passed",
        );
      }
    }
  }
  assert.ok(Date.now() - started < 30_000);
});

test.run();
