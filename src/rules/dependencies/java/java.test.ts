// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { fix } from "../../../api.js";
import { scratch } from "../../../testing/scratch.js";
import { zipOf } from "../../../testing/zip.js";

const pom = (artifact, rest) =>
  `<project><groupId>g</groupId><artifactId>${artifact}</artifactId><version>1</version>${rest}</project>`;
const under = (...names) =>
  `<licenses>${names.map((name) => `<license><name>${name}</name></license>`).join("")}</licenses>`;
const marks = (artifact, license) => ({
  [`META-INF/maven/g/${artifact}/pom.properties`]: `groupId=g\nartifactId=${artifact}\nversion=1\n`,
  [`META-INF/maven/g/${artifact}/pom.xml`]: pom(artifact, under(license)),
});
const PLAIN_JAR = zipOf({ "META-INF/NOTICE": "Core is the work of Other.\n" });
const REPOSITORY = {
  "m2/g/core/1/core-1.pom": pom(
    "core",
    "<parent><groupId>g</groupId><artifactId>base</artifactId><version>1</version></parent>",
  ),
  "m2/g/core/1/core-1.jar": PLAIN_JAR,
  "m2/g/base/1/base-1.pom": pom("base", under("MIT License", "Terms of Other")),
};
const CORE = "g:core MIT OR LicenseRef-Terms-of-Other";

async function run(files, from, more = {}) {
  const tree = scratch({ ...REPOSITORY, ...files });
  process.env.MAVEN_ARGS = "-Dmaven.repo.local=m2";
  const result = await fix([], { cwd: tree.dir, dependencies: { from, allow: ["*"], ...more } }).finally(
    () => delete process.env.MAVEN_ARGS,
  );
  return {
    ...result,
    tree,
    listed: result.packages.map(({ name, licenses }) => `${name} ${licenses}`),
    error: result.errors[0]?.message,
  };
}

test("Maven's list and Gradle's lock file take the licence from a parent POM, and the NOTICE from the jar", async () => {
  for (const [name, text] of Object.entries({
    "deps.txt":
      "The following files have been resolved:\n   g:core:jar:1:compile -- module core\n   g:junit:jar:1:test\n",
    "gradle.lockfile":
      "g:core:1=releaseRuntimeClasspath\ng:junit:1=debugRuntimeClasspath,releaseUnitTestRuntimeClasspath\nempty=\n",
  })) {
    assert.equal((await run({ [name]: text }, name)).listed, [CORE]);
    const { tree } = await run({ [name]: text, "m2/g/base/1/base-1.pom": pom("base", under("MIT")) }, name, {
      thirdParty: "N.md",
    });
    assert.match(tree.read("N.md"), "Core is the work of Other.");
  }
});

test("a missing POM, or a log of a build that failed, is an error", async () => {
  assert.match(
    (await run({ "gradle.lockfile": "g:gone:1=runtimeClasspath\n" }, "gradle.lockfile")).error,
    "-Dartifact=g:gone:1:pom",
  );
  const log =
    "[INFO] Scanning for projects...\n[INFO] The following files have been resolved:\n[INFO]    g:core:jar:1:compile\n";
  assert.match((await run({ log }, "log")).error, "did not finish");
});

test("a war counts as its jars, a shaded jar as all that it holds, and the project's own module as nothing", async () => {
  const inner = {
    "WEB-INF/lib/core-1.jar": PLAIN_JAR,
    "WEB-INF/lib/fat-1.jar": zipOf({ ...marks("fat", "MIT"), ...marks("held", "ISC") }),
  };
  for (const isStored of [true, false]) {
    const files = { "pom.xml": pom("app", ""), "app.war": zipOf({ ...marks("app", "Ours"), ...inner }, isStored) };
    assert.equal((await run(files, "app.war")).listed, [CORE, "g:fat MIT", "g:held ISC"]);
  }
});

test("a jar that says nothing is a finding, also if it has the name of a known one", async () =>
  assert.equal(
    (await run({ "core-1.jar": zipOf({ "A.class": "x" }) }, "core-1.jar")).findings.map(({ rule }) => rule),
    ["dependency-unlicensed"],
  ));

test("the jar that Gradle has built is the project's own", async () => {
  const own = zipOf({ "A.class": "x" });
  const files = {
    "settings.gradle": "",
    "build/libs/app.jar": own,
    "build/install/lib/app.jar": own,
    "build/install/lib/a-1.jar": zipOf(marks("a", "MIT")),
  };
  assert.equal((await run(files, "build/install")).listed, ["g:a MIT"]);
});

test("a damaged archive, and one that nests too deep, are errors", async () => {
  assert.match((await run({ "a.jar": PLAIN_JAR.subarray(9) }, "a.jar")).error, "damaged");
  const nested = [1, 2, 3, 4].reduce((inner) => zipOf({ "a.jar": inner }), PLAIN_JAR);
  assert.match((await run({ "a.jar": nested }, "a.jar")).error, "nest more than 4 deep");
});

test.run();
