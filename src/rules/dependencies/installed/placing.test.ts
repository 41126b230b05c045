// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { renderLicense } from "../../../index.js";
import { scratch } from "../../../testing/scratch.js";

const text = (id) => renderLicense(id, { author: "Other", config: false });
const [MIT, GPL] = [text("MIT"), text("GPL-3.0-only")];
const importing = (path) => `package m\n\nimport _ "${path}"\n`;
const goProject = (files, version = "v1.0.0") => ({
  "go.mod": `module m.test/m\n\ngo 1.24\n\nrequire x.test/a ${version}\n`,
  "vendor/modules.txt": `# x.test/a ${version}\n## explicit\nx.test/a\n`,
  "vendor/x.test/a/a.go": "package a\n",
  "m.go": importing("x.test/a"),
  ...Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name.replace("@", "vendor/x.test/a"), content]),
  ),
});

for (const [title, files, code] of [
  [
    "an embedded folder adds its licence, also if it holds Go",
    {
      "@/LICENSE": MIT,
      "@/a.go": 'package a\nimport "embed"\n//go:embed all:ui/*\nvar f embed.FS\n',
      "@/ui/u.go": "package ui\n",
      "@/ui/COPYING": GPL,
    },
    1,
  ],
  [
    "a folder that cgo includes adds its licence",
    {
      "@/LICENSE": MIT,
      "@/a.go": importing("x.test/a/b"),
      "@/b/b.go": 'package b\n// #include "../z/src/z.h"\nimport "C"\n',
      "@/z/COPYING": GPL,
    },
    1,
  ],
  ["a folder that nothing imports adds no licence", { "@/LICENSE": MIT, "@/demo/LICENSE": GPL }, 0],
  [
    "a folder that a dependency imports adds its licence",
    { "@/LICENSE": MIT, "@/a.go": importing("x.test/a/_z"), "@/_z/z.go": "package z\n", "@/_z/LICENSE": GPL },
    1,
  ],
  [
    "C code below a cgo package adds its licence",
    { "@/LICENSE": MIT, "@/a.go": importing("C"), "@/c/LICENSE": GPL },
    1,
  ],
  [
    "a module that only tests import is left out",
    { "@/LICENSE": GPL, "m.go": "package m\n", "m_test.go": importing("x.test/a") },
    0,
  ],
  ["a module that nothing imports is judged", { "@/LICENSE": GPL, "m.go": "package m\n" }, 1],
  ["a bundled licence does not stand in", { "@/a.go": importing("x.test/a/z"), "@/z/LICENSE": MIT }, 1],
  ["a file named after its licence counts", { "@/LICENSE": MIT, "@/GPLv3": GPL }, 1],
  [
    "a COPYRIGHT file with holders alone is harmless",
    { "@/LICENSE": MIT, "@/COPYRIGHT": "Copyright 2020 Other Ltd\n" },
    0,
  ],
  ["an inventory is not a licence", { "@/LICENSE": MIT, "@/LICENSES": "x.test/b,GPL-3.0\n" }, 0],
  ["the GPL beside the LGPL is the LGPL", { "@/COPYING": GPL, "@/COPYING.LESSER": text("LGPL-3.0-only") }, 0],
]) {
  test(`Go: ${title}`, async () => {
    assert.is((await scratch(goProject(files)).cli("--dependencies go.mod --allow MIT,LGPL-*")).code, code);
  });
}

test("a verdict by digest survives a new version, and not a new text", async () => {
  const odd = `${MIT}\nSay hello.\n`;
  const args = "--dependencies go.mod --allow MIT";
  const [line] = /"x\.test\/a@sha256:\w+" = /.exec((await scratch(goProject({ "@/LICENSE": odd })).cli(args)).out);
  const verdict = { "boilersuite.toml": `[dependencies.licenses]\n${line}"MIT"\n` };
  assert.is((await scratch(goProject({ "@/LICENSE": odd, ...verdict }, "v2.0.0")).cli(args)).code, 0);
  assert.is((await scratch(goProject({ "@/LICENSE": `${odd}Pay.\n`, ...verdict })).cli(args)).code, 1);
});

const manifest = (name, more = {}) => JSON.stringify({ name, version: "1.0.0", license: "MIT", ...more });
for (const [title, files, code] of [
  [
    "packageExtensions add a dependency",
    {
      ".yarnrc.yml": "packageExtensions:\n  a@*:\n    dependencies: {g: 1}\n",
      "node_modules/g/package.json": manifest("g", { license: "GPL-3.0-only" }),
    },
    1,
  ],
  [
    "an override removes one",
    {
      "pnpm-workspace.yaml": 'overrides:\n  "a>g": "-"\n',
      "node_modules/a/package.json": manifest("a", { dependencies: { g: "1" } }),
    },
    0,
  ],
  ["Yarn's stand-in is not a package", { "node_modules/a/package.json": '{"name": "a", "mocked": true}' }, 0],
]) {
  test(`Node: ${title}`, async () => {
    const tree = scratch({
      "package.json": manifest("r", { dependencies: { a: "1" } }),
      "node_modules/a/package.json": manifest("a"),
      ...files,
    });
    assert.is((await tree.cli("--dependencies package.json --allow MIT")).code, code);
  });
}

for (const [field, code] of [
  ["GPL", 1],
  ["MIT with Commons Clause", 1],
  ["Proprietary", 1],
  ["The MIT License (MIT)", 0],
  ["see LICENSE.txt", 0],
]) {
  test(`Python: the License field "${field}" beside an MIT classifier`, async () => {
    const tree = scratch({
      "env/a-1.dist-info/METADATA": `Name: a\nVersion: 1\nLicense: ${field}\nClassifier: License :: OSI Approved :: MIT License\n`,
    });
    assert.is((await tree.cli("--dependencies env --allow MIT")).code, code);
  });
}

test("conda's own packages are judged", async () => {
  const tree = scratch({ "env/conda-meta/gsl.json": manifest("gsl", { license: "GPL-3.0-or-later" }) });
  assert.match((await tree.cli("--dependencies env --allow MIT")).out, "gsl@1.0.0 (GPL-3.0-or-later) is denied");
});

test.run();
