// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  BRACKETED_PLACEHOLDER,
  hasPlaceholder,
  isYear,
  MARK,
  SIGN,
  startsWithYear,
  YEAR_DIGITS,
  YEAR_PLACEHOLDER,
} from "./vocabulary.js";

for (const [name, piece, matches, others] of [
  ["SIGN", SIGN, ["©", "(c)", "(C)"], ["c", "(r)"]],
  ["MARK", MARK, ["Copyright", "Copr.", "©", "(c)"], ["Copy", "Coprs"]],
  ["YEAR_DIGITS", YEAR_DIGITS, ["1900", "2099"], ["1899", "2100", "20"]],
  ["YEAR_PLACEHOLDER", YEAR_PLACEHOLDER, ["yyyy", "YEAR", "years", "xxxx", "20xx", "19yy", "20??"], ["2020", "yearly"]],
  [
    "BRACKETED_PLACEHOLDER",
    BRACKETED_PLACEHOLDER,
    ["[fullname]", "<copyright holders>", "{{ year }}".replaceAll(" ", ""), "[name of copyright owner]"],
    ["[Other Ltd]", "<jo@acme.example>"],
  ],
])
  test(name, () => {
    const whole = new RegExp(`^${piece}$`, "i");
    assert.equal(
      [...matches, ...others].filter((text) => whole.test(text)),
      matches,
    );
  });

test("a year is not part of a longer number", () => {
  assert.equal(["2020", "2020-21 Acme", "20200", "v2020"].map(startsWithYear), [true, true, false, false]);
  assert.equal(["2020", "2020 ", "0202"].map(isYear), [true, false, false]);
});

test("a placeholder is told from a name", () => {
  for (const line of [
    "[yyyy] Acme",
    "2020 <name of author>",
    "$YEAR Acme",
    "2020 Your Company",
    "20xx Acme",
    "{ owner }",
  ])
    assert.ok(hasPlaceholder(line), line);
  for (const line of ["2020 Acme <name@acme.example>", "2020 [Other Ltd]", "2020 Yearly Inc."])
    assert.not.ok(hasPlaceholder(line), line);
});

test.run();
