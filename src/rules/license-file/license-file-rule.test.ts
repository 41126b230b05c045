// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix, renderLicense } from "../../index.js";
import { scratch } from "../../testing/scratch.js";

const OPTIONS = { license: "MIT", author: "Acme", year: 2026, licenseFile: true, config: false };
const text = (id, more = {}) => renderLicense(id, { ...OPTIONS, ...more });
const MIT = text("MIT");
const DUAL = { license: "MIT OR Apache-2.0" };

/** Files, options, the rules that report, and the files after a fix, where it mends them all. */
// biome-ignore format: a table
const CASES = [
  ["rewrapped, with no title", { LICENSE: MIT.replace("MIT License\n\n", "").replace(/(.{50}) /g, "$1\r\n") }, {}, []],
  ["the GPL as its steward prints it", { LICENSE: text("GPL-2.0-only").replace("TERMS AND CONDITIONS FOR", "GNU GENERAL PUBLIC LICENSE\n$&") }, { license: "GPL-2.0-only" }, []],
  ["with a title and a credit", { LICENSE: `BSD 3-Clause License\n\n${text("BSD-3-Clause")}\nThis began as a fork of a library by Other Org, which was itself a port of an older one in Perl.\n` }, { license: "BSD-3-Clause" }, []],
  ["the LGPL without the GPL after it", { LICENSE: text("LGPL-3.0-only").replace(/^GNU GENERAL PUBLIC LICENSE.*/ms, "") }, { license: "LGPL-3.0-only" }, []],
  ["the GPL with its advice filled in", { LICENSE: text("GPL-3.0-only").replace(/<one line to give.*>/, "Anvil, which needs no server") }, { license: "GPL-3.0-only" }, []],
  ["the GFDL without its advice", { LICENSE: text("GFDL-1.3-only").replace(/^ADDENDUM.*/ms, "") }, { license: "GFDL-1.3-only" }, []],
  ["with an opening line", { LICENSE: `The following license applies to this software:\n\n${MIT}` }, {}, []],
  ["none but other people's", { "LICENSE-other": MIT, "license-policy.json": "{}" }, {}, ["license-file-missing"], { LICENSE: MIT, "LICENSE-other": MIT, "license-policy.json": "{}" }],
  ["named for the licence", { "MIT-LICENSE": MIT }, {}, ["license-file-name"], { LICENSE: MIT }],
  ["a short clause", { LICENSE: `${MIT}\nFiles under enterprise/ are proprietary.\n` }, {}, ["license-file-text"]],
  ["none", {}, {}, ["license-file-missing"], { LICENSE: MIT }],
  ["another name", { "licence.md": MIT }, {}, ["license-file-name"], { LICENSE: MIT }],
  ["the configured name", { COPYING: MIT }, { licenseFile: "COPYING" }, []],
  ["a name that a manifest uses", { "LICENSE.txt": MIT, "Cargo.toml": '[package]\nlicense-file = "LICENSE.txt"\n' }, {}, ["license-file-name"]],
  ["several", { LICENSE: MIT, "LICENSE.md": MIT }, {}, ["license-file-duplicate"]],
  ["another licence", { LICENSE: text("ISC") }, {}, ["license-file-text"]],
  ["a clause removed", { LICENSE: MIT.replace(/The above copyright[^.]*\./, "") }, {}, ["license-file-text"]],
  ["a clause added", { LICENSE: `${MIT}\nThe Software shall be used for Good, not Evil.\n` }, {}, ["license-file-text"]],
  ["a long clause in mild words", { LICENSE: `${MIT}\nCompanies with more than fifty employees have to buy a yearly subscription from Acme before they first run it.\n` }, {}, ["license-file-text"]],
  ["a clause above the title", { LICENSE: `The AGPL applies to server/.\n\n${MIT}` }, {}, ["license-file-text"]],
  ["a clause on the copyright line", { LICENSE: MIT.replace("Acme", "Acme. Non-commercial use only.") }, {}, ["license-file-text"]],
  ["a clause in the licence's own words", { LICENSE: `${text("Apache-2.0")}\nYou may not use the Work for commercial purposes.\n` }, { license: "Apache-2.0" }, ["license-file-text"]],
  ["a clause under two licences", { LICENSE: `${MIT}\n${text("Apache-2.0")}\nCommercial use is prohibited.\n`, "LICENSE-MIT": MIT, "LICENSE-APACHE": text("Apache-2.0") }, DUAL, ["license-file-text"]],
  ["another licence under another name", { "LICENSE.rst": text("ISC") }, {}, ["license-file-text"]],
  ["a second holder on our line", { LICENSE: MIT.replace("Acme", "Acme <a@example.invalid>, Other Org") }, { licenseFileCopyright: "Copyright (c) <<YEAR>> <<AUTHOR>>" }, ["license-file-copyright"]],
  ["a list in package.json", { LICENSE: MIT, "package.json": '{"license": ["GPL-3.0"]}' }, {}, ["manifest-license"]],
  ["no copyright line", { LICENSE: MIT.replace(/Copyright \(c\).*\n\n/, "") }, {}, ["license-file-copyright"], { LICENSE: MIT }],
  ["an unfilled line", { LICENSE: MIT.replace("2026 Acme", "<year> <copyright holders>") }, {}, ["license-file-copyright"], { LICENSE: MIT }],
  ["old years", { LICENSE: MIT.replace("2026", "2020") }, { years: "current" }, ["license-file-copyright"], { LICENSE: MIT.replace("2026", "2020-2026") }],
  ["another holder", { LICENSE: MIT.replace("Acme", "Other Org") }, {}, ["license-file-copyright"]],
  ["a line that the config asks for", { LICENSE: text("MPL-2.0") }, { license: "MPL-2.0", licenseFileCopyright: "Copyright <<AUTHOR>> <<YEAR>>" }, ["license-file-copyright"], { LICENSE: `Copyright Acme 2026\n\n${text("MPL-2.0")}` }],
  ["a file for each", { "LICENSE-MIT": MIT, "LICENSE-APACHE": text("Apache-2.0") }, DUAL, []],
  ["both in one", { LICENSE: `${MIT}\n${text("Apache-2.0")}` }, DUAL, []],
  ["one of two", { "LICENSE-MIT": MIT }, DUAL, ["license-file-missing"], { "LICENSE-Apache-2.0": text("Apache-2.0"), "LICENSE-MIT": MIT }],
  ["a third beside two", { LICENSE: text("ISC"), "LICENSE-MIT": MIT, "LICENSE-APACHE": text("Apache-2.0") }, DUAL, ["license-file-text"]],
  ["manifests that agree", { LICENSE: `${MIT}\n${text("Apache-2.0")}`, "package.json": '{"license": "(Apache-2.0 OR MIT)"}', "Cargo.toml": '[package]\nlicense = "MIT/Apache-2.0"' }, DUAL, []],
  ["manifests that do not", { LICENSE: MIT, "package.json": '{"license": "ISC"}', "pyproject.toml": '[project]\nlicense = { text = "BSD" }' }, {}, ["manifest-license", "manifest-license"]],
];
for (const [title, files, more, rules, fixed] of CASES) {
  test(`licence file: ${title}`, async () => {
    const tree = scratch(files);
    const options = { ...OPTIONS, ...more, cwd: tree.dir };
    assert.equal(
      (await check(".", options)).findings.map(({ rule }) => rule),
      rules,
    );
    assert.is((await fix(".", options)).ok, rules.length === 0 || fixed !== undefined);
    assert.equal(Object.fromEntries(readdirSync(tree.dir).map((name) => [name, tree.read(name)])), fixed ?? files);
  });
}

test("a created licence file passes, for each common licence", async () => {
  for (const license of [
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "ISC",
    "GPL-2.0-only",
    "GPL-3.0-or-later",
    "LGPL-3.0-only",
    "EPL-2.0",
    "Unlicense",
  ]) {
    const options = { ...OPTIONS, license, cwd: scratch().dir };
    assert.is((await fix(".", options)).changes.length, 1);
    assert.equal((await check(".", options)).findings, [], license);
  }
});

test.run();
