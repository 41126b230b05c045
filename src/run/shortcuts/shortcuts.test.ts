// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { threads } from "../../files/second-thread/start.js";
import { MIT_FLAGS } from "../../testing/samples.js";
import { scratch } from "../../testing/scratch.js";
import { shortcuts } from "./shortcuts.js";

const FIXTURES = fileURLToPath(new URL("../../../fixture", import.meta.url));

async function outputOf(tree, args, areOn) {
  const usual = threads.worthFrom;
  [shortcuts.areOn, threads.worthFrom] = [areOn, 0];
  const { code, out, err } = await tree.cli(args);
  [shortcuts.areOn, threads.worthFrom] = [true, usual];
  return { code, out, err };
}

for (const header of ["", "--author acme --no-config", `${MIT_FLAGS} --no-config`]) {
  for (const mode of ["--format json", "--verbose", "--author acme --diff", "--remove --diff"]) {
    test(`the fixtures give the same output with and without the shortcuts: ${header} ${mode}`, async () => {
      const tree = scratch();
      // From the second copy on, each file's start is known.
      for (const copy of ["a", "b", "c"]) cpSync(FIXTURES, tree.path(copy), { recursive: true });
      const args = `${header} ${mode} --skip sub --skip reuse .`;
      const plain = await outputOf(tree, args, false);
      assert.ok(plain.out.length > 1000, plain.err);
      assert.equal(await outputOf(tree, args, true), plain);
    });
  }
}

test.run();
