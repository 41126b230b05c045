// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { patternsOfRegex } from "./regex-patterns.js";
import { filesMatching } from "./translation.js";

const files = [
  "a.py",
  "setup.py",
  "src/a.py",
  "src/ab/c.py",
  "src2/a.js",
  "tests/t.py",
  "tests/unit/t.py",
  "x/tests/t.py",
  "docs/a/gen_b.md",
  "docs/gen/a.md",
  "lib/a_pb2.py",
];

for (const source of [
  "\\.py$",
  "^tests/[^/]*$",
  "^tests/",
  "tests/",
  "^(src|lib)",
  "^src/.*\\.py$",
  "^docs/.*gen.*\\.md$",
  "^src/a.*c\\.py$",
  "setup.py",
  "^[^/]+\\.py$",
  "_pb2\\.py$",
  ".*/t\\.py$",
  "(?x)^(\n src/ |\n a\\.py$ )",
])
  test(`the patterns for ${JSON.stringify(source)} match the same files`, () => {
    const regex = new RegExp(source.replace(/^\(\?x\)|\s/g, ""));
    assert.equal(
      filesMatching({ files }, patternsOfRegex(source)),
      files.filter((path) => regex.test(path)),
    );
  });

test("an expression that no patterns can stand for is not translated, and that takes no time", () => {
  for (const source of ["^(?!src/)", "ab*", "\\d+\\.py", `${"a?".repeat(40)}x`])
    assert.is(patternsOfRegex(source), undefined, source);
});

test.run();
