// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkText } from "../index.js";
import { CODE, ENCODINGS, GO, HASH, seeded } from "../testing/samples.js";

const PREAMBLES = {
  "a.go": ["", "\n\n", "//go:build linux\n\n", "//go:build a && b\n// +build a,b\n\n"],
  "a.sh": ["", "#!/bin/sh\n", "#!/usr/bin/env bash\n\n"],
  "a.bash": ["", "#!/bin/bash\n\n\n"],
  "a.py": ["", "# -*- coding: utf-8 -*-\n", "#!/usr/bin/python3\n# coding=latin-1\n\n"],
  "a.mk": ["", "\n"],
  Makefile: ["", "#!/usr/bin/make -f\n"],
  Dockerfile: ["", "# syntax=docker/dockerfile:1\n", "# syntax=x\n# escape=`\n\n"],
  Containerfile: ["", "# check=skip=all\n\n"],
};
const year = fc.integer({ min: 1970, max: 2099 });
const years = fc.oneof(
  year.map(String),
  fc
    .tuple(year, year, fc.constantFrom("-", " - ", ", ", "–"))
    .map(([a, b, dash]) => `${Math.min(a, b)}${dash}${Math.max(a, b)}`),
);
const saved = fc.constantFrom(...Object.keys(PREAMBLES)).chain((name) =>
  fc.record({
    name: fc.constant(name),
    preamble: fc.constantFrom(...PREAMBLES[name]),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    author: fc.constantFrom("acme", "Société", "R&D (EU) $1"),
    years,
  }),
);

const headerOf = ({ name, author }) => (name === "a.go" ? GO : HASH).replace("acme", () => author);

async function passes({ name, preamble, ending, encoding, author, years }, header) {
  const text = (preamble + header.replace("2023", years) + CODE).replaceAll("\n", ending);
  const bytes = ENCODINGS[encoding](encoding === "windows-1252" ? text.replace("–", "\x96") : text);
  const { summary } = await checkText(bytes, name, { author, config: false });
  assert.is(summary.checked, 1);
  return summary.failed === 0;
}

test("no line ending, encoding, year or preamble changes a verdict", async () => {
  const headers = [
    (text) => text,
    () => "",
    (text) => text.replace("writing", "writting"),
    (text) => text.slice(0, -1),
  ];
  await fc.assert(
    fc.asyncProperty(saved, fc.nat(headers.length - 1), async (file, kind) => {
      assert.is(await passes(file, headers[kind](headerOf(file))), kind === 0);
    }),
    seeded(600),
  );
});

test("changing, adding or dropping any one character outside the year fails a header", async () => {
  const character = fc.constantFrom(..."aZ7 \t.#/*-é");
  await fc.assert(
    fc.asyncProperty(
      saved,
      fc.nat(),
      character,
      fc.constantFrom("change", "add", "drop"),
      async (file, place, char, how) => {
        const header = headerOf(file);
        const at = place % header.length;
        const yearAt = header.indexOf("2023");
        fc.pre(at < yearAt || at > yearAt + 4);
        const changed = header.slice(0, at) + (how === "drop" ? "" : char) + header.slice(how === "add" ? at : at + 1);
        fc.pre(changed !== header);
        assert.not.ok(await passes(file, changed), changed);
      },
    ),
    seeded(1500),
  );
});

test.run();
