// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratch } from "../testing/scratch.js";

test("-h fits a terminal of 80 by 24, and names only flags that --help has", async () => {
  const [brief, whole] = [(await scratch().cli("-h")).out, (await scratch().cli("--help")).out];
  const lines = brief.split("\n");
  assert.ok(lines.length <= 24 && lines.every((line) => line.length <= 80));
  for (const flag of brief.match(/--[a-z-]+/g)) assert.match(whole, `  ${flag}`);
});

test.run();
