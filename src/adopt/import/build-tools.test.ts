// Copyright 2026 The boilersuite Authors.
// SPDX-License-Identifier: Apache-2.0

import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratch } from "../../testing/scratch.js";
import { patternsOfRegex } from "./regex-patterns.js";

const BLOCK = "/*\n * Copyright $YEAR Acme\n * Part of Anvil.\n */\n";
const GOOD = `${BLOCK.replace("$YEAR", "2020")}class A {}\n`;
const JAVA = {
  "app/src/main/java/Good.java": GOOD,
  "app/src/main/java/Bad.java": "class A {}\n",
  "app/src/main/java/gen/G.java": "x\n",
};
const BAD = ["app/src/main/java/Bad.java"];
const pom = (plugin, configuration) =>
  `<project><build><plugins><plugin><artifactId>${plugin}</artifactId><configuration>${configuration}</configuration></plugin></plugins></build></project>`;

const SET_UPS = {
  "Spotless in Groovy": {
    "h.txt": BLOCK,
    "build.gradle":
      "subprojects { spotless {\n java {\n target 'src/**/*.java' // all\n targetExclude '**/gen/**'\n licenseHeaderFile rootProject.file('h.txt')\n }\n}}",
  },
  "Spotless in a convention plugin": {
    "buildSrc/src/main/kotlin/a.gradle.kts":
      'spotless { java { targetExclude("**/gen/**"); licenseHeader("/*\\n * Copyright \\$YEAR Acme\\n * Part of Anvil.\\n */") } }',
  },
  "Spotless in Maven": {
    "h.txt": BLOCK,
    "pom.xml": pom(
      "spotless-maven-plugin",
      "<java><includes><include>**/*.java</include></includes><excludes><exclude>**/gen/**</exclude></excludes><licenseHeader><file>h.txt</file></licenseHeader></java>",
    ),
  },
  "RAT in Maven": {
    "pom.xml": pom("apache-rat-plugin", "<excludes><exclude>**/gen/**</exclude><exclude>pom.xml</exclude></excludes>"),
  },
  "RAT in Gradle": { "build.gradle.kts": 'tasks.named<RatTask>("rat") {\n  exclude("**/gen/**",\n "*.kts")\n}' },
  "an excludes file of RAT": { "dev/.rat-excludes": "# generated\nG\\.java\n" },
  "the insert-license hook": {
    "h.txt": "Copyright 2020 Acme\nPart of Anvil.\n",
    ".pre-commit-config.yaml":
      "repos:\n- hooks:\n  - id: insert-license\n    files: \\.(java|kt)$\n    exclude: /gen/\n    args: [--license-filepath=h.txt, --comment-style, '/*| *| */', --no-extra-eol]\n",
  },
};
for (const [title, files] of Object.entries(SET_UPS)) {
  test(`${title} moves over, with its files and its header`, async () => {
    const tree = scratch({ ...JAVA, ...files });
    const { err } = await tree.cli("--import");
    assert.equal((await tree.cli(".")).failed, BAD, err);
    await tree.cli("--fix --year 2020 .");
    assert.is(tree.read(BAD[0]), GOOD);
  });
}

test("what only a build can compute is named, and the header is learnt", async () => {
  const tree = scratch({
    ...JAVA,
    "build.gradle": "spotless { java {\n target '**/*.java'\n licenseHeader(makeHeader())\n} }",
  });
  assert.match(
    (await tree.cli("--import --update-baseline")).out,
    "not carried over: licenseHeader (makeHeader()) in build.gradle",
  );
  assert.equal([(await tree.cli(".")).code, tree.read("boilersuite.toml").includes("Part of Anvil.")], [0, true]);
});

test("a config in an unusual place can be named", async () => {
  const tree = scratch({ ...JAVA, "tools/licenserc.yml": "header:\n  paths-ignore: ['**/gen/**', tools]\n" });
  assert.match((await tree.cli("--import tools/licenserc.yml")).out, "from skywalking-eyes (tools/licenserc.yml)");
  assert.equal((await tree.cli(".")).failed, BAD);
});

test("hawkeye's file types are checked, and no others", async () => {
  const tree = scratch({ "licenserc.toml": 'inlineHeader = "Copyright Acme"\n', "a.rs": "x\n", "a.swift": "x\n" });
  await tree.cli("--import");
  assert.equal((await tree.cli(".")).failed, ["a.rs"]);
});

test("a regular expression becomes patterns, or nothing if it is too rich", () => {
  assert.equal(patternsOfRegex("\\.ya?ml$")?.sort(), ["*.yaml", "*.yml"]);
  assert.equal(patternsOfRegex("(?x)^( docs/.* | # the manual\n a\\.py )$")?.sort(), ["/a.py", "/docs/**"]);
  assert.is(patternsOfRegex("^(?!docs)\\w+$"), undefined);
});

test.run();
