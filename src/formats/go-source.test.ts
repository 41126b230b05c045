// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseGoSource } from "./go-source.js";

for (const [above, isTool] of [
  ["//go:build ignore\n\n", true],
  ["//go:build tools && !windows\n\n", true],
  ["//go:build (ignore || tools) && linux\n", true],
  ["// +build tools,linux\n\n", true],
  ["//go:build tools || linux\n\n", false],
  ["//go:build !tools\n\n", false],
  ["//go:build linux\n// +build ignore\n\n", false],
  ["// +build ignore\n", false],
  ["package a\n\n// +build ignore\n\n//", false],
])
  test(`${JSON.stringify(above)} ${isTool ? "marks" : "does not mark"} a tool`, () =>
    assert.is(parseGoSource(`${above}package a\n`).isTool, isTool));

test("a file that is cut anywhere in its imports is not taken for complete", () => {
  const text = 'package a\n\nimport (\n\ttypes "go/type"\n\t"x.test/const/b"\n)\n';
  for (let end = 0; end <= text.length; end++) assert.not.ok(parseGoSource(text.slice(0, end)).isComplete);
});

test.run();
