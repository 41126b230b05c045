// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { namesHolder, parseCopyright, yearsAt } from "./copyright.js";

// Each row is a line, then its years and its holder. A line with neither is not a copyright line.
// biome-ignore format: a table
for (const [line, years, holder] of [
  ["Copyright 2020 Acme", "2020", "Acme"],
  ["Copyright (c) 2018-2020, Acme Inc.", "2018-2020", "Acme Inc."],
  ["© 1998-02 Acme", "1998-2002", "Acme"],
  ["Copyright Acme 2020", "2020", "Acme"],
  ["Copyright [2020] Acme", "2020", "Acme"],
  ["Copyright The Acme Authors", undefined, "The Acme Authors"],
  ["SPDX-FileCopyrightText: 2020 Acme", "2020", "Acme"],
  ["(c) Jane Doe <jane@example.invalid>", undefined, "Jane Doe <jane@example.invalid>"],
  ["(c) Return the value"],
  ["Copyright returns the notice for a file."],
  ["copyright notice and this permission notice"],
]) {
  test(`${line} is ${holder ? `a copyright line of ${holder}` : "prose"}`, () => {
    const copyright = parseCopyright(line);
    assert.equal([copyright && yearsAt(line, copyright.years), copyright?.holder], [years, holder]);
  });
}

// biome-ignore format: a table
for (const [holder, isAcme] of [
  ["Acme", true], ["The Acme Authors.", true], ["ACME. All rights reserved.", true], ["Acme <law@acme.invalid>", true],
  ["Acme Labs", false], ["Acme, Inc.", false], ["Acme (UK) Ltd", false], ["Acme and Other", false],
]) {
  test(`${holder} is ${isAcme ? "" : "not "}Acme`, () => assert.is(namesHolder(holder, "Acme"), isAcme));
}

test.run();
