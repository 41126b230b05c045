// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { createHash } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as library from "./index.js";
import { NOTICES, WHOLE_TEXT_NOTICES } from "./licenses/notices.js";
import { MIT, mit } from "./testing/samples.js";
import { scratch } from "./testing/scratch.js";

test("the exported names", () => {
  const names =
    "BoilersuiteError check checkText findLicenses fix fixText listLanguages listStyles remove removeText renderHeader renderLicense";
  assert.is(Object.keys(library).sort().join(" "), names);
});

test("a dry run reports the change and writes nothing", async () => {
  const tree = scratch({ "a.py": "x\n" });
  const { ok, changes } = await library.fix(".", { ...MIT, cwd: tree.dir, dryRun: true });
  assert.equal([ok, changes[0].kind, changes[0].edits[0].text, tree.read("a.py")], [false, "added", mit("#"), "x\n"]);
});

test("a callback computes variables for each file", async () => {
  const tree = scratch({ "a.py": "", "b.py": "" });
  await library.fix(".", {
    cwd: tree.dir,
    header: "Module <<NAME>>",
    variablesFor: (path) => ({ NAME: path.toUpperCase() }),
  });
  assert.equal([tree.read("a.py"), tree.read("b.py")], ["# Module A.PY\n", "# Module B.PY\n"]);
});

test("errors are typed", async () => {
  const error = await library.check(".", { autor: "x" }).catch((thrown) => thrown);
  assert.instance(error, library.BoilersuiteError);
  assert.equal([error.code, error.message], ["usage", "autor is not a known key; did you mean author?"]);
});

test("a licence has a text, a notice and, if it is GNU's, a start-up notice", () => {
  const options = { ...MIT, variables: { PROJECT: "Anvil" } };
  assert.match(library.renderLicense("MIT", options), "Copyright (c) 2026 Acme\n");
  assert.match(
    library.renderLicense("GPL-3.0-only", { ...options, part: "startup" }),
    /^Anvil {2}Copyright \(C\) 2026 {2}Acme\n/,
  );
  const dual = library.renderHeader("rust", {
    ...options,
    license: "MIT OR Apache-2.0",
    notice: true,
    noticeSeparator: "~~~",
  });
  assert.match(
    dual,
    /^\/\/ This file is licensed under MIT OR Apache-2.0\.[\s\S]*hereby granted[\s\S]*\n\/\/ ~~~\n[\s\S]*Apache License/,
  );
});

test("no standard notice changes, since users' files hold them", () => {
  const options = { ...MIT, part: "notice", variables: { PROJECT: "Anvil", CHANGE_DATE: "2030-01-01" } };
  const all = [...Object.keys(NOTICES), ...WHOLE_TEXT_NOTICES].sort().map((id) => library.renderLicense(id, options));
  assert.is(createHash("sha256").update(all.join()).digest("hex").slice(0, 16), "4f6a8712745c51bd");
});

test("findings and edits do not keep their files in memory", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const heap = () => collect() ?? process.memoryUsage().heapUsed;
  const content = (index) =>
    `${index % 2 ? "" : "# Copyright 2020-2021 Acme\n"}${"a_line_of_some_length()\n".repeat(10_000)}`;
  const { dir, write } = scratch();
  for (let index = 0; index < 200; index++) write({ [`${index}.py`]: content(index) });
  const before = heap();
  const { findings } = await library.check(".", { ...MIT, cwd: dir });
  assert.equal([heap() - before < 10e6, findings.length], [true, 200]);
});

test.run();
