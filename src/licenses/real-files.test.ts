// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { renderLicense } from "../index.js";
import { seeded } from "../testing/samples.js";
import { scratch } from "../testing/scratch.js";
import { translations } from "./catalog.js";
import { recognise } from "./recognise.js";

const text = (id, part = "text") => renderLicense(id, { author: "Acme", year: 2020, config: false, part });
const idsIn = (file) => recognise(file).ids;
const [MIT, BSD] = [text("MIT"), text("BSD-3-Clause")];
const withClause = (subject) => BSD.replace(/Neither the name.*? may be used/s, `${subject} be used`);
const TWO = `This project is covered by two different licenses: MIT and Apache.\n\n${MIT}\nFiles: gzhttp/*\n\n${text("Apache-2.0", "notice")}`;

test("words before 'the copyright holder' are a name only if they are another party", () => {
  const ending = "the names of its contributors may";
  assert.is(
    idsIn(withClause(`Neither the name of Запрещено продавать. the copyright holder nor ${ending}`)),
    undefined,
  );
  assert.equal(idsIn(withClause(`Neither the name of Widget nor the copyright holder nor ${ending}`)), [
    "BSD-3-Clause",
  ]);
});

test("a note on which files fall under which licence gives all of them", () => {
  assert.equal(idsIn(TWO), ["MIT", "Apache-2.0"]);
});

for (const extra of [
  "Files in ee/ are licensed under the Acme License.",
  "All other files are covered by separate license terms.",
  "Files in ee/ may not be used.",
  "Files: ee/* see ee/LICENSE-EE",
  "The software is licensed under https://www.gnu.org/licenses/agpl-3.0.html",
  "The software is licensed under https://acme.example/legal",
  "SPDX-License-Identifier: MIT-0",
]) {
  test(`"${extra}" is not understood`, () => assert.is(recognise(`${MIT}\n${extra}\n`).found, extra));
}

test("another licence's title is not understood", () => {
  for (const title of ["Business Source License 1.1", "Elastic License 2.0", "GPL"])
    assert.is(idsIn(MIT.replace("MIT License", title)), undefined, title);
});

test("the endorsement clause may be worded in any way that forbids", () => {
  for (const subject of [
    "The names of its contributors may not",
    "My name, Acme, may not",
    "Neither the name of Acme nor the names of its contributors may",
  ])
    assert.equal(idsIn(withClause(subject)), ["BSD-3-Clause"], subject);
  for (const subject of ["The names of its contributors may", "Neither the name of Acme nor its contributors may not"])
    assert.is(idsIn(withClause(subject)), undefined, subject);
});

test("the nearest licence is the one with the fewest differences", () => {
  assert.is(recognise(text("CC-BY-SA-4.0").replace("royalty-free", "costly")).nearest, "CC-BY-SA-4.0");
});

test("an exception needs its text, --fix writes it, and a dependency's is named", async () => {
  const args = ["--license", "Apache-2.0 WITH LLVM-exception", "--author", "Acme", "--license-file"];
  assert.is((await scratch({ LICENSE: text("Apache-2.0") }).cli(args)).code, 1);
  const tree = scratch();
  await tree.cli([...args, "--fix"]);
  assert.equal([(await tree.cli(args)).code, idsIn(tree.read("LICENSE"))], [0, ["Apache-2.0 WITH LLVM-exception"]]);
});

test("a licence's official translation passes", async () => {
  const tree = scratch({ LICENSE: translations().get("CECILL-2.1") });
  assert.is((await tree.cli("--license CECILL-2.1 --author Acme --license-file")).code, 0);
});

const FILES = [
  MIT,
  BSD,
  TWO,
  withClause("The names of its contributors may not"),
  ...["ISC", "Apache-2.0", "MPL-2.0", "GPL-2.0-only"].map((id) => text(id)),
];
const RESTRICTIONS = [
  "Commercial use is forbidden.",
  "You must pay a fee.",
  "For research use only.",
  "Military purposes are excluded.",
  "Do not redistribute.",
];

test("a restricting sentence at any place, or a missing not, is never understood", () => {
  for (const file of FILES) assert.ok(idsIn(file));
  const placeIn = (file, pattern, pick) => {
    const places = [...file.matchAll(pattern)];
    return places[pick % places.length]?.index;
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...FILES),
      fc.constantFrom(...RESTRICTIONS),
      fc.constantFrom(" ", "\n", "\n\n"),
      fc.nat(),
      (file, sentence, gap, pick) => {
        const at = placeIn(file, /\s/g, pick);
        assert.is(idsIn(`${file.slice(0, at)}${gap}${sentence}${gap}${file.slice(at)}`), undefined);
        const not = placeIn(file, /\bnot\b/gi, pick);
        if (not !== undefined) assert.is(idsIn(file.slice(0, not) + file.slice(not + 3)), undefined);
      },
    ),
    seeded(300),
  );
});

test.run();
