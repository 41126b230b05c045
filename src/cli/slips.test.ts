// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

// A mistake in the command must never change a file.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are other tools' placeholders
import { test } from "uvu";
import * as assert from "uvu/assert";
import { HASH, MIT_FLAGS, mit } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";

for (const mistake of [
  "missing .",
  ". missing/*.py",
  ". empty",
  "--output missing/report.txt .",
  "--summary empty .",
  "--dependencies missing.json --allow MIT .",
  "--files-from list",
]) {
  test(`--fix ${mistake} exits 2 and writes nothing`, async () => {
    const tree = scratch({ "a.py": "x\n", "empty/a.bin": "", list: "a.py\nmissing.py\n" });
    assert.equal([(await tree.cli(`${MIT_FLAGS} --fix ${mistake}`)).code, tree.read("a.py")], [2, "x\n"]);
  });
}

test("--remove with a missing path removes nothing", async () => {
  const tree = scratch({ "a.py": `${mit("#")}x\n` });
  assert.equal([(await tree.cli(`${MIT_FLAGS} --remove . gone`)).code, tree.read("a.py")], [2, `${mit("#")}x\n`]);
});

for (const rest of ["--fix .", "--init", "--print-license MIT"]) {
  test(`an unquoted holder before ${rest} gets advice on quotes`, async () => {
    const { code, out, err } = await scratch({ "a.py": "x\n" }).cli(`--license MIT --author Acme Corp Ltd ${rest}`);
    assert.equal([code, out], [2, ""]);
    assert.match(err, '--author "Acme Corp Ltd"');
  });
}

const CERT_MANAGER = HASH.replace("acme", "cert-manager");

for (const [title, files, isWritten] of [
  ["a tree without headers", {}, false],
  ["a tree that only vendors it", { "vendor/b.py": CERT_MANAGER }, false],
  ["a tree that has copied one file", { "b.py": CERT_MANAGER, "c.py": HASH, "d.py": HASH }, false],
  ["a tree that uses it", { "pkg/b.py": CERT_MANAGER }, true],
]) {
  test(`the default holder is ${isWritten ? "" : "not "}written into ${title}`, async () => {
    const tree = scratch({ "a.py": "x\n", ...files });
    const { code, err } = await tree.cli("--fix a.py");
    assert.equal([code, tree.read("a.py").includes("cert-manager")], [isWritten ? 0 : 2, isWritten]);
    assert.is(err.includes("--author"), !isWritten);
  });
}

for (const placeholder of [
  "$YEAR",
  "${year}",
  "[yyyy]",
  "{{ year }}",
  "{{ .Year }}",
  "<year>",
  "%YEAR%",
  "2015-$YEAR",
]) {
  test(`${placeholder} in a header text is understood, and the unfilled text still passes`, async () => {
    const unfilled = `# Copyright ${placeholder} Acme\n\nx\n`;
    const files = { "a.py": "# Copyright (c) 2019-2021 Acme\n\nx\n", "b.py": "x\n", "c.py": unfilled };
    const tree = scratch({ ...files, "h.txt": `Copyright ${placeholder} Acme\n` });
    assert.is((await tree.cli("--header h.txt --year 2026 --fix .")).code, 0);
    assert.equal(Object.keys(files).map(tree.read), [
      "# Copyright 2019-2021 Acme\n\nx\n",
      "# Copyright 2026 Acme\n\nx\n",
      unfilled,
    ]);
  });
}

for (const [text, advice] of [
  ["Copyright <<YEAR>> ${owner}", "<<AUTHOR>>"],
  ["Copyright <<YEAR>> Acme, ${project.name}", "--set"],
  ["/*\n * Copyright <<YEAR>> Acme\n */", "comment marks"],
  ["// Copyright <<YEAR>> Acme\n// All rights reserved.", "comment marks"],
]) {
  test(`the header text ${JSON.stringify(text)} is never written`, async () => {
    const tree = scratch({ "a.py": "x\n", "h.txt": text });
    const { code, err } = await tree.cli("--header h.txt --fix .");
    assert.equal([code, tree.read("a.py"), err.includes("h.txt"), err.includes(advice)], [2, "x\n", true, true]);
  });
}

test("a real year is never replaced by a word that is not a year", async () => {
  const tree = scratch({ "a.py": "# Copyright 2019 Acme\n\nx\n", "h.txt": "Copyright [when] Acme" });
  await tree.cli("--header h.txt --foreign replace --fix .");
  assert.is(tree.read("a.py"), "# Copyright 2019 Acme\n\nx\n");
});

test.run();
