// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { readdirSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, fix, renderLicense } from "../../index.js";
import { seeded } from "../../testing/samples.js";
import { scratch } from "../../testing/scratch.js";

const OPTIONS = { license: "MIT", author: "Acme", year: 2026, licenseFile: true, config: false };
const text = (id, more = {}) => renderLicense(id, { ...OPTIONS, ...more });
const MIT = text("MIT");
const DUAL = { license: "MIT OR Apache-2.0" };

/** Files, options, the rules that report, and the files after a fix, where it fixes them all. */
// biome-ignore format: a table
const CASES = [
  ["rewrapped, with no title", { LICENSE: MIT.replace("MIT License\n\n", "").replace(/(.{50}) /g, "$1\r\n") }, {}, []],
  ["the GPL as its steward prints it", { LICENSE: text("GPL-2.0-only").replace("TERMS AND CONDITIONS FOR", "GNU GENERAL PUBLIC LICENSE\n$&") }, { license: "GPL-2.0-only" }, []],
  ["with a title and a credit", { LICENSE: `BSD 3-Clause License\n\n${text("BSD-3-Clause")}\nThis began as a fork of a library by Other Org, which was itself a port of an older one in Perl.\n` }, { license: "BSD-3-Clause" }, []],
  ["the LGPL without the GPL after it", { LICENSE: text("LGPL-3.0-only").replace(/^GNU GENERAL PUBLIC LICENSE.*/ms, "") }, { license: "LGPL-3.0-only" }, []],
  ["the GPL with its advice filled in", { LICENSE: text("GPL-3.0-only").replace(/<one line to give.*>/, "Anvil, which needs no server") }, { license: "GPL-3.0-only", licenseFileExtra: ["Anvil, which needs no server"] }, []],
  ["terms in a blank", { LICENSE: text("GPL-3.0-only").replace(/<one line to give.*>/, "Anvil, for hobbyists") }, { license: "GPL-3.0-only" }, ["license-file-text"]],
  ["terms in the appendix's place", { LICENSE: text("Apache-2.0").replace(/APPENDIX.*/s, "You may not use this file.\n") }, { license: "Apache-2.0" }, ["license-file-text"]],
  ["a rider in the title", { LICENSE: MIT.replace("MIT License", "MIT License with Commons Clause") }, {}, ["license-file-text"]],
  ["terms in another script", { LICENSE: `${MIT}禁止商业使用。\n` }, {}, ["license-file-text"]],
  ["a credit that names another licence", { LICENSE: `${MIT}\nPortions derived from Anvil are licensed under the Elastic License.\n` }, {}, ["license-file-text"]],
  ["trailing spaces", { LICENSE: MIT.replaceAll("\n", "  \n") }, {}, []],
  ["a second holder and a credit", { LICENSE: MIT.replace("Acme\n", "Acme\nCopyright (c) 2011 Other Ltd\nBased on libthing by Other Ltd.\n") }, {}, []],
  ["a note that points to two", { LICENSE: "Licensed under either MIT or Apache-2.0, at your option.\n", "LICENSE-MIT": MIT, "LICENSE-APACHE": text("Apache-2.0") }, DUAL, []],
  ["a note that adds terms to two", { LICENSE: "Licensed under MIT or Apache-2.0, for hobbyists.\n", "LICENSE-MIT": MIT, "LICENSE-APACHE": text("Apache-2.0") }, DUAL, ["license-file-text"]],
  ...[
    ["package.json", '{"licenses": [{"type": "GPL-3.0-only"}]}'], ["package.json", '{"license": "SEE LICENSE IN EULA"}'],
    ["pyproject.toml", '[project]\nlicense = { file = "EULA" }'], ["Cargo.toml", '[package]\nlicense-file = "EULA"'],
    ["pyproject.toml", '[project]\nlicense = { text = "MI" }'], ["pyproject.toml", '[project]\nclassifiers = ["License :: OSI Approved :: BSD License"]'],
  ].map(([name, content]) => [content, { LICENSE: MIT, EULA: "Pay us.", [name]: content }, {}, ["manifest-license"]]),
  ["manifests in other forms", { LICENSE: MIT, "package.json": '{"license": "SEE LICENSE IN LICENSE"}', "pyproject.toml": `[project]\nlicense = { text = """${MIT}""" }\nclassifiers = ["License :: OSI Approved :: MIT License"]` }, {}, []],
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
  ["a former name that the new name starts with", { LICENSE: MIT }, { author: "Acme Holdings", formerAuthors: ["Acme"] }, ["license-file-copyright"], { LICENSE: MIT.replace("Acme", "Acme Holdings") }],
  ["a former name that starts with the new name", { LICENSE: MIT.replace("Acme", "Acme Labs") }, { formerAuthors: ["Acme Labs"] }, ["license-file-copyright"], { LICENSE: MIT }],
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

test("the flag leaves a nested licence file checked", async () => {
  const { dir } = scratch({
    LICENSE: MIT,
    "pkg/LICENSE": "Proprietary.\n",
    "pkg/boilersuite.toml": "license-file = true\n",
  });
  const { findings } = await check(".", { ...OPTIONS, config: undefined, cwd: dir });
  assert.equal(
    findings.map(({ path }) => path),
    ["pkg/LICENSE"],
  );
});

test("any sentence, at any place in a common licence, is a finding", async () => {
  const licenses =
    "MIT Apache-2.0 BSD-2-Clause BSD-3-Clause ISC MPL-2.0 GPL-2.0-only GPL-3.0-only LGPL-2.1-only AGPL-3.0-only".split(
      " ",
    );
  const any = (words) => fc.constantFrom(...words.split("|"));
  const sentence = fc.oneof(
    fc
      .tuple(
        any("Companies|Each user|The licensee|Banks|We|Acme|Redistributors"),
        any("owe|send|lose|need|forfeit|keep"),
        any("a yearly tribute|the Software|ten euros|this license|all rights"),
      )
      .map((words) => `${words.join(" ")}.`),
    any(
      "Nur für private Zwecke.|禁止商业使用。|Запрещено продавать.|HOBBY USE ONLY|Valid until May.|You may not use this file.",
    ),
    fc.lorem({ mode: "sentences", maxCount: 1 }).filter((text) => text.split(" ").length > 2),
  );
  const tree = scratch();
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...licenses),
      sentence,
      fc.nat(),
      fc.nat(2),
      any(" |\n|\n\n"),
      async (license, added, place, zone, gap) => {
        const whole = `\n${text(license)}`;
        const all = [...whole.matchAll(/\s/g)];
        // The title, the holder and the appendix are where other text may stand, so they are tried most.
        const places = [all, all.slice(0, 20), all.slice(-150)][zone];
        const at = places[place % places.length].index;
        tree.write({ LICENSE: whole.slice(0, at) + gap + added + gap + whole.slice(at) });
        const { findings } = await check([], { ...OPTIONS, license, cwd: tree.dir });
        assert.equal(
          findings.map(({ rule }) => rule),
          ["license-file-text"],
          whole.slice(Math.max(0, at - 40), at),
        );
      },
    ),
    seeded(400),
  );
});

for (const [edit, isRight] of [
  [(text) => text.replace("2020 Acme", "2020 Acme,\nJo Bloggs, and other project contributors."), true],
  [(text) => text.replace("2020 Acme", "2020 [Acme](https://acme.example)"), true],
  [(text) => text.replace("2020 Acme", "2020 Acme,\nnot for commercial use."), false],
  [(text) => `${text}\nSee https://acme.example/additional-terms for more.\n`, false],
  [(text) => `${text}\n[Terms](https://acme.example/legal/terms)\n`, false],
  [(text) => text.replace("MIT License", "MIT No Attribution"), false],
  [(text) => text.replace("MIT License", "ISC License"), false],
])
  test(`LICENSE ${isRight ? "passes" : "fails"} after ${edit}`, async () => {
    const options = { license: "MIT", author: "Acme", year: 2020, config: false };
    const tree = scratch({ LICENSE: edit(renderLicense("MIT", options)) });
    assert.is((await check([], { ...options, licenseFile: true, cwd: tree.dir })).ok, isRight);
  });

test.run();
