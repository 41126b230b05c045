// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { listLanguages, renderHeader, renderLicense } from "../../src/index.js";
import { candidatesFor } from "../../src/languages/resolve.js";
import { inProject } from "../project.js";

/** A tree to measure on, and the verdict that it must get. */
export interface Shape {
  readonly write: (folder: string) => void;
  readonly args?: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
  readonly exit?: number;
  /** What the summary must begin with. */
  readonly summary: RegExp;
  /** Other tools' commands for the same work, each with its right exit codes. */
  readonly peers?: readonly Peer[];
  /** The run changes the tree, so each one needs a new tree. */
  readonly edits?: boolean;
  /** Also measure a script that only lists and reads. */
  readonly hasFloor?: boolean;
}

export type Peer = readonly [command: string, ...exits: number[]];

type Entry = readonly [name: string, content: string];

const RIPGREP: Peer = ["rg --hidden --no-require-git -j2 -l -m1 -g *.go -g *.sh -g *.mk Copyright .", 0];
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
  peers: count <= 100_000 ? [["boilersuite-go .", 0], ["addlicense -check .", 0], RIPGREP] : [],
});

const SPDX_HEADER = renderHeader("go", MIT);
const DOC_COMMENT =
  "// Package example shows what an ordinary file looks like.\n// It does nothing that a reader would miss.\npackage example\n\n";

/** Go files of 1.6 KB, 25 to a folder, each with a doc comment on top. */
function firstRun(count: number, header: string, more: Omit<Shape, "write">): Shape {
  const content = (header + DOC_COMMENT + BODY).slice(0, 1599).concat("\n");
  const write = (top: string): void => {
    for (let index = 0; index < count; index++) {
      const folder = join(top, `group${Math.floor(index / 1000)}`, `pkg${Math.floor(index / 25)}`);
      if (index % 25 === 0) mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `file${index}.go`), content);
    }
  };
  return {
    write,
    ...more,
    args: ["--license=MIT", "--author=Acme", ...(more.args ?? [])],
    peers: count > 50_000 ? [] : more.peers,
  };
}

const passing = (count: number): Shape =>
  firstRun(count, `${SPDX_HEADER}\n`, {
    summary: counted(count, 0),
    peers: [["rg -j2 -l -m1 Copyright .", 0]],
    hasFloor: true,
  });
const missing = (count: number): Shape =>
  firstRun(count, "", { exit: 1, summary: counted(count, count), peers: [["addlicense -check .", 1]] });
const adding = (count: number): Shape =>
  firstRun(count, "", {
    args: ["--fix"],
    edits: true,
    summary: new RegExp(`, ${count} changed`),
    peers: [["addlicense -s=only -l mit -c Acme .", 0]],
  });

/** The same modules, whose third-party notices are put together and found to be missing. */
function thirdPartyNotices(count: number): Shape {
  return {
    ...vendoredModules(count),
    args: ["--dependencies=go.mod", "--third-party=NOTICES.md"],
    exit: 1,
    summary: /2 files checked, 1 failed/,
  };
}

/** Vendored Go modules, each with a licence text that names its own holder. */
function vendoredModules(count: number): Shape {
  const licenses = ["MIT", "Apache-2.0", "BSD-3-Clause", "Apache-2.0", "MPL-2.0"];
  const names = Array.from({ length: count }, (_, index) => `example.invalid/module${index}`);
  const write = (top: string): void => {
    for (const [index, name] of names.entries()) {
      const [license = "", author] = [licenses[index % licenses.length], `Holder ${index}`];
      mkdirSync(join(top, "vendor", name), { recursive: true });
      writeFileSync(
        join(top, "vendor", name, "LICENSE"),
        `Copyright 2020 ${author}\n\n${renderLicense(license, { author, config: false })}`,
      );
    }
    writeFileSync(
      join(top, "go.mod"),
      `module example\ngo 1.21\n${names.map((name) => `require ${name} v1.0.0\n`).join("")}`,
    );
    writeFileSync(
      join(top, "vendor/modules.txt"),
      names.map((name) => `# ${name} v1.0.0\n## explicit\n${name}\n`).join(""),
    );
  };
  return { write, args: ["--dependencies=go.mod", `--allow=${licenses}`], summary: /1 file checked, 0 failed/ };
}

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
  pass: () => passing(50_000),
  missing: () => missing(50_000),
  fix: () => adding(50_000),
  "pass-x10": () => passing(500_000),
  "missing-x10": () => missing(500_000),
  "fix-x10": () => adding(500_000),
  modules: () => vendoredModules(300),
  notices: () => thirdPartyNotices(5000),
  "100": () => allValid(100),
  "1000": () => allValid(1000),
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
  // The peers have rules of their own, under which a real tree may fail.
  return {
    write,
    summary: /^\d+ files checked, 0 failed/,
    peers: [["boilersuite-go .", 0, 1], ["addlicense -check .", 0, 1], RIPGREP],
  };
}

/** A clone of a project that follows the REUSE specification. */
export function reuseProject(source: string): Shape {
  const write = (top: string): void => cpSync(source, top, { recursive: true, verbatimSymlinks: true });
  return { write, args: ["--reuse"], summary: /^\d+ files checked, 0 failed/, peers: [["reuse lint", 0]] };
}
