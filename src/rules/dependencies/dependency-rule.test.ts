// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../index.js";
import { scratch } from "../../testing/scratch.js";

async function judge(content, policy) {
  const { dir } = scratch({ list: typeof content === "string" ? content : JSON.stringify(content, null, 1) });
  return check([], { cwd: dir, dependencies: { from: "list", ...policy } });
}
const refused = async (content, policy = { allow: ["MIT"] }) =>
  (await judge(content, policy)).findings.map(({ message }) => message.split(" ")[0]).sort();
const lock = (packages) => ({ lockfileVersion: 3, packages });

// biome-ignore format: a table
const POLICIES = [
  ["(MIT OR Apache-2.0) WITH Commons-Clause", ["MIT"], [], false], ["MIT OR else pay us", ["MIT"], [], false], ["MIT-for-hobbyists", ["MIT*"], [], false],
  ["GPLv3", ["*"], ["GPL-*"], false], ["GNU GPL", ["*"], ["GPL-3.0-only"], false], ["AGPLv3+", ["*"], ["AGPL-3.0"], false], ["LGPLv3", ["*"], ["GPL-*"], true],
  ["GPL-3.0-or-later", ["*"], ["GPLv3"], false], ["BSD-3-Clause WITH pcre2-exception", ["BSD-3-Clause"], [], true],
  ["MIT", [], [], false], ["MIT", ["mit"], [], true], ["MIT", ["*"], ["MIT"], false], ["MIT-0", ["MIT"], [], false],
  ["BSD-3-Clause", ["BSD-*"], [], true], ["MIT", ["MIT License"], [], true], ["Apache License 2.0", ["Apache-2.0"], [], true],
  ["GPL-3.0", ["*"], ["GPL-3.0-only"], false], ["LGPL-2.1-only", ["*"], ["GPL-*"], true],
  ["(MIT OR GPL-3.0-only)", ["MIT"], ["GPL-*"], true], ["MIT AND GPL-3.0-only", ["MIT"], [], false], ["MIT AND (ISC OR Zlib)", ["MIT", "Zlib"], [], true],
  ["Apache-2.0 WITH LLVM-exception", ["Apache-2.0"], [], true], ["Apache-2.0 WITH Commons-Clause", ["Apache-*"], [], false],
  ["GPL-2.0-only WITH Classpath-exception-2.0", ["GPL-2.0-only WITH Classpath-exception-2.0"], [], true],
  ["GPL-2.0-only", ["GPL-2.0-only WITH Classpath-exception-2.0"], [], false], ["BSD-3-Clause AND (GPL", ["BSD-*"], [], false],
  [undefined, ["*"], [], false], [undefined, ["@s/pad"], [], true], ["X", ["package:@s/*@1.*"], [], true], ["X", ["@s/pad@2.*"], [], false],
  ["MIT", ["MIT"], ["@s/pad@1.2.3"], false], ["GPL-3.0-only", ["@s/pad"], ["GPL-*"], false],
  ["BSD-3-Clause, AGPL-3.0-only", ["BSD-*"], [], false], ["BSD-3-Clause with Commons Clause", ["BSD-*"], [], false], ["BSD-like, non-commercial", ["BSD*"], [], false],
  ["BSD-3-Clause/AGPL-3.0", ["*"], ["AGPL-*"], false], ["Licensed under GPL-3.0.", ["*"], ["GPL-3.0-only"], false], ["Acme Terms 2", ["Acme Terms *"], [], true], ["Acme Terms 2", ["*"], [], true],
  ["GPL-3.0+", ["*"], ["GPL-3.0"], false], ["GPL-3.0-or-later", ["*"], ["GPL-3.0-only"], true], ["GNU Affero General Public License v3.0", ["*"], ["AGPL-*"], false],
  ["The Apache License, Version 2.0", ["Apache-*"], [], true], ["Apache-2.0", ["Apache License, Version 2.0"], [], true], ["MIT", ["MIT"], ["pkg:npm/%40s/*"], false],
  ["AGPL-3.0-or-later", ["*"], ["AGPL-3.0"], false], ["GPL-2.0-only WITH Classpath-exception-2.0", ["*"], ["GPL-2.0 WITH Classpath-exception-2.0"], false],
  ["The Apache Software License, Version 2.0", ["Apache-2.0"], [], true], ["Apache 2.0", ["Apache*"], [], true], ["The New BSD License", ["*BSD*"], [], true],
  ["MIT", ["MIT"], ["pkg:npm/@s/pad"], false], ["GPL-3.0-only", ["*"], ["AGPL-* GPL-*"], false], ["GNU Affero General Public License v3", ["*"], ["AGPL-*"], false],
];
for (const [license, allow, deny, passes] of POLICIES) {
  test(`${license} with allow ${allow} and deny ${deny} ${passes ? "passes" : "fails"}`, async () => {
    assert.is(
      (await judge(lock({ "node_modules/@s/pad": { version: "1.2.3", license } }), { allow, deny })).ok,
      passes,
    );
  });
}

