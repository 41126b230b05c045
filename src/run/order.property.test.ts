// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A file gets the same finding and the same edit whether it is checked alone or among others, in any order.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix, renderHeader } from "../index.js";
import { FILES, MIT, seeded } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";

/** Lines that some language needs first, and ordinary ones. */
// biome-ignore format: a list
const LINES = [
  "x", "name: a", "cabal-version: 2.4", "#!/bin/sh", "# coding: latin-1", "%% coding: latin-1", "Attribute VB_Name = a",
  "REGEDIT4", '<?xml version="1.0"?>', "<?php", '@charset "x";', "# syntax=a", "// swift-tools-version:5.0", "---\na: b\n---",
  "/** @jest-environment node */", "(lang dune 3.0)", "Title: a\n", "#cloud-config", "\n#!/bin/sh", "{% set a = 1 %}",
];
const SHAPES = [
  (header, line) => `${header}\n${line}\n`,
  (header, line) => `${line}\n${header}\nx\n`,
  (header, line) => `${header}\n${header}\n${line}\n`,
  (header, line) => `${header.replace("Identifier", "Identifer")}\n${line}\n`,
  (header, line) => `${header.replace("Acme", "Other")}\n${line}\n`,
  (header, line) => `${header}\n${line}\n`.replaceAll("\n", "\r\n"),
  (_, line) => `// Code generated. DO NOT EDIT.\n${line}\n`,
  (_, line) => `${line}\n`,
];
const KINDS = FILES.filter(({ options }) => !options.types);
const WITH_FIRST_LINES = KINDS.filter(({ language }) => language.keepFirst);

/** Every line below a right header, and a few other shapes, in one language. */
const filesOfOneLanguage = fc
  .tuple(
    fc.oneof(fc.constantFrom(...KINDS), fc.constantFrom(...WITH_FIRST_LINES)),
    fc.array(fc.tuple(fc.constantFrom(...SHAPES), fc.constantFrom(...LINES)), { minLength: 6, maxLength: 6 }),
  )
  .map(([{ name, language }, others]) => {
    const header = renderHeader(language.name, MIT);
    return [...LINES.map((line) => [SHAPES[0], line]), ...others].map(([shape, line]) => [name, shape(header, line)]);
  });
const shuffledTree = fc
  .array(filesOfOneLanguage, { minLength: 4, maxLength: 4 })
  .chain((groups) => fc.shuffledSubarray(groups.flat(), { minLength: groups.flat().length }));

async function outcomeOf(paths, cwd) {
  const { findings } = await check(paths, { ...MIT, cwd });
  const { changes } = await fix(paths, { ...MIT, cwd, dryRun: true });
  return { findings, changes };
}

async function assertSameAsAlone(files) {
  const paths = files.map(([name], index) => `${String(index).padStart(3, "0")}/${name}`);
  const { dir } = scratch(Object.fromEntries(paths.map((path, index) => [path, files[index][1]])));
  const alone = { findings: [], changes: [] };
  for (const path of paths) {
    const { findings, changes } = await outcomeOf([path], dir);
    alone.findings.push(...findings);
    alone.changes.push(...changes);
  }
  assert.ok(alone.findings.length > 0);
  assert.equal(JSON.stringify(await outcomeOf(paths, dir)), JSON.stringify(alone));
}

test("each file of a shuffled tree gets the finding and the edit that it gets alone", () =>
  fc.assert(fc.asyncProperty(shuffledTree, assertSameAsAlone), { ...seeded(25), endOnFailure: true }));

test("a buried cabal-version fails after a good file too", () =>
  assertSameAsAlone(
    ["name: a", "cabal-version: 2.4"].map((line) => ["a.cabal", SHAPES[0](renderHeader("cabal", MIT), line)]),
  ));

test.run();
