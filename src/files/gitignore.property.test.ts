// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createContext } from "../select/context.js";
import { listFiles } from "../select/walk.js";
import { seeded } from "../testing/samples.js";
import { repository } from "../testing/scratch.js";

const FOLDERS = ["", "ab/", "b/", "ab/b/", "b/ab/", "b/ab/ab/"];
const FILES = FOLDERS.flatMap((folder) => ["a", "ab.c", "b c"].map((name) => folder + name));
const NAMES = ["a", "ab", "b", "*", "**", "a*", "*.c", "?b", "[ab]", "a[a-c]", "b\\ c", "\\ab", "ab.c"];

const rule = fc
  .tuple(
    fc.constantFrom("", "", "/", "!", "!/"),
    fc.array(fc.constantFrom(...NAMES), { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/", " "),
  )
  .map(([start, names, end]) => start + names.join("/") + end);
const rules = fc.array(rule, { maxLength: 4 }).map((lines) => `${lines.join("\n")}\n`);

test("any rules hide the files that they hide from git", () => {
  const tree = repository(Object.fromEntries(FILES.map((name) => [name, "x\n"])));
  const agrees = fc.property(rules, rules, (outer, inner) => {
    tree.write({ ".gitignore": outer, "b/.gitignore": inner });
    const listed = listFiles(createContext({ cwd: tree.dir, config: false }), tree.dir, { usesSkipRules: false });
    assert.equal(
      Array.from(listed, (path) => path.slice(tree.dir.length + 1)).sort(),
      tree.git("ls-files", "-z", "--others", "--exclude-standard").split("\0").slice(0, -1).sort(),
    );
  });
  fc.assert(agrees, seeded(150));
});

test.run();
