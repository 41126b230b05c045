// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { expressionProblem, inSpdxCase } from "./expression.js";
import { licenseNamed } from "./names.js";

// biome-ignore format: a table
for (const [name, id] of [
  ["The Apache Software License, Version 2.0", "Apache-2.0"],
  ["GPLv3", "GPL-3.0-only"],
  ["GPL-2.0+", "GPL-2.0-or-later"],
  ["New BSD License", "BSD-3-Clause"],
  ["Expat", "MIT"],
  ["BSD", undefined],
  ["MIT with extra terms", undefined],
]) {
  test(`${name} names ${id ?? "no one licence"}`, () => assert.is(licenseNamed(name)?.id, id));
}

// biome-ignore format: a table
for (const [expression, isValid] of [
  ["mit or apache-2.0", true],
  ["Apache-2.0 WITH LLVM-exception", true],
  ["LicenseRef-Acme AND (MIT OR ISC)", true],
  ["GPL-3.0", false],
  ["MIT AND", false],
  ["MIT WITH Commons-Clause", false],
]) {
  test(`${expression} is ${isValid ? "" : "not "}a valid licence for a project`, () => {
    assert.is(expressionProblem(inSpdxCase(expression)) === undefined, isValid);
  });
}

test.run();
