// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { availableParallelism } from "node:os";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratch } from "../../testing/scratch.js";
import { readStat } from "../file-stat.js";
import { pause } from "../read.js";
import { readAhead } from "./read-ahead.js";

test("each item is used once, with its own file's bytes or with none", () => {
  const tree = scratch(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [index, `file ${index}`])));
  const used = new Set();
  let ahead = 0;
  const queue = readAhead(({ id, name }, start) => {
    used.add(id);
    if (start) assert.is(start.bytes.toString(), `file ${name}`);
    if (start) ahead++;
    if (start?.stat) assert.equal(start.stat, readStat(tree.path(String(name))));
    return true;
  }, 0);
  // The name 50 does not exist. The loop goes on until the thread has been seen at work.
  let id = 0;
  for (; id < 5000 || (ahead === 0 && id < 500_000); id++) {
    queue.add({ id, name: id % 51, path: tree.path(String(id % 51)) });
    if (id % 128 === 0) pause();
  }
  queue.flush();
  queue.close();
  assert.is(used.size, id);
  assert.is(ahead > 0, availableParallelism() > 1);
});

test.run();
