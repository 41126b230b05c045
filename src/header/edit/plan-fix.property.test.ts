// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText, fixText, removeText, renderHeader } from "../../index.js";
import { ENCODINGS, FILES, MIT, seeded } from "../../testing/samples.js";

const PREAMBLES = [
  "",
  "#!/usr/bin/env tool\n",
  "#!/bin/sh\n\n",
  "# -*- coding: utf-8 -*-\n",
  '<?xml version="1.0"?>\n',
  '<?xml version="1.0"?>',
  "<!DOCTYPE html>\n",
  "<?php\n",
  "<?php ",
  "---\ntitle: x\n---\n",
  '@charset "utf-8";\n',
  "//go:build linux\n\n",
  "# syntax=docker/dockerfile:1\n",
  "/** @jest-environment node */\n",
];
const LINES = [
  "",
  "",
  " ",
  "\t",
  "x = 1",
  "  call(a, b);",
  "# a note",
  "// a note",
  "/* a note */",
  "/** Docs. */",
  "<!-- note -->",
  "-- note",
  "; note",
  "% note",
  's = "café"',
  "}",
  "<r/>",
  "copyright = load()",
  "package a.b;",
];

const lines = fc.array(fc.constantFrom(...LINES), { maxLength: 6 });
const file = fc
  .record({
    kind: fc.constantFrom(...FILES.keys()),
    preamble: fc.constantFrom(...PREAMBLES),
    lines,
    endsLine: fc.boolean(),
    endings: fc.constantFrom(["\n"], ["\n"], ["\r\n"], ["\r"], ["\r\n", "\n"]),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    notice: fc.boolean(),
  })
  .map((one) => ({ language: FILES[one.kind].language.name, ...one }));

function optionsOf({ kind, notice }) {
  // The Apache notice has double quotes, which would end a Smalltalk comment.
  const holdsIt = FILES[kind].language.name !== "smalltalk";
  return { ...MIT, ...FILES[kind].options, ...(notice && holdsIt && { license: "Apache-2.0", notice }) };
}

function save({ endings, encoding }, text) {
  let line = 0;
  return ENCODINGS[encoding](text.replaceAll("\n", () => endings[line++ % endings.length]));
}

/** What every fix promises. Gives the result. */
async function fixSoundly(bytes, name, options) {
  const fixed = await fixText(bytes, name, options);
  if (fixed.changes.length === 0) assert.ok(bytes.equals(fixed.output));
  else {
    assert.equal((await checkText(fixed.output, name, options)).findings, []);
    assert.equal((await fixText(fixed.output, name, options)).changes, []);
  }
  return fixed;
}

test("in every language a fix only inserts, passes, is final, and is undone by a removal", async () => {
  await fc.assert(
    fc.asyncProperty(file, async (one) => {
      const { name } = FILES[one.kind];
      // APL's comment mark has no place in Windows-1252, so that fix is rightly refused.
      fc.pre(!(one.language === "apl" && one.encoding === "windows-1252"));
      const bytes = save(one, one.preamble + one.lines.join("\n") + (one.endsLine ? "\n" : ""));
      const { output, changes, findings } = await fixSoundly(bytes, name, optionsOf(one));
      // Content that contradicts the file's name, or that a header would change, is rightly refused.
      fc.pre(!/language is not proven|change the meaning|must stay first|another language too/.test(findings[0]?.hint));
      assert.equal(findings, []);
      const [edit, ...more] = changes[0].edits;
      assert.equal([changes[0].kind, more, edit.end], ["added", [], edit.start]);
      assert.ok(
        Buffer.concat([output.subarray(0, edit.start), output.subarray(edit.start + edit.bytes.length)]).equals(bytes),
      );
      assert.is((await removeText(output, name, optionsOf(one))).output.toString("latin1"), bytes.toString("latin1"));
    }),
    seeded(3000),
  );
});

const MANGLES = [
  (rows, at) => rows.toSpliced(at, 1),
  (rows, at) => rows.toSpliced(at, 0, rows[at]),
  (rows, at) => rows.with(at, `${rows[at]}  `),
  (rows, at) => rows.with(at, rows[at].replace(" ", "   ")),
  (rows, at) => rows.with(at, rows[at].replace(/([a-z])([a-z])(?=[a-z])/, "$2$1")),
  (rows, at) => rows.with(at, rows[at].toUpperCase()),
  (rows, at) => rows.toSpliced(at, 0, ""),
  (rows, at) => rows.toSpliced(at, 0, rows[at].replace(/\w.*/, "KEEP this remark")),
  (rows, at) => rows.with(at, `${rows[at]} KEEP this too, as it has many words of its own`),
  (rows) => rows.map((row) => row.replace("Copyright", "Copyright (c)")),
  (rows) => rows.map((row) => row.replace("Acme", "KEEP Ltd")),
  (rows) => [...rows, "", ...rows],
];

test("a mangled header is repaired or refused, and nothing else is lost", async () => {
  const mangles = fc.array(fc.tuple(fc.nat(MANGLES.length - 1), fc.nat()), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(file, mangles, fc.boolean(), async (one, steps, removes) => {
      const { name, language } = FILES[one.kind];
      const options = optionsOf(one);
      const header = renderHeader(language.name, options).trimEnd().split("\n");
      const mangled = steps.reduce(
        (rows, [how, at]) => (rows.length > 0 ? MANGLES[how](rows, at % rows.length) : rows),
        header,
      );
      const body = `first_line_of_code()\n${one.lines.join("\n")}`;
      const text = `${mangled.join("\n")}\n${one.endsLine ? "\n" : ""}${body}`;
      const bytes = Buffer.from(text);
      const after = (
        removes ? await removeText(bytes, name, options) : await fixSoundly(bytes, name, options)
      ).output.toString();
      assert.ok(after.endsWith(body), after);
      assert.is(after.split("KEEP").length, text.split("KEEP").length, `${text}\nbecame\n${after}`);
    }),
    seeded(3000),
  );
});

test("random bytes never crash a fix, and stay whole", async () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 8 }),
    fc.constantFrom(...PREAMBLES, ...LINES, "\n", "\r", "/*", "*/", "<!--", "-->").map((text) => Buffer.from(text)),
  );
  await fc.assert(
    fc.asyncProperty(file, fc.array(piece, { maxLength: 10 }), async (one, pieces) => {
      const bytes = Buffer.concat(pieces);
      // UTF-32 is refused with an error of its own.
      fc.pre(!/^(?:fffe0000|0000feff)/.test(bytes.toString("hex")));
      const { changes } = await fixSoundly(bytes, FILES[one.kind].name, optionsOf(one));
      for (const edit of changes[0]?.edits ?? []) assert.is(edit.end, edit.start);
    }),
    seeded(2000),
  );
});

test.run();
