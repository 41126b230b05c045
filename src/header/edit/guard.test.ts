// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, renderHeader } from "../../index.js";
import { SHEBANG } from "../../languages/preambles.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "../../licenses/notices.js";
import { MIT, mit, seeded } from "../../testing/samples.js";
import { guard } from "./guard.js";

const REAL_WORDS =
  "not no any all only noncommercial prohibited permitted must may shall sell use copy never some this that with without for form of or and at as later lesser warranty liable free fee work works holder holders".split(
    " ",
  );
const PIECE = /\p{L}+|\d+/gu;

test("a real word, number or year put into a standard notice is refused or survives", async () => {
  const licenses = [...Object.keys(NOTICES), ...WHOLE_TEXT_NOTICES];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...licenses), fc.nat(), fc.nat(), async (license, place, choice) => {
      const options = { ...MIT, license, notice: true, variables: { PROJECT: "Widget", CHANGE_DATE: "2030-01-01" } };
      const header = renderHeader("python", options);
      const pieces = [...header.matchAll(PIECE)];
      const { 0: old, index } = pieces[place % pieces.length];
      const isNumber = /\d/.test(old);
      const word = isNumber
        ? String(Number(old) + 1 + (choice % 3) - (old.length === 4 ? 9 : 0))
        : REAL_WORDS[choice % REAL_WORDS.length];
      // A word that repeats its neighbour, as in "of of", is a slip that --fix is meant to repair.
      const nearby = pieces.slice(Math.max(0, (place % pieces.length) - 1), (place % pieces.length) + 2);
      fc.pre(nearby.every(([piece]) => word !== piece.toLowerCase()));
      const before = `${header.slice(0, index)}${word}${header.slice(index + old.length)}x = 1\n`;
      const { output } = await fixText(before, "a.py", options);
      const start = before.lastIndexOf("\n", index) + 1;
      const line = before.slice(start, before.indexOf("\n", index));
      assert.ok(output.includes(line), `${line}\nis not in\n${output}`);
    }),
    seeded(2500),
  );
});

const TERMS = {
  marks: [{ open: "/*", close: "*/" }, { open: "//" }],
  staysFirst: [SHEBANG],
  allowedLosses: () => ({ keeps: () => true }),
  problemIn: (text) => (text.split("SPDX").length === 2 ? undefined : "not one header"),
};
const TAG = "// SPDX-License-Identifier: MIT\n";

/** Ways to spoil the right result. */
const BREAKS = {
  "drops code": (text, { code }) => text.replace(code, ""),
  "adds code": (text) => text.replace(TAG, `${TAG}run();\n`),
  "changes a string": (text) => text.replace('"a b"', '"ab"'),
  "comments code out": (text, { code }) => text.replace(code, `// ${code}`),
  "leaves a comment open": (text, { code }) => text.replace(code, `/*\n${code}`),
  "closes a comment twice": (text) => text.replace(" */", " */ */"),
  "drops a closer": (text) => text.replace(" */", ""),
  "drops a word": (text, { word }) => text.replace(` ${word} here`, " here"),
  "changes a word": (text, { word }) => text.replace(` ${word} here`, " elsewhere here"),
  "changes the holder": (text) => text.replace("Acme", "Ajax"),
  "drops a holder": (text) => text.replace("// Copyright 2001 Other Ltd\n", ""),
  "changes a year": (text, { year }) => text.replace(`${year} Acme`, `${year + 1} Acme`),
  "moves the shebang": (text) => TAG + text.replace(TAG, ""),
  "splits a continued line": (text) => text.replace(TAG, "").replace("\\\n", `\\\n${TAG}`),
  "doubles the header": (text) => text.replace(TAG, TAG + TAG),
};

test("the guard passes a right plan, and refuses each broken one", () => {
  const file = fc.record({
    year: fc.integer({ min: 2002, max: 2025 }),
    word: fc.constantFrom(...REAL_WORDS),
    code: fc.constantFrom("int x;", "  call(a, b);", "x = y / z;"),
    blanks: fc.nat(3),
  });
  fc.assert(
    fc.property(file, fc.constantFrom(...Object.keys(BREAKS)), (one, how) => {
      const preamble = `#!/bin/tcc\n// Copyright ${one.year} Acme\n// Copyright 2001 Other Ltd\n`;
      const rest = `${"\n".repeat(one.blanks)}/* Notes go ${one.word} here. */\n${one.code}\n#define A \\\n  "a b"\n`;
      const judge = (text) =>
        guard(
          { kind: "edit", change: "repaired", edits: [{ start: 0, end: (preamble + rest).length, text }] },
          preamble + rest,
          TERMS,
        ).kind;
      assert.is(judge(preamble + TAG + rest), "edit");
      assert.is(judge(BREAKS[how](preamble + TAG + rest, one)), "refused");
    }),
    seeded(1000),
  );
});

test("time is linear in the length of a comment line", async () => {
  for (const piece of ["the ", "a", "Copyright ", "licensed ", "2020, ", "( ", "this file is "]) {
    for (const preamble of ["", "// Copyright 2020 Acme\n", mit("//")]) {
      const started = performance.now();
      await checkText(`${preamble}// ${piece.repeat(200_000 / piece.length)}:\nx\n`, "a.js", {
        ...MIT,
        foreign: "replace",
      });
      assert.ok(performance.now() - started < 3000, `${preamble}${piece}`);
    }
  }
});

test.run();
