// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { compilePatterns, covers } from "./patterns.js";

// biome-ignore format: a table
for (const [patterns, covered] of [
  [["*.py"], ["a.py", "src/a.py"]],
  [["/*.py"], ["a.py"]],
  [["./*.py"], ["a.py"]],
  [["*.py", "!/*.py"], ["src/a.py"]],
  [["*.py", "!./a.*"], ["src/a.py"]],
]) {
  test(`${patterns.join(" ")} covers ${covered.join(" and ")}`, () => {
    const compiled = compilePatterns(patterns, "/top");
    assert.equal(["a.py", "src/a.py"].filter((path) => covers(compiled, `/top/${path}`)), covered);
  });
}

test.run();
