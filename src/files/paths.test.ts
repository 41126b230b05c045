// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { win32 } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compilePatterns, covers } from "../config/patterns.js";
import { splitGlob } from "./glob.js";
import { absolute, asPrefix, below, parentOf, relative, tidyPath, withSlashes } from "./paths.js";

test("Windows paths get forward slashes and one spelling of the drive", () => {
  assert.is(absolute("c:\\work", "src\\..\\a.go", win32), "C:/work/a.go");
  assert.is(absolute("C:\\work", "\\\\host\\share\\a", win32), "//host/share/a");
  assert.is(tidyPath(".\\src\\pkg\\", win32), "src/pkg");
  assert.is(tidyPath("C:\\", win32), "C:/");
  assert.is(relative("C:/work", "C:/other/a.go", win32), "../other/a.go");
});

test("looking upward ends at a drive or a share", () => {
  assert.equal(
    ["C:/work", "C:/", "//host/share/"].map((path) => parentOf(path, win32)),
    ["C:/", undefined, undefined],
  );
  assert.equal([asPrefix("C:/"), below("C:/", "C:/a"), below("C:/a", "C:/ab")], ["C:/", "a", undefined]);
});

test("globs and patterns work on Windows paths", () => {
  assert.equal(splitGlob(withSlashes("src\\pkg\\**\\*.go", win32)), { base: "src/pkg", pattern: "**/*.go" });
  const patterns = compilePatterns(["src/gen/", "*.pb.go"], "C:/work");
  const paths = ["src\\gen\\a.go", "x\\a.pb.go", "x\\src\\gen\\a.go"].map((path) => absolute("c:\\work", path, win32));
  assert.equal(
    paths.map((path) => covers(patterns, path)),
    [true, true, false],
  );
});

test.run();
