// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { grouped, memoised, memoisedOnce } from "./collections.js";

test("a memoised function is called once for a key, even if it gives nothing, until it has too many", () => {
  const calls = [];
  const ask = memoised((key) => void calls.push(key), 2);
  for (const key of "ababcca") ask(key);
  assert.is(calls.join(""), "abca");
});

test("groups come largest first, and equal ones in their order", () => {
  assert.equal(
    grouped(["b1", "a1", "c1", "c2", "a2"], (item) => item[0]),
    [["a1", "a2"], ["c1", "c2"], ["b1"]],
  );
});

test("memoisedOnce makes anew when either argument changes", () => {
  const [a, b] = [{}, {}];
  let count = 0;
  const counted = memoisedOnce(() => ++count);
  assert.equal([counted(a, b), counted(a, b), counted(a, a), counted(b, a), counted(a, b)], [1, 1, 2, 3, 4]);
});

test.run();
