// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { listLanguages, renderHeader } from "../../src/index.js";
import { candidatesFor } from "../../src/languages/resolve.js";
import { inProject } from "../project.js";

/** A tree to measure on, and the verdict that it must get. */
export interface Shape {
  readonly write: (folder: string) => void;
  readonly args?: readonly string[];
  readonly exit?: number;
  /** What the summary must begin with. */
  readonly summary: RegExp;
  /** The peers read the embedded templates' files, and nothing else of our set-up. */
  readonly withPeers?: boolean;
  /** The run changes the tree, so each one needs a new tree. */
  readonly edits?: boolean;
}

type Entry = readonly [name: string, content: string];

const BODY = 'func example() string {\n\treturn "a line of ordinary length, as source files have"\n}\n\n'.repeat(70);
const MIT = { license: "MIT", author: "Acme", config: false } as const;
const templateOf = (key: string): string =>
  readFileSync(inProject(`boilerplate-templates/boilerplate.${key}.boilertmpl`), "utf8").replace(
    "<<AUTHOR>>",
    "cert-manager",
  );
const [GO, SHELL] = [templateOf("go"), `#!/bin/sh\n\n${templateOf("sh")}`];

/** Ten files a folder, and ten folders a folder. */
function generate(count: number, entryFor: (index: number) => Entry, extras: readonly Entry[] = []): Shape["write"] {
  return (top) => {
    for (let index = 0; index < count; index++) {
      const folder = join(top, ...[...String(Math.floor(index / 10))].map((digit) => `pkg${digit}`));
      if (index % 10 === 0) mkdirSync(folder, { recursive: true });
      for (const [name, content] of [entryFor(index), ...(index % 10 === 0 ? extras : [])])
        writeFileSync(join(folder, name), content);
    }
  };
}

function valid(index: number): Entry {
  const [extension, header] = index % 10 === 9 ? ["sh", SHELL] : ["go", GO];
  return [`file${index}.${extension}`, header.replace("<<YEAR>>", String(2018 + (index % 8))) + BODY];
}
const headerless = (index: number): Entry => [`file${index}.go`, BODY];
const misspelled = (index: number): Entry => [valid(index)[0], valid(index)[1].replace("writing", "writting")];
const counted = (checked: number, failed: number): RegExp => new RegExp(`^${checked} files checked, ${failed} failed`);
const allValid = (count: number): Shape => ({
  write: generate(count, valid),
  summary: counted(count, 0),
  withPeers: count <= 100_000,
});

function inEveryLanguage(count: number): Shape["write"] {
  const entries = listLanguages().flatMap(({ name, group, files }): Entry[] => {
    const file = files.find(
      (pattern) => pattern.startsWith("*.") && candidatesFor(pattern.replace("*", "a")).usual?.name === name,
    );
    const opener = { php: "<?php\n", astro: "---\n" }[name] ?? "";
    return file && group !== "plain" && name !== "jupyter"
      ? [[file.slice(1), `${opener}${renderHeader(name, MIT)}\n${BODY}`]]
      : [];
  });
  return generate(count, (index) => {
    const [extension, content] = entries[index % entries.length] as Entry;
    return [`file${index}${extension}`, content];
  });
}

export const SHAPES: Readonly<Record<string, () => Shape>> = {
  "100": () => allValid(100),
  "1000": () => allValid(1000),
  "100000": () => allValid(100_000),
  failing: () => ({
    write: generate(10_000, (index) => (index % 2 ? misspelled : headerless)(index)),
    exit: 1,
    summary: counted(10_000, 10_000),
  }),
  languages: () => ({
    write: inEveryLanguage(10_000),
    args: ["--license=MIT", "--author=Acme", "--languages=all"],
    summary: counted(10_000, 0),
  }),
  nested: () => ({
    write: generate(10_000, valid, [
      [".gitignore", "*.out\n/build/\n!keep.out\n"],
      ["boilersuite.toml", 'skip = ["*.pb.go"]\n'],
    ]),
    summary: counted(10_000, 0),
  }),
  fix: () => ({
    write: generate(10_000, headerless),
    args: ["--fix"],
    summary: /^10000 files checked, 0 failed, 0 skipped, 10000 changed/,
    edits: true,
  }),
  "1000000": () => allValid(1_000_000),
};

/** Copies of a real tree that passes the embedded templates. */
export function copiesOf(source: string, count: number): Shape {
  const write = (top: string): void => {
    for (let index = 0; index < count; index++) {
      const copy = count === 1 ? top : join(top, `copy${index}`);
      mkdirSync(dirname(copy), { recursive: true });
      cpSync(source, copy, { recursive: true, verbatimSymlinks: true, filter: (path) => basename(path) !== ".git" });
    }
  };
  return { write, summary: /^\d+ files checked, 0 failed/, withPeers: true };
}