test("a finding names the package, licence and rule on its line, then the team's message", async () => {
  const data = lock({ "": {}, "node_modules/mit": { version: "1.0.0", license: "AGPL-3.0-only" } });
  const [{ message, line }] = (await judge(data, { allow: ["MIT"], deny: ["AGPL-*"], message: "Ask legal." })).findings;
  assert.equal([message, line], ["mit@1.0.0 (AGPL-3.0-only) is denied by the rule AGPL-*. Ask legal.", 5]);
});

test("a deny rule that is almost a licence id gets a note", async () => {
  const { notes } = await judge(lock({}), { deny: ["GPL-3.O", "GPL-*", "left-pad", "SSPL-1.0"] });
  assert.equal(
    notes.map((note) => note.split(" ")[3]),
    ["GPL-3.O"],
  );
});

test("npm: transitive packages count, workspaces do not, and development ones on request", async () => {
  const data = lock({
    "": { workspaces: ["packages/*"] },
    "packages/w": {},
    "node_modules/w": { link: true, resolved: "packages/w" },
    "packages/w/node_modules/a/node_modules/b": {},
    "node_modules/d": { dev: true },
  });
  assert.equal(await refused(data), ["b"]);
  assert.equal(await refused(data, { development: true }), ["b", "d"]);
});

test("npm: a folder taken with file: is a dependency, unless it is a workspace", async () => {
  const root = { workspaces: ["packages/*"], dependencies: { x: "file:./vendor/x", w: "file:packages/w" } };
  assert.equal(await refused(lock({ "": root, "vendor/x": { name: "x", license: "Zlib" }, "packages/w": {} })), ["x"]);
});

test("a denied licence cannot hide behind a LicenseRef or in a file component", async () => {
  const policy = { allow: ["*"], deny: ["AGPL-*"] };
  const hasExtractedLicensingInfos = [{ licenseId: "LicenseRef-1", name: "AGPL-3.0-only" }];
  const packages = [{ name: "a", licenseDeclared: "MIT AND LicenseRef-1" }];
  assert.equal(await refused({ spdxVersion: "SPDX-2.3", packages, hasExtractedLicensingInfos }, policy), ["a"]);
  const components = [
    { type: "file", name: "f", licenses: [{ expression: "AGPL-3.0-only" }] },
    { type: "file", name: "g" },
  ];
  assert.equal(await refused({ bomFormat: "CycloneDX", components }, policy), ["f"]);
});

test("cargo metadata", async () => {
  const edge = (pkg, kind) => ({ pkg, dep_kinds: [{ kind }] });
  const packages = [["me"], ["old", "MIT/Apache-2.0"], ["deep", "Zlib"], ["test", "Zlib"]].map(([id, license]) => ({
    id,
    name: id,
    license,
  }));
  const nodes = [
    { id: "me", deps: [edge("old", null), edge("test", "dev")] },
    { id: "old", deps: [edge("deep", "build")] },
    { id: "deep" },
    { id: "test" },
  ];
  assert.equal(await refused({ packages, workspace_members: ["me"], resolve: { nodes } }), ["deep"]);
});

test("CycloneDX, as JSON and as XML", async () => {
  const url = "https://example.invalid/terms";
  const inner = { group: "org.a", name: "inner", licenses: [{ expression: "Zlib" }] };
  const components = [
    { name: "ok", licenses: [{ license: { id: "MIT" } }], components: [inner] },
    { name: "linked", licenses: [{ license: { name: "Own", url } }] },
    { name: "bare" },
  ];
  const xml = `<bom xmlns="http://cyclonedx.org/schema/bom/1.5"><components>
    <component><name>ok</name><licenses><license><id>MIT</id></license></licenses>
      <components><component><group>org.a</group><name>inner</name><licenses><expression>Zlib</expression></licenses></component></components></component>
    <component><name>linked</name><licenses><license><name>Own</name><url>${url}</url></license></licenses></component>
    <component><name>bare</name></component></components></bom>`;
  for (const bom of [{ bomFormat: "CycloneDX", components }, xml])
    assert.equal(await refused(bom, { allow: ["MIT", url] }), ["bare", "org.a:inner"]);
});

test("SPDX", async () => {
  const packages = [["me"], ["a", "NOASSERTION", "MIT"], ["b", "Zlib", "MIT"], ["c", "NOASSERTION", "NONE"]].map(
    ([name, licenseConcluded, licenseDeclared]) => ({ name, SPDXID: name, licenseConcluded, licenseDeclared }),
  );
  assert.equal(await refused({ spdxVersion: "SPDX-2.3", documentDescribes: ["me"], packages }), ["b", "c"]);
});

test("an unknown or broken file is an error, never an empty list", async () => {
  const broken = [
    "",
    "a: b",
    "{",
    "[]",
    "{}",
    "<bom>",
    "<bom/>",
    "<project/>",
    { lockfileVersion: 1 },
    { lockfileVersion: 3 },
    { bomFormat: "CycloneDX" },
    { bomFormat: "CycloneDX", components: 3 },
    { spdxVersion: "SPDX-2.3" },
    { workspace_members: [], packages: [], resolve: null },
  ];
  for (const content of broken)
    assert.is((await judge(content, { allow: ["*"] })).errors[0]?.path, "list", JSON.stringify(content));
});

test("a licence rule approves no package by its name", async () => {
  const data = lock({
    "node_modules/public-thing": { license: "AGPL-3.0-only" },
    "node_modules/unlicensed": { license: "Zlib" },
  });
  assert.equal(await refused(data, { allow: ["Public*", "UNLICENSED"] }), ["public-thing", "unlicensed"]);
  assert.equal(await refused(data, { allow: ["public-thing", "package:unl*"] }), []);
});

test("npm: a folder that a workspace takes with file: is judged under its package's name", async () => {
  const link = (resolved) => ({ resolved, link: true });
  const packages = {
    "": { workspaces: ["packages/*"] },
    "node_modules/gpl": link("packages/app/third"),
    "packages/app": {},
    "packages/app/third": { license: "Zlib" },
  };
  assert.equal(await refused(lock(packages)), ["gpl"]);
});

test("every policy on one file is applied", async () => {
  const policy = (rule) => `[dependencies]\nfrom = "../list"\nallow = ["${rule}"]\n`;
  const { dir } = scratch({
    list: JSON.stringify(lock({ "node_modules/a": { license: "Zlib" } })),
    "a/boilersuite.toml": policy("*"),
    "b/boilersuite.toml": policy("MIT"),
  });
  assert.is((await check(["a", "b"], { cwd: dir, allowEmpty: true })).findings.length, 1);
});

test("CycloneDX: detailed expressions, evidence and unknown elements count, and Trivy's lock files do not", async () => {
  const component = (name, inner) =>
    `<component><name>${name}</name><licenses><license><id>MIT</id></license>${inner}</licenses></component>`;
  const xml = `<bom><components>${component("a", '<expression-detailed expression="Zlib"/>')}${component("b", "<novel>MIT</novel>")}${component("c", "")}</components></bom>`;
  assert.equal(await refused(xml), ["a", "b"]);
  const components = [
    { name: "seen", licenses: [{ expression: "MIT" }], evidence: { licenses: [{ license: { id: "Zlib" } }] } },
    { name: "go.sum", type: "application", properties: [{ name: "aquasecurity:trivy:Class", value: "lang-pkgs" }] },
  ];
  assert.equal(await refused({ bomFormat: "CycloneDX", components }), ["seen"]);
});

test("SPDX: what ships is what the project reaches without a development dependency", async () => {
  const relationships = [
    "lib DEPENDENCY_OF me",
    "peer PREREQUISITE_FOR lib",
    "peer DEV_DEPENDENCY_OF me",
    "tool DEV_DEPENDENCY_OF me",
    "tool DEPENDS_ON part",
  ]
    .map((text) => text.split(" "))
    .map(([spdxElementId, relationshipType, relatedSpdxElement]) => ({
      spdxElementId,
      relationshipType,
      relatedSpdxElement,
    }));
  const packages = ["me", "lib", "peer", "tool", "part", "loose"].map((name) => ({ name, SPDXID: name }));
  assert.equal(await refused({ spdxVersion: "SPDX-2.3", documentDescribes: ["me"], packages, relationships }), [
    "lib",
    "loose",
    "peer",
  ]);
});

test("a bill of materials on one line takes linear time, and deep nesting is refused", async () => {
  const components = Array.from({ length: 30_000 }, (_, index) => ({
    name: `p${index}`,
    description: "x".repeat(200),
  }));
  const started = performance.now();
  const { findings } = await judge(JSON.stringify({ bomFormat: "CycloneDX", components }), { allow: ["MIT"] });
  assert.equal([findings.length, performance.now() - started < 10_000], [30_000, true]);
  const deep = `{"bomFormat":"CycloneDX",${'"components":[{"name":"a",'.repeat(5000)}"b":1${"}]".repeat(5000)}}`;
  assert.match((await judge(deep, {})).errors[0].message, "nest more than");
});

test.run();
